/* Fails each allocation in turn. The linker sends the library's calls for memory here. Under
 * AddressSanitizer every allocation from a pool is one of these, and a leak fails the test. */
#include "support.h"

#include "fuzz/fuzz.h"

#include <lahga/files.h>
#include <stdatomic.h>

/* Past this many allocations in one call, ever more of them are skipped. */
enum { THOROUGH = 64, BATCH = 17 };

static atomic_long countdown; /* the allocation that takes it to 0 fails */

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);

void *__wrap_malloc(size_t size) {
    return --countdown ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return --countdown ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *memory, size_t size) {
    return --countdown ? __real_realloc(memory, size) : NULL;
}

typedef struct {
    const char *name;
    const test_task *task;
    const fuzz_target *target;
    lh_pool *pool; /* of one trial */
    lahga_model *model;
    lahga_context *context;
    lh_str line, expected;
} trial;

typedef lahga_status step(trial *, lahga_error *);

/* Whether the step had `nth` allocations, and so failed. */
static bool fails_cleanly(trial *t, step *attempt, long nth) {
    lahga_error error;
    countdown = nth;
    lahga_status status = attempt(t, &error);
    bool reached = atomic_exchange(&countdown, 0) <= 0;
    if (status != (reached ? LAHGA_ERROR_MEMORY : LAHGA_OK))
        fail_msg("%s, allocation %ld: status %d: %s", t->name, nth, status, error.message);
    return reached;
}

static void assert_usable(const trial *t, lahga_context *context, long nth) {
    lh_str result = result_of(t->pool, context, t->line);
    if (!lh_equal(result, t->expected))
        fail_msg("%s, after allocation %ld: %s", t->name, nth, result.data);
}

/* Each trial has a new context, or for `opening` a new model, so that it meets first uses. */
static void fail_each_allocation(const test_task *task, step *attempt, bool opening) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    task_setup setup = {open_model(pool, small_model_folder), false};
    trial t = {task->name, task, .pool = lh_pool_new(pool), .line = lh_str_of(task->sample)};
    t.expected = result_of(pool, open_task(pool, task, setup), t.line);
    long failures = 0;
    for (long nth = 1;; nth += 1 + nth / THOROUGH, failures++) {
        lh_pool_clear(t.pool);
        t.model = opening ? open_model(t.pool, small_model_folder) : setup.model;
        t.context = opening ? NULL : open_task(t.pool, task, setup);
        if (!fails_cleanly(&t, attempt, nth))
            break;
        if (opening)
            t.context = open_task(t.pool, task, (task_setup){t.model, false});
        assert_usable(&t, t.context, nth);
    }
    assert_true(failures > 0);
    lh_pool_free(pool);
}

static lahga_status open_step(trial *t, lahga_error *error) {
    lahga_context *context = NULL;
    lahga_status status = t->task->open(t->task, (task_setup){t->model, false}, &context, error);
    assert_true((status == LAHGA_OK) == (context != NULL));
    lahga_context_free(context);
    return status;
}

static lahga_status line_step(trial *t, lahga_error *error) {
    return lahga_process(t->context, t->line.data, t->line.length, &(lh_str){0}, error);
}

static lahga_status model_step(trial *t, lahga_error *error) {
    (void)t;
    lahga_model *model;
    lahga_status status = lahga_model_open(small_model_folder, &model, error);
    lahga_model_free(model);
    return status;
}

static lahga_status clone_step(trial *t, lahga_error *error) {
    lahga_context *copy = NULL;
    lahga_status status = lahga_context_clone(t->context, &copy, error);
    lahga_context_free(copy);
    return status;
}

static lahga_status batch_step(trial *t, lahga_error *error) {
    lh_str lines[BATCH], results[BATCH];
    for (size_t i = 0; i < BATCH; i++)
        lines[i] = t->line;
    return lahga_process_batch(t->context, lines, BATCH, 3, results, error);
}

static lahga_status table_step(trial *t, lahga_error *error) {
    const char *path = "in.csv";
    lahga_files_options o = {sizeof o, .inputs = {&path, 1}, .output = "out.csv", .column = "text"};
    return lahga_process_files(t->context, &o, error);
}

static void a_model_outlives_a_failure_to_open_a_task(void) {
    for (size_t i = 0; i < test_task_count; i++)
        fail_each_allocation(&test_tasks[i], open_step, true);
}

static void a_context_outlives_a_failure_on_a_line(void) {
    for (size_t i = 0; i < test_task_count; i++)
        fail_each_allocation(&test_tasks[i], line_step, false);
}

static void models_clones_batches_and_files_fail_cleanly(void) {
    write_file("in.csv", LH_STR("id,text\n1,\"el ktab, ok\"\n"));
    step *const steps[] = {model_step, clone_step, batch_step, table_step};
    for (size_t i = 0; i < LH_COUNT(steps); i++)
        fail_each_allocation(&test_tasks[0], steps[i], false);
}

static lahga_status seed_step(trial *t, lahga_error *error) {
    return fuzz_run(t->target, &(fuzz_models){t->model, t->model}, t->line, error);
}

/* The fuzzers' seeds lead through the parsers, compilers and scorers. */
static void work_on_other_files_fails_cleanly(void) {
    static const char *const seeds[] = {"lexicon/seed",
                                        "db/seed-camel",
                                        "db/seed-full-forms",
                                        "buckwalter/seed",
                                        "arpa/seed",
                                        "m2/seed",
                                        "conllu/seed",
                                        "table/seed-jsonl",
                                        "classes/seed",
                                        "paradigms/seed-conllu",
                                        "messages/seed-rows",
                                        "annotations/seed-analyses",
                                        "annotations/seed-segments"};
    lh_pool *pool = lh_scratch();
    trial t = {.model = open_model(pool, small_model_folder)};
    for (size_t i = 0; i < LH_COUNT(seeds); i++) {
        lh_str rest = lh_str_of(t.name = seeds[i]);
        t.target = fuzz_find(lh_str_copy(pool, lh_cut(&rest, '/')).data);
        t.line = read_file(source_path(lh_format(pool, "tests/fuzz/inputs/%s", t.name).data));
        long nth = 1;
        while (fails_cleanly(&t, seed_step, nth))
            nth += 1 + nth / THOROUGH;
        assert_true(nth > 1);
    }
}

RUN_TESTS(TEST(work_on_other_files_fails_cleanly), TEST(a_model_outlives_a_failure_to_open_a_task),
          TEST(a_context_outlives_a_failure_on_a_line),
          TEST(models_clones_batches_and_files_fail_cleanly))
