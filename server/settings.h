#ifndef SERVER_SETTINGS_H
#define SERVER_SETTINGS_H

#include <lahga/core.h>

/* With the size of a body, these bound the memory of one request. */
enum { MAX_TEXT_BYTES = 64 << 10, MAX_TEXTS = 1000, MAX_ANSWER_BYTES = 32 << 20 };

/* Fixed at the start, and shared by every thread. */
typedef struct {
    lahga_model *model;
    const char *user_words;
    lahga_paths lexicons;
    lahga_paths hosts, origins; /* allowed besides the server's own */
    size_t max_body;
    unsigned max_connections, timeout, threads;
} server_settings;

#endif
