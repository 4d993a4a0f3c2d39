#include "results.h"

#include <lahga/translit.h>
#include <math.h>
#include <string.h>

/* Takes over `value`, which is NULL if memory ran out. */
static lahga_status write_value(FILE *out, json_t *value, lahga_error *error) {
    int failed = json_dumpf(value, out, JSON_COMPACT | JSON_REAL_PRECISION(6));
    json_decref(value);
    if (failed)
        *error = (lahga_error){LAHGA_ERROR_MEMORY, "out of memory"};
    return failed ? LAHGA_ERROR_MEMORY : LAHGA_OK;
}

/* Counts a text in other units than bytes, moving from the last place asked for. */
typedef struct {
    lahga_text text;
    offset_unit unit;
    size_t byte;
    json_int_t count;
} ruler;

static int units_of(const ruler *r, size_t byte) {
    unsigned char c = (unsigned char)r->text.data[byte];
    return (c & 0xc0) == 0x80 ? 0 : c >= 0xf0 && r->unit == OFFSETS_UTF16 ? 2 : 1;
}

static void remeasure(ruler *r, json_t *offset) {
    size_t byte = (size_t)json_integer_value(offset);
    while (r->byte < byte && r->byte < r->text.length)
        r->count += units_of(r, r->byte++);
    while (r->byte > byte)
        r->count -= units_of(r, --r->byte);
    json_integer_set(offset, r->count);
}

static json_t *with_offsets(const task_request *request, lahga_text text, lahga_text output) {
    json_t *result = json_loadb(output.data, output.length, JSON_ALLOW_NUL, NULL);
    const json_t *spans = json_object_get(result, request->setup.task->spans);
    ruler r = {.text = text, .unit = request->offsets};
    for (size_t i = 0; i < json_array_size(spans); i++) {
        remeasure(&r, json_object_get(json_array_get(spans, i), "start"));
        remeasure(&r, json_object_get(json_array_get(spans, i), "end"));
    }
    return result;
}

static void write_words(FILE *out, lahga_text lines) {
    fputs("{\"words\":[", out);
    for (const char *line = lines.data; *(line += strspn(line, "\n"));) {
        size_t length = strcspn(line, "\n");
        fputs(line == lines.data ? "" : ",", out);
        fwrite(line, 1, length, out);
        line += length;
    }
    fputs("]}", out);
}

static json_t *candidates_of(const lahga_translit_token *token) {
    json_t *list = json_array();
    for (size_t i = 0; i < token->candidate_count; i++) {
        const lahga_candidate *c = &token->candidates[i];
        json_t *item =
            json_pack("{s:s,s:s%,s:f}", "tag", lahga_kind_name(c->kind), "output", c->output.data,
                      c->output.length, "probability", round(c->probability * 1e4) / 1e4);
        if (json_array_append_new(list, item) != 0) {
            json_decref(list);
            return NULL;
        }
    }
    return list;
}

static lahga_status write_completion(FILE *out, lahga_context *context, lahga_text text,
                                     lahga_error *error) {
    lahga_translit_result result;
    lahga_status status = lahga_translit_complete(context, text.data, text.length, &result, error);
    if (status != LAHGA_OK)
        return status;
    lahga_translit_token last =
        result.token_count ? result.tokens[result.token_count - 1] : (lahga_translit_token){0};
    return write_value(out,
                       json_pack("{s:s%,s:s%,s:o}", "text", result.text.data, result.text.length,
                                 "token", text.data + last.begin, last.end - last.begin,
                                 "candidates", candidates_of(&last)),
                       error);
}

lahga_status write_result(FILE *out, const task_request *request, lahga_context *context,
                          lahga_text text, lahga_error *error) {
    result_shape shape = request->setup.task->shape;
    if (shape == RESULT_COMPLETION)
        return write_completion(out, context, text, error);
    lahga_text output;
    lahga_status status = lahga_process(context, text.data, text.length, &output, error);
    if (status != LAHGA_OK)
        return status;
    if (shape == RESULT_TEXT)
        return write_value(out, json_pack("{s:s%}", "text", output.data, output.length), error);
    if (request->offsets != OFFSETS_BYTES)
        return write_value(out, with_offsets(request, text, output), error);
    if (shape == RESULT_OBJECT && !output.length) { /* generate, given a blank line */
        *error = (lahga_error){LAHGA_ERROR_INPUT, "the text is blank"};
        return error->status;
    }
    if (shape == RESULT_WORDS)
        write_words(out, output);
    else
        fwrite(output.data, 1, output.length, out);
    return LAHGA_OK;
}
