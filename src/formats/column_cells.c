/* A column of CSV or TSV. */
#include "formats/column_kinds.h"
#include "formats/csv_header.h"

static bool looks_like_formula(lh_str value) {
    double number;
    value = lh_trim(value);
    return value.length && lh_among(value.data[0], "=+-@") && !lh_parse_double(value, &number);
}

void lh_cells_put(const lh_column *c, lh_buffer *output, lh_str value, bool quoted) {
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
    lh_column_layout *l = &c->layout;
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
        lh_column_check_replacing(c);
}

void lh_cells_begin(lh_column *c, lh_pool *pool) {
    lh_csv_header header;
    lh_csv_record record;
    c->empty = !lh_csv_find_header(pool, &c->csv, c->options, &header);
    if (c->empty || !lh_csv_peek(&c->csv, 0, &record))
        return;
    if (c->layout.file) {
        lh_column_check_layout(c, false, header.names);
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

bool lh_cells_read(lh_column *c, lh_pool *pool, lh_row *row) {
    lh_csv_record record;
    if (!lh_csv_peek(&c->csv, 0, &record))
        return false;
    if (record.fault)
        lh_column_fail(c, lh_str_of(record.fault));
    size_t width = c->layout.names.count;
    if (!c->options->extra_cells && lh_csv_filled(&record, width))
        lh_column_fail(
            c, lh_format(pool,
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
