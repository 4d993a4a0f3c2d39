/* The prefix or suffix entries whose morphemes are near those of an annotation. */
#ifndef LH_ANNOTATIONS_AFFIXES_H
#define LH_ANNOTATIONS_AFFIXES_H

#include "annotations/annotation.h"
#include "annotations/inventory.h"

/* The distances from an annotation's morphemes to those of an inventory. */
typedef struct {
    const lh_inventory *inventory;
    const lh_annotation *given;
    float *distances; /* by given morpheme, then the inventory's; negative until needed */
} lh_affix_matcher;

typedef struct {
    uint32_t entry;
    float edits, prior;
} lh_affix_match;

typedef LH_VEC(lh_affix_match) lh_affix_matches;

lh_affix_matcher lh_affix_matcher_new(lh_pool *pool, const lh_inventory *inventory,
                                      const lh_annotation *given);
/* The entries within `limit` edits of the given morphemes from `begin` to `end`, closest first. */
lh_affix_matches lh_match_affixes(const lh_affix_matcher *matcher, lh_pool *pool, lh_table table,
                                  size_t begin, size_t end, float limit);

#endif
