/* What a lexicon's costs are learned from. */
#ifndef LH_EVIDENCE_H
#define LH_EVIDENCE_H

#include "morphology/reading.h"

#include <lahga/lexicon.h>

typedef struct {
    lh_tally words; /* the corpus, as typed */
    lh_tally labels;
    lh_tally spoken; /* spellings, alone and with each way in which they are said */
} lh_evidence;

lh_evidence lh_evidence_read(lh_pool *pool, const lahga_train_lexicon_options *options);

/* From 0 to 1: how well the reading agrees with the listed pronunciations of the typed word. */
double lh_evidence_agreement(const lh_evidence *evidence, lh_pool *pool, lh_str typed,
                             const lh_reading *reading);
/* The id in `labels` of the reading's vowelled form and lemma, or LH_NONE. */
uint32_t lh_evidence_label(const lh_evidence *evidence, lh_pool *pool, const lh_reading *reading);

#endif
