#include "spelling/pieces.h"

static lh_str without_spaces(lh_pool *pool, lh_str phrase) {
    lh_buffer joined = {.pool = pool};
    for (lh_str word; lh_next_word(&phrase, &word);)
        lh_put(&joined, word);
    return lh_buffer_text(&joined);
}

static lh_table table_of(lh_morphemes morphemes, size_t index) {
    if (morphemes.items[index].role == LH_ROLE_STEM)
        return LH_STEMS;
    for (size_t i = 0; i < index; i++)
        if (morphemes.items[i].role == LH_ROLE_STEM)
            return LH_SUFFIXES;
    return LH_PREFIXES;
}

void lh_cut_like(lh_pool *pool, const lh_pieces *pieces, lh_str spelling,
                 lh_str cut[LH_TABLE_COUNT]) {
    const lh_str *shares = lh_split_typed(pool, pieces->morphemes, without_spaces(pool, spelling));
    size_t lengths[LH_TABLE_COUNT] = {0};
    LH_EACH (i, pieces->morphemes)
        lengths[table_of(pieces->morphemes, i)] += shares[i].length;
    size_t end = 0;
    for (size_t t = 0; t < LH_TABLE_COUNT; t++) {
        size_t begin = end;
        for (size_t left = lengths[t]; left; end++)
            left -= spelling.data[end] != ' ';
        /* A space beside the stem belongs to the affix that CODA writes apart. */
        if (t == LH_PREFIXES && end < spelling.length && spelling.data[end] == ' ')
            end++;
        cut[t] = lh_slice(spelling, begin, t == LH_SUFFIXES ? spelling.length : end);
    }
}

static void make_keys(lh_pool *pool, lh_pieces *pieces) {
    for (size_t t = 0; t < LH_TABLE_COUNT; t++) {
        lh_buffer key = {.pool = pool};
        lh_put_format(&key, "%zu%.*s", t, LH_SHOW(pieces->coda[t]));
        LH_EACH (i, pieces->morphemes)
            if (table_of(pieces->morphemes, i) == t)
                lh_put_format(&key, "/%.*s", LH_SHOW(pieces->morphemes.items[i].tag));
        /* Writers treat the first and the last letter of a word differently. */
        if (t == LH_STEMS)
            lh_put_format(&key, "/%d%d", !pieces->coda[LH_PREFIXES].length,
                          !pieces->coda[LH_SUFFIXES].length);
        pieces->keys[t] = lh_buffer_text(&key);
    }
}

bool lh_reading_spelled(lh_pool *pool, const lh_speller *speller, lh_str coda,
                        lh_reading *reading) {
    lh_readings readings = {0};
    lh_analyze(&speller->analyzer, pool, without_spaces(pool, coda), LAHGA_BACKOFF_NONE, &readings);
    LH_EACH (i, readings) {
        *reading = readings.items[i];
        if (lh_equal(lh_reading_coda(pool, reading), coda))
            return true;
    }
    return false;
}

bool lh_pieces_of(lh_pool *pool, const lh_speller *speller, lh_str coda, lh_pieces *pieces) {
    lh_reading reading;
    if (!lh_reading_spelled(pool, speller, coda, &reading))
        return false;
    pieces->morphemes = lh_reading_morphemes(pool, &reading);
    lh_cut_like(pool, pieces, coda, pieces->coda);
    make_keys(pool, pieces);
    return true;
}
