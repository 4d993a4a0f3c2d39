#include "arabizi/guess_letters.h"

#include "lattice/lattice.h"
#include "transducer/contexts.h"

#include <math.h>

static const float costliest_unit = 5;

/* What an edge spells: nothing for a stray letter, and two letters for a merge. */
typedef struct {
    char letters[3];
    uint32_t ids[2];
} spelled;

static float extend(void *task, const void *state, const lh_edge *edge, void *next) {
    const spelled *s = edge->data;
    lh_lm_state *after = next;
    *after = *(const lh_lm_state *)state;
    float score = 0;
    for (size_t i = 0; s->letters[i]; i++)
        score += lh_lm_score(task, after, s->ids[i], after);
    return score * LH_LN10;
}

static float finish(void *task, const void *state) {
    lh_lm_state ignored;
    return lh_lm_score(task, state, LH_LM_END, &ignored) * LH_LN10;
}

static void add_edge(lh_pool *pool, lh_edges *edges, const lh_lm *lm, lh_edge edge, char first,
                     char second) {
    spelled *s = LH_NEW(pool, spelled);
    *s = (spelled){{first, second}, {0}};
    for (size_t i = 0; s->letters[i]; i++)
        s->ids[i] = lh_lm_letter(lm, s->letters[i]);
    edge.data = s;
    LH_PUSH(pool, *edges, edge);
}

static lh_edges unit_edges(lh_pool *pool, const lh_typed *typed, const lh_lm *lm) {
    lh_edges edges = {0};
    uint32_t length = (uint32_t)typed->letters.length;
    for (uint32_t j = 0; j < length; j++) {
        const struct lh_typed_position *at = &typed->at[j];
        add_edge(pool, &edges, lm, (lh_edge){j, j + 1, -fminf(at->stray, 12), NULL}, 0, 0);
        for (uint32_t n = 1; n <= LH_LONGEST_CHUNK; n++) {
            unsigned place = (j ? 0 : LH_INITIAL) | (j + n == length ? LH_FINAL : 0);
            for (int symbol = 1; at->costs[n] && symbol < LH_SYMBOLS; symbol++) {
                float cost = lh_unit_cost(at->costs[n], place, (char)symbol);
                if (cost < costliest_unit)
                    add_edge(pool, &edges, lm, (lh_edge){j, j + n, -cost, NULL}, (char)symbol, 0);
            }
        }
        LH_EACH (m, at->merges) {
            const lh_merge_unit *merge = &at->merges.items[m];
            add_edge(pool, &edges, lm, (lh_edge){j, j + 1, -merge->cost, NULL}, (char)merge->first,
                     (char)merge->second);
        }
    }
    return edges;
}

lh_strs lh_guess_letters(lh_pool *pool, const lh_typed *typed, const lh_lm *letters, size_t count) {
    lh_strs found = {0};
    if (typed->letters.length > LH_LONGEST_STRING)
        return found;
    lh_lm_state start = lh_lm_begin(letters);
    lh_decoder decoder = {sizeof start, &start,          extend,
                          finish,       (void *)letters, .beam = 4 + (unsigned)count,
                          .margin = 7};
    lh_edges edges = unit_edges(pool, typed, letters);
    lh_path_list paths =
        lh_best_paths(lh_decode(pool, &decoder, edges, (uint32_t)typed->letters.length), count * 3);
    for (size_t p = 0; p < paths.count && found.count < count; p++) {
        lh_buffer word = {.pool = pool};
        LH_EACH (i, paths.items[p].edges)
            lh_put_text(
                &word, ((const spelled *)edges.items[paths.items[p].edges.items[i]].data)->letters);
        bool fresh = word.count > 0;
        LH_EACH (i, found)
            fresh &= !lh_equal(found.items[i], lh_buffer_text(&word));
        if (fresh)
            LH_PUSH(pool, found, lh_buffer_text(&word));
    }
    return found;
}
