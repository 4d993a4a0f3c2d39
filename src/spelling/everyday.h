/* Learns how informal text most often spells each CODA form, stem and affix. */
#ifndef LH_EVERYDAY_H
#define LH_EVERYDAY_H

#include "spelling/word_table.h"

void lh_everyday_train(const lh_speller *speller, const lh_evidence *evidence,
                       const lh_learned_table *table, lh_part_writer *writer);

#endif
