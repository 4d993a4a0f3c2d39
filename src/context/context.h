/* What a task provides to become a lahga_context, and so gain batches, threads and files. */
#ifndef LH_CONTEXT_H
#define LH_CONTEXT_H

#include "base/cache.h"
#include "base/str.h"

typedef struct {
    const char *name;
    /* Makes one thread's working state from the shared, read-only settings. */
    void *(*start)(lh_pool *pool, const void *settings);
    /* Appends the result for one line of valid UTF-8. `pool` is cleared before each line. */
    void (*process)(void *state, lh_pool *pool, lh_str line, lh_buffer *output);
    /* Optional: the state's cache, if the threads of a batch can share its values. */
    lh_cache *(*shared_cache)(void *state);
} lh_task;

/* Ends a lahga_*_open function. `pool` is a child of lh_scratch() that holds the settings;
 * the context takes it over. */
lahga_context *lh_context_new(lh_pool *pool, const lh_task *task, const void *settings);

/* For a task with several formats, so that a table knows whether its results are JSON. */
void lh_context_set_format(lahga_context *context, lahga_format format);
lahga_format lh_context_format(const lahga_context *context);
const char *lh_task_name(const lahga_context *context);

typedef struct {
    void *state;
    lh_pool *pool; /* lasts until the next call on the context */
    lh_str line;
} lh_call;

/* Begins a public function that gives a task's result as structs: checks that the context is of
 * that task and that the text is valid. */
lh_call lh_context_call(lahga_context *context, const lh_task *task, const char *text,
                        size_t length);

/* lahga_process_batch for callers inside the library. */
void lh_process_batch(lahga_context *context, const lh_str *lines, size_t count, unsigned threads,
                      lh_str *outputs);
/* The same, but returns how many lines were answered; `error` tells why the next one was not. */
size_t lh_process_until_failure(lahga_context *context, const lh_str *lines, size_t count,
                                unsigned threads, lh_str *outputs, lahga_error *error);

/* The bytes that a context's word cache may hold. */
static inline size_t lh_cache_budget(bool no_cache) {
#ifdef LAHGA_SEPARATE_ALLOCATIONS
    /* So that a test's few words fill it, and AddressSanitizer sees any use of a forgotten one. */
    const size_t budget = (size_t)16 << 10;
#else
    const size_t budget = (size_t)48 << 20;
#endif
    return no_cache ? 0 : budget;
}

#endif
