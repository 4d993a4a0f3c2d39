/* What tests share. Each test runs in an empty folder of its own, inside a guard, so it can call
 * internal functions with lh_scratch() as its pool; a failure that it does not expect fails it. */
#ifndef TEST_SUPPORT_H
#define TEST_SUPPORT_H

#include "base/str.h"

#include <stdarg.h>

#include <cmocka.h>

typedef struct {
    void (*body)(void);
} test_body;

void run_guarded(void **state);
#define TEST(function)                                                                             \
    {                                                                                              \
        .name = #function, .test_func = run_guarded, .initial_state = &(test_body) {               \
            function                                                                               \
        }                                                                                          \
    }
#define RUN_TESTS(...)                                                                             \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(tests, NULL, NULL);                                          \
    }

typedef struct {
    int status;
    const char *out, *err;
} outcome;

/* Runs a shell command with `input` on standard input. `lahga` is the program just built, and
 * $SOURCE is the top of the repository. */
outcome run(const char *command, const char *input);
/* The output of a command that must succeed. */
const char *output_of(const char *command, const char *input);
/* The error of a body that must fail. */
const lahga_error *failure_of(void (*body)(void));

void write_file(const char *path, lh_str content);
lh_str read_file(const char *path);
const char *source_path(const char *relative);
/* The shipped model, freed when the test ends. */
lahga_model *shipped_model(void);

#define assert_text(actual, expected)                                                              \
    assert_string_equal(lh_str_copy(lh_scratch(), actual).data, expected)
#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *whole_ = (text);                                                               \
        if (!strstr(whole_, part))                                                                 \
            fail_msg("\"%s\" is not in \"%s\"", part, whole_);                                     \
    } while (0)

#endif
