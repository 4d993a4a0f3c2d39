#include "base/output.h"
#include "base/parallel.h"
#include "context/context.h"
#include "formats/column.h"

#include <lahga/files.h>

enum { BATCH_BYTES_PER_THREAD = 1 << 16, LINES_PER_WRITE = 32 };
/* A table's other cells take memory but no work, so they count for less in a batch. */
enum { CELL_DISCOUNT = 16 };

typedef struct {
    lahga_context *context;
    const lahga_files_options *options;
    lh_output *output;
    lh_column *column; /* NULL when the inputs are plain lines */
    lh_reader *reader;
} job;

typedef struct {
    lh_pool *pool;
    LH_VEC(lh_row) rows;
    bool ended;
} batch;

static bool read_row(const job *j, lh_pool *pool, lh_row *row) {
    if (j->column)
        return lh_column_read(j->column, pool, row);
    lh_str line;
    if (!lh_read_line(j->reader, &line))
        return false;
    *row = (lh_row){.text = lh_str_copy(pool, line), .line = lh_reader_line_number(j->reader)};
    return true;
}

/* Stops early rather than wait, so that a person or a pipeline gets each answer at once. */
static lahga_status read_batch(const job *j, batch *b, lahga_error *error) {
    LH_ENTER(error);
    size_t bytes = 0, most_bytes = (size_t)LH_MAX(j->options->threads, 1) * BATCH_BYTES_PER_THREAD;
    for (lh_row row; !(b->ended = !read_row(j, b->pool, &row));) {
        LH_PUSH(b->pool, b->rows, row);
        bytes +=
            LH_MAX(row.text.length, (row.before.length + row.after.length) / CELL_DISCOUNT) + 1;
        if (bytes >= most_bytes ||
            !(j->column ? lh_column_ready(j->column) : lh_reader_ready(j->reader)))
            break;
    }
    return lh_leave();
}

static void write_row(const job *j, const lh_row *row, lh_str result, lh_buffer *text) {
    if (j->column) {
        text->count = 0;
        lh_column_put(j->column, text, row, result);
        lh_output_write(j->output, lh_buffer_text(text));
    } else {
        lh_output_write(j->output, result);
        lh_output_write(j->output, LH_STR("\n"));
    }
}

static void answer_batch(const job *j, const batch *b) {
    unsigned threads = j->options->threads;
    /* One thread writes as it goes: a batch of results would push the model out of the cache. */
    size_t step = threads > 1 ? b->rows.count : LINES_PER_WRITE;
    lh_str *texts = LH_ARRAY(b->pool, lh_str, step), *results = LH_ARRAY(b->pool, lh_str, step);
    lh_buffer text = {.pool = b->pool};
    for (size_t first = 0; first < b->rows.count; first += step) {
        const lh_row *rows = b->rows.items + first;
        size_t count = LH_MIN(step, b->rows.count - first);
        for (size_t i = 0; i < count; i++)
            texts[i] = rows[i].text;
        lahga_error error;
        size_t done = lh_process_until_failure(j->context, texts, count, threads, results, &error);
        for (size_t i = 0; i < done; i++)
            write_row(j, &rows[i], results[i], &text);
        if (done < count) {
            lh_output_flush(j->output);
            lh_fail(error.status, "%s:%zu: %s", lh_reader_name(j->reader), rows[done].line,
                    error.message);
        }
    }
    lh_output_flush(j->output);
}

static void process_file(job *j, const char *path) {
    lh_pool *pool = lh_pool_new(lh_scratch()), *batch_pool = lh_pool_new(pool);
    j->reader = lh_reader_open(pool, path, j->options->encoding);
    lh_reader_refuse_own_output(j->reader, j->output);
    if (j->column)
        lh_column_begin(j->column, pool, j->reader);
    for (batch b = {0}; !b.ended;) {
        lh_pool_clear(batch_pool);
        b = (batch){.pool = batch_pool};
        lahga_error error;
        lahga_status status = read_batch(j, &b, &error);
        answer_batch(j, &b);
        /* The lines before a bad one are answered first. */
        lh_check(status, &error);
        lh_report(&j->options->progress, lh_reader_name(j->reader),
                  lh_reader_line_number(j->reader), 0);
    }
    lh_pool_free(pool);
}

lahga_status lahga_process_files(lahga_context *context, const lahga_files_options *options,
                                 lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    lahga_files_options o;
    LH_OPTIONS(o, options);
    job j = {context, &o,
             .column = lh_column_new(lh_scratch(), &o, lh_task_name(context),
                                     lh_context_format(context))};
    j.output = lh_output_open(lh_scratch(), o.output, o.stream);
    if (!o.inputs.count)
        process_file(&j, "-");
    LH_EACH (i, o.inputs)
        process_file(&j, o.inputs.items[i]);
    lh_output_commit(j.output);
    return lh_leave();
}
