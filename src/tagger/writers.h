/* The views of a tagged sentence. */
#ifndef LH_TAGGER_WRITERS_H
#define LH_TAGGER_WRITERS_H

#include "tagger/farasa.h"

typedef struct lh_view lh_view;

/* How far the writing of a line has come. A long line is tagged a piece at a time. */
typedef struct {
    const lh_view *view;
    lh_pool *pool; /* cleared after each piece */
    lh_buffer *output;
    lh_str line;
    size_t tokens, rows; /* written so far */
    size_t offset;       /* where the last token written ends in the line */
} lh_page;

typedef struct {
    void (*word)(lh_page *page, lh_sentence sentence, size_t index);
    void (*end)(lh_page *page); /* may be NULL */
} lh_writer;

struct lh_view {
    const lh_tagger *tagger;
    const lh_writer *writer;
    bool pretokenized, no_cache, keep_letters;
    lh_scheme scheme;
    lh_farasa farasa;
};

extern const lh_writer lh_conllu_writer, lh_tsv_writer, lh_jsonl_writer, lh_farasa_writer,
    lh_token_writer, lh_vowel_writer;

#endif
