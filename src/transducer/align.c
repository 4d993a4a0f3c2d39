/* The cheapest alignment of two strings: found by rough costs, and then priced exactly. */
#include "transducer/contexts.h"
#include "transducer/rows.h"

static uint8_t symbol_before(lh_str meant, size_t i) {
    return i ? (uint8_t)meant.data[i - 1] : 0;
}

/* The merge that types the two symbols before `i` as the letter at `j`, or NULL. */
static const lh_merge_unit *merge_at(const lh_typed *typed, lh_str meant, size_t i, size_t j) {
    for (size_t m = 0; i >= 2 && m < typed->at[j].merges.count; m++) {
        const lh_merge_unit *merge = &typed->at[j].merges.items[m];
        if (merge->first == (uint8_t)meant.data[i - 2] &&
            merge->second == (uint8_t)meant.data[i - 1])
            return merge;
    }
    return NULL;
}

LH_INLINE void fill_rows(const lh_typed *typed, size_t width, lh_str meant, lh_lanes *row) {
    memset(row, 0, width * sizeof *row);
    row->at[0] = LH_FULL_BUDGET;
    lh_row_add_strays(typed, width, row);
    for (size_t i = 0; i < meant.length; i++) {
        lh_spread_row spread;
        lh_row_spread(width, row, &spread);
        row += width;
        lh_row_advance(width, &spread,
                       lh_symbol_rows(lh_symbols_of(typed), width, (uint8_t)meant.data[i],
                                      symbol_before(meant, i)),
                       row);
        for (uint64_t positions = typed->merging; positions; positions &= positions - 1) {
            size_t j = (size_t)__builtin_ctzll(positions);
            const lh_merge_unit *merge = merge_at(typed, meant, i + 1, j);
            int left = merge ? lh_row_bytes(row - 2 * width)[j] - lh_rough_cost(merge->cost) : 0;
            if (left > lh_row_bytes(row)[j + 1])
                lh_row_bytes(row)[j + 1] = (uint8_t)left;
        }
        lh_row_add_strays(typed, width, row);
    }
}

/* The length of the chunk that leads to a cell, or LH_CHUNK_LENGTHS if none does. */
static size_t chunk_into(const lh_typed *typed, lh_str meant, const lh_lanes *rows, size_t i,
                         size_t j) {
    size_t width = typed->width, n = 0;
    const lh_lanes *costs = lh_symbol_rows(lh_symbols_of(typed), width, (uint8_t)meant.data[i - 1],
                                           symbol_before(meant, i - 1));
    const uint8_t *above = lh_row_bytes(rows + (i - 1) * width);
    int left = lh_row_bytes(rows + i * width)[j];
    while (n < LH_CHUNK_LENGTHS &&
           (n > j || above[j - n] - lh_row_bytes(costs + n * width)[j] != left))
        n++;
    return n;
}

lh_alignment lh_align(const lh_typed *typed, lh_str meant) {
    lh_alignment a = {.cost = LH_IMPOSSIBLE};
    size_t i = meant.length, j = typed->letters.length, width = typed->width;
    if (i > LH_LONGEST_STRING || j > LH_LONGEST_STRING)
        return a;
    lh_lanes rows[(LH_LONGEST_STRING + 1) * LH_WIDEST_ROW];
    if (width == 1)
        fill_rows(typed, 1, meant, rows);
    else
        fill_rows(typed, LH_WIDEST_ROW, meant, rows);
    if (!lh_row_bytes(rows + i * width)[j])
        return a;
    a.cost = 0;
    while (i || j) {
        size_t n = i ? chunk_into(typed, meant, rows, i, j) : LH_CHUNK_LENGTHS;
        if (n < LH_CHUNK_LENGTHS) {
            a.end[--i] = (uint8_t)j;
            a.begin[i] = (uint8_t)(j -= n);
            a.cost += lh_unit_cost(typed->at[j].costs[n], lh_place(meant, i), meant.data[i]);
            continue;
        }
        const lh_merge_unit *merge = merge_at(typed, meant, i, --j);
        if (merge && lh_row_bytes(rows + (i - 2) * width)[j] - lh_rough_cost(merge->cost) ==
                         lh_row_bytes(rows + i * width)[j + 1]) {
            i -= 2;
            a.begin[i] = (uint8_t)j;
            a.end[i] = a.begin[i + 1] = a.end[i + 1] = (uint8_t)(j + 1);
            a.cost += merge->cost;
        } else {
            a.cost += typed->at[j].stray;
        }
    }
    return a;
}
