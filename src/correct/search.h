/* Choosing among candidates in context: a lattice gives each its probability, and the best few at
 * each place are then reranked with the words on both sides. */
#ifndef LH_CORRECT_SEARCH_H
#define LH_CORRECT_SEARCH_H

#include "correct/candidates.h"
#include "lattice/lattice.h"

/* The data of an edge. */
typedef struct {
    const lh_candidate *candidate;
    lh_terms writer; /* what the rest of the line says of this kind of error */
} lh_line_edge;

typedef struct {
    const lh_correct_model *model;
    lh_pool *pool;
    lh_strs items;
    lh_edges edges;
    uint32_t *first_edge; /* by item, and one more; it keeps the item */
    lh_terms fluency;     /* the two features that lh_fluency gives values to */
    float fluency_weights[2];
} lh_line;

static inline const lh_candidate *lh_edge_candidate(const lh_edge *edge) {
    return ((const lh_line_edge *)edge->data)->candidate;
}

lh_line lh_line_new(lh_corrector *corrector, lh_pool *pool, lh_strs items);
/* `edges` are the line's own, or some of them. */
lh_lattice *lh_line_decode(const lh_line *line, lh_edges edges);
/* The scores of an edge after a history, which moves on. */
lh_fluency lh_edge_fluency(const lh_line *line, const lh_edge *edge, lh_language_state *history);

enum { LH_SHORTLIST = 4 };

/* The likeliest edges from one item, best first. */
typedef struct {
    size_t count;
    const lh_edge *edges[LH_SHORTLIST];
    float probabilities[LH_SHORTLIST];
    lh_terms features[LH_SHORTLIST];
} lh_shortlist;

/* `probabilities` has one for each edge of the line. */
lh_shortlist lh_shortlist_at(const lh_line *line, const float *probabilities, size_t item);
/* Fills in the features, and replaces the probabilities. */
void lh_rerank(const lh_line *line, const float *probabilities, lh_shortlist *shortlist);

typedef struct {
    const lh_candidate *candidate;
    size_t item;
    float probability;
} lh_decision;

typedef LH_VEC(lh_decision) lh_decisions;

/* Covers the items from left to right. A change needs at least `confidence`. */
lh_decisions lh_decide(lh_corrector *corrector, lh_pool *pool, lh_strs items, float confidence);

#endif
