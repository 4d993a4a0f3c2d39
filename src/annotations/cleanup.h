/* The first step of repair: corrections that need no lexicon. */
#ifndef LH_ANNOTATIONS_CLEANUP_H
#define LH_ANNOTATIONS_CLEANUP_H

#include "annotations/annotation.h"

/* Each diacritic once on its letter, and the shadda first. */
lh_str lh_tidy_marks(lh_pool *pool, lh_str vowelled);
/* Tidies the marks, seats each hamza by its vowel, capitalizes the tags and mends the lemma's
 * sense number. */
lh_annotation lh_clean_up(lh_pool *pool, lh_annotation annotation);

#endif
