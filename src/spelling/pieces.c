#include "spelling/pieces.h"

static lh_str without_spaces(lh_pool *pool, lh_str phrase) {
    lh_buffer joined = {.pool = pool};
    for (lh_str word; lh_next_word(&phrase, &word);)
        lh_put(&joined, word);
    return lh_buffer_text(&joined);
}

static lh_piece piece_of(lh_morphemes morphemes, size_t index) {
    size_t stem = 0;
    while (stem + 1 < morphemes.count && morphemes.items[stem].role != LH_ROLE_STEM)
        stem++;
    bool apart = false;
    for (size_t i = LH_MIN(index, stem) + 1; i <= LH_MAX(index, stem); i++)
        apart |= morphemes.items[i].starts_word;
    if (index < stem)
        return apart ? LH_LEADING_PIECE : LH_PREFIX_PIECE;
    if (morphemes.items[index].role == LH_ROLE_STEM)
        return LH_STEM_PIECE;
    return apart ? LH_TRAILING_PIECE : LH_SUFFIX_PIECE;
}

void lh_cut_like(lh_pool *pool, const lh_pieces *pieces, lh_str spelling, lh_str cut[LH_PIECES]) {
    const lh_str *shares = lh_split_typed(pool, pieces->morphemes, without_spaces(pool, spelling));
    size_t lengths[LH_PIECES] = {0};
    LH_EACH (i, pieces->morphemes)
        lengths[piece_of(pieces->morphemes, i)] += shares[i].length;
    size_t end = 0;
    for (size_t t = 0; t < LH_PIECES; t++) {
        size_t begin = end;
        for (size_t left = lengths[t]; left; end++)
            left -= spelling.data[end] != ' ';
        /* A space beside the stem belongs to the affix that CODA writes apart. */
        if (t == LH_LEADING_PIECE && end < spelling.length && spelling.data[end] == ' ')
            end++;
        cut[t] = lh_slice(spelling, begin, end);
    }
}

/* Writers treat the first and the last letter of a word differently, so a key tells whether the
 * piece has them. A prefix's key also tells whether the word is negated, and a stem's has its
 * part of speech. */
static void make_keys(lh_pool *pool, const lh_reading *reading, lh_pieces *pieces) {
    size_t before = 0, after = 0;
    for (size_t p = 0; p < LH_PIECES; p++)
        after += pieces->coda[p].length;
    for (size_t p = 0; p < LH_PIECES; p++) {
        lh_str kind =
            p <= LH_STEM_PIECE
                ? lh_reading_feature(reading, p == LH_STEM_PIECE ? LH_FEATURE_POS : LH_FEATURE_ENC2)
                : LH_STR("");
        after -= pieces->coda[p].length;
        pieces->keys[p] = lh_format(pool, "%zu%d%d%.*s/%.*s", p, !before, !after,
                                    LH_SHOW(pieces->coda[p]), LH_SHOW(kind));
        before += pieces->coda[p].length;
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
    make_keys(pool, &reading, pieces);
    return true;
}
