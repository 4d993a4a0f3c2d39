/* Right text as an imagined writer would type it, by the rates in the lists. */
#ifndef LH_CORRECT_SYNTHESIS_H
#define LH_CORRECT_SYNTHESIS_H

#include "correct/corrector.h"
#include "correct/examples.h"

typedef struct lh_synthesizer lh_synthesizer;

/* Needs the model's base alone. */
lh_synthesizer *lh_synthesizer_new(lh_pool *pool, const lh_correct_model *model);
/* Fills in the typed side and the links of an example, by a new writer. */
void lh_synthesize(lh_synthesizer *synthesizer, lh_example *example);
/* Common words with their slips, for the transducer to learn from. */
lh_string_pairs lh_synthesize_typos(lh_synthesizer *synthesizer);

#endif
