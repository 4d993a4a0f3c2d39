#include "arabizi/lookup.h"

#include <math.h>

/* A sighting's name is the kind's digit, the word, a tab, and the spelling. */
void lh_sightings_add(lh_sightings *sightings, lh_str typed, lh_label label, double count) {
    lh_str name = lh_format(sightings->names.pool, "%d%.*s\t%.*s", label.kind, LH_SHOW(label.word),
                            LH_SHOW(typed));
    lh_tally_add(sightings, name, count);
}

lh_label lh_sighting_at(const lh_sightings *sightings, size_t index, lh_str *typed) {
    lh_str name = sightings->names.items[index];
    *typed = lh_skip(name, 1);
    return (lh_label){(lahga_kind)(name.data[0] - '0'), lh_cut(typed, '\t')};
}

void lh_lookup_save(lh_pool *pool, const lh_sightings *sightings, lh_part_writer *writer) {
    lh_tally labels = {.names.pool = pool};
    float *name_shares = LH_ARRAY(pool, float, sightings->totals.count);
    LH_VEC(lh_sighting) stored = {0};
    lh_trie_entries entries = {0};
    LH_EACH (i, sightings->totals) {
        lh_str typed;
        lh_label label = lh_sighting_at(sightings, i, &typed);
        float count = (float)sightings->totals.items[i];
        /* A fraction is from the table of forms, which does not mark names. */
        uint32_t word = lh_tally_add(&labels, label.word, floorf(count));
        name_shares[word] += label.kind == LAHGA_KIND_NAME ? floorf(count) : 0;
        LH_PUSH(pool, stored, (lh_sighting){label.kind, word, count});
        LH_PUSH(pool, entries, (lh_trie_entry){typed, (uint32_t)i, 30 - logf(count)});
    }
    LH_EACH (i, labels.totals)
        name_shares[i] =
            labels.totals.items[i] > 0 ? name_shares[i] / (float)labels.totals.items[i] : -1;
    lh_trie_save(writer, "lookup", entries);
    LH_PART_ADD(writer, "lookup", "sightings", stored);
    lh_dict_save(writer, "labels", &labels.names);
    lh_part_add(writer, "labels", "name_shares", name_shares, labels.totals.count, sizeof(float));
}

lh_lookup lh_lookup_load(const lh_part *part) {
    lh_lookup lookup = {.labels = lh_dict_load(part, "labels")};
    LH_PART_GET(part, "lookup", "sightings", lookup.sightings);
    lookup.spellings = lh_trie_load(part, "lookup", lookup.sightings.count);
    lookup.name_shares = lh_part_get_exactly(part, "labels", "name_shares", sizeof(float),
                                             lookup.labels.strings.count);
    bool sound = true;
    LH_EACH (i, lookup.sightings)
        sound &= lookup.sightings.items[i].kind <= LAHGA_KIND_EMOTICON;
    lh_part_verify(part, sound, "lookup");
    return lookup;
}

lh_seen_list lh_lookup_find(lh_pool *pool, const lh_lookup *lookup, lh_str typed) {
    lh_seen_list seen = {0};
    lh_trie_values ids =
        lh_trie_values_at(&lookup->spellings, lh_trie_find(&lookup->spellings, typed));
    LH_EACH (i, ids) {
        const lh_sighting *s = &lookup->sightings.items[ids.items[i]];
        lh_label label = {(lahga_kind)s->kind, lh_strings_at(&lookup->labels.strings, s->word)};
        LH_PUSH(pool, seen, (lh_seen){label, s->count});
    }
    return seen;
}
