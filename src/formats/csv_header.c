#include "formats/csv_header.h"

#include "base/folder.h"
#include "text/unicode.h"

#include <strings.h>

enum { MOST_TITLE_LINES = 100, SHOWN_BYTES = 200 };

typedef struct {
    size_t offset, line;
} place;

typedef struct {
    lh_pool *pool, *work;
    lh_csv *csv;
    const lahga_files_options *options;
    lh_str name;
    lh_strs separators; /* those that it may be, the likeliest first */
    place top;          /* past any "sep=" line */
} search;

static _Noreturn void fail_at(const search *s, place at, lh_str cause) {
    lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: %.*s", lh_reader_name(s->csv->reader), at.line,
            LH_SHOW(cause));
}

static lh_str line_at(const search *s, place at) {
    lh_str line;
    return lh_csv_peek_line(s->csv, at.offset, &line) ? line : LH_STR("");
}

static place next_line(const search *s, place at) {
    return (place){at.offset + line_at(s, at).length, at.line + 1};
}

static place skip_blank_lines(const search *s, place at) {
    while (line_at(s, at).length && !lh_trim(line_at(s, at)).length)
        at = next_line(s, at);
    return at;
}

static void use_separator(const search *s, lh_str separator) {
    lahga_table table = s->options->table;
    s->csv->separator = separator;
    s->csv->quoting = table == LAHGA_TABLE_TSV           ? LH_QUOTES_ARE_TEXT
                      : !table && lh_is(separator, "\t") ? LH_QUOTES_UNKNOWN
                                                         : LH_QUOTES_ENCLOSE;
}

/* A record without cells where there is none, or where its quotes make no sense. */
static lh_csv_record record_at(const search *s, place at, lh_str separator) {
    lh_csv_record record = {0};
    use_separator(s, separator);
    if (!lh_csv_peek(s->csv, at.offset, &record) || record.fault)
        record.count = 0;
    return record;
}

static void list_separators(search *s) {
    lh_str declared = lh_trim(line_at(s, s->top));
    if (lh_starts(declared, LH_STR("\"sep=")) && lh_ends(declared, LH_STR("\"")))
        declared = lh_slice(declared, 1, declared.length - 1);
    /* Trimming has taken the tab of "sep=\t", and a spreadsheet may have padded the line. */
    if (declared.length >= 4 && strncasecmp(declared.data, "sep=", 4) == 0) {
        size_t end = 4;
        if (declared.length > end)
            lh_utf8_next(declared, &end);
        lh_str named = end > 4 ? lh_slice(declared, 4, end) : LH_STR("\t");
        LH_PUSH(s->pool, s->separators, lh_str_copy(s->pool, named));
        s->top = next_line(s, s->top);
    }
    if (s->options->separator) {
        s->separators.count = 0;
        LH_PUSH(s->pool, s->separators, lh_str_of(s->options->separator));
    }
    if (s->separators.count)
        return;
    const char *file = lh_reader_name(s->csv->reader);
    bool tabs_first = s->options->table == LAHGA_TABLE_TSV || !lh_has_extension(file, ".csv");
    for (const char *c = tabs_first ? "\t,;|" : ",;\t|"; *c; c++)
        LH_PUSH(s->pool, s->separators, (lh_str){c, 1});
}

static lh_strs names_in(lh_pool *pool, const lh_csv_record *record) {
    lh_strs names = {0};
    for (size_t i = 0; i < record->count; i++)
        LH_PUSH(pool, names, lh_trim(lh_csv_value(pool, record, i)));
    return names;
}

/* The columns that have the name, or failing that the name in other letter case. */
static lh_ids columns_named(const search *s, lh_strs names) {
    lh_ids exact = {0}, loose = {0};
    LH_EACH (i, names) {
        lh_str name = names.items[i];
        if (lh_equal(name, s->name))
            LH_PUSH(s->work, exact, (uint32_t)i);
        else if (name.length == s->name.length &&
                 !strncasecmp(name.data, s->name.data, name.length))
            LH_PUSH(s->work, loose, (uint32_t)i);
    }
    return exact.count ? exact : loose;
}

/* The most cells that a separator gives a record with the name among them, or 0. */
static size_t width_with_name(const search *s, place at, lh_str *separator) {
    size_t widest = 0;
    LH_EACH (i, s->separators) {
        lh_pool_clear(s->work);
        lh_csv_record record = record_at(s, at, s->separators.items[i]);
        if (record.count > widest && columns_named(s, names_in(s->work, &record)).count) {
            widest = record.count;
            *separator = s->separators.items[i];
        }
    }
    return widest;
}

static lh_str shown_line(const search *s, place at) {
    lh_str line = lh_trim(line_at(s, at));
    lh_str head = lh_slice(line, 0, LH_MIN(line.length, SHOWN_BYTES));
    return lh_concat(s->pool, lh_slice(head, 0, lh_utf8_valid(head)),
                     lh_str_of(head.length < line.length ? "..." : ""));
}

static _Noreturn void fail_for_name(const search *s, place header) {
    lh_str line = shown_line(s, header);
    fail_at(s, header,
            lh_format(s->pool,
                      "no column is named \"%.*s\" (try --header-line, --no-header or --separator) "
                      "in what seems to be the header: %.*s",
                      LH_SHOW(s->name), LH_SHOW(line)));
}

static place first_line_with_cells(const search *s) {
    for (place at = s->top; at.line <= MOST_TITLE_LINES; at = next_line(s, at))
        LH_EACH (i, s->separators) {
            lh_csv_record record = record_at(s, at, s->separators.items[i]);
            if (lh_csv_filled(&record, 0) > 1)
                return at;
        }
    return s->top;
}

/* A data row can hold the name too. It shows by a line above it that is as full as itself, with
 * no blank line to set the two apart. */
static void check_lines_above(const search *s, place header, lh_str separator) {
    lh_csv_record record = record_at(s, header, separator);
    size_t filled = LH_MAX(lh_csv_filled(&record, 0), 2);
    place rival = {0};
    for (place at = s->top; at.line < header.line; at = next_line(s, at)) {
        bool comment = lh_starts(line_at(s, at), LH_STR("# "));
        record = record_at(s, at, separator);
        if (record.count && !lh_csv_filled(&record, 0))
            rival = (place){0};
        else if (!rival.line && !comment && lh_csv_filled(&record, 0) >= filled)
            rival = at;
    }
    if (rival.line)
        fail_for_name(s, rival);
}

static place find_by_name(const search *s, lh_str *separator) {
    place at = s->top;
    size_t width;
    for (; !(width = width_with_name(s, at, separator)); at = next_line(s, at))
        if (at.line >= s->top.line + MOST_TITLE_LINES)
            fail_for_name(s, first_line_with_cells(s));
    /* A title may be just the column's name. */
    lh_str other;
    place below = width == 1 ? skip_blank_lines(s, next_line(s, at)) : at;
    if (width == 1 && width_with_name(s, below, &other) > 1) {
        *separator = other;
        at = below;
    }
    check_lines_above(s, at, *separator);
    return at;
}

static lh_str only_separator(const search *s, place at) {
    lh_strs parting = {0};
    LH_EACH (i, s->separators) {
        lh_str separator = s->separators.items[i];
        if (record_at(s, at, separator).count <= 1)
            continue;
        if (lh_is(separator, "\t"))
            return separator;
        LH_PUSH(s->pool, parting, separator);
    }
    if (parting.count > 1)
        fail_at(s, at,
                lh_format(s->pool, "either \"%c\" or \"%c\" could part the cells; use --separator",
                          parting.items[0].data[0], parting.items[1].data[0]));
    return parting.count ? parting.items[0] : s->separators.items[0];
}

static place find_by_line(const search *s, lh_str *separator) {
    place at = s->options->no_header ? s->top : (place){0, 1};
    for (; at.line < s->options->header_line; at = next_line(s, at))
        if (!line_at(s, next_line(s, at)).length)
            fail_at(s, at, LH_STR("the file ends before the line that --header-line names"));
    if (s->options->no_header || !width_with_name(s, at, separator))
        *separator = only_separator(s, at);
    return at;
}

static size_t choose_column(const search *s, place at, lh_strs names) {
    lh_ids named = columns_named(s, names);
    if (named.count > 1)
        fail_at(s, at,
                lh_format(s->pool,
                          "columns %u and %u are both named \"%.*s\"; choose one by number, as in "
                          "--header-line %zu --column %u",
                          named.items[0] + 1, named.items[1] + 1, LH_SHOW(s->name), at.line,
                          named.items[0] + 1));
    size_t number;
    if (named.count)
        return named.items[0];
    if (!lh_parse_size(s->name, &number))
        fail_for_name(s, at);
    if (!number || number > names.count)
        fail_at(s, at,
                lh_format(s->pool, "there is no column %zu: they go from 1 to %zu", number,
                          names.count));
    return number - 1;
}

bool lh_csv_find_header(lh_pool *pool, lh_csv *csv, const lahga_files_options *options,
                        lh_csv_header *header) {
    search s = {pool,         lh_pool_new(pool), csv, options, lh_trim(lh_str_of(options->column)),
                .top = {0, 1}};
    list_separators(&s);
    s.top = skip_blank_lines(&s, s.top);
    if (!line_at(&s, s.top).length)
        return false;
    lh_str separator;
    place at = options->no_header || options->header_line ? find_by_line(&s, &separator)
                                                          : find_by_name(&s, &separator);
    lh_csv_record record = record_at(&s, at, separator);
    if (record.fault)
        fail_at(&s, at, lh_str_of(record.fault));
    header->names = names_in(pool, &record);
    for (size_t i = 0; options->no_header && i < header->names.count; i++)
        header->names.items[i] = LH_STR("");
    header->column = choose_column(&s, at, header->names);
    csv->cr_is_text = !lh_is(record.ending, "\r");
    header->above = lh_str_copy(pool, lh_csv_pass(csv, at.offset));
    return true;
}
