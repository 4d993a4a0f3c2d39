/* The M2 format of error annotations (Dahlmeier and Ng, 2012): a tokenized sentence, then the
 * edits of one or more annotators. */
#ifndef LH_M2_H
#define LH_M2_H

#include "text/reader.h"

typedef struct {
    uint32_t begin, end; /* tokens; equal for an insertion */
    lh_strs fixes;       /* at least one; tokens parted by spaces, or empty to delete */
} lh_m2_edit;

typedef struct {
    size_t id;
    LH_VEC(lh_m2_edit) edits; /* in the file's order */
} lh_m2_annotator;

typedef struct {
    lh_strs tokens;
    LH_VEC(lh_m2_annotator) annotators; /* at least one, by rising id */
} lh_m2_sentence;

/* Copies the next sentence into `pool`; false at the end. Malformed rows fail with their line. */
bool lh_m2_read(lh_reader *reader, lh_pool *pool, lh_m2_sentence *sentence);

/* The tokens after an annotator's edits, each with its first fix. Of edits that overlap, the one
 * that starts first is applied. */
lh_strs lh_m2_apply(lh_pool *pool, lh_strs tokens, const lh_m2_annotator *annotator);

/* Appends the row of annotator 0 for one edit, with its line ending. */
void lh_m2_put_edit(lh_buffer *output, size_t begin, size_t end, const char *type, lh_str fix);
/* The row of a sentence that needs no edit. */
void lh_m2_put_noop(lh_buffer *output);

#endif
