/* Respelling one sentence: words are changed, split and joined until nothing more changes. */
#ifndef LH_SPELLING_SENTENCE_H
#define LH_SPELLING_SENTENCE_H

#include "base/cache.h"
#include "spelling/choices.h"
#include "spelling/words.h"

typedef struct {
    const lh_speller *speller;
    lahga_spelling spelling;
    unsigned methods;
    bool no_cache;
} lh_codafy_settings;

/* One thread's state. */
typedef struct {
    const lh_codafy_settings *settings;
    lh_cache cache;
    lh_pool *scratch, *sentence; /* cleared after each new word, and after each sentence */
} lh_codafier;

typedef struct {
    lh_str coda;
    lh_strs words; /* in the spelling that was asked for */
    float cost;
} lh_option;

/* What is known of a string of letters out of context. */
typedef struct {
    lh_option *options; /* cheapest first */
    size_t option_count;
    bool may_join;
} lh_word_options;

/* A token, or a word that was made from tokens. */
typedef struct {
    lh_str letters;               /* empty for a token that stays as it is */
    const lh_word_options *known; /* NULL until the letters are looked up */
    uint32_t first, last;         /* the tokens that it came from */
    bool after_space;             /* only spaces part it from the word before */
} lh_slot;

typedef LH_VEC(lh_slot) lh_wording;

lh_codafier *lh_codafier_new(lh_pool *pool, const lh_codafy_settings *settings);
/* The result is a fixed point: given to this function, it comes back with the same letters. */
lh_wording lh_codafy_sentence(lh_codafier *codafier, lh_pool *pool, lh_tokens tokens,
                              lh_wording typed);

#endif
