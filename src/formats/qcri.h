/* The QCRI dialect treebanks: tabbed rows that end in a word, its segments and their tags, each
 * joined by "+". The word EOS, or an empty line, ends a sentence. */
#ifndef LH_QCRI_H
#define LH_QCRI_H

#include "text/reader.h"

typedef struct {
    lh_str word, segments, tags;
} lh_qcri_word;

typedef LH_VEC(lh_qcri_word) lh_qcri_sentence;

/* The next sentence, copied into the pool; false at the end. A first line of column names is
 * passed over, and so is a row whose word is not one token. */
bool lh_qcri_read(lh_reader *reader, lh_pool *pool, lh_qcri_sentence *sentence);

#endif
