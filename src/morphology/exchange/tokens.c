#include "morphology/exchange/tokens.h"

#include "morphology/exchange/imported.h"
#include "text/arabic.h"
#include "text/unicode.h"

#include <utf8proc.h>

enum { HAMZA = 0x621, GHAIN = 0x63a, TATWEEL = 0x640, FATHATAN = 0x64b, SUKUN = 0x652 };
enum { ARABIC_ZERO = 0x660, DAGGER_ALIF = 0x670 };

static bool is_diacritic(int32_t c) {
    return (c >= FATHATAN && c <= SUKUN) || c == DAGGER_ALIF;
}

/* Persian ya and kaf, and presentation forms, are foreign to CAMeL Tools. */
static inline bool is_arabic(int32_t c) {
    return (c >= HAMZA && c <= GHAIN) || (c >= TATWEEL && c <= SUKUN) ||
           (c && lh_arabic_character(lh_buckwalter(c)) == c);
}

static bool is_punctuation_or_symbol(int32_t c) {
    utf8proc_category_t category = utf8proc_category(c);
    return category >= UTF8PROC_CATEGORY_PC && category <= UTF8PROC_CATEGORY_SO;
}

typedef struct {
    size_t arabic, digits, marks, others;
} census;

static census census_of(lh_str token) {
    census found = {0};
    for (size_t offset = 0; offset < token.length;) {
        int32_t c = lh_utf8_next(token, &offset);
        if (is_arabic(c))
            found.arabic++;
        else if ((c >= '0' && c <= '9') || (c >= ARABIC_ZERO && c <= ARABIC_ZERO + 9))
            found.digits++;
        else if (is_punctuation_or_symbol(c))
            found.marks++;
        else
            found.others++;
    }
    return found;
}

static lh_analyses analysis_from_row(lh_pool *pool, const lh_imported *imported, lh_token_row row,
                                     lh_str token) {
    const uint32_t *cells = imported->token_cells.items + row * imported->columns.count;
    lh_pairs *only = LH_NEW(pool, lh_pairs);
    only->items = lh_alloc_raw(pool, imported->columns.count, sizeof *only->items);
    LH_EACH (c, imported->columns) {
        lh_str value = lh_cell_text(imported->values, cells[c]);
        if (cells[c] & LH_CELL_OPEN)
            value = value.length ? lh_concat(pool, token, value) : token;
        if (cells[c])
            only->items[only->count++] = (lh_pair){imported->names[c], value};
    }
    return (lh_analyses){only, 1};
}

/* No stem matches a token with punctuation in it, but backoff takes it whole. */
static lh_analyses guesses_for(const lh_lexicon *lexicon, lh_pool *pool, lh_str token,
                               lahga_backoff backoff) {
    lh_buffer letters = {.pool = pool};
    for (size_t offset = 0; offset < token.length;) {
        int32_t c = lh_utf8_next(token, &offset);
        if (c != TATWEEL && !is_diacritic(c))
            lh_put_char(&letters, is_arabic(c) ? lh_buckwalter(c) : '?');
    }
    lh_readings readings = {0};
    lh_analyze(&(lh_analyzer){&lexicon, 1, 1}, pool, lh_buffer_text(&letters), backoff, &readings);
    return lh_analyses_of(pool, readings, token);
}

bool lh_analyze_as_camel(const lh_lexicon *lexicon, lh_pool *pool, lh_token token,
                         lahga_backoff backoff, lh_analyses *analyses) {
    if (!lexicon->imported || !lexicon->imported->token_cells.count)
        return false;
    census found = census_of(token.text);
    bool arabic = !found.digits && !found.marks && !found.others;
    if (arabic && token.kind == LH_TOKEN_ARABIC)
        return false;
    if (arabic || (!found.digits && found.marks && (found.arabic || found.others))) {
        *analyses = guesses_for(lexicon, pool, token.text, backoff);
        return true;
    }
    lh_token_row row = found.digits ? LH_DIGIT_ROW : found.marks ? LH_PUNC_ROW : LH_FOREIGN_ROW;
    *analyses = analysis_from_row(pool, lexicon->imported, row, token.text);
    return true;
}

/* 0 at the end. */
static inline int32_t next_letter(lh_str word, size_t *offset, bool skip_tatweel) {
    while (*offset < word.length) {
        int32_t c = lh_utf8_next(word, offset);
        if (!is_diacritic(c) && !(skip_tatweel && c == TATWEEL))
            return c;
    }
    return 0;
}

bool lh_same_letters(lh_str typed, lh_str vowelled) {
    for (size_t t = 0, v = 0;;) {
        int32_t letter = next_letter(typed, &t, true);
        if (letter != next_letter(vowelled, &v, false))
            return false;
        if (!letter)
            return true;
    }
}

void lh_put_guessed_stem(lh_buffer *script, lh_str letters, lh_str typed) {
    size_t offset = 0;
    for (size_t i = 0; i < letters.length; i++) {
        int32_t c = lh_arabic_character(letters.data[i]);
        while (letters.data[i] == '?' && offset < typed.length && (!c || is_arabic(c)))
            c = lh_utf8_next(typed, &offset);
        lh_put_utf8(script, c ? c : '?');
    }
}
