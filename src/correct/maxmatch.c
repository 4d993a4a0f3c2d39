/* The reference scorer closes the graph under joining, in cubic time, and runs Bellman-Ford on it.
 * The graph has no cycles, so one sweep from each vertex finds the same edits and the same path. */
#include "correct/maxmatch.h"

#include "base/table.h"

enum { INSERT, DELETE, DIAGONAL, MOVES };
/* Memory grows with the cells of the grid, and time with the square of the vertices. */
enum { MOST_CELLS = 1 << 24, MOST_VERTICES = 1 << 17 };

typedef struct {
    uint32_t row, column; /* the source and output tokens that precede it */
    uint32_t next[MOVES];
    bool same; /* the diagonal move changes nothing */
} vertex;

struct lh_edit_graph {
    lh_strs source, output;
    LH_VEC(vertex) vertices; /* by row, then column */
};

typedef struct {
    size_t rows, width;
    uint32_t *source, *output, *costs;
    uint8_t *moves; /* a bit for each move from the cell that is on a cheapest path */
} grid;

static uint32_t diagonal_cost(const grid *g, size_t i, size_t j, uint32_t substitution) {
    return g->source[i] == g->output[j] ? 0 : substitution;
}

static void fill_costs(const grid *g, uint32_t substitution) {
    for (size_t i = 0; i < g->rows; i++) {
        uint32_t *row = g->costs + i * g->width;
        for (size_t j = 0; j < g->width; j++) {
            if (!i || !j) {
                row[j] = (uint32_t)(i + j);
                continue;
            }
            const uint32_t *above = row - g->width;
            uint32_t diagonal = above[j - 1] + diagonal_cost(g, i - 1, j - 1, substitution);
            row[j] = LH_MIN(diagonal, LH_MIN(above[j], row[j - 1]) + 1);
        }
    }
}

static void mark_cheapest_paths(lh_pool *pool, const grid *g, uint32_t substitution) {
    fill_costs(g, substitution);
    size_t cells = g->rows * g->width;
    bool *reached = LH_ARRAY(pool, bool, cells);
    reached[cells - 1] = true;
    for (size_t cell = cells; cell--;) {
        if (!reached[cell])
            continue;
        size_t i = cell / g->width, j = cell % g->width;
        const bool possible[MOVES] = {j > 0, i > 0, i && j};
        const size_t back[MOVES] = {1, g->width, g->width + 1};
        for (unsigned move = 0; move < MOVES; move++) {
            if (!possible[move])
                continue;
            uint32_t cost = move == DIAGONAL ? diagonal_cost(g, i - 1, j - 1, substitution) : 1;
            if (g->costs[cell - back[move]] + cost == g->costs[cell]) {
                reached[cell - back[move]] = true;
                g->moves[cell - back[move]] |= 1U << move;
            }
        }
    }
}

static uint32_t *token_ids(lh_names *names, lh_strs tokens) {
    uint32_t *ids = LH_ARRAY(names->pool, uint32_t, tokens.count);
    LH_EACH (i, tokens)
        ids[i] = lh_names_add(names, tokens.items[i]);
    return ids;
}

lh_edit_graph *lh_edit_graph_new(lh_pool *pool, lh_strs source, lh_strs output) {
    lh_names names = {.pool = pool};
    grid g = {.rows = source.count + 1, .width = output.count + 1};
    size_t cells = g.rows * g.width;
    if (cells > MOST_CELLS)
        return NULL;
    g.source = token_ids(&names, source);
    g.output = token_ids(&names, output);
    g.costs = LH_ARRAY(pool, uint32_t, cells);
    g.moves = LH_ARRAY(pool, uint8_t, cells);
    mark_cheapest_paths(pool, &g, 1);
    mark_cheapest_paths(pool, &g, 2);

    uint32_t *ids = g.costs, count = 0;
    for (size_t cell = 0; cell < cells; cell++)
        ids[cell] = g.moves[cell] || cell + 1 == cells ? count++ : LH_NONE;
    if (count > MOST_VERTICES)
        return NULL;
    lh_edit_graph *graph = LH_NEW(pool, lh_edit_graph);
    *graph = (lh_edit_graph){source, output, {0}};
    const size_t ahead[MOVES] = {1, g.width, g.width + 1};
    for (size_t cell = 0; cell < cells; cell++) {
        if (ids[cell] == LH_NONE)
            continue;
        vertex v = {.row = (uint32_t)(cell / g.width), .column = (uint32_t)(cell % g.width)};
        for (unsigned move = 0; move < MOVES; move++)
            v.next[move] = g.moves[cell] >> move & 1 ? ids[cell + ahead[move]] : LH_NONE;
        v.same = v.next[DIAGONAL] != LH_NONE && g.source[v.row] == g.output[v.column];
        LH_PUSH(pool, graph->vertices, v);
    }
    return graph;
}

/* The best path to a vertex: most matches, then fewest moves outside them, then fewest edits. */
typedef struct {
    uint32_t matches, moves, misses, previous;
    bool reached, changes;
} route;

/* The shortest edit from the vertex being swept. */
typedef struct {
    uint32_t origin, moves, unchanged;
} reach;

typedef struct {
    lh_pool *pool;
    const lh_edit_graph *graph;
    const lh_m2_annotator *gold;
    unsigned most_unchanged;
    lh_ids *gold_at;    /* the annotator's edits by their first token */
    lh_keys insertions; /* the pairs of vertices that match a gold insertion */
    route *routes;
    reach *reaches;
} matcher;

static bool spells(lh_str fix, const lh_str *tokens, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!lh_equal(lh_cut(&fix, ' '), tokens[i]))
            return false;
    return !fix.length;
}

static bool matches(const matcher *m, uint32_t from, uint32_t to, size_t gold) {
    const vertex *a = &m->graph->vertices.items[from], *b = &m->graph->vertices.items[to];
    const lh_m2_edit *edit = &m->gold->edits.items[gold];
    if (edit->begin != a->row || edit->end != b->row)
        return false;
    size_t count = b->column - a->column;
    LH_EACH (i, edit->fixes)
        if (spells(edit->fixes.items[i], count ? m->graph->output.items + a->column : NULL, count))
            return true;
    return false;
}

typedef struct {
    uint32_t from, to;
} arc;

typedef LH_VEC(arc) arcs;

/* A gold insertion may match only once. The reference gives it to the first arc that fits when
 * arcs are tried from the two ends in turn, and after a match goes on from where that arc ends. */
static void assign_insertions(matcher *m, arcs all, lh_ids golds) {
    ptrdiff_t left = 0, right = (ptrdiff_t)all.count - 1, at = 0;
    size_t first = 0, end = golds.count;
    while (left <= right && first < end) {
        arc tried = all.items[at];
        bool from_left = at == left;
        size_t found = LH_NONE;
        for (size_t n = 0; n < end - first && found == LH_NONE; n++) {
            size_t g = from_left ? first + n : end - 1 - n;
            found = matches(m, tried.from, tried.to, golds.items[g]) ? g : LH_NONE;
        }
        left += from_left;
        right -= !from_left;
        if (found == LH_NONE) {
            at = from_left ? right : left;
            continue;
        }
        lh_keys_add(&m->insertions, (uint64_t)tried.from << 32 | tried.to);
        while (from_left && left <= right && all.items[left].from != tried.to)
            left++;
        while (!from_left && left <= right && all.items[right].to != tried.from)
            right--;
        first = from_left ? found + 1 : first;
        end = from_left ? end : found;
        at = from_left ? left : right;
    }
}

static void match_insertions(matcher *m) {
    const vertex *v = m->graph->vertices.items;
    arcs all = {0};
    lh_ids golds = {0};
    for (uint32_t from = 0, row = 0; row <= m->graph->source.count; row++) {
        all.count = golds.count = 0;
        LH_EACH (i, m->gold_at[row])
            if (m->gold->edits.items[m->gold_at[row].items[i]].end == row)
                LH_PUSH(m->pool, golds, m->gold_at[row].items[i]);
        for (; from < m->graph->vertices.count && v[from].row == row; from++)
            for (uint32_t to = from; golds.count && (to = v[to].next[INSERT]) != LH_NONE;)
                LH_PUSH(m->pool, all, (arc){from, to});
        assign_insertions(m, all, golds);
    }
}

static bool is_gold(const matcher *m, uint32_t from, uint32_t to) {
    uint32_t row = m->graph->vertices.items[from].row;
    if (row == m->graph->vertices.items[to].row)
        return lh_keys_find(&m->insertions, (uint64_t)from << 32 | to) != LH_NONE;
    LH_EACH (i, m->gold_at[row])
        if (matches(m, from, to, m->gold_at[row].items[i]))
            return true;
    return false;
}

static bool is_better(route a, route b) {
    if (!b.reached || a.matches != b.matches)
        return !b.reached || a.matches > b.matches;
    return a.moves != b.moves ? a.moves < b.moves : a.misses < b.misses;
}

static void try_edit(matcher *m, uint32_t from, uint32_t to) {
    reach edit = m->reaches[to];
    route r = m->routes[from];
    r.previous = from;
    r.changes = edit.unchanged < edit.moves;
    if (!r.changes && edit.moves > 1)
        return;
    if (is_gold(m, from, to)) {
        r.matches++;
    } else {
        r.moves += edit.moves;
        r.misses += r.changes;
    }
    if (is_better(r, m->routes[to]))
        m->routes[to] = r;
}

/* Tries every edit that starts at a vertex. */
static void sweep(matcher *m, uint32_t from) {
    m->reaches[from] = (reach){from, 0, 0};
    for (uint32_t at = from, last = from; at <= last; at++) {
        reach here = m->reaches[at];
        if (here.origin != from)
            continue;
        if (at != from)
            try_edit(m, from, at);
        const vertex *v = &m->graph->vertices.items[at];
        for (unsigned move = 0; move < MOVES; move++) {
            reach longer = {from, here.moves + 1, here.unchanged + (move == DIAGONAL && v->same)};
            if (v->next[move] == LH_NONE || (at != from && longer.unchanged > m->most_unchanged))
                continue;
            reach *known = &m->reaches[v->next[move]];
            if (known->origin != from || longer.moves < known->moves)
                *known = longer;
            last = LH_MAX(last, v->next[move]);
        }
    }
}

lh_edit_counts lh_maxmatch(lh_pool *pool, const lh_edit_graph *graph,
                           const lh_m2_annotator *annotator, unsigned most_unchanged) {
    matcher m = {pool, graph, annotator, most_unchanged, .insertions.pool = pool};
    m.gold_at = LH_ARRAY(pool, lh_ids, graph->source.count + 1);
    m.routes = LH_ARRAY(pool, route, graph->vertices.count);
    m.reaches = LH_ARRAY(pool, reach, graph->vertices.count);
    LH_EACH (i, annotator->edits)
        LH_PUSH(pool, m.gold_at[annotator->edits.items[i].begin], (uint32_t)i);
    match_insertions(&m);
    LH_EACH (i, graph->vertices)
        m.reaches[i].origin = LH_NONE;
    m.routes[0].reached = true;
    LH_EACH (i, graph->vertices)
        sweep(&m, (uint32_t)i);

    arcs proposed = {0};
    for (uint32_t to = (uint32_t)graph->vertices.count - 1; to; to = m.routes[to].previous)
        if (m.routes[to].changes)
            LH_PUSH(pool, proposed, (arc){m.routes[to].previous, to});
    lh_edit_counts counts = {0, proposed.count, annotator->edits.count};
    /* As in the reference, gold edits are credited in the order of the file. */
    for (size_t i = proposed.count, next = 0; i--;) {
        for (size_t gold = next; gold < counts.gold; gold++) {
            if (matches(&m, proposed.items[i].from, proposed.items[i].to, gold)) {
                counts.correct++;
                next = gold + 1;
            }
        }
    }
    return counts;
}
