/* What a search leaves behind: the states that it reached, and the steps between them. */
#ifndef LH_LATTICE_GRAPH_H
#define LH_LATTICE_GRAPH_H

#include "lattice/lattice.h"

typedef struct {
    float best;
    uint32_t best_step, last_step; /* of the steps that arrive here */
    uint32_t neighbour;            /* the previous node at the same position */
    uint64_t hash;
} lh_lattice_node;

/* Steps are in order of their source's position. An ending has the edge LH_NONE. */
typedef struct {
    uint32_t source, target, edge;
    uint32_t sibling; /* the previous step with the same target */
    float score;
} lh_lattice_step;

/* Node 0 is the start, and the last node follows every ending. */
struct lh_lattice {
    lh_pool *pool;
    lh_edges edges;
    size_t state_words;
    lh_ids states;
    LH_VEC(lh_lattice_node) nodes;
    LH_VEC(lh_lattice_step) steps;
};

static inline uint32_t *lh_lattice_state(const lh_lattice *lattice, size_t node) {
    return lattice->states.items + node * lattice->state_words;
}

#endif
