#include "correct/synthesis.h"

#include "correct/items.h"

#include <math.h>

typedef struct {
    lh_str typed;
    uint32_t flags;
} variant;

typedef LH_VEC(variant) variants;

struct lh_synthesizer {
    lh_pool *pool;
    const lh_language *language;
    lh_random random;
    lh_names fixes; /* the lists, reversed */
    LH_VEC(variants) variants;
    lh_strs key_rows;
    float levels[LH_KINDS]; /* how careless the present writer is, from 0 to 1 */
};

lh_synthesizer *lh_synthesizer_new(lh_pool *pool, const lh_correct_model *model) {
    lh_synthesizer *s = LH_NEW(pool, lh_synthesizer);
    *s = (lh_synthesizer){pool, &model->language, .fixes.pool = pool};
    const lh_phrases *listed = &model->listed;
    for (uint32_t key = 0; key < listed->keys.strings.count; key++) {
        lh_phrase_list entries = lh_phrases_at(listed, key);
        LH_EACH (i, entries) {
            uint32_t id =
                lh_names_add(&s->fixes, lh_strings_at(&listed->fixes, entries.items[i].fix));
            if (id == s->variants.count)
                LH_PUSH(pool, s->variants, (variants){0});
            if (!(entries.items[i].flags & LH_PHRASE_FOLDED))
                LH_PUSH(
                    pool, s->variants.items[id],
                    (variant){lh_strings_at(&listed->keys.strings, key), entries.items[i].flags});
        }
    }
    const lh_writing *rules = &model->language.rules;
    for (uint32_t id = 0; id < rules->words.strings.count; id++)
        if (rules->roles[id] & LH_KEY_ROW)
            LH_PUSH(pool, s->key_rows, lh_strings_at(&rules->words.strings, id));
    return s;
}

static bool chance(lh_synthesizer *s, float probability) {
    return lh_random_unit(&s->random) < probability;
}

static bool errs(lh_synthesizer *s, lahga_edit_kind kind, float scale) {
    return chance(s, s->language->rules.rates[kind] * s->levels[kind] * scale);
}

/* A few writers make no errors. The rest have each habit fully, in part or not at all. */
static void choose_writer(lh_synthesizer *s) {
    bool faultless = chance(s, 0.1F);
    for (unsigned kind = 0; kind < LH_KINDS; kind++) {
        float never = kind == LAHGA_EDIT_ALIF || kind == LAHGA_EDIT_PUNCTUATION   ? 0
                      : kind <= LAHGA_EDIT_TA_MARBUTA || kind == LAHGA_EDIT_MERGE ? 0.55F
                      : kind == LAHGA_EDIT_DIALECT                                ? 0.7F
                                                                                  : 0.2F;
        float level = fminf(1, 0.03F + 1.3F * (float)lh_random_unit(&s->random));
        s->levels[kind] = faultless ? 0 : chance(s, never) ? 0.02F : level;
    }
}

static lh_str replaced(lh_pool *pool, lh_str word, size_t begin, size_t end, lh_str letters) {
    return lh_concat(pool, lh_concat(pool, lh_slice(word, 0, begin), letters), lh_skip(word, end));
}

/* Whether a rule's error makes sense for the word: an ending is only dropped if it is one. */
static bool is_plausible(const lh_synthesizer *s, const lh_letter_rule *rule, lh_str typed) {
    bool affix = rule->kind == LAHGA_EDIT_INFLECTION;
    return typed.length > 1 && (!affix || (typed.length > 2 && lh_is_listed(s->language, typed)));
}

static lh_str apply_rules(lh_synthesizer *s, lh_str word) {
    lh_sites sites = lh_meant_sites(s->pool, &s->language->rules, word);
    bool particle = lh_word_is(&s->language->rules, word, LH_PARTICLE);
    size_t untouched = word.length + 1;
    for (size_t i = sites.count; i--;) {
        lh_site site = sites.items[i];
        const lh_letter_rule *rule = site.rule;
        if (site.end >= untouched + (site.begin < site.end) ||
            (particle &&
             (rule->kind == LAHGA_EDIT_INFLECTION || rule->kind == LAHGA_EDIT_DIALECT)) ||
            !chance(s, rule->rate * s->levels[rule->kind]))
            continue;
        lh_str typed = replaced(s->pool, word, site.begin, site.end, lh_str_of(rule->typed));
        if (is_plausible(s, rule, typed)) {
            word = typed;
            untouched = site.begin;
        }
    }
    return word;
}

/* The key beside a letter, or now and then any key. */
static char near_key(lh_synthesizer *s, char letter) {
    LH_EACH (r, s->key_rows) {
        lh_str row = s->key_rows.items[r];
        size_t at = lh_find(row, (lh_str){&letter, 1});
        if (at == row.length || row.length < 2)
            continue;
        if (chance(s, 0.75F))
            return row.data[at + 1 == row.length || (at && chance(s, 0.5F)) ? at - 1 : at + 1];
        row = s->key_rows.items[lh_random_below(&s->random, s->key_rows.count)];
        return row.data[lh_random_below(&s->random, row.length)];
    }
    return letter;
}

static lh_str mistype(lh_synthesizer *s, lh_str word, bool swaps) {
    size_t at = lh_random_below(&s->random, word.length);
    char letter = word.data[at], other = near_key(s, letter);
    /* Long vowels are dropped and added more than other letters. */
    if (lh_among(letter, "Awy") && at && chance(s, 0.4F))
        return replaced(s->pool, word, at, at + 1, LH_STR(""));
    double slip = lh_random_unit(&s->random);
    if (slip < 0.3)
        return replaced(s->pool, word, at, at + 1, LH_STR(""));
    if (slip < 0.64)
        return replaced(s->pool, word, at, at + 1, (lh_str){&other, 1});
    if (slip < 0.76 && swaps && at)
        return replaced(s->pool, word, at - 1, at + 1,
                        (lh_str){(char[]){letter, word.data[at - 1]}, 2});
    char added = chance(s, 0.25F)   ? letter
                 : chance(s, 0.45F) ? "AAyw"[lh_random_below(&s->random, 4)]
                                    : other;
    at += chance(s, 0.7F);
    return replaced(s->pool, word, at, at, (lh_str){&added, 1});
}

static lh_str stretch(lh_synthesizer *s, lh_str word) {
    size_t at = 1;
    while (at + 1 < word.length && !(lh_among(word.data[at], "Awy") && chance(s, 0.7F)))
        at++;
    char run[6];
    memset(run, word.data[at], sizeof run);
    return replaced(s->pool, word, at, at, (lh_str){run, 2 + lh_random_below(&s->random, 5)});
}

/* Takes a listed misspelling or dialect form for the first items, and returns how many. */
static size_t take_listed(lh_synthesizer *s, const lh_str *items, size_t count, lh_str *typed) {
    for (size_t span = LH_MIN(count, LH_LONGEST_FIX); span; span--) {
        lh_str right = lh_join_words(s->pool, items, span);
        size_t skipped = lh_names_find(&s->fixes, right) == LH_NONE && right.length > 3 &&
                         lh_has_conjunction(&s->language->rules, right);
        uint32_t id = lh_names_find(&s->fixes, lh_skip(right, skipped));
        if (id == LH_NONE || !s->variants.items[id].count)
            continue;
        variants all = s->variants.items[id];
        variant v = all.items[lh_random_below(&s->random, all.count)];
        /* The commonest words are misspelled far less often than they are used. */
        float scale = span == 1 && lh_language_word(s->language, right).count > 15000 ? 0.1F : 1;
        if (errs(s, v.flags & LH_PHRASE_DIALECT ? LAHGA_EDIT_DIALECT : LAHGA_EDIT_PHRASE, scale)) {
            *typed = lh_concat(s->pool, lh_slice(right, 0, skipped), v.typed);
            return span;
        }
    }
    return 0;
}

static lh_str misspell(lh_synthesizer *s, lh_str word) {
    word = apply_rules(s, word);
    if (word.length > 2 && errs(s, LAHGA_EDIT_TYPO, (float)word.length / 5))
        return mistype(s, word, true);
    return word.length > 2 && errs(s, LAHGA_EDIT_STRETCH, 1) ? stretch(s, word) : word;
}

static bool runs_on(lh_synthesizer *s, lh_str word) {
    const lh_writing *rules = &s->language->rules;
    bool often =
        lh_word_is(rules, word, LH_SPLITS) ||
        (lh_has_conjunction(rules, word) && lh_word_is(rules, lh_skip(word, 1), LH_SPLITS));
    bool hidden = lh_word_is(rules, lh_skip(word, word.length - 1), LH_UNJOINED);
    return errs(s, LAHGA_EDIT_SPLIT, often ? 1 : hidden ? 0.025F : 0.003F);
}

/* Where a stray space falls in a word, or 0. */
static size_t stray_space(lh_synthesizer *s, lh_str right, lh_str typed) {
    if (typed.length < 3)
        return 0;
    if (lh_language_word(s->language, right).conjunction.word)
        return errs(s, LAHGA_EDIT_MERGE, right.data[0] == 'w' ? 1 : 0.02F);
    size_t at = 1 + lh_random_below(&s->random, typed.length - 1);
    bool likely = lh_word_is(&s->language->rules, lh_slice(typed, 0, at), LH_JOINS) ||
                  lh_word_is(&s->language->rules, lh_slice(typed, at - 1, at), LH_UNJOINED);
    return errs(s, LAHGA_EDIT_MERGE, likely ? 0.008F : 0.001F) ? at : 0;
}

/* Types the first items, and returns how many. */
static size_t type_items(lh_synthesizer *s, const lh_str *items, size_t count, lh_str *typed) {
    *typed = items[0];
    if (lh_item_is_mark(items[0])) {
        float scale = lh_among(items[0].data[0], "?!") ? 0.5F : count == 1 ? 0.9F : 1;
        if (errs(s, LAHGA_EDIT_PUNCTUATION, scale))
            *typed = LH_STR("");
    }
    if (!lh_item_is_word(items[0]))
        return 1;
    size_t span = take_listed(s, items, count, typed);
    if (span)
        return span;
    *typed = misspell(s, items[0]);
    if (count > 1 && lh_item_is_word(items[1]) && runs_on(s, items[0])) {
        *typed = lh_concat(s->pool, *typed, misspell(s, items[1]));
        return 2;
    }
    size_t at = stray_space(s, items[0], *typed);
    if (at)
        *typed = replaced(s->pool, *typed, at, at, LH_STR(" "));
    return 1;
}

void lh_synthesize(lh_synthesizer *s, lh_example *e) {
    choose_writer(s);
    e->synthetic = true;
    for (lh_link link = {0}; link.right_end < e->right.count;) {
        link = (lh_link){link.typed_end, link.typed_end, link.right_end, link.right_end};
        lh_str typed, item;
        link.right_end += (uint32_t)type_items(s, e->right.items + link.right,
                                               e->right.count - link.right, &typed);
        for (; lh_next_word(&typed, &item); link.typed_end++)
            LH_PUSH(s->pool, e->typed, item);
        LH_PUSH(s->pool, e->links, link);
    }
}

lh_string_pairs lh_synthesize_typos(lh_synthesizer *s) {
    enum { PAIRS = 24000, WORDS = 20000 };
    const lh_strings *words = &s->language->words.words.strings;
    lh_string_pairs pairs = {0};
    for (size_t i = 0; i < PAIRS; i++) {
        size_t id = i % LH_MIN(words->count, WORDS);
        lh_str word = lh_strings_at(words, (uint32_t)id);
        if (id < LH_LM_FIRST_WORD || word.length < 3)
            continue;
        choose_writer(s);
        s->levels[LAHGA_EDIT_INFLECTION] = s->levels[LAHGA_EDIT_DIALECT] = 0;
        lh_str typed = apply_rules(s, word);
        /* Most of the pairs have a slip, so that every slip is seen, but they weigh little. */
        bool slips = chance(s, 0.8F);
        LH_PUSH(
            s->pool, pairs,
            (lh_string_pair){word, slips ? mistype(s, typed, false) : typed, slips ? 1 : 30, 0});
    }
    return pairs;
}
