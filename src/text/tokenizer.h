/* The one tokenizer. The tokens and the white space between them rebuild the line exactly. */
#ifndef LH_TOKENIZER_H
#define LH_TOKENIZER_H

#include "base/str.h"

/* A longer word, in bytes, is not worth looking up: tasks pass it through unchanged. */
enum { LH_MAX_WORD = 256 };

typedef enum {
    LH_TOKEN_LATIN, /* letters, with the digits and apostrophes that Arabizi uses as letters */
    LH_TOKEN_ARABIC,
    LH_TOKEN_NUMBER,
    LH_TOKEN_PUNCT,    /* one mark, or a run of the same mark */
    LH_TOKEN_EMOTICON, /* emoji too */
    LH_TOKEN_LINK,     /* a web or mail address, an HTML tag, or a terminal's escape sequence */
    LH_TOKEN_MENTION,
    LH_TOKEN_HASHTAG,
    LH_TOKEN_OTHER /* a word of another script */
} lh_token_kind;

typedef struct {
    lh_str text; /* a view into the line: its offset is text.data - line.data */
    lh_token_kind kind;
    bool attached; /* no white space parts it from the token before */
} lh_token;

typedef LH_VEC(lh_token) lh_tokens;

/* Appends the tokens from `*offset` on, and advances it. To bound the memory for a very long line
 * it stops at the first white space after `most` tokens, or anywhere after twice as many. */
void lh_tokenize_some(lh_pool *pool, lh_str line, size_t *offset, size_t most, lh_tokens *tokens);
lh_tokens lh_tokenize(lh_pool *pool, lh_str line);

#endif
