#include "base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    lh_job *job;
    void *shared;
    size_t count;
    atomic_size_t next;
} work;

typedef struct {
    work *work;
    pthread_t thread;
    unsigned number;
    size_t index;
    lahga_error error;
} worker;

static lahga_status take_jobs(worker *self) {
    LH_ENTER(&self->error);
    work *w = self->work;
    while ((self->index = atomic_fetch_add(&w->next, 1)) < w->count)
        w->job(w->shared, self->number, self->index);
    return lh_leave();
}

static void *run_worker(void *argument) {
    worker *self = argument;
    if (take_jobs(self) != LAHGA_OK)
        atomic_store(&self->work->next, self->work->count);
    return NULL;
}

void lh_parallel(unsigned threads, size_t count, lh_job *job, void *shared) {
    size_t wanted = LH_MIN(LH_MIN(threads, LH_MAX_THREADS), count);
    if (wanted <= 1) {
        for (size_t i = 0; i < count; i++)
            job(shared, 0, i);
        return;
    }
    lh_pool *pool = lh_pool_new(lh_scratch());
    work w = {job, shared, count, 0};
    worker *workers = LH_ARRAY(pool, worker, wanted);
    for (unsigned i = 0; i < wanted; i++)
        workers[i] = (worker){.work = &w, .number = i};
    /* If the system refuses a thread, the others do its share. */
    size_t started = 1;
    while (started < wanted &&
           pthread_create(&workers[started].thread, NULL, run_worker, &workers[started]) == 0)
        started++;
    run_worker(&workers[0]);
    const worker *failed = NULL;
    for (size_t i = 0; i < started; i++) {
        if (i)
            pthread_join(workers[i].thread, NULL);
        if (workers[i].error.status && (!failed || workers[i].index < failed->index))
            failed = &workers[i];
    }
    if (failed)
        lh_check(failed->error.status, &failed->error);
    lh_pool_free(pool);
}
