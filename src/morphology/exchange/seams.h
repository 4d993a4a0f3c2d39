/* The changes that CAMeL Tools makes where morphemes meet. A database relies on them, though it
 * does not state them. */
#ifndef LH_SEAMS_H
#define LH_SEAMS_H

#include "morphology/rewrite.h"

typedef enum {
    LH_MEND_ARTICLE = 1, /* "#" goes, and doubles a sun letter that follows it */
    LH_MEND_FATHA = 2,   /* a fatha goes between alif and ta or ta marbuta */
    LH_MEND_ALL = 7      /* also, "+" goes, wasla becomes alif, and shaddas do not repeat */
} lh_mends;

/* Whether a piece of Arabic script can take part in one of these mends. */
bool lh_has_seam(lh_str piece, lh_mends mends);
void lh_mend_script(lh_buffer *script, lh_mends mends);

lh_rules lh_caphi_rules(lh_pool *pool);
/* From pieces joined by "+" to phonemes joined by "_". */
void lh_mend_caphi(lh_rules rules, lh_buffer *caphi);
/* The phonemes of an unknown stem, a letter at a time. */
void lh_put_guessed_caphi(lh_buffer *caphi, lh_str letters);

#endif
