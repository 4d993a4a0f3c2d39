#include "morphology/exchange/regex.h"

#include "text/arabic.h"
#include "text/unicode.h"

typedef struct {
    lh_str text;
    size_t offset;
    lh_buffer rule;
    const char *mistake;
} translator;

static bool take(translator *t, char c) {
    bool found = t->offset < t->text.length && t->text.data[t->offset] == c;
    t->offset += found;
    return found;
}

/* 0 for a character that no word of letters can hold. */
static char letter_of(int32_t c) {
    if (c >= 0x80)
        return lh_buckwalter(c);
    return lh_arabic_character((char)c) || lh_digit_value(c) >= 0 ? 0 : (char)c;
}

static void put_literal(translator *t, int32_t c) {
    if (!letter_of(c))
        t->mistake = "only Arabic letters, diacritics and punctuation can be matched or written";
    lh_put_char(&t->rule, '\\');
    lh_put_char(&t->rule, letter_of(c));
}

static int32_t next_literal(translator *t) {
    if (t->offset + 1 < t->text.length)
        take(t, '\\');
    return lh_utf8_next(t->text, &t->offset);
}

/* Takes "\1" to "\9". */
static bool put_reference(translator *t) {
    lh_str rest = lh_skip(t->text, t->offset);
    if (rest.length < 2 || rest.data[0] != '\\' || !lh_among(rest.data[1], "123456789"))
        return false;
    lh_put(&t->rule, lh_slice(rest, 0, 2));
    t->offset += 2;
    return true;
}

static void put_set(translator *t) {
    lh_put_text(&t->rule, take(t, '^') ? "[^" : "[");
    while (t->offset < t->text.length && t->text.data[t->offset] != ']') {
        int32_t first = next_literal(t);
        put_literal(t, first);
        if (t->offset + 1 < t->text.length && t->text.data[t->offset + 1] != ']' && take(t, '-'))
            for (int32_t last = next_literal(t); first < last;)
                if (letter_of(++first))
                    put_literal(t, first);
    }
    lh_put_text(&t->rule, take(t, ']') ? "]" : "");
}

/* Returns whether it stands for one character. */
static bool put_atom(translator *t) {
    static const char operators[] = "()|^$", meanings[] = "(),##";
    char c = t->text.data[t->offset];
    if (lh_among(c, operators)) {
        t->offset++;
        lh_put_char(&t->rule, meanings[strchr(operators, c) - operators]);
        if (c == '(' && take(t, '?'))
            t->mistake = "groups that begin with (? are not supported";
        return false;
    }
    if (put_reference(t))
        return false;
    if (lh_among(c, "*+?{"))
        t->mistake = "the only repeats are ?, and * or + after one character or set";
    if (take(t, '['))
        put_set(t);
    else if (take(t, '.'))
        lh_put_char(&t->rule, '.');
    else
        put_literal(t, next_literal(t));
    return true;
}

static void put_pattern(translator *t) {
    for (int depth = 0; t->offset < t->text.length && !t->mistake;) {
        char c = t->text.data[t->offset];
        depth += (c == '(') - (c == ')');
        if (c == '|' && !depth)
            t->mistake = "a | must stand inside a group";
        size_t begin = t->rule.count;
        bool single = put_atom(t);
        if (take(t, '?')) {
            lh_put_char(&t->rule, '?');
        } else if (single && take(t, '*')) {
            lh_put_char(&t->rule, '%');
        } else if (single && take(t, '+')) {
            lh_put(&t->rule, lh_str_copy(t->rule.pool, lh_skip(lh_buffer_text(&t->rule), begin)));
            lh_put_char(&t->rule, '%');
        }
    }
}

const char *lh_rule_from_regex(lh_pool *pool, lh_rule_list *rules, lh_str pattern,
                               lh_str replacement) {
    translator from = {.text = pattern, .rule.pool = pool};
    translator to = {.text = replacement, .rule.pool = pool};
    put_pattern(&from);
    while (to.offset < replacement.length)
        if (!put_reference(&to))
            put_literal(&to, next_literal(&to));
    if (from.mistake || to.mistake)
        return from.mistake ? from.mistake : to.mistake;
    return lh_rule_compile(pool, rules,
                           (lh_rule_text){lh_buffer_text(&from.rule), lh_buffer_text(&to.rule),
                                          LH_STR(""), LH_STR("")});
}
