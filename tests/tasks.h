/* Every line task in every format, for the checks that must hold of them all. */
#ifndef TEST_TASKS_H
#define TEST_TASKS_H

#include "base/str.h"

typedef struct test_task test_task;

typedef struct {
    lahga_model *model;
    bool no_cache;
} task_setup;

struct test_task {
    const char *name;
    lahga_status (*open)(const test_task *, task_setup, lahga_context **, lahga_error *);
    lahga_format format;
    bool variant;       /* with the task's other options set */
    bool rows;          /* a result may have several lines */
    const char *sample; /* a line that it takes; only tasks with `free_text` take any line */
    bool free_text;
    const char *files; /* those of the small model that it is the fullest use of */
};

extern const test_task test_tasks[];
extern const size_t test_task_count;

/* The folder that tests/small_model.sh has filled. */
extern const char small_model_folder[];
/* These two are freed with the pool. A NULL folder is the shipped model. */
lahga_model *open_model(lh_pool *pool, const char *folder);
lahga_context *open_task(lh_pool *pool, const test_task *task, task_setup setup);
/* A place to open a context in, which frees it with the pool. */
lahga_context **context_place(lh_pool *pool);
/* The task's result for a line, copied to the pool. */
lh_str result_of(lh_pool *pool, lahga_context *context, lh_str line);

#endif
