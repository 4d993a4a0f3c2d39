#include "base/table.h"

static uint32_t *slot_of(const lh_keys *keys, uint64_t key) {
    size_t mask = keys->slots.count - 1;
    for (size_t i = lh_mix(key, 0) & mask;; i = (i + 1) & mask) {
        uint32_t *slot = &keys->slots.items[i];
        if (*slot == LH_NONE || keys->items[*slot] == key)
            return slot;
    }
}

uint32_t lh_keys_find(const lh_keys *keys, uint64_t key) {
    return keys->count ? *slot_of(keys, key) : LH_NONE;
}

static void double_slots(lh_keys *keys) {
    size_t count = LH_MAX(keys->slots.count * 2, 16);
    if (count > UINT32_MAX)
        lh_fail(LAHGA_ERROR_LIMIT, "a table has more than 2^30 entries");
    LH_RESERVE(keys->pool, keys->slots, count);
    keys->slots.count = count;
    memset(keys->slots.items, 0xff, count * sizeof(uint32_t));
    LH_EACH (id, *keys)
        *slot_of(keys, keys->items[id]) = (uint32_t)id;
}

uint32_t lh_keys_add(lh_keys *keys, uint64_t key) {
    if (keys->count * 2 >= keys->slots.count)
        double_slots(keys);
    uint32_t *slot = slot_of(keys, key);
    if (*slot == LH_NONE) {
        LH_PUSH(keys->pool, *keys, key);
        *slot = (uint32_t)keys->count - 1;
    }
    return *slot;
}

/* A name whose hash is taken by another moves on to the next key. */
static uint32_t find_name(const lh_names *names, lh_str name, uint64_t *key) {
    for (*key = lh_hash(name);; ++*key) {
        uint32_t id = lh_keys_find(&names->hashes, *key);
        if (id == LH_NONE || lh_equal(names->items[id], name))
            return id;
    }
}

uint32_t lh_names_find(const lh_names *names, lh_str name) {
    uint64_t key;
    return find_name(names, name, &key);
}

uint32_t lh_names_add(lh_names *names, lh_str name) {
    uint64_t key;
    uint32_t id = find_name(names, name, &key);
    if (id != LH_NONE)
        return id;
    lh_str copy = lh_str_copy(names->pool, name);
    LH_RESERVE(names->pool, *names, names->count + 1);
    names->hashes.pool = names->pool;
    id = lh_keys_add(&names->hashes, key);
    names->items[names->count++] = copy;
    return id;
}

uint32_t lh_tally_add(lh_tally *tally, lh_str name, double amount) {
    uint32_t id = lh_names_add(&tally->names, name);
    if (id == tally->totals.count)
        LH_PUSH(tally->names.pool, tally->totals, 0);
    tally->totals.items[id] += amount;
    tally->sum += amount;
    return id;
}

double lh_tally_get(const lh_tally *tally, lh_str name) {
    uint32_t id = lh_names_find(&tally->names, name);
    return id == LH_NONE ? 0 : tally->totals.items[id];
}

static int larger_first(const void *left, const void *right) {
    const double *a = *(const double *const *)left, *b = *(const double *const *)right;
    return *a != *b ? LH_COMPARE(*b, *a) : LH_COMPARE(a, b);
}

uint32_t *lh_tally_ranking(lh_pool *pool, const lh_tally *tally) {
    const double **sorted = LH_ARRAY(pool, const double *, tally->totals.count);
    LH_EACH (i, tally->totals)
        sorted[i] = &tally->totals.items[i];
    lh_sort(sorted, tally->totals.count, sizeof *sorted, larger_first);
    uint32_t *ids = LH_ARRAY(pool, uint32_t, tally->totals.count);
    LH_EACH (i, tally->totals)
        ids[i] = (uint32_t)(sorted[i] - tally->totals.items);
    return ids;
}
