#include "spelling/choices.h"

#include <math.h>

/* In nats. */
static const float unknown_word_cost = 4, repair_cost = 3, split_cost = 1.5F,
                   second_letter_cost = 1;
static const float unusual_spelling = 1.5F; /* a word that needs one is worth repairing */
static const float unusual_word = 17;       /* so is one whose best reading costs this much */

lh_choice *lh_find_choice(lh_choices choices, lh_str coda) {
    LH_EACH (i, choices)
        if (lh_equal(choices.items[i].coda, coda))
            return &choices.items[i];
    return NULL;
}

static int cheapest_first(const void *a, const void *b) {
    const lh_choice *x = a, *y = b;
    return x->cost != y->cost ? LH_COMPARE(x->cost, y->cost) : lh_str_compare(x->coda, y->coda);
}

void lh_sort_choices(lh_choices choices) {
    LH_SORT(choices, cheapest_first);
}

/* The probabilities of all ways to one spelling add up. */
static void add_choice(lh_pool *pool, lh_choices *choices, lh_choice choice) {
    lh_choice *same = lh_find_choice(*choices, choice.coda);
    if (!same) {
        LH_PUSH(pool, *choices, choice);
        return;
    }
    same->cost = LH_MIN(same->cost, choice.cost) - log1pf(expf(-fabsf(same->cost - choice.cost)));
    same->spelling = LH_MIN(same->spelling, choice.spelling);
}

static lh_choices reading_choices(lh_pool *pool, const lh_speller *speller, lh_str typed) {
    lh_readings readings = {0};
    lh_analyze(&speller->analyzer, pool, typed, LAHGA_BACKOFF_NONE, &readings);
    lh_choices choices = {0};
    LH_EACH (i, readings) {
        const lh_reading *r = &readings.items[i];
        lh_str coda = r->spelling > 0 ? lh_reading_coda(pool, r) : typed;
        add_choice(pool, &choices, (lh_choice){coda, r->cost + r->spelling, r->spelling, 0});
    }
    lh_sort_choices(choices);
    return choices;
}

static lh_str guess(lh_pool *pool, const lh_speller *speller, lh_str typed, unsigned methods) {
    return methods & LH_USE_EDITS ? lh_edit_letters(pool, &speller->edits, typed) : typed;
}

static lh_choices table_choices(lh_pool *pool, const lh_speller *speller, lh_str typed,
                                unsigned methods) {
    const lh_word_table *table = &speller->table;
    lh_choices choices = {0};
    uint32_t word = lh_dict_find(&table->typed, typed);
    if (word == LH_NONE)
        return choices;
    for (uint32_t i = table->first[word]; i < table->first[word + 1]; i++) {
        lh_table_choice stored = table->choices.items[i];
        lh_str coda = lh_strings_at(&table->codas, stored.coda);
        if (!coda.length)
            coda = choices.count ? typed : guess(pool, speller, typed, methods);
        float cost = stored.costs[LH_DIALECT];
        add_choice(pool, &choices, (lh_choice){coda, cost, 0, stored.costs[LH_STANDARD] - cost});
    }
    return choices;
}

/* A repair counts only if each of its words has a reading. Names split all too easily. */
static void add_repair(lh_pool *pool, const lh_speller *speller, lh_str repaired,
                       lh_choices *choices) {
    lh_buffer coda = {.pool = pool};
    bool splits = lh_has(repaired, ' ');
    float cost = repair_cost + (splits ? split_cost : 0), spelling = cost;
    for (lh_str word; lh_next_word(&repaired, &word);) {
        lh_choices found = reading_choices(pool, speller, word);
        if (!found.count || (splits && found.items[0].spelling >= unusual_spelling))
            return;
        if (coda.count)
            lh_put_char(&coda, ' ');
        lh_put(&coda, found.items[0].coda);
        cost += found.items[0].cost;
        spelling += found.items[0].spelling;
    }
    if (coda.count)
        add_choice(pool, choices, (lh_choice){lh_buffer_text(&coda), cost, spelling, 0});
}

lh_choices lh_analyzed_choices(lh_pool *pool, const lh_speller *speller, lh_str typed) {
    lh_choices choices = reading_choices(pool, speller, typed);
    if (choices.count && choices.items[0].spelling < unusual_spelling &&
        choices.items[0].cost < unusual_word)
        return choices;
    lh_rules repairs = speller->rules[LH_RULES_REPAIRS];
    for (size_t i = 0; i < repairs.count; i += repairs.items[i].argument) {
        lh_rules one = {repairs.items + i, repairs.items[i].argument};
        if (lh_rules_match(one, typed))
            add_repair(pool, speller, lh_rewritten(pool, one, typed), &choices);
    }
    return choices;
}

float lh_unknown_cost(const lh_speller *speller, lh_str typed) {
    return unknown_word_cost - LH_LN10 * lh_lm_letters(&speller->letters, typed);
}

/* The table knows frequent words, the analyzer rarer ones, and the classifiers take the rest. */
static lh_choices plain_choices(lh_pool *pool, const lh_speller *speller, lh_str typed,
                                unsigned methods) {
    lh_choices choices = {0};
    if (methods & LH_USE_TABLE)
        choices = table_choices(pool, speller, typed, methods);
    if (choices.count)
        return choices;
    if (methods & LH_USE_ANALYZER)
        choices = lh_analyzed_choices(pool, speller, typed);
    lh_choice *unchanged = lh_find_choice(choices, typed);
    if (unchanged) {
        unchanged->cost -= LH_CHANGE_COST;
        return choices;
    }
    float cost = lh_unknown_cost(speller, typed);
    lh_sort_choices(choices);
    if (!choices.count || cost < choices.items[0].cost)
        add_choice(pool, &choices,
                   (lh_choice){.coda = guess(pool, speller, typed, methods), .cost = cost});
    return choices;
}

bool lh_is_stretched(lh_str typed) {
    for (size_t i = 2; i < typed.length; i++)
        if (typed.data[i] == typed.data[i - 1] && typed.data[i] == typed.data[i - 2])
            return true;
    return false;
}

/* Cuts each run of three or more to one letter, but the run numbered `doubled` to two. */
static lh_str cut_runs(lh_pool *pool, lh_str typed, size_t doubled, size_t *runs) {
    lh_buffer cut = {.pool = pool};
    *runs = 0;
    for (size_t begin = 0, end; begin < typed.length; begin = end) {
        for (end = begin + 1; end < typed.length && typed.data[end] == typed.data[begin];)
            end++;
        size_t kept = end - begin;
        if (kept > 2)
            kept = ++*runs == doubled ? 2 : 1;
        lh_put(&cut, lh_slice(typed, begin, begin + kept));
    }
    return lh_buffer_text(&cut);
}

/* A stretched letter stands for one or, as in Alllh and mmmkn, for two. */
static lh_choices stretched_choices(lh_pool *pool, const lh_speller *speller, lh_str typed,
                                    unsigned methods) {
    lh_choices choices = {0};
    for (size_t doubled = 0, runs = 0; doubled <= runs; doubled++) {
        lh_choices found =
            plain_choices(pool, speller, cut_runs(pool, typed, doubled, &runs), methods);
        LH_EACH (i, found) {
            found.items[i].cost += doubled ? second_letter_cost : 0;
            add_choice(pool, &choices, found.items[i]);
        }
    }
    return choices;
}

lh_choices lh_choices_of(lh_pool *pool, const lh_speller *speller, lh_str typed, unsigned methods) {
    lh_choices choices = {0};
    if (lh_rules_match(speller->rules[LH_RULES_KEEP], typed))
        LH_PUSH(pool, choices, (lh_choice){.coda = typed});
    else if (lh_is_stretched(typed))
        choices = stretched_choices(pool, speller, typed, methods);
    else
        choices = plain_choices(pool, speller, typed, methods);
    lh_sort_choices(choices);
    return choices;
}
