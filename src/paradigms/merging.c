/* The class graph. Classes that fill the lemma's cell differently can never merge, so each way of
 * filling it has a graph of its own. */
#include "paradigms/learning.h"

/* A graph has edges between all pairs, so more classes than this are merged in rounds. */
enum { MOST_NODES = 512 };

typedef struct node {
    lh_recipes recipes;
    size_t lemmas, merges;
    struct node *merged_into;
    uint32_t class_id;
} node;

typedef LH_VEC(node *) nodes;

/* Each merge adds a node. A node's row has its edges to earlier nodes. */
typedef struct {
    node *nodes[2 * MOST_NODES];
    uint64_t *edges[2 * MOST_NODES];
    uint64_t best[2 * MOST_NODES];
    size_t partner[2 * MOST_NODES];
    size_t count;
} graph;

static uint64_t then(uint64_t rank, size_t score) {
    return rank << 16 | LH_MIN(score, UINT16_MAX);
}

/* Compatibility, originality, completeness and lexical size as one number; 0 for no edge. */
static uint64_t edge_rank(const node *a, const node *b) {
    lh_agreement agreement = lh_compare_recipes(a->recipes, b->recipes);
    if (agreement.different)
        return 0;
    uint64_t rank = then(0, agreement.same);
    rank = then(rank, UINT16_MAX - LH_MIN(LH_MAX(a->merges, b->merges), UINT16_MAX));
    rank = then(rank, a->recipes.count + b->recipes.count - agreement.same);
    return then(rank, a->lemmas + b->lemmas);
}

static void find_best_edge(graph *g, size_t row) {
    g->best[row] = 0;
    for (size_t j = 0; g->nodes[row] && j < row; j++)
        if (g->edges[row][j] > g->best[row] && g->nodes[j]) {
            g->best[row] = g->edges[row][j];
            g->partner[row] = j;
        }
}

static void add_node(graph *g, lh_pool *pool, node *added) {
    size_t row = g->count++;
    g->nodes[row] = added;
    g->edges[row] = LH_ARRAY(pool, uint64_t, row);
    for (size_t j = 0; j < row; j++)
        if (g->nodes[j])
            g->edges[row][j] = edge_rank(added, g->nodes[j]);
    find_best_edge(g, row);
}

static node *merge(lh_pool *pool, node *a, node *b) {
    node *both = LH_NEW(pool, node);
    *both = (node){
        .lemmas = a->lemmas + b->lemmas, .merges = a->merges + b->merges + 1, .class_id = LH_NONE};
    lh_add_recipes(pool, &both->recipes, a->recipes);
    lh_add_recipes(pool, &both->recipes, b->recipes);
    return a->merged_into = b->merged_into = both;
}

/* Merges along the best edge until none is left, and appends the nodes that remain. */
static void merge_graph(lh_pool *pool, node *const *start, size_t count, nodes *remaining) {
    lh_pool *edge_pool = lh_pool_new(pool);
    graph *g = LH_NEW(edge_pool, graph);
    for (size_t i = 0; i < count; i++)
        add_node(g, edge_pool, start[i]);
    for (;;) {
        size_t a = 0;
        LH_EACH (i, *g)
            if (g->best[i] > g->best[a])
                a = i;
        if (!g->best[a])
            break;
        size_t b = g->partner[a];
        node *both = merge(pool, g->nodes[a], g->nodes[b]);
        g->nodes[a] = g->nodes[b] = NULL;
        LH_EACH (i, *g)
            if (g->best[i] && (!g->nodes[i] || !g->nodes[g->partner[i]]))
                find_best_edge(g, i);
        add_node(g, edge_pool, both);
    }
    LH_EACH (i, *g)
        if (g->nodes[i])
            LH_PUSH(pool, *remaining, g->nodes[i]);
    lh_pool_free(edge_pool);
}

/* Stops after a round that had one graph, or that merged less than a tenth of the nodes. */
static void merge_family(lh_pool *pool, nodes family) {
    while (family.count > 1) {
        nodes remaining = {0};
        for (size_t at = 0; at < family.count; at += MOST_NODES)
            merge_graph(pool, family.items + at, LH_MIN(MOST_NODES, family.count - at), &remaining);
        if (family.count <= MOST_NODES || 10 * remaining.count > 9 * family.count)
            break;
        family = remaining;
    }
}

static uint32_t add_key(lh_names *keys, const lh_class *class, size_t recipes) {
    lh_str bytes = {(const char *)class->recipes.items, recipes * sizeof(lh_recipe)};
    return lh_names_add(keys, lh_concat(keys->pool, class->category, bytes));
}

/* The node of each lexeme, after identical classes are joined and the rest merged. */
static node **merge_all(const lh_classes *c, lh_pool *pool, const lh_class *initial) {
    node **node_of = LH_ARRAY(pool, node *, c->lexemes.count);
    node **distinct = LH_ARRAY(pool, node *, c->lexemes.count);
    nodes *families = LH_ARRAY(pool, nodes, c->lexemes.count);
    lh_names class_keys = {.pool = pool}, family_keys = {.pool = pool};
    LH_EACH (i, c->lexemes) {
        const lh_class *class = &initial[i];
        node **same =
            class->suppletive ? NULL : &distinct[add_key(&class_keys, class, class->recipes.count)];
        if (!same || !*same) {
            node_of[i] = LH_NEW(pool, node);
            *node_of[i] = (node){.recipes = class->recipes, .class_id = LH_NONE};
        }
        if (same && !*same) {
            nodes *family = &families[add_key(&family_keys, class, 1)];
            LH_PUSH(pool, *family, node_of[i]);
            *same = node_of[i];
        } else if (same) {
            node_of[i] = *same;
        }
        node_of[i]->lemmas += !c->lexemes.items[i].seed;
    }
    LH_EACH (i, family_keys)
        merge_family(pool, families[i]);
    return node_of;
}

void lh_merge_classes(lh_classes *c, lh_pool *pool, const lh_class *initial) {
    node **node_of = merge_all(c, pool, initial);
    LH_EACH (i, c->lexemes) {
        node *last = node_of[i];
        while (last->merged_into)
            last = last->merged_into;
        if (last->class_id == LH_NONE) {
            lh_class class = {initial[i].category, initial[i].suppletive, {0}, {0}};
            lh_add_recipes(c->pool, &class.recipes, last->recipes);
            last->class_id = (uint32_t)c->classes.count;
            LH_PUSH(c->pool, c->classes, class);
        }
        c->lexemes.items[i].class_id = last->class_id;
    }
}
