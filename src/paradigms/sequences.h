/* The pairs and triples of letters that seen forms contain. A guess with others is suspect. */
#ifndef LH_SEQUENCES_H
#define LH_SEQUENCES_H

#include "paradigms/classes.h"

typedef struct {
    lh_keys keys;
    LH_VEC(const lh_lexeme *) owners; /* the one lexeme that has each, or NULL for several */
    double log_novelty[2]; /* of pairs and of triples: how often a form brings a new one */
} lh_sequences;

lh_sequences lh_sequences_new(lh_pool *pool, const lh_classes *c);
/* `pair` is two letters. */
bool lh_pair_is_known(const lh_sequences *s, lh_str pair);
/* The log probability of the runs of `length` letters, 2 or 3, that no lexeme has: little is
 * strange to a small lexicon. `absent`, if not NULL, is left out. */
double lh_strangeness(const lh_sequences *s, lh_str form, size_t length, const lh_lexeme *absent);

#endif
