/* lahga-server, which `lahga serve` runs. See docs/server.md. */
#include "cli.h"
#include "http.h"

#include <errno.h>
#include <netdb.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    USUAL_PORT = 8237,
    USUAL_BODY = 1 << 20,
    USUAL_CONNECTIONS = 256,
    USUAL_TIMEOUT = 30,
    USUAL_THREADS = 8
};

extern const cli_command command_serve;

static unsigned count_or(const cli_arguments *arguments, const char *name, unsigned least,
                         unsigned most, unsigned usual) {
    return cli_flag(arguments, name) ? cli_count(arguments, name, least, most) : usual;
}

/* A mistyped name would match nothing, and the user would only see refusals. */
static void check_allowed(const server_settings *settings) {
    for (size_t i = 0; i < settings->hosts.count; i++)
        if (strpbrk(settings->hosts.items[i], ":/*"))
            cli_usage_error("--allow-host takes a name without a port, such as nlp.example.org");
    for (size_t i = 0; i < settings->origins.count; i++) {
        const char *host = strstr(settings->origins.items[i], "://");
        if (!host || strpbrk(host + strlen("://"), "/*"))
            cli_usage_error("--allow-origin takes a scheme, a host and any port, such as "
                            "http://localhost:3000");
    }
}

static server_settings read_settings(const cli_arguments *arguments) {
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    unsigned threads = processors < 1 ? 1 : processors > USUAL_THREADS ? USUAL_THREADS : processors;
    server_settings settings = {
        .user_words = cli_string(arguments, "user-words"),
        .lexicons = cli_list(arguments, "lexicon"),
        .hosts = cli_list(arguments, "allow-host"),
        .origins = cli_list(arguments, "allow-origin"),
        .max_body = count_or(arguments, "max-body", 64, 32 << 20, USUAL_BODY),
        .max_connections = count_or(arguments, "max-connections", 1, 10000, USUAL_CONNECTIONS),
        .timeout = count_or(arguments, "timeout", 1, 3600, USUAL_TIMEOUT),
        .threads = count_or(arguments, "threads", 1, 256, threads)};
    check_allowed(&settings);
    return settings;
}

static int listen_on(const char *host, unsigned port) {
    char service[16];
    snprintf(service, sizeof service, "%u", port);
    struct addrinfo wanted = {.ai_flags = AI_NUMERICHOST, .ai_socktype = SOCK_STREAM}, *found;
    if (getaddrinfo(host, service, &wanted, &found) != 0)
        cli_usage_error("--host takes an IP address, not \"%s\"", host);
    int listener = socket(found->ai_family, SOCK_STREAM, 0), yes = 1;
    bool failed =
        listener < 0 || setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
        bind(listener, found->ai_addr, found->ai_addrlen) != 0 || listen(listener, SOMAXCONN) != 0;
    if (failed)
        fprintf(stderr, "lahga: cannot listen on %s port %u: %s\n", host, port, strerror(errno));
    freeaddrinfo(found);
    if (failed)
        exit(CLI_FAILURE);
    return listener;
}

static void announce(int listener) {
    struct sockaddr_storage address = {0};
    socklen_t size = sizeof address;
    char host[NI_MAXHOST] = "", port[NI_MAXSERV] = "";
    getsockname(listener, (struct sockaddr *)&address, &size);
    getnameinfo((struct sockaddr *)&address, size, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    if (strncmp(host, "127.", strlen("127.")) != 0 && strcmp(host, "::1") != 0)
        fputs("lahga: anyone who can reach this address can use the server\n", stderr);
    printf(address.ss_family == AF_INET6 ? "Serving http://[%s]:%s/\n" : "Serving http://%s:%s/\n",
           host, port);
    fflush(stdout);
}

/* Before any thread starts, so that only sigwait sees them. */
static sigset_t block_signals(void) {
    sigset_t stops;
    sigemptyset(&stops);
    sigaddset(&stops, SIGINT);
    sigaddset(&stops, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &stops, NULL);
    signal(SIGPIPE, SIG_IGN);
    return stops;
}

/* The first signal stops the server cleanly. Unblocking lets a second one end it at once. */
static void serve_until_signal(http_server *server, int listener, const sigset_t *stops) {
    if (!http_start(server, listener))
        cli_check(LAHGA_ERROR_IO, &(lahga_error){LAHGA_ERROR_IO, "cannot start the server"});
    announce(listener);
    int received;
    sigwait(stops, &received);
    pthread_sigmask(SIG_UNBLOCK, stops, NULL);
    http_stop(server);
}

int main(int count, char **words) {
    const cli_arguments *arguments = cli_parse(&command_serve, count, words);
    cli_operands(arguments, 0, 0);
    server_settings settings = read_settings(arguments);
    const char *host = cli_string(arguments, "host");
    int listener = listen_on(host && strcmp(host, "localhost") != 0 ? host : "127.0.0.1",
                             count_or(arguments, "port", 0, 65535, USUAL_PORT));
    sigset_t stops = block_signals();
    json_object_seed(0);
    settings.model = cli_open_model(arguments);
    http_server server = {.settings = &settings, .workers = workers_new(&settings)};
    if (server.workers)
        server.health = api_check_health(server.workers, &settings);
    if (!server.health.body)
        cli_check(LAHGA_ERROR_MEMORY, &(lahga_error){LAHGA_ERROR_MEMORY, "out of memory"});
    serve_until_signal(&server, listener, &stops);
    free(server.health.body);
    workers_free(server.workers);
    lahga_model_free(settings.model);
    return 0;
}
