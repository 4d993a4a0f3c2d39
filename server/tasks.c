#include "tasks.h"

#include <lahga/codafy.h>
#include <lahga/correct.h>
#include <lahga/morphology.h>
#include <lahga/tag.h>
#include <lahga/translit.h>
#include <string.h>

static lahga_status open_translit(const server_settings *settings, const double *values,
                                  lahga_context **context, lahga_error *error) {
    lahga_translit_options options = LAHGA_TRANSLIT_OPTIONS_INIT;
    options.format = LAHGA_FORMAT_JSONL;
    options.user_words = settings->user_words;
    options.spelling = (lahga_spelling)values[0];
    options.foreign = (lahga_foreign)values[1];
    options.nbest = (unsigned)values[2];
    return lahga_translit_open(settings->model, &options, context, error);
}

static lahga_status open_analyze(const server_settings *settings, const double *values,
                                 lahga_context **context, lahga_error *error) {
    lahga_analyze_options options = LAHGA_ANALYZE_OPTIONS_INIT;
    options.format = LAHGA_FORMAT_JSONL;
    options.lexicons = settings->lexicons;
    options.backoff = (lahga_backoff)values[0];
    return lahga_analyze_open(settings->model, &options, context, error);
}

static lahga_status open_generate(const server_settings *settings, const double *values,
                                  lahga_context **context, lahga_error *error) {
    lahga_generate_options options = LAHGA_GENERATE_OPTIONS_INIT;
    options.format = LAHGA_FORMAT_JSONL;
    options.lexicons = settings->lexicons;
    options.reinflect = values[0] != 0;
    return lahga_generate_open(settings->model, &options, context, error);
}

static lahga_status open_tag(const server_settings *settings, const double *values,
                             lahga_context **context, lahga_error *error) {
    lahga_tag_options options = LAHGA_TAG_OPTIONS_INIT;
    options.format = LAHGA_FORMAT_JSONL;
    options.lexicons = settings->lexicons;
    options.pretokenized = values[0] != 0;
    return lahga_tag_open(settings->model, &options, context, error);
}

static lahga_tokenize_options tokenizing(const server_settings *settings, const double *values) {
    lahga_tokenize_options options = LAHGA_TOKENIZE_OPTIONS_INIT;
    options.lexicons = settings->lexicons;
    options.scheme = (lahga_scheme)values[0];
    options.pretokenized = values[1] != 0;
    return options;
}

static lahga_status open_tokenize(const server_settings *settings, const double *values,
                                  lahga_context **context, lahga_error *error) {
    lahga_tokenize_options options = tokenizing(settings, values);
    return lahga_tokenize_open(settings->model, &options, context, error);
}

static lahga_status open_detokenize(const server_settings *settings, const double *values,
                                    lahga_context **context, lahga_error *error) {
    lahga_tokenize_options options = tokenizing(settings, values);
    return lahga_detokenize_open(settings->model, &options, context, error);
}

static lahga_status open_diacritize(const server_settings *settings, const double *values,
                                    lahga_context **context, lahga_error *error) {
    lahga_diacritize_options options = LAHGA_DIACRITIZE_OPTIONS_INIT;
    options.lexicons = settings->lexicons;
    options.keep_letters = values[0] != 0;
    return lahga_diacritize_open(settings->model, &options, context, error);
}

static lahga_status open_codafy(const server_settings *settings, const double *values,
                                lahga_context **context, lahga_error *error) {
    lahga_codafy_options options = LAHGA_CODAFY_OPTIONS_INIT;
    options.format = LAHGA_FORMAT_JSONL;
    options.spelling = (lahga_spelling)values[0];
    options.fast = values[1] != 0;
    return lahga_codafy_open(settings->model, &options, context, error);
}

static lahga_status open_correct(const server_settings *settings, const double *values,
                                 lahga_context **context, lahga_error *error) {
    lahga_correct_options options = LAHGA_CORRECT_OPTIONS_INIT;
    options.format = LAHGA_FORMAT_JSONL;
    options.without = (unsigned)values[0];
    options.marks = (lahga_marks)values[1];
    options.confidence = values[2];
    options.pretokenized = values[3] != 0;
    return lahga_correct_open(settings->model, &options, context, error);
}

static const char *const spellings[] = {"coda", "coda-star", "everyday", NULL};
static const char *const conventions[] = {"coda", "coda-star", NULL};
static const char *const foreign[] = {"keep", "translit", NULL};
static const char *const backoffs[] = {"none", "prop", "all", "add-prop", "add-all", NULL};
static const char *const schemes[] = {"d3", "d1", "d2", "atb", "morph", NULL};
static const char *const marks[] = {"auto", "arabic", "latin", NULL};
static const char *const parts[] = {"letters",   "inflection", "phrases",  "typos",
                                    "detection", "reranking",  "patterns", "punctuation",
                                    "marks",     "dialect",    NULL};

#define FLAG(name)                                                                                 \
    { name, OPTION_FLAG, NULL, 0, 0 }
#define CHOICE(name, choices)                                                                      \
    { name, OPTION_CHOICE, choices, 0, 0 }
#define TRANSLIT_OPTIONS                                                                           \
    CHOICE("spelling", spellings), CHOICE("foreign", foreign), {                                   \
        "nbest", OPTION_COUNT, NULL, 1, LAHGA_MAX_NBEST                                            \
    }

const task tasks[] = {
    {"translit", RESULT_OBJECT, "tokens", open_translit, {TRANSLIT_OPTIONS}},
    {"complete", RESULT_COMPLETION, NULL, open_translit, {TRANSLIT_OPTIONS}},
    {"analyze", RESULT_WORDS, NULL, open_analyze, {CHOICE("backoff", backoffs)}},
    {"generate", RESULT_OBJECT, NULL, open_generate, {FLAG("reinflect")}},
    {"tag", RESULT_OBJECT, "tokens", open_tag, {FLAG("pretokenized")}},
    {"tokenize",
     RESULT_TEXT,
     NULL,
     open_tokenize,
     {CHOICE("scheme", schemes), FLAG("pretokenized")}},
    {"detokenize", RESULT_TEXT, NULL, open_detokenize, {CHOICE("scheme", schemes)}},
    {"diacritize", RESULT_TEXT, NULL, open_diacritize, {FLAG("keep_letters")}},
    {"codafy",
     RESULT_OBJECT,
     "edits",
     open_codafy,
     {CHOICE("spelling", conventions), FLAG("fast")}},
    {"correct",
     RESULT_OBJECT,
     "edits",
     open_correct,
     {{"without", OPTION_SET, parts, 0, 0},
      CHOICE("marks", marks),
      {"confidence", OPTION_NUMBER, NULL, 0.01, 1},
      FLAG("pretokenized")}},
    {0}};

const task *task_named(const char *name) {
    for (const task *t = tasks; t->name; t++)
        if (strcmp(t->name, name) == 0)
            return t;
    return NULL;
}
