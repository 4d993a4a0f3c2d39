/* Which mark edited text has between two words, judged from the words around them alone. */
#ifndef LH_CORRECT_GAPS_H
#define LH_CORRECT_GAPS_H

#include "learn/linear.h"

typedef enum {
    LH_GAP_NONE,
    LH_GAP_PAUSE,
    LH_GAP_STOP,
    LH_GAP_COLON,
    LH_GAP_CLASSES,
    LH_GAP_UNKNOWN = LH_GAP_CLASSES
} lh_gap;

lh_gap lh_gap_class(char mark);

typedef struct {
    uint32_t word;
    uint16_t shape, conjunction;
    lh_gap mark; /* before the word; for training */
} lh_gap_word;

typedef LH_VEC(lh_gap_word) lh_gap_words;

void lh_gaps_train(lh_gap_words words, lh_part_writer *writer);
lh_linear lh_gaps_load(const lh_part *part);
/* The probability of each class before a word. */
void lh_gaps_predict(const lh_linear *gaps, lh_gap_words words, size_t position,
                     float probabilities[LH_GAP_CLASSES]);

#endif
