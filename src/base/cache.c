#include "base/cache.h"

enum { FIRST_SLOTS = 64 };

typedef struct {
    void *value;
    size_t length;
    char word[];
} entry;

/* A task looks up every word that it reads, so a hit touches only a slot and its entry. */
struct lh_cache_slot {
    uint64_t hash;
    entry *entry; /* NULL when empty */
};

lh_cache lh_cache_new(lh_pool *parent, size_t budget) {
    return (lh_cache){.pool = lh_pool_new(parent), .budget = budget};
}

void lh_cache_trim(lh_cache *cache) {
    if (lh_pool_bytes(cache->pool) <= cache->budget)
        return;
    lh_pool_clear(cache->pool);
    *cache = (lh_cache){.pool = cache->pool, .budget = cache->budget};
}

static struct lh_cache_slot *slot_for(const lh_cache *cache, uint64_t hash, lh_str word) {
    size_t mask = cache->slot_count - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        struct lh_cache_slot *slot = &cache->slots[i];
        if (!slot->entry || (slot->hash == hash &&
                             lh_equal((lh_str){slot->entry->word, slot->entry->length}, word)))
            return slot;
    }
}

void lh_cache_prefetch(const lh_cache *cache, lh_str word) {
    if (cache->count)
        __builtin_prefetch(&cache->slots[lh_hash(word) & (cache->slot_count - 1)]);
}

void *lh_cache_find(const lh_cache *cache, lh_str word) {
    const entry *found = cache->count ? slot_for(cache, lh_hash(word), word)->entry : NULL;
    return found ? found->value : NULL;
}

static void double_slots(lh_cache *cache) {
    lh_cache larger = {.slot_count = LH_MAX(2 * cache->slot_count, FIRST_SLOTS)};
    larger.slots = LH_ARRAY(cache->pool, struct lh_cache_slot, larger.slot_count);
    for (size_t i = 0; i < cache->slot_count; i++) {
        struct lh_cache_slot old = cache->slots[i];
        if (old.entry)
            *slot_for(&larger, old.hash, (lh_str){old.entry->word, old.entry->length}) = old;
    }
    cache->slots = larger.slots;
    cache->slot_count = larger.slot_count;
}

void lh_cache_add(lh_cache *cache, lh_str word, void *value) {
    if (!cache->budget)
        return;
    if (cache->count * 3 >= cache->slot_count * 2)
        double_slots(cache);
    entry *added = lh_alloc_raw(cache->pool, 1, sizeof *added + word.length);
    *added = (entry){value, word.length};
    if (word.length)
        memcpy(added->word, word.data, word.length);
    uint64_t hash = lh_hash(word);
    struct lh_cache_slot *slot = slot_for(cache, hash, word);
    cache->count += !slot->entry;
    *slot = (struct lh_cache_slot){hash, added};
}
