/* A reading as the syntactic words of Universal Dependencies. */
#ifndef LH_UNIVERSAL_H
#define LH_UNIVERSAL_H

#include "tagger/tagger.h"

typedef struct {
    lh_str vowelled, lemma; /* letters */
    lh_str upos, xpos, features;
    bool has_stem;
} lh_universal_word;

typedef LH_VEC(lh_universal_word) lh_universal_words;

/* Each clitic but the article is a word, as in the Arabic treebanks. */
lh_universal_words lh_universal_words_of(lh_pool *pool, const lh_reading *reading);
/* For a token without a reading. */
lh_str lh_universal_pos_of_token(lh_token_kind kind);

#endif
