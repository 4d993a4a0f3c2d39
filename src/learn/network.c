#include "learn/network.h"

#include "base/vectors.h"
#include "learn/linear.h"

#include <math.h>

enum { HIDDEN = LH_NETWORK_HIDDEN, CLASSES = LH_NETWORK_CLASSES, LANES = 8 };
enum { MOST_PASSES = 9, MOST_STEPS = 1500000 };
static const float first_rate = 0.02F;

static inline void add_scaled(float *restrict sums, const float *restrict row, float scale,
                              size_t count) {
    for (size_t i = 0; i < count; i++)
        sums[i] += scale * row[i];
}

/* Separate sums for each lane, in a fixed order, so that every processor gives the same result. */
static inline float dot(const float *a, const float *b) {
    float lanes[LANES] = {0}, total = 0;
    for (size_t i = 0; i < CLASSES; i += LANES)
        for (size_t lane = 0; lane < LANES; lane++)
            lanes[lane] += a[i + lane] * b[i + lane];
    for (size_t lane = 0; lane < LANES; lane++)
        total += lanes[lane];
    return total;
}

typedef struct {
    float hidden[HIDDEN], scores[CLASSES];
    uint8_t active[HIDDEN];
    size_t active_count;
} pass;

/* With `dropping`, a quarter of the hidden units sit out. */
__attribute__((always_inline)) static inline void
forward(const lh_network *network, const uint16_t *inputs, const lh_random *dropping, pass *p) {
    float hidden[HIDDEN] = {0}, scores[CLASSES] = {0};
    for (size_t i = 0; i < LH_NETWORK_INPUTS; i++)
        add_scaled(hidden, network->embeddings + (size_t)inputs[i] * HIDDEN, 1, HIDDEN);
    p->active_count = 0;
    for (uint64_t h = 0, kept = UINT64_MAX; h < HIDDEN; h++) {
        if (dropping && h % 64 == 0)
            kept = lh_mix(dropping->state, h) | lh_mix(dropping->state, h + 1);
        p->active[p->active_count] = (uint8_t)h;
        p->active_count += (hidden[h] > 0) & (kept >> h % 64);
    }
    for (size_t a = 0; a < p->active_count; a++)
        add_scaled(scores, network->outputs + (size_t)p->active[a] * CLASSES,
                   hidden[p->active[a]] * (dropping ? 1 : 0.75F), CLASSES);
    memcpy(p->hidden, hidden, sizeof hidden);
    memcpy(p->scores, scores, sizeof scores);
}

LH_VECTORIZED static float example_cost(const lh_network *network,
                                        const lh_network_example *example) {
    pass p;
    forward(network, example->inputs, NULL, &p);
    float right = p.scores[example->class];
    return lh_softmax(p.scores, CLASSES) - right;
}

float lh_network_cost(const lh_network *network, const lh_network_example *example) {
    return example_cost(network, example);
}

LH_VECTORIZED static void learn(float *embeddings, float *outputs,
                                const lh_network_example *example, float rate, lh_random *random) {
    pass p;
    random->state++;
    forward(&(lh_network){embeddings, outputs}, example->inputs, random, &p);
    lh_softmax(p.scores, CLASSES);
    if (p.scores[example->class] > 0.998F)
        return;
    p.scores[example->class] -= 1;
    float errors[HIDDEN] = {0};
    for (size_t a = 0; a < p.active_count; a++) {
        float *row = outputs + (size_t)p.active[a] * CLASSES;
        errors[p.active[a]] = dot(row, p.scores);
        add_scaled(row, p.scores, -rate * p.hidden[p.active[a]], CLASSES);
    }
    for (size_t i = 0; i < LH_NETWORK_INPUTS; i++)
        add_scaled(embeddings + (size_t)example->inputs[i] * HIDDEN, errors, -rate, HIDDEN);
}

static float *random_weights(lh_pool *pool, lh_random *random, size_t count) {
    float *weights = LH_ARRAY(pool, float, count);
    for (size_t i = 0; i < count; i++)
        weights[i] = (float)(lh_random_unit(random) - 0.5) * 0.2F;
    return weights;
}

/* An input that no example has would add only its random start. */
static void silence_unseen(lh_pool *pool, lh_network_examples examples, float *embeddings,
                           size_t input_count) {
    bool *seen = LH_ARRAY(pool, bool, input_count);
    LH_EACH (e, examples)
        for (size_t i = 0; i < LH_NETWORK_INPUTS; i++)
            seen[examples.items[e].inputs[i]] = true;
    for (size_t input = 0; input < input_count; input++)
        if (!seen[input])
            memset(embeddings + input * HIDDEN, 0, HIDDEN * sizeof *embeddings);
}

void lh_network_train(lh_network_examples examples, size_t input_count, lh_part_writer *writer,
                      const char *group) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_random random = {1};
    float *embeddings = random_weights(pool, &random, input_count * HIDDEN);
    float *outputs = random_weights(pool, &random, (size_t)HIDDEN * CLASSES);
    silence_unseen(pool, examples, embeddings, input_count);
    size_t steps = LH_MIN(examples.count * MOST_PASSES, MOST_STEPS);
    const uint32_t *order = NULL;
    for (size_t step = 0; step < steps; step++) {
        if (step % examples.count == 0)
            order = lh_random_order(pool, &random, examples.count);
        learn(embeddings, outputs, &examples.items[order[step % examples.count]],
              first_rate * (float)(steps - step) / (float)steps, &random);
    }
    lh_part_add(writer, group, "embeddings", embeddings, input_count * HIDDEN, sizeof(float));
    lh_part_add(writer, group, "outputs", outputs, (size_t)HIDDEN * CLASSES, sizeof(float));
    lh_pool_free(pool);
}

lh_network lh_network_load(const lh_part *part, const char *group, size_t input_count) {
    return (lh_network){
        lh_part_get_exactly(part, group, "embeddings", sizeof(float), input_count * HIDDEN),
        lh_part_get_exactly(part, group, "outputs", sizeof(float), (size_t)HIDDEN * CLASSES)};
}
