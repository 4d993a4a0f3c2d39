/* A user's own words: spellings that always get one answer, and words to add to the vocabulary. */
#ifndef LH_USER_WORDS_H
#define LH_USER_WORDS_H

#include "arabizi/lookup.h"

/* A listed word counts as one of the few hundred commonest. */
#define LH_USER_WORD_COST 7.0F

typedef struct {
    lh_lookup lookup;
    lh_trie spellings; /* from Arabic letters to the look-up's labels */
} lh_user_words;

const lh_user_words *lh_read_user_words(lh_pool *pool, const char *path);

#endif
