/* The threads that run tasks, each with the contexts and caches that it keeps between requests.
 * A connection's own thread only waits for them, so memory does not grow with the clients. */
#ifndef SERVER_WORKERS_H
#define SERVER_WORKERS_H

#include "tasks.h"

typedef struct worker worker;
typedef struct worker_pool worker_pool;

/* NULL if memory or threads ran out. */
worker_pool *workers_new(const server_settings *settings);
void workers_free(worker_pool *pool);

/* Returns when a worker has done the work. Callers are served in turn. */
void workers_run(worker_pool *pool, void (*work)(worker *w, void *user), void *user);

/* The context is the worker's, and lasts until this is next called. */
lahga_status worker_context(worker *w, const task_setup *setup, lahga_context **context,
                            lahga_error *error);

#endif
