/* Correcting Standard Arabic text. See docs/correct.md. */
#ifndef LAHGA_CORRECT_H
#define LAHGA_CORRECT_H

#include "core.h"

/* Bits for lahga_correct_options.without. */
typedef enum lahga_correct_part {
    LAHGA_CORRECT_LETTERS = 1,    /* alif, ya, ta marbuta, and letters that sound alike */
    LAHGA_CORRECT_INFLECTION = 2, /* endings and agreement */
    LAHGA_CORRECT_PHRASES = 4,    /* the listed and the learned phrases */
    LAHGA_CORRECT_TYPOS = 8,      /* letter-level candidates, and stretched letters */
    LAHGA_CORRECT_DETECTION = 16, /* doubting rare words, and judging how careful the writer is */
    LAHGA_CORRECT_RERANKING = 32,
    LAHGA_CORRECT_PATTERNS = 64,     /* splitting and merging */
    LAHGA_CORRECT_PUNCTUATION = 128, /* adding marks */
    LAHGA_CORRECT_MARKS = 256,       /* giving , ? and ; their Arabic forms */
    LAHGA_CORRECT_DIALECT = 512
} lahga_correct_part;

typedef enum lahga_marks {
    /* Arabic, except in a pretokenized line of 80 tokens or more whose marks are all Latin: some
     * corpora are normalized that way. */
    LAHGA_MARKS_AUTO = 0,
    LAHGA_MARKS_ARABIC = 1,
    LAHGA_MARKS_LATIN = 2 /* the writer's marks stay, and new ones are Latin */
} lahga_marks;

typedef struct lahga_correct_options {
    size_t size;
    lahga_format format; /* TEXT, JSONL or M2 */
    unsigned without;    /* bits of lahga_correct_part */
    lahga_marks marks;
    bool pretokenized; /* white space parts the tokens, punctuation too, in input and output */
    bool no_cache;
    double confidence; /* the least probability for which an edit is made; 0.35 by default */
} lahga_correct_options;

#define LAHGA_CORRECT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_correct_options)

/* A line should be a whole paragraph or comment. */
LAHGA_API lahga_status lahga_correct_open(lahga_model *model, const lahga_correct_options *options,
                                          lahga_context **context, lahga_error *error);

typedef enum lahga_edit_kind {
    LAHGA_EDIT_ALIF = 0,
    LAHGA_EDIT_YA = 1,
    LAHGA_EDIT_TA_MARBUTA = 2,
    LAHGA_EDIT_SPELLING = 3,
    LAHGA_EDIT_INFLECTION = 4,
    LAHGA_EDIT_TYPO = 5,
    LAHGA_EDIT_STRETCH = 6,
    LAHGA_EDIT_SPLIT = 7,
    LAHGA_EDIT_MERGE = 8,
    LAHGA_EDIT_PHRASE = 9,
    LAHGA_EDIT_DIALECT = 10,
    LAHGA_EDIT_PUNCTUATION = 11,
    LAHGA_EDIT_MARK = 12
} lahga_edit_kind;

typedef struct lahga_edit {
    size_t begin, end; /* in bytes; equal for an insertion */
    lahga_text replacement;
    lahga_edit_kind kind;
    float confidence;
} lahga_edit;

/* The edits for one line, in order and without overlaps. They are valid until the next call on
 * the context. */
LAHGA_API lahga_status lahga_correct(lahga_context *context, const char *text, size_t length,
                                     const lahga_edit **edits, size_t *count, lahga_error *error);

typedef struct lahga_train_correct_options {
    size_t size;
    const char *output;    /* a model folder */
    const char *resources; /* a folder of lists, laid out as resources/msa; needs `texts` */
    lahga_paths texts;     /* edited text to learn the language from, a sentence or more a line */
    lahga_paths words;     /* word TAB count; needs `texts` */
    lahga_paths m2;        /* examples */
    lahga_paths pairs;     /* examples, as typed TAB corrected */
    lahga_paths clean;     /* right text that becomes examples, with synthetic errors */
    lahga_paths tune;      /* M2 examples that move the weights but teach no words */
    const char *weights;   /* a file of weights to use as they are, instead of fitting any */
    const char *write_weights;
    const char *encoding;
    unsigned epochs;    /* 5 by default */
    size_t most_ngrams; /* of words; 1,200,000 by default */
    lahga_progress progress;
} lahga_train_correct_options;

#define LAHGA_TRAIN_CORRECT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_correct_options)

/* Writes correct.lahga. Without `resources`, the model supplies the lists, the language and the
 * first weights; with them it may be NULL. */
LAHGA_API lahga_status lahga_train_correct(lahga_model *model,
                                           const lahga_train_correct_options *options,
                                           lahga_error *error);

typedef struct lahga_eval_m2_options {
    size_t size;
    const char *gold;   /* an M2 file */
    const char *system; /* a tokenized line for each of its sentences */
    const char *encoding;
    double beta;             /* of the F-score that chooses among annotators; 0.5 by default */
    int max_unchanged_words; /* inside one edit; 2 by default, and negative for none */
    lahga_progress progress;
} lahga_eval_m2_options;

#define LAHGA_EVAL_M2_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_m2_options)

/* MaxMatch: precision, recall, f1 and f0.5 in percent, then the counts of correct, proposed and
 * gold edits. */
LAHGA_API lahga_status lahga_eval_m2(const lahga_eval_m2_options *options, lahga_scores *scores,
                                     lahga_error *error);

#endif
