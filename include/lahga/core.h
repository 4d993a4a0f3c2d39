/* Errors, models and contexts: what every task shares.
 *
 * Text is UTF-8, given as a pointer and a length in bytes. A function that can fail returns a
 * status and, when `error` is not NULL, fills it. The library never prints or exits.
 * Option structs begin with their size, so that they can grow: start from the *_INIT value.
 * Zero or NULL in any other field selects its default. See docs/c-api.md. */
#ifndef LAHGA_CORE_H
#define LAHGA_CORE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#ifdef __cplusplus
#define LAHGA_API extern "C" __attribute__((visibility("default")))
#define LAHGA_OPTIONS_INIT(type)                                                                   \
    ([] {                                                                                          \
        type options{};                                                                            \
        options.size = sizeof(type);                                                               \
        return options;                                                                            \
    }())
#else
#define LAHGA_API __attribute__((visibility("default")))
#define LAHGA_OPTIONS_INIT(type)                                                                   \
    { .size = sizeof(type) }
#endif

#define LAHGA_VERSION "0.1.0"

/* The longest line, in bytes, that a task or a file reader takes. */
#define LAHGA_MAX_LINE ((size_t)32 << 20)
/* The longest result, in bytes, that converting or tagging makes of one line. */
#define LAHGA_MAX_RESULT ((size_t)256 << 20)

typedef enum lahga_status {
    LAHGA_OK = 0,
    LAHGA_ERROR_ARGUMENT = 1, /* the call itself is wrong */
    LAHGA_ERROR_INPUT = 2,    /* malformed text or data */
    LAHGA_ERROR_IO = 3,
    LAHGA_ERROR_MODEL = 4, /* a missing or damaged model */
    LAHGA_ERROR_MEMORY = 5,
    LAHGA_ERROR_LIMIT = 6 /* input past a documented limit */
} lahga_status;

typedef struct lahga_error {
    lahga_status status;
    char message[1020]; /* names the file, line and cause where there is one */
} lahga_error;

/* Text that the library returns is also NUL-terminated. */
typedef struct lahga_text {
    const char *data;
    size_t length;
} lahga_text;

typedef struct lahga_paths {
    const char *const *items;
    size_t count;
} lahga_paths;

/* Each task's header says which formats it writes. */
typedef enum lahga_format {
    LAHGA_FORMAT_TEXT = 0,
    LAHGA_FORMAT_TSV = 1,
    LAHGA_FORMAT_JSONL = 2,
    LAHGA_FORMAT_CONLLU = 3,
    LAHGA_FORMAT_FARASA = 4,
    LAHGA_FORMAT_M2 = 5,
    LAHGA_FORMAT_XML = 6
} lahga_format;

typedef enum lahga_spelling {
    LAHGA_SPELLING_CODA = 0,
    LAHGA_SPELLING_CODA_STAR = 1,
    LAHGA_SPELLING_EVERYDAY = 2
} lahga_spelling;

/* Long work calls `report` now and then; `total` is 0 when it is not known. */
typedef struct lahga_progress {
    void (*report)(void *user, const char *stage, size_t done, size_t total);
    void *user;
} lahga_progress;

/* The figures of an evaluation, in the order of its documentation. Names are static strings. */
typedef struct lahga_scores {
    size_t count;
    struct {
        const char *name;
        double value;
    } items[32];
} lahga_scores;

LAHGA_API const char *lahga_version(void);

/* A folder of trained parts, mapped on first use. Any number of threads may share one. */
typedef struct lahga_model lahga_model;

/* A part that `folder` lacks comes from the default model; NULL opens the default alone.
 * The default is $LAHGA_MODEL, or else the model built or installed with the library. */
LAHGA_API lahga_status lahga_model_open(const char *folder, lahga_model **model,
                                        lahga_error *error);
/* As lahga_model_open, for a package that carries the default model in its own place. */
LAHGA_API lahga_status lahga_model_open_over(const char *folder, const char *default_folder,
                                             lahga_model **model, lahga_error *error);
/* Free its contexts first. */
LAHGA_API void lahga_model_free(lahga_model *model);

/* One task with its options and working memory, for one thread at a time.
 * A task's lahga_*_open function makes one. */
typedef struct lahga_context lahga_context;

/* The same task and options, for another thread. Free the copy before the original. */
LAHGA_API lahga_status lahga_context_clone(const lahga_context *context, lahga_context **copy,
                                           lahga_error *error);
LAHGA_API void lahga_context_free(lahga_context *context);

/* Runs the task on one line and gives it in the context's format, without the line's own
 * ending. `output` is valid until the next call on the context. */
LAHGA_API lahga_status lahga_process(lahga_context *context, const char *text, size_t length,
                                     lahga_text *output, lahga_error *error);

/* As lahga_process for `count` lines, on up to `threads` threads. */
LAHGA_API lahga_status lahga_process_batch(lahga_context *context, const lahga_text *lines,
                                           size_t count, unsigned threads, lahga_text *outputs,
                                           lahga_error *error);

#endif
