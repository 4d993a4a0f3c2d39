/* Linear models whose features have names, so that their weights can be kept and read as text. */
#ifndef LH_CORRECT_WEIGHTS_H
#define LH_CORRECT_WEIGHTS_H

#include "learn/linear.h"
#include "text/reader.h"

typedef enum { LH_EDIT_WEIGHTS, LH_RERANK_WEIGHTS, LH_MARK_WEIGHTS, LH_WEIGHT_SETS } lh_weight_set;

/* The classes of LH_MARK_WEIGHTS: no mark, then each mark that may be added. */
#define LH_ADDED_MARKS " ,.?:;!"
enum { LH_MARK_CLASSES = sizeof LH_ADDED_MARKS - 1 };

/* Stored weights, or those being fitted. */
typedef struct {
    lh_linear stored;
    lh_learner *learner;
    lh_keys *keys;  /* while fitting: the features met so far, */
    lh_strs *names; /* and their names */
} lh_weights;

/* The features of one choice. Start as {weights, pool}. */
typedef struct {
    const lh_weights *weights;
    lh_pool *pool;
    lh_terms features;
} lh_notes;

/* A feature's name is a template and two values, which may be empty. */
void lh_note_value(lh_notes *notes, float value, const char *name, const char *first,
                   const char *second);
static inline void lh_note(lh_notes *notes, const char *name, const char *first,
                           const char *second) {
    lh_note_value(notes, 1, name, first, second);
}
/* Two values as one. */
const char *lh_both(const lh_notes *notes, const char *first, const char *second);
/* Names a number by its range: 0, 1, 2, 3, 4-5, 6-8 and so on. */
const char *lh_range_name(size_t number);

void lh_weights_score(const lh_weights *weights, lh_terms features, float *scores);
static inline float lh_weights_sum(const lh_weights *weights, lh_terms features) {
    float sum = 0;
    lh_weights_score(weights, features, &sum);
    return sum;
}

void lh_weights_start(lh_pool *pool, lh_weights sets[LH_WEIGHT_SETS]);
/* A row is the set, the three parts of the name, and a weight for each class. */
void lh_weights_read(lh_weights sets[LH_WEIGHT_SETS], lh_reader *reader);
lh_str lh_weights_text(lh_pool *pool, const lh_weights sets[LH_WEIGHT_SETS]);
/* Stores the weights that `text` gives, and the text itself for later training to start from. */
void lh_weights_save(lh_str text, lh_part_writer *writer);
void lh_weights_load(const lh_part *part, lh_weights sets[LH_WEIGHT_SETS]);
lh_str lh_weights_stored_text(const lh_part *part);

#endif
