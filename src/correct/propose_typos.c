/* Candidates for slips of the fingers. */
#include "correct/proposals.h"

#include "text/arabic.h"
#include "text/unicode.h"

#include <math.h>

static bool is_proposed(const lh_proposals *p, lh_str letters) {
    LH_EACH (i, p->found)
        if (lh_equal(p->found.items[i].letters, letters))
            return true;
    return false;
}

/* Names the one slip that parts two words, hamza and the like aside. */
static const char *note_slip(const lh_proposals *p, lh_notes *notes, lh_str meant) {
    lh_str a = lh_fold(p->pool, p->typed, LH_FOLD_ALL), b = lh_fold(p->pool, meant, LH_FOLD_ALL);
    size_t begin = 0, tail = 0, shorter = LH_MIN(a.length, b.length);
    while (begin < shorter && a.data[begin] == b.data[begin])
        begin++;
    while (begin + tail < shorter && a.data[a.length - 1 - tail] == b.data[b.length - 1 - tail])
        tail++;
    a = lh_slice(a, begin, a.length - tail);
    b = lh_slice(b, begin, b.length - tail);
    bool swapped =
        a.length == 2 && b.length == 2 && a.data[0] == b.data[1] && a.data[1] == b.data[0];
    bool doubled = a.length == 1 && !b.length && begin && a.data[-1] == a.data[0];
    const char *slip = swapped                        ? "swapped"
                       : doubled                      ? "doubled"
                       : a.length > 1 || b.length > 1 ? "several"
                       : !a.length                    ? "dropped"
                       : b.length                     ? "mistyped"
                                                      : "added";
    lh_note(notes, "slip", slip, !begin ? "first" : tail > 1 ? "inside" : tail ? "late" : "last");
    lh_note(notes, "slip-length", lh_range_name(p->typed.length), "");
    if (a.length + b.length == 1)
        lh_note(notes, "slip-letter", slip, (char[]){(a.length ? a : b).data[0], '\0'});
    return slip;
}

static void propose_typo(lh_proposals *p, lh_str meant, float cost) {
    if (is_proposed(p, meant))
        return;
    lh_notes notes = lh_edit_notes(p);
    const char *slip = note_slip(p, &notes, meant);
    lh_note(&notes, "slip", slip, "");
    lh_note_value(&notes, 4 - cost / 2, "slip-cost", "", "");
    lh_propose_fix(p, meant, LAHGA_EDIT_TYPO, slip, cost, notes);
}

/* Only a word that beats every candidate so far by the rough measure is worth the search. */
static void search_from(lh_proposals *p, size_t begin) {
    const float slack = 1, conjunction_cost = 2.5F, most_typing = 15;
    const lh_language *language = p->language;
    float best = -INFINITY;
    LH_EACH (i, p->found)
        best = fmaxf(best, p->found.items[i].prior);
    lh_typed typed;
    lh_typed_prepare(&typed, &p->corrector->model->typos, lh_skip(p->typed, begin));
    lh_search search = {&language->common, .most = 5, .effort = 400, .margin = 5,
                        .limit = fminf(slack - best - (begin ? conjunction_cost : 0), 28)};
    lh_matches matches = lh_transducer_search(p->pool, &typed, &search);
    LH_EACH (i, matches) {
        lh_trie_values words = lh_trie_values_at(&language->common, matches.items[i].node);
        lh_str word = lh_strings_at(&language->words.words.strings, words.items[0]);
        float typing = lh_align(&typed, word).cost;
        if (typing < most_typing)
            propose_typo(p, lh_concat(p->pool, lh_slice(p->typed, 0, begin), word), typing);
    }
}

/* The transducer has no unit that swaps two letters. */
static void propose_swaps(lh_proposals *p) {
    const float cost = 7;
    char *letters = lh_copy(p->pool, p->typed.data, p->typed.length, 1);
    lh_str swapped = {letters, p->typed.length};
    for (size_t i = 1; i < swapped.length; i++) {
        letters[i - 1] = p->typed.data[i];
        letters[i] = p->typed.data[i - 1];
        if (lh_is_listed(p->language, swapped))
            propose_typo(p, swapped, cost);
        memcpy(letters + i - 1, p->typed.data + i - 1, 2);
    }
}

void lh_propose_typos(lh_proposals *p) {
    if (p->typed.length < 3 || p->typed.length > LH_LONGEST_STRING)
        return;
    propose_swaps(p);
    if (lh_has_conjunction(&p->language->rules, p->typed))
        search_from(p, 1);
    search_from(p, 0);
}

void lh_propose_unstretched(lh_proposals *p) {
    lh_str doubled = lh_unstretch(p->pool, p->typed, 2), single = lh_unstretch(p->pool, doubled, 1);
    /* Laughter is one letter over and over. */
    if (doubled.length == p->typed.length || single.length < 2)
        return;
    /* A run of three or more becomes one letter or two, and a doubled letter stays. */
    lh_buffer mixed = {.pool = p->pool};
    for (size_t begin = 0, end = 0; begin < p->typed.length; begin = end) {
        while (end < p->typed.length && p->typed.data[end] == p->typed.data[begin])
            end++;
        lh_put(&mixed, lh_slice(p->typed, begin, end - begin > 2 ? begin + 1 : end));
    }
    const lh_str forms[] = {lh_buffer_text(&mixed), single, doubled};
    for (size_t f = 0; f < LH_COUNT(forms); f++) {
        lh_respell_scope scope = {4, .listed_only = f > 0};
        lh_spellings spellings = lh_spellings_of(p, forms[f], scope, 3);
        LH_EACH (i, spellings) {
            const lh_respelling *r = &spellings.items[i].respelling;
            lh_notes notes = lh_edit_notes(p);
            lh_note_rules(p, &notes, r);
            if (!is_proposed(p, r->letters))
                lh_propose_fix(p, r->letters, LAHGA_EDIT_STRETCH, NULL, r->cost + 3, notes);
        }
    }
}
