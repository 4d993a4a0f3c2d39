#include "formats/csv.h"

/* How far to look for the partner of a quote that may be mere text. */
enum { GUESSING_REACH = 1 << 20, END = -1 };

static lh_str unread(const lh_csv *csv) {
    return (lh_str){csv->ahead.items + csv->start, csv->ahead.count - csv->start};
}

static int byte_at(lh_csv *csv, size_t offset) {
    for (lh_str line; csv->start + offset >= csv->ahead.count; lh_put(&csv->ahead, line))
        if (!lh_read_exact_line(csv->reader, &line))
            return END;
    return (unsigned char)csv->ahead.items[csv->start + offset];
}

/* Lines arrive whole, so neither of these two needs to read on. */
static size_t line_ending(lh_str s, size_t at) {
    if (s.data[at] != '\r')
        return s.data[at] == '\n';
    return lh_starts(lh_skip(s, at), LH_STR("\r\n")) ? 2 : 1;
}

static bool at_separator(const lh_csv *csv, size_t at) {
    lh_str rest = lh_skip(unread(csv), at);
    return rest.data[0] == csv->separator.data[0] && lh_starts(rest, csv->separator);
}

static bool ends_record(lh_csv *csv, size_t at) {
    int c = byte_at(csv, at);
    return c == END || c == '\n' ||
           (c == '\r' && (!csv->cr_is_text || line_ending(unread(csv), at) == 2));
}

static bool ends_cell(lh_csv *csv, size_t at) {
    return ends_record(csv, at) || at_separator(csv, at);
}

static size_t skip_spaces(lh_csv *csv, size_t at) {
    while (byte_at(csv, at) == ' ' && !at_separator(csv, at))
        at++;
    return at;
}

typedef struct {
    size_t end; /* past the closing quote and its spaces; 0 if there is none */
    bool holds_separator;
} quotation;

static quotation find_closing_quote(lh_csv *csv, size_t open) {
    size_t reach = csv->quoting == LH_QUOTES_UNKNOWN ? GUESSING_REACH : LAHGA_MAX_LINE;
    quotation found = {0};
    for (size_t at = open + 1; at - open < reach && byte_at(csv, at) != END; at++) {
        if (byte_at(csv, at) != '"') {
            found.holds_separator |= at_separator(csv, at);
        } else if (byte_at(csv, ++at) != '"') {
            found.end = skip_spaces(csv, at);
            break;
        }
    }
    return found;
}

static const char *fault_of(const lh_csv *csv, quotation q, bool closed) {
    if (csv->quoting == LH_QUOTES_UNKNOWN)
        return closed && q.holds_separator
                   ? "quotes span a tab, so this is either one quoted cell (--table csv) or "
                     "several with quotes in their text (--table tsv)"
                   : NULL;
    if (!q.end)
        return "a quote opens a cell and nothing closes it; if this file's quotes are plain text, "
               "use --table tsv";
    return closed ? NULL
                  : "a quoted cell goes on after its closing quote; write each quote inside it "
                    "as \"\", or use --table tsv if this file's quotes are plain text";
}

static lh_csv_cell read_cell(lh_csv *csv, size_t begin, const char **fault) {
    size_t at = skip_spaces(csv, begin);
    if (csv->quoting != LH_QUOTES_ARE_TEXT && byte_at(csv, at) == '"') {
        quotation q = find_closing_quote(csv, at);
        bool closed = q.end && ends_cell(csv, q.end);
        *fault = fault_of(csv, q, closed);
        if (closed)
            return (lh_csv_cell){begin, q.end, true};
    }
    while (!ends_cell(csv, at))
        at++;
    return (lh_csv_cell){begin, at, false};
}

bool lh_csv_peek(lh_csv *csv, size_t offset, lh_csv_record *record) {
    if (byte_at(csv, offset) == END)
        return false;
    const char *fault = NULL;
    size_t at = offset;
    for (csv->cells.count = 0;; at += csv->separator.length) {
        lh_csv_cell cell = read_cell(csv, at, &fault);
        at = cell.end;
        LH_PUSH(csv->ahead.pool, csv->cells,
                (lh_csv_cell){cell.begin - offset, cell.end - offset, cell.quoted});
        if (at - offset > LAHGA_MAX_LINE)
            lh_fail(LAHGA_ERROR_LIMIT, "%s:%zu: the row is longer than the limit of %zu MB",
                    lh_reader_name(csv->reader), csv->lines_passed + 1, LAHGA_MAX_LINE >> 20);
        if (fault || ends_record(csv, at))
            break;
    }
    lh_str s = unread(csv);
    lh_str ending = lh_slice(s, at, at < s.length ? at + line_ending(s, at) : at);
    *record =
        (lh_csv_record){lh_slice(s, offset, at), ending, csv->cells.items, csv->cells.count, fault};
    return true;
}

bool lh_csv_peek_line(lh_csv *csv, size_t offset, lh_str *line) {
    if (byte_at(csv, offset) == END)
        return false;
    lh_str s = unread(csv);
    size_t end = offset;
    while (end < s.length && !line_ending(s, end))
        end++;
    *line = lh_slice(s, offset, end < s.length ? end + line_ending(s, end) : end);
    return true;
}

lh_str lh_csv_pass(lh_csv *csv, size_t length) {
    if (csv->start > csv->ahead.count / 2) {
        memmove(csv->ahead.items, csv->ahead.items + csv->start, csv->ahead.count -= csv->start);
        csv->start = 0;
    }
    lh_str passed = lh_slice(unread(csv), 0, length);
    for (size_t i = 0; i < length; i++)
        csv->lines_passed += line_ending(passed, i) == 1;
    csv->start += length;
    return passed;
}

bool lh_csv_ready(lh_csv *csv) {
    return csv->start < csv->ahead.count || lh_reader_ready(csv->reader);
}

/* A cell without the quotes around it. Those inside are still doubled. */
static lh_str content_of(const lh_csv_record *record, size_t index) {
    lh_csv_cell cell = record->cells[index];
    lh_str text = lh_slice(record->text, cell.begin, cell.end);
    if (!cell.quoted)
        return text;
    text = lh_trim(text);
    return lh_slice(text, 1, text.length - 1);
}

lh_str lh_csv_value(lh_pool *pool, const lh_csv_record *record, size_t index) {
    if (index >= record->count)
        return LH_STR("");
    lh_str content = content_of(record, index);
    if (!record->cells[index].quoted)
        return lh_str_copy(pool, content);
    lh_buffer value = {.pool = pool};
    for (size_t i = 0; i < content.length; i += content.data[i] == '"' ? 2 : 1)
        lh_put_char(&value, content.data[i]);
    return lh_buffer_text(&value);
}

size_t lh_csv_filled(const lh_csv_record *record, size_t first) {
    size_t filled = 0;
    for (size_t i = first; i < record->count; i++)
        filled += lh_trim(content_of(record, i)).length > 0;
    return filled;
}

static void put_escaped(const lh_csv *csv, lh_buffer *output, lh_str value) {
    for (size_t i = 0; i < value.length; i++) {
        char c = value.data[i];
        bool separates = lh_starts(lh_skip(value, i), csv->separator);
        if (c == '\n' || c == '\r')
            lh_put_text(output, c == '\n' ? "\\n" : "\\r");
        else if (separates && c == '\t')
            lh_put_text(output, "\\t");
        else if (separates)
            lh_put_format(output, "\\x%02x", (unsigned char)c);
        else
            lh_put_char(output, c);
    }
}

void lh_csv_put(const lh_csv *csv, lh_buffer *output, lh_str value, bool quoted) {
    if (csv->quoting == LH_QUOTES_ARE_TEXT) {
        put_escaped(csv, output, value);
        return;
    }
    quoted |= lh_has(value, '\n') || lh_has(value, '\r') ||
              lh_find(value, csv->separator) < value.length ||
              (csv->quoting == LH_QUOTES_ENCLOSE && lh_has(value, '"'));
    if (!quoted) {
        lh_put(output, value);
        return;
    }
    lh_put_char(output, '"');
    for (size_t i = 0; i < value.length; i++) {
        if (value.data[i] == '"')
            lh_put_char(output, '"');
        lh_put_char(output, value.data[i]);
    }
    lh_put_char(output, '"');
}
