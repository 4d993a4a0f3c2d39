/* Each connection has a thread, but only a few work at once. A worker is the right to do so,
 * together with the contexts, and their caches, that it keeps between requests. */
#ifndef SERVER_WORKERS_H
#define SERVER_WORKERS_H

#include "tasks.h"

typedef struct worker worker;
typedef struct worker_pool worker_pool;

/* NULL if memory ran out. */
worker_pool *workers_new(const server_settings *settings);
void workers_free(worker_pool *pool);

/* Waits for a worker, first come first served. */
worker *workers_take(worker_pool *pool);
void workers_give_back(worker_pool *pool, worker *w);

/* The context is the worker's, and lasts until this is next called. */
lahga_status worker_context(worker *w, const task_setup *setup, lahga_context **context,
                            lahga_error *error);

#endif
