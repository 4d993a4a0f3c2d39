/* The one CoNLL-U reader (universaldependencies.org/format.html). */
#ifndef LH_CONLLU_H
#define LH_CONLLU_H

#include "text/reader.h"

typedef enum {
    LH_CONLLU_WORD,
    LH_CONLLU_MULTIWORD, /* "3-4": the written token that the next words make up */
    LH_CONLLU_EMPTY_NODE /* "3.1" */
} lh_conllu_kind;

/* A field of "_" is empty here, except that a form may be "_", and then its lemma too. */
typedef struct {
    lh_conllu_kind kind;
    size_t first, last; /* the word's number twice, a range's ends, or 3 and 1 for "3.1" */
    size_t line;
    lh_str form, lemma, upos, xpos, features, head, relation, dependencies, misc;
} lh_conllu_row;

typedef struct {
    lh_strs comments;           /* trimmed, without the "#" */
    LH_VEC(lh_conllu_row) rows; /* in the file's order; a range's words are all present */
} lh_conllu_sentence;

/* Copies the next sentence into `pool`; false at the end. Malformed rows fail with their line. */
bool lh_conllu_read(lh_reader *reader, lh_pool *pool, lh_conllu_sentence *sentence);

/* Whether a line has the ten fields of a row, for telling formats apart. */
bool lh_conllu_is_row(lh_str line);
/* The value of `name` in a FEATS or MISC field ("A=b|C=d"), or empty. */
lh_str lh_conllu_value(lh_str field, const char *name);
/* The value of the comment "name = value", or empty. */
lh_str lh_conllu_comment(const lh_conllu_sentence *sentence, const char *name);

#endif
