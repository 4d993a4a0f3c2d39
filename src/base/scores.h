/* Filling in the figures of an evaluation. */
#ifndef LH_SCORES_H
#define LH_SCORES_H

#include "base/failure.h"

/* `name` is a static string. */
static inline void lh_scores_add(lahga_scores *scores, const char *name, double value) {
    if (scores->count == LH_COUNT(scores->items))
        lh_fail(LAHGA_ERROR_LIMIT, "too many figures");
    scores->items[scores->count].name = name;
    scores->items[scores->count++].value = value;
}

typedef struct {
    size_t hits, total;
} lh_ratio;

static inline void lh_ratio_add(lh_ratio *ratio, bool hit) {
    ratio->hits += hit;
    ratio->total++;
}

static inline double lh_percent(lh_ratio ratio) {
    return ratio.total ? 100.0 * (double)ratio.hits / (double)ratio.total : 0;
}

#endif
