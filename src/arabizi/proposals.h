/* Finding the Arabic words that a typed word may stand for. */
#ifndef LH_PROPOSALS_H
#define LH_PROPOSALS_H

#include "arabizi/converter.h"
#include "arabizi/user_words.h"

typedef enum {
    LH_FOUND,        /* as a whole: by look-up, or by a search of words or morphemes */
    LH_BORROWED,     /* a foreign stem in its own spelling, perhaps with affixes */
    LH_RUN_TOGETHER, /* two known spellings without a space */
    LH_SWAPPED,      /* a known spelling with two letters exchanged */
    LH_COMPLETED,    /* a longer word that begins this way */
    LH_SPELLED_OUT
} lh_origin;

typedef struct {
    lh_str word;
    lh_origin origin;
    float cost;   /* a rough -log P(word, typing) */
    float typing; /* the part for typing, which stands in when the transducers cannot align it */
} lh_proposal;

typedef LH_VEC(lh_proposal) lh_proposals;

/* A typed word, and what is known of it before any search. */
typedef struct {
    const lh_converter *converter;
    lh_pool *pool;
    lh_str letters;
    const lh_typed *by_letter, *by_sound;
    lh_seen_list seen;
    lh_foreign_word foreign;
    const lh_user_words *user; /* may be NULL */
    bool unfinished;
    lh_proposals proposals;
    float best; /* the least cost so far, the foreign reading's included */
} lh_query;

/* Fills `proposals`, cheapest first. */
void lh_propose(lh_query *query);
/* Keeps the cheaper of two proposals for one word. */
void lh_add_proposal(lh_query *query, lh_proposal proposal);
/* Searches the lexicon's prefixes, stems and suffixes by sound, for words under `limit`. */
void lh_propose_inflections(lh_query *query, float limit);

#endif
