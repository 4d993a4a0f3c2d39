/* Running a task over whole files. See docs/input.md. */
#ifndef LAHGA_FILES_H
#define LAHGA_FILES_H

#include "core.h"

typedef enum lahga_table {
    LAHGA_TABLE_AUTO = 0,
    LAHGA_TABLE_CSV = 1, /* quotes enclose cells, whatever the separator */
    LAHGA_TABLE_TSV = 2, /* quotes are text, whatever the separator */
    LAHGA_TABLE_JSONL = 3
} lahga_table;

typedef struct lahga_files_options {
    size_t size;
    lahga_paths inputs;   /* none, or "-", is standard input */
    const char *encoding; /* an iconv name; NULL reads UTF-8, UTF-16 and marked UTF-32 */
    const char *output;   /* replaced only once it is complete, so it may name an input */
    FILE *stream;         /* written to when `output` is NULL */
    unsigned threads;
    lahga_progress progress;
    /* With `column`, the inputs make one table, which is written with a column of results added.
     * See docs/tables.md. */
    const char *column;        /* a name, or a number from 1 where no header is looked for */
    const char *result_column; /* the default is COLUMN_TASK, as in "text_translit" */
    const char *separator;     /* one character */
    size_t header_line;        /* from 1; 0 looks for the line that names the column */
    lahga_table table;
    bool no_header;
    bool replace_column; /* the results may overwrite a column of their name */
    bool extra_cells;    /* a row may be wider than the header */
    bool keep_formulas;  /* put no apostrophe before a result that begins with = + - or @ */
} lahga_files_options;

#define LAHGA_FILES_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_files_options)

/* Streams the inputs through the context, a line for a line and in order. */
LAHGA_API lahga_status lahga_process_files(lahga_context *context,
                                           const lahga_files_options *options, lahga_error *error);

#endif
