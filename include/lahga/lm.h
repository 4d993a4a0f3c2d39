/* N-gram language models over white-space tokens: modified Kneser-Ney, up to order 5. */
#ifndef LAHGA_LM_H
#define LAHGA_LM_H

#include "core.h"

typedef struct lahga_train_lm_options {
    size_t size;
    lahga_paths inputs; /* text, a sentence a line; or with `from_arpa`, one ARPA file */
    bool from_arpa;
    const char *encoding;
    unsigned order;     /* the default is 3 */
    size_t most_ngrams; /* prunes to this many, single words aside; 0 keeps all */
    const char *output; /* the compact form, which is mapped in place; may be NULL */
    const char *arpa;   /* an ARPA file to write; may be NULL */
    lahga_progress progress;
} lahga_train_lm_options;

#define LAHGA_TRAIN_LM_OPTIONS_INIT                                                                \
    { .size = sizeof(lahga_train_lm_options) }

LAHGA_API lahga_status lahga_train_lm(const lahga_train_lm_options *options, lahga_error *error);

/* Opens a compact or ARPA file as a task that gives each line's log10 probability, with the
 * sentence's beginning and end. */
LAHGA_API lahga_status lahga_lm_open(const char *path, lahga_context **context, lahga_error *error);

/* Gives perplexity, tokens (sentence ends included) and unknown words. */
LAHGA_API lahga_status lahga_eval_lm(lahga_context *context, lahga_paths texts,
                                     const char *encoding, lahga_scores *scores,
                                     lahga_error *error);

#endif
