/* How much each view of a lemma's shape tells about its forms. Endings decide in German verbs and
 * outlines in Arabic ones, so the weights are fitted to each part of speech. */
#ifndef LH_WEIGHTING_H
#define LH_WEIGHTING_H

#include "paradigms/analogy.h"

/* Adds the weightings that best predict seen forms from the other lemmas. */
void lh_fit_weightings(lh_classes *c, lh_pool *pool);
/* There is at least one candidate. */
lh_str lh_best_candidate(const lh_classes *c, lh_str category, lh_candidates candidates);

#endif
