#include "text/reader.h"

#include "text/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <stdarg.h>
#include <unistd.h>

enum { BLOCK = 1 << 16 };

struct lh_reader {
    const char *name, *encoding;
    int descriptor; /* -1 when reading `memory` */
    lh_str memory;
    iconv_t converter;
    lh_buffer raw, text; /* bytes not yet decoded; UTF-8 not yet returned, from `start` */
    size_t start, searched, line_number;
    bool detected, converting, ended, undecodable, after_cr, marked;
};

static void close_reader(void *resource) {
    lh_reader *reader = resource;
    if (reader->descriptor > STDIN_FILENO)
        close(reader->descriptor);
    if (reader->converting)
        iconv_close(reader->converter);
}

static lh_reader *new_reader(lh_pool *pool, const char *name) {
    lh_reader *reader = LH_NEW(pool, lh_reader);
    *reader = (lh_reader){.descriptor = -1, .raw.pool = pool, .text.pool = pool};
    reader->name = lh_str_copy(pool, lh_str_of(name)).data;
    lh_pool_defer(pool, close_reader, reader);
    return reader;
}

static void start_converting(lh_reader *reader, const char *encoding) {
    reader->encoding = lh_str_copy(reader->raw.pool, lh_str_of(encoding)).data;
    reader->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)reader->converter == -1)
        lh_fail(errno == ENOMEM ? LAHGA_ERROR_MEMORY : LAHGA_ERROR_ARGUMENT,
                "cannot read the encoding \"%s\"; `iconv -l` lists the names", encoding);
    reader->converting = reader->detected = true;
}

lh_reader *lh_reader_open(lh_pool *pool, const char *path, const char *encoding) {
    bool standard = strcmp(path, "-") == 0;
    lh_reader *reader = new_reader(pool, standard ? "standard input" : path);
    reader->descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (reader->descriptor < 0)
        lh_fail_errno(path, "open");
    if (encoding)
        start_converting(reader, encoding);
    return reader;
}

lh_reader *lh_reader_from_text(lh_pool *pool, const char *name, lh_str text) {
    lh_reader *reader = new_reader(pool, name);
    reader->memory = text;
    return reader;
}

/* Without a mark, UTF-16 shows in the high bytes of Latin (00) and Arabic (06) characters. */
static const char *detect_encoding(lh_str head) {
    if (lh_starts(head, LH_STR("\xff\xfe\0\0")))
        return "UTF-32LE";
    if (lh_starts(head, LH_STR("\0\0\xfe\xff")))
        return "UTF-32BE";
    size_t high[2] = {0}, pairs = LH_MIN(head.length, 512) / 2;
    for (size_t i = 0; i < pairs * 2; i++)
        high[i % 2] += head.data[i] == 0 || head.data[i] == 6;
    if (lh_starts(head, LH_STR("\xff\xfe")) || (high[1] * 3 > pairs * 2 && high[0] * 4 < pairs))
        return "UTF-16LE";
    if (lh_starts(head, LH_STR("\xfe\xff")) || (high[0] * 3 > pairs * 2 && high[1] * 4 < pairs))
        return "UTF-16BE";
    return NULL;
}

static void read_block(lh_reader *reader) {
    size_t count = LH_MIN(reader->memory.length, BLOCK);
    if (reader->descriptor >= 0) {
        LH_RESERVE(reader->raw.pool, reader->raw, reader->raw.count + BLOCK);
        ssize_t got;
        while ((got = read(reader->descriptor, reader->raw.items + reader->raw.count, BLOCK)) < 0)
            if (errno != EINTR)
                lh_fail_errno(reader->name, "read");
        reader->raw.count += count = (size_t)got;
    } else if (count) {
        lh_put(&reader->raw, lh_slice(reader->memory, 0, count));
        reader->memory = lh_skip(reader->memory, count);
    }
    reader->ended = count == 0;
}

/* Returns iconv's errno, or 0. A NULL `in` asks for what the converter has held back. */
static int convert(lh_reader *reader, char **in, size_t *length) {
    lh_buffer *text = &reader->text;
    int problem;
    do {
        LH_RESERVE(text->pool, *text, text->count + *length * 2 + 64);
        char *out = text->items + text->count;
        size_t room = text->capacity - text->count;
        problem = iconv(reader->converter, in, length, &out, &room) == (size_t)-1 ? errno : 0;
        text->count = (size_t)(out - text->items);
    } while (problem == E2BIG);
    return problem;
}

static void convert_block(lh_reader *reader) {
    char *in = reader->raw.items;
    int problem = convert(reader, &in, &reader->raw.count);
    reader->undecodable |= problem && (problem != EINVAL || reader->ended);
    /* Some converters hold back a letter in case an accent follows. */
    if (reader->ended)
        convert(reader, NULL, &(size_t){0});
    memmove(reader->raw.items, in, reader->raw.count);
}

static void refill(lh_reader *reader) {
    lh_buffer *text = &reader->text;
    if (reader->start) {
        memmove(text->items, text->items + reader->start, text->count -= reader->start);
        reader->start = 0;
    }
    read_block(reader);
    lh_str raw = lh_buffer_text(&reader->raw);
    if (!reader->detected) {
        if (raw.length < 4 && !reader->ended && !lh_has(raw, '\n'))
            return;
        const char *encoding = detect_encoding(raw);
        if (encoding)
            start_converting(reader, encoding);
        reader->detected = true;
    }
    if (reader->converting) {
        convert_block(reader);
    } else {
        lh_put(text, raw);
        reader->raw.count = 0;
    }
}

enum { SEARCH_BLOCK = 16 };

/* A whole block compiles to vector code. */
static bool has_line_end(const char *block) {
    unsigned char found = 0;
    for (size_t i = 0; i < SEARCH_BLOCK; i++)
        found |= (unsigned char)((block[i] == '\n') | (block[i] == '\r'));
    return found;
}

/* Whether a whole line is waiting; `searched` is then its length. */
static bool find_line_end(lh_reader *reader) {
    const lh_buffer *text = &reader->text;
    if (reader->after_cr && reader->start < text->count) {
        reader->start += text->items[reader->start] == '\n';
        reader->after_cr = false;
    }
    size_t end = reader->start + reader->searched;
    while (end + SEARCH_BLOCK <= text->count && !has_line_end(text->items + end))
        end += SEARCH_BLOCK;
    while (end < text->count && text->items[end] != '\n' && text->items[end] != '\r')
        end++;
    reader->searched = end - reader->start;
    return end < text->count;
}

static void check_line(const lh_reader *reader, lh_str line) {
    size_t valid = lh_utf8_valid(line);
    if (valid < line.length)
        lh_reader_fail(reader,
                       "invalid UTF-8 at byte %zu; name the file's encoding, as in --encoding "
                       "windows-1256 (Arabic) or --encoding windows-1252 (Western)",
                       valid + 1);
    if (lh_has(line, '\0'))
        lh_reader_fail(reader, "a NUL byte: this is not text, or it needs --encoding utf-16le");
}

/* Reads until `searched` is the next line's length, and tells whether that line has an ending. */
static bool await_line(lh_reader *reader) {
    bool whole;
    reader->line_number++;
    while (!(whole = find_line_end(reader)) && reader->searched <= LAHGA_MAX_LINE) {
        if (reader->undecodable)
            lh_reader_fail(reader, "not valid %s; name the right encoding with --encoding",
                           reader->encoding);
        if (reader->ended)
            break;
        refill(reader);
    }
    if (reader->searched > LAHGA_MAX_LINE)
        lh_fail(LAHGA_ERROR_LIMIT, "%s:%zu: the line is longer than the limit of %zu MB",
                reader->name, reader->line_number, LAHGA_MAX_LINE >> 20);
    return whole;
}

static void skip_marks(lh_reader *reader, lh_str *line) {
    for (; lh_starts(*line, LH_STR(LH_BYTE_ORDER_MARK)); *line = lh_skip(*line, 3))
        reader->marked |= reader->line_number == 1;
}

bool lh_read_line(lh_reader *reader, lh_str *line) {
    bool whole = await_line(reader);
    *line = (lh_str){reader->searched ? reader->text.items + reader->start : "", reader->searched};
    reader->start += reader->searched + whole;
    reader->after_cr = whole && reader->text.items[reader->start - 1] == '\r';
    reader->searched = 0;
    /* On any line, since files with marks get joined end to end. */
    skip_marks(reader, line);
    check_line(reader, *line);
    bool found = whole || line->length;
    reader->line_number -= !found;
    return found;
}

bool lh_read_exact_line(lh_reader *reader, lh_str *line) {
    const lh_buffer *text = &reader->text;
    bool whole = await_line(reader);
    size_t length = reader->searched + whole;
    if (whole && text->items[reader->start + length - 1] == '\r') {
        while (reader->start + length == text->count && !reader->ended && !reader->undecodable)
            refill(reader);
        length +=
            reader->start + length < text->count && text->items[reader->start + length] == '\n';
    }
    *line = (lh_str){length ? text->items + reader->start : "", length};
    reader->start += length;
    reader->searched = 0;
    if (reader->line_number == 1)
        skip_marks(reader, line);
    check_line(reader, *line);
    reader->line_number -= !line->length;
    return line->length > 0;
}

bool lh_read_entry(lh_reader *reader, lh_str *line) {
    while (lh_read_line(reader, line)) {
        lh_str content = lh_trim_unseen(*line);
        if (content.length && !lh_is(content, "#") && !lh_starts(content, LH_STR("# ")))
            return true;
    }
    return false;
}

bool lh_reader_ready(lh_reader *reader) {
    struct pollfd input = {.fd = reader->descriptor, .events = POLLIN};
    while (!find_line_end(reader) && !reader->ended && !reader->undecodable &&
           reader->searched <= LAHGA_MAX_LINE) {
        if (input.fd >= 0 && poll(&input, 1, 0) == 0)
            return false;
        refill(reader);
    }
    return true;
}

void lh_reader_refuse_own_output(const lh_reader *reader, const lh_output *output) {
    if (lh_output_writes_to(output, reader->descriptor))
        lh_fail(LAHGA_ERROR_IO, "%s: the input is also the output; -o can replace it safely",
                reader->name);
}

const char *lh_reader_name(const lh_reader *reader) {
    return reader->name;
}

bool lh_reader_has_mark(const lh_reader *reader) {
    return reader->marked;
}

size_t lh_reader_line_number(const lh_reader *reader) {
    return reader->line_number;
}

void lh_reader_fail(const lh_reader *reader, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: %.*s", reader->name, reader->line_number,
            (int)lh_utf8_valid(lh_str_of(cause)), cause);
}

/* A field of nothing but marks stays, as treebanks have such tokens. */
static lh_str trimmed(lh_str field) {
    lh_str seen = lh_trim_unseen(field);
    return seen.length ? seen : lh_trim(field);
}

static bool is_quoted(lh_str field) {
    return field.length > 1 && field.data[0] == '"' &&
           lh_find(lh_skip(field, 1), LH_STR("\"")) == field.length - 2;
}

void lh_unquote_fields(lh_str *fields, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (count < 2 || !is_quoted(fields[i]))
            return;
    for (size_t i = 0; i < count; i++)
        fields[i] = lh_slice(fields[i], 1, fields[i].length - 1);
}

size_t lh_reader_fields(const lh_reader *reader, lh_str line, lh_str *fields, size_t least,
                        size_t most) {
    size_t count = lh_split(line, '\t', fields, most);
    /* Spreadsheets pad rows with empty cells. */
    for (; count > most && lh_ends(line, LH_STR("\t")); count--)
        line.length--;
    if (count == 1 && least > 1 && (lh_has(line, ',') || lh_has(line, ';')))
        lh_reader_fail(reader, "expected tab-separated fields, found 1; " LH_SAVE_WITH_TABS);
    if (count < least || count > most)
        lh_reader_fail(reader, "expected %s%zu tab-separated fields, found %zu",
                       least == most   ? ""
                       : count < least ? "at least "
                                       : "at most ",
                       count < least ? least : most, count);
    for (size_t i = 0; i < most; i++)
        fields[i] = i < count ? trimmed(fields[i]) : LH_STR("");
    lh_unquote_fields(fields, count);
    return count;
}
