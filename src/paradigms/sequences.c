#include "paradigms/sequences.h"

#include "text/unicode.h"

#include <math.h>

enum { LETTER_BITS = 21 };

/* Moves a window of `length` letters along a form, which ends with a zero; false past that. */
static bool slide(lh_str form, size_t *offset, size_t length, uint64_t *window) {
    if (*offset > form.length)
        return false;
    uint64_t letter = 0;
    if (*offset < form.length)
        letter = (uint64_t)lh_utf8_next(form, offset);
    else
        ++*offset;
    *window = (*window << LETTER_BITS | letter) & (((uint64_t)1 << (length * LETTER_BITS)) - 1);
    return true;
}

static void add_form(lh_sequences *s, const lh_lexeme *lexeme, lh_str form, size_t length) {
    uint64_t window = 0;
    for (size_t at = 0; slide(form, &at, length, &window);) {
        uint32_t id = lh_keys_add(&s->keys, lh_mix(window, length));
        if (id == s->owners.count)
            LH_PUSH(s->keys.pool, s->owners, lexeme);
        else if (s->owners.items[id] != lexeme)
            s->owners.items[id] = NULL;
    }
}

static size_t count_strange(const lh_sequences *s, lh_str form, size_t length,
                            const lh_lexeme *absent) {
    size_t count = 0;
    uint64_t window = 0;
    for (size_t at = 0; slide(form, &at, length, &window);) {
        uint32_t id = lh_keys_find(&s->keys, lh_mix(window, length));
        count += id == LH_NONE || (absent && s->owners.items[id] == absent);
    }
    return count;
}

static void add_runs(lh_sequences *s, const lh_classes *c, size_t length) {
    LH_EACH (id, c->lexemes)
        LH_EACH (i, c->lexemes.items[id].forms)
            add_form(s, &c->lexemes.items[id], c->lexemes.items[id].forms.items[i].form, length);
    size_t strange = 1, all = 1;
    LH_EACH (id, c->lexemes)
        LH_EACH (i, c->lexemes.items[id].forms) {
            lh_str form = c->lexemes.items[id].forms.items[i].form;
            strange += count_strange(s, form, length, &c->lexemes.items[id]);
            all += lh_letter_count(form) + 1;
        }
    s->log_novelty[length - 2] = log((double)strange / (double)all);
}

lh_sequences lh_sequences_new(lh_pool *pool, const lh_classes *c) {
    lh_sequences s = {.keys.pool = pool};
    add_runs(&s, c, 2);
    add_runs(&s, c, 3);
    return s;
}

bool lh_pair_is_known(const lh_sequences *s, lh_str pair) {
    uint64_t window = 0;
    for (size_t at = 0; at < pair.length;)
        slide(pair, &at, 2, &window);
    return lh_keys_find(&s->keys, lh_mix(window, 2)) != LH_NONE;
}

double lh_strangeness(const lh_sequences *s, lh_str form, size_t length, const lh_lexeme *absent) {
    return s->log_novelty[length - 2] * (double)count_strange(s, form, length, absent);
}
