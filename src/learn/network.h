/* A small classifier with one hidden layer, whose inputs are a few indexes. */
#ifndef LH_NETWORK_H
#define LH_NETWORK_H

#include "base/hash.h"
#include "model/part.h"

enum { LH_NETWORK_HIDDEN = 192, LH_NETWORK_CLASSES = 96, LH_NETWORK_INPUTS = 16 };

typedef struct {
    uint16_t inputs[LH_NETWORK_INPUTS]; /* each below the network's input count */
    uint16_t class;
} lh_network_example;

typedef LH_VEC(lh_network_example) lh_network_examples;

typedef struct {
    const float *embeddings; /* a row of hidden units for each input */
    const float *outputs;    /* a row of classes for each hidden unit */
} lh_network;

/* Learns by stochastic gradient descent with dropout, and saves the result. */
void lh_network_train(lh_network_examples examples, size_t input_count, lh_part_writer *writer,
                      const char *group);
lh_network lh_network_load(const lh_part *part, const char *group, size_t input_count);
/* -log P(class | inputs). */
float lh_network_cost(const lh_network *network, const lh_network_example *example);

#endif
