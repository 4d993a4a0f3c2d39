/* Character edit classification (Eskander et al. 2013): each letter has a classifier that keeps,
 * replaces or drops it, or adds a letter or a space after it. */
#ifndef LH_LETTER_EDITS_H
#define LH_LETTER_EDITS_H

#include "learn/linear.h"
#include "model/dict.h"

typedef struct {
    lh_linear weights;
    lh_strings outcomes; /* by letter, then class; class 0 keeps the letter */
} lh_letter_edits;

typedef struct {
    lh_str typed, coda;
} lh_spelled;

typedef LH_VEC(lh_spelled) lh_spelled_words;

void lh_letter_edits_train(lh_spelled_words examples, lh_part_writer *writer);
lh_letter_edits lh_letter_edits_load(const lh_part *part);

/* Makes the edits that the classifiers are sure of, until they leave the word alone. */
lh_str lh_edit_letters(lh_pool *pool, const lh_letter_edits *edits, lh_str word);

#endif
