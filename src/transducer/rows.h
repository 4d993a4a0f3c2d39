/* A row of the table that aligns a meant string with a typed word, with a byte for each typed
 * position, so that one symbol advances all positions at once. A byte is what is left of
 * LH_FULL_BUDGET, in LH_TRIE_COST_UNIT; 0 is out of reach. `width` is that of the lh_typed. */
#ifndef LH_TRANSDUCER_ROWS_H
#define LH_TRANSDUCER_ROWS_H

#include "transducer/transducer.h"

enum { LH_FULL_BUDGET = 255 };

static inline uint8_t lh_rough_cost(float cost) {
    float units = cost / LH_TRIE_COST_UNIT + 0.5F;
    return units < LH_FULL_BUDGET ? (uint8_t)LH_MAX(units, 0) : LH_FULL_BUDGET;
}

static inline uint8_t *lh_row_bytes(const lh_lanes *row) {
    return (uint8_t *)row;
}

typedef struct {
    const uint8_t *kinds;
    const lh_lanes *rows;
} lh_symbol_table;

LH_INLINE lh_symbol_table lh_symbols_of(const lh_typed *typed) {
    return (lh_symbol_table){typed->transducer->rough.kinds, typed->rows};
}

/* The costs of typing a symbol: a row for each length of chunk, by the position of its end. */
LH_INLINE const lh_lanes *lh_symbol_rows(lh_symbol_table table, size_t width, uint8_t symbol,
                                         uint8_t previous) {
    size_t kind = table.kinds[symbol % LH_SYMBOLS] + (symbol == previous);
    return table.rows + kind * LH_CHUNK_LENGTHS * width;
}

LH_INLINE lh_lanes lh_row_shifted(const lh_lanes *row, size_t k) {
    return lh_lanes_shift(row[k], k ? row[k - 1] : lh_lanes_of(0));
}

/* Lets up to two stray letters follow. */
LH_INLINE void lh_row_add_strays(const lh_typed *typed, size_t width, lh_lanes *row) {
    for (int stray = 0; stray < 2; stray++)
        for (size_t k = width; k--;)
            row[k] = lh_lanes_max(row[k], lh_lanes_less(lh_row_shifted(row, k), typed->strays[k]));
}

/* A row, moved up by each length of chunk. */
typedef struct {
    lh_lanes by[LH_CHUNK_LENGTHS][LH_WIDEST_ROW];
} lh_spread_row;

LH_INLINE void lh_row_spread(size_t width, const lh_lanes *row, lh_spread_row *spread) {
    for (size_t k = 0; k < width; k++) {
        spread->by[0][k] = row[k];
        for (size_t n = 1; n < LH_CHUNK_LENGTHS; n++)
            spread->by[n][k] = lh_row_shifted(spread->by[n - 1], k);
    }
}

/* The row after one more symbol, whose costs are from lh_symbol_rows. */
LH_INLINE void lh_row_advance(size_t width, const lh_spread_row *from, const lh_lanes *costs,
                              lh_lanes *to) {
    for (size_t k = 0; k < width; k++) {
        lh_lanes best = lh_lanes_less(from->by[0][k], costs[k]);
        for (size_t n = 1; n < LH_CHUNK_LENGTHS; n++)
            best = lh_lanes_max(best, lh_lanes_less(from->by[n][k], costs[n * width + k]));
        to[k] = best;
    }
}

/* Works out the tables that lh_typed_prepare reads, so that stored models need not hold them. */
lh_rough_units lh_rough_units_of(lh_pool *pool, const lh_transducer *transducer);

#endif
