/* The tasks of the API, each at /v1/NAME. openapi.json describes the same table to clients. */
#ifndef SERVER_TASKS_H
#define SERVER_TASKS_H

#include "settings.h"

typedef enum { OPTION_FLAG, OPTION_CHOICE, OPTION_SET, OPTION_COUNT, OPTION_NUMBER } option_type;

typedef struct {
    const char *name;
    option_type type;
    const char *const *choices; /* in the order of the library's values or bits; ends with NULL */
    double least, most;
} task_option;

enum { MAX_TASK_OPTIONS = 4 };

/* How a task's result is got from the library. */
typedef enum {
    RESULT_OBJECT,    /* its line of JSON */
    RESULT_WORDS,     /* its lines of JSON, as "words" */
    RESULT_TEXT,      /* its line of text, as "text" */
    RESULT_COMPLETION /* from lahga_translit_complete */
} result_shape;

typedef struct {
    const char *name;
    result_shape shape;
    const char *spans; /* the result's list of things with offsets, if it has one */
    /* `values` follow `options`. As in the library, 0 is the default. */
    lahga_status (*open)(const server_settings *settings, const double *values,
                         lahga_context **context, lahga_error *error);
    task_option options[MAX_TASK_OPTIONS + 1];
} task;

/* Ends with {0}. */
extern const task tasks[];

/* NULL if there is none. */
const task *task_named(const char *name);

/* All that decides which context a request needs. */
typedef struct {
    const task *task;
    double values[MAX_TASK_OPTIONS];
} task_setup;

#endif
