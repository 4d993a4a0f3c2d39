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
    const server_settings *settings;
    worker *next_idle;
    kept_context kept[KEPT_CONTEXTS]; /* the most recently used first */
};

typedef struct waiter {
    pthread_cond_t served;
    worker *given;
    struct waiter *next;
} waiter;

struct worker_pool {
    pthread_mutex_t lock;
    worker *idle;
    waiter *first, *last;
    size_t count;
    worker workers[];
};

worker_pool *workers_new(const server_settings *settings) {
    worker_pool *pool = calloc(1, sizeof *pool + settings->threads * sizeof(worker));
    if (!pool)
        return NULL;
    pthread_mutex_init(&pool->lock, NULL);
    for (; pool->count < settings->threads; pool->count++) {
        pool->workers[pool->count] = (worker){.settings = settings, .next_idle = pool->idle};
        pool->idle = &pool->workers[pool->count];
    }
    return pool;
}

void workers_free(worker_pool *pool) {
    for (size_t w = 0; w < pool->count; w++)
        for (size_t i = 0; i < KEPT_CONTEXTS; i++)
            lahga_context_free(pool->workers[w].kept[i].context);
    pthread_mutex_destroy(&pool->lock);
    free(pool);
}

worker *workers_take(worker_pool *pool) {
    waiter me = {.served = PTHREAD_COND_INITIALIZER};
    pthread_mutex_lock(&pool->lock);
    if ((me.given = pool->idle)) {
        pool->idle = me.given->next_idle;
    } else {
        *(pool->first ? &pool->last->next : &pool->first) = &me;
        pool->last = &me;
        while (!me.given)
            pthread_cond_wait(&me.served, &pool->lock);
    }
    pthread_mutex_unlock(&pool->lock);
    pthread_cond_destroy(&me.served);
    return me.given;
}

void workers_give_back(worker_pool *pool, worker *w) {
    pthread_mutex_lock(&pool->lock);
    waiter *next = pool->first;
    if (next) {
        pool->first = next->next;
        next->given = w;
        pthread_cond_signal(&next->served);
    } else {
        w->next_idle = pool->idle;
        pool->idle = w;
    }
    pthread_mutex_unlock(&pool->lock);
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
        lahga_status status = setup->task->open(w->settings, setup->values, context, error);
        if (status != LAHGA_OK)
            return status;
        lahga_context_free(w->kept[place].context);
    }
    memmove(w->kept + 1, w->kept, place * sizeof *w->kept);
    w->kept[0] = (kept_context){*setup, *context};
    return LAHGA_OK;
}
