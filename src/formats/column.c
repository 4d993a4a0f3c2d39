#include "formats/column.h"

#include "base/folder.h"
#include "formats/column_kinds.h"
#include "text/unicode.h"

_Noreturn void lh_column_fail(const lh_column *c, lh_str cause) {
    lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: %.*s", lh_reader_name(c->csv.reader),
            c->csv.lines_passed + 1, LH_SHOW(cause));
}

void lh_column_check_replacing(const lh_column *c) {
    if (!c->options->replace_column)
        lh_column_fail(c, lh_format(lh_scratch(),
                                    "there is already a column \"%.*s\"; name another with "
                                    "--result-column, or overwrite it with --replace-column",
                                    LH_SHOW(c->result_name)));
}

void lh_column_check_layout(const lh_column *c, bool json, lh_strs names) {
    const lh_column_layout *l = &c->layout;
    bool same = json == l->json && names.count == l->names.count &&
                (json || lh_equal(c->csv.separator, l->separator));
    for (size_t i = 0; same && i < names.count; i++)
        same = lh_equal(names.items[i], l->names.items[i]);
    if (!same)
        lh_column_fail(c,
                       lh_format(lh_scratch(),
                                 "the columns or their separator are not those of %s, so the two "
                                 "cannot make one table; give each file a run of its own",
                                 l->file));
}

static void check_options(const lahga_files_options *o) {
    size_t number;
    lh_str separator = lh_str_of(o->separator ? o->separator : ",");
    if ((unsigned)o->table > LAHGA_TABLE_JSONL)
        lh_fail(LAHGA_ERROR_ARGUMENT, "the table must be csv, tsv or jsonl");
    if (!lh_trim(lh_str_of(o->column)).length || (o->result_column && !*o->result_column))
        lh_fail(LAHGA_ERROR_ARGUMENT, "a column's name cannot be empty");
    if (o->no_header && (o->header_line || !lh_parse_size(lh_str_of(o->column), &number)))
        lh_fail(LAHGA_ERROR_ARGUMENT, "--no-header takes a column's number, and no --header-line");
    size_t end = 0;
    if (!separator.length || lh_among(lh_utf8_next(separator, &end), "\"\r\n") ||
        end < separator.length || lh_utf8_valid(separator) < end)
        lh_fail(LAHGA_ERROR_ARGUMENT, "the separator must be one character, and not a quote");
}

lh_column *lh_column_new(lh_pool *pool, const lahga_files_options *options, const char *task,
                         lahga_format format) {
    const lahga_files_options *o = options;
    if (!o->column) {
        if (o->result_column || o->table || o->separator || o->header_line || o->no_header ||
            o->replace_column || o->extra_cells || o->keep_formulas)
            lh_fail(LAHGA_ERROR_ARGUMENT, "the options about tables need --column");
        return NULL;
    }
    check_options(o);
    lh_buffer name = {.pool = pool};
    if (o->result_column) {
        lh_put_text(&name, o->result_column);
    } else {
        lh_put_format(&name, "%s_", o->column);
        for (; *task; task++)
            lh_put_char(&name, *task == ' ' ? '_' : *task);
    }
    lh_column *column = LH_NEW(pool, lh_column);
    *column = (lh_column){.pool = pool,
                          .options = o,
                          .json_results = format == LAHGA_FORMAT_JSONL,
                          .result_name = lh_buffer_text(&name)};
    if (lh_utf8_valid(column->result_name) < column->result_name.length)
        lh_fail(LAHGA_ERROR_ARGUMENT, "a column's name must be UTF-8");
    return column;
}

static bool holds_json(lh_column *c) {
    const lahga_files_options *o = c->options;
    const char *file = lh_reader_name(c->csv.reader);
    if (o->table || o->separator || o->header_line || o->no_header)
        return o->table == LAHGA_TABLE_JSONL;
    if (lh_has_extension(file, ".xlsx|.xls|.ods|.parquet"))
        lh_fail(LAHGA_ERROR_INPUT, "%s: export this as CSV in UTF-8 first", file);
    lh_str line = LH_STR("");
    for (size_t at = 0; !lh_trim(line).length && lh_csv_peek_line(&c->csv, at, &line);)
        at += line.length;
    line = lh_trim(line);
    return lh_has_extension(file, ".jsonl|.ndjson|.json") || lh_starts(line, LH_STR("{")) ||
           lh_starts(line, LH_STR("[{")) || lh_is(line, "[");
}

void lh_column_begin(lh_column *column, lh_pool *pool, lh_reader *reader) {
    lh_column *c = column;
    *c = (lh_column){c->pool,        c->options, c->json_results,
                     c->result_name, c->layout,  .csv = {.reader = reader, .ahead.pool = pool}};
    if (!holds_json(c))
        lh_cells_begin(c, pool);
    else if (c->layout.file)
        lh_column_check_layout(c, true, (lh_strs){0});
    else
        c->layout.json = true;
    if (!c->empty && !c->layout.file)
        c->layout.file = lh_str_copy(c->pool, lh_str_of(lh_reader_name(reader))).data;
}

bool lh_column_read(lh_column *column, lh_pool *pool, lh_row *row) {
    size_t line = column->csv.lines_passed + 1;
    if (column->heading.length) {
        *row = (lh_row){LH_ROW_OTHER, .before = column->heading};
        column->heading.length = 0;
    } else if (column->empty ||
               !(column->layout.json ? lh_objects_read : lh_cells_read)(column, pool, row)) {
        return false;
    }
    row->line = line;
    return true;
}

bool lh_column_ready(lh_column *column) {
    return lh_csv_ready(&column->csv);
}

void lh_column_put(const lh_column *column, lh_buffer *output, const lh_row *row, lh_str result) {
    /* A format of rows ends each with a line break, which the last needs no longer. */
    if (lh_ends(result, LH_STR("\n")) && !lh_ends(row->text, LH_STR("\n")))
        result.length--;
    lh_put(output, row->before);
    if (row->kind == LH_ROW_TEXT && column->layout.json)
        lh_objects_put(column, output, result);
    else if (row->kind == LH_ROW_TEXT)
        lh_cells_put(column, output, result, row->quoted);
    else if (row->kind == LH_ROW_MISSING && column->layout.json)
        lh_put_text(output, "null");
    lh_put(output, row->after);
}
