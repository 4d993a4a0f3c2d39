/* The stages of training the converter. */
#ifndef LH_ARABIZI_TRAINING_H
#define LH_ARABIZI_TRAINING_H

#include "arabizi/converter.h"

lh_part_writer *lh_build_vocabulary(lh_pool *pool, lahga_model *model,
                                    const lahga_train_vocabulary_options *options);

/* Counts all that lh_converter_load_tables reads. `base` is from lh_converter_base. */
void lh_build_tables(const lh_converter *base, lh_messages messages, lh_messages synthetic,
                     lh_forms forms, lh_part_writer *writer);

/* Messages with their candidates, ready for many passes of weight fitting. */
typedef struct lh_examples lh_examples;

/* `converter` must outlive the examples; fitting changes its weights. */
lh_examples *lh_examples_new(lh_pool *pool, lh_converter *converter);
/* `weight` scales what is learned from these messages. */
void lh_examples_add(lh_examples *examples, lh_messages messages, float weight);

/* The weights that training starts from. */
lh_weights lh_first_weights(const lh_learner *terms);
/* Fits the global weights and the terms, as a conditional random field. */
lh_weights lh_fit_weights(lh_examples *const *sets, size_t count, lh_learner *terms,
                          const lahga_progress *progress);
/* How far the global weights should move from the converter's to suit these examples. */
void lh_fit_adjustment(lh_examples *examples, float adjustment[LH_WEIGHT_COUNT]);

void lh_write_adjustment(const char *path, const float adjustment[LH_WEIGHT_COUNT]);
void lh_read_adjustment(const char *path, float adjustment[LH_WEIGHT_COUNT]);

#endif
