#include "annotations/sheet.h"

#include "base/parallel.h"
#include "base/scores.h"
#include "text/unicode.h"

#include <strings.h>
#include <sys/stat.h>

const char *const lh_heading_names[LH_HEADING_COUNT] = {"RAW",  "DIAC", "MORPH", "POS",   "LEM",
                                                        "PRON", "CAT",  "SEG",   "SEGPOS"};

static const char default_columns[] = "RAW,DIAC,MORPH,POS,LEM";

static bool is_token(lh_str line) {
    bool comment =
        lh_starts(line, LH_STR("# ")) || (lh_starts(line, LH_STR("#")) && !lh_has(line, '\t'));
    return lh_trim(line).length && !comment;
}

static lh_strs fields_of(lh_pool *pool, lh_str line, char separator) {
    size_t count = lh_split(line, separator, NULL, 0);
    lh_strs fields = {0};
    LH_RESERVE(pool, fields, count);
    fields.count = lh_split(line, separator, fields.items, count);
    return fields;
}

static bool names_column(lh_str field, lh_heading column) {
    const char *name = lh_heading_names[column];
    field = lh_trim_unseen(field);
    if (field.length > 2 && field.data[0] == '"' && field.data[field.length - 1] == '"')
        field = lh_slice(field, 1, field.length - 1);
    return field.length == strlen(name) && strncasecmp(field.data, name, field.length) == 0;
}

static size_t count_headings(lh_str line, char separator) {
    unsigned found = 0;
    while (line.length) {
        lh_str field = lh_cut(&line, separator);
        for (lh_heading column = 0; column < LH_HEADING_COUNT; column++)
            found |= (unsigned)names_column(field, column) << column;
    }
    return found >> LH_RAW & 1 ? (size_t)__builtin_popcount(found) : 0;
}

/* Alone, "raw" in small letters may be a word of the text. */
static bool is_header(lh_str line) {
    size_t headings = count_headings(line, '	');
    return headings > 1 || (headings && lh_find(line, LH_STR("RAW")) < line.length);
}

static _Noreturn void fail_columns(const lh_sheet *sheet, const char *problem, lh_heading column) {
    if (sheet->header.length)
        lh_reader_fail(sheet->reader, "the header %s %s", problem, lh_heading_names[column]);
    lh_fail(LAHGA_ERROR_ARGUMENT, "the list of columns %s %s", problem, lh_heading_names[column]);
}

static void place_columns(lh_sheet *sheet) {
    sheet->width = sheet->names.count;
    for (lh_heading column = 0; column < LH_HEADING_COUNT; column++) {
        sheet->places[column] = SIZE_MAX;
        LH_EACH (i, sheet->names) {
            if (!names_column(sheet->names.items[i], column))
                continue;
            if (lh_sheet_has(sheet, column))
                fail_columns(sheet, "repeats", column);
            sheet->places[column] = i;
        }
    }
    lh_sheet_require(sheet, LH_RAW);
}

static void write_line(lh_output *output, lh_str line) {
    lh_output_write(output, line);
    lh_output_write(output, LH_STR("\n"));
}

static void find_columns(lh_sheet *sheet) {
    lh_str line;
    bool more;
    while ((more = lh_read_line(sheet->reader, &line)) && !is_token(line))
        write_line(sheet->output, line);
    if (more && (count_headings(line, ',') > 1 || count_headings(line, ';') > 1))
        lh_reader_fail(sheet->reader, LH_SAVE_WITH_TABS);
    if (more && lh_has(line, '"') && is_header(line))
        lh_reader_fail(sheet->reader, "save the table without quotes around its cells");
    if (more)
        *(is_header(line) ? &sheet->header : &sheet->first_line) = lh_str_copy(sheet->pool, line);
    const char *listed = sheet->options.columns ? sheet->options.columns : default_columns;
    sheet->names = sheet->header.length ? fields_of(sheet->pool, sheet->header, '\t')
                                        : fields_of(sheet->pool, lh_str_of(listed), ',');
    place_columns(sheet);
}

static bool is_same_file(const char *a, const char *b) {
    struct stat first, second;
    if (!a || !b)
        return false;
    if (stat(a, &first) != 0 || stat(b, &second) != 0)
        return strcmp(a, b) == 0;
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

lh_sheet *lh_sheet_open(lh_pool *pool, const lahga_annotations_options *options) {
    lh_sheet *sheet = LH_NEW(pool, lh_sheet);
    LH_OPTIONS(sheet->options, options);
    const lahga_annotations_options *o = &sheet->options;
    if (is_same_file(o->report, o->input) || is_same_file(o->report, o->output))
        lh_fail(LAHGA_ERROR_ARGUMENT, "%s: the report would replace the table", o->report);
    sheet->pool = pool;
    sheet->reader = lh_reader_open(pool, o->input ? o->input : "-", o->encoding);
    sheet->output = lh_output_open(pool, o->output, o->stream);
    lh_reader_refuse_own_output(sheet->reader, sheet->output);
    if (o->report || o->report_stream)
        sheet->report = lh_output_open(pool, o->report, o->report_stream);
    find_columns(sheet);
    return sheet;
}

void lh_sheet_close(lh_sheet *sheet) {
    if (sheet->report)
        lh_output_commit(sheet->report);
    lh_output_commit(sheet->output);
}

void lh_sheet_require(const lh_sheet *sheet, lh_heading column) {
    if (!lh_sheet_has(sheet, column))
        fail_columns(sheet, "lacks", column);
}

void lh_sheet_add(lh_sheet *sheet, lh_heading column) {
    if (lh_sheet_has(sheet, column))
        return;
    sheet->places[column] = sheet->names.count;
    LH_PUSH(sheet->pool, sheet->names, lh_str_of(lh_heading_names[column]));
}

static void write_fields(lh_output *output, lh_pool *pool, const lh_str *fields, size_t count) {
    lh_buffer line = {.pool = pool};
    for (size_t i = 0; i < count; i++) {
        lh_put_text(&line, i ? "\t" : "");
        lh_put(&line, fields[i]);
    }
    write_line(output, lh_buffer_text(&line));
}

static lh_str cell_of(lh_str field) {
    field = lh_trim_unseen(field);
    return lh_is(field, "_") ? LH_STR("") : field;
}

static lh_str field_of(lh_str cell) {
    return cell.length ? cell : LH_STR("_");
}

static void split_row(const lh_sheet *sheet, lh_pool *pool, lh_row *row) {
    size_t count = lh_split(row->line, '\t', NULL, 0);
    if (count != sheet->width) {
        row->fault = lh_format(pool, "expected %zu fields, not %zu", sheet->width, count).data;
        return;
    }
    lh_strs fields = fields_of(pool, row->line, '\t');
    for (lh_heading column = 0; column < LH_HEADING_COUNT; column++)
        if (sheet->places[column] < count)
            row->cells[column] = cell_of(fields.items[sheet->places[column]]);
    /* Here "_" is a token like any other. */
    row->cells[LH_RAW] = lh_trim(fields.items[sheet->places[LH_RAW]]);
    if (!row->cells[LH_RAW].length)
        row->fault = "RAW is empty";
}

static void write_headers(lh_sheet *sheet) {
    if (sheet->header.length || sheet->names.count > sheet->width)
        write_fields(sheet->output, sheet->pool, sheet->names.items, sheet->names.count);
    if (sheet->options.report)
        write_line(sheet->report, LH_STR("LINE\tRAW\tEVENT\tCOLUMN\tOLD\tNEW\tNOTE"));
    sheet->begun = true;
}

bool lh_sheet_read(lh_sheet *sheet, lh_pool *pool, lh_row *row) {
    if (!sheet->begun)
        write_headers(sheet);
    lh_str line = sheet->first_line;
    sheet->first_line = LH_STR("");
    if (!line.length && !lh_read_line(sheet->reader, &line))
        return false;
    *row = (lh_row){.line = lh_str_copy(pool, line),
                    .number = lh_reader_line_number(sheet->reader),
                    .is_token = is_token(line)};
    for (lh_heading column = 0; column < LH_HEADING_COUNT; column++)
        row->cells[column] = LH_STR("");
    if (row->is_token && !sheet->header.length && count_headings(line, '\t') > 1)
        lh_reader_fail(sheet->reader, "the header is not first; put # before the lines above it");
    /* Files that were joined repeat their header. */
    if (row->is_token && !lh_equal(line, sheet->header))
        split_row(sheet, pool, row);
    else
        row->is_token = false;
    lh_report(&sheet->options.progress, lh_reader_name(sheet->reader), row->number, 0);
    return true;
}

void lh_sheet_write(lh_sheet *sheet, lh_pool *pool, const lh_row *row) {
    if (row->fault)
        lh_sheet_note(sheet, pool, row, "malformed", row->fault);
    if (sheet->header.length && lh_equal(row->line, sheet->header)) {
        write_fields(sheet->output, pool, sheet->names.items, sheet->names.count);
        return;
    }
    if (row->fault || !row->is_token) {
        write_line(sheet->output, row->line);
        return;
    }
    lh_strs fields = fields_of(pool, row->line, '\t');
    while (fields.count < sheet->names.count)
        LH_PUSH(pool, fields, LH_STR("_"));
    for (lh_heading column = LH_RAW + 1; column < LH_HEADING_COUNT; column++) {
        size_t place = sheet->places[column];
        if (place < fields.count && !lh_equal(cell_of(fields.items[place]), row->cells[column]))
            fields.items[place] = field_of(row->cells[column]);
    }
    write_fields(sheet->output, pool, fields.items, fields.count);
}

typedef struct {
    const char *name, *column;
    lh_str before, after;
    const char *note;
} event;

static void report(lh_sheet *sheet, lh_pool *pool, const lh_row *row, event e) {
    if (!sheet->report)
        return;
    const lh_str fields[] = {lh_format(pool, "%zu", row->number),
                             field_of(row->cells[LH_RAW]),
                             lh_str_of(e.name),
                             lh_str_of(e.column),
                             field_of(e.before),
                             field_of(e.after),
                             lh_str_of(e.note)};
    write_fields(sheet->report, pool, fields, LH_COUNT(fields));
}

void lh_sheet_change(lh_sheet *sheet, lh_pool *pool, lh_row *row, const char *step,
                     lh_heading column, lh_str value) {
    report(sheet, pool, row,
           (event){step, lh_heading_names[column], row->cells[column], value, "_"});
    row->cells[column] = value;
}

void lh_sheet_note(lh_sheet *sheet, lh_pool *pool, const lh_row *row, const char *event_name,
                   const char *note) {
    report(sheet, pool, row, (event){.name = event_name, .column = "_", .note = note});
}

void lh_count_rows(lahga_scores *counts, const char *const *names, const size_t *totals,
                   size_t count) {
    if (!counts)
        return;
    *counts = (lahga_scores){0};
    lh_scores_add(counts, "rows", 0);
    for (size_t i = 0; i < count; i++) {
        lh_scores_add(counts, names[i], (double)totals[i]);
        counts->items[0].value += (double)totals[i];
    }
}
