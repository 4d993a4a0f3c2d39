/* What column.c shares with its two kinds of table: rows of cells, and JSON objects. */
#ifndef LH_COLUMN_KINDS_H
#define LH_COLUMN_KINDS_H

#include "formats/column.h"

/* What the first file with content sets, and the others must keep to. */
typedef struct {
    const char *file;
    bool json;
    lh_str separator, ending;
    lh_strs names;
    size_t source, target; /* the result's place is names.count unless it replaces a column */
} lh_column_layout;

struct lh_column {
    lh_pool *pool;
    const lahga_files_options *options;
    bool json_results; /* JSON Lines then takes them as an array, not as a string */
    lh_str result_name;
    lh_column_layout layout;
    /* The rest is about the current file. */
    lh_csv csv;
    lh_str heading; /* to be written before its rows */
    bool empty, key_seen;
    lh_str first_keys;
};

/* Fails with LAHGA_ERROR_INPUT at the row that is being read. */
_Noreturn void lh_column_fail(const lh_column *c, lh_str cause);
/* For a result column that exists: fails unless the options allow that. */
void lh_column_check_replacing(const lh_column *c);
/* Fails unless the current file is laid out as the first. */
void lh_column_check_layout(const lh_column *c, bool json, lh_strs names);

void lh_cells_begin(lh_column *c, lh_pool *pool);
bool lh_cells_read(lh_column *c, lh_pool *pool, lh_row *row);
void lh_cells_put(const lh_column *c, lh_buffer *output, lh_str value, bool quoted);

bool lh_objects_read(lh_column *c, lh_pool *pool, lh_row *row);
void lh_objects_put(const lh_column *c, lh_buffer *output, lh_str result);

#endif
