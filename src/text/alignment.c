#include "text/alignment.h"

#include "text/tokenizer.h"

size_t lh_edit_distance(lh_str a, lh_str b) {
    if (lh_equal(a, b))
        return 0;
    if (LH_MAX(a.length, b.length) > LH_MAX_WORD)
        return LH_MAX(a.length, b.length);
    size_t row[LH_MAX_WORD + 1];
    for (size_t j = 0; j <= b.length; j++)
        row[j] = j;
    for (size_t i = 0; i < a.length; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 0; j < b.length; j++) {
            size_t replaced = diagonal + (a.data[i] != b.data[j]);
            diagonal = row[j + 1];
            row[j + 1] = LH_MIN(replaced, LH_MIN(row[j], diagonal) + 1);
        }
    }
    return row[b.length];
}

/* Cell (i, j) is the distance between the first i items of `a` and the first j of `b`. */
static const uint32_t *distances(lh_pool *pool, lh_strs a, lh_strs b) {
    size_t width = b.count + 1;
    uint32_t *cells = lh_alloc_raw(pool, (a.count + 1) * width, sizeof *cells);
    for (size_t j = 0; j < width; j++)
        cells[j] = (uint32_t)j;
    LH_EACH (i, a) {
        const uint32_t *above = cells + i * width;
        uint32_t *row = cells + (i + 1) * width;
        row[0] = above[0] + 1;
        LH_EACH (j, b) {
            uint32_t paired = above[j] + !lh_equal(a.items[i], b.items[j]);
            row[j + 1] = LH_MIN(paired, LH_MIN(above[j + 1], row[j]) + 1);
        }
    }
    return cells;
}

size_t lh_word_errors(lh_pool *pool, lh_strs gold, lh_strs words) {
    return distances(pool, gold, words)[(gold.count + 1) * (words.count + 1) - 1];
}

static lh_strs letters_of(lh_pool *pool, lh_str text) {
    lh_strs letters = {0};
    for (size_t i = 0; i < text.length; i++)
        LH_PUSH(pool, letters, lh_slice(text, i, i + 1));
    return letters;
}

lh_str *lh_letter_images(lh_pool *pool, lh_str from, lh_str to) {
    const uint32_t *cells = distances(pool, letters_of(pool, from), letters_of(pool, to));
    lh_str *images = LH_ARRAY(pool, lh_str, from.length);
    size_t width = to.length + 1, j = to.length;
    for (size_t i = from.length; i > 0; i--) {
        const uint32_t *row = cells + i * width, *above = row - width;
        size_t end = j;
        while (j && row[j] == row[j - 1] + 1)
            j--;
        if (j && row[j] == above[j - 1] + (from.data[i - 1] != to.data[j - 1]))
            j--;
        images[i - 1] = lh_slice(to, i > 1 ? j : 0, end);
    }
    return images;
}
