/* Respelling one sentence: words are changed, split and joined until nothing more changes. */
#ifndef LH_SPELLING_SENTENCE_H
#define LH_SPELLING_SENTENCE_H

#include "base/cache.h"
#include "spelling/choices.h"
#include "spelling/words.h"
#include "tagger/tagger.h"

typedef struct {
    const lh_speller *speller;
    const lh_tagger *tagger; /* NULL without LH_USE_TAGGER */
    lahga_spelling spelling;
    unsigned methods;
    bool no_cache;
} lh_codafy_settings;

/* One thread's state. */
typedef struct {
    const lh_codafy_settings *settings;
    lh_cache cache;
    lh_pool *scratch, *sentence; /* cleared after each new word, and after each sentence */
    lh_chooser *chooser;
} lh_codafier;

typedef struct lh_word_options lh_word_options;

typedef struct {
    lh_str letters;
    const lh_word_options *known; /* NULL until the letters are looked up */
} lh_option_word;

typedef struct {
    lh_option_word *words; /* in the spelling that was asked for; none if that is the typed word */
    size_t word_count;
    lh_str coda;
    float costs[LH_REGISTERS];
} lh_option;

/* What is known of a string of letters out of context. */
struct lh_word_options {
    const lh_option *best[LH_REGISTERS];
    const lh_option *unchanged; /* NULL unless the word may well be right as it is */
    float formality;            /* the log odds that it gives for a Standard Arabic sentence */
    bool may_join;
    size_t count;
    lh_option options[];
};

/* What a sentence's words together say about its writer. */
typedef struct {
    lh_register register_;
    float trust; /* in nats, for leaving a word as it is */
} lh_style;

static inline float lh_option_cost(const lh_option *option, lh_style style) {
    return option->costs[style.register_] - (option->word_count ? 0 : style.trust);
}

/* A token, or a word that was made from tokens. */
typedef struct {
    lh_str letters;               /* empty for a token that stays as it is */
    const lh_word_options *known; /* NULL until the letters are looked up */
    const lh_option *chosen;
    uint32_t first, last; /* the tokens that it came from */
    bool after_space;     /* only spaces part it from the word before */
} lh_slot;

typedef LH_VEC(lh_slot) lh_wording;

lh_codafier *lh_codafier_new(lh_pool *pool, const lh_codafy_settings *settings);
/* The result is a fixed point: given to this function, it comes back with the same letters. */
lh_wording lh_codafy_sentence(lh_codafier *codafier, lh_tokens tokens, lh_wording typed);

#endif
