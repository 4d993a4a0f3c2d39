/* Correcting Standard Arabic text. See docs/correct.md. */
#ifndef LAHGA_CORRECT_H
#define LAHGA_CORRECT_H

#include "core.h"

typedef struct lahga_eval_m2_options {
    size_t size;
    const char *gold;   /* an M2 file */
    const char *system; /* a tokenized line for each of its sentences */
    const char *encoding;
    double beta;             /* of the F-score that chooses among annotators; 0.5 by default */
    int max_unchanged_words; /* inside one edit; 2 by default, and negative for none */
    lahga_progress progress;
} lahga_eval_m2_options;

#define LAHGA_EVAL_M2_OPTIONS_INIT                                                                 \
    { .size = sizeof(lahga_eval_m2_options) }

/* MaxMatch: precision, recall, f1 and f0.5 in percent, then the counts of correct, proposed and
 * gold edits. */
LAHGA_API lahga_status lahga_eval_m2(const lahga_eval_m2_options *options, lahga_scores *scores,
                                     lahga_error *error);

#endif
