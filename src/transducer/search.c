/* Best-first search of a trie. A state is a node and a position in the typed word. */
#include "transducer/contexts.h"

#include "base/heap.h"

enum { SEEN_SLOTS = 4096 };

/* Nearly any symbol can be a slip for any letter. Trying those units only when a state's turn comes
 * again, this much later, spares the queue most of them. */
static const float slip_cost = 5.5F;

typedef enum { USUAL, SLIPS, FINISHED } stage;

typedef struct {
    uint32_t node;
    uint8_t begin, position;
    uint8_t stage;
    float cost; /* the cost of starting, and of typing so far */
} state;

typedef struct {
    lh_pool *pool;
    const lh_typed *typed;
    const lh_search *search;
    float bound;
    /* What remains to be paid from each position, by the caller's guess. */
    float ahead[LH_LONGEST_STRING + 1];
    LH_VEC(state) states;
    lh_heap queue;
    uint32_t seen[SEEN_SLOTS];
} searcher;

static float end_cost(const searcher *s, size_t position) {
    if (s->search->ends)
        return s->search->ends[position];
    return position == s->typed->letters.length ? 0 : LH_IMPOSSIBLE;
}

static inline void enqueue(searcher *s, state next, float total) {
    if (total >= s->bound)
        return;
    LH_PUSH(s->pool, s->states, next);
    lh_heap_push(s->pool, &s->queue, total, (uint32_t)s->states.count - 1);
}

static void try_finishing(searcher *s, state at) {
    const lh_trie *trie = s->search->trie;
    uint32_t first = trie->nodes[at.node].first_value;
    if (first == trie->nodes[at.node + 1].first_value)
        return;
    at.stage = FINISHED;
    float own = (float)trie->costs[first] * LH_TRIE_COST_UNIT;
    enqueue(s, at, at.cost + own + end_cost(s, at.position));
    /* One stray letter may follow the last symbol. */
    if (at.position + 1U == s->typed->letters.length) {
        at.cost += s->typed->at[at.position++].stray;
        enqueue(s, at, at.cost + own + end_cost(s, at.position));
    }
}

static inline float least_cost(const searcher *s, uint32_t node) {
    return (float)s->search->trie->labels[node].least_cost * LH_TRIE_COST_UNIT;
}

static inline void try_continuing(searcher *s, state at) {
    enqueue(s, at, at.cost + least_cost(s, at.node) + s->ahead[at.position]);
}

static inline bool is_due(state from, float cost, float room) {
    return cost < room && (cost >= slip_cost) == (from.stage == SLIPS);
}

static void expand_chunk(searcher *s, state from, size_t length) {
    const lh_trie *trie = s->search->trie;
    const float *costs = s->typed->at[from.position].costs[length];
    unsigned place = from.node == 0 && from.begin == 0 ? LH_INITIAL : 0;
    state next = {0, from.begin, (uint8_t)(from.position + length), USUAL, 0};
    /* A key that ends within a letter of the word's end takes the final units. */
    bool last = next.position == s->typed->letters.length;
    bool may_end = next.position + 1U >= s->typed->letters.length ||
                   end_cost(s, next.position) < LH_IMPOSSIBLE;
    float room = s->bound - from.cost - s->ahead[next.position];
    uint32_t end = trie->nodes[from.node + 1].first_child;
    for (next.node = trie->nodes[from.node].first_child; next.node < end; next.node++) {
        char symbol = (char)trie->labels[next.node].label;
        float inner = lh_unit_cost(costs, place, symbol), left = room - least_cost(s, next.node);
        if (is_due(from, inner, left) &&
            trie->nodes[next.node].first_child < trie->nodes[next.node + 1].first_child) {
            next.cost = from.cost + inner;
            try_continuing(s, next);
        }
        if (!may_end)
            continue;
        float ending =
            last || !s->search->ends ? lh_unit_cost(costs, place | LH_FINAL, symbol) : inner;
        if (is_due(from, ending, left)) {
            next.cost = from.cost + ending;
            try_finishing(s, next);
        }
    }
}

static void expand(searcher *s, state from) {
    const struct lh_typed_position *at = &s->typed->at[from.position];
    for (size_t length = 0; length <= LH_LONGEST_CHUNK; length++)
        if (at->costs[length])
            expand_chunk(s, from, length);
    if (from.stage == SLIPS)
        return;
    state next = from;
    next.stage = SLIPS;
    enqueue(s, next, from.cost + slip_cost + least_cost(s, from.node) + s->ahead[from.position]);
    next.stage = USUAL;
    if (from.position == s->typed->letters.length) {
        const lh_trie_node *node = &s->search->trie->nodes[from.node];
        for (next.node = node->first_child;
             s->search->open_ended && next.node < node[1].first_child; next.node++) {
            try_continuing(s, next);
            try_finishing(s, next);
        }
        return;
    }
    next.position++;
    next.cost += at->stray;
    try_continuing(s, next);
    LH_EACH (m, at->merges) {
        const lh_merge_unit *merge = &at->merges.items[m];
        next.node = lh_trie_step(s->search->trie, from.node, (char)merge->first);
        if (next.node != LH_NONE)
            next.node = lh_trie_step(s->search->trie, next.node, (char)merge->second);
        if (next.node == LH_NONE)
            continue;
        next.cost = from.cost + merge->cost;
        try_continuing(s, next);
        try_finishing(s, next);
    }
}

/* The first visit is the cheapest. A forgotten visit only repeats some work. */
static bool first_visit(searcher *s, state at) {
    uint32_t key = (at.node * 64 + at.position) * 2654435761U + at.begin * 40503U + 1;
    uint32_t *slot = &s->seen[key >> 20];
    bool first = *slot != key;
    *slot = key;
    return first;
}

static bool already_found(lh_matches found, state at) {
    LH_EACH (i, found)
        if (found.items[i].node == at.node && found.items[i].begin == at.begin &&
            found.items[i].end == at.position)
            return true;
    return false;
}

lh_matches lh_transducer_search(lh_pool *pool, const lh_typed *typed, const lh_search *search) {
    lh_matches found = {0};
    size_t length = typed->letters.length;
    if (length > LH_LONGEST_STRING)
        return found;
    searcher s = {.pool = pool, .typed = typed, .search = search, .bound = search->limit};
    for (size_t j = length + 1; j--;)
        s.ahead[j] =
            LH_MIN(end_cost(&s, j), j < length ? s.ahead[j + 1] + search->pace : LH_IMPOSSIBLE);
    for (size_t j = 0; j <= (search->starts ? length : 0); j++) {
        state start = {0, (uint8_t)j, (uint8_t)j, USUAL, search->starts ? search->starts[j] : 0};
        try_continuing(&s, start);
        try_finishing(&s, start);
    }
    for (size_t effort = 0; s.queue.count && found.count < search->most;) {
        lh_heap_item next = lh_heap_pop(&s.queue);
        state at = s.states.items[next.value];
        if (next.cost >= s.bound)
            break;
        if (at.stage != FINISHED) {
            /* When the effort is spent, what has finished already is still collected. */
            if (effort < search->effort && (at.stage == SLIPS || first_visit(&s, at))) {
                effort++;
                expand(&s, at);
            }
        } else if (!already_found(found, at)) {
            float typing = at.cost - (search->starts ? search->starts[at.begin] : 0);
            LH_PUSH(pool, found, (lh_match){at.node, at.begin, at.position, typing});
            s.bound = LH_MIN(s.bound, next.cost + search->margin);
        }
    }
    return found;
}
