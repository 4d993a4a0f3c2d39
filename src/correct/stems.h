/* Standard Arabic morphology without a lexicon. The paradigms of affixes are listed, and the stems
 * are learned from a vocabulary, so that a form is recognized when its relatives were seen. */
#ifndef LH_CORRECT_STEMS_H
#define LH_CORRECT_STEMS_H

#include "learn/linear.h"
#include "model/trie.h"

typedef struct {
    lh_trie prefixes, suffixes;                           /* to ids; suffixes are reversed */
    LH_VIEW(uint32_t) prefix_paradigms, suffix_paradigms; /* a bit for each that has the affix */
    LH_VIEW(uint8_t) classes;                             /* of the stems, by paradigm */
} lh_affixes;

/* Reads affixes.tsv. */
void lh_affixes_compile(const char *folder, lh_part_writer *writer);
lh_affixes lh_affixes_load(const lh_part *part);

typedef struct {
    lh_affixes affixes;
    const float *prefix_shares, *suffix_shares; /* by affix, then paradigm */
    lh_linear counts;                           /* of each stem's forms, by class */
} lh_stems;

/* Learns by EM from distinct words. */
void lh_stems_train(const lh_affixes *affixes, lh_strs words, lh_part_writer *writer);
lh_stems lh_stems_load(const lh_part *part);

typedef struct {
    float probability; /* of the word among new words; 0 when no stem fits */
    /* Of the likeliest analysis: */
    float forms;
    char stem_class;
    lh_str prefix, suffix;
} lh_stem_analysis;

lh_stem_analysis lh_stems_analyze(const lh_stems *stems, lh_str word);

#endif
