/* Inflecting an unseen lemma by its shape. Each known lemma votes for the change that its class
 * makes in the cell, and the votes of lemmas that look like the new one count most. */
#ifndef LH_ANALOGY_H
#define LH_ANALOGY_H

#include "paradigms/completion.h"
#include "paradigms/sequences.h"

/* One thread's tables, made on first use. Start as {.completer = completer}. */
typedef struct {
    lh_completer *completer;
    struct lh_ballot **ballots; /* by cell */
    lh_sequences sequences;
} lh_analogies;

const lh_sequences *lh_known_sequences(lh_analogies *analogies);

typedef struct {
    lh_str form;
    bool seen;              /* some voter was seen to make this change */
    double clues[LH_CLUES]; /* log probabilities */
} lh_candidate;

typedef LH_VEC(lh_candidate) lh_candidates;

/* The forms of the changes that fit the lemma. `absent`, if not NULL, does not vote. */
lh_candidates lh_vote(lh_analogies *analogies, lh_pool *pool, lh_str lemma, uint32_t cell,
                      const lh_lexeme *absent);

#endif
