#include "correct/examples.h"

#include "correct/items.h"
#include "formats/m2.h"
#include "text/alignment.h"

#include <math.h>

enum { MOST_ITEMS = 2000, LONGEST_COMPARED = 64, BAND = 12 };

static const struct {
    uint8_t typed, right;
} shapes[] = {{1, 1}, {1, 0}, {0, 1}, {2, 1}, {1, 2}, {3, 1}, {1, 3}};

/* Runs words together in `space`; empty unless all of them are words. */
static lh_str run_together(const lh_str *items, size_t count, char space[LONGEST_COMPARED]) {
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        if (!lh_item_is_word(items[i]))
            return LH_STR("");
        size_t part = LH_MIN(items[i].length, LONGEST_COMPARED - length);
        memcpy(space + length, items[i].data, part);
        length += part;
    }
    return (lh_str){space, length};
}

/* In tenths of an insertion. */
static float link_cost(const lh_str *typed, size_t typed_count, const lh_str *right,
                       size_t right_count) {
    if (!typed_count || !right_count)
        return 10;
    bool single = typed_count + right_count == 2;
    if (single && lh_equal(*typed, *right))
        return 0;
    if (single && lh_item_is_mark(*typed) && lh_item_is_mark(*right))
        return 5;
    char spaces[2][LONGEST_COMPARED];
    lh_str a = run_together(typed, typed_count, spaces[0]);
    lh_str b = run_together(right, right_count, spaces[1]);
    if (!a.length || !b.length)
        return INFINITY;
    float distance = (float)lh_edit_distance(a, b);
    return single ? 2 + 16 * distance / (float)LH_MAX(a.length, b.length) : 4 + 5 * distance;
}

void lh_example_link(lh_pool *pool, lh_example *e) {
    lh_pool *work = lh_pool_new(pool);
    size_t rows = e->typed.count + 1, width = e->right.count + 1;
    size_t before = BAND + (rows > width ? rows - width : 0);
    size_t after = BAND + (width > rows ? width - rows : 0);
    float *costs = LH_ARRAY(work, float, rows *width);
    uint8_t *moves = LH_ARRAY(work, uint8_t, rows * width); /* a shape + 1, or 0 if unreached */
    for (size_t i = 0; i < rows; i++) {
        for (size_t j = i > before ? i - before : 0; j < LH_MIN(width, i + after); j++) {
            size_t cell = i * width + j;
            for (size_t s = 0; s < LH_COUNT(shapes); s++) {
                size_t di = shapes[s].typed, dj = shapes[s].right, from = cell - di * width - dj;
                if (di > i || dj > j || (from && !moves[from]) ||
                    (moves[cell] && costs[from] >= costs[cell]))
                    continue;
                float cost = costs[from] + link_cost(di ? &e->typed.items[i - di] : NULL, di,
                                                     dj ? &e->right.items[j - dj] : NULL, dj);
                if (isfinite(cost) && (!moves[cell] || cost < costs[cell])) {
                    costs[cell] = cost;
                    moves[cell] = (uint8_t)(s + 1);
                }
            }
        }
    }
    LH_VEC(lh_link) backward = {0};
    for (uint32_t i = (uint32_t)rows - 1, j = (uint32_t)width - 1; i || j;) {
        size_t s = moves[i * width + j] - 1U;
        LH_PUSH(work, backward, (lh_link){i - shapes[s].typed, i, j - shapes[s].right, j});
        i -= shapes[s].typed;
        j -= shapes[s].right;
    }
    LH_RESERVE(pool, e->links, backward.count);
    while (backward.count)
        LH_PUSH(pool, e->links, backward.items[--backward.count]);
    lh_pool_free(work);
}

lh_strs lh_example_items(lh_pool *pool, const lh_reader *reader, lh_str line) {
    lh_strs items = lh_items_of(pool, line);
    if (items.count > MOST_ITEMS)
        lh_reader_fail(reader, "an example has at most %d tokens; divide it", MOST_ITEMS);
    return items;
}

static void add_example(lh_pool *pool, const lh_reader *reader, lh_str typed, lh_str right,
                        lh_example example, lh_examples *examples) {
    example.typed = lh_example_items(pool, reader, typed);
    example.right = lh_example_items(pool, reader, right);
    example.teaches_marks = true;
    lh_example_link(pool, &example);
    if (example.typed.count)
        LH_PUSH(pool, *examples, example);
}

static uint32_t next_origin(const lh_examples *examples) {
    return examples->count ? LH_LAST(*examples).origin + 1 : 0;
}

void lh_examples_read_m2(lh_pool *pool, lh_reader *reader, bool teaches_words,
                         lh_examples *examples) {
    lh_pool *work = lh_pool_new(pool);
    for (lh_m2_sentence s; lh_m2_read(reader, work, &s); lh_pool_clear(work)) {
        lh_example example = {.origin = next_origin(examples), .teaches_words = teaches_words};
        LH_EACH (i, s.annotators) {
            lh_strs right = lh_m2_apply(work, s.tokens, &s.annotators.items[i]);
            add_example(pool, reader, lh_join_words(work, s.tokens.items, s.tokens.count),
                        lh_join_words(work, right.items, right.count), example, examples);
        }
    }
}

void lh_examples_read_parallel(lh_pool *pool, lh_reader *reader, lh_examples *examples) {
    for (lh_str line, f[2]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 2, 2);
        lh_example example = {.origin = next_origin(examples), .teaches_words = true};
        add_example(pool, reader, f[0], f[1], example, examples);
    }
}

lh_str lh_link_typed(lh_pool *pool, const lh_example *e, lh_link link) {
    size_t count = link.typed_end - link.typed;
    return lh_join_words(pool, count ? e->typed.items + link.typed : NULL, count);
}

lh_str lh_link_right(lh_pool *pool, const lh_example *e, lh_link link) {
    size_t count = link.right_end - link.right;
    return lh_join_words(pool, count ? e->right.items + link.right : NULL, count);
}
