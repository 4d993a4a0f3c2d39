/* The keys of the finer model, shared by training and scoring. */
#ifndef LH_TRANSDUCER_CONTEXTS_H
#define LH_TRANSDUCER_CONTEXTS_H

#include "transducer/transducer.h"

enum { LH_CONTEXT_LEVELS = 3 };

/* What is known when the chunk for one meant symbol is typed, from the least to the most. */
typedef struct {
    uint64_t levels[LH_CONTEXT_LEVELS];
} lh_contexts;

static inline lh_contexts lh_contexts_at(lh_str meant, size_t i, uint32_t previous_chunk) {
    uint64_t symbol = (uint8_t)meant.data[i], before = i ? (uint8_t)meant.data[i - 1] : 0;
    uint64_t after = i + 1 < meant.length ? (uint8_t)meant.data[i + 1] : 0;
    uint64_t pair = symbol | before << 8 | (uint64_t)!after << 16;
    uint64_t typed = pair | (uint64_t)previous_chunk << 32;
    return (lh_contexts){{lh_mix(1, pair), lh_mix(2, typed), lh_mix(3, typed | after << 24)}};
}

static inline unsigned lh_place(lh_str meant, size_t i) {
    unsigned start = !i ? LH_INITIAL : meant.data[i] == meant.data[i - 1] ? LH_REPEATED : 0;
    return start | (i + 1 == meant.length ? LH_FINAL : 0);
}

static inline float lh_unit_cost(const float *costs, unsigned place, char symbol) {
    return costs[place * LH_SYMBOLS + ((uint8_t)symbol & (LH_SYMBOLS - 1))];
}

/* The chunk that an alignment gives to a meant symbol. */
static inline uint32_t lh_aligned_chunk(const lh_typed *typed, const lh_alignment *a, size_t i) {
    return typed->at[a->begin[i]].chunks[a->end[i] - a->begin[i]];
}

/* Estimates the finer model from the best alignments of weighted pairs, and saves it. */
void lh_contexts_train(const lh_transducer *units, lh_string_pairs pairs, const double *weights,
                       lh_part_writer *writer, const char *group);

#endif
