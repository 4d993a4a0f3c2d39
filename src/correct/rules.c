#include "correct/rules.h"

#include "correct/items.h"

#include <math.h>

static const struct {
    const char *name;
    unsigned part;
} kinds[LH_KINDS] = {[LAHGA_EDIT_ALIF] = {"alif", LAHGA_CORRECT_LETTERS},
                     [LAHGA_EDIT_YA] = {"ya", LAHGA_CORRECT_LETTERS},
                     [LAHGA_EDIT_TA_MARBUTA] = {"ta-marbuta", LAHGA_CORRECT_LETTERS},
                     [LAHGA_EDIT_SPELLING] = {"spelling", LAHGA_CORRECT_LETTERS},
                     [LAHGA_EDIT_INFLECTION] = {"inflection", LAHGA_CORRECT_INFLECTION},
                     [LAHGA_EDIT_TYPO] = {"typo", LAHGA_CORRECT_TYPOS},
                     [LAHGA_EDIT_STRETCH] = {"stretch", LAHGA_CORRECT_TYPOS},
                     [LAHGA_EDIT_SPLIT] = {"split", LAHGA_CORRECT_PATTERNS},
                     [LAHGA_EDIT_MERGE] = {"merge", LAHGA_CORRECT_PATTERNS},
                     [LAHGA_EDIT_PHRASE] = {"phrase", LAHGA_CORRECT_PHRASES},
                     [LAHGA_EDIT_DIALECT] = {"dialect", LAHGA_CORRECT_DIALECT},
                     [LAHGA_EDIT_PUNCTUATION] = {"punctuation", LAHGA_CORRECT_PUNCTUATION},
                     [LAHGA_EDIT_MARK] = {"mark", LAHGA_CORRECT_MARKS}};

/* In the order of their bits, from LH_FIRST_PARTICLE_KIND. */
static const char *const particle_kinds[] = {"preposition", "phrase",  "complementizer", "negates",
                                             "condition",   "pronoun", "points",         "relative",
                                             "copula",      "says",    "tens",           "adverb"};

const char *lh_kind_name(lahga_edit_kind kind) {
    return kinds[kind].name;
}

unsigned lh_kind_part(lahga_edit_kind kind) {
    return kinds[kind].part;
}

lh_reader *lh_resource_open(lh_pool *pool, const char *folder, const char *name) {
    return lh_reader_open(pool, lh_format(pool, "%s/%s", folder, name).data, NULL);
}

lh_str lh_resource_letters(const lh_reader *reader, lh_pool *pool, lh_str field) {
    if (lh_is(field, "-"))
        return LH_STR("");
    lh_strs items = lh_items_of(pool, field);
    bool arabic = items.count > 0;
    LH_EACH (i, items)
        arabic &= lh_item_is_word(items.items[i]);
    if (!arabic)
        lh_reader_fail(reader, "\"%.*s\" is not in Arabic letters", LH_SHOW(field));
    return lh_join_words(pool, items.items, items.count);
}

/* The position of a field among the space-separated `choices`. */
static unsigned read_choice(const lh_reader *reader, lh_str field, const char *choices) {
    unsigned position = 0;
    for (lh_str rest = lh_str_of(choices), choice; lh_next_word(&rest, &choice); position++)
        if (lh_equal(choice, field))
            return position;
    lh_reader_fail(reader, "\"%.*s\" is not one of: %s", LH_SHOW(field), choices);
}

static uint8_t read_kind(const lh_reader *reader, lh_str field) {
    for (unsigned kind = 0; kind < LH_KINDS; kind++)
        if (lh_is(field, kinds[kind].name))
            return (uint8_t)kind;
    lh_reader_fail(reader, "\"%.*s\" is not a kind of edit", LH_SHOW(field));
}

static float read_number(const lh_reader *reader, lh_str field, double least, double most) {
    double value;
    if (!lh_parse_double(field, &value) || value < least || value > most)
        lh_reader_fail(reader, "the number \"%.*s\" is malformed or out of range", LH_SHOW(field));
    return (float)value;
}

static void compile_letters(lh_pool *pool, lh_reader *reader, lh_part_writer *writer) {
    LH_VEC(lh_letter_rule) rules = {0};
    for (lh_str line, f[6]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 6, 6);
        lh_str typed = lh_resource_letters(reader, pool, f[0]);
        lh_str meant = lh_resource_letters(reader, pool, f[1]);
        lh_letter_rule rule = {.place =
                                   (uint8_t)read_choice(reader, f[2], "any start stem inside end"),
                               .kind = read_kind(reader, f[3]),
                               .rate = read_number(reader, f[4], 1e-6, 1),
                               .noise = read_number(reader, f[5], 0, 100)};
        if (typed.length >= sizeof rule.typed || meant.length >= sizeof rule.meant ||
            lh_has(typed, ' ') || lh_equal(typed, meant))
            lh_reader_fail(reader, "a rule turns up to 5 letters into up to 9 others");
        memcpy(rule.typed, typed.data, typed.length);
        memcpy(rule.meant, meant.data, meant.length);
        lh_str name = lh_format(pool, "%s/%s/%.*s", rule.typed, rule.meant, LH_SHOW(f[2]));
        memcpy(rule.name, name.data, name.length);
        LH_PUSH(pool, rules, rule);
    }
    LH_PART_ADD(writer, "lists", "letters", rules);
}

static void compile_words(lh_pool *pool, lh_reader *reader, lh_part_writer *writer) {
    lh_names words = {.pool = pool};
    lh_ids roles = {0};
    const char *choices =
        "conjunction proclitic joins splits particle asks valid unjoined keys wasl";
    for (size_t i = 0; i < LH_COUNT(particle_kinds); i++)
        choices = lh_format(pool, "%s %s", choices, particle_kinds[i]).data;
    for (lh_str line, f[2]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 2, 2);
        uint32_t role = 1U << read_choice(reader, f[0], choices);
        role |= role >= LH_FIRST_PARTICLE_KIND ? LH_PARTICLE : 0;
        for (lh_str rest = lh_resource_letters(reader, pool, f[1]), word;
             lh_next_word(&rest, &word);) {
            uint32_t id = lh_names_add(&words, word);
            if (id == roles.count)
                LH_PUSH(pool, roles, 0);
            roles.items[id] |= role;
        }
    }
    lh_strs patterns = {0};
    LH_EACH (id, words)
        if (roles.items[id] & LH_WASL)
            LH_PUSH(pool, patterns, words.items[id]);
    lh_strings_save(writer, "lists.wasl", patterns.items, patterns.count);
    lh_dict_save(writer, "lists.words", &words);
    LH_PART_ADD(writer, "lists", "roles", roles);
}

static void compile_rates(lh_reader *reader, lh_part_writer *writer) {
    float rates[LH_KINDS] = {0};
    for (lh_str line, f[2]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 2, 2);
        rates[read_kind(reader, f[0])] = read_number(reader, f[1], 0, 10);
    }
    lh_part_add(writer, "lists", "rates", rates, LH_KINDS, sizeof *rates);
}

void lh_writing_compile(const char *folder, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    compile_letters(pool, lh_resource_open(pool, folder, "letters.tsv"), writer);
    compile_words(pool, lh_resource_open(pool, folder, "words.tsv"), writer);
    compile_rates(lh_resource_open(pool, folder, "rates.tsv"), writer);
    lh_pool_free(pool);
}

lh_writing lh_writing_load(const lh_part *part) {
    lh_writing rules = {.words = lh_dict_load(part, "lists.words"),
                        .wasl_patterns = lh_strings_load(part, "lists.wasl")};
    rules.roles =
        lh_part_get_exactly(part, "lists", "roles", sizeof *rules.roles, rules.words.strings.count);
    rules.rates = lh_part_get_exactly(part, "lists", "rates", sizeof *rules.rates, LH_KINDS);
    LH_PART_GET(part, "lists", "letters", rules.letters);
    LH_EACH (i, rules.letters) {
        const lh_letter_rule *r = &rules.letters.items[i];
        lh_part_verify(part,
                       !r->typed[sizeof r->typed - 1] && !r->meant[sizeof r->meant - 1] &&
                           !r->name[sizeof r->name - 1] && r->place < LH_RULE_PLACES &&
                           r->kind < LH_KINDS && r->rate > 0,
                       "letter rules");
    }
    return rules;
}

bool lh_word_is(const lh_writing *rules, lh_str letters, lh_word_role role) {
    uint32_t id = lh_dict_find(&rules->words, letters);
    return id != LH_NONE && rules->roles[id] & role;
}

const char *lh_particle_kind(const lh_writing *rules, lh_str letters) {
    uint32_t id = lh_dict_find(&rules->words, letters);
    for (size_t i = 0; id != LH_NONE && i < LH_COUNT(particle_kinds); i++)
        if (rules->roles[id] & (uint32_t)LH_FIRST_PARTICLE_KIND << i)
            return particle_kinds[i];
    return NULL;
}

bool lh_has_conjunction(const lh_writing *rules, lh_str letters) {
    return letters.length > 2 && lh_word_is(rules, lh_slice(letters, 0, 1), LH_CONJUNCTION);
}

bool lh_has_wasl(const lh_writing *rules, lh_str letters) {
    for (uint32_t id = 0; id < rules->wasl_patterns.count; id++) {
        lh_str pattern = lh_strings_at(&rules->wasl_patterns, id);
        bool fits = letters.length >= pattern.length;
        for (size_t i = 1; fits && i < pattern.length; i++)
            fits = lh_among(pattern.data[i], "fEl") ? letters.data[i] != 'A'
                                                    : letters.data[i] == pattern.data[i];
        if (fits)
            return true;
    }
    return false;
}

/* A bit for each lh_rule_place that a rule starting at `begin` can have. */
static unsigned places_from(const lh_writing *rules, lh_str word, size_t begin, bool conjunction) {
    enum { LONGEST_PROCLITICS = 4 };
    unsigned always = 1U << LH_ANYWHERE | (begin ? 1U << LH_AT_END : 0);
    if (begin <= conjunction)
        return always | 1U << LH_AT_START | 1U << LH_AT_STEM;
    bool stem = begin <= LONGEST_PROCLITICS &&
                lh_word_is(rules, lh_slice(word, conjunction, begin), LH_PROCLITIC);
    return always | 1U << (stem ? LH_AT_STEM : LH_INSIDE);
}

static lh_sites find_sites(lh_pool *pool, const lh_writing *rules, lh_str word, bool meant) {
    lh_sites sites = {0};
    bool conjunction = lh_has_conjunction(rules, word);
    for (size_t begin = 0; begin <= word.length; begin++) {
        unsigned places = places_from(rules, word, begin, conjunction);
        char letter = begin < word.length ? word.data[begin] : '\0';
        LH_EACH (i, rules->letters) {
            const lh_letter_rule *rule = &rules->letters.items[i];
            const char *side = meant ? rule->meant : rule->typed;
            if ((side[0] && side[0] != letter) || !(places >> rule->place & 1) ||
                !lh_starts(lh_skip(word, begin), lh_str_of(side)))
                continue;
            if (!meant && rule->meant[0] == '<' && lh_has_wasl(rules, lh_skip(word, begin)))
                continue;
            size_t end = begin + strlen(side);
            if (rule->place == LH_ANYWHERE || (rule->place == LH_AT_END) == (end == word.length))
                LH_PUSH(pool, sites, (lh_site){rule, begin, end});
        }
    }
    return sites;
}

lh_sites lh_typed_sites(lh_pool *pool, const lh_writing *rules, lh_str word) {
    return find_sites(pool, rules, word, false);
}

lh_sites lh_meant_sites(lh_pool *pool, const lh_writing *rules, lh_str word) {
    return find_sites(pool, rules, word, true);
}

typedef struct {
    lh_str word;
    lh_sites sites;
    const float *costs;
    float limit;
    lh_buffer letters;
    lh_respelling_visitor *visit;
    void *user;
} respeller;

/* The buffer holds what the word's first `done` letters have become. */
static void respell_from(respeller *r, lh_respelling before, size_t first_site, size_t done) {
    size_t kept = r->letters.count;
    for (size_t i = first_site; i < r->sites.count; i++) {
        lh_site site = r->sites.items[i];
        if (site.begin < done || before.cost + r->costs[i] > r->limit)
            continue;
        r->letters.count = kept;
        lh_put(&r->letters, lh_slice(r->word, done, site.begin));
        lh_put_text(&r->letters, site.rule->meant);
        size_t changed = r->letters.count;
        lh_put(&r->letters, lh_skip(r->word, site.end));
        lh_respelling next = before;
        next.letters = lh_buffer_text(&r->letters);
        next.rules[next.count++] = site.rule;
        next.cost += r->costs[i];
        if (next.letters.length > 1)
            r->visit(r->user, &next);
        r->letters.count = changed;
        if (next.count < LH_MOST_RULES && site.rule->place != LH_AT_END)
            respell_from(r, next, i + 1, site.end);
    }
}

void lh_visit_respellings(lh_pool *pool, const lh_writing *rules, lh_str word, float limit,
                          lh_respelling_visitor *visit, void *user) {
    lh_sites sites = lh_typed_sites(pool, rules, word);
    float *costs = LH_ARRAY(pool, float, sites.count);
    LH_EACH (i, sites)
        costs[i] = -logf(sites.items[i].rule->rate);
    respeller r = {word, sites, costs, limit, {.pool = pool}, visit, user};
    respell_from(&r, (lh_respelling){0}, 0, 0);
}
