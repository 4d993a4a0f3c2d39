/* Growing tables that give each distinct key the next id, from 0. Values live in arrays that the
 * caller keeps beside them. Both start as {.pool = pool}. */
#ifndef LH_TABLE_H
#define LH_TABLE_H

#include "base/hash.h"

typedef struct {
    lh_pool *pool;
    uint64_t *items; /* the keys, by id */
    size_t count, capacity;
    lh_ids slots;
} lh_keys;

/* LH_NONE when absent. */
uint32_t lh_keys_find(const lh_keys *keys, uint64_t key);
uint32_t lh_keys_add(lh_keys *keys, uint64_t key);

typedef struct {
    lh_pool *pool;
    lh_str *items; /* NUL-terminated copies, by id */
    size_t count, capacity;
    lh_keys hashes;
} lh_names;

uint32_t lh_names_find(const lh_names *names, lh_str name);
uint32_t lh_names_add(lh_names *names, lh_str name);

/* Strings with a running total each. Start as {.names.pool = pool}. */
typedef struct {
    lh_names names;
    LH_VEC(double) totals;
    double sum;
} lh_tally;

uint32_t lh_tally_add(lh_tally *tally, lh_str name, double amount);
double lh_tally_get(const lh_tally *tally, lh_str name);
/* The ids from the largest total down, ties in order of first appearance. */
uint32_t *lh_tally_ranking(lh_pool *pool, const lh_tally *tally);

#endif
