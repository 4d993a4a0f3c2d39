/* What the training files say about spelling, counted. Arabic is in letters throughout. */
#ifndef LH_EVIDENCE_H
#define LH_EVIDENCE_H

#include "spelling/speller.h"

#include <lahga/codafy.h>

/* A CODA spelling that some file gives for a typed word. */
typedef struct {
    lh_str coda;
    float pairs;   /* how often parallel text has it */
    unsigned rank; /* its place in a row of fixed words, from 1; or 0 */
} lh_attested;

typedef struct {
    float counts[LH_REGISTERS], informal_count;
    LH_VEC(lh_attested) attested;
    bool fixed; /* only the attested spellings that have a rank are allowed */
} lh_typed_word;

typedef struct {
    lh_pool *pool;
    lh_names typed;
    LH_VEC(lh_typed_word) words; /* by id in `typed` */
    double totals[LH_REGISTERS]; /* of the counts */
    lh_ids informal;             /* the informal text, with LH_NONE where words are not adjacent */
    lh_tally coda_phrases;       /* the words of CODA text, and its short runs of words */
    double coda_total;           /* its words */
} lh_evidence;

lh_evidence *lh_spelling_evidence_read(lh_pool *pool, const lahga_train_spelling_options *options);

#endif
