#include "base/hash.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#if XXH_VERSION_NUMBER < 800
#error "models store XXH3 hashes, whose values are fixed only from xxHash 0.8.0 on"
#endif

uint64_t lh_hash(lh_str s) {
    return XXH3_64bits(s.data, s.length);
}

uint64_t lh_hash_large(lh_str s) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return lh_hash_with_avx2(s);
#endif
    return lh_hash(s);
}

uint32_t *lh_random_order(lh_pool *pool, lh_random *random, size_t count) {
    uint32_t *order = LH_ARRAY(pool, uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        size_t other = lh_random_below(random, i + 1);
        order[i] = order[other];
        order[other] = (uint32_t)i;
    }
    return order;
}
