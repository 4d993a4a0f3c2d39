/* Learning how likely each entry is from words without labels. */
#ifndef LH_PRIORS_H
#define LH_PRIORS_H

#include "morphology/builder.h"

/* A CODA word, and how it is said, in any number of ways between commas. */
typedef struct {
    lh_names words;
    lh_strs sounds;
} lh_pronunciations;

/* Sets the costs in `builder`, from which `lexicon` was made. */
void lh_learn_priors(lh_builder *builder, const lh_lexicon *lexicon, const lh_tally *words,
                     const lh_pronunciations *known, unsigned iterations,
                     const lahga_progress *progress);

#endif
