/* Writes a correction into an annotation. */
#include "annotations/correction.h"

#include "annotations/cleanup.h"
#include "annotations/distance.h"

/* Whether the row shows the habit of leaving out the fatha before an alif. */
static bool omits_fatha(const lh_annotation *a) {
    lh_str word = a->vowelled;
    if (lh_find(word, LH_STR("aA")) < word.length)
        return false;
    for (size_t i = 1; i < word.length; i++) {
        bool bare = !lh_among(word.data[i - 1], "iuwF ");
        bool tanween = lh_starts(lh_skip(word, i), LH_STR("AF"));
        if (word.data[i] == 'A' && bare && !tanween)
            return true;
    }
    return false;
}

static lh_str in_habit_of(lh_pool *pool, const lh_annotation *a, lh_str form) {
    if (!omits_fatha(a))
        return form;
    lh_buffer kept = {.pool = pool};
    for (size_t i = 0; i < form.length; i++)
        if (!lh_starts(lh_skip(form, i), LH_STR("aA")))
            lh_put_char(&kept, form.data[i]);
    return lh_buffer_text(&kept);
}

/* Some tables write morphemes as they stand in the word, and others in their base forms. */
static lh_str form_to_write(const lh_lexicon *lexicon, lh_str given, const lh_morpheme *morpheme) {
    float to_base = lh_form_distance(lexicon, given, morpheme->base);
    float to_form = lh_form_distance(lexicon, given, morpheme->form);
    if (to_base == 0 || to_form == 0)
        return given;
    return to_form < to_base ? morpheme->form : morpheme->base;
}

void lh_correct_morphemes(lh_pool *pool, const lh_correction *correction, lh_annotation *a) {
    lh_morphemes morphemes = lh_reading_morphemes(pool, &correction->reading);
    lh_strs given = a->forms;
    a->forms = a->tags = (lh_strs){0};
    LH_EACH (i, morphemes) {
        lh_morpheme m = morphemes.items[i];
        if (m.role == LH_ROLE_STEM && correction->new_stem.length)
            m = (lh_morpheme){correction->new_stem, correction->new_stem, correction->new_tag,
                              m.role, m.starts_word};
        lh_str form = given.count == morphemes.count ? given.items[i] : m.base;
        lh_str written = form_to_write(correction->reading.lexicon, form, &m);
        LH_PUSH(pool, a->forms, lh_equal(written, form) ? form : in_habit_of(pool, a, written));
        LH_PUSH(pool, a->tags, m.tag);
    }
}

void lh_correct_lemma(lh_pool *pool, const lh_correction *correction, lh_annotation *a) {
    if (correction->new_stem.length || !a->lemma.length)
        return;
    lh_str lemma = lh_reading_lemma(pool, &correction->reading);
    if (lh_word_distance(pool, correction->reading.lexicon, a->lemma, lemma) > 0)
        a->lemma = in_habit_of(pool, a, lemma);
}

/* A new stem may have a shape of its own in the word, so it is taken from there. */
void lh_correct_vowelled(lh_pool *pool, const lh_correction *correction, lh_annotation *a) {
    const lh_reading *reading = &correction->reading;
    if (!a->vowelled.length)
        return;
    lh_str stem = correction->new_stem;
    lh_str vowelled =
        stem.length ? lh_vowelled_around(pool, reading, lh_stem_within(reading, a->vowelled, stem))
                    : lh_reading_vowelled(pool, reading);
    /* The article's shadda may have come with the stem as well. */
    vowelled = lh_tidy_marks(pool, vowelled);
    if (lh_word_distance(pool, reading->lexicon, a->vowelled, vowelled) > 0)
        a->vowelled = in_habit_of(pool, a, vowelled);
}
