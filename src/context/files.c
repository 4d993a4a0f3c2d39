#include "base/output.h"
#include "base/parallel.h"
#include "context/context.h"
#include "text/reader.h"

#include <lahga/files.h>

enum { BATCH_BYTES_PER_THREAD = 1 << 16, LINES_PER_WRITE = 32 };

typedef struct {
    lh_pool *pool;
    const char *file;
    size_t first_line;
    lh_strs lines;
    bool ended;
} batch;

/* Stops early rather than wait, so that a person or a pipeline gets each answer at once. */
static lahga_status read_batch(lh_reader *reader, size_t most_bytes, batch *b, lahga_error *error) {
    LH_ENTER(error);
    b->file = lh_reader_name(reader);
    b->first_line = lh_reader_line_number(reader) + 1;
    size_t bytes = 0;
    for (lh_str line; !(b->ended = !lh_read_line(reader, &line));) {
        LH_PUSH(b->pool, b->lines, lh_str_copy(b->pool, line));
        if ((bytes += line.length + 1) >= most_bytes || !lh_reader_ready(reader))
            break;
    }
    return lh_leave();
}

static void answer_batch(lahga_context *context, const batch *b, unsigned threads,
                         lh_output *output) {
    /* One thread writes as it goes: a batch of results would push the model out of the cache. */
    size_t step = threads > 1 ? b->lines.count : LINES_PER_WRITE;
    lh_str *results = LH_ARRAY(b->pool, lh_str, step);
    for (size_t first = 0; first < b->lines.count; first += step) {
        lahga_error error;
        size_t count = LH_MIN(step, b->lines.count - first);
        size_t done = lh_process_until_failure(context, b->lines.items + first, count, threads,
                                               results, &error);
        for (size_t i = 0; i < done; i++) {
            lh_output_write(output, results[i]);
            lh_output_write(output, LH_STR("\n"));
        }
        if (done < count) {
            lh_output_flush(output);
            lh_fail(error.status, "%s:%zu: %s", b->file, b->first_line + first + done,
                    error.message);
        }
    }
    lh_output_flush(output);
}

static void process_file(lahga_context *context, const char *path,
                         const lahga_files_options *options, lh_output *output) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_reader *reader = lh_reader_open(pool, path, options->encoding);
    size_t most_bytes = (size_t)LH_MAX(options->threads, 1) * BATCH_BYTES_PER_THREAD;
    for (batch b = {.pool = lh_pool_new(pool)}; !b.ended;) {
        lh_pool_clear(b.pool);
        b.lines = (lh_strs){0};
        lahga_error error;
        lahga_status status = read_batch(reader, most_bytes, &b, &error);
        answer_batch(context, &b, options->threads, output);
        /* The lines before a bad one are answered first. */
        lh_check(status, &error);
        lh_report(&options->progress, lh_reader_name(reader), lh_reader_line_number(reader), 0);
    }
    lh_pool_free(pool);
}

lahga_status lahga_process_files(lahga_context *context, const lahga_files_options *options,
                                 lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    lahga_files_options o;
    LH_OPTIONS(o, options);
    lh_output *output = lh_output_open(lh_scratch(), o.output, o.stream);
    if (!o.inputs.count)
        process_file(context, "-", &o, output);
    LH_EACH (i, o.inputs)
        process_file(context, o.inputs.items[i], &o, output);
    lh_output_commit(output);
    return lh_leave();
}
