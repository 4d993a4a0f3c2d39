#include "base/failure.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

static _Thread_local lh_guard *innermost;

void lh_enter(lh_guard *guard, lahga_error *error) {
    guard->outer = innermost;
    guard->scratch = NULL;
    guard->error = error;
    guard->status = LAHGA_OK;
    if (error) {
        error->status = LAHGA_OK;
        error->message[0] = '\0';
    }
    innermost = guard;
}

lahga_status lh_leave(void) {
    lh_guard *guard = innermost;
    lh_pool_free(guard->scratch);
    innermost = guard->outer;
    return guard->status;
}

lh_pool *lh_scratch(void) {
    if (!innermost->scratch)
        innermost->scratch = lh_pool_new(NULL);
    return innermost->scratch;
}

void lh_fail(lahga_status status, const char *format, ...) {
    lh_guard *guard = innermost;
    guard->status = status;
    if (guard->error) {
        lahga_error error = {.status = status};
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(error.message, sizeof error.message, format, arguments);
        va_end(arguments);
        *guard->error = error;
    }
    longjmp(guard->jump, 1);
}

void lh_fail_errno(const char *path, const char *action) {
    lh_fail(errno == ENOMEM ? LAHGA_ERROR_MEMORY : LAHGA_ERROR_IO, "%s: cannot %s: %s", path,
            action, strerror(errno));
}

void lh_check(lahga_status status, const lahga_error *error) {
    if (status != LAHGA_OK)
        lh_fail(status, "%s", error->message);
}

void lh_options(void *target, size_t size, const void *given) {
    memset(target, 0, size);
    if (given) {
        size_t given_size = *(const size_t *)given;
        if (given_size < sizeof given_size)
            lh_fail(LAHGA_ERROR_ARGUMENT, "the options have no size: start from their _INIT value");
        memcpy(target, given, LH_MIN(size, given_size));
    }
    *(size_t *)target = size;
}

const char *lahga_version(void) {
    return LAHGA_VERSION;
}
