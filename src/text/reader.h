/* The one place that reads text files: encodings, byte-order marks, line endings and limits. */
#ifndef LH_READER_H
#define LH_READER_H

#include "base/output.h"

#define LH_BYTE_ORDER_MARK "\xef\xbb\xbf"
/* The advice for a table that seems to be CSV. */
#define LH_SAVE_WITH_TABS "save the table with tabs between its cells, not commas or semicolons"

typedef struct lh_reader lh_reader;

/* "-" is standard input. `encoding` is an iconv name, or NULL for UTF-8, UTF-16 and marked UTF-32.
 * The file closes with the pool. */
lh_reader *lh_reader_open(lh_pool *pool, const char *path, const char *encoding);
/* Reads from memory; `name` stands for the file in messages. */
lh_reader *lh_reader_from_text(lh_pool *pool, const char *name, lh_str text);

/* The next line as valid UTF-8, without its LF, CRLF or CR; it lasts until the next call. */
bool lh_read_line(lh_reader *reader, lh_str *line);
/* The same with its ending, and with any byte-order mark but the one that begins the file. */
bool lh_read_exact_line(lh_reader *reader, lh_str *line);
/* The next line that is neither blank nor a comment ("#" alone or before a space). */
bool lh_read_entry(lh_reader *reader, lh_str *line);
/* Whether the next read would return without waiting for a terminal or a pipe. */
bool lh_reader_ready(lh_reader *reader);
/* Fails if `output` writes to the file being read, which would then never end. */
void lh_reader_refuse_own_output(const lh_reader *reader, const lh_output *output);

const char *lh_reader_name(const lh_reader *reader);
/* Whether the first line, once read, began with a byte-order mark. */
bool lh_reader_has_mark(const lh_reader *reader);
size_t lh_reader_line_number(const lh_reader *reader);
/* Fails with LAHGA_ERROR_INPUT: "file:line: " and the message. */
_Noreturn void lh_reader_fail(const lh_reader *reader, const char *format, ...) LH_PRINTF(2, 3);
/* Splits a line at tabs and trims the fields; fails unless there are `least` to `most` of them.
 * Fields that are absent become empty. If every field is in quotes, the quotes go. */
size_t lh_reader_fields(const lh_reader *reader, lh_str line, lh_str *fields, size_t least,
                        size_t most);
/* R and some spreadsheets quote every cell. Quotes around only some of them are text. */
void lh_unquote_fields(lh_str *fields, size_t count);

#endif
