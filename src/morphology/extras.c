/* The small notations that every source file shares. */
#include "morphology/grammar.h"
#include "text/arabic.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

#include <stdarg.h>

void lh_source_fail(const char *place, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    lh_str whole = lh_str_of(cause);
    lh_fail(LAHGA_ERROR_INPUT, "%s: %.*s", place, (int)lh_utf8_valid(whole), cause);
}

lh_str lh_source_form(lh_pool *pool, lh_str text, const char *place) {
    if (lh_is(text, "-"))
        return LH_STR("");
    if (!text.length || text.length > LH_MAX_WORD)
        lh_source_fail(place, "a form must have 1 to %d bytes", LH_MAX_WORD);
    lh_str form = lh_arabic_vowelled(pool, text);
    bool arabic = !lh_has(form, '?');
    for (size_t i = 0; i < text.length; i++)
        arabic &= (unsigned char)text.data[i] >= 128 || lh_among(text.data[i], "_#");
    if (!arabic)
        lh_source_fail(place, "\"%.*s\" is not one word in Arabic script", LH_SHOW(text));
    return lh_spaced(pool, form);
}

static uint32_t mark_named(lh_str name, const lh_names *marks, lh_grammar *growing,
                           const char *place) {
    uint32_t mark = lh_names_find(marks, name);
    if (mark != LH_NONE)
        return mark;
    if (!growing || !name.length)
        lh_source_fail(place, "unknown mark \"%.*s\"", LH_SHOW(name));
    if (marks->count == LH_MOST_MARKS)
        lh_source_fail(place, "more than %d marks", LH_MOST_MARKS);
    LH_PUSH(growing->pool, growing->mark_places, place);
    return lh_names_add(&growing->marks, name);
}

static void parse_need(lh_extras *extras, lh_str need, const lh_names *marks, lh_grammar *growing) {
    bool negated = lh_starts(need, LH_STR("!"));
    lh_marks any = {0};
    need = lh_skip(need, negated);
    do
        lh_marks_add(&any, mark_named(lh_cut(&need, '|'), marks, growing, extras->place));
    while (need.length);
    if (negated)
        lh_marks_join(&extras->profile.forbidden, &any);
    else
        lh_profile_require(&extras->profile, &any, extras->place);
}

lh_extras lh_extras_parse(lh_pool *pool, const lh_reader *reader, lh_str text,
                          const lh_names *marks, lh_grammar *growing) {
    lh_extras extras = {
        .place =
            lh_format(pool, "%s:%zu", lh_reader_name(reader), lh_reader_line_number(reader)).data};
    text = lh_is(lh_trim(text), "-") ? LH_STR("") : lh_str_copy(pool, text);
    for (lh_str word; lh_next_word(&text, &word);) {
        if (word.data[0] == '+') {
            lh_marks_add(&extras.profile.marks,
                         mark_named(lh_skip(word, 1), marks, growing, extras.place));
        } else if (word.data[0] == '?') {
            parse_need(&extras, lh_skip(word, 1), marks, growing);
        } else if (lh_find(word, LH_STR(":")) < lh_find(word, LH_STR("="))) {
            lh_str name = lh_cut(&word, ':');
            if (lh_feature_named(name) == LH_FEATURE_COUNT)
                lh_reader_fail(reader, "unknown feature \"%.*s\"", LH_SHOW(name));
            LH_PUSH(pool, extras.features, (lh_pair){name, word});
        } else {
            lh_str name = lh_cut(&word, '=');
            LH_PUSH(pool, extras.fields, (lh_pair){name, word});
        }
    }
    return extras;
}

lh_str lh_extras_field(const lh_extras *extras, lh_str name) {
    for (size_t i = extras->fields.count; i--;)
        if (lh_equal(extras->fields.items[i].name, name))
            return extras->fields.items[i].value;
    return (lh_str){NULL, 0};
}

float lh_extras_cost(const lh_extras *extras) {
    lh_str given = lh_extras_field(extras, LH_STR("cost"));
    double cost = -1;
    if (given.data && (!lh_parse_double(given, &cost) || cost < 0 || cost > 60))
        lh_source_fail(extras->place, "a cost is a number from 0 to 60");
    return (float)cost;
}

void lh_extras_allow(const lh_extras *extras, const char *names) {
    LH_EACH (i, extras->fields) {
        lh_str name = extras->fields.items[i].name;
        if (!lh_is_one_of(name, names) && !lh_starts(name, LH_STR("{")))
            lh_source_fail(extras->place, "unknown field \"%.*s\"; expected one of: %s",
                           LH_SHOW(name), names);
    }
}
