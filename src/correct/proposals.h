/* Candidates while they are gathered. Each source of them is a lh_propose_* function. */
#ifndef LH_CORRECT_PROPOSALS_H
#define LH_CORRECT_PROPOSALS_H

#include "correct/candidates.h"

typedef struct {
    lh_corrector *corrector;
    const lh_language *language;
    lh_pool *pool;
    lh_str typed; /* one item or more, parted by spaces */
    uint8_t span;
    lh_word word;         /* when it is one */
    const char *standing; /* names how well attested that word is */
    lh_candidates found;
} lh_proposals;

static inline lh_notes lh_edit_notes(const lh_proposals *p) {
    return (lh_notes){&p->corrector->model->weights[LH_EDIT_WEIGHTS], p->pool, {0}};
}

/* Adds a candidate with the features in `notes`. `cost` is a rough -log P(typed | letters).
 * Proposing the same letters again adds to their features. */
void lh_propose_fix(lh_proposals *p, lh_str letters, lahga_edit_kind kind, const char *label,
                    float cost, lh_notes notes);

/* Which rules a respelling may use, and how well attested it must be. */
typedef struct {
    float limit;
    bool listed_only, inflection;
} lh_respell_scope;

typedef struct {
    lh_respelling respelling; /* without rules, it is the word as typed */
    float prior;
} lh_spelling;

typedef LH_VEC(lh_spelling) lh_spellings;

/* The likeliest spellings of a word, its own among them if it is attested. */
lh_spellings lh_spellings_of(const lh_proposals *p, lh_str word, lh_respell_scope scope,
                             size_t most);
void lh_note_rules(const lh_proposals *p, lh_notes *notes, const lh_respelling *respelling);

void lh_propose_respellings(lh_proposals *p);
void lh_propose_phrases(lh_proposals *p);
void lh_propose_typos(lh_proposals *p);
void lh_propose_unstretched(lh_proposals *p);
void lh_propose_splits(lh_proposals *p);
void lh_propose_merges(lh_proposals *p, lh_str first, lh_str second);

/* Whether a longer phrase may begin with these words. */
bool lh_begins_phrase(const lh_proposals *p, lh_str typed);

#endif
