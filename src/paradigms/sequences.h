/* The pairs and triples of letters that seen forms contain. A guess with others is suspect. */
#ifndef LH_SEQUENCES_H
#define LH_SEQUENCES_H

#include "paradigms/classes.h"

typedef struct {
    lh_keys keys;
    LH_VEC(const lh_lexeme *) owners; /* the one lexeme that has each, or NULL for several */
} lh_sequences;

lh_sequences lh_sequences_new(lh_pool *pool, const lh_classes *c);
/* How many runs of `length` letters, 2 or 3, no lexeme has; `absent` may name one to leave out. */
size_t lh_strange_sequences(const lh_sequences *s, lh_str form, size_t length,
                            const lh_lexeme *absent);

#endif
