#include "annotations/cleanup.h"

#include "text/arabic.h"

lh_str lh_tidy_marks(lh_pool *pool, lh_str vowelled) {
    lh_buffer tidy = {.pool = pool};
    size_t marks = 0; /* where those of the last letter begin */
    for (size_t i = 0; i < vowelled.length; i++) {
        char c = vowelled.data[i];
        if (lh_is_diacritic(c) && lh_has(lh_skip(lh_buffer_text(&tidy), marks), c))
            continue;
        lh_put_char(&tidy, c);
        if (!lh_is_diacritic(c)) {
            marks = tidy.count;
        } else if (c == '~') {
            memmove(tidy.items + marks + 1, tidy.items + marks, tidy.count - marks - 1);
            tidy.items[marks] = c;
        }
    }
    return lh_buffer_text(&tidy);
}

/* A hamza goes under its alif before a kasra, and over it before any other vowel. */
static lh_str seat_hamzas(lh_pool *pool, lh_str vowelled) {
    lh_buffer seated = {.pool = pool};
    lh_put(&seated, vowelled);
    for (size_t i = 0; i + 1 < seated.count; i++) {
        char *c = &seated.items[i];
        if (lh_among(c[0], "<>") && lh_among(c[1], "aiu"))
            c[0] = c[1] == 'i' ? '<' : '>';
    }
    return lh_buffer_text(&seated);
}

static lh_str clean_form(lh_pool *pool, lh_str form) {
    return seat_hamzas(pool, lh_tidy_marks(pool, form));
}

static lh_str clean_tag(lh_pool *pool, lh_str tag) {
    lh_buffer clean = {.pool = pool};
    for (size_t i = 0; i < tag.length; i++) {
        char c = tag.data[i];
        lh_put_char(&clean, c >= 'a' && c <= 'z' ? (char)(c - 'a' + 'A') : c == ' ' ? '_' : c);
    }
    return lh_buffer_text(&clean);
}

/* "_" and one number, after the vowel of the imperfect if that is given. */
static lh_str clean_sense(lh_pool *pool, lh_str sense) {
    size_t begin = 0;
    while (begin < sense.length && lh_among(sense.data[begin], "-aiu"))
        begin++;
    lh_str vowel = lh_slice(sense, 0, begin), number = LH_STR("");
    for (lh_str rest = lh_skip(sense, begin); rest.length && !number.length;)
        number = lh_cut(&rest, '_');
    return number.length ? lh_format(pool, "%.*s_%.*s", LH_SHOW(vowel), LH_SHOW(number)) : vowel;
}

static lh_strs clean_each(lh_pool *pool, lh_strs pieces, lh_str (*clean)(lh_pool *, lh_str)) {
    lh_strs cleaned = {0};
    LH_EACH (i, pieces)
        LH_PUSH(pool, cleaned, clean(pool, pieces.items[i]));
    return cleaned;
}

lh_annotation lh_clean_up(lh_pool *pool, lh_annotation annotation) {
    annotation.vowelled = clean_form(pool, annotation.vowelled);
    annotation.forms = clean_each(pool, annotation.forms, clean_form);
    annotation.tags = clean_each(pool, annotation.tags, clean_tag);
    annotation.lemma = clean_form(pool, annotation.lemma);
    annotation.sense = clean_sense(pool, annotation.sense);
    return annotation;
}
