/* N-gram language models over white-space tokens: modified Kneser-Ney, up to order 5.
 * See docs/lm.md. */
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

#define LAHGA_TRAIN_LM_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_train_lm_options)

LAHGA_API lahga_status lahga_train_lm(const lahga_train_lm_options *options, lahga_error *error);

typedef struct lahga_lm_options {
    size_t size;
    const char *lm; /* a compact or ARPA file */
} lahga_lm_options;

#define LAHGA_LM_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_lm_options)

/* A line is a sentence. Its result is its log10 probability, with its beginning and end. */
LAHGA_API lahga_status lahga_lm_open(const lahga_lm_options *options, lahga_context **context,
                                     lahga_error *error);

typedef struct lahga_eval_lm_options {
    size_t size;
    lahga_paths texts;
    const char *encoding;
} lahga_eval_lm_options;

#define LAHGA_EVAL_LM_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_lm_options)

/* Scores a context from lahga_lm_open: perplexity, tokens (with sentence ends) and unknown words.
 */
LAHGA_API lahga_status lahga_eval_lm(lahga_context *context, const lahga_eval_lm_options *options,
                                     lahga_scores *scores, lahga_error *error);

#endif
