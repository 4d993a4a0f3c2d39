/* Making lexicons, and exchanging them with other analyzers.
 * See docs/lexicon.md and docs/lexicon-exchange.md. */
#ifndef LAHGA_LEXICON_H
#define LAHGA_LEXICON_H

#include "core.h"

typedef struct lahga_lexicon_compile_options {
    size_t size;
    lahga_paths sources; /* files of lemmas, or folders of *.tsv files */
    const char *grammar; /* a folder like resources/egy/morphology; NULL takes the model's */
    const char *encoding;
    const char *output;
} lahga_lexicon_compile_options;

#define LAHGA_LEXICON_COMPILE_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_lexicon_compile_options)

/* `model` may be NULL when the options name a grammar. */
LAHGA_API lahga_status lahga_lexicon_compile(lahga_model *model,
                                             const lahga_lexicon_compile_options *options,
                                             lahga_error *error);

typedef struct lahga_train_lexicon_options {
    size_t size;
    lahga_paths sources; /* these two are as in compiling */
    const char *grammar;
    lahga_paths texts;  /* raw text; a path may end in "=WEIGHT" */
    lahga_paths forms;  /* tables of word forms, for their pronunciations */
    lahga_paths tagged; /* rows of a word, its vowelled form, its lemma and its part of speech */
    const char *encoding;
    const char *output;  /* a model folder */
    const char *induced; /* a file for the lemmas that the texts suggest adding */
    unsigned iterations; /* 12 by default */
    lahga_progress progress;
} lahga_train_lexicon_options;

#define LAHGA_TRAIN_LEXICON_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_lexicon_options)

/* Compiles, and learns from the texts how likely each reading is. */
LAHGA_API lahga_status lahga_train_lexicon(lahga_model *model,
                                           const lahga_train_lexicon_options *options,
                                           lahga_error *error);

/* The sizes of a lexicon file, or of the model's lexicon if `path` is NULL. */
LAHGA_API lahga_status lahga_lexicon_stats(lahga_model *model, const char *path,
                                           lahga_scores *scores, lahga_error *error);

typedef enum lahga_lexicon_format {
    LAHGA_LEXICON_AUTO = 0,       /* from the content, which rules out a pipe */
    LAHGA_LEXICON_CAMEL = 1,      /* a database of CAMeL Tools or Camel Morph */
    LAHGA_LEXICON_BUCKWALTER = 2, /* a folder with the six tables of BAMA or SAMA */
    LAHGA_LEXICON_FULL_FORMS = 3  /* rows of a word, its morphemes, its lemma and a gloss */
} lahga_lexicon_format;

typedef struct lahga_lexicon_import_options {
    size_t size;
    const char *input;
    lahga_lexicon_format format;
    const char *encoding; /* an iconv name */
    const char *output;
} lahga_lexicon_import_options;

#define LAHGA_LEXICON_IMPORT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_lexicon_import_options)

/* Writes a compiled lexicon, which loads at once wherever options take `lexicons`. */
LAHGA_API lahga_status lahga_lexicon_import(const lahga_lexicon_import_options *options,
                                            lahga_error *error);

typedef struct lahga_lexicon_export_options {
    size_t size;
    const char *lexicon; /* anything that `lexicons` takes; NULL is the model's */
    const char *output;
    FILE *stream; /* written to when `output` is NULL */
} lahga_lexicon_export_options;

#define LAHGA_LEXICON_EXPORT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_lexicon_export_options)

/* Writes a database that CAMeL Tools loads. */
LAHGA_API lahga_status lahga_lexicon_export(lahga_model *model,
                                            const lahga_lexicon_export_options *options,
                                            lahga_error *error);

#endif
