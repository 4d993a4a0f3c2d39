/* The JSON API, apart from HTTP. */
#ifndef SERVER_API_H
#define SERVER_API_H

#include "reply.h"
#include "workers.h"

reply api_call(worker_pool *workers, const task *t, lahga_text body);

/* Opens each task once. That loads the model before the first request, and shows which tasks it
 * lacks: those are reported on standard error. Returns the health route's answer. */
reply api_check_health(worker_pool *workers, const server_settings *settings);

#endif
