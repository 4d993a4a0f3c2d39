/* Keeps other web sites from using the server through a visitor's browser. */
#ifndef SERVER_ACCESS_H
#define SERVER_ACCESS_H

#include "settings.h"

/* A site can point its own name at this machine, so a Host header may hold only an IP address,
 * "localhost" or an allowed name. Its port is free, since ports get forwarded. */
bool host_is_allowed(const server_settings *settings, const char *host);
/* Whether an Origin header is that of the server's own page, or an allowed one. */
bool origin_is_allowed(const server_settings *settings, const char *origin, const char *host);

#endif
