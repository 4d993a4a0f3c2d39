/* Learning from examples. */
#ifndef LH_CORRECT_FIT_H
#define LH_CORRECT_FIT_H

#include "correct/corrector.h"
#include "correct/examples.h"

enum { LH_FOLDS = 5 };

/* Saves the group "examples": the phrase table and the n-grams of the examples that teach words,
 * without those of one fold unless `left_out` is LH_NONE. */
void lh_learn_words(const lh_correct_model *model, lh_examples examples, uint32_t left_out,
                    lh_part_writer *writer);

/* Moves the model's weights. Each example is seen with the words of the other folds alone, as new
 * text would be. */
void lh_fit_corrector(const lh_correct_model *model, lh_examples examples, unsigned epochs,
                      const lahga_progress *progress);

#endif
