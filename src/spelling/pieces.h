/* A CODA word as prefixes, stem and suffixes: the units whose everyday spelling is learned. */
#ifndef LH_SPELLING_PIECES_H
#define LH_SPELLING_PIECES_H

#include "spelling/speller.h"

/* "mA bnqwlhA lk$" has all five. */
typedef enum {
    LH_LEADING_PIECE,
    LH_PREFIX_PIECE,
    LH_STEM_PIECE,
    LH_SUFFIX_PIECE,
    LH_TRAILING_PIECE,
    LH_PIECES
} lh_piece;

typedef struct {
    lh_morphemes morphemes;
    lh_str coda[LH_PIECES]; /* together they are the word, spaces and all */
    lh_str keys[LH_PIECES]; /* each piece with what its spelling depends on */
} lh_pieces;

/* The likeliest reading with exactly that spelling; false if there is none. */
bool lh_reading_spelled(lh_pool *pool, const lh_speller *speller, lh_str coda, lh_reading *reading);
/* By that reading. */
bool lh_pieces_of(lh_pool *pool, const lh_speller *speller, lh_str coda, lh_pieces *pieces);
/* Cuts another spelling of the word at the same places. */
void lh_cut_like(lh_pool *pool, const lh_pieces *pieces, lh_str spelling, lh_str cut[LH_PIECES]);

#endif
