/* Rule files: named sections of rewrite rules, and the ways in which a section is used. */
#include "morphology/grammar.h"

/* Variants that cost more than this, in nats, are not worth a key. */
static const float dearest_variant = 6;
enum { MOST_VARIANTS = 256 };

typedef struct {
    lh_str sets[128]; /* what "let" gave each letter */
} macros;

static lh_str expanded(lh_pool *pool, const macros *defined, lh_str pattern) {
    lh_buffer text = {.pool = pool};
    bool in_set = false;
    for (size_t i = 0; i < pattern.length; i++) {
        unsigned char c = (unsigned char)pattern.data[i];
        if (c == '\\' && i + 1 < pattern.length) {
            lh_put(&text, lh_slice(pattern, i, i + 2));
            i++;
        } else if (c < 128 && defined->sets[c].length) {
            lh_put_format(&text, in_set ? "%.*s" : "[%.*s]", LH_SHOW(defined->sets[c]));
        } else {
            in_set = c == '[' || (in_set && c != ']');
            lh_put_char(&text, (char)c);
        }
    }
    return lh_buffer_text(&text);
}

static lh_str or_nothing(lh_str word) {
    return lh_is(word, "0") ? LH_STR("") : word;
}

/* "pattern" alone, or "from -> to", perhaps with "/ left _ right". */
static lh_rule_text parse_shape(const lh_reader *reader, lh_strs words) {
    const lh_str *w = words.items;
    lh_rule_text text = {0};
    if (words.count == 1)
        return (lh_rule_text){.left = w[0]};
    bool sound = words.count >= 3 && lh_is(w[1], "->");
    if (sound && words.count > 3) {
        size_t at = 4;
        if (at < words.count && !lh_is(w[at], "_"))
            text.left = w[at++];
        sound = lh_is(w[3], "/") && at < words.count && lh_is(w[at++], "_");
        if (at < words.count)
            text.right = w[at++];
        sound &= at == words.count;
    }
    if (!sound)
        lh_reader_fail(reader, "expected \"from -> to / left _ right\"");
    text.from = or_nothing(w[0]);
    text.to = or_nothing(w[2]);
    return text;
}

static lh_rule parse_rule(lh_grammar *grammar, lh_reader *reader, const macros *defined,
                          lh_str line) {
    lh_pool *pool = grammar->pool;
    lh_rule_text text = parse_shape(reader, lh_words(pool, lh_cut(&line, ';')));
    text.from = expanded(pool, defined, text.from);
    text.left = expanded(pool, defined, text.left);
    text.right = expanded(pool, defined, text.right);
    lh_rule rule = {.extras = lh_extras_parse(pool, reader, line, &grammar->marks, grammar)};
    const char *mistake = lh_rule_compile(pool, &rule.steps, text);
    if (mistake)
        lh_reader_fail(reader, "%s", mistake);
    lh_extras_allow(&rule.extras, "cost always base");
    rule.cost = lh_extras_cost(&rule.extras);
    return rule;
}

void lh_grammar_read_rules(lh_grammar *grammar, lh_reader *reader) {
    lh_pool *pool = grammar->pool;
    macros defined = {0};
    size_t first_section = grammar->sections.count;
    for (lh_str line; lh_read_entry(reader, &line);) {
        lh_strs words = lh_words(pool, lh_str_copy(pool, line));
        if (lh_is(words.items[0], "let")) {
            if (words.count != 3 || words.items[1].length != 1)
                lh_reader_fail(reader, "expected \"let\", one letter and the set that it names");
            defined.sets[words.items[1].data[0] & 127] = words.items[2];
        } else if (lh_is(words.items[0], "section")) {
            if (words.count != 2 || lh_grammar_section(grammar, words.items[1])->name.length)
                lh_reader_fail(reader, "expected \"section\" and a new name");
            LH_PUSH(pool, grammar->sections, (lh_section){.name = words.items[1]});
        } else if (grammar->sections.count == first_section) {
            lh_reader_fail(reader, "a rule comes before the first section");
        } else {
            lh_section *section = &LH_LAST(grammar->sections);
            lh_rule rule = parse_rule(grammar, reader, &defined, line);
            LH_PUSH(pool, section->rules, rule);
            LH_EACH (i, rule.steps)
                LH_PUSH(pool, section->steps, rule.steps.items[i]);
        }
    }
}

const lh_section *lh_grammar_section(const lh_grammar *grammar, lh_str name) {
    static const lh_section absent = {0};
    LH_EACH (i, grammar->sections)
        if (lh_equal(grammar->sections.items[i].name, name))
            return &grammar->sections.items[i];
    return &absent;
}

void lh_section_mark(const lh_section *section, lh_str text, lh_marks *marks) {
    LH_EACH (i, section->rules)
        if (lh_rules_match(LH_RULES(section->rules.items[i].steps), text))
            lh_marks_join(marks, &section->rules.items[i].extras.profile.marks);
}

static void vary_by(lh_pool *pool, const lh_rule *rule, const lh_marks *scope,
                    lh_variants *variants) {
    bool optional = rule->cost >= 0 && !lh_extras_field(&rule->extras, LH_STR("always")).data;
    for (size_t i = 0, count = variants->count; i < count; i++) {
        if (!lh_rules_match(LH_RULES(rule->steps), variants->items[i].text))
            continue;
        lh_variant changed = variants->items[i];
        changed.text = lh_rewritten(pool, LH_RULES(rule->steps), changed.text);
        changed.cost += LH_MAX(rule->cost, 0);
        lh_profile needs = lh_profile_outside(&rule->extras.profile, scope, &(lh_marks){0});
        lh_profile_join(&changed.profile, &needs, rule->extras.place);
        if (!optional)
            variants->items[i] = changed;
        else if (changed.cost <= dearest_variant && variants->count < MOST_VARIANTS)
            LH_PUSH(pool, *variants, changed);
    }
}

void lh_section_vary(lh_pool *pool, const lh_section *section, const lh_marks *marks,
                     const lh_marks *scope, lh_variants *variants) {
    LH_EACH (i, section->rules)
        if (lh_profile_allows(&section->rules.items[i].extras.profile, marks, scope))
            vary_by(pool, &section->rules.items[i], scope, variants);
}

void lh_variants_merge(lh_variants *variants) {
    size_t kept = 0;
    LH_EACH (i, *variants) {
        const lh_variant *v = &variants->items[i];
        size_t at = 0;
        while (at < kept && !(lh_equal(variants->items[at].text, v->text) &&
                              lh_equal(LH_PROFILE_BYTES(variants->items[at].profile),
                                       LH_PROFILE_BYTES(v->profile))))
            at++;
        if (at == kept)
            variants->items[kept++] = *v;
        variants->items[at].cost = LH_MIN(variants->items[at].cost, v->cost);
    }
    variants->count = kept;
}
