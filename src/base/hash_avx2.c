/* On x86-64 this file is compiled for AVX2, with which checking a model takes half the time. */
#include "base/hash.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

uint64_t lh_hash_with_avx2(lh_str s) {
    return XXH3_64bits(s.data, s.length);
}
