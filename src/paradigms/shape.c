#include "paradigms/shape.h"

#include "text/unicode.h"

lh_shape lh_shape_of(lh_pool *pool, lh_str outline_letters, lh_str lemma) {
    size_t count = lh_letter_count(lemma);
    lh_shape shape = {LH_ARRAY(pool, int32_t, count), LH_ARRAY(pool, int32_t, count), count};
    for (size_t i = 0, at = 0; i < count; i++) {
        size_t begin = at;
        shape.letters[i] = lh_utf8_next(lemma, &at);
        bool kept = lh_find(outline_letters, lh_slice(lemma, begin, at)) < outline_letters.length;
        shape.outline[i] = kept ? shape.letters[i] : LH_SLOT;
    }
    return shape;
}

static size_t common_start(const int32_t *a, const int32_t *b, size_t most) {
    size_t n = 0;
    while (n < most && a[n] == b[n])
        n++;
    return n;
}

static size_t common_end(const int32_t *a_end, const int32_t *b_end, size_t most) {
    size_t n = 0;
    while (n < most && *--a_end == *--b_end)
        n++;
    return n;
}

void lh_compare_shapes(const lh_shape *a, const lh_shape *b, size_t shared[LH_VIEWS]) {
    size_t most = LH_MIN(LH_MIN(a->count, b->count), LH_MOST_SHARED - 1);
    shared[LH_ENDING] = common_end(a->letters + a->count, b->letters + b->count, most);
    shared[LH_START] = common_start(a->letters, b->letters, most);
    shared[LH_OUTLINE_ENDING] = common_end(a->outline + a->count, b->outline + b->count, most);
    shared[LH_OUTLINE_START] = common_start(a->outline, b->outline, most);
    bool twins = a->count == b->count && shared[LH_OUTLINE_START] == most;
    shared[LH_TWIN_ENDING] = twins ? shared[LH_ENDING] + 1 : 0;
    shared[LH_TWIN_START] = twins ? shared[LH_START] + 1 : 0;
}

int lh_compare_endings(const lh_shape *a, const lh_shape *b) {
    size_t most = LH_MIN(a->count, b->count);
    size_t n = common_end(a->letters + a->count, b->letters + b->count, most);
    return n == most ? LH_COMPARE(a->count, b->count)
                     : LH_COMPARE(a->letters[a->count - n - 1], b->letters[b->count - n - 1]);
}
