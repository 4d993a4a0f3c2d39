#include "reply.h"

#include <stdarg.h>
#include <string.h>

static const struct {
    unsigned status;
    const char *code;
} problems[] = {[INVALID_JSON] = {400, "invalid_json"},
                [INVALID_REQUEST] = {400, "invalid_request"},
                [FORBIDDEN_HOST] = {403, "forbidden_host"},
                [FORBIDDEN_ORIGIN] = {403, "forbidden_origin"},
                [NOT_FOUND] = {404, "not_found"},
                [METHOD_NOT_ALLOWED] = {405, "method_not_allowed"},
                [TOO_SLOW] = {408, "too_slow"},
                [TOO_LARGE] = {413, "too_large"},
                [INTERNAL] = {500, "internal"},
                [UNAVAILABLE] = {503, "unavailable"}};

reply reply_with(json_t *value) {
    char *body = json_dumps(value, JSON_COMPACT);
    json_decref(value);
    return (reply){200, body, body ? strlen(body) : 0};
}

/* A message can quote a piece of the request, and be cut inside a character. */
static json_t *valid_string(char *message) {
    json_t *string = json_string(message);
    if (string)
        return string;
    for (char *c = message; *c; c++)
        if ((unsigned char)*c >= 0x80)
            *c = '?';
    return json_string(message);
}

reply reply_problem(problem kind, const char *format, ...) {
    char message[1200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    reply answer = reply_with(json_pack("{s:{s:s,s:o}}", "error", "code", problems[kind].code,
                                        "message", valid_string(message)));
    answer.status = problems[kind].status;
    return answer;
}
