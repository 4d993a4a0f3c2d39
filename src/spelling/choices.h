/* The CODA spellings that one typed word may stand for, out of context. */
#ifndef LH_CHOICES_H
#define LH_CHOICES_H

#include "spelling/speller.h"

typedef enum {
    LH_USE_EDITS = 1,
    LH_USE_TABLE = 2,
    LH_USE_ANALYZER = 4,
    LH_USE_TAGGER = 8,
    LH_USE_ALL = 15
} lh_spelling_methods;

typedef struct {
    lh_str coda;
    float cost;     /* -log P(coda) - log P(typed | coda) */
    float spelling; /* the second of those terms, where the analyzer gave it */
    float standard; /* what to add to the cost in a Standard Arabic sentence */
} lh_choice;

typedef LH_VEC(lh_choice) lh_choices;

/* A word that is CODA as it stands stays so, unless another spelling is this much cheaper. */
#define LH_CHANGE_COST 0.7F

/* At least one, cheapest first. */
lh_choices lh_choices_of(lh_pool *pool, const lh_speller *speller, lh_str typed, unsigned methods);

/* The spellings of the word's readings and, if those are doubtful, of its repairs. Perhaps none. */
lh_choices lh_analyzed_choices(lh_pool *pool, const lh_speller *speller, lh_str typed);
/* The cost of taking the letters for a word that the lexicon lacks. */
float lh_unknown_cost(const lh_speller *speller, lh_str typed);
/* Whether some letter stands three times in a row. */
bool lh_is_stretched(lh_str typed);
/* NULL when absent. */
lh_choice *lh_find_choice(lh_choices choices, lh_str coda);
void lh_sort_choices(lh_choices choices);

#endif
