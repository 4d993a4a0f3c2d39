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

/* `position` is that of the item after the gap, or the count of items at the end. */
typedef void lh_gap_visitor(void *user, size_t position, lh_terms features);

/* Visits each gap where a mark could go, with its features for LH_MARK_WEIGHTS.
 * `ends` says that the words reach the end of their line. */
void lh_visit_gaps(const lh_correct_model *model, lh_pool *pool, lh_placed_words words, bool ends,
                   lh_gap_visitor *visit, void *user);

#endif
