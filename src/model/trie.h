/* A stored trie from byte strings to lists of numbers. Each entry has a cost, and each node knows
 * the least cost below it, which lets a search try likely words first. */
#ifndef LH_TRIE_H
#define LH_TRIE_H

#include "model/part.h"

typedef struct {
    lh_str key;
    uint32_t value;
    float cost; /* in nats, from 0 to 63; stored in quarters */
} lh_trie_entry;

typedef LH_VEC(lh_trie_entry) lh_trie_entries;

/* Nodes are in breadth-first order from the root, 0, so a node's children and values end where
 * those of the next node begin. */
typedef struct {
    uint32_t first_child, first_value;
} lh_trie_node;

typedef struct {
    uint8_t label, least_cost;
} lh_trie_label;

typedef struct {
    const lh_trie_node *nodes;
    const lh_trie_label *labels;
    const uint32_t *values; /* those of one key come cheapest first */
    const uint8_t *costs;
    size_t node_count, value_count;
} lh_trie;

#define LH_TRIE_COST_UNIT 0.25F

/* Sorts the entries in place. */
void lh_trie_save(lh_part_writer *writer, const char *group, lh_trie_entries entries);
/* Every value is checked to be below `value_limit`. */
lh_trie lh_trie_load(const lh_part *part, const char *group, size_t value_limit);

/* LH_NONE when the node has no such child. */
static inline uint32_t lh_trie_step(const lh_trie *trie, uint32_t node, char label) {
    const char *labels = (const char *)trie->labels;
    const char *at = labels + trie->nodes[node].first_child * sizeof *trie->labels;
    const char *end = labels + trie->nodes[node + 1].first_child * sizeof *trie->labels;
    /* memchr beats a loop of unpredictable length, but it may stop at a cost. */
    for (; (at = memchr(at, label, (size_t)(end - at))); at++)
        if ((size_t)(at - labels) % sizeof *trie->labels == 0)
            return (uint32_t)((size_t)(at - labels) / sizeof *trie->labels);
    return LH_NONE;
}

static inline uint32_t lh_trie_find(const lh_trie *trie, lh_str key) {
    uint32_t node = 0;
    for (size_t i = 0; i < key.length && node != LH_NONE; i++)
        node = lh_trie_step(trie, node, key.data[i]);
    return node;
}

typedef LH_VIEW(uint32_t) lh_trie_values;

/* The values of the key that ends at `node`; none for LH_NONE. */
static inline lh_trie_values lh_trie_values_at(const lh_trie *trie, uint32_t node) {
    if (node == LH_NONE)
        return (lh_trie_values){trie->values, 0};
    const lh_trie_node *n = &trie->nodes[node];
    return (lh_trie_values){trie->values + n->first_value, n[1].first_value - n->first_value};
}

#endif
