#ifndef LH_GUESS_LETTERS_H
#define LH_GUESS_LETTERS_H

#include "ngram/lm.h"
#include "transducer/transducer.h"

/* Up to `count` strings that may be meant, best first, from the transducer and a model of letter
 * sequences alone: the fallback for a word that no list has. */
lh_strs lh_guess_letters(lh_pool *pool, const lh_typed *typed, const lh_lm *letters, size_t count);

#endif
