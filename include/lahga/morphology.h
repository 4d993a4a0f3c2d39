/* Every reading of a word out of context, the forms of a lemma, and the lexicons behind both.
 * See docs/morphology.md and docs/lexicon.md. */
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

#define LAHGA_ANALYZE_OPTIONS_INIT                                                                 \
    { .size = sizeof(lahga_analyze_options) }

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

#define LAHGA_GENERATE_OPTIONS_INIT                                                                \
    { .size = sizeof(lahga_generate_options) }

/* A line is a lemma and spaced "feature:value" pairs. Its result has the forms that fit. */
LAHGA_API lahga_status lahga_generate_open(lahga_model *model,
                                           const lahga_generate_options *options,
                                           lahga_context **context, lahga_error *error);

typedef struct lahga_lexicon_options {
    size_t size;
    lahga_paths sources;  /* files of lemmas, or folders of *.tsv files */
    const char *grammar;  /* a folder like resources/egy/morphology; NULL takes the model's */
    const char *encoding; /* of the sources and the corpus */
    const char *output;   /* a file when compiling, a model folder when training */
    /* The rest is for training. */
    lahga_paths corpus;         /* raw text; a path may end in "=WEIGHT" */
    lahga_paths pronunciations; /* rows of a CODA word and the ways it is said */
    lahga_paths tagged;  /* rows of a word, its vowelled form, its lemma and its part of speech */
    const char *induced; /* a file for the lemmas that the corpus suggests adding */
    unsigned iterations;
    lahga_progress progress;
} lahga_lexicon_options;

#define LAHGA_LEXICON_OPTIONS_INIT                                                                 \
    { .size = sizeof(lahga_lexicon_options) }

/* Both need `model` only when the options name no grammar. */
LAHGA_API lahga_status lahga_lexicon_compile(lahga_model *model,
                                             const lahga_lexicon_options *options,
                                             lahga_error *error);
/* Compiles, and learns from the corpus how likely each reading is. */
LAHGA_API lahga_status lahga_train_lexicon(lahga_model *model, const lahga_lexicon_options *options,
                                           lahga_error *error);

/* The sizes of a lexicon file, or of the model's lexicon if `path` is NULL. */
LAHGA_API lahga_status lahga_lexicon_stats(lahga_model *model, const char *path,
                                           lahga_scores *scores, lahga_error *error);

/* Coverage, recall and ambiguity on a file in the format of the QCRI dialect treebanks. */
LAHGA_API lahga_status lahga_eval_analyzer(lahga_model *model, const lahga_analyze_options *options,
                                           const char *gold, const char *encoding,
                                           lahga_scores *scores, lahga_error *error);

#endif
