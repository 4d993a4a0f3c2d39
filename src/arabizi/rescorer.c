#include "arabizi/rescorer.h"

#define GROUP "rescorer"
enum { BEHIND = 4, AHEAD = 5, HISTORY = 4, INPUT_COUNT = LH_NETWORK_INPUTS * LH_SYMBOLS };
_Static_assert(BEHIND + 1 + AHEAD + HISTORY + 2 == LH_NETWORK_INPUTS, "every input has a use");

/* The inputs at a typed position, after `done` of the meant letters. */
static lh_network_example inputs_at(lh_str typed, size_t j, lh_str meant, size_t done) {
    size_t values[LH_NETWORK_INPUTS] = {j, typed.length - j}, count = 2;
    /* Before the start an index wraps around, and is past the end as well. */
    for (size_t k = j - BEHIND; k != j + AHEAD + 1; k++)
        values[count++] = k < typed.length ? (uint8_t)typed.data[k] : 0;
    for (size_t k = 1; k <= HISTORY; k++)
        values[count++] = k <= done ? (uint8_t)meant.data[done - k] : 0;
    lh_network_example example = {0};
    for (size_t i = 0; i < LH_NETWORK_INPUTS; i++)
        example.inputs[i] = (uint16_t)(i * LH_SYMBOLS + values[i] % LH_SYMBOLS);
    return example;
}

/* The meant letters whose chunks begin at `j`; the last position takes all that remain. */
static lh_str take_letters(lh_str typed, size_t j, lh_str meant, const lh_alignment *a,
                           size_t *done) {
    size_t first = *done;
    while (*done < meant.length && (a->begin[*done] <= j || j + 1 == typed.length))
        ++*done;
    return lh_slice(meant, first, *done);
}

void lh_rescorer_train(const lh_transducer *aligner, lh_string_pairs pairs,
                       lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_tally runs = {.names.pool = pool};
    lh_ids run_ids = {0};
    lh_network_examples examples = {0};
    LH_EACH (p, pairs) {
        lh_str letters = pairs.items[p].typed, meant = pairs.items[p].meant;
        lh_typed typed;
        lh_typed_prepare(&typed, aligner, letters);
        lh_alignment alignment = lh_align(&typed, meant);
        for (size_t j = 0, done = 0; alignment.cost < LH_IMPOSSIBLE && j < letters.length; j++) {
            LH_PUSH(pool, examples, inputs_at(letters, j, meant, done));
            LH_PUSH(pool, run_ids,
                    lh_tally_add(&runs, take_letters(letters, j, meant, &alignment, &done), 1));
        }
    }
    const uint32_t *ranking = lh_tally_ranking(pool, &runs);
    lh_names classes = {.pool = pool};
    for (size_t i = 0; i < LH_MIN(runs.totals.count, LH_NETWORK_CLASSES - 1); i++)
        lh_names_add(&classes, runs.names.items[ranking[i]]);
    LH_EACH (i, examples) {
        uint32_t class = lh_names_find(&classes, runs.names.items[run_ids.items[i]]);
        examples.items[i].class = (uint16_t)LH_MIN(class, LH_NETWORK_CLASSES - 1);
    }
    lh_dict_save(writer, GROUP, &classes);
    lh_network_train(examples, INPUT_COUNT, writer, GROUP);
    lh_pool_free(pool);
}

const lh_rescorer *lh_rescorer_load(lh_pool *pool, const lh_part *part) {
    if (!lh_part_has(part, GROUP, "outputs"))
        return NULL;
    lh_rescorer *rescorer = LH_NEW(pool, lh_rescorer);
    *rescorer = (lh_rescorer){lh_network_load(part, GROUP, INPUT_COUNT), lh_dict_load(part, GROUP)};
    return rescorer;
}

float lh_rescorer_cost(const lh_rescorer *rescorer, lh_str typed, lh_str meant,
                       const lh_alignment *alignment) {
    float cost = 0;
    for (size_t j = 0, done = 0; j < typed.length; j++) {
        lh_network_example example = inputs_at(typed, j, meant, done);
        uint32_t class =
            lh_dict_find(&rescorer->classes, take_letters(typed, j, meant, alignment, &done));
        example.class = (uint16_t)LH_MIN(class, LH_NETWORK_CLASSES - 1);
        cost += lh_network_cost(&rescorer->network, &example) + (class == LH_NONE ? 3.0F : 0);
    }
    return cost;
}
