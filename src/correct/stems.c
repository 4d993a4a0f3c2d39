#include "correct/stems.h"

#include "correct/rules.h"

#include <math.h>

enum { CLASSES = 3, MOST_PARADIGMS = 32, LONGEST_AFFIX = 6, SHORTEST_STEM = 2, ROUNDS = 6 };

static const char *const class_names[CLASSES] = {"noun", "imperfect", "perfect"};

typedef struct {
    lh_names names;
    lh_ids paradigms;
} affix_list;

static void read_affixes(const lh_reader *reader, lh_str field, size_t paradigm, affix_list *list) {
    for (lh_str affix; lh_next_word(&field, &affix);) {
        affix = lh_resource_letters(reader, list->names.pool, affix);
        if (affix.length > LONGEST_AFFIX)
            lh_reader_fail(reader, "an affix has at most %d letters", LONGEST_AFFIX);
        uint32_t id = lh_names_add(&list->names, affix);
        if (id == list->paradigms.count)
            LH_PUSH(list->names.pool, list->paradigms, 0);
        list->paradigms.items[id] |= 1U << paradigm;
    }
}

static void save_affixes(const affix_list *list, bool reversed, lh_part_writer *writer,
                         const char *group) {
    lh_pool *pool = list->names.pool;
    lh_trie_entries entries = {0};
    LH_EACH (id, list->names) {
        lh_str affix = list->names.items[id];
        char *key = LH_ARRAY(pool, char, affix.length);
        for (size_t i = 0; i < affix.length; i++)
            key[i] = affix.data[reversed ? affix.length - 1 - i : i];
        LH_PUSH(pool, entries, (lh_trie_entry){{key, affix.length}, (uint32_t)id, 0});
    }
    lh_trie_save(writer, group, entries);
    LH_PART_ADD(writer, group, "paradigms", list->paradigms);
}

void lh_affixes_compile(const char *folder, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_reader *reader = lh_resource_open(pool, folder, "affixes.tsv");
    affix_list prefixes = {.names.pool = pool}, suffixes = {.names.pool = pool};
    LH_VEC(uint8_t) classes = {0};
    for (lh_str line, f[3]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 3, 3);
        uint8_t stem_class = 0;
        while (stem_class < CLASSES && !lh_is(f[0], class_names[stem_class]))
            stem_class++;
        if (stem_class == CLASSES)
            lh_reader_fail(reader, "the class is noun, imperfect or perfect");
        if (classes.count == MOST_PARADIGMS)
            lh_reader_fail(reader, "there are more than %d paradigms", MOST_PARADIGMS);
        read_affixes(reader, f[1], classes.count, &prefixes);
        read_affixes(reader, f[2], classes.count, &suffixes);
        LH_PUSH(pool, classes, stem_class);
    }
    save_affixes(&prefixes, false, writer, "lists.prefixes");
    save_affixes(&suffixes, true, writer, "lists.suffixes");
    LH_PART_ADD(writer, "lists", "classes", classes);
    lh_pool_free(pool);
}

lh_affixes lh_affixes_load(const lh_part *part) {
    lh_affixes a;
    LH_PART_GET(part, "lists.prefixes", "paradigms", a.prefix_paradigms);
    LH_PART_GET(part, "lists.suffixes", "paradigms", a.suffix_paradigms);
    a.prefixes = lh_trie_load(part, "lists.prefixes", a.prefix_paradigms.count);
    a.suffixes = lh_trie_load(part, "lists.suffixes", a.suffix_paradigms.count);
    LH_PART_GET(part, "lists", "classes", a.classes);
    bool sound = a.classes.count <= MOST_PARADIGMS;
    LH_EACH (i, a.classes)
        sound &= a.classes.items[i] < CLASSES;
    lh_part_verify(part, sound, "paradigms");
    return a;
}

/* One way to cut a word. The affixes are places in the tables of shares. */
typedef struct {
    lh_str stem;
    uint32_t prefix, suffix, stem_class;
} cut;

typedef void cut_visitor(void *user, cut c);

/* The id of the affix of each length at one end of a word, or LH_NONE. */
static void find_affixes(const lh_trie *trie, lh_str word, bool at_end, size_t longest,
                         uint32_t *ids) {
    uint32_t node = 0;
    for (size_t n = 0; n <= longest; n++) {
        lh_trie_values values = lh_trie_values_at(trie, node);
        ids[n] = values.count ? values.items[0] : LH_NONE;
        if (node != LH_NONE)
            node = lh_trie_step(trie, node, word.data[at_end ? word.length - 1 - n : n]);
    }
}

static void visit_cuts(const lh_affixes *a, lh_str word, cut_visitor *visit, void *user) {
    uint32_t prefixes[LONGEST_AFFIX + 1], suffixes[LONGEST_AFFIX + 1];
    uint32_t width = (uint32_t)a->classes.count;
    if (word.length < SHORTEST_STEM)
        return;
    size_t longest = LH_MIN(LONGEST_AFFIX, word.length - SHORTEST_STEM);
    find_affixes(&a->prefixes, word, false, longest, prefixes);
    find_affixes(&a->suffixes, word, true, longest, suffixes);
    for (size_t begin = 0; begin <= longest; begin++) {
        uint32_t prefix = prefixes[begin];
        size_t room = LH_MIN(longest, word.length - SHORTEST_STEM - begin);
        for (size_t n = 0; prefix != LH_NONE && n <= room; n++) {
            if (suffixes[n] == LH_NONE)
                continue;
            uint32_t shared =
                a->prefix_paradigms.items[prefix] & a->suffix_paradigms.items[suffixes[n]];
            for (uint32_t p = 0; p < width; p++)
                if (shared >> p & 1)
                    visit(user, (cut){lh_slice(word, begin, word.length - n), prefix * width + p,
                                      suffixes[n] * width + p, a->classes.items[p]});
        }
    }
}

typedef struct {
    uint32_t word, prefix, suffix, stem; /* `stem` is a place in the counts */
    float novelty, share;
} guess;

typedef struct {
    lh_pool *pool;
    const lh_affixes *affixes;
    lh_keys stems;
    LH_VEC(guess) guesses;
    uint32_t word;
    float *counts, *prefix_shares, *suffix_shares;
} trainer;

static void add_guess(void *user, cut c) {
    trainer *t = user;
    uint32_t stem = lh_keys_add(&t->stems, lh_hash(c.stem)) * CLASSES + c.stem_class;
    /* What a stem counts for before any other word supports it. */
    float novelty = 0.3F * powf(0.12F, (float)LH_MAX(c.stem.length, 3) - 3);
    LH_PUSH(t->pool, t->guesses, (guess){t->word, c.prefix, c.suffix, stem, novelty, 0.2F});
}

static size_t prefix_places(const lh_affixes *a) {
    return a->prefix_paradigms.count * a->classes.count;
}

static size_t suffix_places(const lh_affixes *a) {
    return a->suffix_paradigms.count * a->classes.count;
}

/* A prefix's share also carries its paradigm's, and divides a stem's count by its class's. */
static void estimate(trainer *t) {
    const lh_affixes *a = t->affixes;
    float paradigms[MOST_PARADIGMS] = {0}, classes[CLASSES] = {0}, total = 1;
    t->counts = LH_ARRAY(t->pool, float, t->stems.count *CLASSES);
    t->prefix_shares = LH_ARRAY(t->pool, float, prefix_places(a));
    t->suffix_shares = LH_ARRAY(t->pool, float, suffix_places(a));
    LH_EACH (i, t->guesses) {
        const guess *g = &t->guesses.items[i];
        t->counts[g->stem] += g->share;
        t->prefix_shares[g->prefix] += g->share;
        t->suffix_shares[g->suffix] += g->share;
        paradigms[g->prefix % a->classes.count] += g->share;
        classes[g->stem % CLASSES] += g->share;
        total += g->share;
    }
    for (size_t i = 0; i < prefix_places(a); i++) {
        float of_class = classes[a->classes.items[i % a->classes.count]] + 1;
        t->prefix_shares[i] = (t->prefix_shares[i] + 1) / total / of_class;
    }
    for (size_t i = 0; i < suffix_places(a); i++)
        t->suffix_shares[i] = (t->suffix_shares[i] + 1) / (paradigms[i % a->classes.count] + 1);
}

/* A word's own share is left out of its stem's count, or every word would be its own stem. */
static void share_out(trainer *t) {
    guess *g = t->guesses.items;
    for (size_t first = 0, end; first < t->guesses.count; first = end) {
        double total = 0;
        for (end = first; end < t->guesses.count && g[end].word == g[first].word; end++) {
            float others = fmaxf(t->counts[g[end].stem] - g[end].share, 0);
            g[end].share = t->prefix_shares[g[end].prefix] * t->suffix_shares[g[end].suffix] *
                           (others + fmaxf(g[end].novelty, 1e-12F));
            total += g[end].share;
        }
        for (size_t i = first; i < end; i++)
            g[i].share = (float)(g[i].share / total);
    }
}

void lh_stems_train(const lh_affixes *affixes, lh_strs words, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    trainer t = {pool, affixes, .stems.pool = pool};
    for (; t.word < words.count; t.word++)
        visit_cuts(affixes, words.items[t.word], add_guess, &t);
    estimate(&t);
    for (int round = 0; round < ROUNDS; round++) {
        share_out(&t);
        estimate(&t);
    }
    lh_learner *table = lh_learner_new(pool, CLASSES, 0, 0);
    for (size_t i = 0; i < t.stems.count * CLASSES; i++) {
        /* Steps of about 40% are fine enough, and compress well. */
        if (t.counts[i] >= 0.6F)
            lh_learner_row(table, t.stems.items[i / CLASSES])[i % CLASSES] =
                exp2f(roundf(2 * log2f(t.counts[i])) / 2);
    }
    lh_learner_save(table, writer, "language.stems", 0);
    lh_part_add(writer, "language.stems", "prefixes", t.prefix_shares, prefix_places(affixes),
                sizeof(float));
    lh_part_add(writer, "language.stems", "suffixes", t.suffix_shares, suffix_places(affixes),
                sizeof(float));
    lh_pool_free(pool);
}

lh_stems lh_stems_load(const lh_part *part) {
    lh_stems s = {lh_affixes_load(part), .counts = lh_linear_load(part, "language.stems")};
    lh_part_verify(part, s.counts.width == CLASSES, "stems");
    s.prefix_shares = lh_part_get_exactly(part, "language.stems", "prefixes", sizeof(float),
                                          prefix_places(&s.affixes));
    s.suffix_shares = lh_part_get_exactly(part, "language.stems", "suffixes", sizeof(float),
                                          suffix_places(&s.affixes));
    return s;
}

typedef struct {
    const lh_stems *stems;
    lh_str word;
    float best;
    lh_stem_analysis result;
} query;

static void weigh_cut(void *user, cut c) {
    query *q = user;
    const float *counts = lh_linear_row(&q->stems->counts, lh_hash(c.stem));
    if (!counts)
        return;
    float probability = q->stems->prefix_shares[c.prefix] * q->stems->suffix_shares[c.suffix] *
                        counts[c.stem_class];
    q->result.probability += probability;
    if (probability > q->best) {
        size_t begin = (size_t)(c.stem.data - q->word.data);
        q->best = probability;
        q->result.forms = counts[c.stem_class];
        q->result.stem_class = class_names[c.stem_class][0];
        q->result.prefix = lh_slice(q->word, 0, begin);
        q->result.suffix = lh_skip(q->word, begin + c.stem.length);
    }
}

lh_stem_analysis lh_stems_analyze(const lh_stems *stems, lh_str word) {
    query q = {stems, word, .best = 0};
    visit_cuts(&stems->affixes, word, weigh_cut, &q);
    return q.result;
}
