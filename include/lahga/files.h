/* Running a task over whole files. */
#ifndef LAHGA_FILES_H
#define LAHGA_FILES_H

#include "core.h"

typedef struct lahga_files_options {
    size_t size;
    lahga_paths inputs;   /* none, or "-", is standard input */
    const char *encoding; /* an iconv name; NULL reads UTF-8, UTF-16 and marked UTF-32 */
    const char *output;   /* replaced only once it is complete, so it may name an input */
    FILE *stream;         /* written to when `output` is NULL */
    unsigned threads;
    lahga_progress progress;
} lahga_files_options;

#define LAHGA_FILES_OPTIONS_INIT                                                                   \
    { .size = sizeof(lahga_files_options) }

/* Streams the inputs through the context, a line for a line and in order. */
LAHGA_API lahga_status lahga_process_files(lahga_context *context,
                                           const lahga_files_options *options, lahga_error *error);

#endif
