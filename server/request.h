/* The JSON body of a call to a task. */
#ifndef SERVER_REQUEST_H
#define SERVER_REQUEST_H

#include "reply.h"
#include "tasks.h"

typedef enum { OFFSETS_BYTES, OFFSETS_CHARACTERS, OFFSETS_UTF16 } offset_unit;

typedef struct {
    task_setup setup;
    offset_unit offsets;
    const json_t *text, *texts; /* one of the two */
} task_request;

/* Gives no reply if the body is valid. The request borrows from it. */
reply request_read(const task *t, json_t *body, task_request *request);
size_t request_count(const task_request *request);
lahga_text request_text(const task_request *request, size_t index);

#endif
