/* The trained part "correct", and one thread's use of it. */
#ifndef LH_CORRECT_CORRECTOR_H
#define LH_CORRECT_CORRECTOR_H

#include "base/cache.h"
#include "correct/language.h"
#include "correct/phrases.h"
#include "correct/weights.h"
#include "model/model.h"
#include "transducer/transducer.h"

typedef struct {
    const lh_part *part;
    lh_language language;
    lh_linear gaps;
    lh_phrases listed, learned;
    lh_transducer typos;
    lh_weights weights[LH_WEIGHT_SETS];
} lh_correct_model;

extern const lh_component lh_correct_component;

/* Loads what does not depend on examples: the groups "lists" and "language". */
lh_correct_model lh_correct_model_load_base(const lh_part *part);
/* Loads what was learned from examples, bar the typos and the weights. */
void lh_correct_model_load_examples(lh_correct_model *model, const lh_part *part);

typedef struct {
    const lh_correct_model *model;
    unsigned without;      /* lahga_correct_part */
    lh_cache cache;        /* of each word's candidates */
    lh_pool *work, *piece; /* scratch for one word, and for a piece of a line */
} lh_corrector;

lh_corrector lh_corrector_new(lh_pool *pool, const lh_correct_model *model, unsigned without,
                              size_t cache_budget);

static inline bool lh_corrector_uses(const lh_corrector *corrector, unsigned parts) {
    return !(corrector->without & parts);
}

#endif
