/* Learning from raw text that a first tagger has tagged. */
#ifndef LH_SELF_TRAINING_H
#define LH_SELF_TRAINING_H

#include "tagger/model.h"

#include <lahga/tag.h>

/* Writes the n-gram models of lemmas and of tags, and the classifiers. */
void lh_self_train(lh_pool *pool, const lh_tagger *tagger,
                   const lahga_train_tagger_options *options, lh_part_writer *writer);

#endif
