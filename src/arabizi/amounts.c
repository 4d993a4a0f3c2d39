#include "arabizi/amounts.h"

#include "arabizi/pieces.h"
#include "text/patterns.h"

static bool is_listed(lh_str word, const char *const *list) {
    for (; *list; list++)
        if (word.length == strlen(*list) && lh_match_folded(word, *list))
            return true;
    return false;
}

static size_t count_digits(lh_str text) {
    size_t count = 0;
    while (lh_among(lh_byte_at(text, count), "0123456789"))
        count++;
    return count;
}

static bool is_ordinal(lh_str digits, lh_str suffix) {
    char last = digits.data[digits.length - 1];
    const char *expected = last == '2' ? "nd" : last == '3' ? "rd" : "th";
    return suffix.length == 2 && lh_match_folded(suffix, expected);
}

static bool is_unit(lh_str text) {
    static const char *const units[] = {"am",  "pm", "hr", "hrs", "min", "mins", "egp", "le",
                                        "usd", "k",  "m",  "g",   "kg",  "mg",   "km",  "cm",
                                        "mm",  "ml", "gb", "mb",  "tb",  "x",    NULL};
    /* The rest of a size such as 3x4. */
    if (lh_match_folded(text, "x") && count_digits(lh_skip(text, 1)) == text.length - 1)
        return true;
    return is_listed(text, units);
}

/* The one unit that is typed in Arabizi, and so is converted. */
static bool is_pound(lh_str text) {
    static const char *const spellings[] = {"gneh", "geneh", "gnih", "genih", "gineh", "gnh", NULL};
    return is_listed(text, spellings);
}

static bool has_small_letter(lh_str text) {
    for (size_t i = 0; i < text.length; i++)
        if (text.data[i] >= 'a' && text.data[i] <= 'z')
            return true;
    return false;
}

/* Capitals mark a unit only where the writer does not put everything in them. */
static bool stands_out(lh_str unit, lh_tokens pieces) {
    if (has_small_letter(unit))
        return false;
    LH_EACH (i, pieces)
        if (pieces.items[i].kind == LH_TOKEN_LATIN && has_small_letter(pieces.items[i].text))
            return true;
    return false;
}

/* What the user lists, and what training saw as a word (3am, 5le), is the decoder's to judge. */
static bool is_amount(lh_pool *pool, const lh_translit_settings *settings, lh_token piece,
                      bool marked) {
    lh_str letters = lh_typed_letters(pool, piece);
    if (settings->user && lh_lookup_find(pool, &settings->user->lookup, letters).count)
        return false;
    lh_seen_list seen = lh_lookup_find(pool, &settings->converter->lookup, letters);
    LH_EACH (i, seen)
        if (lh_has_word(seen.items[i].label.kind))
            return marked;
    return true;
}

lh_tokens lh_keep_amounts(lh_pool *pool, const lh_translit_settings *settings, lh_tokens pieces,
                          bool unfinished) {
    lh_tokens kept = {0};
    LH_RESERVE(pool, kept, pieces.count);
    LH_EACH (i, pieces) {
        lh_token piece = pieces.items[i];
        bool word = piece.kind == LH_TOKEN_LATIN && !(unfinished && i + 1 == pieces.count);
        lh_str digits = lh_slice(piece.text, 0, word ? count_digits(piece.text) : 0);
        lh_str unit = lh_skip(piece.text, digits.length);
        if (!digits.length) {
            if (word && i && pieces.items[i - 1].kind == LH_TOKEN_NUMBER && is_unit(unit) &&
                (piece.attached || stands_out(unit, pieces)))
                piece.kind = LH_TOKEN_NUMBER;
        } else if (is_unit(unit) || is_ordinal(digits, unit)) {
            if (is_amount(pool, settings, piece, stands_out(unit, pieces)))
                piece.kind = LH_TOKEN_NUMBER;
        } else if (is_pound(unit) && is_amount(pool, settings, piece, false)) {
            LH_PUSH(pool, kept, (lh_token){digits, LH_TOKEN_NUMBER, piece.attached});
            piece = (lh_token){unit, LH_TOKEN_LATIN, true};
        }
        LH_PUSH(pool, kept, piece);
    }
    return kept;
}
