/* A JSON answer with its HTTP status. */
#ifndef SERVER_REPLY_H
#define SERVER_REPLY_H

#include <jansson.h>

/* A zero status means that there is no answer yet. */
typedef struct {
    unsigned status;
    char *body; /* from malloc; NULL if memory ran out */
    size_t length;
} reply;

typedef enum {
    INVALID_JSON,
    INVALID_REQUEST,
    FORBIDDEN_HOST,
    FORBIDDEN_ORIGIN,
    NOT_FOUND,
    METHOD_NOT_ALLOWED,
    TOO_SLOW,
    TOO_LARGE,
    INTERNAL,
    UNAVAILABLE
} problem;

/* Takes over `value`. */
reply reply_with(json_t *value);
reply reply_problem(problem kind, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
