/* The well-formed analysis that is closest to an annotation. */
#ifndef LH_ANNOTATIONS_CORRECTION_H
#define LH_ANNOTATIONS_CORRECTION_H

#include "annotations/annotation.h"
#include "annotations/inventory.h"

typedef LH_VEC(lh_inventory) lh_inventories;

typedef struct {
    lh_reading reading; /* without a lexicon if nothing is close */
    /* For a stem that the lexicons lack: its form and tag. The reading's stem then only stands
     * for its category. */
    lh_str new_stem, new_tag;
} lh_correction;

lh_correction lh_find_correction(lh_pool *pool, lh_inventories inventories,
                                 const lh_annotation *given, lh_cell_readings words);

/* The other three steps of repair. Each keeps what differs from the correction only by habit. */
void lh_correct_morphemes(lh_pool *pool, const lh_correction *correction, lh_annotation *a);
void lh_correct_lemma(lh_pool *pool, const lh_correction *correction, lh_annotation *a);
void lh_correct_vowelled(lh_pool *pool, const lh_correction *correction, lh_annotation *a);

#endif
