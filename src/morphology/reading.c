#include "morphology/reading.h"

#include "morphology/exchange/imported.h"
#include "text/arabic.h"

static lh_str string_of(const lh_reading *reading, uint32_t id) {
    return lh_lexicon_string(reading->lexicon, id);
}

/* The typed letter at the place where the stem's form has this placeholder. */
static char root_letter(const lh_reading *reading, char placeholder) {
    lh_str form = string_of(reading, lh_reading_entry(reading, LH_STEMS)->form);
    for (size_t i = 0, at = 0; i < form.length && at < reading->guessed.length; i++) {
        if (form.data[i] == placeholder)
            return reading->guessed.data[at];
        at += !lh_is_diacritic(form.data[i]);
    }
    return placeholder;
}

lh_str lh_reading_fill(lh_pool *pool, const lh_reading *reading, lh_str text) {
    if (!reading->guessed.length)
        return text;
    lh_buffer filled = {.pool = pool};
    for (size_t i = 0; i < text.length; i++) {
        char c = text.data[i];
        if (c == LH_ANY_STEM)
            lh_put(&filled, reading->guessed);
        else
            lh_put_char(&filled, lh_among(c, "123456789") ? root_letter(reading, c) : c);
    }
    return lh_buffer_text(&filled);
}

static lh_str form_of(lh_pool *pool, const lh_reading *reading, lh_table table) {
    lh_str form = string_of(reading, lh_reading_entry(reading, table)->form);
    return table == LH_STEMS ? lh_reading_fill(pool, reading, form) : form;
}

static lh_str without_marks(lh_buffer *word, bool vowelled) {
    size_t kept = 0;
    LH_EACH (i, *word) {
        char c = word->items[i];
        if (c != '+' && c != '#' && (vowelled || !lh_is_diacritic(c)))
            word->items[kept++] = c;
    }
    word->count = kept;
    return lh_buffer_text(word);
}

static lh_buffer joined_forms(lh_pool *pool, const lh_reading *reading, lh_str stem) {
    lh_buffer word = {.pool = pool};
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        lh_str form = table == LH_STEMS ? stem : form_of(pool, reading, table);
        if (word.count && form.length)
            lh_put_char(&word, '+');
        lh_put(&word, form);
    }
    return word;
}

lh_str lh_reading_coda(lh_pool *pool, const lh_reading *reading) {
    lh_buffer word = joined_forms(pool, reading, form_of(pool, reading, LH_STEMS));
    return without_marks(&word, false);
}

lh_str lh_reading_vowelled(lh_pool *pool, const lh_reading *reading) {
    if (reading->lexicon->imported)
        return lh_imported_vowelled(pool, reading);
    return lh_vowelled_around(pool, reading, form_of(pool, reading, LH_STEMS));
}

lh_str lh_vowelled_around(lh_pool *pool, const lh_reading *reading, lh_str stem) {
    lh_buffer word = joined_forms(pool, reading, stem);
    lh_rewrite(reading->lexicon->spelling_rules, &word);
    return without_marks(&word, true);
}

lh_str lh_reading_pronunciation(lh_pool *pool, const lh_reading *reading) {
    const lh_lexicon *lexicon = reading->lexicon;
    if (!lexicon->sound_rules.count)
        return LH_STR("");
    lh_buffer word = {.pool = pool};
    lh_put(&word, string_of(reading, lh_reading_entry(reading, LH_PREFIXES)->sound));
    lh_put(&word, reading->guessed.length
                      ? lh_rewritten(pool, lexicon->reading_rules, form_of(pool, reading, LH_STEMS))
                      : string_of(reading, lh_reading_entry(reading, LH_STEMS)->sound));
    lh_put(&word, string_of(reading, lh_reading_entry(reading, LH_SUFFIXES)->sound));
    lh_rewrite(lexicon->sound_rules, &word);
    return lh_buffer_text(&word);
}

lh_str lh_reading_lemma(lh_pool *pool, const lh_reading *reading) {
    return lh_reading_fill(pool, reading,
                           string_of(reading, lh_reading_entry(reading, LH_STEMS)->lemma));
}

lh_str lh_reading_gloss(const lh_reading *reading) {
    return string_of(reading, lh_reading_entry(reading, LH_STEMS)->gloss);
}

static lh_str feature_of(const lh_reading *reading, lh_table table, lh_feature feature) {
    uint32_t row = lh_reading_entry(reading, table)->features;
    return string_of(reading, reading->lexicon->rows.items[row].values[feature]);
}

static bool is_set(lh_str value) {
    return value.length && !lh_is(value, "-");
}

lh_str lh_reading_feature(const lh_reading *reading, lh_feature feature) {
    lh_str value = feature_of(reading, LH_STEMS, feature);
    if (!value.length)
        return value;
    lh_str before = feature_of(reading, LH_PREFIXES, feature);
    lh_str after = feature_of(reading, LH_SUFFIXES, feature);
    value = is_set(before) ? before : is_set(after) ? after : value;
    if (!is_set(value) && (feature == LH_FEATURE_GEN || feature == LH_FEATURE_NUM))
        return lh_reading_feature(reading, feature == LH_FEATURE_GEN ? LH_FEATURE_FORM_GEN
                                                                     : LH_FEATURE_FORM_NUM);
    return value;
}
