/* Mixing and pruning: both change the listed n-grams, and then restore the back-offs. */
#include "ngram/ngrams.h"

#include <math.h>

/* For one context, the probability that is left for unlisted words: its own, and its suffix's. */
typedef struct {
    double own, lower;
} leftover;

static leftover *restore_backoffs(lh_pool *pool, lh_ngrams *model) {
    lh_ngram *nodes = model->nodes.items;
    leftover *left = LH_ARRAY(pool, leftover, model->nodes.count);
    LH_EACH (i, model->nodes)
        left[i] = (leftover){1, 1};
    LH_EACH (i, model->nodes) {
        if (nodes[i].order > 1 && !nodes[i].pruned) {
            left[nodes[i].context].own -= nodes[i].probability;
            left[nodes[i].context].lower -= nodes[nodes[i].suffix].probability;
        }
    }
    LH_EACH (i, model->nodes) {
        left[i] = (leftover){fmax(left[i].own, 1e-7), fmax(left[i].lower, 1e-7)};
        nodes[i].backoff = (float)(left[i].own / left[i].lower);
    }
    return left;
}

static void add_share(lh_pool *pool, lh_ngrams *mixed, const lh_ngrams *source, double weight) {
    /* For each mixed node, the source's node for the longest suffix of it that the source has. */
    uint32_t *longest = LH_ARRAY(pool, uint32_t, mixed->nodes.count);
    for (size_t i = 1; i < mixed->nodes.count; i++) {
        lh_ngram *n = &mixed->nodes.items[i];
        uint32_t context = longest[n->context];
        n->probability += (float)(weight * lh_ngrams_probability(source, context, n->word));
        uint32_t node = lh_ngrams_find(source, context, n->word);
        longest[i] = node != LH_NONE ? node : longest[n->suffix];
    }
}

lh_ngrams *lh_ngrams_mix(lh_pool *pool, lh_ngrams *const *models, const double *weights,
                         size_t count) {
    lh_pool *work = lh_pool_new(lh_scratch());
    lh_ngrams *mixed = lh_ngrams_new(pool, models[0]->order, models[0]->words);
    double total = 0;
    for (size_t m = 0; m < count; m++) {
        total += weights[m];
        mixed->order = LH_MAX(mixed->order, models[m]->order);
        uint32_t *placed = LH_ARRAY(work, uint32_t, models[m]->nodes.count);
        for (size_t i = 1; i < models[m]->nodes.count; i++) {
            const lh_ngram *n = &models[m]->nodes.items[i];
            if (!n->pruned)
                placed[i] = lh_ngrams_add(mixed, placed[n->context], n->word);
        }
    }
    for (size_t m = 0; m < count; m++)
        add_share(work, mixed, models[m], weights[m] / total);
    restore_backoffs(work, mixed);
    lh_pool_free(work);
    return mixed;
}

/* The relative entropy that dropping each n-gram alone would add (Stolcke, 1998). An n-gram
 * matters at least as much as any that needs it for a context or a suffix. */
static float *importance(lh_pool *pool, lh_ngrams *model) {
    const lh_ngram *nodes = model->nodes.items;
    const leftover *left = restore_backoffs(pool, model);
    double *joint = LH_ARRAY(pool, double, model->nodes.count);
    float *loss = LH_ARRAY(pool, float, model->nodes.count);
    joint[0] = 1;
    for (size_t i = 1; i < model->nodes.count; i++) {
        const lh_ngram *n = &nodes[i];
        double p =
            n->word == LH_LM_BEGIN ? lh_ngrams_probability(model, 0, LH_LM_END) : n->probability;
        joint[i] = joint[n->context] * p;
        if (n->order == 1 || n->pruned || p <= 0)
            continue;
        leftover rest = left[n->context];
        double lower = nodes[n->suffix].probability;
        double backoff = (rest.own + p) / (rest.lower + lower);
        loss[i] = (float)(joint[n->context] * (p * log(p / (lower * backoff)) +
                                               rest.own * log(rest.own / rest.lower / backoff)));
    }
    for (size_t i = model->nodes.count; --i;) {
        loss[nodes[i].context] = fmaxf(loss[nodes[i].context], loss[i]);
        loss[nodes[i].suffix] = fmaxf(loss[nodes[i].suffix], loss[i]);
    }
    return loss;
}

static int larger_first(const void *a, const void *b) {
    return LH_COMPARE(*(const float *)b, *(const float *)a);
}

void lh_ngrams_prune(lh_ngrams *model, size_t most) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    const float *loss = importance(pool, model);
    lh_floats ranked = {0};
    LH_EACH (i, model->nodes)
        if (model->nodes.items[i].order > 1 && !model->nodes.items[i].pruned)
            LH_PUSH(pool, ranked, loss[i]);
    if (ranked.count > most) {
        LH_SORT(ranked, larger_first);
        LH_EACH (i, model->nodes)
            if (model->nodes.items[i].order > 1 && loss[i] <= ranked.items[most])
                model->nodes.items[i].pruned = true;
        restore_backoffs(pool, model);
    }
    lh_pool_free(pool);
}
