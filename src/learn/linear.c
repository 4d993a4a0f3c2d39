#include "learn/linear.h"

#include <math.h>

enum { MOST_CLASSES = 256 };

lh_linear lh_linear_load(const lh_part *part, const char *group) {
    const uint32_t *shape = lh_part_get_exactly(part, group, "shape", sizeof *shape, 2);
    lh_linear model = {.width = shape[0], .homes = shape[1]};
    LH_PART_GET(part, group, "keys", model.keys);
    lh_part_verify(part,
                   model.width && model.width <= MOST_CLASSES && model.keys.count > model.homes &&
                       !LH_LAST(model.keys),
                   group);
    model.rows =
        lh_part_get_exactly(part, group, "rows", sizeof(float), model.keys.count * model.width);
    return model;
}

static void add_row(float *restrict sums, const float *restrict row, float scale, unsigned width) {
    for (unsigned c = 0; c < width; c++)
        sums[c] += scale * row[c];
}

void lh_linear_score(const lh_linear *model, const lh_term *features, size_t count, float *scores) {
    for (size_t i = 0; i < count; i++)
        lh_linear_prefetch(model, features[i].key);
    for (size_t i = 0; i < count; i++) {
        const float *row = lh_linear_row(model, features[i].key);
        if (row)
            add_row(scores, row, features[i].value, model->width);
    }
}

float lh_softmax(float *scores, size_t count) {
    float best = -INFINITY, total = 0;
    for (size_t i = 0; i < count; i++)
        best = LH_MAX(best, scores[i]);
    for (size_t i = 0; i < count; i++)
        total += scores[i] = expf(scores[i] - best);
    for (size_t i = 0; i < count; i++)
        scores[i] /= total;
    return best + logf(total);
}

lh_learner *lh_learner_new(lh_pool *pool, unsigned width, float rate, float decay) {
    if (!width || width > MOST_CLASSES)
        lh_fail(LAHGA_ERROR_LIMIT, "a classifier has from 1 to %d classes", MOST_CLASSES);
    lh_learner *learner = LH_NEW(pool, lh_learner);
    *learner = (lh_learner){
        .pool = pool, .width = width, .rate = rate, .decay = decay, .features.pool = pool};
    return learner;
}

static size_t add_feature(lh_learner *learner, uint64_t feature) {
    size_t id = lh_keys_add(&learner->features, feature);
    if (id == learner->is_touched.count) {
        LH_PUSH(learner->pool, learner->is_touched, false);
        for (unsigned c = 0; c < learner->width; c++) {
            LH_PUSH(learner->pool, learner->weights, 0);
            LH_PUSH(learner->pool, learner->pending, 0);
            /* Without a floor, a feature's first step is full size however slight its gradient. */
            LH_PUSH(learner->pool, learner->squares, 0.1F);
        }
    }
    return id;
}

float *lh_learner_row(lh_learner *learner, uint64_t feature) {
    size_t id = add_feature(learner, feature);
    return learner->weights.items + id * learner->width;
}

void lh_learner_score(const lh_learner *learner, const lh_term *features, size_t count,
                      float *scores) {
    for (size_t i = 0; i < count; i++) {
        size_t id = lh_keys_find(&learner->features, features[i].key);
        if (id != LH_NONE)
            add_row(scores, learner->weights.items + id * learner->width, features[i].value,
                    learner->width);
    }
}

void lh_learner_push(lh_learner *learner, const lh_term *features, size_t count,
                     const float *directions) {
    for (size_t i = 0; i < count; i++) {
        size_t id = add_feature(learner, features[i].key);
        if (!learner->is_touched.items[id])
            LH_PUSH(learner->pool, learner->touched, (uint32_t)id);
        learner->is_touched.items[id] = true;
        add_row(learner->pending.items + id * learner->width, directions, features[i].value,
                learner->width);
    }
}

void lh_learner_step(lh_learner *learner) {
    LH_EACH (t, learner->touched) {
        size_t id = learner->touched.items[t];
        learner->is_touched.items[id] = false;
        for (size_t i = id * learner->width; i < (id + 1) * learner->width; i++) {
            float move = learner->pending.items[i] - learner->decay * learner->weights.items[i];
            learner->pending.items[i] = 0;
            learner->squares.items[i] += move * move;
            learner->weights.items[i] += learner->rate * move / sqrtf(learner->squares.items[i]);
        }
    }
    learner->touched.count = 0;
}

float lh_learner_classify(lh_learner *learner, const lh_term *features, size_t count,
                          unsigned right_class) {
    float scores[MOST_CLASSES] = {0};
    lh_learner_score(learner, features, count, scores);
    float right_score = scores[right_class];
    float loss = lh_softmax(scores, learner->width) - right_score;
    for (unsigned c = 0; c < learner->width; c++)
        scores[c] = (float)(c == right_class) - scores[c];
    lh_learner_push(learner, features, count, scores);
    lh_learner_step(learner);
    return loss;
}

static float rounded(float weight) {
    uint32_t bits;
    memcpy(&bits, &weight, sizeof bits);
    bits = (bits + 0x8000) & 0xffff0000U;
    memcpy(&weight, &bits, sizeof bits);
    return weight;
}

void lh_learner_save(const lh_learner *learner, lh_part_writer *writer, const char *group,
                     float least) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_ids kept = {0};
    LH_EACH (id, learner->features) {
        float largest = 0;
        for (unsigned c = 0; c < learner->width; c++)
            largest = fmaxf(largest, fabsf(learner->weights.items[id * learner->width + c]));
        if (largest >= least)
            LH_PUSH(pool, kept, (uint32_t)id);
    }
    size_t homes = kept.count * 7 / 4, slots = homes + 1;
    uint32_t *keys = LH_ARRAY(pool, uint32_t, slots + kept.count);
    float *rows = LH_ARRAY(pool, float, (slots + kept.count) * learner->width);
    LH_EACH (i, kept) {
        size_t id = kept.items[i], slot = lh_hash_slot(learner->features.items[id], homes);
        while (keys[slot])
            slot++;
        slots = LH_MAX(slots, slot + 2);
        keys[slot] = (uint32_t)learner->features.items[id] | 1;
        for (unsigned c = 0; c < learner->width; c++)
            rows[slot * learner->width + c] =
                rounded(learner->weights.items[id * learner->width + c]);
    }
    const uint32_t shape[] = {learner->width, (uint32_t)homes};
    lh_part_add(writer, group, "shape", shape, LH_COUNT(shape), sizeof *shape);
    lh_part_add(writer, group, "keys", keys, slots, sizeof *keys);
    lh_part_add(writer, group, "rows", rows, slots * learner->width, sizeof *rows);
    lh_pool_free(pool);
}
