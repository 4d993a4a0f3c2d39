/* From keyword arguments to each task's options. */
#include "native.h"

#include <lahga/lahga.h>

/* Every task's options; those that a call leaves out are zero, which selects the default. */
typedef struct {
    const char *task, *model, *default_model, *file;
    lahga_paths lexicons;
    unsigned format, spelling, foreign, nbest, backoff, scheme, without, marks;
    int lexicons_only, reinflect, pretokenized, keep_letters, fast, explain;
    double confidence;
} settings;

static bool read_settings(PyObject *arguments, PyObject *keywords, settings *s) {
    static char *names[] = {"task",         "model",         "default_model",
                            "file",         "lexicons",      "format",
                            "spelling",     "foreign",       "nbest",
                            "backoff",      "scheme",        "without",
                            "marks",        "lexicons_only", "reinflect",
                            "pretokenized", "keep_letters",  "fast",
                            "explain",      "confidence",    NULL};
    return PyArg_ParseTupleAndKeywords(
        arguments, keywords, "s|$O&yO&O&IIIIIIIIppppppd", names, &s->task, read_path, &s->model,
        &s->default_model, read_path, &s->file, read_paths, &s->lexicons, &s->format, &s->spelling,
        &s->foreign, &s->nbest, &s->backoff, &s->scheme, &s->without, &s->marks, &s->lexicons_only,
        &s->reinflect, &s->pretokenized, &s->keep_letters, &s->fast, &s->explain, &s->confidence);
}

#define OPTIONS(task, ...)                                                                         \
    (&(lahga_##task##_options){.size = sizeof(lahga_##task##_options), __VA_ARGS__})
#define LEXICONS(s) .lexicons = (s)->lexicons, .lexicons_only = (s)->lexicons_only

static lahga_status open_context(const settings *s, lahga_model *model, lahga_context **context,
                                 lahga_error *error) {
    const lahga_tokenize_options *splitting =
        OPTIONS(tokenize, .scheme = s->scheme, LEXICONS(s), .pretokenized = s->pretokenized);
    const lahga_paradigms_options *classes =
        OPTIONS(paradigms, .classes = s->file, .explain = s->explain);
    if (!strcmp(s->task, "translit"))
        return lahga_translit_open(model,
                                   OPTIONS(translit, .format = s->format, .spelling = s->spelling,
                                           .foreign = s->foreign, .nbest = s->nbest,
                                           .user_words = s->file),
                                   context, error);
    if (!strcmp(s->task, "analyze"))
        return lahga_analyze_open(
            model, OPTIONS(analyze, .format = s->format, LEXICONS(s), .backoff = s->backoff),
            context, error);
    if (!strcmp(s->task, "generate"))
        return lahga_generate_open(
            model, OPTIONS(generate, .format = s->format, LEXICONS(s), .reinflect = s->reinflect),
            context, error);
    if (!strcmp(s->task, "tag"))
        return lahga_tag_open(
            model, OPTIONS(tag, .format = s->format, LEXICONS(s), .pretokenized = s->pretokenized),
            context, error);
    if (!strcmp(s->task, "tokenize"))
        return lahga_tokenize_open(model, splitting, context, error);
    if (!strcmp(s->task, "detokenize"))
        return lahga_detokenize_open(model, splitting, context, error);
    if (!strcmp(s->task, "diacritize"))
        return lahga_diacritize_open(
            model, OPTIONS(diacritize, LEXICONS(s), .keep_letters = s->keep_letters), context,
            error);
    if (!strcmp(s->task, "codafy"))
        return lahga_codafy_open(
            model, OPTIONS(codafy, .format = s->format, .spelling = s->spelling, .fast = s->fast),
            context, error);
    if (!strcmp(s->task, "correct"))
        return lahga_correct_open(model,
                                  OPTIONS(correct, .format = s->format, .without = s->without,
                                          .marks = s->marks, .pretokenized = s->pretokenized,
                                          .confidence = s->confidence),
                                  context, error);
    if (!strcmp(s->task, "paradigms inflect"))
        return lahga_paradigms_inflect_open(classes, context, error);
    if (!strcmp(s->task, "paradigms analyze"))
        return lahga_paradigms_analyze_open(classes, context, error);
    if (!strcmp(s->task, "lm score"))
        return lahga_lm_open(OPTIONS(lm, .lm = s->file), context, error);
    *error = (lahga_error){LAHGA_ERROR_ARGUMENT, "unknown task"};
    return error->status;
}

bool open_task(PyObject *arguments, PyObject *keywords, lahga_model **model,
               lahga_context **context) {
    settings s = {0};
    bool opened = read_settings(arguments, keywords, &s);
    if (opened) {
        lahga_error error;
        PyThreadState *thread = PyEval_SaveThread();
        opened = !lahga_model_open_over(s.model, s.default_model, model, &error) &&
                 !open_context(&s, *model, context, &error);
        PyEval_RestoreThread(thread);
        if (!opened)
            raise_error(&error);
    }
    PyMem_Free((void *)s.lexicons.items);
    return opened;
}
