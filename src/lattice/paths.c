#include "lattice/graph.h"

#include "base/heap.h"

#include <math.h>

lh_path lh_best_path(const lh_lattice *lattice) {
    const lh_lattice_node *nodes = lattice->nodes.items;
    lh_path path = {.score = LH_LAST(lattice->nodes).best};
    for (uint32_t s = LH_LAST(lattice->nodes).best_step; s != LH_NONE;) {
        const lh_lattice_step *step = &lattice->steps.items[s];
        if (step->edge != LH_NONE)
            LH_PUSH(lattice->pool, path.edges, step->edge);
        s = nodes[step->source].best_step;
    }
    for (size_t i = 0, j = path.edges.count; i + 1 < j--; i++) {
        uint32_t edge = path.edges.items[i];
        path.edges.items[i] = path.edges.items[j];
        path.edges.items[j] = edge;
    }
    return path;
}

/* The end of a path, from `node` on. */
typedef struct {
    uint32_t node, edge, rest;
    float score;
} tail;

typedef LH_VEC(tail) tails;

static lh_path whole_path(lh_pool *pool, tails all, uint32_t index) {
    lh_path path = {.score = all.items[index].score};
    for (; all.items[index].edge != LH_NONE; index = all.items[index].rest)
        LH_PUSH(pool, path.edges, all.items[index].edge);
    return path;
}

/* A* from the end: each node's best score from the start is an exact estimate of what remains. */
lh_path_list lh_best_paths(const lh_lattice *lattice, size_t count) {
    lh_pool *pool = lattice->pool;
    lh_path_list paths = {0};
    tails all = {0};
    lh_heap queue = {0};
    size_t *visits = LH_ARRAY(pool, size_t, lattice->nodes.count);
    LH_PUSH(pool, all, (tail){(uint32_t)lattice->nodes.count - 1, LH_NONE, LH_NONE, 0});
    lh_heap_push(pool, &queue, 0, 0);
    while (queue.count && paths.count < count) {
        uint32_t index = lh_heap_pop(&queue).value;
        tail t = all.items[index];
        if (visits[t.node]++ >= count)
            continue;
        if (t.node == 0)
            LH_PUSH(pool, paths, whole_path(pool, all, index));
        for (uint32_t s = lattice->nodes.items[t.node].last_step; s != LH_NONE;) {
            const lh_lattice_step *step = &lattice->steps.items[s];
            float score = t.score + step->score;
            LH_PUSH(pool, all, (tail){step->source, step->edge, index, score});
            lh_heap_push(pool, &queue, -(score + lattice->nodes.items[step->source].best),
                         (uint32_t)all.count - 1);
            s = step->sibling;
        }
    }
    return paths;
}

/* The forward-backward algorithm. Sums are kept relative to each node's best score, so that they
 * stay in range without logarithms. */
static double *step_probabilities(const lh_lattice *lattice, float *log_total) {
    const lh_lattice_node *nodes = lattice->nodes.items;
    const lh_lattice_step *steps = lattice->steps.items;
    size_t last = lattice->nodes.count - 1;
    double *mass = LH_ARRAY(lattice->pool, double, lattice->nodes.count);
    double *through = LH_ARRAY(lattice->pool, double, lattice->nodes.count);
    double *shares = LH_ARRAY(lattice->pool, double, lattice->steps.count);
    mass[0] = through[last] = 1;
    LH_EACH (s, lattice->steps) {
        const lh_lattice_step *step = &steps[s];
        shares[s] = fmin(mass[step->source], 1e280) *
                    expf(nodes[step->source].best + step->score - nodes[step->target].best);
        mass[step->target] += shares[s];
    }
    for (size_t s = lattice->steps.count; s--;) {
        shares[s] *= through[steps[s].target] / mass[steps[s].target];
        through[steps[s].source] += shares[s];
    }
    if (log_total)
        *log_total = nodes[last].best + (float)log(mass[last]);
    return shares;
}

float *lh_edge_probabilities(const lh_lattice *lattice, float *log_total) {
    const double *shares = step_probabilities(lattice, log_total);
    float *probabilities = LH_ARRAY(lattice->pool, float, lattice->edges.count);
    LH_EACH (s, lattice->steps)
        if (lattice->steps.items[s].edge != LH_NONE)
            probabilities[lattice->steps.items[s].edge] += (float)shares[s];
    return probabilities;
}

void lh_visit_steps(const lh_lattice *lattice, lh_step_visitor *visit, void *user) {
    const double *shares = step_probabilities(lattice, NULL);
    LH_EACH (s, lattice->steps) {
        const lh_lattice_step *step = &lattice->steps.items[s];
        if (shares[s] > 1e-5)
            visit(user, lh_lattice_state(lattice, step->source),
                  step->edge == LH_NONE ? NULL : &lattice->edges.items[step->edge],
                  (float)shares[s]);
    }
}
