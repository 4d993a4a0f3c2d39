#include "base/cache.h"

#include <stdatomic.h>

enum { FIRST_SLOTS = 64, BYTES_PER_SHARED_SLOT = 256, MOST_BUDGETS_IN_A_TEAM = 4 };
/* After so many turns the text may be of another kind, and the settled words are chosen anew. */
enum { BUDGET_PER_TURN = 8, MOST_TURNS = 64 };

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

typedef _Atomic(entry *) shared_slot;

struct lh_cache_share {
    lh_cache_team *team;
    lh_cache *cache;
    lh_pool *pool;
    size_t count;
    char apart[64]; /* keeps two threads' counts off one line of the processor's cache */
};

struct lh_cache_team {
    shared_slot *slots;
    size_t slot_count;
    size_t most_bytes, most_entries; /* of one share */
    LH_VEC(struct lh_cache_share) shares;
};

lh_cache lh_cache_new(lh_pool *parent, size_t budget) {
    lh_pool *pool = lh_pool_new(parent);
    return (lh_cache){pool, {.pool = lh_pool_new(parent)}, {.pool = pool}, .budget = budget};
}

static void empty(lh_cache_table *table) {
    lh_pool_clear(table->pool);
    *table = (lh_cache_table){.pool = table->pool};
}

static void forget_own(lh_cache *cache) {
    empty(&cache->settled);
    empty(&cache->recent);
    cache->turns = 0;
}

static void end_turn(lh_cache *cache) {
    /* Settled values may have grown, and one long line can overfill either table. */
    size_t larger = LH_MAX(lh_pool_bytes(cache->settled.pool), lh_pool_bytes(cache->recent.pool));
    if (larger > cache->budget || cache->turns == MOST_TURNS) {
        forget_own(cache);
    } else if (cache->turns++) {
        empty(&cache->recent);
    } else {
        lh_cache_table unused = cache->settled;
        cache->settled = cache->recent;
        cache->recent = unused;
    }
}

static bool is_full(const struct lh_cache_share *share) {
    return lh_pool_bytes(share->pool) > share->team->most_bytes ||
           share->count >= share->team->most_entries;
}

void lh_cache_trim(lh_cache *cache) {
    size_t turn = cache->budget / BUDGET_PER_TURN;
    if (lh_pool_bytes(cache->recent.pool) > (cache->turns ? turn : cache->budget - turn))
        end_turn(cache);
    if (!cache->share || is_full(cache->share))
        cache->pool = cache->recent.pool;
}

static bool is_for(const entry *e, lh_str word) {
    return lh_equal((lh_str){e->word, e->length}, word);
}

static const entry *find_shared(const lh_cache_team *team, uint64_t hash, lh_str word) {
    for (size_t i = lh_hash_slot(hash, team->slot_count);; i = (i + 1) % team->slot_count) {
        const entry *found = atomic_load_explicit(&team->slots[i], memory_order_acquire);
        if (!found || is_for(found, word))
            return found;
    }
}

/* Two threads may publish one word; the later entry is never found. */
static void publish(struct lh_cache_share *share, uint64_t hash, entry *added) {
    const lh_cache_team *team = share->team;
    if (share->count == team->most_entries)
        return;
    share->count++;
    size_t i = lh_hash_slot(hash, team->slot_count);
    for (entry *none = NULL; !atomic_compare_exchange_strong(&team->slots[i], &none, added);
         none = NULL)
        i = (i + 1) % team->slot_count;
}

static struct lh_cache_slot *slot_for(const lh_cache_table *table, uint64_t hash, lh_str word) {
    size_t mask = table->slot_count - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        struct lh_cache_slot *slot = &table->slots[i];
        if (!slot->entry || (slot->hash == hash && is_for(slot->entry, word)))
            return slot;
    }
}

void lh_cache_prefetch(const lh_cache *cache, lh_str word) {
    const lh_cache_table *table = cache->settled.count ? &cache->settled : &cache->recent;
    if (table->count)
        __builtin_prefetch(&table->slots[lh_hash(word) & (table->slot_count - 1)]);
}

void *lh_cache_find(const lh_cache *cache, lh_str word) {
    uint64_t hash = lh_hash(word);
    const entry *found = cache->share ? find_shared(cache->share->team, hash, word) : NULL;
    if (!found && cache->settled.count)
        found = slot_for(&cache->settled, hash, word)->entry;
    if (!found && cache->recent.count)
        found = slot_for(&cache->recent, hash, word)->entry;
    return found ? found->value : NULL;
}

static void double_slots(lh_cache_table *table) {
    lh_cache_table larger = *table;
    larger.slot_count = LH_MAX(2 * table->slot_count, FIRST_SLOTS);
    larger.slots = LH_ARRAY(table->pool, struct lh_cache_slot, larger.slot_count);
    for (size_t i = 0; i < table->slot_count; i++) {
        struct lh_cache_slot old = table->slots[i];
        if (old.entry)
            *slot_for(&larger, old.hash, (lh_str){old.entry->word, old.entry->length}) = old;
    }
    *table = larger;
}

void lh_cache_add(lh_cache *cache, lh_str word, void *value) {
    if (!cache->budget)
        return;
    entry *added = lh_alloc_raw(cache->pool, 1, sizeof *added + word.length);
    *added = (entry){value, word.length};
    if (word.length)
        memcpy(added->word, word.data, word.length);
    uint64_t hash = lh_hash(word);
    lh_cache_table *table = &cache->recent;
    if (cache->pool != table->pool) {
        publish(cache->share, hash, added);
        return;
    }
    if (table->count * 3 >= table->slot_count * 2)
        double_slots(table);
    struct lh_cache_slot *slot = slot_for(table, hash, word);
    table->count += !slot->entry;
    *slot = (struct lh_cache_slot){hash, added};
}

static void start_sharing(lh_cache_team *team) {
    LH_EACH (i, team->shares) {
        struct lh_cache_share *share = &team->shares.items[i];
        lh_pool_clear(share->pool);
        share->count = 0;
        forget_own(share->cache);
        share->cache->share = share;
        share->cache->pool = share->pool;
    }
}

lh_cache_team *lh_cache_team_new(lh_pool *pool, lh_cache *const *caches, size_t count) {
    size_t budget = caches[0]->budget * LH_MIN(count, MOST_BUDGETS_IN_A_TEAM);
    size_t slot_count = budget / BYTES_PER_SHARED_SLOT + 1;
    lh_cache_team *team = LH_NEW(pool, lh_cache_team);
    *team = (lh_cache_team){LH_ARRAY(pool, shared_slot, slot_count), slot_count, budget / count,
                            .most_entries = slot_count / 2 / count};
    for (size_t i = 0; i < count; i++)
        LH_PUSH(pool, team->shares,
                (struct lh_cache_share){team, caches[i], .pool = lh_pool_new(pool)});
    start_sharing(team);
    return team;
}

void lh_cache_team_trim(lh_cache_team *team) {
    bool full = false;
    LH_EACH (i, team->shares)
        full |= is_full(&team->shares.items[i]);
    if (!full)
        return;
    for (size_t i = 0; i < team->slot_count; i++)
        atomic_store_explicit(&team->slots[i], NULL, memory_order_relaxed);
    start_sharing(team);
}
