/* Lays the imported features out in columns, and settles all that does not depend on the word. */
#include "morphology/exchange/importer.h"
#include "morphology/exchange/seams.h"

enum { MOST_COLUMNS = 256 };

#define LOGPROBS "pos_logprob lex_logprob pos_lex_logprob"
#define SCHEMES "d1seg d2seg d3seg atbseg d1tok d2tok d3tok atbtok bwtok"

typedef struct {
    lh_importer *importer;
    lh_pool *pool;
    lh_names columns;
    lh_column *layout;
    uint32_t *column_of; /* by the id of a feature's name */
    bool *in_affixes;    /* whether any affix has a value in the column */
    bool patterns_from_forms;
    lh_buffer values;
    lh_ids offsets; /* in `values`, by string; 0 until it is stored */
} sheet;

static bool is_listed(lh_str name, const char *names) {
    for (lh_str rest = lh_str_of(names), word; lh_next_word(&rest, &word);)
        if (lh_equal(word, name))
            return true;
    return false;
}

static bool is_defined(const sheet *s, lh_str name) {
    return lh_names_find(&s->importer->defined, name) != LH_NONE;
}

static uint32_t column_named(const sheet *s, const char *name) {
    return lh_names_find(&s->columns, lh_str_of(name));
}

static uint32_t cell_of(sheet *s, lh_str text) {
    return lh_names_add(&s->importer->strings, text);
}

static lh_str text_of(const sheet *s, uint32_t cell) {
    return cell ? s->importer->strings.items[cell & LH_CELL_ID] : LH_STR("");
}

static lh_merge merge_of(const sheet *s, lh_str name) {
    bool camel = s->importer->camel;
    if (lh_is(name, "source") && camel)
        return LH_MERGE_SOURCE;
    if (!is_defined(s, name))
        return LH_MERGE_OVERRIDE;
    if (lh_is(name, "diac"))
        return camel ? LH_MERGE_VOWELLED : LH_MERGE_CONCAT;
    if (lh_is(name, "caphi"))
        return LH_MERGE_SOUNDS;
    if (lh_is(name, "bwtok") || (lh_is(name, "pattern") && s->patterns_from_forms))
        return LH_MERGE_CONCAT;
    if (is_listed(name, SCHEMES))
        return lh_is(name, "d3tok") ? LH_MERGE_SPLIT_ARTICLE : LH_MERGE_TOKENS;
    return is_listed(name, "bw gloss pattern catib6 ud") ? LH_MERGE_JOIN : LH_MERGE_OVERRIDE;
}

static void choose_columns(sheet *s) {
    lh_importer *importer = s->importer;
    LH_EACH (i, importer->order)
        lh_names_add(&s->columns, importer->order.items[i]);
    LH_EACH (i, importer->defined)
        lh_names_add(&s->columns, importer->defined.items[i]);
    s->column_of = lh_alloc_raw(s->pool, importer->strings.count, sizeof *s->column_of);
    memset(s->column_of, 0xff, importer->strings.count * sizeof *s->column_of);
    LH_EACH (i, importer->pairs) {
        uint32_t name = importer->pairs.items[i].name;
        if (s->column_of[name] == LH_NONE)
            s->column_of[name] = lh_names_add(&s->columns, text_of(s, name));
    }
    lh_str rest = lh_str_of(importer->has_token_rows ? "lex bw pos source stem stemgloss caphi "
                                                       "pattern " LOGPROBS
                                                     : "");
    for (lh_str name; lh_next_word(&rest, &name);)
        lh_names_add(&s->columns, name);
    for (lh_token_row row = 0; row < LH_TOKEN_ROWS; row++)
        LH_EACH (i, importer->token_defaults[row])
            lh_names_add(&s->columns, importer->token_defaults[row].items[i].name);
    if (s->columns.count > MOST_COLUMNS)
        lh_fail(LAHGA_ERROR_LIMIT, "a lexicon may have at most %d features", MOST_COLUMNS);
}

static void lay_out(sheet *s) {
    s->patterns_from_forms = lh_names_find(&s->importer->order, LH_STR("pattern")) != LH_NONE;
    s->layout = LH_ARRAY(s->pool, lh_column, s->columns.count);
    s->in_affixes = LH_ARRAY(s->pool, bool, s->columns.count);
    LH_EACH (c, s->columns) {
        lh_str name = s->columns.items[c], form = lh_concat(s->pool, LH_STR("form_"), name);
        bool falls_back = is_listed(name, "gen num") && is_defined(s, form);
        s->layout[c] = (lh_column){cell_of(s, name), merge_of(s, name),
                                   falls_back ? column_named(s, form.data) : LH_NONE};
    }
}

static uint32_t replaced(sheet *s, uint32_t cell, const char *old, const char *new) {
    lh_str rest = text_of(s, cell);
    if (lh_find(rest, lh_str_of(old)) == rest.length)
        return cell;
    lh_buffer text = {.pool = s->pool};
    for (size_t at; (at = lh_find(rest, lh_str_of(old))) < rest.length;) {
        lh_put(&text, lh_slice(rest, 0, at));
        lh_put_text(&text, new);
        rest = lh_skip(rest, at + strlen(old));
    }
    lh_put(&text, rest);
    return cell_of(s, lh_buffer_text(&text));
}

static void set(const sheet *s, uint32_t *row, const char *name, uint32_t cell) {
    if (column_named(s, name) != LH_NONE)
        row[column_named(s, name)] = cell;
}

static uint32_t get(const sheet *s, const uint32_t *row, const char *name) {
    return column_named(s, name) == LH_NONE ? 0 : row[column_named(s, name)];
}

static void settle_affix(sheet *s, uint32_t *row) {
    if (s->patterns_from_forms)
        set(s, row, "pattern", replaced(s, row[0], "#", ""));
    LH_EACH (c, s->columns) {
        lh_str value = text_of(s, row[c]);
        if (!value.length || (s->layout[c].merge <= LH_MERGE_SOURCE && lh_is(value, "-")))
            row[c] = 0;
        s->in_affixes[c] |= row[c] != 0;
    }
}

static void open_guess(sheet *s, uint32_t *row) {
    static const char *const filled[] = {"diac", "lex", "bw"};
    for (size_t i = 0; i < LH_COUNT(filled); i++)
        set(s, row, filled[i],
            replaced(s, get(s, row, filled[i]), "NOAN", LH_STEM_SCRIPT) | LH_CELL_OPEN);
    set(s, row, "caphi", cell_of(s, LH_STR(LH_STEM_SOUNDS)) | LH_CELL_OPEN);
    set(s, row, "gloss", cell_of(s, text_of(s, get(s, row, "gloss"))) | LH_CELL_FINAL);
}

static void settle_stem(sheet *s, uint32_t *row, bool guess) {
    if (guess)
        open_guess(s, row);
    uint32_t empty = cell_of(s, LH_STR(""));
    LH_EACH (c, s->columns) {
        lh_merge merge = s->layout[c].merge;
        if (!row[c] && merge >= LH_MERGE_JOIN)
            row[c] = merge >= LH_MERGE_CONCAT ? row[0] : empty;
        if (!row[c] && lh_ends(s->columns.items[c], LH_STR("_logprob")) &&
            is_defined(s, s->columns.items[c]))
            row[c] = cell_of(s, LH_STR("-99.0"));
    }
    if (s->patterns_from_forms)
        set(s, row, "pattern", replaced(s, get(s, row, "pattern"), "#", ""));
    set(s, row, "stem", row[0] | LH_CELL_FINAL);
    set(s, row, "stemgloss", get(s, row, "gloss") | LH_CELL_FINAL);
    if (guess) {
        set(s, row, "source", cell_of(s, LH_STR("backoff")) | LH_CELL_FINAL);
        set(s, row, "pattern", cell_of(s, LH_STR("backoff")) | LH_CELL_FINAL);
    }
}

static bool needs_work(const sheet *s, lh_table table, size_t column, uint32_t cell) {
    lh_merge merge = s->layout[column].merge;
    lh_str text = text_of(s, cell);
    if (table != LH_STEMS)
        return cell && merge >= LH_MERGE_JOIN;
    return cell & (LH_CELL_SEAM | LH_CELL_OPEN) ||
           (cell & LH_CELL_FINAL && s->in_affixes[column]) || merge == LH_MERGE_SOURCE ||
           merge == LH_MERGE_VOWELLED || (merge == LH_MERGE_SOUNDS && text.length) ||
           (s->layout[column].fallback != LH_NONE && lh_is(text, "-"));
}

static void set_flags(const sheet *s, lh_table table, uint32_t *row) {
    LH_EACH (c, s->columns) {
        lh_merge merge = s->layout[c].merge;
        lh_mends mends = merge == LH_MERGE_VOWELLED ? LH_MEND_ALL : LH_MEND_ARTICLE | LH_MEND_FATHA;
        if (merge > LH_MERGE_CONCAT &&
            (row[c] & LH_CELL_OPEN || lh_has_seam(text_of(s, row[c]), mends)))
            row[c] |= LH_CELL_SEAM;
        if (needs_work(s, table, c, row[c]))
            row[c] |= LH_CELL_WORK;
    }
}

/* Turns a cell's id into an offset. Values are stored as they are first used, so that those of an
 * entry lie together. */
static uint32_t stored(sheet *s, uint32_t cell) {
    uint32_t id = cell & LH_CELL_ID;
    while (s->offsets.count <= id)
        LH_PUSH(s->pool, s->offsets, 0);
    if (id && !s->offsets.items[id]) {
        lh_str text = text_of(s, id);
        if (text.length > UINT16_MAX || s->values.count > LH_CELL_ID)
            lh_fail(LAHGA_ERROR_LIMIT, "a feature's value may take 64 KB, and all of them 128 MB");
        s->offsets.items[id] = (uint32_t)s->values.count;
        lh_put(&s->values,
               (lh_str){(const char *)&(uint16_t){(uint16_t)text.length}, sizeof(uint16_t)});
        lh_put(&s->values, text);
    }
    return cell - id + s->offsets.items[id];
}

static void write_table(sheet *s, lh_part_writer *writer, lh_table table) {
    const lh_importer *importer = s->importer;
    size_t count = importer->entries[table].count, width = s->columns.count;
    uint32_t *cells = lh_alloc(s->pool, count, width * sizeof *cells);
    for (size_t e = 0; e < count; e++) {
        lh_stored_entry entry = importer->entries[table].items[e];
        uint32_t *row = cells + e * width;
        for (size_t i = entry.first; i < entry.first + entry.count; i++)
            row[s->column_of[importer->pairs.items[i].name]] = importer->pairs.items[i].value;
        if (table == LH_STEMS)
            settle_stem(s, row, entry.guess);
        else
            settle_affix(s, row);
        set_flags(s, table, row);
        for (size_t c = 0; c < width; c++)
            row[c] = stored(s, row[c]);
    }
    lh_part_add(writer, "imported", lh_table_names[table], cells, count * width, sizeof *cells);
}

static uint32_t token_cell(sheet *s, lh_token_row row, size_t column) {
    static const struct {
        const char *features, *values[LH_TOKEN_ROWS];
        bool if_defined, after_token;
    } fixed[] = {{"diac lex stem stemgloss", {"", "", ""}, false, true},
                 {"gloss " SCHEMES, {"", "", ""}, true, true},
                 {"bw", {"/NOUN_NUM", "/PUNC", "/FOREIGN"}, false, true},
                 {"pos source", {"digit", "punc", "foreign"}, false, false},
                 {"root pattern caphi", {"DIGIT", "PUNC", "FOREIGN"}, true, false},
                 {"catib6", {"NOM", "PNX", "FOREIGN"}, true, false},
                 {"ud", {"NUM", "PUNCT", "X"}, true, false},
                 {LOGPROBS, {"-99.0", "-99.0", "-99.0"}, false, false}};
    lh_str name = s->columns.items[column];
    for (size_t i = 0; i < LH_COUNT(fixed); i++)
        if (is_listed(name, fixed[i].features) && (!fixed[i].if_defined || is_defined(s, name)))
            return cell_of(s, lh_str_of(fixed[i].values[row])) |
                   (fixed[i].after_token ? LH_CELL_OPEN : 0);
    lh_pairs defaults = s->importer->token_defaults[row];
    lh_str value = lh_pairs_value(defaults, name);
    if (lh_is(value, "-") && s->layout[column].fallback != LH_NONE)
        value = lh_pairs_value(defaults, s->columns.items[s->layout[column].fallback]);
    return !value.length || lh_is(value, "*") || lh_is(name, "stemcat") ? 0 : cell_of(s, value);
}

void lh_write_cells(lh_importer *importer, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(importer->pool);
    sheet s = {.importer = importer, .pool = pool, .columns.pool = pool, .values.pool = pool};
    lh_put(&s.values, LH_STR("\0\0")); /* the empty value of absent features */
    choose_columns(&s);
    lay_out(&s);
    write_table(&s, writer, LH_PREFIXES);
    write_table(&s, writer, LH_SUFFIXES);
    write_table(&s, writer, LH_STEMS);
    lh_ids token_cells = {0};
    for (lh_token_row row = 0; importer->has_token_rows && row < LH_TOKEN_ROWS; row++)
        LH_EACH (c, s.columns)
            LH_PUSH(pool, token_cells, stored(&s, token_cell(&s, row, c)));
    LH_PART_ADD(writer, "imported", "tokens", token_cells);
    LH_EACH (c, s.columns)
        s.layout[c].name = stored(&s, s.layout[c].name);
    lh_part_add(writer, "imported", "columns", s.layout, s.columns.count, sizeof *s.layout);
    lh_rules caphi = lh_caphi_rules(pool);
    LH_PART_ADD(writer, "rules", "caphi", caphi);
    lh_put(&s.values, (lh_str){(const char[LH_VALUE_PADDING]){0}, LH_VALUE_PADDING});
    LH_PART_ADD(writer, "imported", "values", s.values);
    lh_pool_free(pool);
}
