/* Merges the cells of a prefix, a stem and a suffix into one analysis. */
#include "morphology/exchange/imported.h"

#include "morphology/exchange/seams.h"
#include "morphology/exchange/tokens.h"
#include "text/arabic.h"
#include "text/unicode.h"

const lh_imported *lh_imported_load(lh_pool *pool, const lh_part *part, const lh_lexicon *lexicon) {
    if (!lh_part_has(part, "imported", "columns"))
        return NULL;
    lh_imported *imported = LH_NEW(pool, lh_imported);
    LH_PART_GET(part, "imported", "columns", imported->columns);
    LH_PART_GET(part, "imported", "tokens", imported->token_cells);
    imported->strings = lh_strings_load(part, "values");
    imported->caphi_rules = lh_rules_load(part, "caphi");
    size_t width = imported->columns.count, token_cells = imported->token_cells.count;
    lh_part_verify(part, width && (!token_cells || token_cells == LH_TOKEN_ROWS * width),
                   "imported features");
    imported->names = LH_ARRAY(pool, lh_str, width);
    LH_EACH (i, imported->columns) {
        lh_column column = imported->columns.items[i];
        lh_part_verify(part, column.fallback < width || column.fallback == LH_NONE,
                       "imported features");
        imported->names[i] = lh_strings_at(&imported->strings, column.name);
    }
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        imported->cells[table] =
            lh_part_get_exactly(part, "imported", lh_table_names[table], sizeof(uint32_t),
                                lexicon->tables[table].entries.count * width);
    return imported;
}

typedef struct {
    lh_pool *pool;
    const lh_reading *reading;
    const lh_imported *imported;
    const uint32_t *prefix, *stem, *suffix;
    lh_str typed;
} merger;

static merger merger_of(lh_pool *pool, const lh_reading *reading, lh_str typed) {
    const lh_imported *imported = reading->lexicon->imported;
    return (merger){pool,
                    reading,
                    imported,
                    lh_imported_row(imported, LH_PREFIXES, reading->prefix),
                    lh_imported_row(imported, LH_STEMS, reading->stem),
                    lh_imported_row(imported, LH_SUFFIXES, reading->suffix),
                    typed};
}

static lh_str with_guess(const merger *m, lh_str text) {
    lh_str letters = lh_fold(m->pool, m->reading->guessed, LH_FOLD_ALL);
    lh_buffer filled = {.pool = m->pool};
    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] == LH_STEM_SCRIPT[0])
            lh_put_guessed_stem(&filled, letters, m->typed);
        else if (text.data[i] == LH_STEM_SOUNDS[0])
            lh_put_guessed_caphi(&filled, letters);
        else
            lh_put_char(&filled, text.data[i]);
    }
    return lh_buffer_text(&filled);
}

static lh_str stem_text(const merger *m, size_t column) {
    lh_str text = lh_cell_text(m->imported, m->stem[column]);
    return m->stem[column] & LH_CELL_OPEN ? with_guess(m, text) : text;
}

/* The result has room to be mended in place. */
static lh_buffer joined(const merger *m, size_t column, bool with_plus) {
    const lh_str parts[] = {lh_cell_text(m->imported, m->prefix[column]), stem_text(m, column),
                            lh_cell_text(m->imported, m->suffix[column])};
    size_t room = parts[0].length + parts[1].length + parts[2].length + LH_COUNT(parts);
    lh_buffer text = {.pool = m->pool};
    LH_RESERVE(m->pool, text, room);
    for (size_t i = 0; i < LH_COUNT(parts); i++) {
        if (with_plus && text.count && parts[i].length)
            text.items[text.count++] = '+';
        lh_put(&text, parts[i]);
    }
    return text;
}

/* The rules see the word's letters, without the "+" between its morphemes. */
static void apply_spelling_rules(const merger *m, lh_buffer *word) {
    lh_buffer letters = {.pool = m->pool};
    lh_str script = lh_buffer_text(word);
    for (size_t offset = 0, begin = 0; offset < script.length; begin = offset) {
        int32_t character = lh_utf8_next(script, &offset);
        char letter = lh_buckwalter(character);
        if (character != '+')
            lh_put(&letters, letter ? (lh_str){&letter, 1} : lh_slice(script, begin, offset));
    }
    lh_rewrite(m->reading->lexicon->spelling_rules, &letters);
    word->count = 0;
    lh_put_arabic(word, lh_buffer_text(&letters));
}

static lh_str joined_value(const merger *m, size_t column, lh_merge merge) {
    lh_buffer text = joined(m, column, merge == LH_MERGE_JOIN || merge == LH_MERGE_SOUNDS);
    bool seam = (m->prefix[column] | m->stem[column] | m->suffix[column]) & LH_CELL_SEAM;
    if (merge == LH_MERGE_VOWELLED && m->reading->lexicon->spelling_rules.count) {
        apply_spelling_rules(m, &text);
        seam = true;
    }
    if (merge == LH_MERGE_SOUNDS)
        lh_mend_caphi(m->imported->caphi_rules, &text);
    else if (seam)
        lh_mend_script(&text, merge == LH_MERGE_VOWELLED ? LH_MEND_ALL
                              : merge == LH_MERGE_TOKENS ? LH_MEND_ARTICLE | LH_MEND_FATHA
                                                         : LH_MEND_FATHA);
    return (lh_str){text.items, text.count};
}

static inline lh_str value_of(const merger *m, size_t column) {
    uint32_t prefix = m->prefix[column], stem = m->stem[column], suffix = m->suffix[column];
    lh_merge merge = m->imported->columns.items[column].merge;
    if (merge == LH_MERGE_OVERRIDE && stem <= LH_CELL_ID)
        return lh_cell_text(m->imported, prefix ? prefix : suffix ? suffix : stem);
    if (stem & LH_CELL_FINAL)
        return stem_text(m, column);
    if (merge > LH_MERGE_SOURCE)
        return joined_value(m, column, merge);
    return prefix || suffix ? lh_cell_text(m->imported, prefix ? prefix : suffix)
                            : stem_text(m, column);
}

lh_pairs lh_imported_analysis(lh_pool *pool, const lh_reading *reading, lh_str typed) {
    merger m = merger_of(pool, reading, typed);
    size_t width = m.imported->columns.count;
    lh_pair *pairs = lh_alloc_raw(pool, width, sizeof *pairs), *next = pairs;
    for (size_t c = 0; c < width; c++) {
        const lh_column *column = &m.imported->columns.items[c];
        lh_str value = m.stem[c] ? value_of(&m, c) : LH_STR("");
        bool present = m.stem[c];
        if (column->fallback != LH_NONE && lh_equal(value, LH_STR("-")))
            value = value_of(&m, column->fallback);
        if (column->merge == LH_MERGE_SOURCE && next > pairs && typed.length &&
            !reading->guessed.length && !lh_same_letters(typed, pairs[0].value)) {
            value = LH_STR("spvar");
            present = true;
        }
        *next = (lh_pair){m.imported->names[c], value};
        next += present;
    }
    return (lh_pairs){pairs, (size_t)(next - pairs), 0};
}

lh_str lh_imported_vowelled(lh_pool *pool, const lh_reading *reading) {
    merger m = merger_of(pool, reading, LH_STR(""));
    return lh_arabic_vowelled(pool, value_of(&m, 0));
}
