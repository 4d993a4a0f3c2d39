/* EM over all alignments learns the units; the best alignments then give the finer model. */
#include "transducer/contexts.h"

#include <math.h>

/* The early rounds find the units in a sample of the pairs. */
enum { SAMPLE_ROUNDS = 6, FULL_ROUNDS = 2, SAMPLE_PAIRS = 12000, CELLS = LH_LONGEST_STRING + 2 };

/* A unit seen less than this is noise. */
static const double least_count = 0.4, least_long_count = 2.5;
/* Long units explain any pair, so they start unlikely, and merges always pay a toll. */
static const double first_guess[LH_LONGEST_CHUNK + 1] = {0.05, 0.03, 3e-4, 1e-6};
static const double merge_toll = 0.75, least_merge = 0.04;
/* Any letter may be a slip for any other. */
static const double slip_probability = 4e-5, stray_probability = 1e-4;

typedef enum { SINGLE, STRAY, MERGE } unit_kind;

typedef struct {
    unit_kind kind;
    uint8_t first, second, place;
    uint32_t chunk;
    double count, probability;
} unit;

/* One use of a unit in one pair's table of cells. */
typedef struct {
    uint16_t from, to;
    uint32_t unit;
} arc;

typedef struct {
    lh_pool *pool;
    lh_names chunks;
    lh_keys index;
    LH_VEC(unit) units;
    LH_VEC(arc) arcs;
    /* How often each kind of unit had its chance. */
    double symbols[LH_PLACES][LH_SYMBOLS], bigrams[LH_SYMBOLS][LH_SYMBOLS], letters;
    bool adding; /* only the first round meets new long units and merges */
} trainer;

static bool usable(const lh_string_pair *pair) {
    bool plain = pair->meant.length && pair->meant.length <= LH_LONGEST_STRING &&
                 pair->typed.length <= LH_LONGEST_STRING;
    for (size_t i = 0; i < pair->meant.length; i++)
        plain &= pair->meant.data[i] && (uint8_t)pair->meant.data[i] < LH_SYMBOLS;
    return plain;
}

static uint64_t unit_key(unit u) {
    return (uint64_t)u.chunk << 32 | u.kind << 24 | u.place << 16 | u.first << 8 | u.second;
}

static void add_arc(trainer *t, size_t from, size_t to, unit u) {
    bool slip = !t->adding && u.kind != MERGE && t->chunks.items[u.chunk].length <= 1;
    uint32_t id = t->adding || slip ? lh_keys_add(&t->index, unit_key(u))
                                    : lh_keys_find(&t->index, unit_key(u));
    u.probability = slip ? slip_probability : u.probability;
    if (id == t->units.count)
        LH_PUSH(t->pool, t->units, u);
    if (id != LH_NONE && t->units.items[id].probability > 0)
        LH_PUSH(t->pool, t->arcs, (arc){(uint16_t)from, (uint16_t)to, id});
}

static uint8_t stray_place(lh_str typed, size_t j) {
    return j && typed.data[j] == typed.data[j - 1] ? LH_FINAL : 0;
}

/* Lists the arcs in an order where each cell is complete before it is left, and sums forward. */
static double sum_forward(trainer *t, const lh_string_pair *pair, double *forward) {
    lh_str meant = pair->meant, typed = pair->typed;
    size_t width = typed.length + 1, cells = (meant.length + 1) * width;
    uint32_t chunks[CELLS][LH_LONGEST_CHUNK + 1];
    for (size_t j = 0; j <= typed.length; j++)
        for (size_t n = 0; n <= LH_LONGEST_CHUNK && j + n <= typed.length; n++)
            chunks[j][n] = lh_names_add(&t->chunks, lh_slice(typed, j, j + n));
    memset(forward, 0, cells * sizeof *forward);
    forward[0] = 1;
    t->arcs.count = 0;
    double row_best = 0;
    for (size_t cell = 0; cell < cells; cell++) {
        size_t i = cell / width, j = cell % width, first = t->arcs.count;
        /* Alignments far from the diagonal are never the right ones. */
        double drift = (double)j - (double)(i * typed.length) / (double)meant.length;
        for (size_t k = 0; j == 0 && k < width; k++)
            row_best = fmax(k ? row_best : 0, forward[cell + k]);
        if (forward[cell] <= (t->adding || i == meant.length ? 0 : row_best * 1e-5) ||
            fabs(drift) > 3.5)
            continue;
        if (j < typed.length)
            add_arc(t, cell, cell + 1,
                    (unit){STRAY, 0, 0, stray_place(typed, j), chunks[j][1], 0, 1e-4});
        for (size_t n = 0; i < meant.length && n <= LH_LONGEST_CHUNK && j + n <= typed.length; n++)
            add_arc(t, cell, cell + width + n,
                    (unit){SINGLE, (uint8_t)meant.data[i], 0, (uint8_t)lh_place(meant, i),
                           chunks[j][n], 0, first_guess[n]});
        if (i + 1 < meant.length && j < typed.length && meant.data[i] != meant.data[i + 1])
            add_arc(t, cell, cell + 2 * width + 1,
                    (unit){MERGE, (uint8_t)meant.data[i], (uint8_t)meant.data[i + 1], 0,
                           chunks[j][1], 0, 1e-4});
        for (size_t a = first; a < t->arcs.count; a++)
            forward[t->arcs.items[a].to] +=
                forward[cell] * t->units.items[t->arcs.items[a].unit].probability;
    }
    return forward[cells - 1];
}

static void count_pair(trainer *t, const lh_string_pair *pair, double weight) {
    double forward[CELLS * CELLS], backward[CELLS * CELLS];
    double total = sum_forward(t, pair, forward);
    if (total <= 0)
        return;
    size_t cells = (pair->meant.length + 1) * (pair->typed.length + 1);
    memset(backward, 0, cells * sizeof *backward);
    backward[cells - 1] = weight / total;
    for (size_t a = t->arcs.count; a--;) {
        arc step = t->arcs.items[a];
        unit *u = &t->units.items[step.unit];
        backward[step.from] += u->probability * backward[step.to];
        u->count += forward[step.from] * u->probability * backward[step.to];
    }
    const uint8_t *meant = (const uint8_t *)pair->meant.data;
    for (size_t i = 0; i < pair->meant.length; i++) {
        t->symbols[lh_place(pair->meant, i)][meant[i]] += weight;
        if (i)
            t->bigrams[meant[i - 1]][meant[i]] += weight;
    }
    t->letters += weight * (double)pair->typed.length;
}

/* Divides each group's weight among its rivals. */
static double *pair_weights(trainer *t, lh_string_pairs pairs) {
    double *weights = LH_ARRAY(t->pool, double, pairs.count), forward[CELLS * CELLS];
    for (size_t first = 0, end; first < pairs.count; first = end) {
        uint32_t group = pairs.items[first].group;
        for (end = first + 1; group && end < pairs.count && pairs.items[end].group == group;)
            end++;
        double total = 0;
        for (size_t i = first; i < end; i++) {
            if (usable(&pairs.items[i]))
                weights[i] =
                    t->adding || end == first + 1 ? 1 : sum_forward(t, &pairs.items[i], forward);
            total += weights[i];
        }
        for (size_t i = first; i < end; i++)
            weights[i] = total > 0 ? pairs.items[i].weight * weights[i] / total : 0;
    }
    return weights;
}

/* The share of a chunk among a symbol's uses in all places. */
static double pooled_probability(const trainer *t, unit u) {
    double count = 0, chances = 0;
    u.kind = SINGLE;
    for (u.place = 0; u.place < LH_PLACES; u.place++) {
        uint32_t id = lh_keys_find(&t->index, unit_key(u));
        count += id == LH_NONE ? 0 : t->units.items[id].count;
        chances += t->symbols[u.place][u.first];
    }
    bool is_long = t->chunks.items[u.chunk].length > 1;
    return count <= (t->adding ? 0
                     : is_long ? least_long_count
                               : least_count)
               ? 0
               : count / chances;
}

static double unit_probability(const trainer *t, const unit *u) {
    const double pooling = 8;
    if (u->kind == STRAY)
        return u->count / t->letters * (u->place ? 30 : 1) + stray_probability;
    if (u->kind == MERGE)
        return u->count < least_long_count && !t->adding
                   ? 0
                   : merge_toll * u->count / (t->bigrams[u->first][u->second] + 1);
    double pooled = pooled_probability(t, *u);
    double own =
        pooled > 0 ? (u->count + pooling * pooled) / (t->symbols[u->place][u->first] + pooling) : 0;
    size_t length = t->chunks.items[u->chunk].length;
    return own + (length == 1 ? slip_probability : length ? 0 : 20 * slip_probability);
}

static void run_round(trainer *t, lh_string_pairs pairs) {
    const double *weights = pair_weights(t, pairs);
    LH_EACH (i, t->units)
        t->units.items[i].count = 0;
    memset(t->symbols, 0, sizeof t->symbols);
    memset(t->bigrams, 0, sizeof t->bigrams);
    t->letters = 1;
    LH_EACH (i, pairs)
        if (weights[i] > 1e-3)
            count_pair(t, &pairs.items[i], weights[i]);
    LH_EACH (i, t->units)
        t->units.items[i].probability = unit_probability(t, &t->units.items[i]);
    t->adding = false;
}

static int by_typed_letter(const void *a, const void *b) {
    return memcmp(a, b, offsetof(lh_merge_unit, cost));
}

static void put_costs(const trainer *t, lh_floats *costs, uint32_t chunk) {
    for (unsigned cell = 0; cell < LH_PLACES * LH_SYMBOLS; cell++) {
        unit u = {.first = cell % LH_SYMBOLS, .place = cell / LH_SYMBOLS, .chunk = chunk};
        u.kind = u.first ? SINGLE : STRAY;
        uint32_t id = lh_keys_find(&t->index, unit_key(u));
        u.count = id == LH_NONE ? 0 : t->units.items[id].count;
        double probability = unit_probability(t, &u);
        LH_PUSH(t->pool, *costs,
                probability > 0 ? (float)round(-log(fmin(probability, 1)) * 64) / 64
                                : LH_IMPOSSIBLE);
    }
}

static void save_units(const trainer *t, lh_part_writer *writer, const char *group) {
    bool *used = LH_ARRAY(t->pool, bool, t->chunks.count);
    LH_VEC(lh_merge_unit) merges = {0};
    LH_EACH (i, t->units) {
        const unit *u = &t->units.items[i];
        used[u->chunk] |= u->probability > 0 && u->count > 0;
        if (u->kind == MERGE && u->probability > least_merge)
            LH_PUSH(t->pool, merges,
                    (lh_merge_unit){(uint8_t)t->chunks.items[u->chunk].data[0], u->first, u->second,
                                    0, (float)-log(u->probability)});
    }
    LH_SORT(merges, by_typed_letter);
    lh_names kept = {.pool = t->pool};
    lh_floats costs = {0};
    LH_EACH (chunk, t->chunks) {
        if (used[chunk] || t->chunks.items[chunk].length <= 1) {
            lh_names_add(&kept, t->chunks.items[chunk]);
            put_costs(t, &costs, (uint32_t)chunk);
        }
    }
    lh_dict_save(writer, group, &kept);
    LH_PART_ADD(writer, group, "units", costs);
    LH_PART_ADD(writer, group, "merges", merges);
}

void lh_transducer_train(lh_string_pairs pairs, lh_part_writer *writer, const char *group) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    trainer *t = LH_NEW(pool, trainer);
    t->pool = t->chunks.pool = t->index.pool = pool;
    t->adding = true;
    lh_names_add(&t->chunks, LH_STR(""));
    lh_string_pairs sample = {0};
    LH_EACH (i, pairs) {
        uint64_t hash = lh_mix(0, pairs.items[i].group ? pairs.items[i].group : i);
        if (lh_hash_slot(hash, pairs.count) < SAMPLE_PAIRS)
            LH_PUSH(pool, sample, pairs.items[i]);
    }
    for (int round = 0; round < SAMPLE_ROUNDS + FULL_ROUNDS; round++)
        run_round(t, round < SAMPLE_ROUNDS ? sample : pairs);

    lh_part_writer *draft = lh_part_writer_new(pool, "transducer", 1);
    save_units(t, draft, group);
    lh_learner_save(lh_learner_new(pool, 1, 0, 0), draft, group, 0);
    lh_transducer units = lh_transducer_load(lh_part_from_writer(pool, draft), group);
    save_units(t, writer, group);
    lh_contexts_train(&units, pairs, pair_weights(t, pairs), writer, group);
    lh_pool_free(pool);
}
