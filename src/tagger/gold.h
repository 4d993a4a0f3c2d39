/* Labelled sentences. A label is partial: it says some things about a word, and any reading that
 * agrees with them counts as right. docs/tag.md gives the three file formats. */
#ifndef LH_GOLD_H
#define LH_GOLD_H

#include "tagger/universal.h"

/* Arabic is in letters. What the file does not say is empty. */
typedef struct {
    lh_str text; /* the token as typed */
    lh_str vowelled, lemma, pos;
    lh_str subject; /* a verb's aspect, person, gender and number: "i1s", "p3fs" */
    lh_strs segments, segment_tags;
    lh_universal_words words;
} lh_label;

typedef LH_VEC(lh_label) lh_labels;
typedef LH_VEC(lh_labels) lh_gold;

/* A folder stands for its .tsv files. Each file's first row tells its format. */
lh_gold lh_read_gold(lh_pool *pool, lahga_paths paths, const char *encoding);
lh_tokens lh_tokens_of_labels(lh_pool *pool, lh_labels labels);

/* Where each of a label's segments begins in the typed letters, then their end. NULL if the
 * segments do not spell the word; they may restore letters, as l+Al+byt does for llbyt. */
size_t *lh_segment_offsets(lh_pool *pool, lh_strs segments, lh_str letters);

typedef enum { LH_UNLABELLED, LH_AGREES, LH_DIFFERS } lh_verdict;

typedef struct {
    lh_verdict pos, lemma, vowelled, features, words;
    unsigned distance; /* 0 when nothing differs; larger for worse differences */
} lh_comparison;

/* `reading` is one for `letters`, or NULL. */
lh_comparison lh_compare(lh_pool *pool, const lh_label *label, lh_str letters,
                         const lh_reading *reading);
/* Rules out all but the candidates that are closest to the label. */
void lh_constrain(lh_pool *pool, lh_word *word, const lh_label *label);

#endif
