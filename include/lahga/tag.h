/* The reading that each word has in its sentence, and two views of it: clitics split off, and
 * vowels written in. See docs/tag.md. */
#ifndef LAHGA_TAG_H
#define LAHGA_TAG_H

#include "core.h"

typedef struct lahga_tag_options {
    size_t size;
    lahga_format format;  /* CONLLU, which TEXT also selects, TSV, JSONL or FARASA */
    lahga_paths lexicons; /* compiled or source files, merged with the model's lexicon */
    bool lexicons_only;   /* leave the model's lexicon out */
    bool pretokenized;    /* only white space parts tokens */
    bool no_cache;
} lahga_tag_options;

#define LAHGA_TAG_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_tag_options)

/* A line is a sentence. Its result is one JSON object, or rows that each end in a newline. */
LAHGA_API lahga_status lahga_tag_open(lahga_model *model, const lahga_tag_options *options,
                                      lahga_context **context, lahga_error *error);

/* What is split off a word. */
typedef enum lahga_scheme {
    LAHGA_SCHEME_D3 = 0,   /* every clitic */
    LAHGA_SCHEME_D1 = 1,   /* conjunctions */
    LAHGA_SCHEME_D2 = 2,   /* conjunctions, prepositions and particles before the word */
    LAHGA_SCHEME_ATB = 3,  /* every clitic but the article */
    LAHGA_SCHEME_MORPH = 4 /* every morpheme */
} lahga_scheme;

typedef struct lahga_tokenize_options {
    size_t size;
    lahga_scheme scheme;
    lahga_paths lexicons;
    bool lexicons_only;
    bool pretokenized;
    bool no_cache;
} lahga_tokenize_options;

#define LAHGA_TOKENIZE_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_tokenize_options)

/* The result is the line's tokens with a space between them, and "+" where a clitic attaches. */
LAHGA_API lahga_status lahga_tokenize_open(lahga_model *model,
                                           const lahga_tokenize_options *options,
                                           lahga_context **context, lahga_error *error);
/* The reverse: joins the tokens of that scheme into words. */
LAHGA_API lahga_status lahga_detokenize_open(lahga_model *model,
                                             const lahga_tokenize_options *options,
                                             lahga_context **context, lahga_error *error);

typedef struct lahga_diacritize_options {
    size_t size;
    lahga_paths lexicons;
    bool lexicons_only;
    bool keep_letters; /* vowel the words as they were typed, not their CODA spelling */
    bool no_cache;
} lahga_diacritize_options;

#define LAHGA_DIACRITIZE_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_diacritize_options)

/* The result is the line with its Arabic words vowelled and all else as it was. */
LAHGA_API lahga_status lahga_diacritize_open(lahga_model *model,
                                             const lahga_diacritize_options *options,
                                             lahga_context **context, lahga_error *error);

typedef struct lahga_train_tagger_options {
    size_t size;
    lahga_paths labelled; /* sentences */
    lahga_paths texts;    /* raw text to self-train on */
    const char *encoding;
    lahga_paths lexicons;
    bool lexicons_only;
    unsigned epochs;    /* 4 by default */
    const char *output; /* a model folder */
    lahga_progress progress;
} lahga_train_tagger_options;

#define LAHGA_TRAIN_TAGGER_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_tagger_options)

/* Writes tagger.lahga. */
LAHGA_API lahga_status lahga_train_tagger(lahga_model *model,
                                          const lahga_train_tagger_options *options,
                                          lahga_error *error);

typedef struct lahga_eval_tagger_options {
    size_t size;
    lahga_paths gold; /* labelled sentences */
    const char *encoding;
    lahga_paths lexicons;
    bool lexicons_only;
    const char *mistakes; /* a file to list the wrongly tagged words in */
} lahga_eval_tagger_options;

#define LAHGA_EVAL_TAGGER_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_tagger_options)

/* Gives "words", then in percent those of "segmentation", "tags", "pos", "lemma", "vowelled",
 * "features", "all" and "reachable" that the labels allow. */
LAHGA_API lahga_status lahga_eval_tagger(lahga_model *model,
                                         const lahga_eval_tagger_options *options,
                                         lahga_scores *scores, lahga_error *error);

#endif
