#include "api.h"

#include "cli.h"
#include "results.h"

#include <stdlib.h>

/* glibc keeps small freed blocks for the thread that freed them. A connection's thread would
 * gather answers of every size that way, so they are padded past it; the padding is not sent. */
enum { LEAST_ANSWER_MEMORY = 2048 };

static problem problem_of(lahga_status status) {
    switch (status) {
    case LAHGA_ERROR_ARGUMENT:
    case LAHGA_ERROR_INPUT:
        return INVALID_REQUEST;
    case LAHGA_ERROR_LIMIT:
        return TOO_LARGE;
    case LAHGA_ERROR_MODEL:
        return UNAVAILABLE;
    default:
        return INTERNAL;
    }
}

/* Gives a reply only on failure. */
static reply write_results(FILE *out, const task_request *request, worker *w) {
    lahga_context *context;
    lahga_error error;
    if (worker_context(w, &request->setup, &context, &error) != LAHGA_OK)
        return reply_problem(error.status == LAHGA_ERROR_ARGUMENT ? INVALID_REQUEST : UNAVAILABLE,
                             "%s", error.message);
    fputs(request->texts ? "{\"results\":[" : "", out);
    for (size_t i = 0; i < request_count(request); i++) {
        fputs(i ? "," : "", out);
        if (write_result(out, request, context, request_text(request, i), &error) != LAHGA_OK)
            return reply_problem(problem_of(error.status), "text %zu: %s", i + 1, error.message);
        if (ftell(out) > MAX_ANSWER_BYTES)
            return reply_problem(TOO_LARGE, "the answer would pass %d bytes; send less at a time",
                                 MAX_ANSWER_BYTES);
    }
    fputs(request->texts ? "]}" : "", out);
    return ferror(out) ? reply_problem(INTERNAL, "out of memory") : (reply){0};
}

typedef struct {
    task_request request;
    reply result;
} call;

static void answer(worker *w, void *user) {
    call *c = user;
    reply success = {.status = 200};
    FILE *out = open_memstream(&success.body, &success.length);
    if (!out) {
        c->result = reply_problem(INTERNAL, "out of memory");
        return;
    }
    c->result = write_results(out, &c->request, w);
    size_t length = (size_t)ftell(out);
    fprintf(out, "%*s", length < LEAST_ANSWER_MEMORY ? LEAST_ANSWER_MEMORY : 0, "");
    fclose(out);
    success.length = length;
    if (c->result.status)
        free(success.body);
    else
        c->result = success;
}

reply api_call(worker_pool *workers, const task *t, lahga_text body) {
    json_error_t error;
    json_t *given = json_loadb(body.length ? body.data : "", body.length,
                               JSON_DECODE_ANY | JSON_ALLOW_NUL | JSON_REJECT_DUPLICATES, &error);
    if (!given)
        return reply_problem(INVALID_JSON, "line %d, column %d: %s", error.line, error.column,
                             error.text);
    call c;
    c.result = request_read(t, given, &c.request);
    if (!c.result.status)
        workers_run(workers, answer, &c);
    json_decref(given);
    return c.result;
}

static void list_available_tasks(worker *w, void *names) {
    lahga_error error;
    for (const task *t = tasks; t->name; t++) {
        lahga_context *context;
        lahga_status status = worker_context(w, &(task_setup){.task = t}, &context, &error);
        if (status == LAHGA_ERROR_MODEL) {
            fprintf(stderr, "lahga: %s is unavailable: %s\n", t->name, error.message);
            continue;
        }
        cli_check(status, &error);
        json_array_append_new(names, json_string(t->name));
    }
    if (!json_array_size(names))
        cli_check(LAHGA_ERROR_MODEL, &(lahga_error){LAHGA_ERROR_MODEL, "no task is available"});
}

reply api_check_health(worker_pool *workers, const server_settings *settings) {
    json_t *names = json_array();
    workers_run(workers, list_available_tasks, names);
    json_t *limits = json_pack(
        "{s:I,s:i,s:i,s:i,s:i,s:i}", "body_bytes", (json_int_t)settings->max_body, "text_bytes",
        MAX_TEXT_BYTES, "texts", MAX_TEXTS, "answer_bytes", MAX_ANSWER_BYTES, "connections",
        (int)settings->max_connections, "timeout_seconds", (int)settings->timeout);
    return reply_with(json_pack("{s:s,s:s,s:o,s:o}", "status", "ok", "version", lahga_version(),
                                "tasks", names, "limits", limits));
}
