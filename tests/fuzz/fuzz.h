/* Fuzz targets, which libFuzzer drives (main.c) and the test suite replays (test_fuzz_inputs.c).
 * A target may refuse its input by failing. It may not crash, leak, hang or break a promise. */
#ifndef FUZZ_H
#define FUZZ_H

#include "base/hash.h"
#include "tasks.h"

/* Opened once, since that takes longer than most inputs do. */
typedef struct {
    lahga_model *shipped, *small;
} fuzz_models;

typedef struct {
    const char *name; /* also that of its folder in inputs/ */
    /* Works in the current folder, with lh_scratch() as its pool. */
    void (*run)(const fuzz_models *models, lh_str input);
    /* If not NULL, replaces libFuzzer's own mutations. Returns the new length. */
    size_t (*mutate)(char *input, size_t length, size_t capacity, lh_random *random);
} fuzz_target;

/* Both end with an empty target. */
extern const fuzz_target fuzz_file_targets[], fuzz_model_targets[];

/* NULL if there is none of that name. */
const fuzz_target *fuzz_find(const char *name);
lahga_status fuzz_run(const fuzz_target *target, const fuzz_models *models, lh_str input,
                      lahga_error *error);

/* Aborts unless the condition holds. */
#define FUZZ_PROMISE(condition) ((condition) ? (void)0 : fuzz_broken(#condition))
_Noreturn void fuzz_broken(const char *promise);
/* Passes on the failure of a public call, which is written without its last argument. */
#define FUZZ_CALL(function, ...)                                                                   \
    do {                                                                                           \
        lahga_error error_;                                                                        \
        lh_check(function(__VA_ARGS__, &error_), &error_);                                         \
    } while (0)

/* Takes the first byte of the input as a choice among `count` things: "0" is the first. */
size_t fuzz_choice(lh_str *input, size_t count);
const char *fuzz_write(const char *path, lh_str content);

#endif
