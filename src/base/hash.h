/* Hashes and seeded random numbers. Stored models depend on their exact values. */
#ifndef LH_HASH_H
#define LH_HASH_H

#include "base/str.h"

uint64_t lh_hash(lh_str s);
/* The same value, sooner for megabytes. */
uint64_t lh_hash_large(lh_str s);
/* For lh_hash_large, once it has asked the processor. */
uint64_t lh_hash_with_avx2(lh_str s);

/* Extends a hash with one more value; the order matters. */
static inline uint64_t lh_mix(uint64_t hash, uint64_t value) {
    hash = (hash * 0x9e3779b97f4a7c15U + value + 1) * 0xbf58476d1ce4e5b9U;
    hash = (hash ^ (hash >> 32)) * 0x94d049bb133111ebU;
    return hash ^ (hash >> 29);
}

/* Maps the high half of a hash evenly onto [0, count), for a count below 2^32. */
static inline size_t lh_hash_slot(uint64_t hash, size_t count) {
    return (size_t)(((hash >> 32) * count) >> 32);
}

/* Start as {seed}. */
typedef struct {
    uint64_t state;
} lh_random;

static inline size_t lh_random_below(lh_random *random, size_t count) {
    return lh_hash_slot(lh_mix(++random->state, 0), count);
}
/* In [0, 1). */
static inline double lh_random_unit(lh_random *random) {
    return (double)(lh_mix(++random->state, 0) >> 11) * 0x1p-53;
}
/* The numbers below `count` in a random order. */
uint32_t *lh_random_order(lh_pool *pool, lh_random *random, size_t count);

#endif
