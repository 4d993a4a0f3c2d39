/* One model under several threads and tasks at once, from its first use on. .ci/run also runs
 * this under ThreadSanitizer. */
#include "support.h"

#include "tasks.h"

#include <pthread.h>

enum { THREADS = 4, BATCH = 17 };

typedef struct {
    pthread_t thread;
    pthread_barrier_t *start;
    lahga_model *model;
    const lh_str *expected;
    size_t first_task, mismatches;
    lahga_error error;
} worker;

static lh_str *expected_results(const char *folder) {
    lh_pool *pool = lh_scratch();
    task_setup setup = {open_model(pool, folder), false};
    lh_str *results = LH_ARRAY(pool, lh_str, test_task_count);
    for (size_t i = 0; i < test_task_count; i++)
        results[i] = result_of(pool, open_task(pool, &test_tasks[i], setup),
                               lh_str_of(test_tasks[i].sample));
    return results;
}

static void run_task(worker *w, size_t index) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    const test_task *task = &test_tasks[index];
    lahga_context *context = open_task(pool, task, (task_setup){w->model, false});
    lh_str lines[BATCH], results[BATCH];
    for (size_t i = 0; i < BATCH; i++)
        lines[i] = lh_str_of(task->sample);
    /* One thread also shares a context's settings among the threads of a batch. */
    size_t count = w->first_task ? 1 : BATCH;
    lahga_error error;
    lh_check(lahga_process_batch(context, lines, count, 3, results, &error), &error);
    for (size_t i = 0; i < count; i++)
        w->mismatches += !lh_equal(results[i], w->expected[index]);
    lh_pool_free(pool);
}

static lahga_status run_tasks(worker *w) {
    LH_ENTER(&w->error);
    for (size_t i = 0; i < test_task_count; i++)
        run_task(w, (w->first_task + i) % test_task_count);
    return lh_leave();
}

static void *work(void *argument) {
    worker *w = argument;
    pthread_barrier_wait(w->start);
    run_tasks(w);
    return NULL;
}

static void share(const char *folder) {
    pthread_barrier_t start;
    pthread_barrier_init(&start, NULL, THREADS);
    worker common = {.start = &start,
                     .model = open_model(lh_scratch(), folder),
                     .expected = expected_results(folder)};
    /* Three race for the same parts, and the last starts among the other tasks. */
    const size_t first_tasks[THREADS] = {0, 1, 2, test_task_count / 2};
    worker workers[THREADS];
    for (size_t i = 0; i < THREADS; i++) {
        workers[i] = common;
        workers[i].first_task = first_tasks[i];
        assert_int_equal(pthread_create(&workers[i].thread, NULL, work, &workers[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++)
        pthread_join(workers[i].thread, NULL);
    pthread_barrier_destroy(&start);
    for (size_t i = 0; i < THREADS; i++) {
        assert_string_equal(workers[i].error.message, "");
        assert_int_equal(workers[i].mismatches, 0);
    }
}

static void threads_share_the_shipped_model(void) {
    share(NULL);
}

static void threads_share_a_trained_model(void) {
    share(small_model_folder);
}

RUN_TESTS(TEST(threads_share_the_shipped_model), TEST(threads_share_a_trained_model))
