/* One thread's state, and what it remembers of each word. */
#ifndef LH_CODAFIER_H
#define LH_CODAFIER_H

#include "base/cache.h"
#include "spelling/choices.h"
#include "tagger/tagger.h"

typedef struct {
    const lh_speller *speller;
    const lh_tagger *tagger; /* NULL without LH_USE_TAGGER */
    lahga_spelling spelling;
    unsigned methods;
    bool no_cache;
} lh_codafy_settings;

typedef struct {
    const lh_codafy_settings *settings;
    lh_cache cache;
    lh_pool *scratch, *sentence; /* cleared after each new word, and after each sentence */
    lh_chooser *chooser;
} lh_codafier;

typedef struct lh_word_options lh_word_options;

typedef struct {
    lh_str *words; /* in the spelling that was asked for; none if that is the typed word */
    size_t word_count;
    lh_str coda; /* kept only for the tagger */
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

lh_codafier *lh_codafier_new(lh_pool *pool, const lh_codafy_settings *settings);
/* The result lasts until the cache is trimmed. */
const lh_word_options *lh_options_of(lh_codafier *codafier, lh_str letters);

#endif
