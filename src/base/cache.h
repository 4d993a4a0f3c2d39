/* Remembers what a task worked out for a word, in bounded memory. It must never change a result.
 * Values are forgotten at different times, so none may point into another. */
#ifndef LH_CACHE_H
#define LH_CACHE_H

#include "base/table.h"

typedef struct {
    lh_pool *pool;
    struct lh_cache_slot *slots;
    size_t count, slot_count;
} lh_cache_table;

/* The words that first fill most of the budget include all the frequent ones, so they settle, and
 * later words take turns in the rest of it. */
typedef struct {
    lh_pool *pool; /* allocate the values here; lh_cache_trim may change it */
    lh_cache_table settled, recent;
    size_t budget, turns;
    struct lh_cache_share *share; /* NULL unless it is one of a team */
} lh_cache;

/* With a budget of 0 bytes nothing is ever found. */
lh_cache lh_cache_new(lh_pool *parent, size_t budget);
/* Forgets words if it is over budget. Call it where no value is in use, as between lines. */
void lh_cache_trim(lh_cache *cache);
/* Starts to load what finding the word will read, so that several words can wait at once. */
void lh_cache_prefetch(const lh_cache *cache, lh_str word);
void *lh_cache_find(const lh_cache *cache, lh_str word);
void lh_cache_add(lh_cache *cache, lh_str word, void *value);

/* Caches of several threads that find each other's values, which must not change once added. They
 * publish to a table that only grows; a cache whose share of it is full keeps to itself. */
typedef struct lh_cache_team lh_cache_team;

/* Call these two only while no thread uses the caches. A new team replaces any that they were in,
 * and lives in `pool`. */
lh_cache_team *lh_cache_team_new(lh_pool *pool, lh_cache *const *caches, size_t count);
/* Empties all the caches if one's share is full. */
void lh_cache_team_trim(lh_cache_team *team);

#endif
