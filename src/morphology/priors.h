/* Learning how likely each entry is, mostly from words without labels. */
#ifndef LH_PRIORS_H
#define LH_PRIORS_H

#include "morphology/builder.h"
#include "morphology/evidence.h"

/* Sets the costs in `builder`, from which `lexicon` was made. */
void lh_learn_priors(lh_builder *builder, const lh_lexicon *lexicon, const lh_evidence *evidence,
                     unsigned iterations, const lahga_progress *progress);

#endif
