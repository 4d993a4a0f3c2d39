#include "annotations/affixes.h"

#include "annotations/distance.h"

#include <math.h>

/* Annotators often forget a null morpheme, or add one. No other morpheme comes or goes. */
static float gap_cost(lh_str form) {
    return form.length ? INFINITY : 1;
}

lh_affix_matcher lh_affix_matcher_new(lh_pool *pool, const lh_inventory *inventory,
                                      const lh_annotation *given) {
    size_t count = given->tags.count * inventory->morphemes.count;
    float *distances = lh_alloc_raw(pool, count, sizeof *distances);
    for (size_t i = 0; i < count; i++)
        distances[i] = -1;
    return (lh_affix_matcher){inventory, given, distances};
}

static float swap_cost(const lh_affix_matcher *matcher, size_t index, uint32_t id) {
    const lh_inventory *inventory = matcher->inventory;
    const lh_morpheme *morpheme = &inventory->morphemes.items[id];
    float *distance = &matcher->distances[index * inventory->morphemes.count + id];
    if (*distance < 0)
        *distance =
            lh_morpheme_distance(inventory->lexicon, matcher->given->forms.items[index], morpheme) +
            lh_tag_distance(matcher->given->tags.items[index], morpheme->tag);
    return *distance;
}

static float chain_edits(const lh_affix_matcher *matcher, lh_ids chain, size_t begin, size_t end) {
    const lh_str *forms = matcher->given->forms.items + begin;
    size_t count = end - begin;
    float row[LH_MOST_MORPHEMES + 1] = {0};
    for (size_t j = 0; j < count; j++)
        row[j + 1] = row[j] + gap_cost(forms[j]);
    LH_EACH (i, chain) {
        float gap = gap_cost(matcher->inventory->morphemes.items[chain.items[i]].base);
        float diagonal = row[0];
        row[0] += gap;
        for (size_t j = 0; j < count; j++) {
            float best = LH_MIN(row[j + 1] + gap, row[j] + gap_cost(forms[j]));
            if (diagonal < best)
                best = fminf(best, diagonal + swap_cost(matcher, begin + j, chain.items[i]));
            diagonal = row[j + 1];
            row[j + 1] = best;
        }
    }
    return row[count];
}

static int by_edits(const void *left, const void *right) {
    const lh_affix_match *a = left, *b = right;
    if (a->edits != b->edits)
        return LH_COMPARE(a->edits, b->edits);
    return a->prior != b->prior ? LH_COMPARE(a->prior, b->prior) : LH_COMPARE(a->entry, b->entry);
}

lh_affix_matches lh_match_affixes(const lh_affix_matcher *matcher, lh_pool *pool, lh_table table,
                                  size_t begin, size_t end, float limit) {
    const lh_inventory *inventory = matcher->inventory;
    const lh_entry_table *entries = &inventory->lexicon->tables[table];
    lh_affix_matches matches = {0};
    LH_EACH (i, entries->entries) {
        float edits = chain_edits(matcher, inventory->chains[table][i], begin, end);
        if (edits <= limit)
            LH_PUSH(pool, matches,
                    (lh_affix_match){(uint32_t)i, edits, entries->entries.items[i].cost});
    }
    LH_SORT(matches, by_edits);
    return matches;
}
