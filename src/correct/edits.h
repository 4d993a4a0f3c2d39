/* From a line of text to the edits that correct it. */
#ifndef LH_CORRECT_EDITS_H
#define LH_CORRECT_EDITS_H

#include "correct/corrector.h"

typedef LH_VEC(lahga_edit) lh_edits;

lh_edits lh_find_edits(lh_corrector *corrector, const lahga_correct_options *options, lh_pool *pool,
                       lh_str line);

/* Writes the line in the options' format. */
void lh_write_edits(const lahga_correct_options *options, lh_pool *pool, lh_str line,
                    lh_edits edits, lh_buffer *output);

#endif
