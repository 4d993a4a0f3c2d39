/* Sixteen bytes at a time, with subtraction that stops at 0. */
#ifndef LH_LANES_H
#define LH_LANES_H

#include <stdint.h>
#include <string.h>

enum { LH_LANES = 16 };

/* For code whose loops must unroll around a constant argument. */
#define LH_INLINE __attribute__((always_inline)) static inline

#if defined(__SSE2__) && !defined(LH_PORTABLE_LANES)
#include <emmintrin.h>

typedef union {
    uint8_t at[LH_LANES];
    __m128i all;
} lh_lanes;

LH_INLINE lh_lanes lh_lanes_of(uint8_t value) {
    return (lh_lanes){.all = _mm_set1_epi8((char)value)};
}

LH_INLINE lh_lanes lh_lanes_less(lh_lanes a, lh_lanes b) {
    return (lh_lanes){.all = _mm_subs_epu8(a.all, b.all)};
}

LH_INLINE lh_lanes lh_lanes_max(lh_lanes a, lh_lanes b) {
    return (lh_lanes){.all = _mm_max_epu8(a.all, b.all)};
}

/* Moves each byte up a lane; the first comes from the last of `below`. */
LH_INLINE lh_lanes lh_lanes_shift(lh_lanes a, lh_lanes below) {
    return (lh_lanes){.all = _mm_or_si128(_mm_slli_si128(a.all, 1), _mm_srli_si128(below.all, 15))};
}

LH_INLINE unsigned lh_lanes_greatest(lh_lanes a) {
    __m128i most = _mm_max_epu8(a.all, _mm_srli_si128(a.all, 8));
    most = _mm_max_epu8(most, _mm_srli_si128(most, 4));
    most = _mm_max_epu8(most, _mm_srli_si128(most, 2));
    return (unsigned)_mm_cvtsi128_si32(_mm_max_epu8(most, _mm_srli_si128(most, 1))) & 255;
}

/* A bit for each lane that is not 0. */
LH_INLINE unsigned lh_lanes_nonzero(lh_lanes a) {
    return (unsigned)_mm_movemask_epi8(_mm_cmpeq_epi8(a.all, _mm_setzero_si128())) ^ 0xffff;
}

#else

typedef struct {
    uint8_t at[LH_LANES];
} lh_lanes;

LH_INLINE lh_lanes lh_lanes_of(uint8_t value) {
    lh_lanes a;
    memset(a.at, value, LH_LANES);
    return a;
}

LH_INLINE lh_lanes lh_lanes_less(lh_lanes a, lh_lanes b) {
    for (int i = 0; i < LH_LANES; i++)
        a.at[i] = a.at[i] > b.at[i] ? a.at[i] - b.at[i] : 0;
    return a;
}

LH_INLINE lh_lanes lh_lanes_max(lh_lanes a, lh_lanes b) {
    for (int i = 0; i < LH_LANES; i++)
        a.at[i] = a.at[i] > b.at[i] ? a.at[i] : b.at[i];
    return a;
}

LH_INLINE lh_lanes lh_lanes_shift(lh_lanes a, lh_lanes below) {
    lh_lanes moved = {{below.at[LH_LANES - 1]}};
    memcpy(moved.at + 1, a.at, LH_LANES - 1);
    return moved;
}

LH_INLINE unsigned lh_lanes_greatest(lh_lanes a) {
    uint8_t most = 0;
    for (int i = 0; i < LH_LANES; i++)
        most = a.at[i] > most ? a.at[i] : most;
    return most;
}

LH_INLINE unsigned lh_lanes_nonzero(lh_lanes a) {
    unsigned bits = 0;
    for (int i = 0; i < LH_LANES; i++)
        bits |= (unsigned)(a.at[i] != 0) << i;
    return bits;
}

#endif

#endif
