/* The fewest edits between two sequences, of letters or of words. */
#ifndef LH_ALIGNMENT_H
#define LH_ALIGNMENT_H

#include "base/str.h"

/* Insertions, deletions and replacements of bytes. Past LH_MAX_WORD bytes, texts that differ count
 * as wholly different. */
size_t lh_edit_distance(lh_str a, lh_str b);

/* For the functions below, the most that the product of the two lengths may be. */
enum { LH_MOST_ALIGNED = 1 << 24 };

size_t lh_word_errors(lh_pool *pool, lh_strs gold, lh_strs words);

/* Shares `to` out among the letters of `from`, which is not empty: a view for each, in order and
 * without gaps. An inserted letter goes to the letter before it. */
lh_str *lh_letter_images(lh_pool *pool, lh_str from, lh_str to);

#endif
