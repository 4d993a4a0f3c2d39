/* A line as the converter sees it: the tokenizer's tokens, with numbers parted from words. */
#ifndef LH_PIECES_H
#define LH_PIECES_H

#include "text/tokenizer.h"

/* Up to a few hundred pieces from `*offset` on; a longer line is decoded in several windows. */
lh_tokens lh_next_pieces(lh_pool *pool, lh_str line, size_t *offset);
/* A word as it is looked up: lower-case ASCII, with no letter more than twice in a row. Empty for
 * a piece that is not a word to convert. */
lh_str lh_typed_letters(lh_pool *pool, lh_token piece);
/* The same for the one word in a white-space token; empty unless there is exactly one. */
lh_str lh_only_word(lh_pool *pool, lh_str token);

#endif
