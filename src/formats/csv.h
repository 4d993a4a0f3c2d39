/* Rows of separated cells, seen in place so that they can be written back as they were. */
#ifndef LH_CSV_H
#define LH_CSV_H

#include "text/reader.h"

typedef enum {
    LH_QUOTES_ENCLOSE, /* RFC 4180 */
    LH_QUOTES_ARE_TEXT,
    /* For tabs, since spreadsheets quote such cells and most programs do not. */
    LH_QUOTES_UNKNOWN
} lh_quoting;

typedef struct {
    size_t begin, end; /* in the record's text, with any quotes */
    bool quoted;
} lh_csv_cell;

/* Start with the reader and ahead.pool. The next three fields may change between records. */
typedef struct {
    lh_reader *reader;
    lh_str separator;
    lh_quoting quoting;
    bool cr_is_text; /* a CR without an LF ends no record */
    lh_buffer ahead; /* read, and from `start` not yet passed */
    size_t start, lines_passed;
    LH_VEC(lh_csv_cell) cells;
} lh_csv;

/* Valid until the next call on the lh_csv. */
typedef struct {
    lh_str text, ending;
    const lh_csv_cell *cells;
    size_t count;
    const char *fault; /* why the quotes make no sense, or NULL */
} lh_csv_record;

/* The record, or the line with its ending, that begins `offset` bytes ahead; false at the end. */
bool lh_csv_peek(lh_csv *csv, size_t offset, lh_csv_record *record);
bool lh_csv_peek_line(lh_csv *csv, size_t offset, lh_str *line);
/* Moves past bytes that have been peeked at, and returns them. */
lh_str lh_csv_pass(lh_csv *csv, size_t length);
/* Whether another record has begun to arrive. */
bool lh_csv_ready(lh_csv *csv);

/* A cell's text without its quoting; empty past the last cell. */
lh_str lh_csv_value(lh_pool *pool, const lh_csv_record *record, size_t index);
/* How many cells from `first` on hold more than white space. */
size_t lh_csv_filled(const lh_csv_record *record, size_t first);
/* Writes a cell, in quotes if it needs them or `quoted` asks for them. Where quotes are text,
 * backslash escapes stand for line breaks and separators. */
void lh_csv_put(const lh_csv *csv, lh_buffer *output, lh_str value, bool quoted);

#endif
