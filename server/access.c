#include "access.h"

#include <arpa/inet.h>
#include <string.h>
#include <strings.h>

static bool is_listed(lahga_paths list, const char *name) {
    for (size_t i = 0; i < list.count; i++)
        if (strcasecmp(list.items[i], name) == 0)
            return true;
    return false;
}

static bool is_optional_port(const char *text) {
    return !*text || (*text == ':' && !text[1 + strspn(text + 1, "0123456789")]);
}

bool host_is_allowed(const server_settings *settings, const char *host) {
    bool bracketed = host[0] == '[';
    const char *first = host + bracketed;
    size_t length = strcspn(first, bracketed ? "]" : ":");
    char name[256];
    if (length >= sizeof name || (bracketed && !first[length]) ||
        !is_optional_port(first + length + bracketed))
        return false;
    memcpy(name, first, length);
    name[length] = '\0';
    struct in6_addr address;
    if (bracketed)
        return inet_pton(AF_INET6, name, &address) == 1;
    return inet_pton(AF_INET, name, &address) == 1 || strcasecmp(name, "localhost") == 0 ||
           is_listed(settings->hosts, name);
}

static bool is_origin_of(const char *origin, const char *scheme, const char *host) {
    size_t length = strlen(scheme);
    return strncmp(origin, scheme, length) == 0 && strcasecmp(origin + length, host) == 0;
}

bool origin_is_allowed(const server_settings *settings, const char *origin, const char *host) {
    return is_origin_of(origin, "http://", host) || is_origin_of(origin, "https://", host) ||
           is_listed(settings->origins, origin);
}
