/* How alike two lemmas look, in their letters and in their templates. */
#ifndef LH_SHAPE_H
#define LH_SHAPE_H

#include "paradigms/stems.h"

typedef struct {
    int32_t *letters, *outline; /* the outline has LH_SLOT for all but its own letters */
    size_t count;
} lh_shape;

lh_shape lh_shape_of(lh_pool *pool, lh_str outline_letters, lh_str lemma);

/* The ways of comparing. The last two count letters only when the outlines are the same. */
enum {
    LH_ENDING,
    LH_START,
    LH_OUTLINE_ENDING,
    LH_OUTLINE_START,
    LH_TWIN_ENDING,
    LH_TWIN_START,
    LH_VIEWS
};
enum { LH_MOST_SHARED = 12 };

/* How many letters two lemmas share in each view, up to LH_MOST_SHARED. */
void lh_compare_shapes(const lh_shape *a, const lh_shape *b, size_t shared[LH_VIEWS]);
/* Orders lemmas from their last letter, so that neighbours are alike. */
int lh_compare_endings(const lh_shape *a, const lh_shape *b);

#endif
