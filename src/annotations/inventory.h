/* A lexicon without its open-class stems: the affix sequences, the closed-class stems, and for
 * each stem tag the categories that tell which affixes it may take. */
#ifndef LH_ANNOTATIONS_INVENTORY_H
#define LH_ANNOTATIONS_INVENTORY_H

#include "base/table.h"
#include "morphology/reading.h"

typedef struct {
    uint32_t entry;
    lh_morphemes morphemes; /* a few stems have more than one */
} lh_stem;

typedef struct {
    const lh_lexicon *lexicon;      /* NULL if it can make no word */
    lh_morphemes morphemes;         /* the distinct ones of all affixes */
    lh_ids *chains[LH_TABLE_COUNT]; /* those of each prefix and suffix entry */
    LH_VEC(lh_stem) closed;
    lh_names tags;           /* of stems */
    LH_VEC(lh_ids) examples; /* by tag, one stem entry of each category */
} lh_inventory;

lh_inventory lh_inventory_of(lh_pool *pool, const lh_lexicon *lexicon);
lh_stem lh_stem_at(lh_pool *pool, const lh_lexicon *lexicon, uint32_t entry);
/* Whether no lexicon can be expected to have all the stems of this tag. */
bool lh_is_open_class(lh_str tag);

#endif
