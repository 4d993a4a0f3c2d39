/* The one weighted string transducer: the cost, in nats, of typing one string when another is
 * meant. Symbols are ASCII bytes.
 *
 * A unit turns one or two meant symbols into up to three typed ones, or types a stray letter, and
 * is marked with its place in the word. Units drive alignment and search. A finer model then
 * rescores an alignment with each symbol's neighbours. */
#ifndef LH_TRANSDUCER_H
#define LH_TRANSDUCER_H

#include "base/lanes.h"
#include "learn/linear.h"
#include "model/dict.h"
#include "model/trie.h"

enum {
    LH_SYMBOLS = 128,
    LH_LONGEST_CHUNK = 3,
    LH_CHUNK_LENGTHS = LH_LONGEST_CHUNK + 1,
    LH_LONGEST_STRING = 40 /* longer strings match nothing */
};

/* Bits of a place. A one-symbol word has the first two. A repeated symbol follows one like it, and
 * is left out far more often than others. */
enum { LH_INITIAL = 1, LH_FINAL = 2, LH_REPEATED = 4, LH_PLACES = (LH_REPEATED | LH_FINAL) + 1 };

/* The cost of what cannot happen; sums of it stay finite. */
#define LH_IMPOSSIBLE 1e4F

/* Two meant symbols typed as one letter, as in ks and x. */
typedef struct {
    uint8_t typed, first, second, unused;
    float cost;
} lh_merge_unit;

typedef struct {
    uint8_t kind, cost;
} lh_rough_unit;

/* The units again, with costs of one byte. A kind is a symbol, or that symbol repeated. */
typedef struct {
    size_t kind_count;
    uint8_t kinds[LH_SYMBOLS]; /* the next is that of the repeated symbol */
    uint32_t letters[256];     /* the chunk of each, or LH_NONE */
    uint64_t followers[256];   /* a bit for each second letter of a chunk, modulo 64 */
    const uint8_t *omissions;  /* by kind and place */
    const uint8_t *slips;      /* by chunk: its cost for a symbol that has no unit with it */
    const uint32_t *first;     /* by chunk and place: where its units begin */
    const lh_rough_unit *units;
} lh_rough_units;

typedef struct {
    lh_dict chunks;     /* the typed sides of units; the empty one is 0 */
    const float *costs; /* by chunk, place and meant symbol; the symbol 0 is a stray letter */

    LH_VIEW(lh_merge_unit) merges; /* sorted by typed letter */
    lh_linear contexts;
    lh_rough_units rough;
} lh_transducer;

typedef struct {
    lh_str meant, typed;
    float weight;
    /* Consecutive pairs with the same nonzero group are rival guesses at what one typed word
     * meant; each is weighted by how well it explains the word. */
    uint32_t group;
} lh_string_pair;

typedef LH_VEC(lh_string_pair) lh_string_pairs;

/* Learns by EM, and saves the result. */
void lh_transducer_train(lh_string_pairs pairs, lh_part_writer *writer, const char *group);
lh_transducer lh_transducer_load(const lh_part *part, const char *group);

enum { LH_WIDEST_ROW = LH_LONGEST_STRING / LH_LANES + 1 };

/* A typed word, prepared for any number of comparisons. */
typedef struct {
    const lh_transducer *transducer;
    lh_str letters;
    struct lh_typed_position {
        uint32_t chunks[LH_CHUNK_LENGTHS];    /* by length; LH_NONE when no unit types it */
        const float *costs[LH_CHUNK_LENGTHS]; /* by length, then place and symbol; or NULL */
        float stray;
        LH_VIEW(lh_merge_unit) merges;
    } at[LH_LONGEST_STRING + 1];
    uint64_t merging; /* a bit for each position that has merges */
    /* Rough costs, as rows.h describes them. */
    size_t width;
    lh_lanes strays[LH_WIDEST_ROW], rows[2 * LH_SYMBOLS * LH_CHUNK_LENGTHS * LH_WIDEST_ROW];
} lh_typed;

void lh_typed_prepare(lh_typed *typed, const lh_transducer *transducer, lh_str letters);

typedef struct {
    float cost; /* LH_IMPOSSIBLE or more when there is no alignment */
    /* For each meant symbol, the typed letters that stand for it. Others are stray. The second
     * symbol of a merge has none. */
    uint8_t begin[LH_LONGEST_STRING], end[LH_LONGEST_STRING];
} lh_alignment;

/* The cheapest way that the units give. */
lh_alignment lh_align(const lh_typed *typed, lh_str meant);
/* The cost of that alignment with neighbours taken into account: the better estimate. */
float lh_context_cost(const lh_typed *typed, lh_str meant, const lh_alignment *alignment);

typedef struct {
    uint32_t node;      /* its values are the entries that match */
    uint8_t begin, end; /* in the typed word */
    float cost;         /* of typing alone, from `begin` to `end`; lh_align's is exact */
} lh_match;

typedef LH_VEC(lh_match) lh_matches;

typedef struct {
    const lh_trie *trie;
    /* The cost of starting and of ending a key at each typed position, to find parts of a word.
     * NULL allows only the word's own start, or end. */
    const float *starts, *ends;
    size_t most;     /* matches */
    size_t effort;   /* the most nodes to expand; they count threefold after the first match */
    float margin;    /* stop this far past the best match */
    float limit;     /* or at this total */
    float pace;      /* a guess at the cost of each letter still to be explained; 0 is exact */
    bool open_ended; /* a key may go on, at no cost, past the end of the typed word */
} lh_search;

/* The keys that best explain the typed word, by typing cost plus the entries' own, best first. */
lh_matches lh_transducer_search(lh_pool *pool, const lh_typed *typed, const lh_search *search);

#endif
