/* What the two classifiers of farasa.h look at. */
#ifndef LH_SEGMENT_FEATURES_H
#define LH_SEGMENT_FEATURES_H

#include "tagger/profile.h"

enum { LH_MOST_SEGMENT_TERMS = 40 };

/* A tagged word with its typed letters shared out among its morphemes. */
typedef struct {
    const lh_word *word, *before, *after; /* a neighbour may be NULL */
    lh_str letters;                       /* folded */
    lh_morphemes morphemes;
    size_t *owners; /* each letter's morpheme */
} lh_spelled_word;

lh_spelled_word lh_spelled_at(lh_pool *pool, lh_sentence sentence, size_t index);
/* For whether a segment begins at `offset`, which is inside the word. */
size_t lh_split_terms(const lh_spelled_word *word, size_t offset, lh_term *terms);
/* For the tag of the letters from `begin` to `end`, after a segment tagged `tag_before`. */
size_t lh_segment_terms(const lh_spelled_word *word, size_t begin, size_t end, lh_str tag_before,
                        lh_term *terms);

#endif
