/* Where a mark is missing. It weighs what edited text has between such words against how freely
 * this writer punctuates, and never moves or removes the writer's own marks. */
#ifndef LH_CORRECT_PUNCTUATION_H
#define LH_CORRECT_PUNCTUATION_H

#include "correct/corrector.h"

/* An item of the corrected line. */
typedef struct {
    lh_str item;
    const lh_word *word;
} lh_placed_word;

typedef LH_VEC(lh_placed_word) lh_placed_words;

typedef struct {
    size_t position;   /* of the item after it, or the count of items at the end */
    lh_terms features; /* for LH_MARK_WEIGHTS */
    float probabilities[LH_MARK_CLASSES]; /* by those weights */
} lh_open_gap;

typedef void lh_gap_visitor(void *user, const lh_open_gap *gap);

typedef enum {
    LH_ENDS_LINE = 1,  /* the words reach the end of their line */
    LH_NAMES_WORDS = 2 /* features may spell out words; off for text that must teach none */
} lh_gap_flags;

/* Visits each gap where a mark could go, from first to last. */
void lh_visit_gaps(const lh_correct_model *model, lh_pool *pool, lh_placed_words words,
                   unsigned flags, lh_gap_visitor *visit, void *user);

#endif
