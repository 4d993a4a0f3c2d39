/* Which tokens have a spelling to normalize. */
#ifndef LH_SPELLING_WORDS_H
#define LH_SPELLING_WORDS_H

#include "text/tokenizer.h"

typedef struct {
    lh_str text;    /* the token without the direction marks around it */
    lh_str letters; /* empty unless the token is one word of Arabic letters */
} lh_written_word;

lh_written_word lh_word_of(lh_pool *pool, const lh_token *token);
/* The letters of each Arabic word. */
lh_strs lh_arabic_words(lh_pool *pool, lh_str text);

#endif
