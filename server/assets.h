/* The files that are built into the program. The server reads no others for a client. */
#ifndef SERVER_ASSETS_H
#define SERVER_ASSETS_H

#include <stddef.h>

typedef struct {
    const char *route, *type;
    const unsigned char *bytes;
    size_t size;
} asset;

/* Ends with {0}. Written by embed.cmake. */
extern const asset assets[];

#endif
