/* Without a lexicon, a new word is likelier if a known one lies inside it. */
#ifndef LH_RELATIVES_H
#define LH_RELATIVES_H

#include "arabizi/vocabulary.h"

typedef struct {
    lh_str prefix, suffix; /* the letters around the known word */
    float cost;            /* of that word, and a little for each of them; or LH_UNSEEN */
} lh_relative;

/* The word's cheapest relative. A hamza at its start and the dots of its last letter may differ. */
lh_relative lh_relative_in(const lh_vocabulary *vocabulary, lh_str word);

#endif
