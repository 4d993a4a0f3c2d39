#include "transducer/contexts.h"
#include "transducer/rows.h"

#include <math.h>

enum { ROW = LH_PLACES * LH_SYMBOLS };

lh_transducer lh_transducer_load(const lh_part *part, const char *group) {
    lh_transducer t = {.chunks = lh_dict_load(part, group)};
    t.costs =
        lh_part_get_exactly(part, group, "units", sizeof(float), t.chunks.strings.count * ROW);
    LH_PART_GET(part, group, "merges", t.merges);
    t.contexts = lh_linear_load(part, group);
    lh_part_verify(part, lh_dict_find(&t.chunks, LH_STR("")) == 0 && t.contexts.width == 1, group);
    t.rough = lh_rough_units_of(lh_part_pool(part), &t);
    return t;
}

/* Each level keeps a share for the chunks that it saw, and leaves the rest to the level below. */
static float context_probability(const lh_linear *table, lh_contexts contexts, uint32_t chunk,
                                 float probability) {
    for (size_t level = 0; level < LH_CONTEXT_LEVELS; level++) {
        const float *rest = lh_linear_row(table, contexts.levels[level]);
        if (!rest)
            break;
        const float *share = lh_linear_row(table, lh_mix(contexts.levels[level], chunk));
        probability = probability * *rest + (share ? *share : 0);
    }
    return probability;
}

float lh_context_cost(const lh_typed *typed, lh_str meant, const lh_alignment *alignment) {
    if (alignment->cost >= LH_IMPOSSIBLE)
        return LH_IMPOSSIBLE;
    float strays = 0;
    double probability = 1;
    uint32_t previous = 0;
    size_t j = 0;
    for (size_t i = 0; i < meant.length; j = alignment->end[i++]) {
        for (; j < alignment->begin[i]; j++)
            strays += typed->at[j].stray;
        uint32_t chunk = lh_aligned_chunk(typed, alignment, i);
        const float *costs = typed->at[j].costs[alignment->end[i] - j];
        float cost = costs ? lh_unit_cost(costs, lh_place(meant, i), meant.data[i]) : 12;
        float plain = expf(-LH_MIN(cost, 12));
        float fine = context_probability(&typed->transducer->contexts,
                                         lh_contexts_at(meant, i, previous), chunk, plain);
        /* Real writers are less predictable than any training set. */
        probability *= 0.85F * fine + 0.15F * plain;
        previous = chunk;
    }
    for (; j < typed->letters.length; j++)
        strays += typed->at[j].stray;
    return strays - (float)log(probability + 1e-300);
}
