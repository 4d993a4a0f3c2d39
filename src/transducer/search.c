/* Best-first search of a trie. A state is a node and its row of the alignment table. Costs here are
 * whole numbers of LH_TRIE_COST_UNIT. */
#include "transducer/rows.h"

enum { MOST_STATES = 4096, BUCKETS = LH_FULL_BUDGET + 1 };

typedef struct {
    uint32_t node;
    uint16_t next_in_bucket;
    uint8_t begin;
    uint8_t end; /* GOING_ON unless the state is a match */
} state;

enum { GOING_ON = 255 };

typedef struct {
    const lh_typed *typed;
    const lh_search *search;
    unsigned bound;
    /* From each position: the cost of ending there, the caller's guess at all that remains, and the
     * cost of a symbol that is yet to be typed. */
    lh_lanes ends[LH_WIDEST_ROW], ahead[LH_WIDEST_ROW], untyped[LH_WIDEST_ROW];
    /* The queue is a list of states for each cost. State 0 ends a list. */
    uint16_t buckets[BUCKETS];
    uint64_t filled[BUCKETS / 64];
    size_t state_count;
    state states[MOST_STATES];
    lh_lanes rows[MOST_STATES];
} searcher;

LH_INLINE bool has_room(const searcher *s, size_t width, size_t states) {
    return (s->state_count + states) * width <= MOST_STATES;
}

/* The row of the next state to be queued. */
LH_INLINE lh_lanes *spare_row(searcher *s, size_t width) {
    return s->rows + s->state_count * width;
}

LH_INLINE void enqueue(searcher *s, state next, unsigned total) {
    if (total >= s->bound)
        return;
    next.next_in_bucket = s->buckets[total];
    s->buckets[total] = (uint16_t)s->state_count;
    s->filled[total / 64] |= (uint64_t)1 << total % 64;
    s->states[s->state_count++] = next;
}

/* 0 when nothing under the bound is left. */
LH_INLINE size_t dequeue(searcher *s, unsigned *total, unsigned bound) {
    unsigned word = 0;
    while (word < LH_COUNT(s->filled) && !s->filled[word])
        word++;
    if (word == LH_COUNT(s->filled))
        return 0;
    *total = word * 64 + (unsigned)__builtin_ctzll(s->filled[word]);
    if (*total >= LH_MIN(bound, s->bound))
        return 0;
    size_t first = s->buckets[*total];
    s->buckets[*total] = s->states[first].next_in_bucket;
    s->filled[word] ^= (uint64_t)!s->buckets[*total] << *total % 64;
    return first;
}

LH_INLINE unsigned least_total(size_t width, const lh_lanes *row, const lh_lanes *ahead,
                               lh_trie_label label) {
    lh_lanes left = lh_lanes_less(row[0], ahead[0]);
    for (size_t k = 1; k < width; k++)
        left = lh_lanes_max(left, lh_lanes_less(row[k], ahead[k]));
    return LH_FULL_BUDGET - lh_lanes_greatest(left) + label.least_cost;
}

/* Queues a node with the spare row. */
LH_INLINE void try_node(searcher *s, size_t width, uint32_t node, uint8_t begin) {
    enqueue(s, (state){node, 0, begin, GOING_ON},
            least_total(width, spare_row(s, width), s->ahead, s->search->trie->labels[node]));
}

LH_INLINE void try_ending(searcher *s, size_t width, state from, const lh_lanes *row,
                          unsigned own) {
    for (size_t k = 0; k < width; k++) {
        lh_lanes left = lh_lanes_less(row[k], s->ends[k]);
        uint8_t least = (uint8_t)LH_MIN(LH_FULL_BUDGET + own - s->bound, LH_FULL_BUDGET);
        for (unsigned lanes = lh_lanes_nonzero(lh_lanes_less(left, lh_lanes_of(least)));
             lanes && has_room(s, width, 1); lanes &= lanes - 1) {
            size_t lane = (size_t)__builtin_ctz(lanes);
            from.end = (uint8_t)(k * LH_LANES + lane);
            spare_row(s, width)->at[0] = row[k].at[lane];
            enqueue(s, from, LH_FULL_BUDGET - left.at[lane] + own);
        }
    }
}

/* Merges are rare, so they are tried only from the positions that lead. */
LH_INLINE void try_merges(searcher *s, size_t width, state from, const lh_lanes *row,
                          unsigned total) {
    const lh_trie *trie = s->search->trie;
    const unsigned slack = 8;
    unsigned spent = total - trie->labels[from.node].least_cost + slack;
    lh_lanes least = lh_lanes_of((uint8_t)(LH_FULL_BUDGET - LH_MIN(spent, LH_FULL_BUDGET)));
    uint64_t positions = 0;
    for (size_t k = 0; k < width; k++)
        positions |=
            (uint64_t)lh_lanes_nonzero(lh_lanes_less(lh_lanes_less(row[k], s->ahead[k]), least))
            << k * LH_LANES;
    for (positions &= s->typed->merging; positions; positions &= positions - 1) {
        size_t j = (size_t)__builtin_ctzll(positions);
        LH_EACH (m, s->typed->at[j].merges) {
            const lh_merge_unit *merge = &s->typed->at[j].merges.items[m];
            uint32_t node = lh_trie_step(trie, from.node, (char)merge->first);
            if (node != LH_NONE)
                node = lh_trie_step(trie, node, (char)merge->second);
            unsigned left = lh_row_bytes(row)[j], cost = lh_rough_cost(merge->cost);
            if (node == LH_NONE || left <= cost || !has_room(s, width, 1))
                continue;
            memset(spare_row(s, width), 0, width * sizeof *row);
            lh_row_bytes(spare_row(s, width))[j + 1] = (uint8_t)(left - cost);
            try_node(s, width, node, from.begin);
        }
    }
}

LH_INLINE void try_children(searcher *s, size_t width, state from, const lh_lanes *row) {
    const lh_trie *trie = s->search->trie;
    uint32_t first = trie->nodes[from.node].first_child;
    size_t count = LH_MIN(trie->nodes[from.node + 1].first_child - first, LH_SYMBOLS);
    if (!has_room(s, width, count))
        return;

    /* Copies, which writing a row cannot change, stay in registers. */
    const lh_trie_label *labels = trie->labels + first;
    const lh_symbol_table symbols = lh_symbols_of(s->typed);
    const uint8_t previous = trie->labels[from.node].label;
    const unsigned bound = s->bound;
    lh_lanes ahead[LH_WIDEST_ROW], untyped[LH_WIDEST_ROW], *next = spare_row(s, width);
    lh_spread_row spread;
    lh_row_spread(width, row, &spread);
    for (size_t k = 0; k < width; k++) {
        ahead[k] = s->ahead[k];
        untyped[k] = lh_lanes_less(row[k], s->untyped[k]);
    }
    /* Which children are worth queueing is unpredictable, so no branch picks them. */
    struct {
        uint16_t child, total;
    } picked[LH_SYMBOLS];
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        lh_trie_label label = labels[i];
        lh_lanes own[LH_WIDEST_ROW];
        lh_row_advance(width, &spread, lh_symbol_rows(symbols, width, label.label, previous), own);
        for (size_t k = 0; k < width; k++)
            next[kept * width + k] = own[k] = lh_lanes_max(own[k], untyped[k]);
        unsigned total = least_total(width, own, ahead, label);
        picked[kept].child = (uint16_t)i;
        picked[kept].total = (uint16_t)total;
        kept += total < bound;
    }
    for (size_t i = 0; i < kept; i++)
        enqueue(s, (state){first + picked[i].child, 0, from.begin, GOING_ON}, picked[i].total);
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

static unsigned start_cost(const lh_search *search, size_t begin) {
    return search->starts ? lh_rough_cost(search->starts[begin]) : 0;
}

static void start(searcher *s, const lh_typed *typed, const lh_search *search) {
    size_t length = typed->letters.length, width = typed->width;
    memset(s, 0, offsetof(searcher, states));
    memset(s->ends, LH_FULL_BUDGET, sizeof s->ends);
    memset(s->ahead, LH_FULL_BUDGET, sizeof s->ahead);
    memset(s->untyped, LH_FULL_BUDGET, sizeof s->untyped);
    if (search->open_ended)
        lh_row_bytes(s->untyped)[length] = 0;
    s->typed = typed;
    s->search = search;
    s->bound = lh_rough_cost(search->limit);
    s->state_count = 1;
    float ahead = LH_IMPOSSIBLE;
    for (size_t j = length + 1; j--;) {
        float end = search->ends ? search->ends[j] : j == length ? 0 : LH_IMPOSSIBLE;
        ahead = LH_MIN(end, ahead + search->pace);
        lh_row_bytes(s->ends)[j] = lh_rough_cost(end);
        lh_row_bytes(s->ahead)[j] = lh_rough_cost(ahead);
    }
    for (size_t j = 0; j <= (search->starts ? length : 0); j++) {
        memset(spare_row(s, width), 0, width * sizeof *s->rows);
        lh_row_bytes(spare_row(s, width))[j] = (uint8_t)(LH_FULL_BUDGET - start_cost(search, j));
        try_node(s, width, 0, (uint8_t)j);
    }
}

enum { MOST_TURNS = 6, TURN_SPREAD = 16 };

typedef struct {
    uint16_t index, total;
} turn;

/* The next few states, which are fetched together, so that they wait for memory only once. */
LH_INLINE size_t next_turns(searcher *s, turn *turns) {
    const lh_trie *trie = s->search->trie;
    size_t count = 0;
    unsigned total;
    for (size_t index;
         count < MOST_TURNS &&
         (index = dequeue(s, &total, count ? turns[0].total + TURN_SPREAD : BUCKETS));)
        turns[count++] = (turn){(uint16_t)index, (uint16_t)total};
    for (size_t i = 0; i < count; i++) {
        lh_trie_node node = trie->nodes[s->states[turns[i].index].node];
        __builtin_prefetch(trie->labels + node.first_child);
        __builtin_prefetch(trie->nodes + node.first_child);
        __builtin_prefetch(trie->costs + node.first_value);
    }
    return count;
}

LH_INLINE void expand(searcher *s, size_t width, turn now) {
    const lh_trie *trie = s->search->trie;
    state at = s->states[now.index];
    lh_lanes *row = s->rows + now.index * width;
    lh_row_add_strays(s->typed, width, row);
    try_children(s, width, at, row);
    const lh_trie_node *node = &trie->nodes[at.node];
    if (node->first_value < node[1].first_value)
        try_ending(s, width, at, row, trie->costs[node->first_value]);
    if (s->typed->merging)
        try_merges(s, width, at, row, now.total);
}

LH_INLINE lh_matches run(lh_pool *pool, searcher *s, size_t width) {
    const lh_search *search = s->search;
    lh_matches found = {0};
    turn turns[MOST_TURNS];
    for (size_t effort = 0, count; (count = next_turns(s, turns));) {
        for (size_t i = 0; i < count && turns[i].total < s->bound; i++) {
            state at = s->states[turns[i].index];
            if (at.end != GOING_ON) {
                int typing = LH_FULL_BUDGET - s->rows[turns[i].index * width].at[0] -
                             (int)start_cost(search, at.begin);
                add_match(pool, &found,
                          (lh_match){at.node, at.begin, at.end, (float)typing * LH_TRIE_COST_UNIT});
                if (found.count == search->most)
                    return found;
                s->bound = LH_MIN(s->bound, turns[i].total + lh_rough_cost(search->margin));
            } else if (effort < search->effort) {
                /* When the effort is spent, what has finished already is still collected. */
                effort += found.count ? 3 : 1;
                expand(s, width, turns[i]);
            }
        }
    }
    return found;
}

lh_matches lh_transducer_search(lh_pool *pool, const lh_typed *typed, const lh_search *search) {
    if (typed->letters.length > LH_LONGEST_STRING)
        return (lh_matches){0};
    searcher s;
    start(&s, typed, search);
    return typed->width == 1 ? run(pool, &s, 1) : run(pool, &s, LH_WIDEST_ROW);
}
