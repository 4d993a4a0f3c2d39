#include "model/trie.h"

/* The entries that share a node's prefix, which is `depth` bytes long. */
typedef struct {
    uint32_t begin, end, depth;
} span;

static uint8_t stored_cost(float cost) {
    return (uint8_t)LH_MIN(LH_MAX(cost / LH_TRIE_COST_UNIT + 0.5F, 0), 255);
}

static int by_key_then_cost(const void *left, const void *right) {
    const lh_trie_entry *a = left, *b = right;
    int order = lh_str_compare(a->key, b->key);
    if (order)
        return order;
    return a->cost != b->cost ? LH_COMPARE(a->cost, b->cost) : LH_COMPARE(a->value, b->value);
}

void lh_trie_save(lh_part_writer *writer, const char *group, lh_trie_entries entries) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    LH_SORT(entries, by_key_then_cost);
    LH_VEC(span) spans = {0};
    LH_VEC(lh_trie_node) nodes = {0};
    LH_VEC(lh_trie_label) labels = {0};
    LH_VEC(uint8_t) costs = {0};
    lh_ids values = {0};
    LH_PUSH(pool, spans, (span){0, (uint32_t)entries.count, 0});
    LH_EACH (node, spans) {
        span s = spans.items[node];
        LH_PUSH(pool, nodes, (lh_trie_node){(uint32_t)spans.count, (uint32_t)values.count});
        lh_trie_label label = {node ? (uint8_t)entries.items[s.begin].key.data[s.depth - 1] : 0,
                               255};
        for (uint32_t i = s.begin; i < s.end; i++) {
            const lh_trie_entry *e = &entries.items[i];
            label.least_cost = LH_MIN(label.least_cost, stored_cost(e->cost));
            if (e->key.length == s.depth) {
                LH_PUSH(pool, values, e->value);
                LH_PUSH(pool, costs, stored_cost(e->cost));
            } else if (i > s.begin && e[-1].key.length > s.depth &&
                       e[-1].key.data[s.depth] == e->key.data[s.depth]) {
                LH_LAST(spans).end++;
            } else {
                LH_PUSH(pool, spans, (span){i, i + 1, s.depth + 1});
            }
        }
        LH_PUSH(pool, labels, label);
    }
    LH_PUSH(pool, nodes, (lh_trie_node){(uint32_t)spans.count, (uint32_t)values.count});
    LH_PART_ADD(writer, group, "nodes", nodes);
    LH_PART_ADD(writer, group, "labels", labels);
    LH_PART_ADD(writer, group, "values", values);
    LH_PART_ADD(writer, group, "costs", costs);
    lh_pool_free(pool);
}

lh_trie lh_trie_load(const lh_part *part, const char *group, size_t value_limit) {
    lh_trie trie = {0};
    trie.labels = lh_part_get(part, group, "labels", sizeof *trie.labels, &trie.node_count);
    trie.values = lh_part_get(part, group, "values", sizeof *trie.values, &trie.value_count);
    trie.nodes = lh_part_get_exactly(part, group, "nodes", sizeof *trie.nodes, trie.node_count + 1);
    trie.costs = lh_part_get_exactly(part, group, "costs", 1, trie.value_count);
    const lh_trie_node *n = trie.nodes, *last = n + trie.node_count;
    unsigned faults = !trie.node_count || last->first_child != trie.node_count ||
                      last->first_value != trie.value_count;
    for (uint32_t i = 0; i < trie.node_count; i++)
        faults |= (unsigned)(n[i].first_child <= i) | (n[i].first_child > n[i + 1].first_child) |
                  (n[i].first_value > n[i + 1].first_value);
    for (size_t i = 0; i < trie.value_count; i++)
        faults |= trie.values[i] >= value_limit;
    lh_part_verify(part, !faults, group);
    return trie;
}
