#include "paradigms/sequences.h"

#include "text/unicode.h"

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

lh_sequences lh_sequences_new(lh_pool *pool, const lh_classes *c) {
    lh_sequences s = {.keys.pool = pool};
    LH_EACH (id, c->lexemes) {
        const lh_lexeme *lexeme = &c->lexemes.items[id];
        LH_EACH (i, lexeme->forms) {
            add_form(&s, lexeme, lexeme->forms.items[i].form, 2);
            add_form(&s, lexeme, lexeme->forms.items[i].form, 3);
        }
    }
    return s;
}

size_t lh_strange_sequences(const lh_sequences *s, lh_str form, size_t length,
                            const lh_lexeme *absent) {
    size_t count = 0;
    uint64_t window = 0;
    for (size_t at = 0; slide(form, &at, length, &window);) {
        uint32_t id = lh_keys_find(&s->keys, lh_mix(window, length));
        count += id == LH_NONE || (absent && s->owners.items[id] == absent);
    }
    return count;
}
