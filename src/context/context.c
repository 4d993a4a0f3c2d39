#include "context/context.h"

#include "base/parallel.h"
#include "text/unicode.h"

enum { LINES_PER_JOB = 8 };

struct lahga_context {
    lh_pool *pool, *line_pool, *results;
    const lh_task *task;
    const void *settings;
    lahga_format format;
    void *state;
    size_t unfinished; /* the line of a batch that is under way or has failed, or SIZE_MAX */
    LH_VEC(lahga_context *) helpers; /* for the other threads of a batch */
    lh_pool *team_pool;
    lh_cache_team *team;
    size_t team_helpers;
};

static lahga_context *start_context(lh_pool *pool, const lh_task *task, const void *settings) {
    lahga_context *context = LH_NEW(pool, lahga_context);
    *context = (lahga_context){.pool = pool, .task = task, .settings = settings};
    context->line_pool = lh_pool_new(pool);
    context->results = lh_pool_new(pool);
    context->state = task->start(pool, settings);
    return context;
}

lahga_context *lh_context_new(lh_pool *pool, const lh_task *task, const void *settings) {
    lahga_context *context = start_context(pool, task, settings);
    lh_pool_move(pool, NULL);
    return context;
}

lahga_status lahga_context_clone(const lahga_context *context, lahga_context **copy,
                                 lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    LH_REQUIRE(copy);
    *copy = lh_context_new(lh_pool_new(lh_scratch()), context->task, context->settings);
    (*copy)->format = context->format;
    return lh_leave();
}

void lahga_context_free(lahga_context *context) {
    if (context)
        lh_pool_free(context->pool);
}

void lh_context_set_format(lahga_context *context, lahga_format format) {
    context->format = format;
}

lahga_format lh_context_format(const lahga_context *context) {
    return context->format;
}

const char *lh_task_name(const lahga_context *context) {
    return context->task->name;
}

lh_call lh_context_call(lahga_context *context, const lh_task *task, const char *text,
                        size_t length) {
    LH_REQUIRE(context);
    if (task != context->task)
        lh_fail(LAHGA_ERROR_ARGUMENT, "the context is for %s, not %s", context->task->name,
                task->name);
    if (length)
        LH_REQUIRE(text);
    if (length > LAHGA_MAX_LINE)
        lh_fail(LAHGA_ERROR_LIMIT, "the text is longer than the limit of %zu MB",
                LAHGA_MAX_LINE >> 20);
    lh_str line = {length ? text : "", length};
    size_t valid = lh_utf8_valid(line);
    if (valid < length)
        lh_fail(LAHGA_ERROR_INPUT, "invalid UTF-8 at byte %zu", valid + 1);
    lh_pool_clear(context->line_pool);
    return (lh_call){context->state, context->line_pool, line};
}

static lh_str process_line(lahga_context *context, lh_str line) {
    lh_call call = lh_context_call(context, context->task, line.data, line.length);
    lh_buffer output = {.pool = call.pool};
    context->task->process(call.state, call.pool, call.line, &output);
    return lh_buffer_text(&output);
}

lahga_status lahga_process(lahga_context *context, const char *text, size_t length,
                           lahga_text *output, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    LH_REQUIRE(output);
    *output = process_line(context, (lh_str){text, length});
    return lh_leave();
}

typedef struct {
    lahga_context *context;
    const lh_str *lines;
    lh_str *outputs;
    size_t count;
} batch;

static void process_job(void *shared, unsigned worker, size_t job) {
    const batch *b = shared;
    lahga_context *context = worker ? b->context->helpers.items[worker - 1] : b->context;
    for (size_t i = job * LINES_PER_JOB; i < LH_MIN(b->count, (job + 1) * LINES_PER_JOB); i++) {
        context->unfinished = i;
        b->outputs[i] = lh_str_copy(context->results, process_line(context, b->lines[i]));
    }
    context->unfinished = SIZE_MAX;
}

static lahga_status run_jobs(batch *b, unsigned threads, size_t jobs, lahga_error *error) {
    LH_ENTER(error);
    lh_parallel(threads, jobs, process_job, b);
    return lh_leave();
}

static void forget_results(lahga_context *context) {
    lh_pool_clear(context->results);
    context->unfinished = SIZE_MAX;
}

/* Otherwise each thread would work out every word for itself. */
static void share_caches(lahga_context *context) {
    lh_cache *(*cache_of)(void *) = context->task->shared_cache;
    if (!cache_of || !context->helpers.count || !cache_of(context->state)->budget)
        return;
    if (context->team_helpers == context->helpers.count) {
        lh_cache_team_trim(context->team);
        return;
    }
    lh_cache *caches[LH_MAX_THREADS] = {cache_of(context->state)};
    LH_EACH (i, context->helpers)
        caches[i + 1] = cache_of(context->helpers.items[i]->state);
    lh_pool *pool = lh_pool_new(lh_scratch());
    context->team = lh_cache_team_new(pool, caches, context->helpers.count + 1);
    context->team_helpers = context->helpers.count;
    lh_pool_free(context->team_pool);
    lh_pool_move(context->team_pool = pool, context->pool);
}

size_t lh_process_until_failure(lahga_context *context, const lh_str *lines, size_t count,
                                unsigned threads, lh_str *outputs, lahga_error *error) {
    size_t jobs = (count + LINES_PER_JOB - 1) / LINES_PER_JOB;
    while (context->helpers.count + 1 < LH_MIN(LH_MIN(threads, LH_MAX_THREADS), jobs))
        LH_PUSH(context->pool, context->helpers,
                start_context(lh_pool_new(context->pool), context->task, context->settings));
    share_caches(context);
    forget_results(context);
    LH_EACH (i, context->helpers)
        forget_results(context->helpers.items[i]);
    if (run_jobs(&(batch){context, lines, outputs, count}, threads, jobs, error) == LAHGA_OK)
        return count;
    size_t failed = context->unfinished;
    LH_EACH (i, context->helpers)
        failed = LH_MIN(failed, context->helpers.items[i]->unfinished);
    return failed == SIZE_MAX ? 0 : failed; /* memory can run out before any line starts */
}

void lh_process_batch(lahga_context *context, const lh_str *lines, size_t count, unsigned threads,
                      lh_str *outputs) {
    lahga_error error;
    size_t done = lh_process_until_failure(context, lines, count, threads, outputs, &error);
    if (done < count)
        lh_fail(error.status, "line %zu: %s", done + 1, error.message);
}

lahga_status lahga_process_batch(lahga_context *context, const lahga_text *lines, size_t count,
                                 unsigned threads, lahga_text *outputs, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    if (count) {
        LH_REQUIRE(lines);
        LH_REQUIRE(outputs);
    }
    lh_process_batch(context, lines, count, threads, outputs);
    return lh_leave();
}
