/* Typed lines with their corrections, aligned item by item. */
#ifndef LH_CORRECT_EXAMPLES_H
#define LH_CORRECT_EXAMPLES_H

#include "correct/rules.h"

/* Some typed items and what they became. Either side may be empty. */
typedef struct {
    uint32_t typed, typed_end, right, right_end;
} lh_link;

typedef struct {
    lh_strs typed, right;
    LH_VEC(lh_link) links; /* they cover both sides, in order */
    uint32_t origin;       /* examples that were made from one line share it */
    bool synthetic;
    bool teaches_words, teaches_marks;
} lh_example;

typedef LH_VEC(lh_example) lh_examples;

/* Aligns the two sides of an example. */
void lh_example_link(lh_pool *pool, lh_example *example);

/* An example for each annotator of each sentence. */
void lh_examples_read_m2(lh_pool *pool, lh_reader *reader, bool teaches_words,
                         lh_examples *examples);
void lh_examples_read_parallel(lh_pool *pool, lh_reader *reader, lh_examples *examples);
/* The items of a line of examples; fails if there are too many to align. */
lh_strs lh_example_items(lh_pool *pool, const lh_reader *reader, lh_str line);

/* The sides of a link, as items parted by spaces. */
lh_str lh_link_typed(lh_pool *pool, const lh_example *example, lh_link link);
lh_str lh_link_right(lh_pool *pool, const lh_example *example, lh_link link);

#endif
