#include "request.h"

#include <string.h>

static const char *const offset_units[] = {"bytes", "characters", "utf-16", NULL};
static const task_option offsets_option = {"offsets", OPTION_CHOICE, offset_units, 0, 0};

/* -1 if the value is none of them. */
static int choice_index(const char *const *choices, const json_t *value) {
    for (int i = 0; json_is_string(value) && choices[i]; i++)
        if (json_string_length(value) == strlen(choices[i]) &&
            strcmp(json_string_value(value), choices[i]) == 0)
            return i;
    return -1;
}

static reply wrong_choice(const task_option *option, const char *expected) {
    char list[256] = "";
    for (size_t i = 0, used = 0; option->choices[i]; i++, used = strlen(list))
        snprintf(list + used, sizeof list - used, "%s%s", i ? ", " : "", option->choices[i]);
    return reply_problem(INVALID_REQUEST, "\"%s\" takes %s: %s", option->name, expected, list);
}

static reply read_set(const task_option *option, const json_t *given, double *value) {
    unsigned bits = 0;
    bool valid = json_is_array(given);
    for (size_t i = 0; valid && i < json_array_size(given); i++) {
        int index = choice_index(option->choices, json_array_get(given, i));
        valid = index >= 0;
        bits |= valid ? 1U << index : 0;
    }
    *value = bits;
    return valid ? (reply){0} : wrong_choice(option, "a list of any of");
}

static reply read_number(const task_option *option, const json_t *given, double *value) {
    bool whole = option->type == OPTION_COUNT;
    *value = json_number_value(given);
    if (json_is_number(given) && *value >= option->least && *value <= option->most &&
        (!whole || *value == (unsigned)*value))
        return (reply){0};
    return reply_problem(INVALID_REQUEST, "\"%s\" takes a %snumber from %g to %g", option->name,
                         whole ? "whole " : "", option->least, option->most);
}

static reply read_option(const task_option *option, const json_t *given, double *value) {
    switch (option->type) {
    case OPTION_FLAG:
        *value = json_is_true(given);
        return json_is_boolean(given)
                   ? (reply){0}
                   : reply_problem(INVALID_REQUEST, "\"%s\" takes true or false", option->name);
    case OPTION_CHOICE:
        *value = choice_index(option->choices, given);
        return *value >= 0 ? (reply){0} : wrong_choice(option, "one of");
    case OPTION_SET:
        return read_set(option, given, value);
    default:
        return read_number(option, given, value);
    }
}

static reply read_member(const char *name, const json_t *given, task_request *request) {
    const task *t = request->setup.task;
    if (strcmp(name, "text") == 0 || strcmp(name, "texts") == 0)
        return (reply){0};
    if (t->spans && strcmp(name, offsets_option.name) == 0) {
        double unit;
        reply refusal = read_option(&offsets_option, given, &unit);
        request->offsets = refusal.status ? OFFSETS_BYTES : (offset_unit)unit;
        return refusal;
    }
    for (size_t i = 0; t->options[i].name; i++)
        if (strcmp(name, t->options[i].name) == 0)
            return read_option(&t->options[i], given, &request->setup.values[i]);
    return reply_problem(INVALID_REQUEST, "%s has no option \"%.60s\"", t->name, name);
}

static const json_t *text_at(const task_request *request, size_t index) {
    return request->texts ? json_array_get(request->texts, index) : request->text;
}

static reply check_texts(const task_request *request) {
    if (!request->text == !request->texts || (request->texts && !json_is_array(request->texts)))
        return reply_problem(INVALID_REQUEST, "give either \"text\" or a list of \"texts\"");
    if (request_count(request) > MAX_TEXTS)
        return reply_problem(TOO_LARGE, "a request takes at most %d texts", MAX_TEXTS);
    for (size_t i = 0; i < request_count(request); i++) {
        if (!json_is_string(text_at(request, i)))
            return reply_problem(INVALID_REQUEST, "text %zu is not a string", i + 1);
        if (request_text(request, i).length > MAX_TEXT_BYTES)
            return reply_problem(TOO_LARGE, "text %zu is longer than %d bytes", i + 1,
                                 MAX_TEXT_BYTES);
    }
    return (reply){0};
}

reply request_read(const task *t, json_t *body, task_request *request) {
    if (!json_is_object(body))
        return reply_problem(INVALID_REQUEST, "the body must be a JSON object");
    *request = (task_request){.setup.task = t,
                              .text = json_object_get(body, "text"),
                              .texts = json_object_get(body, "texts")};
    const char *name;
    const json_t *given;
    json_object_foreach(body, name, given) {
        reply refusal = read_member(name, given, request);
        if (refusal.status)
            return refusal;
    }
    return check_texts(request);
}

size_t request_count(const task_request *request) {
    return request->texts ? json_array_size(request->texts) : 1;
}

lahga_text request_text(const task_request *request, size_t index) {
    const json_t *text = text_at(request, index);
    return (lahga_text){json_string_value(text), json_string_length(text)};
}
