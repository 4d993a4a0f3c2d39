/* Comparing vowelled forms, and carrying diacritics from one spelling to another. */
#ifndef LH_VOWELS_H
#define LH_VOWELS_H

#include "base/str.h"

/* The typed letters, all of them and no others, with the diacritics of a vowelled form. */
lh_str lh_vowel_typed(lh_pool *pool, lh_str letters, lh_str vowelled);
/* How many of the diacritics in a typed word a vowelled form goes against. */
unsigned lh_vowel_conflicts(lh_pool *pool, lh_str typed, lh_str vowelled);
/* Drops the marks that vowellers write or leave out by habit: sukun, a fatha before alif, and the
 * article's vowel and the shadda after it. */
lh_str lh_plain_vowels(lh_pool *pool, lh_str vowelled);

#endif
