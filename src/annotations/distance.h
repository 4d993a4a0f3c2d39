/* The weighted edit distances that rank corrections. */
#ifndef LH_ANNOTATIONS_DISTANCE_H
#define LH_ANNOTATIONS_DISTANCE_H

#include "morphology/reading.h"

/* Every edit counts 1, but a tag whose parts were put in another order is one edit away. */
float lh_tag_distance(lh_str a, lh_str b);

/* From a vowelled form as given to a lexicon's. Letters that the lexicon takes for each other count
 * half, as do the spellings of a long or final vowel. Marks that are written or left out by habit
 * are free. */
float lh_form_distance(const lh_lexicon *lexicon, lh_str a, lh_str b);
/* The same for whole words, whose article has habits of its own. */
float lh_word_distance(lh_pool *pool, const lh_lexicon *lexicon, lh_str a, lh_str b);
/* To the closer of a morpheme's base form and the form that it has in the word. */
float lh_morpheme_distance(const lh_lexicon *lexicon, lh_str form, const lh_morpheme *morpheme);

/* The part of a vowelled word that is left when a reading's affixes are matched to its two ends.
 * `stem` is what that part should be like. */
lh_str lh_stem_within(const lh_reading *reading, lh_str word, lh_str stem);

#endif
