#include "lattice/graph.h"

#include <math.h>
#include <string.h>

typedef struct {
    uint32_t last_node;
    float best;
    float gain; /* what the context added on the best step into here */
} position;

/* Independent products, which the processor overlaps; equal hashes are compared in full. */
static uint64_t hash_state(const uint32_t *state, size_t words) {
    uint64_t hash = 0;
    for (size_t i = 0; i < words; i++)
        hash += state[i] * (0x9e3779b97f4a7c15U + 2 * i);
    return hash;
}

/* Makes room for the state of the next new node, and returns it. */
static uint32_t *spare_state(lh_lattice *l) {
    LH_RESERVE(l->pool, l->states, (l->nodes.count + 1) * l->state_words + 1);
    return lh_lattice_state(l, l->nodes.count);
}

static uint32_t add_node(lh_lattice *l, uint32_t neighbour, uint64_t hash) {
    LH_PUSH(l->pool, l->nodes, (lh_lattice_node){-INFINITY, LH_NONE, LH_NONE, neighbour, hash});
    return (uint32_t)l->nodes.count - 1;
}

/* The node at a position that has the spare state. */
static uint32_t node_for_spare(lh_lattice *l, position *at) {
    const uint32_t *state = lh_lattice_state(l, l->nodes.count);
    uint64_t hash = hash_state(state, l->state_words);
    for (uint32_t n = at->last_node; n != LH_NONE; n = l->nodes.items[n].neighbour)
        if (l->nodes.items[n].hash == hash &&
            memcmp(lh_lattice_state(l, n), state, l->state_words * sizeof *state) == 0)
            return n;
    return at->last_node = add_node(l, at->last_node, hash);
}

static void add_step(lh_lattice *l, uint32_t source, uint32_t target, uint32_t edge, float score) {
    lh_lattice_node *node = &l->nodes.items[target];
    LH_PUSH(l->pool, l->steps, (lh_lattice_step){source, target, edge, node->last_step, score});
    node->last_step = (uint32_t)l->steps.count - 1;
    float total = l->nodes.items[source].best + score;
    if (total > node->best) {
        node->best = total;
        node->best_step = node->last_step;
    }
}

/* Fills `beam` with the best nodes at a position, best first, and returns how many. */
static size_t select_beam(const lh_lattice *l, const lh_decoder *decoder, position at,
                          uint32_t *beam) {
    size_t count = 0;
    for (uint32_t n = at.last_node; n != LH_NONE; n = l->nodes.items[n].neighbour) {
        float best = l->nodes.items[n].best;
        if (best < at.best - decoder->margin)
            continue;
        size_t place = count;
        for (; place && l->nodes.items[beam[place - 1]].best <= best; place--)
            beam[place] = beam[place - 1];
        beam[place] = n;
        count += count < decoder->beam;
    }
    return count;
}

static void try_edge(lh_lattice *l, const lh_decoder *decoder, uint32_t source, uint32_t index,
                     position *positions) {
    const lh_edge *edge = &l->edges.items[index];
    position *at = &positions[edge->to];
    float guess = l->nodes.items[source].best + edge->score + at->gain;
    if (decoder->hasty && guess < at->best - decoder->hasty)
        return;
    uint32_t *next = spare_state(l);
    float score =
        edge->score + decoder->extend(decoder->task, lh_lattice_state(l, source), edge, next);
    float total = l->nodes.items[source].best + score;
    if (!isfinite(total) || total < at->best - decoder->margin)
        return;
    if (total > at->best) {
        at->best = total;
        at->gain = score - edge->score;
    }
    add_step(l, source, node_for_spare(l, at), index, score);
}

lh_lattice *lh_decode(lh_pool *pool, const lh_decoder *decoder, lh_edges edges, uint32_t length) {
    lh_lattice *l = LH_NEW(pool, lh_lattice);
    *l = (lh_lattice){.pool = pool, .edges = edges, .state_words = decoder->state_size / 4};
    LH_RESERVE(pool, l->nodes, edges.count + 2);
    LH_RESERVE(pool, l->steps, edges.count * 2);
    LH_RESERVE(pool, l->states, (edges.count + 2) * l->state_words);
    position *positions = lh_alloc_raw(pool, (size_t)length + 1, sizeof *positions);
    for (size_t i = 0; i <= length; i++)
        positions[i] = (position){LH_NONE, i ? -INFINITY : 0, 0};
    if (decoder->state_size)
        memcpy(spare_state(l), decoder->start, decoder->state_size);
    spare_state(l);
    uint32_t start = node_for_spare(l, &positions[0]);
    l->nodes.items[start].best = 0;

    uint32_t *beam = LH_ARRAY(pool, uint32_t, decoder->beam + 1);
    for (size_t first = 0, end = 0; first < edges.count; first = end) {
        uint32_t from = edges.items[first].from;
        while (end < edges.count && edges.items[end].from == from)
            end++;
        size_t count = select_beam(l, decoder, positions[from], beam);
        for (size_t b = 0; b < count; b++)
            for (size_t e = first; e < end; e++)
                try_edge(l, decoder, beam[b], (uint32_t)e, positions);
    }
    uint32_t last = add_node(l, LH_NONE, 0);
    for (uint32_t n = positions[length].last_node; n != LH_NONE; n = l->nodes.items[n].neighbour) {
        float score = decoder->finish ? decoder->finish(decoder->task, lh_lattice_state(l, n)) : 0;
        if (isfinite(score))
            add_step(l, n, last, LH_NONE, score);
    }
    return l;
}
