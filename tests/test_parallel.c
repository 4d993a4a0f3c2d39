#include "support.h"

#include "base/parallel.h"

enum { JOBS = 2000 };

typedef struct {
    unsigned runs, worker;
} record;

static void record_job(void *shared, unsigned worker, size_t index) {
    record *records = shared;
    records[index] = (record){records[index].runs + 1, worker};
}

static void each_job_runs_once_on_a_numbered_worker(void) {
    static const unsigned thread_counts[] = {0, 1, 4, 100000};
    for (size_t t = 0; t < LH_COUNT(thread_counts); t++) {
        unsigned threads = thread_counts[t];
        record *records = LH_ARRAY(lh_scratch(), record, JOBS);
        lh_parallel(threads, 0, record_job, records);
        lh_parallel(threads, JOBS, record_job, records);
        for (size_t i = 0; i < JOBS; i++) {
            assert_int_equal(records[i].runs, 1);
            assert_true(records[i].worker < LH_MIN(LH_MAX(threads, 1), LH_MAX_THREADS));
        }
    }
}

static void fail_from_the_middle(void *shared, unsigned worker, size_t index) {
    (void)shared, (void)worker;
    if (index >= JOBS / 2)
        lh_fail(LAHGA_ERROR_LIMIT, "%s", lh_format(lh_scratch(), "job %zu", index).data);
}

static void run_failing_jobs(void) {
    lh_parallel(4, JOBS, fail_from_the_middle, NULL);
}

static void the_first_failure_is_reported(void) {
    for (int round = 0; round < 20; round++) {
        const lahga_error *error = failure_of(run_failing_jobs);
        assert_int_equal(error->status, LAHGA_ERROR_LIMIT);
        assert_string_equal(error->message, "job 1000");
    }
}

RUN_TESTS(TEST(each_job_runs_once_on_a_numbered_worker), TEST(the_first_failure_is_reported))
