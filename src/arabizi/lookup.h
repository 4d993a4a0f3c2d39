/* The labels that a typed spelling is known to have. */
#ifndef LH_LOOKUP_H
#define LH_LOOKUP_H

#include "arabizi/messages.h"
#include "model/dict.h"
#include "model/trie.h"

/* How often a spelling had a label in training. */
typedef struct {
    uint32_t kind, word; /* the word is among `labels` */
    float count;
} lh_sighting;

/* The spellings seen in training, or those that a user lists. */
typedef struct {
    lh_trie spellings; /* to sightings */
    LH_VIEW(lh_sighting) sightings;
    lh_dict labels;
    const float *name_shares; /* for each label; -1 if no message has it */
} lh_lookup;

/* Counted spellings, on their way to a look-up table. Start as {.names.pool = pool}. */
typedef lh_tally lh_sightings;

void lh_sightings_add(lh_sightings *sightings, lh_str typed, lh_label label, double count);
lh_label lh_sighting_at(const lh_sightings *sightings, size_t index, lh_str *typed);
void lh_lookup_save(lh_pool *pool, const lh_sightings *sightings, lh_part_writer *writer);
lh_lookup lh_lookup_load(const lh_part *part);

typedef struct {
    lh_label label;
    float count;
} lh_seen;

typedef LH_VEC(lh_seen) lh_seen_list;

/* Most frequent first. */
lh_seen_list lh_lookup_find(lh_pool *pool, const lh_lookup *lookup, lh_str typed);

#endif
