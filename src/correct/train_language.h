#ifndef LH_CORRECT_TRAIN_LANGUAGE_H
#define LH_CORRECT_TRAIN_LANGUAGE_H

#include "correct/corpus.h"

/* Learns the group "language" from a cleaned corpus. The writer holds the lists already. */
void lh_language_train(const lh_corpus *corpus, size_t most_ngrams, const lahga_progress *progress,
                       lh_part_writer *writer);

#endif
