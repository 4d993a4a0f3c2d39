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
/* The disagreement of a pronunciation that implies the reading's vowels but is not quite its own.
 */
#define LH_NEGLIGIBLE 0.25F

/* In edits; 0 when the reading agrees with all that is given. */
float lh_disagreement(lh_pool *pool, const lh_constraint *c, const lh_reading *reading);
/* The reading as a full annotation. Where it lacks the vowels that the row implies, as a guess
 * does, it takes them from there. */
lh_annotation lh_completed(lh_pool *pool, const lh_constraint *c, const lh_reading *reading);

#endif
