/* Foreign words: how frequent they are, what they look like, and how Arabic script spells them. */
#ifndef LH_FOREIGN_H
#define LH_FOREIGN_H

#include "model/model.h"
#include "ngram/lm.h"
#include "transducer/transducer.h"

enum { LH_FOREIGN_PROPER = 1, LH_FOREIGN_LEXICON_NAME = 2 };

typedef struct {
    uint32_t borrowed; /* its spelling in the lexicon, among `spellings`; 0 is none */
    uint16_t cost;     /* -log of its frequency, in LH_TRIE_COST_UNIT */
    uint16_t flags;
} lh_foreign_record;

typedef struct {
    lh_dict words;
    const lh_foreign_record *records;
    lh_strings spellings;
    lh_lm letters, spelled_letters;
    lh_transducer transducer;
} lh_foreign;

extern const lh_component lh_foreign_component;

typedef struct {
    float cost; /* LH_UNSEEN if it is no known word */
    unsigned flags;
    lh_str borrowed;
} lh_foreign_word;

lh_foreign_word lh_foreign_find(const lh_foreign *foreign, lh_str letters);
/* In Arabic letters: the lexicon's spelling, or else the transducer's; empty if it has none. */
lh_str lh_foreign_spelling(lh_pool *pool, const lh_foreign *foreign, lh_str letters);

#endif
