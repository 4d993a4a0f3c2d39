#include "formats/column.h"

#include "base/folder.h"
#include "formats/csv_header.h"
#include "formats/json.h"
#include "text/unicode.h"

/* What the first file with content sets, and the others must keep to. */
typedef struct {
    const char *file;
    bool json;
    lh_str separator, ending;
    lh_strs names;
    size_t source, target; /* the result's place is names.count unless it replaces a column */
} layout;

struct lh_column {
    lh_pool *pool;
    const lahga_files_options *options;
    lh_str result_name;
    layout layout;
    /* The rest is about the current file. */
    lh_csv csv;
    lh_str heading; /* to be written before its rows */
    bool empty, key_seen;
    lh_str first_keys;
};

static _Noreturn void fail_here(const lh_column *c, lh_str cause) {
    lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: %.*s", lh_reader_name(c->csv.reader),
            c->csv.lines_passed + 1, LH_SHOW(cause));
}

static void check_replacing(const lh_column *c) {
    if (!c->options->replace_column)
        fail_here(c, lh_format(lh_scratch(),
                               "there is already a column \"%.*s\"; name another with "
                               "--result-column, or overwrite it with --replace-column",
                               LH_SHOW(c->result_name)));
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

lh_column *lh_column_new(lh_pool *pool, const lahga_files_options *options, const char *task) {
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
    *column = (lh_column){.pool = pool, .options = o, .result_name = lh_buffer_text(&name)};
    if (lh_utf8_valid(column->result_name) < column->result_name.length)
        lh_fail(LAHGA_ERROR_ARGUMENT, "a column's name must be UTF-8");
    return column;
}

/* CSV and TSV */

static bool looks_like_formula(lh_str value) {
    double number;
    value = lh_trim(value);
    return value.length && lh_among(value.data[0], "=+-@") && !lh_parse_double(value, &number);
}

static void put_cell(const lh_column *c, lh_buffer *output, lh_str value, bool quoted) {
    if (!c->options->keep_formulas && looks_like_formula(value))
        value = lh_concat(output->pool, LH_STR("'"), value);
    lh_csv_put(&c->csv, output, value, quoted);
}

/* Opens the result's place in the record, padding a short one. */
static lh_row row_around_result(const lh_column *c, lh_pool *pool, const lh_csv_record *record) {
    size_t target = c->layout.target, width = c->layout.names.count;
    size_t begin = record->text.length, end = begin;
    if (target < record->count) {
        begin = record->cells[target].begin;
        end = target < width ? record->cells[target].end : record->cells[target - 1].end;
    }
    lh_buffer before = {.pool = pool}, after = {.pool = pool};
    lh_put(&before, lh_slice(record->text, 0, begin));
    lh_put(&after, lh_skip(record->text, end));
    for (size_t i = record->count; i < LH_MAX(width, target + 1); i++)
        lh_put(i <= target ? &before : &after, c->layout.separator);
    lh_put(&after, record->ending.length ? record->ending : c->layout.ending);
    size_t source = c->layout.source;
    return (lh_row){.before = lh_buffer_text(&before),
                    .after = lh_buffer_text(&after),
                    .quoted = source < record->count && record->cells[source].quoted};
}

static void set_layout(lh_column *c, lh_csv_header header, lh_str ending) {
    layout *l = &c->layout;
    l->separator = lh_str_copy(c->pool, c->csv.separator);
    l->ending = ending.length ? lh_str_copy(c->pool, ending) : LH_STR("\n");
    l->source = header.column;
    l->target = header.names.count;
    LH_EACH (i, header.names) {
        LH_PUSH(c->pool, l->names, lh_str_copy(c->pool, header.names.items[i]));
        if (l->target == header.names.count && lh_equal(header.names.items[i], c->result_name))
            l->target = i;
    }
    if (l->target < l->names.count)
        check_replacing(c);
}

static void check_same_layout(const lh_column *c, bool json, lh_strs names) {
    const layout *l = &c->layout;
    bool same = json == l->json && names.count == l->names.count &&
                (json || lh_equal(c->csv.separator, l->separator));
    for (size_t i = 0; same && i < names.count; i++)
        same = lh_equal(names.items[i], l->names.items[i]);
    if (!same)
        fail_here(c, lh_format(lh_scratch(),
                               "the columns or their separator are not those of %s, so the two "
                               "cannot make one table; give each file a run of its own",
                               l->file));
}

static void begin_cells(lh_column *c, lh_pool *pool) {
    lh_csv_header header;
    lh_csv_record record;
    c->empty = !lh_csv_find_header(pool, &c->csv, c->options, &header);
    if (c->empty || !lh_csv_peek(&c->csv, 0, &record))
        return;
    if (c->layout.file) {
        check_same_layout(c, false, header.names);
    } else {
        set_layout(c, header, record.ending);
        lh_buffer heading = {.pool = pool};
        /* Without its mark, a spreadsheet would take UTF-8 for the system's code page. */
        lh_put_text(&heading, lh_reader_has_mark(c->csv.reader) ? LH_BYTE_ORDER_MARK : "");
        lh_put(&heading, header.above);
        lh_row names = row_around_result(c, pool, &record);
        if (!c->options->no_header)
            lh_column_put(c, &heading, &names, c->result_name);
        c->heading = lh_buffer_text(&heading);
    }
    if (!c->options->no_header)
        lh_csv_pass(&c->csv, record.text.length + record.ending.length);
}

static bool read_cells(lh_column *c, lh_pool *pool, lh_row *row) {
    lh_csv_record record;
    if (!lh_csv_peek(&c->csv, 0, &record))
        return false;
    if (record.fault)
        fail_here(c, lh_str_of(record.fault));
    size_t width = c->layout.names.count;
    if (!c->options->extra_cells && lh_csv_filled(&record, width))
        fail_here(c, lh_format(pool,
                               "the row has %zu cells and the %s %zu; quote any text that holds "
                               "\"%.*s\", name another --separator, or pass --extra-cells to keep "
                               "the surplus after the result",
                               record.count, c->options->no_header ? "first row" : "header", width,
                               LH_SHOW(c->layout.separator)));
    if (record.count == 1 && !lh_trim(record.text).length) {
        lh_str ending = record.ending.length ? record.ending : c->layout.ending;
        *row = (lh_row){LH_ROW_OTHER, .before = lh_concat(pool, record.text, ending)};
    } else {
        *row = row_around_result(c, pool, &record);
        row->text = lh_csv_value(pool, &record, c->layout.source);
        row->kind = row->text.length ? LH_ROW_TEXT : LH_ROW_MISSING;
    }
    lh_csv_pass(&c->csv, record.text.length + record.ending.length);
    return true;
}

/* JSON Lines */

/* A name that is no key itself may be a path with dots. */
static bool find_value(lh_pool *pool, lh_str object, lh_str path, lh_str *value) {
    while (!lh_json_member(pool, object, path, value))
        if (!lh_has(path, '.') || !lh_json_member(pool, object, lh_cut(&path, '.'), &object))
            return false;
    return true;
}

static lh_str keys_of(lh_pool *pool, lh_str object) {
    lh_buffer keys = {.pool = pool};
    lh_str key, value;
    for (size_t offset = 0; lh_json_next_member(object, &offset, &key, &value);)
        lh_put_format(&keys, "%s%.*s", keys.count ? ", " : "", LH_SHOW(key));
    return lh_buffer_text(&keys);
}

static lh_row row_around_member(const lh_column *c, lh_pool *pool, lh_str line, lh_str object) {
    lh_str old;
    bool exists = lh_json_member(pool, object, c->result_name, &old);
    if (exists)
        check_replacing(c);
    lh_str members = lh_trim(lh_slice(object, 0, object.length - 1));
    size_t begin = (size_t)((exists ? old.data : members.data + members.length) - line.data);
    lh_buffer before = {.pool = pool};
    lh_put(&before, lh_slice(line, 0, begin));
    if (!exists) {
        lh_put_text(&before, members.length > 1 ? "," : "");
        lh_put_json(&before, c->result_name);
        lh_put_char(&before, ':');
    }
    return (lh_row){LH_ROW_MISSING, .before = lh_buffer_text(&before),
                    .after = lh_skip(line, begin + (exists ? old.length : 0))};
}

static lh_row read_object(lh_column *c, lh_pool *pool, lh_str line) {
    lh_str object = lh_trim(line), value = LH_STR("null");
    size_t fault;
    if (object.data[0] != '{' || lh_is(object, "{"))
        fail_here(c, LH_STR("JSON Lines has one whole object on each line; `jq -c '.[]'` makes "
                            "that from an array. For another kind of table, use --table"));
    if (!lh_json_valid(line, &fault))
        fail_here(c, lh_format(pool, "invalid JSON at byte %zu", fault + 1));
    if (!c->first_keys.data)
        c->first_keys = keys_of(c->csv.ahead.pool, object);
    c->key_seen |= find_value(pool, object, lh_str_of(c->options->column), &value);
    if (lh_among(value.data[0], "{["))
        fail_here(c, lh_format(pool, "\"%s\" is %s, not text", c->options->column,
                               value.data[0] == '[' ? "an array" : "an object"));
    lh_row row = row_around_member(c, pool, line, object);
    if (!lh_is(value, "null") && !lh_is(value, "NaN")) {
        row.kind = LH_ROW_TEXT;
        row.text = value.data[0] == '"' ? lh_json_string(pool, value) : value;
    }
    return row;
}

static bool read_json(lh_column *c, lh_pool *pool, lh_row *row) {
    lh_str read;
    if (!lh_csv_peek_line(&c->csv, 0, &read)) {
        /* Some writers leave out a key whose value is null, so only the end tells. */
        if (c->first_keys.data && !c->key_seen)
            lh_fail(LAHGA_ERROR_INPUT, "%s: no object has the key \"%s\"; the first has %.*s",
                    lh_reader_name(c->csv.reader), c->options->column, LH_SHOW(c->first_keys));
        return false;
    }
    bool ended = lh_among(read.data[read.length - 1], "\r\n");
    lh_str line = lh_concat(pool, read, lh_str_of(ended ? "" : "\n"));
    if (lh_starts(line, LH_STR(LH_BYTE_ORDER_MARK)))
        line = lh_skip(line, strlen(LH_BYTE_ORDER_MARK));
    *row =
        lh_trim(line).length ? read_object(c, pool, line) : (lh_row){LH_ROW_OTHER, .before = line};
    lh_csv_pass(&c->csv, read.length);
    return true;
}

static void put_json_result(const lh_column *c, lh_buffer *output, lh_str result) {
    if (!c->options->json_results) {
        lh_put_json(output, result);
        return;
    }
    lh_put_char(output, '[');
    while (result.length) {
        lh_put(output, lh_cut(&result, '\n'));
        lh_put_text(output, result.length ? "," : "");
    }
    lh_put_char(output, ']');
}

/* Either kind */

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
    *c = (lh_column){c->pool, c->options, c->result_name, c->layout,
                     .csv = {.reader = reader, .ahead.pool = pool}};
    if (!holds_json(c))
        begin_cells(c, pool);
    else if (c->layout.file)
        check_same_layout(c, true, (lh_strs){0});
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
               !(column->layout.json ? read_json : read_cells)(column, pool, row)) {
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
        put_json_result(column, output, result);
    else if (row->kind == LH_ROW_TEXT)
        put_cell(column, output, result, row->quoted);
    else if (row->kind == LH_ROW_MISSING && column->layout.json)
        lh_put_text(output, "null");
    lh_put(output, row->after);
}
