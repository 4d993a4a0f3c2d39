#include "base/cache.h"

static lh_cache empty_cache(lh_pool *pool, size_t budget) {
    return (lh_cache){.pool = pool, .words.pool = pool, .budget = budget};
}

lh_cache lh_cache_new(lh_pool *parent, size_t budget) {
    return empty_cache(lh_pool_new(parent), budget);
}

void lh_cache_trim(lh_cache *cache) {
    if (lh_pool_bytes(cache->pool) <= cache->budget)
        return;
    lh_pool_clear(cache->pool);
    *cache = empty_cache(cache->pool, cache->budget);
}

void *lh_cache_find(const lh_cache *cache, lh_str word) {
    uint32_t id = cache->words.count ? lh_names_find(&cache->words, word) : LH_NONE;
    return id == LH_NONE ? NULL : cache->values.items[id];
}

void lh_cache_add(lh_cache *cache, lh_str word, void *value) {
    if (!cache->budget)
        return;
    LH_RESERVE(cache->pool, cache->values, cache->values.count + 1);
    uint32_t id = lh_names_add(&cache->words, word);
    cache->values.items[id] = value;
    cache->values.count = cache->words.count;
}
