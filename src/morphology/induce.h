/* Finding lemmas that a corpus has and the lexicon lacks. */
#ifndef LH_INDUCE_H
#define LH_INDUCE_H

#include "morphology/compiler.h"

/* Source lines for the backoff patterns that explain several forms of unknown words. `lexicon` was
 * compiled from `lemmas`; those of them that were themselves induced count as unknown. */
lh_str lh_induce(lh_pool *pool, const lh_lexicon *lexicon, lh_lemmas lemmas, const lh_tally *words);

#endif
