#include "transducer/contexts.h"

#include <math.h>

enum { ROW = LH_PLACES * LH_SYMBOLS };

/* How a cell of the alignment table was reached: by a chunk of that length, or one of these. */
enum { BY_STRAY = LH_LONGEST_CHUNK + 1, BY_MERGE };

lh_transducer lh_transducer_load(const lh_part *part, const char *group) {
    lh_transducer t = {.chunks = lh_dict_load(part, group)};
    t.costs =
        lh_part_get_exactly(part, group, "units", sizeof(float), t.chunks.strings.count * ROW);
    /* Worked out here, which takes a moment, so that stored models need not agree on what a slip
     * is. */
    uint8_t *usual = LH_ARRAY(lh_part_pool(part), uint8_t, t.chunks.strings.count * LH_SYMBOLS);
    for (size_t row = 0; row < t.chunks.strings.count * LH_PLACES; row++)
        for (size_t symbol = 0; symbol < LH_SYMBOLS; symbol++)
            usual[row / LH_PLACES * LH_SYMBOLS + symbol] |=
                t.costs[row * LH_SYMBOLS + symbol] < LH_SLIP_COST;
    t.usual = usual;
    LH_PART_GET(part, group, "merges", t.merges);
    t.contexts = lh_linear_load(part, group);
    lh_part_verify(part, lh_dict_find(&t.chunks, LH_STR("")) == 0 && t.contexts.width == 1, group);
    return t;
}

static void mark_usual(uint8_t *restrict lengths, const uint8_t *restrict usual, size_t length) {
    for (size_t symbol = 0; symbol < LH_SYMBOLS; symbol++)
        lengths[symbol] |= usual[symbol] ? (uint8_t)(1U << length) : 0;
}

void lh_typed_prepare(lh_typed *typed, const lh_transducer *transducer, lh_str letters) {
    typed->transducer = transducer;
    typed->letters = letters;
    if (letters.length > LH_LONGEST_STRING)
        return;
    for (size_t j = 0; j <= letters.length; j++) {
        struct lh_typed_position *at = &typed->at[j];
        memset(at->usual, 0, sizeof at->usual);
        for (size_t n = 0; n <= LH_LONGEST_CHUNK; n++) {
            uint32_t chunk = n ? LH_NONE : 0;
            if (n && j + n <= letters.length)
                chunk = lh_dict_find(&transducer->chunks, lh_slice(letters, j, j + n));
            at->chunks[n] = chunk;
            at->costs[n] = chunk == LH_NONE ? NULL : transducer->costs + (size_t)chunk * ROW;
            if (at->costs[n])
                mark_usual(at->usual, transducer->usual + (size_t)chunk * LH_SYMBOLS, n);
        }
        /* A letter typed twice is a likelier stray than any other; its cost has the final place. */
        bool repeated = j && j < letters.length && letters.data[j] == letters.data[j - 1];
        at->stray =
            at->costs[1] ? lh_unit_cost(at->costs[1], repeated ? LH_FINAL : 0, 0) : LH_IMPOSSIBLE;
        const lh_merge_unit *merge = transducer->merges.items;
        const lh_merge_unit *end = merge + (j < letters.length ? transducer->merges.count : 0);
        while (merge < end && merge->typed < (uint8_t)letters.data[j])
            merge++;
        at->merges.items = merge;
        while (merge < end && merge->typed == (uint8_t)letters.data[j])
            merge++;
        at->merges.count = (size_t)(merge - at->merges.items);
    }
}

typedef struct {
    float costs[LH_LONGEST_STRING + 1][LH_LONGEST_STRING + 1];
    uint8_t moves[LH_LONGEST_STRING + 1][LH_LONGEST_STRING + 1];
} alignment_table;

static inline void relax(alignment_table *table, size_t i, size_t j, float cost, size_t move) {
    if (cost < table->costs[i][j]) {
        table->costs[i][j] = cost;
        table->moves[i][j] = (uint8_t)move;
    }
}

static void fill_row(alignment_table *table, const lh_typed *typed, lh_str meant, size_t i) {
    size_t length = typed->letters.length;
    unsigned place = lh_place(i, meant.length);
    /* Far behind the best of its row, a cell is not worth extending. */
    float bound = LH_IMPOSSIBLE;
    for (size_t j = 0; j <= length; j++)
        bound = LH_MIN(bound, table->costs[i][j] + 16);
    for (size_t j = 0; j <= length; j++) {
        const struct lh_typed_position *at = &typed->at[j];
        float cost = table->costs[i][j];
        if (cost >= (i == meant.length ? LH_IMPOSSIBLE : bound))
            continue;
        if (j < length)
            relax(table, i, j + 1, cost + at->stray, BY_STRAY);
        if (i == meant.length)
            continue;
        for (size_t n = 0; n <= LH_LONGEST_CHUNK; n++)
            if (at->costs[n])
                relax(table, i + 1, j + n, cost + lh_unit_cost(at->costs[n], place, meant.data[i]),
                      n);
        for (size_t m = 0; i + 1 < meant.length && m < at->merges.count; m++) {
            const lh_merge_unit *merge = &at->merges.items[m];
            if (merge->first == (uint8_t)meant.data[i] &&
                merge->second == (uint8_t)meant.data[i + 1])
                relax(table, i + 2, j + 1, cost + merge->cost, BY_MERGE);
        }
    }
}

lh_alignment lh_align(const lh_typed *typed, lh_str meant) {
    lh_alignment a = {.cost = LH_IMPOSSIBLE};
    size_t i = meant.length, j = typed->letters.length;
    if (i > LH_LONGEST_STRING || j > LH_LONGEST_STRING)
        return a;
    alignment_table table;
    for (size_t row = 0; row <= i; row++)
        for (size_t column = 0; column <= j; column++)
            table.costs[row][column] = row || column ? LH_IMPOSSIBLE : 0;
    for (size_t row = 0; row <= i; row++)
        fill_row(&table, typed, meant, row);
    a.cost = table.costs[i][j];
    while (a.cost < LH_IMPOSSIBLE && i) {
        size_t move = table.moves[i][j];
        if (move == BY_STRAY) {
            j--;
            continue;
        }
        if (move == BY_MERGE) {
            i--;
            a.begin[i] = a.end[i] = (uint8_t)j;
            move = 1;
        }
        a.end[--i] = (uint8_t)j;
        a.begin[i] = (uint8_t)(j -= move);
    }
    return a;
}

/* Each level keeps a share for the chunks that it saw, and leaves the rest to the level below. */
static float context_probability(const lh_linear *table, lh_contexts contexts, uint32_t chunk,
                                 float probability) {
    for (size_t level = 0; level < LH_CONTEXT_LEVELS; level++) {
        const float *rest = lh_linear_row(table, contexts.levels[level]);
        if (!rest)
            break;
        const float *share = lh_linear_row(table, lh_mix(contexts.levels[level], chunk));
        probability = probability * *rest + (share ? *share : 0);
    }
    return probability;
}

float lh_context_cost(const lh_typed *typed, lh_str meant, const lh_alignment *alignment) {
    if (alignment->cost >= LH_IMPOSSIBLE)
        return LH_IMPOSSIBLE;
    float strays = 0;
    double probability = 1;
    uint32_t previous = 0;
    size_t j = 0;
    for (size_t i = 0; i < meant.length; j = alignment->end[i++]) {
        for (; j < alignment->begin[i]; j++)
            strays += typed->at[j].stray;
        uint32_t chunk = lh_aligned_chunk(typed, alignment, i);
        const float *costs = typed->at[j].costs[alignment->end[i] - j];
        float cost = costs ? lh_unit_cost(costs, lh_place(i, meant.length), meant.data[i]) : 12;
        float plain = expf(-LH_MIN(cost, 12));
        float fine = context_probability(&typed->transducer->contexts,
                                         lh_contexts_at(meant, i, previous), chunk, plain);
        /* Real writers are less predictable than any training set. */
        probability *= 0.85F * fine + 0.15F * plain;
        previous = chunk;
    }
    for (; j < typed->letters.length; j++)
        strays += typed->at[j].stray;
    return strays - (float)log(probability + 1e-300);
}
