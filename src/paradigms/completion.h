/* Filling the cells of a class that no member was seen in. */
#ifndef LH_COMPLETION_H
#define LH_COMPLETION_H

#include "paradigms/classes.h"

/* One thread's memory of the cells that it has filled. */
typedef struct {
    const lh_classes *c;
    lh_pool *pool, *work;
    lh_ids *witnesses; /* for each cell, the largest classes that have it */
    lh_keys asked;
    LH_VEC(lh_parts) answers;
} lh_completer;

lh_completer lh_completer_new(lh_pool *pool, const lh_classes *c);
/* Whether some class has the cell. No other cell can be filled. */
static inline bool lh_cell_is_known(const lh_completer *completer, uint32_t cell) {
    return completer->witnesses[cell].count > 0;
}
/* The class's own recipe, or else a stem from the cell's syncretism zone with predicted affixes. */
lh_parts lh_complete(lh_completer *completer, uint32_t class_id, uint32_t cell);
/* The cell's most common affixes, without a stem. */
lh_parts lh_common_affixes(lh_completer *completer, uint32_t cell);

#endif
