/* The cells of paradigms. A cell is a set of features, so their order does not matter. */
#ifndef LH_CELLS_H
#define LH_CELLS_H

#include "base/table.h"

/* The lemma has a cell of its own, in every part of speech. */
enum { LH_LEMMA_CELL = 0 };

typedef struct {
    lh_str name;     /* as it was first written */
    lh_str category; /* the part of speech, or empty */
    lh_strs features;
    uint32_t zone; /* its hard syncretism zone, or LH_NONE */
    bool citation; /* its form is the lemma */
} lh_cell;

typedef struct {
    lh_pool *pool;
    lh_cell *items;
    size_t count, capacity;
    lh_names spellings; /* each cell's sorted features, and every way it has been written */
    lh_ids cell_of_spelling;
} lh_cells;

/* VERB for AUX, since an auxiliary inflects as the same verb does elsewhere. */
lh_str lh_usual_feature(lh_str feature);
/* Splits at ";" and "|", opens "NOM(1,SG)" into NOM(1) and NOM(SG), and sorts. */
lh_strs lh_parse_features(lh_pool *pool, lh_str text);
size_t lh_shared_features(lh_strs a, lh_strs b);
/* From 0 when nothing is shared to 1 for the same set. */
double lh_feature_overlap(lh_strs a, lh_strs b);
/* The UniMorph or Universal Dependencies part of speech among the features, or empty. */
lh_str lh_category(lh_strs features);

lh_cells lh_cells_new(lh_pool *pool);
uint32_t lh_cells_add(lh_cells *cells, lh_str text);
/* LH_NONE when absent. */
uint32_t lh_cells_find(const lh_cells *cells, lh_pool *pool, lh_str text);

#endif
