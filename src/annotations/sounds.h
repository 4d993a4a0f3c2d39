#ifndef LH_ANNOTATIONS_SOUNDS_H
#define LH_ANNOTATIONS_SOUNDS_H

#include "morphology/lexicon.h"

/* Gives unvowelled letters the diacritics that a pronunciation implies: Eynh and 3eenu make
 * Eaynuh. The letters are all kept. `lexicon` says how each consonant sounds. */
lh_str lh_vowel_from_sounds(lh_pool *pool, const lh_lexicon *lexicon, lh_str letters,
                            lh_str sounds);

#endif
