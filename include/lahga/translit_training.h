/* Training and scoring the Arabizi converter. docs/training.md describes the files.
 * Wherever files are listed, a folder stands for the .tsv files in it. */
#ifndef LAHGA_TRANSLIT_TRAINING_H
#define LAHGA_TRANSLIT_TRAINING_H

#include "translit.h"

/* Parts of the converter that a model can be trained without. */
typedef enum lahga_arabizi_part {
    LAHGA_ARABIZI_LEXICON = 1,    /* the analyzer; leave it out for another dialect */
    LAHGA_ARABIZI_VOCABULARY = 2, /* the words and n-grams of raw text */
    LAHGA_ARABIZI_LOOKUP = 4,     /* the spellings seen in training */
    LAHGA_ARABIZI_TRANSDUCER = 8, /* every other source of candidates */
    LAHGA_ARABIZI_WORD_LM = 16,
    LAHGA_ARABIZI_TOKEN_LM = 32, /* the D3 language model */
    LAHGA_ARABIZI_FEATURES = 64  /* word classes, learned word features and the writer's habits */
} lahga_arabizi_part;

typedef struct lahga_train_vocabulary_options {
    size_t size;
    lahga_paths texts;     /* Arabic script in the spelling wanted, a sentence a line */
    const double *weights; /* each text's share of the mixture; NULL for equal shares */
    lahga_paths forms;     /* tables of word forms, for their pronunciations */
    const char *encoding;
    const char *output; /* a model folder */
    bool no_lexicon;
    size_t most_ngrams; /* for each language model; the default is 350,000 */
    lahga_progress progress;
} lahga_train_vocabulary_options;

#define LAHGA_TRAIN_VOCABULARY_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_vocabulary_options)

/* Writes vocabulary.lahga: Arabic words, their frequencies and their language models. */
LAHGA_API lahga_status lahga_train_vocabulary(lahga_model *model,
                                              const lahga_train_vocabulary_options *options,
                                              lahga_error *error);

typedef struct lahga_train_foreign_options {
    size_t size;
    lahga_paths words; /* word, count, and "name" if it is always capitalized */
    lahga_paths pairs; /* a foreign word and its spelling in Arabic script */
    const char *encoding;
    const char *output;
} lahga_train_foreign_options;

#define LAHGA_TRAIN_FOREIGN_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_foreign_options)

/* Writes foreign.lahga: foreign words, and how Arabic script spells them. */
LAHGA_API lahga_status lahga_train_foreign(lahga_model *model,
                                           const lahga_train_foreign_options *options,
                                           lahga_error *error);

typedef struct lahga_train_arabizi_options {
    size_t size;
    lahga_paths labelled;  /* messages or word pairs */
    lahga_paths forms;     /* tables of word forms, for their Arabizi spellings */
    lahga_paths synthetic; /* more messages, which teach letters and weights but no words */
    lahga_paths texts;     /* if given, a vocabulary is first trained from them */
    /* Messages to adjust the few global weights to, last of all; no word is learned from them. */
    lahga_paths tune;
    /* Where that adjustment is written, or without `tune`, read from. */
    const char *adjustment;
    const char *encoding;
    const char *output;
    unsigned without; /* bits of lahga_arabizi_part */
    unsigned threads;
    lahga_progress progress;
} lahga_train_arabizi_options;

#define LAHGA_TRAIN_ARABIZI_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_arabizi_options)

/* Writes arabizi.lahga: the transducers, the spellings seen, and the decoder's weights. */
LAHGA_API lahga_status lahga_train_arabizi(lahga_model *model,
                                           const lahga_train_arabizi_options *options,
                                           lahga_error *error);

typedef struct lahga_eval_translit_options {
    size_t size;
    lahga_paths gold;
    const char *encoding;
    const char *mistakes; /* a file to list them in */
} lahga_eval_translit_options;

#define LAHGA_EVAL_TRANSLIT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_translit_options)

/* Scores a context from lahga_translit_open against labelled messages. */
LAHGA_API lahga_status lahga_eval_translit(lahga_context *context,
                                           const lahga_eval_translit_options *options,
                                           lahga_scores *scores, lahga_error *error);

typedef struct lahga_synthesize_options {
    size_t size;
    const char *styles; /* the file of writers' habits */
    unsigned seed;
} lahga_synthesize_options;

#define LAHGA_SYNTHESIZE_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_synthesize_options)

/* The reverse task: a line of CODA to a labelled message, as a random writer might type it.
 * A line that is already a labelled message is typed anew. */
LAHGA_API lahga_status lahga_synthesize_open(lahga_model *model,
                                             const lahga_synthesize_options *options,
                                             lahga_context **context, lahga_error *error);

#endif
