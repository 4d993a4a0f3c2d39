#ifndef LH_PARALLEL_H
#define LH_PARALLEL_H

#include "base/failure.h"

enum { LH_MAX_THREADS = 256 };

typedef void lh_job(void *shared, unsigned worker, size_t index);

/* Runs the job for each index below `count`, on up to `threads` workers numbered from 0.
 * If jobs fail, this fails as the one with the lowest index did. No two workers may use one pool.
 */
void lh_parallel(unsigned threads, size_t count, lh_job *job, void *shared);

static inline void lh_report(const lahga_progress *progress, const char *stage, size_t done,
                             size_t total) {
    if (progress && progress->report)
        progress->report(progress->user, stage, done, total);
}

#endif
