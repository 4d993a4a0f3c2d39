/* Best-first search of a trie. A state is a node and a position in the typed word. */
#include "transducer/contexts.h"

enum { SEEN_SLOTS = 1024, MOST_STATES = 8192, BUCKETS = 256, BUCKETS_PER_NAT = 4 };

/* Nearly any symbol can be a slip for any letter. Trying those units only when a state's turn comes
 * again, LH_SLIP_COST later, spares the queue most of them. */
typedef enum { USUAL, SLIPS, FINISHED } stage;

typedef struct {
    uint32_t node;
    float cost; /* of starting, and of typing so far */
    uint16_t next_in_bucket;
    uint8_t begin, position, stage;
} state;

typedef struct {
    const lh_typed *typed;
    const lh_search *search;
    lh_trie trie;
    size_t length;
    float bound;
    /* From each position: the cost of ending there, and the caller's guess at all that remains. */
    float ends[LH_LONGEST_STRING + 2], ahead[LH_LONGEST_STRING + 2];
    /* The queue is a list of states for each quarter of a nat. State 0 ends a list. */
    uint16_t buckets[BUCKETS];
    uint64_t filled[BUCKETS / 64];
    size_t state_count;
    uint32_t seen[SEEN_SLOTS];
    state states[MOST_STATES];
} searcher;

static inline void enqueue(searcher *s, state next, float total) {
    if (!(total < s->bound) || s->state_count == MOST_STATES)
        return;
    size_t bucket = total > 0 ? (size_t)(total * BUCKETS_PER_NAT) : 0;
    next.next_in_bucket = s->buckets[bucket];
    s->buckets[bucket] = (uint16_t)s->state_count;
    s->filled[bucket / 64] |= (uint64_t)1 << bucket % 64;
    s->states[s->state_count++] = next;
}

/* False when nothing under the bound is left. */
static inline bool dequeue(searcher *s, state *next, float *total) {
    size_t word = 0;
    while (word < LH_COUNT(s->filled) && !s->filled[word])
        word++;
    if (word == LH_COUNT(s->filled))
        return false;
    size_t bucket = word * 64 + (size_t)__builtin_ctzll(s->filled[word]);
    *next = s->states[s->buckets[bucket]];
    s->buckets[bucket] = next->next_in_bucket;
    s->filled[word] ^= (uint64_t)!next->next_in_bucket << bucket % 64;
    *total = (float)bucket / BUCKETS_PER_NAT;
    return *total < s->bound;
}

static inline float least_cost(const searcher *s, uint32_t node) {
    return (float)s->trie.labels[node].least_cost * LH_TRIE_COST_UNIT;
}

static inline void try_continuing(searcher *s, state at) {
    enqueue(s, at, at.cost + least_cost(s, at.node) + s->ahead[at.position]);
}

static void try_finishing(searcher *s, state at) {
    uint32_t first = s->trie.nodes[at.node].first_value;
    if (first == s->trie.nodes[at.node + 1].first_value)
        return;
    at.stage = FINISHED;
    float own = (float)s->trie.costs[first] * LH_TRIE_COST_UNIT;
    enqueue(s, at, at.cost + own + s->ends[at.position]);
    /* One stray letter may follow the last symbol. */
    if (at.position + 1U == s->length) {
        at.cost += s->typed->at[at.position++].stray;
        enqueue(s, at, at.cost + own + s->ends[at.position]);
    }
}

static inline void try_unit(searcher *s, state from, uint32_t child, size_t length) {
    const float *costs = s->typed->at[from.position].costs[length];
    char symbol = (char)s->trie.labels[child].label;
    unsigned place = from.node == 0 && from.begin == 0 ? LH_INITIAL : 0;
    state next = {child,
                  from.cost + lh_unit_cost(costs, place, symbol),
                  0,
                  from.begin,
                  (uint8_t)(from.position + length),
                  USUAL};
    try_continuing(s, next);
    if (next.position + 1U < s->length && s->ends[next.position] >= LH_IMPOSSIBLE)
        return;
    if (next.position == s->length || !s->search->ends)
        next.cost = from.cost + lh_unit_cost(costs, place | LH_FINAL, symbol);
    if (next.cost + least_cost(s, child) < s->bound)
        try_finishing(s, next);
}

static void try_children(searcher *s, state from) {
    const struct lh_typed_position *at = &s->typed->at[from.position];
    /* A slip leaves a symbol out, or types another letter for it. */
    unsigned slips = at->costs[1] ? 3 : 1;
    uint32_t end = s->trie.nodes[from.node + 1].first_child;
    __builtin_prefetch(&s->trie.nodes[s->trie.nodes[from.node].first_child]);
    for (uint32_t child = s->trie.nodes[from.node].first_child; child < end; child++) {
        unsigned lengths = at->usual[s->trie.labels[child].label % LH_SYMBOLS];
        if (from.stage == SLIPS)
            lengths = ~lengths & slips;
        for (; lengths; lengths &= lengths - 1)
            try_unit(s, from, child, (size_t)__builtin_ctz(lengths));
    }
}

static void try_merges(searcher *s, state from) {
    const struct lh_typed_position *at = &s->typed->at[from.position];
    state next = from;
    next.position++;
    LH_EACH (m, at->merges) {
        const lh_merge_unit *merge = &at->merges.items[m];
        next.node = lh_trie_step(&s->trie, from.node, (char)merge->first);
        if (next.node != LH_NONE)
            next.node = lh_trie_step(&s->trie, next.node, (char)merge->second);
        if (next.node == LH_NONE)
            continue;
        next.cost = from.cost + merge->cost;
        try_continuing(s, next);
        try_finishing(s, next);
    }
}

static void expand(searcher *s, state from, float total) {
    try_children(s, from);
    if (from.stage == SLIPS)
        return;
    state next = from;
    next.stage = SLIPS;
    enqueue(s, next, total + LH_SLIP_COST);
    next.stage = USUAL;
    if (from.position < s->length) {
        try_merges(s, from);
        next.cost += s->typed->at[next.position++].stray;
        try_continuing(s, next);
        return;
    }
    const lh_trie_node *node = &s->trie.nodes[from.node];
    for (next.node = node->first_child; s->search->open_ended && next.node < node[1].first_child;
         next.node++) {
        try_continuing(s, next);
        try_finishing(s, next);
    }
}

/* The first visit is about the cheapest. A forgotten visit only repeats some work. */
static bool first_visit(searcher *s, state at) {
    uint32_t key = ((at.node * 64 + at.position) * 41 + at.begin + 1) * 2654435761U;
    uint32_t *slot = &s->seen[key >> 22];
    bool first = *slot != key;
    *slot = key;
    return first;
}

static void add_match(lh_pool *pool, lh_matches *found, lh_match match) {
    LH_EACH (i, *found) {
        lh_match *known = &found->items[i];
        if (known->node == match.node && known->begin == match.begin && known->end == match.end) {
            known->cost = LH_MIN(known->cost, match.cost);
            return;
        }
    }
    LH_PUSH(pool, *found, match);
}

static void start(searcher *s, const lh_typed *typed, const lh_search *search) {
    memset(s, 0, offsetof(searcher, states));
    s->typed = typed;
    s->search = search;
    s->trie = *search->trie;
    s->length = typed->letters.length;
    s->bound = LH_MIN(search->limit, (float)(BUCKETS - 1) / BUCKETS_PER_NAT);
    s->state_count = 1;
    s->ahead[s->length + 1] = LH_IMPOSSIBLE;
    for (size_t j = s->length + 1; j--;) {
        s->ends[j] = search->ends ? search->ends[j] : j == s->length ? 0 : LH_IMPOSSIBLE;
        s->ahead[j] = LH_MIN(s->ends[j], s->ahead[j + 1] + search->pace);
    }
    for (size_t j = 0; j <= (search->starts ? s->length : 0); j++) {
        state first = {0, search->starts ? search->starts[j] : 0, 0, (uint8_t)j, (uint8_t)j, USUAL};
        try_continuing(s, first);
        try_finishing(s, first);
    }
}

lh_matches lh_transducer_search(lh_pool *pool, const lh_typed *typed, const lh_search *search) {
    lh_matches found = {0};
    if (typed->letters.length > LH_LONGEST_STRING)
        return found;
    searcher s;
    start(&s, typed, search);
    state at;
    float total;
    for (size_t effort = 0; found.count < search->most && dequeue(&s, &at, &total);) {
        if (at.stage == FINISHED) {
            float typing = at.cost - (search->starts ? search->starts[at.begin] : 0);
            add_match(pool, &found, (lh_match){at.node, at.begin, at.position, typing});
            s.bound = LH_MIN(s.bound, total + search->margin);
        } else if (effort < search->effort &&
                   s.trie.nodes[at.node].first_child < s.trie.nodes[at.node + 1].first_child &&
                   (at.stage == SLIPS || first_visit(&s, at))) {
            /* When the effort is spent, what has finished already is still collected. */
            effort += found.count ? 3 : 1;
            expand(&s, at, total);
        }
    }
    return found;
}
