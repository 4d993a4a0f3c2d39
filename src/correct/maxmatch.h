/* MaxMatch (Dahlmeier and Ng, 2012): of all the ways to describe a system's output as edits of the
 * source, the one that agrees most with an annotator. */
#ifndef LH_MAXMATCH_H
#define LH_MAXMATCH_H

#include "formats/m2.h"

/* Every cheapest alignment of two sentences, with substitutions costing 1 or 2. */
typedef struct lh_edit_graph lh_edit_graph;

/* NULL if the sentences are too long, or have too many alignments to search. */
lh_edit_graph *lh_edit_graph_new(lh_pool *pool, lh_strs source, lh_strs output);

typedef struct {
    size_t correct, proposed, gold;
} lh_edit_counts;

/* An edit of the system may span up to `most_unchanged` words that it leaves alone. */
lh_edit_counts lh_maxmatch(lh_pool *pool, const lh_edit_graph *graph,
                           const lh_m2_annotator *annotator, unsigned most_unchanged);

#endif
