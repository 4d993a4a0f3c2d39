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
    imported->values.data = lh_part_get(part, "imported", "values", 1, &imported->values.length);
    lh_part_verify(part, imported->values.length >= LH_VALUE_PADDING, "imported values");
    imported->values.length -= LH_VALUE_PADDING;
    imported->caphi_rules = lh_rules_load(part, "caphi");
    size_t width = imported->columns.count, token_cells = imported->token_cells.count;
    lh_part_verify(part, width && (!token_cells || token_cells == LH_TOKEN_ROWS * width),
                   "imported features");
    imported->names = LH_ARRAY(pool, lh_str, width);
    LH_EACH (i, imported->columns) {
        lh_column column = imported->columns.items[i];
        lh_part_verify(part, column.fallback < width || column.fallback == LH_NONE,
                       "imported features");
        imported->names[i] = lh_cell_text(imported->values, column.name);
    }
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        imported->cells[table] =
            lh_part_get_exactly(part, "imported", lh_table_names[table], sizeof(uint32_t),
                                lexicon->tables[table].entries.count * width);
    for (size_t letter = 0; letter < LH_COUNT(imported->key_letters); letter++)
        imported->key_letters[letter] = (char)letter;
    LH_EACH (i, lexicon->confusions) {
        lh_confusion fold = lexicon->confusions.items[i];
        imported->key_letters[fold.typed & 127] = (char)fold.meant;
    }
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
    LH_RESERVE(m->pool, filled, filled.count + LH_VALUE_PADDING);
    return lh_buffer_text(&filled);
}

static inline lh_str stem_text(const merger *m, size_t column) {
    lh_str text = lh_cell_text(m->imported->values, m->stem[column]);
    return m->stem[column] & LH_CELL_OPEN ? with_guess(m, text) : text;
}

/* Copies a value and what follows it: a copy of one size costs no mispredicted branch. */
static inline char *append(char *end, lh_str value) {
    if (value.length > LH_VALUE_PADDING)
        memcpy(end, value.data, value.length);
    else
        memcpy(end, value.data, LH_VALUE_PADDING);
    return end + value.length;
}

static lh_str joined(const merger *m, size_t column, bool with_plus) {
    lh_str prefix = lh_cell_text(m->imported->values, m->prefix[column]);
    lh_str stem = stem_text(m, column);
    lh_str suffix = lh_cell_text(m->imported->values, m->suffix[column]);
    size_t room = prefix.length + stem.length + suffix.length + strlen("++") + LH_VALUE_PADDING;
    char *begin = lh_alloc_raw(m->pool, room, 1), *end = append(begin, prefix);
    *end = '+';
    end = append(end + (with_plus & (end > begin) & (stem.length > 0)), stem);
    *end = '+';
    end = append(end + (with_plus & (end > begin) & (suffix.length > 0)), suffix);
    return (lh_str){begin, (size_t)(end - begin)};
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
    bool seam = (m->prefix[column] | m->stem[column] | m->suffix[column]) & LH_CELL_SEAM;
    bool ruled = merge == LH_MERGE_VOWELLED && m->reading->lexicon->spelling_rules.count;
    lh_str whole =
        joined(m, column, merge < LH_MERGE_CONCAT || (merge == LH_MERGE_VOWELLED && seam));
    if (!seam && !ruled && merge != LH_MERGE_SOUNDS)
        return whole;
    lh_buffer text = {.pool = m->pool};
    lh_put(&text, whole);
    if (ruled)
        apply_spelling_rules(m, &text);
    if (merge == LH_MERGE_SOUNDS)
        lh_mend_caphi(m->imported->caphi_rules, &text);
    else
        lh_mend_script(&text, merge == LH_MERGE_VOWELLED ? LH_MEND_ALL
                              : merge == LH_MERGE_TOKENS ? LH_MEND_ARTICLE | LH_MEND_FATHA
                                                         : LH_MEND_FATHA);
    return (lh_str){text.items, text.count};
}

static lh_str value_of(const merger *m, size_t column) {
    uint32_t affix = m->prefix[column] ? m->prefix[column] : m->suffix[column];
    lh_merge merge = m->imported->columns.items[column].merge;
    if (m->stem[column] & LH_CELL_FINAL)
        return stem_text(m, column);
    if (merge > LH_MERGE_SOURCE)
        return joined_value(m, column, merge);
    return affix ? lh_cell_text(m->imported->values, affix) : stem_text(m, column);
}

/* The value of a column that takes more than choosing a cell. Its data is NULL if it is absent. */
static lh_str worked_value(const merger *m, size_t index, lh_str vowelled) {
    const lh_column *column = &m->imported->columns.items[index];
    if (column->merge == LH_MERGE_SOURCE && m->typed.length && !m->reading->guessed.length &&
        !lh_same_letters(m->typed, vowelled))
        return LH_STR("spvar");
    if (m->stem[index] == LH_CELL_WORK)
        return (lh_str){NULL, 0};
    lh_str value = value_of(m, index);
    bool open = column->fallback != LH_NONE && lh_equal(value, LH_STR("-"));
    return open ? value_of(m, column->fallback) : value;
}

lh_pairs lh_imported_analysis(lh_pool *pool, const lh_reading *reading, lh_str typed) {
    const merger m = merger_of(pool, reading, typed);
    const uint32_t *prefixes = m.prefix, *stems = m.stem, *suffixes = m.suffix;
    const lh_str values = m.imported->values;
    const lh_str *names = m.imported->names;
    size_t width = m.imported->columns.count;
    lh_pair *pairs = lh_alloc_raw(pool, width, sizeof *pairs), *next = pairs;
    *next++ = (lh_pair){names[0], value_of(&m, 0)};
    for (size_t c = 1; c < width; c++) {
        uint32_t prefix = prefixes[c], stem = stems[c], suffix = suffixes[c];
        if (!stem)
            continue;
        if ((prefix | stem | suffix) & LH_CELL_WORK) {
            *next = (lh_pair){names[c], worked_value(&m, c, pairs->value)};
            next += next->value.data != NULL;
        } else {
            uint32_t affix = prefix ? prefix : suffix;
            *next++ = (lh_pair){names[c], lh_cell_text(values, affix ? affix : stem)};
        }
    }
    return (lh_pairs){pairs, (size_t)(next - pairs), 0};
}

lh_str lh_imported_vowelled(lh_pool *pool, const lh_reading *reading) {
    merger m = merger_of(pool, reading, LH_STR(""));
    return lh_arabic_vowelled(pool, value_of(&m, 0));
}
