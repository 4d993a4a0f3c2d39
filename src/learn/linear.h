/* The one linear model: a row of weights for each feature, where a feature is a 64-bit hash
 * (lh_hash, lh_mix). A row has one weight for ranking, or one for each class. */
#ifndef LH_LINEAR_H
#define LH_LINEAR_H

#include "base/table.h"
#include "model/part.h"

/* A feature and its value. */
typedef struct {
    uint64_t key;
    float value;
} lh_term;

typedef LH_VEC(lh_term) lh_terms;

/* Stored weights. */
typedef struct {
    uint32_t width, homes;  /* features hash to the first `homes` slots, and may run over */
    LH_VIEW(uint32_t) keys; /* 0 is empty, as the last slot always is */
    const float *rows;
} lh_linear;

lh_linear lh_linear_load(const lh_part *part, const char *group);

/* NULL for a feature that the model lacks. */
static inline const float *lh_linear_row(const lh_linear *model, uint64_t feature) {
    uint32_t key = (uint32_t)feature | 1;
    for (size_t slot = lh_hash_slot(feature, model->homes); model->keys.items[slot]; slot++)
        if (model->keys.items[slot] == key)
            return model->rows + slot * model->width;
    return NULL;
}

/* Unless it is inlined at once, GCC takes this for a function without effect and drops the call. */
__attribute__((always_inline)) static inline void lh_linear_prefetch(const lh_linear *model,
                                                                     uint64_t feature) {
    if (!model->homes)
        return;
    size_t slot = lh_hash_slot(feature, model->homes);
    __builtin_prefetch(model->keys.items + slot);
    __builtin_prefetch(model->rows + slot * model->width);
}

/* Adds the features' rows to `width` scores. */
void lh_linear_score(const lh_linear *model, const lh_term *features, size_t count, float *scores);
/* Turns scores into probabilities, and returns the log of their normalizer. */
float lh_softmax(float *scores, size_t count);

/* Weights in training, by AdaGrad with L2 decay. */
typedef struct {
    lh_pool *pool;
    unsigned width;
    float rate, decay;
    lh_keys features;
    lh_floats weights, squares, pending;
    lh_ids touched;
    LH_VEC(bool) is_touched;
} lh_learner;

/* Try a rate of 0.1 and a decay of 0.001. */
lh_learner *lh_learner_new(lh_pool *pool, unsigned width, float rate, float decay);
/* The feature's row, added as zeros if new; valid until the next feature is added. */
float *lh_learner_row(lh_learner *learner, uint64_t feature);
void lh_learner_score(const lh_learner *learner, const lh_term *features, size_t count,
                      float *scores);
/* Gathers a gradient: the features' weights in column c should move by `directions[c]`, which for
 * log-loss is the observed count less the expected one. */
void lh_learner_push(lh_learner *learner, const lh_term *features, size_t count,
                     const float *directions);
/* Applies what was gathered. */
void lh_learner_step(lh_learner *learner);
/* Score, softmax, push and step for one example of a classifier. Returns its log-loss. */
float lh_learner_classify(lh_learner *learner, const lh_term *features, size_t count,
                          unsigned right_class);
/* Leaves out rows with no weight as large as `least`, and rounds the rest to about three digits. */
void lh_learner_save(const lh_learner *learner, lh_part_writer *writer, const char *group,
                     float least);

#endif
