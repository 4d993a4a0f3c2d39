/* Holding a word's candidate readings to what its row already says. */
#ifndef LH_ANNOTATIONS_CONSTRAINT_H
#define LH_ANNOTATIONS_CONSTRAINT_H

#include "annotations/annotation.h"
#include "tagger/gold.h"

typedef struct {
    lh_annotation annotation;
    lh_label label; /* CAT, SEG and SEGPOS */
    lh_str sounds;
    const lh_lexicon *phonology; /* how letters sound, which not every lexicon says */
} lh_constraint;

/* Sets the row's fault if it cannot be read. */
lh_constraint lh_constraint_read(lh_pool *pool, lh_row *row, bool buckwalter,
                                 const lh_lexicon *phonology);
/* Leaves only the closest candidates, having looked further afield if none agrees. */
void lh_apply_constraint(lh_pool *pool, const lh_analyzer *analyzer, const lh_constraint *c,
                         lh_word *word);
/* 0 when the reading agrees with all that is given. */
float lh_disagreement(lh_pool *pool, const lh_constraint *c, const lh_reading *reading);
/* The reading's vowelled form, unless the row has one or its pronunciation implies another. */
lh_str lh_constrained_vowelled(lh_pool *pool, const lh_constraint *c, const lh_reading *reading);

#endif
