/* What the ranker and the classifiers look at. Each function fills `terms` and returns how many. */
#ifndef LH_FEATURES_H
#define LH_FEATURES_H

#include "tagger/profile.h"

enum { LH_MOST_TERMS = 32 };

/* Each kind of feature has two letters of its own, which stored models depend on. */
static inline uint64_t lh_term_key(const char name[3], uint64_t first, uint64_t second) {
    return lh_mix(first * 0x2545f4914f6cdd1dU + ((uint64_t)name[0] << 8 | (uint64_t)name[1]),
                  second);
}

/* These append a term at `next`. */
#define LH_IS(name, first, second) (*next++ = (lh_term){lh_term_key(name, first, second), 1})
#define LH_AMOUNT(name, first, value) (*next++ = (lh_term){lh_term_key(name, first, 0), value})

/* A reading out of context. */
size_t lh_own_terms(const lh_word *word, const lh_profile *profile, lh_term *terms);
/* Starts the ranker off at the lexicon's own order. */
void lh_seed_ranker(lh_learner *learner);

/* The words from two before to two after; zeroed past the ends of the sentence. */
typedef struct {
    lh_shape words[5];
} lh_window;

enum { LH_WINDOW_CENTRE = 2 };

lh_window lh_window_at(lh_sentence sentence, size_t index);
/* The classifiers' input, which leaves the word itself out: the ranker already knows it. */
size_t lh_classifier_terms(const lh_window *window, lh_term *terms);
/* A reading among its neighbours as typed. `predictions` are the classifiers' scores, or NULL. */
size_t lh_context_terms(const lh_window *window, const float *predictions,
                        const lh_profile *profile, lh_term *terms);

/* What the readings chosen so far tell the next one. */
typedef struct {
    uint32_t subject, addressee; /* the latest; see lh_tag */
    lh_lm_state lemmas, tags;
} lh_history;

lh_history lh_history_begin(const lh_tagger_model *model);
/* A reading after the one before it. */
size_t lh_pair_terms(const lh_profile *before, const lh_profile *profile, lh_term *terms);
/* A reading after all those before it; this also moves the history on. */
size_t lh_history_terms(const lh_tagger_model *model, lh_history *history, const lh_profile *before,
                        const lh_profile *profile, lh_term *terms);

#endif
