/* One column of CSV, TSV or JSON Lines files, and a column of results beside it. */
#ifndef LH_COLUMN_H
#define LH_COLUMN_H

#include "formats/csv.h"

#include <lahga/files.h>

typedef enum {
    LH_ROW_TEXT,
    LH_ROW_MISSING, /* it gets an empty result */
    LH_ROW_OTHER    /* a header or a blank line, which gets none */
} lh_row_kind;

typedef struct {
    lh_row_kind kind;
    lh_str text;
    lh_str before, after; /* the row as it is to be written, around its result */
    size_t line;
    bool quoted;
} lh_row;

typedef struct lh_column lh_column;

/* Checks the options about tables, and returns NULL if they name no column. */
lh_column *lh_column_new(lh_pool *pool, const lahga_files_options *options, const char *task,
                         lahga_format format);
/* Goes on to the next file, whose rows continue the same table. `pool` lasts as the reader does. */
void lh_column_begin(lh_column *column, lh_pool *pool, lh_reader *reader);
/* The next row, copied into the pool; false at the file's end. */
bool lh_column_read(lh_column *column, lh_pool *pool, lh_row *row);
bool lh_column_ready(lh_column *column);
/* Writes the row with its result. */
void lh_column_put(const lh_column *column, lh_buffer *output, const lh_row *row, lh_str result);

#endif
