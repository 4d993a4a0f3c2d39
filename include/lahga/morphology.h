/* Every reading of a word out of context, and the forms of a lemma. See docs/morphology.md. */
#ifndef LAHGA_MORPHOLOGY_H
#define LAHGA_MORPHOLOGY_H

#include "core.h"

/* What to guess about a word's stem. */
typedef enum lahga_backoff {
    LAHGA_BACKOFF_NONE = 0,
    LAHGA_BACKOFF_PROP = 1,     /* a proper name, if the word has no reading */
    LAHGA_BACKOFF_ALL = 2,      /* a name, a nominal or a verb, if the word has no reading */
    LAHGA_BACKOFF_ADD_PROP = 3, /* as PROP, beside the readings that the word has */
    LAHGA_BACKOFF_ADD_ALL = 4
} lahga_backoff;

typedef struct lahga_analyze_options {
    size_t size;
    lahga_format format;  /* TEXT, TSV or JSONL */
    lahga_paths lexicons; /* compiled or source files, merged with the model's lexicon */
    bool lexicons_only;   /* leave the model's lexicon out */
    bool no_cache;
    lahga_backoff backoff;
} lahga_analyze_options;

#define LAHGA_ANALYZE_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_analyze_options)

/* A line is text. Its result has the readings of each token, likeliest first. */
LAHGA_API lahga_status lahga_analyze_open(lahga_model *model, const lahga_analyze_options *options,
                                          lahga_context **context, lahga_error *error);

typedef struct lahga_generate_options {
    size_t size;
    lahga_format format; /* TEXT, TSV or JSONL */
    lahga_paths lexicons;
    bool lexicons_only;
    bool reinflect; /* lines begin with any form of a word, whose other features are kept */
} lahga_generate_options;

#define LAHGA_GENERATE_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_generate_options)

/* A line is a lemma and spaced "feature:value" pairs. Its result has the forms that fit. */
LAHGA_API lahga_status lahga_generate_open(lahga_model *model,
                                           const lahga_generate_options *options,
                                           lahga_context **context, lahga_error *error);

typedef struct lahga_eval_analyzer_options {
    size_t size;
    const char *gold; /* in the format of the QCRI dialect treebanks */
    const char *encoding;
    lahga_paths lexicons;
    bool lexicons_only;
} lahga_eval_analyzer_options;

#define LAHGA_EVAL_ANALYZER_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_analyzer_options)

/* Gives coverage, recall and ambiguity. */
LAHGA_API lahga_status lahga_eval_analyzer(lahga_model *model,
                                           const lahga_eval_analyzer_options *options,
                                           lahga_scores *scores, lahga_error *error);

#endif
