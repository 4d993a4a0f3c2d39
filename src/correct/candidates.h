/* What a typed word, or a few of them, may stand for. Context plays no part yet. */
#ifndef LH_CORRECT_CANDIDATES_H
#define LH_CORRECT_CANDIDATES_H

#include "correct/corrector.h"

typedef struct {
    lh_str letters; /* words parted by spaces */
    const lh_word *words;
    uint8_t word_count, span; /* `span` counts the typed items */
    bool kept;                /* it is the item as typed */
    lahga_edit_kind kind;
    const char *label; /* the rule, or the kind where there is no rule */
    float prior;       /* a rough log probability, which needs no weights */
    lh_terms features; /* only while fitting */
    float score;       /* their sum otherwise */
} lh_candidate;

typedef LH_VEC(lh_candidate) lh_candidates;

typedef struct {
    lh_candidates candidates; /* the first is the item itself */
    unsigned slip;            /* a bit for the kind of error that the word plainly has, if any */
    unsigned care;            /* a bit for each kind of habit that it does not give in to */
} lh_choices;

/* Names how well attested a word is. */
const char *lh_standing_name(const lh_word *word);

/* The result lasts as long as both `pool` and the corrector's cache. */
const lh_choices *lh_choices_for(lh_corrector *corrector, lh_pool *pool, lh_str item);
/* The candidates that start at the first of `count` items and take in more than it. */
lh_candidates lh_longer_candidates(lh_corrector *corrector, lh_pool *pool, const lh_str *items,
                                   size_t count);

#endif
