/* Learning inflectional classes from annotated words, in any language (docs/paradigms.md). */
#ifndef LAHGA_PARADIGMS_H
#define LAHGA_PARADIGMS_H

#include "core.h"

/* The letters that a stem may change and still belong to a shared class. */
typedef enum lahga_templates {
    LAHGA_TEMPLATES_EMPIRICAL = 0, /* found by trials on a held-out part of the data */
    LAHGA_TEMPLATES_NONE = 1,
    LAHGA_TEMPLATES_GIVEN = 2
} lahga_templates;

typedef struct lahga_train_paradigms_options {
    size_t size;
    lahga_paths inputs; /* UniMorph rows or CoNLL-U */
    const char *encoding;
    const char *select; /* use only the words that have all of these features */
    const char *ignore; /* features to drop, by name */
    lahga_templates templates;
    const char *pattern_letters; /* for LAHGA_TEMPLATES_GIVEN */
    bool root_clusters;          /* with given letters: a slot holds a run of root letters */
    const char *citation;        /* the features of the form that serves as the lemma */
    lahga_paths seeds;           /* model paradigms, whose lemmas stay out of the lexicon */
    const char *zones;           /* a file of cells that always share a stem */
    const char *output;          /* the classes file */
    FILE *stream;                /* written to when `output` is NULL */
    lahga_progress progress;
} lahga_train_paradigms_options;

#define LAHGA_TRAIN_PARADIGMS_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_paradigms_options)

LAHGA_API lahga_status lahga_train_paradigms(const lahga_train_paradigms_options *options,
                                             lahga_error *error);

typedef struct lahga_paradigms_options {
    size_t size;
    const char *classes; /* the classes file */
    bool explain;        /* add a field that says where each form comes from */
} lahga_paradigms_options;

#define LAHGA_PARADIGMS_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_paradigms_options)

/* A task that reads lemma TAB features, and appends TAB form. */
LAHGA_API lahga_status lahga_paradigms_inflect_open(const lahga_paradigms_options *options,
                                                    lahga_context **context, lahga_error *error);
/* A task that reads one form, and gives a row of lemma, form and features for each reading. */
LAHGA_API lahga_status lahga_paradigms_analyze_open(const lahga_paradigms_options *options,
                                                    lahga_context **context, lahga_error *error);

typedef struct lahga_paradigms_show_options {
    size_t size;
    const char *classes;
    const char *const *lemmas; /* print their paradigms; with none, print the classes */
    size_t lemma_count;
    const char *output;
    FILE *stream; /* written to when `output` is NULL */
} lahga_paradigms_show_options;

#define LAHGA_PARADIGMS_SHOW_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_paradigms_show_options)

LAHGA_API lahga_status lahga_paradigms_show(const lahga_paradigms_show_options *options,
                                            lahga_error *error);

typedef struct lahga_paradigms_export_options {
    size_t size;
    const char *classes;
    const char *mapping; /* a file that says which cells fill which fields of the lexicon */
    const char *output;
    FILE *stream; /* written to when `output` is NULL */
} lahga_paradigms_export_options;

#define LAHGA_PARADIGMS_EXPORT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_paradigms_export_options)

/* Writes the learned lemmas as lexicon source. Those that the model's grammar refuses become
 * comments. */
LAHGA_API lahga_status lahga_paradigms_export(lahga_model *model,
                                              const lahga_paradigms_export_options *options,
                                              lahga_error *error);

typedef struct lahga_eval_paradigms_options {
    size_t size;
    const char *classes;
    lahga_paths gold; /* read as the inputs of training are, with the next three fields */
    const char *encoding;
    const char *select;
    const char *ignore;
} lahga_eval_paradigms_options;

#define LAHGA_EVAL_PARADIGMS_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_paradigms_options)

/* Gives forms, accuracy, baseline, error_reduction, unseen_lemma_forms and
 * unseen_lemma_accuracy. */
LAHGA_API lahga_status lahga_eval_paradigms(const lahga_eval_paradigms_options *options,
                                            lahga_scores *scores, lahga_error *error);

#endif
