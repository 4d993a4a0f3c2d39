/* The limit on one line's result, which is held whole in memory. */
#ifndef LH_LIMITS_H
#define LH_LIMITS_H

#include "base/failure.h"

/* A task whose result can be many times its input calls this as the result grows. */
static inline void lh_check_result_size(size_t bytes) {
    if (bytes > LAHGA_MAX_RESULT)
        lh_fail(LAHGA_ERROR_LIMIT,
                "the result is longer than the limit of %zu MB; split the text into shorter lines",
                LAHGA_MAX_RESULT >> 20);
}

#endif
