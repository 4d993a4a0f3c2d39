/* Lexicons to and from the formats of other analyzers. See docs/lexicon-exchange.md. */
#ifndef LAHGA_LEXICON_EXCHANGE_H
#define LAHGA_LEXICON_EXCHANGE_H

#include "core.h"

typedef enum lahga_lexicon_format {
    LAHGA_LEXICON_DETECT = 0,     /* from the content, which rules out a pipe */
    LAHGA_LEXICON_CAMEL = 1,      /* a database of CAMeL Tools or Camel Morph */
    LAHGA_LEXICON_BUCKWALTER = 2, /* a folder with the six tables of BAMA or SAMA */
    LAHGA_LEXICON_FULL_FORMS = 3  /* rows of a word, its morphemes, its lemma and a gloss */
} lahga_lexicon_format;

typedef struct lahga_import_options {
    size_t size;
    const char *input;
    lahga_lexicon_format format;
    const char *encoding; /* an iconv name */
    const char *output;
} lahga_import_options;

#define LAHGA_IMPORT_OPTIONS_INIT                                                                  \
    { .size = sizeof(lahga_import_options) }

/* Writes a compiled lexicon, which loads at once wherever options take `lexicons`. */
LAHGA_API lahga_status lahga_lexicon_import(const lahga_import_options *options,
                                            lahga_error *error);

typedef struct lahga_export_options {
    size_t size;
    const char *lexicon; /* anything that `lexicons` takes; NULL is the model's */
    const char *output;
    FILE *stream; /* written to when `output` is NULL */
} lahga_export_options;

#define LAHGA_EXPORT_OPTIONS_INIT                                                                  \
    { .size = sizeof(lahga_export_options) }

/* Writes a database that CAMeL Tools loads. */
LAHGA_API lahga_status lahga_lexicon_export(lahga_model *model, const lahga_export_options *options,
                                            lahga_error *error);

#endif
