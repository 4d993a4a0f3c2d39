/* Failure jumps to the public function that was called, which frees its scratch pool and returns
 * the status. Code below that boundary therefore checks no return values:
 *
 *     lahga_status lahga_something(..., lahga_error *error) {
 *         LH_ENTER(error);
 *         work(lh_scratch(), ...);
 *         return lh_leave();
 *     }
 *
 * Never fail inside a callback from another library or while holding a lock. */
#ifndef LH_FAILURE_H
#define LH_FAILURE_H

#include "base/pool.h"

#include <lahga/core.h>
#include <setjmp.h>

#define LH_PRINTF(text, first) __attribute__((format(printf, text, first)))

typedef struct lh_guard {
    jmp_buf jump;
    struct lh_guard *outer;
    lh_pool *scratch;
    lahga_error *error;
    lahga_status status;
} lh_guard;

#define LH_ENTER(error)                                                                            \
    lh_guard guard_;                                                                               \
    lh_enter(&guard_, error);                                                                      \
    if (setjmp(guard_.jump))                                                                       \
    return lh_leave()

void lh_enter(lh_guard *guard, lahga_error *error);
lahga_status lh_leave(void);
/* A pool that lasts until the innermost lh_leave. */
lh_pool *lh_scratch(void);

_Noreturn void lh_fail(lahga_status status, const char *format, ...) LH_PRINTF(2, 3);
/* Fails with LAHGA_ERROR_IO: "path: cannot ACTION: " and the text of errno. */
_Noreturn void lh_fail_errno(const char *path, const char *action);
/* Passes on the failure of a nested public call. */
void lh_check(lahga_status status, const lahga_error *error);

/* Fails with LAHGA_ERROR_ARGUMENT when a pointer that the caller must give is NULL. */
#define LH_REQUIRE(pointer)                                                                        \
    ((pointer) ? (void)0 : lh_fail(LAHGA_ERROR_ARGUMENT, "%s is required", #pointer))

/* Copies a caller's sized options, or NULL, into this release's struct. Absent fields are zero. */
#define LH_OPTIONS(target, given) lh_options(&(target), sizeof(target), given)
void lh_options(void *target, size_t size, const void *given);

#endif
