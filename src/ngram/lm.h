/* A back-off n-gram model as it is stored and queried. N-grams are kept under hashed keys, so no
 * text can be read back. Scores are log10 probabilities, as in ARPA files. */
#ifndef LH_LM_H
#define LH_LM_H

#include "model/dict.h"

enum { LH_MAX_ORDER = 5, LH_LM_BUCKET_SIZE = 5 };
enum { LH_LM_UNKNOWN, LH_LM_BEGIN, LH_LM_END, LH_LM_FIRST_WORD };

/* Multiplies a log10 probability into nats. */
#define LH_LN10 2.302585093F

/* A back-off of -0.0 marks an n-gram that nothing extends, so a state can forget it. */
typedef struct {
    float score, backoff;
} lh_lm_entry;

/* One cache line. A key of 0 is an empty place. */
typedef struct {
    uint32_t keys[LH_LM_BUCKET_SIZE];
    uint32_t overflowed; /* some n-gram of this bucket is in a later one, wrapping around */
    lh_lm_entry entries[LH_LM_BUCKET_SIZE];
} lh_lm_bucket;

typedef struct {
    unsigned order;
    lh_dict words;
    const lh_lm_entry *unigrams;
    LH_VIEW(lh_lm_bucket) buckets;
    uint32_t letters[128]; /* the ids of the words of one ASCII byte */
} lh_lm;

/* The history that still matters, latest word first. Equal histories have equal bytes; zeroed is
 * the empty history. */
typedef struct {
    uint32_t length;
    uint32_t words[LH_MAX_ORDER - 1];
    float backoffs[LH_MAX_ORDER - 1];
} lh_lm_state;

lh_lm lh_lm_load(const lh_part *part, const char *group);
/* LH_LM_UNKNOWN when absent. */
uint32_t lh_lm_word(const lh_lm *lm, lh_str word);
static inline uint32_t lh_lm_letter(const lh_lm *lm, char letter) {
    return (uint8_t)letter < 128 ? lm->letters[(uint8_t)letter]
                                 : lh_lm_word(lm, (lh_str){&letter, 1});
}
/* The state at the start of a sentence. */
lh_lm_state lh_lm_begin(const lh_lm *lm);
/* `next` may be `state` itself. */
float lh_lm_score(const lh_lm *lm, const lh_lm_state *state, uint32_t word, lh_lm_state *next);
/* A whole sentence, its end included. */
double lh_lm_sentence(const lh_lm *lm, const uint32_t *words, size_t count);
/* For a model whose words are single bytes: the probability of a string, its end included. */
float lh_lm_letters(const lh_lm *lm, lh_str letters);

/* An n-gram's hash starts at its last word and goes back. */
static inline uint64_t lh_lm_extend_hash(uint64_t hash, uint32_t earlier_word) {
    hash = (hash * 0x9e3779b97f4a7c15U + earlier_word + 1) * 0xbf58476d1ce4e5b9U;
    return hash ^ (hash >> 31);
}
static inline uint32_t lh_lm_key(uint64_t hash) {
    return (uint32_t)hash | !(uint32_t)hash;
}

#endif
