#include "arabizi/styles.h"

#include "text/reader.h"

/* How often a writer keeps to a favourite spelling. */
static const double consistency = 0.75;

static lh_style_rule read_rule(lh_pool *pool, const lh_reader *reader, lh_str line) {
    lh_str fields[2], option;
    lh_reader_fields(reader, lh_str_copy(pool, line), fields, 2, 2);
    lh_style_rule rule = {
        fields[0], lh_starts(fields[0], LH_STR("<")), lh_ends(fields[0], LH_STR(">")), {0}};
    rule.sounds =
        lh_slice(rule.sounds, rule.initial, LH_MAX(rule.sounds.length - rule.final, rule.initial));
    while (lh_next_word(&fields[1], &option)) {
        lh_style_option read = {lh_cut(&option, ':'), 0};
        if (!lh_parse_double(option, &read.weight) || read.weight <= 0)
            lh_reader_fail(reader, "expected LETTERS:WEIGHT, with a weight above 0");
        LH_PUSH(pool, rule.options, read);
    }
    if (!rule.sounds.length || !rule.options.count)
        lh_reader_fail(reader, "expected sounds, a tab, and ways to type them");
    return rule;
}

lh_styles lh_read_styles(lh_pool *pool, const char *path) {
    lh_styles styles = {0};
    lh_reader *reader = lh_reader_open(lh_scratch(), path, NULL);
    for (lh_str line; lh_read_entry(reader, &line);)
        LH_PUSH(pool, styles, read_rule(pool, reader, line));
    return styles;
}

lh_typist lh_typist_new(const lh_styles *styles, uint64_t seed) {
    static const double omitting[] = {0.05, 0.3, 1, 3, 8}, slipping[] = {0.01, 0.03, 0.1};
    lh_typist typist = {styles, {seed}, lh_mix(seed, 1), 0, 0};
    typist.omitting = omitting[lh_random_below(&typist.random, LH_COUNT(omitting))];
    typist.slipping = slipping[lh_random_below(&typist.random, LH_COUNT(slipping))];
    return typist;
}

static double weight_for(const lh_typist *typist, const lh_style_option *option) {
    return option->weight * (option->typed.length ? 1 : typist->omitting);
}

static lh_str choose(lh_typist *typist, size_t index) {
    const lh_style_rule *rule = &typist->styles->items[index];
    lh_random favourite = {lh_mix(typist->habits, index)};
    double total = 0;
    LH_EACH (i, rule->options)
        total += weight_for(typist, &rule->options.items[i]);
    double point =
        total * lh_random_unit(lh_random_unit(&typist->random) < consistency ? &favourite
                                                                             : &typist->random);
    size_t i = 0;
    while (i + 1 < rule->options.count &&
           (point -= weight_for(typist, &rule->options.items[i])) >= 0)
        i++;
    return rule->options.items[i].typed;
}

static bool applies(const lh_style_rule *rule, lh_str sound, size_t at) {
    return lh_starts(lh_skip(sound, at), rule->sounds) && (!rule->initial || !at) &&
           (!rule->final || at + rule->sounds.length == sound.length);
}

lh_str lh_type_sound(lh_pool *pool, lh_typist *typist, lh_str sound) {
    const lh_styles *styles = typist->styles;
    lh_buffer typed = {.pool = pool};
    for (size_t at = 0; at < sound.length;) {
        size_t r = 0;
        while (r < styles->count && !applies(&styles->items[r], sound, at))
            r++;
        size_t length = r < styles->count ? styles->items[r].sounds.length : 1;
        lh_str letters = r < styles->count ? choose(typist, r) : lh_slice(sound, at, at + 1);
        lh_put(&typed, letters);
        at += length;
        /* A doubled consonant is mostly typed once. */
        if (length == 1 && at < sound.length && sound.data[at] == sound.data[at - 1]) {
            at++;
            if (letters.length == 1 &&
                lh_random_unit(&typist->random) * (1 + typist->omitting) < 0.35)
                lh_put(&typed, letters);
        }
    }
    return lh_buffer_text(&typed);
}

static char neighbouring_key(lh_random *random, char key) {
    static const char keys[] = "qwertyuiop asdfghjkl zxcvbnm";
    const char *place = strchr(keys, key);
    size_t other =
        place ? (size_t)(place - keys) + 2 * lh_random_below(random, 2) - 1 : sizeof keys;
    return other < sizeof keys - 1 && keys[other] != ' ' ? keys[other] : key;
}

lh_str lh_type_carelessly(lh_pool *pool, lh_typist *typist, lh_str typed) {
    lh_random *random = &typist->random;
    if (typed.length < 4 || lh_random_unit(random) >= typist->slipping)
        return typed;
    size_t at = lh_random_below(random, typed.length - 1);
    char here = typed.data[at], next = typed.data[at + 1], last = typed.data[typed.length - 1];
    const char slips[][3] = {{next},
                             {next, here},
                             {neighbouring_key(random, here), next},
                             {here, neighbouring_key(random, next), next}};
    size_t slip = lh_random_below(random, LH_COUNT(slips) + 2);
    if (slip >= LH_COUNT(slips))
        return lh_concat(pool, typed, (lh_str){&last, 1});
    return lh_format(pool, "%.*s%.3s%.*s", (int)at, typed.data, slips[slip],
                     LH_SHOW(lh_skip(typed, at + 2)));
}
