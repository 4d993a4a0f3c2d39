/* A neural model of the other direction from the transducer's: the Arabic letters that each typed
 * letter stands for, given the typed letters around it and the Arabic ones before. */
#ifndef LH_RESCORER_H
#define LH_RESCORER_H

#include "learn/network.h"
#include "transducer/transducer.h"

typedef struct {
    lh_network network;
    lh_dict classes; /* the commonest runs of Arabic letters; others share the class after them */
} lh_rescorer;

void lh_rescorer_train(const lh_transducer *aligner, lh_string_pairs pairs, lh_part_writer *writer);
/* NULL if the part has none. */
const lh_rescorer *lh_rescorer_load(lh_pool *pool, const lh_part *part);
/* -log P(meant | typed), along an alignment that exists. */
float lh_rescorer_cost(const lh_rescorer *rescorer, lh_str typed, lh_str meant,
                       const lh_alignment *alignment);

#endif
