/* Words that no list has, put together from the lexicon's prefixes, stems and suffixes. */
#include "arabizi/proposals.h"

#include "text/arabic.h"

#include <math.h>

enum { MOST_AFFIXES = 40, MOST_STEMS = 40, MOST_WORDS = 8, SHORTEST_LOAN = 3 };
/* How far behind the best of its kind each may be. */
static const float affix_margin = 7, word_margin = 5;

/* An entry, and what it costs to have it at one place in the typed word. */
typedef struct {
    uint32_t entry;
    uint8_t begin, end;
    float typing, cost;
    lh_str guessed; /* for a foreign stem that the lexicon lacks */
    lh_origin origin;
} placed;

typedef LH_VEC(placed) placed_list;

typedef struct {
    float cost, typing;
    const placed *prefix, *stem, *suffix;
} assembly;

typedef struct {
    lh_query *query;
    const lh_lexicon *lexicon;
    placed_list stems;
    /* By where they meet the stem. */
    placed_list prefixes[LH_LONGEST_STRING + 1], suffixes[LH_LONGEST_STRING + 1];
    float starts[LH_LONGEST_STRING + 1], ends[LH_LONGEST_STRING + 1];
    assembly best[MOST_WORDS + 1];
    size_t best_count;
    float limit;
} assembler;

static placed_list *list_for(assembler *a, lh_table table, lh_match match) {
    return table == LH_STEMS      ? &a->stems
           : table == LH_PREFIXES ? &a->prefixes[match.end]
                                  : &a->suffixes[match.begin];
}

static void find(assembler *a, lh_table table, lh_search search) {
    const lh_trie *trie = search.trie = &a->lexicon->tables[table].sounds;
    lh_matches matches = lh_transducer_search(a->query->pool, a->query->by_sound, &search);
    LH_EACH (m, matches) {
        lh_match match = matches.items[m];
        placed_list *found = list_for(a, table, match);
        lh_trie_values ids = lh_trie_values_at(trie, match.node);
        LH_EACH (i, ids) {
            float own = (float)trie->costs[ids.items + i - trie->values] * LH_TRIE_COST_UNIT;
            if (table != LH_STEMS && found->count &&
                match.cost + own > found->items[0].cost + affix_margin)
                break;
            LH_PUSH(a->query->pool, *found,
                    (placed){ids.items[i], match.begin, match.end, match.cost, match.cost + own,
                             LH_STR(""), LH_FOUND});
        }
    }
}

static float least_cost(placed_list list) {
    float least = LH_IMPOSSIBLE;
    LH_EACH (i, list)
        least = LH_MIN(least, list.items[i].cost);
    return least;
}

static void find_affixes(assembler *a) {
    size_t length = a->query->letters.length;
    /* A letter that an affix leaves over must be paid for by the stem; without this toll the search
     * would spend its matches on the shortest affixes. */
    const float toll = 3;
    float before[LH_LONGEST_STRING + 1], after[LH_LONGEST_STRING + 1];
    for (size_t j = 0; j <= length; j++) {
        after[j] = j < length ? toll * (float)(length - j) : LH_IMPOSSIBLE;
        before[j] = j ? toll * (float)j : LH_IMPOSSIBLE;
    }
    lh_search search = {.most = MOST_AFFIXES, .effort = 100, .margin = 8, .pace = toll};
    search.limit = toll * (float)length + 9;
    search.ends = after;
    find(a, LH_PREFIXES, search);
    search.ends = NULL;
    search.starts = before;
    find(a, LH_SUFFIXES, search);
    for (size_t j = 0; j <= length; j++) {
        a->starts[j] = least_cost(a->prefixes[j]);
        a->ends[j] = least_cost(a->suffixes[j]);
    }
}

static void add_foreign_stem(assembler *a, uint8_t begin, uint8_t end) {
    const lh_foreign *foreign = a->query->converter->foreign;
    lh_pool *pool = a->query->pool;
    lh_str typed = lh_slice(a->query->letters, begin, end);
    lh_foreign_word word = lh_foreign_find(foreign, typed);
    lh_trie_values stems = lh_trie_values_at(
        &a->lexicon->lemmas,
        lh_trie_find(&a->lexicon->lemmas, lh_fold(pool, word.borrowed, LH_FOLD_ALL)));
    placed stem = {0, begin, end, 3, 0, LH_STR(""), LH_BORROWED};
    for (size_t i = 0; word.borrowed.length && i < stems.count; i++) {
        stem.entry = stems.items[i];
        stem.cost = stem.typing + fminf(lh_entry_at(a->lexicon, LH_STEMS, stem.entry)->cost, 12);
        LH_PUSH(pool, a->stems, stem);
    }
    /* Short or very common words turn up inside Arabizi by chance. */
    stem.typing = 7;
    stem.cost = stem.typing + fmaxf(word.cost, 9);
    if (typed.length <= SHORTEST_LOAN || a->starts[begin] + stem.cost + a->ends[end] > a->limit)
        return;
    stem.guessed = lh_foreign_spelling(pool, foreign, typed);
    LH_EACH (i, a->lexicon->guesses) {
        const lh_guess *guess = &a->lexicon->guesses.items[i];
        stem.entry = guess->stem;
        if (stem.guessed.length && lh_is(lh_lexicon_string(a->lexicon, guess->key), "%"))
            LH_PUSH(pool, a->stems, stem);
    }
}

static void find_foreign_stems(assembler *a) {
    size_t length = a->query->letters.length;
    for (size_t begin = 0; begin < length; begin++)
        for (size_t end = begin + SHORTEST_LOAN; end <= length; end++)
            if (end - begin < length && a->starts[begin] + a->ends[end] < a->limit - 10)
                add_foreign_stem(a, (uint8_t)begin, (uint8_t)end);
}

static void keep(assembler *a, assembly word) {
    size_t place = a->best_count;
    for (; place && a->best[place - 1].cost > word.cost; place--)
        a->best[place] = a->best[place - 1];
    a->best[place] = word;
    if (a->best_count < MOST_WORDS)
        a->best_count++;
    else
        a->limit = a->best[MOST_WORDS].cost;
    a->limit = LH_MIN(a->limit, word.cost + word_margin);
}

static void add_suffixes(assembler *a, const placed *prefix, const placed *stem) {
    placed_list suffixes = a->suffixes[stem->end];
    LH_EACH (i, suffixes) {
        const placed *suffix = &suffixes.items[i];
        float cost = prefix->cost + stem->cost + suffix->cost;
        if (cost < a->limit && lh_stem_fits_suffix(a->lexicon, stem->entry, suffix->entry) &&
            lh_prefix_fits_suffix(a->lexicon, prefix->entry, suffix->entry))
            keep(a, (assembly){cost, prefix->typing + stem->typing + suffix->typing, prefix, stem,
                               suffix});
    }
}

static void add_affixes(assembler *a, const placed *stem) {
    placed_list prefixes = a->prefixes[stem->begin];
    LH_EACH (i, prefixes) {
        const placed *prefix = &prefixes.items[i];
        if (prefix->cost + stem->cost + a->ends[stem->end] < a->limit &&
            lh_prefix_fits_stem(a->lexicon, prefix->entry, stem->entry))
            add_suffixes(a, prefix, stem);
    }
}

void lh_propose_inflections(lh_query *query, float limit) {
    assembler a = {.query = query, .lexicon = query->converter->analyzer.items[0], .limit = limit};
    find_affixes(&a);
    find(&a, LH_STEMS,
         (lh_search){.starts = a.starts,
                     .ends = a.ends,
                     .most = MOST_STEMS,
                     .effort = 600,
                     .margin = 5,
                     .limit = limit,
                     .pace = 2});
    find_foreign_stems(&a);
    LH_EACH (i, a.stems)
        add_affixes(&a, &a.stems.items[i]);
    for (size_t i = 0; i < a.best_count && a.best[i].cost <= a.limit; i++) {
        assembly w = a.best[i];
        lh_reading reading =
            lh_reading_of(a.lexicon, w.prefix->entry, w.stem->entry, w.suffix->entry);
        reading.guessed = w.stem->guessed;
        lh_add_proposal(query, (lh_proposal){lh_reading_coda(query->pool, &reading), w.stem->origin,
                                             w.cost, w.typing});
    }
}
