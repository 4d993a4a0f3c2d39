/* The server is a program of its own, so that no other command waits for the HTTP library and its
 * TLS library to load. It reads its options with this same table. */
#include "cli.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SERVER "lahga-server"

extern const cli_command command_serve;

static _Noreturn void out_of_memory(void) {
    fputs("lahga: out of memory\n", stderr);
    exit(CLI_FAILURE);
}

/* The server's name, each option as given, and NULL. */
static char **server_arguments(const cli_arguments *arguments) {
    const cli_option *option;
    size_t count = 1;
    for (size_t i = 0; (option = cli_option_at(&command_serve, i)); i++)
        count += cli_list(arguments, option->name).count;
    char **words = calloc(count + 1, sizeof *words), **next = words;
    if (!words)
        out_of_memory();
    *next++ = SERVER;
    for (size_t i = 0; (option = cli_option_at(&command_serve, i)); i++) {
        lahga_paths values = cli_list(arguments, option->name);
        for (size_t v = 0; v < values.count; v++)
            if (asprintf(next++, "--%s%s%s", option->name, option->value ? "=" : "",
                         values.items[v]) < 0)
                out_of_memory();
    }
    return words;
}

static void run(const cli_arguments *arguments) {
    cli_operands(arguments, 0, 0);
    char **words = server_arguments(arguments);
    char path[PATH_MAX + sizeof SERVER];
    if (realpath("/proc/self/exe", path)) {
        memcpy(strrchr(path, '/') + 1, SERVER, sizeof SERVER);
        execv(path, words);
    }
    execvp(SERVER, words);
    if (errno == ENOENT)
        fputs("lahga: this installation has no " SERVER ". To build it, install libmicrohttpd and "
              "jansson (scripts/setup.sh does), and run make in lahga's source.\n",
              stderr);
    else
        fprintf(stderr, "lahga: cannot run " SERVER ": %s\n", strerror(errno));
    exit(CLI_FAILURE);
}

static const cli_option options[] = {
    {"host", "ADDRESS", "the IP address to listen on (default 127.0.0.1)"},
    {"port", "N", "the port (default 8237); 0 takes any free one"},
    {"allow-host", "NAME", "also answer requests for this host name (repeatable)"},
    {"allow-origin", "ORIGIN", "let pages of this origin call the API (repeatable)"},
    {"max-body", "BYTES", "the largest request body (default 1048576)"},
    {"max-connections", "N", "the most open connections (default 256)"},
    {"timeout", "SECONDS", "the time a client may idle, or take to send a body (default 30)"},
    {"threads", "N", "requests to work on at once (default: the processors, up to 8)"},
    {"user-words", "FILE", "your own words and spellings, for translit"},
    {"lexicon", "FILE", "merge a lexicon in any format (repeatable)"},
    {0}};

const cli_command command_serve = {"serve",   "",      "Serve the web page and the HTTP API",
                                   CLI_MODEL, options, run};
