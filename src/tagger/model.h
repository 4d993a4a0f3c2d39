/* The tagger's part. It names lemmas, tags and words by hashes of their strings, so it goes on
 * working when the lexicon is recompiled or another is merged in. */
#ifndef LH_TAGGER_MODEL_H
#define LH_TAGGER_MODEL_H

#include "learn/linear.h"
#include "ngram/lm.h"
#include "tagger/tagger.h"

enum { LH_MOST_COLUMNS = 96 };

typedef struct {
    const lh_part *part;
    lh_linear ranker;
    /* What was learned from raw text, if the trainer had any. */
    bool self_trained;
    lh_lm lemmas, tags;
    lh_linear classifiers;     /* from the neighbouring words to a score for each feature value */
    LH_VIEW(uint64_t) columns; /* those values; the last column stands for all others */
} lh_tagger_model;

extern const lh_component lh_tagger_component;

/* The part may lack the ranker, as it does while that is being trained. */
lh_tagger_model lh_tagger_model_load(const lh_part *part);

struct lh_tagger {
    lh_analyzer analyzer;
    lh_tagger_model model;
    lh_learner *learner; /* in training, this stands in for the model's ranker */
};

/* A hash as a word of an n-gram model: a view of its first bytes. */
static inline lh_str lh_hash_as_word(const uint64_t *hash) {
    return (lh_str){(const char *)hash, 5};
}

uint8_t lh_column_of(const lh_tagger_model *model, uint64_t value);
/* The ranker's score. */
float lh_weigh(const lh_tagger *tagger, const lh_term *terms, size_t count);

#endif
