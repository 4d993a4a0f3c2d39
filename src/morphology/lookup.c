/* Finds the splits of a word into a prefix, a stem and a suffix that fit each other. */
#include "morphology/analyzer.h"

#include "morphology/exchange/imported.h"
#include "text/tokenizer.h"

enum { MOST_LETTERS = LH_MAX_WORD / 2, MOST_RUNS = 4, AFFIX_ROOM = 128 };

/* In nats: undoing a stretched letter, and each letter of a stem that the lexicon lacks. */
static const float stretch_cost = 2, guessed_letter_cost = 2.5F;
static const float unusual_spelling = 3, new_word_cost = 10, far_behind = 6;

/* A trie node that the letters lead to. */
typedef struct {
    uint32_t node;
    uint16_t length, cost;
} match;

typedef struct {
    match items[AFFIX_ROOM];
    size_t count;
} matches;

typedef struct {
    const lh_lexicon *lexicon;
    lh_pool *pool;
    lh_str letters;
    float stretch;
    matches prefixes, suffixes;
    lh_readings *readings;
} search;

typedef struct {
    const lh_lexicon *lexicon;
    const lh_trie *trie;
    const char *first;
    ptrdiff_t direction;
    size_t length;
    matches *found;
} walk;

static void follow(const walk *w, match at) {
    const lh_trie_node *node = w->trie->nodes + at.node;
    if (node[0].first_value < node[1].first_value && w->found->count < AFFIX_ROOM)
        w->found->items[w->found->count++] = at;
    if (at.length == w->length)
        return;
    const uint8_t *costs = w->lexicon->letter_costs[w->first[at.length * w->direction] & 127];
    const lh_trie_label *labels = w->trie->labels;
    for (uint32_t child = node[0].first_child, end = node[1].first_child; child < end; child++) {
        uint8_t cost = costs[labels[child].label];
        if (cost != LH_UNLIKE)
            follow(w, (match){child, (uint16_t)(at.length + 1), (uint16_t)(at.cost + cost)});
    }
}

/* An imported lexicon's keys are folded, so there is one path to follow. */
static void follow_one_path(const walk *w) {
    const char *key_letters = w->lexicon->imported->key_letters;
    size_t count = 0;
    for (match at = {0}; at.node != LH_NONE && count < AFFIX_ROOM; at.length++) {
        w->found->items[count] = at;
        count += lh_trie_values_at(w->trie, at.node).count > 0;
        if (at.length == w->length)
            break;
        at.node =
            lh_trie_step(w->trie, at.node, key_letters[w->first[at.length * w->direction] & 127]);
    }
    w->found->count = count;
}

/* The keys that begin `letters`, or for suffixes those that end them. */
static void find_keys(const lh_lexicon *lexicon, lh_table table, lh_str letters, matches *found) {
    bool backward = table == LH_SUFFIXES && letters.length;
    walk w = {lexicon,
              &lexicon->tables[table].spellings,
              letters.data + (backward ? letters.length - 1 : 0),
              backward ? -1 : 1,
              letters.length,
              found};
    found->count = 0;
    if (lexicon->imported)
        follow_one_path(&w);
    else
        follow(&w, (match){0});
}

/* Two spellings can lead to one reading. */
static void add_reading(search *s, lh_reading reading) {
    LH_EACH (i, *s->readings) {
        lh_reading *old = &s->readings->items[i];
        if (old->stem == reading.stem && old->prefix == reading.prefix &&
            old->suffix == reading.suffix && old->lexicon == reading.lexicon &&
            lh_equal(old->guessed, reading.guessed)) {
            old->spelling = LH_MIN(old->spelling, reading.spelling);
            return;
        }
    }
    LH_PUSH(s->pool, *s->readings, reading);
}

typedef struct {
    lh_key key;
    unsigned cost;
    lh_str guessed;
    size_t guessed_letters;
} stem_match;

/* Adds the readings of one stem and one suffix with the prefixes of a match. */
static void join_prefixes(search *s, match prefix, const stem_match *stem, lh_key suffix,
                          unsigned cost) {
    const lh_lexicon *lexicon = s->lexicon;
    const lh_entry_table *table = &lexicon->tables[LH_PREFIXES];
    const lh_trie_node *node = table->spellings.nodes + prefix.node;
    for (uint32_t i = node[0].first_value; i < node[1].first_value; i++) {
        lh_key key = table->keys.items[table->spellings.values[i]];
        if (!lh_matrix_has(lexicon->prefix_stem, key.category, stem->key.category) ||
            !lh_matrix_has(lexicon->prefix_suffix, key.category, suffix.category))
            continue;
        unsigned units = cost + prefix.cost + table->spellings.costs[i];
        if (lexicon->imported)
            lh_prefetch_cells(lexicon->imported, stem->key.entry);
        lh_reading reading = lh_reading_of(lexicon, key.entry, stem->key.entry, suffix.entry);
        reading.spelling = s->stretch + (float)units * LH_TRIE_COST_UNIT;
        reading.cost += (float)stem->guessed_letters * guessed_letter_cost;
        reading.guessed = stem->guessed;
        add_reading(s, reading);
    }
}

static bool some_prefix_fits(const lh_lexicon *lexicon, match prefix, uint32_t stem_category) {
    const lh_entry_table *table = &lexicon->tables[LH_PREFIXES];
    const lh_trie_node *node = table->spellings.nodes + prefix.node;
    for (uint32_t i = node[0].first_value; i < node[1].first_value; i++) {
        lh_key key = table->keys.items[table->spellings.values[i]];
        if (lh_matrix_has(lexicon->prefix_stem, key.category, stem_category))
            return true;
    }
    return false;
}

static void join(search *s, match prefix, const stem_match *stem, match suffix) {
    if (!some_prefix_fits(s->lexicon, prefix, stem->key.category))
        return;
    const lh_entry_table *table = &s->lexicon->tables[LH_SUFFIXES];
    const lh_matrix fits = s->lexicon->stem_suffix;
    const lh_trie_node *node = table->spellings.nodes + suffix.node;
    const uint32_t category = stem->key.category;
    for (uint32_t i = node[0].first_value, end = node[1].first_value; i < end; i++) {
        lh_key key = table->keys.items[table->spellings.values[i]];
        if (lh_matrix_has(fits, category, key.category))
            join_prefixes(s, prefix, stem, key,
                          stem->cost + suffix.cost + table->spellings.costs[i]);
    }
}

static void join_stems(search *s, match prefix, match stems, match suffix) {
    const lh_entry_table *table = &s->lexicon->tables[LH_STEMS];
    const lh_trie_node *node = table->spellings.nodes + stems.node;
    /* Keys lie in the order of the trie's values, so this load need not wait for that one. */
    __builtin_prefetch(table->keys.items + LH_MIN(node->first_value, table->keys.count));
    for (uint32_t i = node[0].first_value; i < node[1].first_value; i++) {
        stem_match stem = {table->keys.items[table->spellings.values[i]],
                           stems.cost + table->spellings.costs[i], LH_STR(""), 0};
        join(s, prefix, &stem, suffix);
    }
}

static void find_known_stems(search *s) {
    matches stems;
    LH_EACH (p, s->prefixes) {
        match prefix = s->prefixes.items[p];
        lh_str rest = lh_skip(s->letters, prefix.length);
        if (!p || prefix.length != s->prefixes.items[p - 1].length)
            find_keys(s->lexicon, LH_STEMS, rest, &stems);
        LH_EACH (i, stems) {
            LH_EACH (x, s->suffixes)
                if (stems.items[i].length + s->suffixes.items[x].length == rest.length)
                    join_stems(s, prefix, stems.items[i], s->suffixes.items[x]);
        }
    }
}

/* How many of the typed letters the key's placeholders stand for; 0 if it does not fit. */
static size_t guessed_letters(lh_str key, lh_str typed) {
    if (key.length == 1 && key.data[0] == LH_ANY_STEM)
        return typed.length;
    size_t count = 0;
    for (size_t i = 0; i < key.length && key.length == typed.length; i++) {
        bool placeholder = lh_among(key.data[i], "123456789");
        if (placeholder ? lh_among(typed.data[i], "A|Yp<&}") : key.data[i] != typed.data[i])
            return 0;
        count += placeholder;
    }
    return count;
}

static void guess_between(search *s, match prefix, match suffix, unsigned mode) {
    lh_str typed = lh_slice(s->letters, prefix.length, s->letters.length - suffix.length);
    LH_EACH (i, s->lexicon->guesses) {
        lh_guess guess = s->lexicon->guesses.items[i];
        size_t letters = guessed_letters(lh_lexicon_string(s->lexicon, guess.key), typed);
        if (!(guess.modes & mode) || !letters)
            continue;
        lh_key key = {guess.stem, lh_entry_at(s->lexicon, LH_STEMS, guess.stem)->category};
        join(s, prefix, &(stem_match){key, 0, typed, letters}, suffix);
    }
}

static void guess_stems(search *s, unsigned mode) {
    LH_EACH (p, s->prefixes) {
        LH_EACH (x, s->suffixes)
            if (s->prefixes.items[p].length + s->suffixes.items[x].length < s->letters.length)
                guess_between(s, s->prefixes.items[p], s->suffixes.items[x], mode);
    }
}

static void find_affixes(search *s, lh_str letters, float stretch) {
    s->letters = letters;
    s->stretch = stretch;
    find_keys(s->lexicon, LH_PREFIXES, lh_slice(letters, 0, letters.length - 1), &s->prefixes);
    find_keys(s->lexicon, LH_SUFFIXES, lh_skip(letters, 1), &s->suffixes);
}

static size_t longest_exact_prefix(const search *s) {
    size_t longest = 0;
    LH_EACH (i, s->prefixes)
        if (!s->prefixes.items[i].cost)
            longest = LH_MAX(longest, s->prefixes.items[i].length);
    return longest;
}

/* Tries each run of one letter as one letter and as two. Bit N of `doubles` chooses for run N.
   A pair that begins in a prefix is grammar, as in llbyt and ttklm, even if the stem is unknown. */
static void find_unstretched(search *s, lh_str typed) {
    size_t prefix = longest_exact_prefix(s);
    for (unsigned doubles = 0, runs = 0; !(doubles >> LH_MIN(runs, MOST_RUNS)); doubles++) {
        char letters[MOST_LETTERS];
        size_t length = 0;
        runs = 0;
        for (size_t i = 0, end = 0; i < typed.length; i = end) {
            while (end < typed.length && typed.data[end] == typed.data[i])
                end++;
            letters[length++] = typed.data[i];
            if ((end == i + 2 && i < prefix) ||
                (end > i + 1 && runs++ < MOST_RUNS && doubles >> (runs - 1) & 1))
                letters[length++] = typed.data[i];
        }
        if (length > 1 && length < typed.length) {
            find_affixes(s, (lh_str){letters, length}, stretch_cost);
            find_known_stems(s);
        }
    }
}

static bool can_be_a_word(lh_str letters) {
    return letters.length && letters.length <= MOST_LETTERS;
}

/* Zeroing the lists of matches would cost as much as filling them. */
static void start_search(search *s, const lh_lexicon *lexicon, lh_pool *pool, lh_str letters,
                         lh_readings *readings) {
    s->lexicon = lexicon;
    s->pool = pool;
    s->readings = readings;
    find_affixes(s, letters, 0);
}

static bool has_usual_spelling(const lh_readings *readings) {
    LH_EACH (i, *readings)
        if (readings->items[i].spelling < unusual_spelling)
            return true;
    return false;
}

void lh_look_up(const lh_lexicon *lexicon, lh_pool *pool, lh_str letters, lh_readings *readings) {
    if (!can_be_a_word(letters))
        return;
    search s;
    start_search(&s, lexicon, pool, letters, readings);
    find_known_stems(&s);
    if (!lexicon->sound_rules.count)
        return; /* an imported lexicon answers as its own analyzer does */
    size_t longest_run = 1;
    for (size_t i = 1, run = 1; i < letters.length; i++) {
        run = letters.data[i] == letters.data[i - 1] ? run + 1 : 1;
        longest_run = LH_MAX(longest_run, run);
    }
    if (longest_run > 2 || (longest_run == 2 && !has_usual_spelling(readings)))
        find_unstretched(&s, letters);
}

static bool is_likelier(const lh_reading *a, const lh_reading *b) {
    return a->cost + a->spelling < b->cost + b->spelling;
}

/* Stable, and the lists are short. */
static void sort_readings(lh_readings *readings) {
    for (size_t i = 1; i < readings->count; i++) {
        lh_reading moved = readings->items[i];
        size_t at = i;
        for (; at && is_likelier(&moved, &readings->items[at - 1]); at--)
            readings->items[at] = readings->items[at - 1];
        readings->items[at] = moved;
    }
}

/* An unusual spelling must be worth weighing against the best reading and against a new word. */
static void drop_far_fetched(lh_readings *readings, size_t letter_count) {
    float limit = new_word_cost + guessed_letter_cost * (float)letter_count;
    LH_EACH (i, *readings)
        limit = LH_MIN(limit, readings->items[i].cost + readings->items[i].spelling + far_behind);
    size_t kept = 0;
    LH_EACH (i, *readings) {
        const lh_reading *r = &readings->items[i];
        if (r->spelling < unusual_spelling || r->cost + r->spelling <= limit)
            readings->items[kept++] = *r;
    }
    readings->count = kept;
}

void lh_analyze(const lh_analyzer *analyzer, lh_pool *pool, lh_str letters, lahga_backoff backoff,
                lh_readings *readings) {
    readings->count = 0;
    LH_EACH (i, *analyzer)
        lh_look_up(analyzer->items[i], pool, letters, readings);
    drop_far_fetched(readings, letters.length);
    bool always = backoff == LAHGA_BACKOFF_ADD_PROP || backoff == LAHGA_BACKOFF_ADD_ALL;
    bool names = backoff == LAHGA_BACKOFF_PROP || backoff == LAHGA_BACKOFF_ADD_PROP;
    if (can_be_a_word(letters) && (always || (backoff != LAHGA_BACKOFF_NONE && !readings->count))) {
        LH_EACH (i, *analyzer) {
            search s;
            start_search(&s, analyzer->items[i], pool, letters, readings);
            guess_stems(&s, names ? LH_GUESS_NAME : LH_GUESS_ANY);
        }
    }
    sort_readings(readings);
}
