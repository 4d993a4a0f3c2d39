#ifndef SERVER_HTTP_H
#define SERVER_HTTP_H

#include "api.h"

#include <microhttpd.h>
#include <stdatomic.h>

typedef struct {
    const server_settings *settings;
    worker_pool *workers;
    reply health;
    /* The rest starts as zero. */
    struct MHD_Daemon *daemon;
    atomic_uint under_way; /* requests */
    atomic_bool stopping;
} http_server;

/* Serves on other threads, and takes over the listening socket. */
bool http_start(http_server *server, int listener);
/* Takes no more connections, and lets the requests under way finish within the time-out. */
void http_stop(http_server *server);

#endif
