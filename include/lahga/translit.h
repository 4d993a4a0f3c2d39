/* Arabizi to Arabic script. See docs/translit.md. */
#ifndef LAHGA_TRANSLIT_H
#define LAHGA_TRANSLIT_H

#include "core.h"

typedef enum lahga_kind {
    LAHGA_KIND_ARABIC = 0,
    LAHGA_KIND_NAME = 1,
    LAHGA_KIND_FOREIGN = 2, /* numbers, links, mentions and hashtags too */
    LAHGA_KIND_PUNCT = 3,
    LAHGA_KIND_SOUND = 4,
    LAHGA_KIND_EMOTICON = 5
} lahga_kind;

/* "arabic", "name" and so on; NULL for any other value. */
LAHGA_API const char *lahga_kind_name(lahga_kind kind);

typedef enum lahga_foreign { LAHGA_FOREIGN_KEEP = 0, LAHGA_FOREIGN_TRANSLIT = 1 } lahga_foreign;

#define LAHGA_MAX_NBEST 100

typedef struct lahga_translit_options {
    size_t size;
    lahga_format format; /* TEXT, TSV or JSONL */
    lahga_spelling spelling;
    lahga_foreign foreign;
    unsigned nbest;         /* alternatives to give; see docs/translit.md */
    const char *user_words; /* a file of the user's own words and spellings */
    bool no_cache;
} lahga_translit_options;

#define LAHGA_TRANSLIT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_translit_options)

LAHGA_API lahga_status lahga_translit_open(lahga_model *model,
                                           const lahga_translit_options *options,
                                           lahga_context **context, lahga_error *error);

typedef struct lahga_candidate {
    /* With the boundary marks: "[+]" joins the next token and "[-]" parts two words. */
    lahga_text output;
    lahga_kind kind;
    float probability;
} lahga_candidate;

/* One white-space token. */
typedef struct lahga_translit_token {
    size_t begin, end; /* bytes of the input */
    /* At least one. The first is the answer, and its probability is the confidence. */
    const lahga_candidate *candidates;
    size_t candidate_count;
} lahga_translit_token;

typedef struct lahga_translit_result {
    lahga_text text; /* the whole line, with the boundary marks resolved */
    const lahga_translit_token *tokens;
    size_t token_count;
} lahga_translit_result;

/* The result is valid until the next call on the context. */
LAHGA_API lahga_status lahga_translit(lahga_context *context, const char *text, size_t length,
                                      lahga_translit_result *result, lahga_error *error);

/* For keyboards: as lahga_translit, but the last word may be partly typed, so its candidates
 * include longer words that begin that way. */
LAHGA_API lahga_status lahga_translit_complete(lahga_context *context, const char *text,
                                               size_t length, lahga_translit_result *result,
                                               lahga_error *error);

#endif
