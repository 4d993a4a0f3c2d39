#include "workers.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { KEPT_CONTEXTS = 12 };

typedef struct {
    task_setup setup;
    lahga_context *context;
} kept_context;

struct worker {
    worker_pool *pool;
    pthread_t thread;
    kept_context kept[KEPT_CONTEXTS]; /* the most recently used first */
};

typedef struct job {
    void (*work)(worker *w, void *user);
    void *user;
    pthread_cond_t finished;
    bool done;
    struct job *next;
} job;

struct worker_pool {
    const server_settings *settings;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    job *first, *last;
    bool closing;
    size_t count;
    worker workers[];
};

static void *do_jobs(void *self) {
    worker *w = self;
    worker_pool *pool = w->pool;
    pthread_mutex_lock(&pool->lock);
    while (!pool->closing) {
        job *j = pool->first;
        if (!j) {
            pthread_cond_wait(&pool->changed, &pool->lock);
            continue;
        }
        pool->first = j->next;
        pthread_mutex_unlock(&pool->lock);
        j->work(w, j->user);
        pthread_mutex_lock(&pool->lock);
        j->done = true;
        pthread_cond_signal(&j->finished);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

worker_pool *workers_new(const server_settings *settings) {
    worker_pool *pool = calloc(1, sizeof *pool + settings->threads * sizeof(worker));
    if (!pool)
        return NULL;
    pool->settings = settings;
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->changed, NULL);
    for (; pool->count < settings->threads; pool->count++) {
        worker *w = &pool->workers[pool->count];
        w->pool = pool;
        if (pthread_create(&w->thread, NULL, do_jobs, w) != 0) {
            workers_free(pool);
            return NULL;
        }
    }
    return pool;
}

void workers_free(worker_pool *pool) {
    pthread_mutex_lock(&pool->lock);
    pool->closing = true;
    pthread_cond_broadcast(&pool->changed);
    pthread_mutex_unlock(&pool->lock);
    for (size_t w = 0; w < pool->count; w++) {
        pthread_join(pool->workers[w].thread, NULL);
        for (size_t i = 0; i < KEPT_CONTEXTS; i++)
            lahga_context_free(pool->workers[w].kept[i].context);
    }
    pthread_cond_destroy(&pool->changed);
    pthread_mutex_destroy(&pool->lock);
    free(pool);
}

void workers_run(worker_pool *pool, void (*work)(worker *w, void *user), void *user) {
    job j = {.work = work, .user = user, .finished = PTHREAD_COND_INITIALIZER};
    pthread_mutex_lock(&pool->lock);
    *(pool->first ? &pool->last->next : &pool->first) = &j;
    pool->last = &j;
    pthread_cond_signal(&pool->changed);
    while (!j.done)
        pthread_cond_wait(&j.finished, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
    pthread_cond_destroy(&j.finished);
}

static bool same_setup(const task_setup *a, const task_setup *b) {
    for (size_t i = 0; i < MAX_TASK_OPTIONS; i++)
        if (a->values[i] != b->values[i])
            return false;
    return a->task == b->task;
}

lahga_status worker_context(worker *w, const task_setup *setup, lahga_context **context,
                            lahga_error *error) {
    size_t place = 0;
    while (place + 1 < KEPT_CONTEXTS && !same_setup(&w->kept[place].setup, setup))
        place++;
    if (same_setup(&w->kept[place].setup, setup)) {
        *context = w->kept[place].context;
    } else {
        lahga_status status = setup->task->open(w->pool->settings, setup->values, context, error);
        if (status != LAHGA_OK)
            return status;
        lahga_context_free(w->kept[place].context);
    }
    memmove(w->kept + 1, w->kept, place * sizeof *w->kept);
    w->kept[0] = (kept_context){*setup, *context};
    return LAHGA_OK;
}
