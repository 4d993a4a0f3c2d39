/* Chooses a reading for each token of a sentence:
 *
 *     lh_sentence sentence = lh_sentence_of(chooser, pool, tokens);
 *     ... set the bonus of any candidate, or offer more ...
 *     lh_choose(chooser, pool, sentence);
 *     const lh_reading *reading = lh_chosen_reading(&sentence.items[0]);
 */
#ifndef LH_TAGGER_H
#define LH_TAGGER_H

#include "morphology/analyzer.h"
#include "text/tokenizer.h"

/* The model and the lexicons. It is read-only, so threads may share it. */
typedef struct lh_tagger lh_tagger;

const lh_tagger *lh_tagger_open(lh_pool *pool, lahga_model *model, lahga_paths lexicons,
                                bool lexicons_only);
const lh_analyzer *lh_tagger_analyzer(const lh_tagger *tagger);

/* One thread's word cache. */
typedef struct lh_chooser lh_chooser;

lh_chooser *lh_chooser_new(lh_pool *pool, const lh_tagger *tagger, bool no_cache);

typedef struct {
    const lh_reading *reading; /* NULL for a token that is not an Arabic word */
    float bonus;               /* the caller's, in nats; -INFINITY rules the reading out */
    float probability;         /* in this sentence, after lh_choose */
    struct lh_profile *profile;
} lh_candidate;

typedef struct {
    lh_token token;
    lh_str letters; /* unvowelled; empty unless the token is an Arabic word */
    /* Never empty. They begin in the analyzer's order, with guesses for a doubtful word. */
    lh_candidate *candidates;
    size_t count, chosen;
    struct lh_word_type *type;
} lh_word;

typedef LH_VEC(lh_word) lh_sentence;

/* The most tokens worth tagging at once. */
enum { LH_SENTENCE_TOKENS = 256 };

/* Replaces `tokens` with the next ones of a line, as lh_tokenize_some does; false at the end.
 * `pretokenized` makes one token of each run without white space. */
bool lh_next_tokens(lh_pool *pool, lh_str line, size_t *offset, bool pretokenized,
                    lh_tokens *tokens);
/* A token of the kind that its whole text has. */
lh_token lh_whole_token(lh_pool *pool, lh_str text);

/* Looks the tokens up. The sentence lasts until the next call of this on the same chooser. */
lh_sentence lh_sentence_of(lh_chooser *chooser, lh_pool *pool, lh_tokens tokens);
/* Adds a candidate that the analyzer does not give for these letters. */
void lh_offer(lh_pool *pool, lh_word *word, lh_reading reading, float bonus);
/* Sets each word's `chosen` and each candidate's probability; it may be called again with other
 * bonuses. Where all of a word's candidates are ruled out, none is. */
void lh_choose(lh_chooser *chooser, lh_pool *pool, lh_sentence sentence);

static inline const lh_reading *lh_chosen_reading(const lh_word *word) {
    return word->candidates[word->chosen].reading;
}

#endif
