/* Laying out the costs of every unit that could have typed a word, as rows. */
#include "transducer/contexts.h"
#include "transducer/rows.h"

enum { TYPED_PLACES = (LH_INITIAL | LH_FINAL) + 1 };

static const float *chunk_costs(const lh_transducer *t, size_t chunk) {
    return t->costs + chunk * LH_PLACES * LH_SYMBOLS;
}

/* A row does not know where in the meant string it is. So a chunk at an edge of the typed word
 * costs the least of what it would at that edge and inside. */
static uint8_t cost_at(const float *costs, unsigned typed_place, size_t symbol, bool repeated) {
    unsigned edges = repeated ? typed_place & LH_FINAL : typed_place;
    float least = LH_IMPOSSIBLE;
    for (unsigned place = 0; place < TYPED_PLACES; place++)
        if (!(place & ~edges))
            least = LH_MIN(least,
                           lh_unit_cost(costs, place | (repeated ? LH_REPEATED : 0), (char)symbol));
    return lh_rough_cost(least);
}

/* Symbols that training never met share the first kind. No symbol is 0. */
static uint8_t *number_symbols(lh_pool *pool, const lh_transducer *t, lh_rough_units *units) {
    uint8_t *symbols = LH_ARRAY(pool, uint8_t, LH_SYMBOLS);
    bool met[LH_SYMBOLS] = {0};
    for (size_t chunk = 0; chunk < t->chunks.strings.count; chunk++) {
        const float *costs = chunk_costs(t, chunk);
        for (size_t s = 1; s < LH_SYMBOLS; s++)
            met[s] |= costs[s] < costs[LH_SYMBOLS - 1];
    }
    symbols[0] = LH_SYMBOLS - 1;
    units->kind_count = 2;
    for (size_t s = 1; s < LH_SYMBOLS; s++) {
        if (!met[s])
            continue;
        symbols[units->kind_count / 2] = (uint8_t)s;
        units->kinds[s] = (uint8_t)units->kind_count;
        units->kind_count += 2;
    }
    return symbols;
}

static void index_chunk(lh_rough_units *units, lh_str chunk, uint32_t id) {
    const uint8_t *bytes = (const uint8_t *)chunk.data;
    if (chunk.length == 1)
        units->letters[bytes[0]] = id;
    else if (chunk.length)
        units->followers[bytes[0]] |= (uint64_t)1 << bytes[1] % 64;
}

lh_rough_units lh_rough_units_of(lh_pool *pool, const lh_transducer *t) {
    lh_rough_units units = {0};
    const uint8_t *symbols = number_symbols(pool, t, &units);
    size_t lists = t->chunks.strings.count * TYPED_PLACES;
    LH_VEC(lh_rough_unit) all = {0};
    uint32_t *first = LH_ARRAY(pool, uint32_t, lists + 1);
    uint8_t *slips = LH_ARRAY(pool, uint8_t, t->chunks.strings.count);
    memset(units.letters, 0xff, sizeof units.letters);
    for (uint32_t chunk = 0; chunk < t->chunks.strings.count; chunk++) {
        const float *costs = chunk_costs(t, chunk);
        index_chunk(&units, lh_strings_at(&t->chunks.strings, chunk), chunk);
        slips[chunk] = cost_at(costs, 0, symbols[0], false);

        size_t count = 0;
        uint8_t kinds[2 * LH_SYMBOLS];
        for (size_t kind = 0; kind < units.kind_count; kind++)
            if (lh_unit_cost(costs, 0, (char)symbols[kind / 2]) < LH_IMPOSSIBLE)
                kinds[count++] = (uint8_t)kind;
        for (unsigned place = 0; place < TYPED_PLACES; place++) {
            first[chunk * TYPED_PLACES + place] = (uint32_t)all.count;
            for (size_t i = 0; i < count; i++) {
                uint8_t cost = cost_at(costs, place, symbols[kinds[i] / 2], kinds[i] % 2);
                if (cost < slips[chunk])
                    LH_PUSH(pool, all, (lh_rough_unit){kinds[i], cost});
            }
        }
    }
    first[lists] = (uint32_t)all.count;
    uint8_t(*omissions)[TYPED_PLACES] = lh_alloc(pool, units.kind_count, sizeof *omissions);
    for (size_t kind = 0; kind < units.kind_count; kind++)
        for (unsigned place = 0; place < TYPED_PLACES; place++)
            omissions[kind][place] = cost_at(t->costs, place, symbols[kind / 2], kind % 2);
    units.omissions = omissions[0];
    units.units = all.items;
    units.first = first;
    units.slips = slips;
    return units;
}

static uint32_t find_chunk(const lh_transducer *t, lh_str letters, size_t j, size_t n) {
    const uint8_t *bytes = (const uint8_t *)letters.data + j;
    if (!n || j + n > letters.length)
        return n ? LH_NONE : 0;
    if (n == 1)
        return t->rough.letters[bytes[0]];
    return t->rough.followers[bytes[0]] >> bytes[1] % 64 & 1
               ? lh_dict_find(&t->chunks, lh_slice(letters, j, j + n))
               : LH_NONE;
}

static bool is_doubled(lh_str letters, size_t j) {
    return j && j < letters.length && letters.data[j] == letters.data[j - 1];
}

static void find_units(lh_typed *typed, size_t j) {
    const lh_transducer *t = typed->transducer;
    lh_str letters = typed->letters;
    struct lh_typed_position *at = &typed->at[j];
    for (size_t n = 0; n < LH_CHUNK_LENGTHS; n++) {
        at->chunks[n] = find_chunk(t, letters, j, n);
        at->costs[n] = at->chunks[n] == LH_NONE ? NULL : chunk_costs(t, at->chunks[n]);
    }
    /* A letter typed twice is a likelier stray than any other; its cost has the final place. */
    at->stray = at->costs[1] ? lh_unit_cost(at->costs[1], is_doubled(letters, j) ? LH_FINAL : 0, 0)
                             : LH_IMPOSSIBLE;
    const lh_merge_unit *merge = t->merges.items;
    const lh_merge_unit *end = merge + (j < letters.length ? t->merges.count : 0);
    while (merge < end && merge->typed < (uint8_t)letters.data[j])
        merge++;
    at->merges.items = merge;
    while (merge < end && merge->typed == (uint8_t)letters.data[j])
        merge++;
    at->merges.count = (size_t)(merge - at->merges.items);
    typed->merging |= (uint64_t)(at->merges.count > 0) << j;
}

/* What any symbol costs, unless a unit says less. */
LH_INLINE void lay_slips(lh_typed *typed, size_t width) {
    const lh_rough_units *rough = &typed->transducer->rough;
    size_t length = typed->letters.length;
    lh_lanes slips[LH_CHUNK_LENGTHS][LH_WIDEST_ROW];
    memset(slips, LH_FULL_BUDGET, sizeof slips);
    memset(typed->strays, LH_FULL_BUDGET, sizeof typed->strays);
    for (size_t j = 0; j < length; j++) {
        lh_row_bytes(typed->strays)[j + 1] = lh_rough_cost(typed->at[j].stray);
        for (size_t n = 1; n < LH_CHUNK_LENGTHS; n++)
            if (typed->at[j].costs[n])
                lh_row_bytes(slips[n])[j + n] = rough->slips[typed->at[j].chunks[n]];
    }
    lh_lanes *row = typed->rows;
    for (size_t kind = 0; kind < rough->kind_count; kind++) {
        const uint8_t *omission = rough->omissions + kind * TYPED_PLACES;
        for (size_t k = 0; k < width; k++)
            row[k] = lh_lanes_of(omission[0]);
        lh_row_bytes(row)[0] = omission[LH_INITIAL];
        lh_row_bytes(row)[length] = omission[length ? LH_FINAL : LH_INITIAL | LH_FINAL];
        row += width;
        for (size_t n = 1; n < LH_CHUNK_LENGTHS; n++)
            for (size_t k = 0; k < width; k++)
                *row++ = slips[n][k];
    }
}

static void lay_chunk(lh_typed *typed, size_t j, size_t n) {
    const lh_rough_units *rough = &typed->transducer->rough;
    size_t length = typed->letters.length, end = j + n, row_size = typed->width * LH_LANES;
    bool last = end == length || (end + 1 == length && is_doubled(typed->letters, end));
    const uint32_t *first = rough->first + typed->at[j].chunks[n] * TYPED_PLACES +
                            (j ? 0 : LH_INITIAL) + (last ? LH_FINAL : 0);
    uint8_t *column = lh_row_bytes(typed->rows) + n * row_size + end;
    for (uint32_t i = first[0], stop = first[1]; i < stop; i++) {
        lh_rough_unit unit = rough->units[i];
        column[row_size * LH_CHUNK_LENGTHS * unit.kind] = unit.cost;
    }
}

void lh_typed_prepare(lh_typed *typed, const lh_transducer *transducer, lh_str letters) {
    typed->transducer = transducer;
    typed->letters = letters;
    typed->merging = 0;
    typed->width = letters.length < LH_LANES ? 1 : LH_WIDEST_ROW;
    if (letters.length > LH_LONGEST_STRING)
        return;
    for (size_t j = 0; j <= letters.length; j++)
        find_units(typed, j);
    if (typed->width == 1)
        lay_slips(typed, 1);
    else
        lay_slips(typed, LH_WIDEST_ROW);
    for (size_t j = 0; j < letters.length; j++)
        for (size_t n = 1; n < LH_CHUNK_LENGTHS; n++)
            if (typed->at[j].costs[n])
                lay_chunk(typed, j, n);
}
