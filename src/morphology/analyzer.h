/* From a word's letters to its readings, and from a lemma to its forms. */
#ifndef LH_ANALYZER_H
#define LH_ANALYZER_H

#include "morphology/reading.h"

#include <lahga/morphology.h>

/* Lexicons whose readings are merged. It is read-only, so threads may share it. */
typedef LH_VEC(const lh_lexicon *) lh_analyzer;

/* The model's lexicon, unless `files_only`, then each file: a compiled part, lemmas in source
 * form, or a lexicon of another analyzer. */
lh_analyzer lh_analyzer_open(lh_pool *pool, lahga_model *model, lahga_paths files, bool files_only);

/* Replaces `readings`, which grows from `pool`, with those of an unvowelled word, the least
 * cost + spelling first. Those that need an unusual spelling and are unlikely besides are left
 * out. A backoff reading points into `letters`. */
void lh_analyze(const lh_analyzer *analyzer, lh_pool *pool, lh_str letters, lahga_backoff backoff,
                lh_readings *readings);

/* Appends one lexicon's readings of a word, in no order, however unlikely their spelling. */
void lh_look_up(const lh_lexicon *lexicon, lh_pool *pool, lh_str letters, lh_readings *readings);

/* For each feature the value wanted, or the empty string for any. */
typedef struct {
    lh_str values[LH_FEATURE_COUNT];
} lh_wanted;

/* Replaces `readings` with the forms of a lemma that have the wanted features, cheapest first.
 * An unvowelled lemma stands for every lemma with those letters. */
void lh_generate(const lh_analyzer *analyzer, lh_pool *pool, lh_str lemma, const lh_wanted *wanted,
                 lh_readings *readings);

#endif
