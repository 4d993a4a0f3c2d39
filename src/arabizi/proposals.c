#include "arabizi/proposals.h"

#include "arabizi/guess_letters.h"

#include <math.h>

enum { MOST_PROPOSALS = 9, MOST_GUESSES = 12, SHORTEST_SLIP = 4 };

enum { BRIEF_EFFORT = 130, FULL_EFFORT = 600 };

/* How far behind the best a word can be and still win in context. */
static const float margin = 7;
/* A word that its pronunciation did not find seldom wins, so it must be closer. */
static const float unheard_margin = 2.5F;
/* The costs past which the slower sources are asked. */
static const float uncommon = 13, unexplained = 14, poorly_explained = 15;

void lh_add_proposal(lh_query *q, lh_proposal proposal) {
    if (!proposal.word.length || proposal.word.length > LH_LONGEST_STRING)
        return;
    q->best = fminf(q->best, proposal.cost);
    LH_EACH (i, q->proposals) {
        lh_proposal *known = &q->proposals.items[i];
        if (lh_equal(known->word, proposal.word)) {
            if (proposal.cost < known->cost)
                *known = proposal;
            return;
        }
    }
    LH_PUSH(q->pool, q->proposals, proposal);
}

static lh_search word_search(const lh_query *q, size_t effort, float behind, bool completing) {
    return (lh_search){.most = 7,
                       .effort = effort,
                       .margin = margin,
                       .limit = fminf(q->best + behind, 42),
                       .pace = 2.2F,
                       .open_ended = completing};
}

static void search_words(lh_query *q, const lh_typed *typed, const lh_trie *trie,
                         const lh_strings *words, lh_search search) {
    bool completing = search.open_ended;
    search.trie = trie;
    lh_matches matches = lh_transducer_search(q->pool, typed, &search);
    LH_EACH (m, matches) {
        lh_trie_values ids = lh_trie_values_at(trie, matches.items[m].node);
        float typing = matches.items[m].cost + (completing ? 1 : 0);
        LH_EACH (i, ids) {
            float cost =
                typing + (float)trie->costs[ids.items + i - trie->values] * LH_TRIE_COST_UNIT;
            if (cost < q->best + margin)
                lh_add_proposal(q,
                                (lh_proposal){lh_strings_at(words, ids.items[i]),
                                              completing ? LH_COMPLETED : LH_FOUND, cost, typing});
        }
    }
}

/* Whether one of the best proposals so far is typed about as any word is. */
static bool has_close_match(const lh_query *q) {
    LH_EACH (i, q->proposals)
        if (q->proposals.items[i].cost <= q->best + 1 &&
            q->proposals.items[i].typing < 0.4F * (float)q->letters.length)
            return true;
    return false;
}

static void search_vocabulary(lh_query *q, const lh_vocabulary *v, size_t effort, bool completing) {
    search_words(q, q->by_sound, &v->sounds, &v->words.strings,
                 word_search(q, effort, margin, completing));
    bool all_heard = q->converter->analyzer.count && !completing;
    search_words(q, q->by_letter, &v->spellings, &v->words.strings,
                 word_search(q, effort / 2, all_heard ? unheard_margin : margin, completing));
}

static float frequency_cost(const lh_converter *c, lh_str word) {
    const lh_word_record *record = lh_word_record_in(c->chat, word);
    if (!record)
        record = lh_word_record_in(c->corpus, word);
    return record ? record->cost : 14;
}

static void propose_seen(lh_query *q) {
    LH_EACH (i, q->seen) {
        lh_str word = q->seen.items[i].label.word;
        if (word.length)
            lh_add_proposal(q,
                            (lh_proposal){word, LH_FOUND,
                                          frequency_cost(q->converter, word) + 3 +
                                              logf(q->seen.items[0].count / q->seen.items[i].count),
                                          3});
    }
    if (q->foreign.borrowed.length && q->converter->analyzer.count)
        lh_add_proposal(q, (lh_proposal){q->foreign.borrowed, LH_BORROWED,
                                         frequency_cost(q->converter, q->foreign.borrowed) + 3, 3});
}

/* The usual Arabic word for a spelling, or the empty string. */
static lh_str usual_word(lh_query *q, lh_str typed) {
    lh_seen_list seen = lh_lookup_find(q->pool, &q->converter->lookup, typed);
    return seen.count ? seen.items[0].label.word : LH_STR("");
}

static void propose_two_words(lh_query *q) {
    const float typing = 7;
    for (size_t cut = 2; cut + 2 <= q->letters.length; cut++) {
        lh_str first = usual_word(q, lh_slice(q->letters, 0, cut));
        lh_str second = first.length ? usual_word(q, lh_skip(q->letters, cut)) : first;
        if (!second.length || lh_joins_next(first))
            continue;
        float cost = frequency_cost(q->converter, first) + frequency_cost(q->converter, second);
        lh_str both = lh_concat(q->pool, lh_concat(q->pool, first, LH_STR(" ")), second);
        lh_add_proposal(q, (lh_proposal){both, LH_RUN_TOGETHER, cost + typing, typing});
    }
}

static void propose_unswapped(lh_query *q) {
    const float typing = 8;
    for (size_t i = 0; i + 1 < q->letters.length; i++) {
        char *letters = lh_copy(q->pool, q->letters.data, q->letters.length, 1);
        letters[i] = q->letters.data[i + 1];
        letters[i + 1] = q->letters.data[i];
        lh_str word = usual_word(q, (lh_str){letters, q->letters.length});
        if (word.length)
            lh_add_proposal(q, (lh_proposal){word, LH_SWAPPED,
                                             frequency_cost(q->converter, word) + typing, typing});
    }
}

static void propose_spelled_out(lh_query *q) {
    const lh_converter *c = q->converter;
    const lh_lm *letters = c->corpus ? &c->corpus->letters : &c->chat->letters;
    lh_strs words =
        lh_guess_letters(q->pool, q->by_letter, letters, c->analyzer.count ? 2 : MOST_GUESSES);
    float cost = q->best + 1;
    LH_EACH (i, words)
        lh_add_proposal(q, (lh_proposal){words.items[i], LH_SPELLED_OUT, cost, 20});
}

static int cheaper_first(const void *left, const void *right) {
    const lh_proposal *a = left, *b = right;
    return a->cost != b->cost ? LH_COMPARE(a->cost, b->cost) : lh_str_compare(a->word, b->word);
}

static void propose_by_search(lh_query *q) {
    const lh_converter *c = q->converter;
    if (c->corpus)
        search_vocabulary(q, c->corpus, q->seen.count ? BRIEF_EFFORT : FULL_EFFORT, false);
    /* Only labelled messages have clitics that stand alone; the look-up usually finds those. */
    if (!c->corpus || q->best > uncommon || c->without & LAHGA_ARABIZI_LOOKUP)
        search_vocabulary(q, c->chat, c->corpus ? BRIEF_EFFORT : FULL_EFFORT, false);
    if (c->analyzer.count && q->best > poorly_explained && !has_close_match(q))
        lh_propose_inflections(q, fminf(q->best + margin / 2, 45));
    if (q->letters.length >= SHORTEST_SLIP && q->best > poorly_explained && !q->seen.count &&
        !(c->without & LAHGA_ARABIZI_LOOKUP)) {
        propose_two_words(q);
        propose_unswapped(q);
    }
    if (q->best > unexplained + (float)q->letters.length || !c->analyzer.count)
        propose_spelled_out(q);
    if (q->unfinished)
        search_vocabulary(q, c->corpus ? c->corpus : c->chat, FULL_EFFORT, true);
}

/* A spelling that was often seen, and seldom with a new label, is unlikely to have another. */
static bool is_well_known(const lh_query *q) {
    float total = 0, rare = 0;
    LH_EACH (i, q->seen) {
        total += q->seen.items[i].count;
        rare += q->seen.items[i].count < 1.5F;
    }
    return total >= 8 + 10 * rare;
}

void lh_propose(lh_query *q) {
    q->best = q->foreign.cost + 3;
    propose_seen(q);
    if (q->user)
        search_words(q, q->by_letter, &q->user->spellings, &q->user->lookup.labels.strings,
                     word_search(q, 300, margin, false));
    if (!(q->converter->without & LAHGA_ARABIZI_TRANSDUCER) && (q->unfinished || !is_well_known(q)))
        propose_by_search(q);
    LH_SORT(q->proposals, cheaper_first);
    q->proposals.count = LH_MIN(q->proposals.count,
                                q->converter->analyzer.count ? MOST_PROPOSALS : 2 * MOST_GUESSES);
}
