/* A back-off n-gram model while it is built: counted, estimated, mixed, pruned, then saved. */
#ifndef LH_NGRAMS_H
#define LH_NGRAMS_H

#include "base/output.h"
#include "ngram/lm.h"
#include "text/reader.h"

typedef struct {
    uint32_t context, suffix; /* the n-gram without its last word, and without its first */
    uint32_t word, count;
    float probability, backoff; /* plain, not logarithms */
    uint8_t order;
    bool pruned;
} lh_ngram;

/* Node 0 is the empty n-gram. A node comes after its context and its suffix. */
typedef struct {
    lh_pool *pool;
    unsigned order;
    lh_names *words; /* models that will be mixed share it */
    lh_keys index;   /* context and word to node */
    LH_VEC(lh_ngram) nodes;
} lh_ngrams;

/* A vocabulary that starts with <unk>, <s> and </s>. */
lh_names *lh_ngrams_vocabulary(lh_pool *pool);
/* `words` may be NULL for a new vocabulary. */
lh_ngrams *lh_ngrams_new(lh_pool *pool, unsigned order, lh_names *words);
/* LH_NONE when absent. */
uint32_t lh_ngrams_find(const lh_ngrams *model, uint32_t context, uint32_t word);
/* Adds the n-gram and its suffixes, as far as they are new. */
uint32_t lh_ngrams_add(lh_ngrams *model, uint32_t context, uint32_t word);
/* Stores a node's words in reading order, and returns how many there are. */
unsigned lh_ngrams_words(const lh_ngrams *model, uint32_t node, uint32_t words[LH_MAX_ORDER]);
double lh_ngrams_probability(const lh_ngrams *model, uint32_t context, uint32_t word);

/* Counts one sentence of word ids; its beginning and end are added here. */
void lh_ngrams_count(lh_ngrams *model, const uint32_t *words, size_t count);
/* Counts a string as a sentence of one-byte words, for lh_lm_letters. */
void lh_ngrams_count_letters(lh_ngrams *model, lh_str letters);
/* Turns the counts into interpolated modified Kneser-Ney probabilities, over the vocabulary as it
 * now stands. Call it once. */
void lh_ngrams_estimate(lh_ngrams *model);

/* The linear mixture of estimated models. The weights need not sum to 1. */
lh_ngrams *lh_ngrams_mix(lh_pool *pool, lh_ngrams *const *models, const double *weights,
                         size_t count);
/* Keeps every word, and at most `most` longer n-grams: those whose loss would change the model
 * most, by relative entropy. */
void lh_ngrams_prune(lh_ngrams *model, size_t most);

/* `rounded` keeps about two decimals of each score, which compresses far better. */
void lh_ngrams_save(const lh_ngrams *model, lh_part_writer *writer, const char *group,
                    bool rounded);
void lh_ngrams_write_arpa(const lh_ngrams *model, lh_output *output);
lh_ngrams *lh_ngrams_read_arpa(lh_pool *pool, lh_reader *reader);

#endif
