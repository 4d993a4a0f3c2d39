/* A learned mapping from our readings to a segmented corpus's own habits: where it splits a word's
 * letters, and how it tags each segment. */
#ifndef LH_FARASA_H
#define LH_FARASA_H

#include "tagger/gold.h"
#include "tagger/model.h"

typedef struct {
    lh_linear splitter, labeller;
    lh_strings tags;
    lh_dict shortened; /* "TAG letters" of segments that the corpus spells out, as l for Al */
    lh_strings restored;
} lh_farasa;

bool lh_has_farasa(const lh_tagger *tagger);
/* Fails if the tagger was trained without segmented sentences. */
lh_farasa lh_farasa_open(const lh_tagger *tagger);

typedef struct {
    lh_strs segments; /* letters; a token that is not an Arabic word is one segment, as typed */
    lh_strs tags;
} lh_segmented;

/* After lh_choose. */
lh_segmented lh_farasa_segment(const lh_farasa *farasa, lh_pool *pool, lh_sentence sentence,
                               size_t index);
/* The tags for segments that begin at the given offsets in the word's letters. */
lh_strs lh_farasa_tag(const lh_farasa *farasa, lh_pool *pool, lh_sentence sentence, size_t index,
                      const size_t *offsets, size_t count);

/* Learns from the sentences that have segments and tags. False if there are none. */
bool lh_farasa_train(lh_pool *pool, const lh_tagger *tagger, lh_gold gold, lh_part_writer *writer);
/* Keeps another tagger's mapping. */
void lh_farasa_copy(const lh_tagger_model *from, lh_part_writer *writer);

#endif
