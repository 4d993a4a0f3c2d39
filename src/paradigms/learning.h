/* The steps of learning, in their order. */
#ifndef LH_LEARNING_H
#define LH_LEARNING_H

#include "paradigms/classes.h"
#include "paradigms/examples.h"

typedef struct {
    lh_examples examples, seeds;
    const char *citation; /* or NULL */
} lh_training;

/* The letters that often change inside stems. */
lh_str lh_find_outline(lh_pool *pool, const lh_training *training);
/* The pattern letters that do best on a held-out part of the examples. */
lh_pattern lh_find_pattern(lh_pool *pool, const lh_training *training,
                           const lahga_progress *progress);

/* Gathers the examples into lexemes, then runs the steps below. */
lh_classes *lh_learn_classes(lh_pool *pool, const lh_training *training, lh_pattern pattern);

/* Splits the lemmas and forms into prefix, stem and suffix. Gives the initial class of each
 * lexeme, without members. */
lh_class *lh_initial_classes(lh_classes *c, lh_pool *pool);
/* Merges compatible initial classes, and stores the result in c->classes. */
void lh_merge_classes(lh_classes *c, lh_pool *pool, const lh_class *initial);
/* A lexeme whose own forms fit several classes moves to the one that lemmas like it support.
 * Then lists each class's members, and orders the classes from the largest down. */
void lh_settle_lexemes(lh_classes *c, lh_pool *pool, const lh_class *initial);

#endif
