/* The life of a request: checks, its body, and the route's answer. */
#include "http.h"

#include "access.h"
#include "assets.h"

#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

/* A client that is still sending would miss a refusal, so this much is read and dropped first. */
enum { MAX_DROPPED_BYTES = 16 << 20 };

typedef struct {
    const task *task;
    const asset *file;
    const char *methods; /* that the route takes */
    const char *origin;  /* if it is an allowed one */
    reply refusal;
    double deadline;
    char *body;
    size_t received, capacity;
} exchange;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static bool same(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

static const char *header(struct MHD_Connection *connection, const char *name) {
    return MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
}

static unsigned long long announced_length(struct MHD_Connection *connection) {
    const char *length = header(connection, "Content-Length");
    return length ? strtoull(length, NULL, 10) : 0;
}

static reply too_large(const server_settings *settings) {
    return reply_problem(TOO_LARGE, "the body is larger than %zu bytes", settings->max_body);
}

static void find_route(exchange *x, const char *path) {
    static const char api[] = "/v1/";
    if (strncmp(path, api, strlen(api)) == 0)
        x->task = task_named(path + strlen(api));
    for (const asset *a = assets; a->route; a++)
        if (same(a->route, same(path, "/") ? "/index.html" : path))
            x->file = a;
    if (x->task)
        x->methods = "POST, OPTIONS";
    else if (x->file || same(path, "/health"))
        x->methods = "GET, HEAD, OPTIONS";
}

/* Gives a reply only if the request is refused. */
static reply admit(const server_settings *settings, struct MHD_Connection *connection, exchange *x,
                   const char *path, const char *method) {
    const char *host = header(connection, "Host"), *origin = header(connection, "Origin");
    if (!host || !host_is_allowed(settings, host))
        return reply_problem(FORBIDDEN_HOST, "this host name is not served; see --allow-host");
    if (origin && !origin_is_allowed(settings, origin, host))
        return reply_problem(FORBIDDEN_ORIGIN, "this origin is not allowed; see --allow-origin");
    x->origin = origin;
    find_route(x, path);
    if (!x->methods)
        return reply_problem(NOT_FOUND, "no such route; /openapi.json lists them");
    if (!same(method, "OPTIONS") &&
        !(x->task ? same(method, "POST") : same(method, "GET") || same(method, "HEAD")))
        return reply_problem(METHOD_NOT_ALLOWED, "this route takes %s", x->methods);
    return announced_length(connection) > settings->max_body ? too_large(settings) : (reply){0};
}

/* Gives a reply only if the request is refused. */
static reply keep_bytes(const server_settings *settings, exchange *x, const char *bytes,
                        size_t count) {
    if (x->received + count > settings->max_body)
        return too_large(settings);
    if (now() > x->deadline)
        return reply_problem(TOO_SLOW, "the body took over %u seconds", settings->timeout);
    if (x->received + count > x->capacity) {
        char *larger = realloc(x->body, 2 * (x->received + count));
        if (!larger)
            return reply_problem(INTERNAL, "out of memory");
        x->body = larger;
        x->capacity = 2 * (x->received + count);
    }
    memcpy(x->body + x->received, bytes, count);
    return (reply){0};
}

static void add_headers(struct MHD_Response *response, const exchange *x) {
    MHD_add_response_header(response, "X-Content-Type-Options", "nosniff");
    MHD_add_response_header(response, "Cache-Control", "no-store");
    if (x->file)
        MHD_add_response_header(response, "Content-Security-Policy",
                                "default-src 'self'; base-uri 'none'; form-action 'none'; "
                                "frame-ancestors 'none'");
    if (x->origin)
        MHD_add_response_header(response, "Access-Control-Allow-Origin", x->origin);
}

static enum MHD_Result send_response(http_server *server, struct MHD_Connection *connection,
                                     const exchange *x, unsigned status, const char *type,
                                     struct MHD_Response *response) {
    if (!response)
        return MHD_NO;
    add_headers(response, x);
    if (type)
        MHD_add_response_header(response, "Content-Type", type);
    if (status == MHD_HTTP_METHOD_NOT_ALLOWED || status == MHD_HTTP_NO_CONTENT)
        MHD_add_response_header(response, "Allow", x->methods);
    if (status == MHD_HTTP_NO_CONTENT) {
        MHD_add_response_header(response, "Access-Control-Allow-Headers", "Content-Type");
        MHD_add_response_header(response, "Access-Control-Max-Age", "600");
    }
    if (server->stopping)
        MHD_add_response_header(response, "Connection", "close");
    enum MHD_Result queued = MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return queued;
}

static struct MHD_Response *lasting(const void *bytes, size_t size) {
    return MHD_create_response_from_buffer(size, (void *)bytes, MHD_RESPMEM_PERSISTENT);
}

static enum MHD_Result respond(http_server *server, struct MHD_Connection *connection, exchange *x,
                               const char *method) {
    static const char json[] = "application/json";
    reply answer = x->refusal;
    x->refusal = (reply){0};
    if (!answer.status) {
        if (same(method, "OPTIONS"))
            return send_response(server, connection, x, MHD_HTTP_NO_CONTENT, NULL, lasting("", 0));
        if (x->file)
            return send_response(server, connection, x, MHD_HTTP_OK, x->file->type,
                                 lasting(x->file->bytes, x->file->size));
        if (!x->task)
            return send_response(server, connection, x, MHD_HTTP_OK, json,
                                 lasting(server->health.body, server->health.length));
        answer = api_call(server->workers, x->task, (lahga_text){x->body, x->received});
    }
    struct MHD_Response *response =
        answer.body
            ? MHD_create_response_from_buffer(answer.length, answer.body, MHD_RESPMEM_MUST_FREE)
            : NULL;
    if (!response)
        free(answer.body);
    return send_response(server, connection, x, answer.status, json, response);
}

/* Called when the headers have come, then for each piece of the body, and once more at its end. */
static enum MHD_Result handle(void *user, struct MHD_Connection *connection, const char *path,
                              const char *method, const char *version, const char *bytes,
                              size_t *count, void **state) {
    (void)version;
    http_server *server = user;
    const server_settings *settings = server->settings;
    exchange *x = *state;
    if (!x) {
        if (!(*state = x = calloc(1, sizeof *x)))
            return MHD_NO;
        server->under_way++;
        x->deadline = now() + settings->timeout;
        x->refusal = admit(settings, connection, x, path, method);
        bool at_once = header(connection, "Expect") ||
                       announced_length(connection) > settings->max_body + MAX_DROPPED_BYTES;
        return x->refusal.status && at_once ? respond(server, connection, x, method) : MHD_YES;
    }
    if (!*count)
        return respond(server, connection, x, method);
    if (!x->refusal.status)
        x->refusal = keep_bytes(settings, x, bytes, *count);
    else if (x->received > settings->max_body + MAX_DROPPED_BYTES || now() > x->deadline)
        return MHD_NO;
    x->received += *count;
    *count = 0;
    return MHD_YES;
}

static void finish(void *user, struct MHD_Connection *connection, void **state,
                   enum MHD_RequestTerminationCode reason) {
    (void)connection, (void)reason;
    exchange *x = *state;
    if (!x)
        return;
    free(x->refusal.body);
    free(x->body);
    free(x);
    *state = NULL;
    ((http_server *)user)->under_way--;
}

/* No route has an escape in it, and "%00" would cut a path short. */
static size_t leave_escaped(void *user, struct MHD_Connection *connection, char *path) {
    (void)user, (void)connection;
    return strlen(path);
}

bool http_start(http_server *server, int listener) {
    const struct MHD_OptionItem options[] = {
        {MHD_OPTION_LISTEN_SOCKET, listener, NULL},
        {MHD_OPTION_CONNECTION_LIMIT, server->settings->max_connections, NULL},
        {MHD_OPTION_CONNECTION_TIMEOUT, server->settings->timeout, NULL},
        {MHD_OPTION_END, 0, NULL}};
    unsigned flags = MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_THREAD_PER_CONNECTION | MHD_USE_ITC;
    server->daemon =
        MHD_start_daemon(flags, 0, NULL, NULL, handle, server, MHD_OPTION_ARRAY, options,
                         MHD_OPTION_NOTIFY_COMPLETED, finish, server, MHD_OPTION_UNESCAPE_CALLBACK,
                         leave_escaped, NULL, MHD_OPTION_END);
    return server->daemon;
}

void http_stop(http_server *server) {
    server->stopping = true;
    int listener = MHD_quiesce_daemon(server->daemon);
    shutdown(listener, SHUT_RDWR);
    double deadline = now() + server->settings->timeout;
    while (server->under_way && now() < deadline)
        nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
    MHD_stop_daemon(server->daemon);
    close(listener);
}
