/* Learns which CODA spelling each typed word stands for. Little text comes with its CODA, so the
 * odds come from a noisy channel, P(coda) P(typed | coda), fitted to raw text by EM. */
#ifndef LH_WORD_TABLE_H
#define LH_WORD_TABLE_H

#include "spelling/choices.h"
#include "spelling/evidence.h"

typedef struct {
    uint32_t coda;              /* LH_NONE: the word is one that the lexicon lacks */
    float channel;              /* -log P(typed | coda) */
    float biases[LH_REGISTERS]; /* costs for what the channel does not know */
    float pairs;
    bool regular; /* the analyzer accepts the typed word for it */
    float costs[LH_REGISTERS];
    float share; /* its probability among the word's candidates, in the dialect */
} lh_spelling_candidate;

typedef LH_VEC(lh_spelling_candidate) lh_spelling_candidates;

typedef struct {
    lh_names codas;
    lh_spelling_candidates *words; /* by typed word, cheapest first; none if it is too rare */
} lh_learned_table;

lh_learned_table lh_word_table_learn(lh_pool *pool, const lh_speller *speller,
                                     const lh_evidence *evidence, const lahga_progress *progress);
void lh_word_table_save(const lh_learned_table *table, const lh_evidence *evidence,
                        lh_part_writer *writer);

/* A word's likeliest spelling as an id in `codas`, or LH_NONE. */
static inline uint32_t lh_learned_coda(const lh_learned_table *table, size_t word) {
    return table->words[word].count ? table->words[word].items[0].coda : LH_NONE;
}

#endif
