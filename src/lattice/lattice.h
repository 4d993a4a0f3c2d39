/* The one decoder. A task lays edges (its candidates) between positions, and scores an edge given
 * a state; a beam search then finds the best paths and the probability of each edge. */
#ifndef LH_LATTICE_H
#define LH_LATTICE_H

#include "base/pool.h"

typedef struct {
    uint32_t from, to; /* from < to; an edge that joins tokens spans several positions */
    float score;       /* the part that needs no context, in nats; higher is better */
    const void *data;
} lh_edge;

typedef LH_VEC(lh_edge) lh_edges;

typedef struct {
    /* A multiple of 4. Paths whose states have equal bytes are merged, so leave no padding. */
    size_t state_size;
    const void *start;
    /* Fills `next`, and returns the score that the context adds, or -INFINITY to forbid the edge.
     */
    float (*extend)(void *task, const void *state, const lh_edge *edge, void *next);
    /* The score for ending in a state; may be NULL. */
    float (*finish)(void *task, const void *state);
    void *task;
    unsigned beam; /* the most states kept at a position */
    float margin;  /* how far below the best a kept state may be */
    /* If not 0, an edge is not scored in context when it would end this far below the best even if
     * the context gave it as much. */
    float hasty;
} lh_decoder;

typedef struct lh_lattice lh_lattice;

/* Searches from position 0 to `length`. The edges are in order of `from`, and outlive the result.
 */
lh_lattice *lh_decode(lh_pool *pool, const lh_decoder *decoder, lh_edges edges, uint32_t length);

typedef struct {
    lh_ids edges; /* indexes into the edges that were given */
    float score;  /* -INFINITY when no path reaches the end */
} lh_path;

typedef LH_VEC(lh_path) lh_path_list;

lh_path lh_best_path(const lh_lattice *lattice);
/* Up to `count` paths, best first. */
lh_path_list lh_best_paths(const lh_lattice *lattice, size_t count);

/* Takes scores as unnormalized log probabilities. Gives each edge's share of all paths, and stores
 * the log of their total in `log_total` unless that is NULL. */
float *lh_edge_probabilities(const lh_lattice *lattice, float *log_total);

/* Calls `visit` for each use of an edge from a state, with its probability, and with a NULL edge
 * for each ending. Summing features this way gives their expected counts, for training. */
typedef void lh_step_visitor(void *user, const void *state, const lh_edge *edge, float probability);
void lh_visit_steps(const lh_lattice *lattice, lh_step_visitor *visit, void *user);

#endif
