/* Spontaneous Arabic-script spelling to a conventional one. See docs/codafy.md. */
#ifndef LAHGA_CODAFY_H
#define LAHGA_CODAFY_H

#include "core.h"

typedef struct lahga_codafy_options {
    size_t size;
    lahga_format format;     /* TEXT or JSONL */
    lahga_spelling spelling; /* CODA or CODA_STAR */
    bool fast;               /* leave the tagger out */
    bool no_cache;
} lahga_codafy_options;

#define LAHGA_CODAFY_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_codafy_options)

/* A line is text. Its result is that text with the Arabic words respelled, and all else intact. */
LAHGA_API lahga_status lahga_codafy_open(lahga_model *model, const lahga_codafy_options *options,
                                         lahga_context **context, lahga_error *error);

typedef struct lahga_train_spelling_options {
    size_t size;
    const char *rules;
    lahga_paths words;    /* rows of a typed word and the CODA spellings that it must get */
    lahga_paths forms;    /* rows of a CODA form, its pronunciations and its other spellings */
    lahga_paths pairs;    /* rows of typed text and the same text in CODA */
    lahga_paths coda;     /* text that is in CODA */
    lahga_paths informal; /* text as people type it, which also sets the everyday spelling */
    lahga_paths texts;    /* other text in the dialect */
    lahga_paths standard; /* text in the standard language */
    const char *encoding;
    const char *output; /* a model folder */
    lahga_progress progress;
} lahga_train_spelling_options;

#define LAHGA_TRAIN_SPELLING_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_spelling_options)

/* Writes spelling.lahga, with the help of the model's lexicon. */
LAHGA_API lahga_status lahga_train_spelling(lahga_model *model,
                                            const lahga_train_spelling_options *options,
                                            lahga_error *error);

typedef struct lahga_eval_coda_options {
    size_t size;
    const char *gold; /* rows of typed text and its CODA, or a table with columns raw and CODA */
    const char *encoding;
    lahga_spelling spelling;
    bool fast;
    bool compare; /* give the word error rate of each method and combination instead */
    lahga_progress progress;
} lahga_eval_coda_options;

#define LAHGA_EVAL_CODA_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_coda_options)

/* In percent: the word error rate, the same with Alif and Ya normalized, that of doing nothing, and
 * the share of gold words that codafy changes. Then the counts of gold words, and of lines that a
 * second run changes. */
LAHGA_API lahga_status lahga_eval_coda(lahga_model *model, const lahga_eval_coda_options *options,
                                       lahga_scores *scores, lahga_error *error);

#endif
