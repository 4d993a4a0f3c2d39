/* The lattice of a sentence's readings, which both choosing and learning walk. */
#ifndef LH_TAGGER_SEARCH_H
#define LH_TAGGER_SEARCH_H

#include "tagger/profile.h"

/* Adds `sign` times the expected count of each feature to the tagger's learner. */
void lh_push_expected(lh_chooser *chooser, lh_pool *pool, lh_sentence sentence, float sign);

#endif
