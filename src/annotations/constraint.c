#include "annotations/constraint.h"

#include "annotations/distance.h"
#include "annotations/sounds.h"
#include "text/alignment.h"
#include "text/arabic.h"

#include <math.h>

/* In edits. A guessed stem can take any vowels, so it must not beat a known stem for one slip;
 * but it does beat one that RAW is an unusual spelling of. */
static const float guess_cost = 0.75F, unusual_spelling_cost = 1;
/* A wrong tag or lemma is wrong however it is spelled. */
static const float most_for_a_cell = 4;
/* In nats. The second is for each edit between a guess's pattern and the row's vowels. */
static const float unusual_spelling = 3, pattern_weight = 2;

static lh_str read_sounds(lh_pool *pool, lh_row *row) {
    lh_str cell = row->cells[LH_PRON];
    lh_buffer sounds = {.pool = pool};
    for (size_t i = 0; i < cell.length; i++) {
        char c = cell.data[i];
        if (lh_among(c, "237btgjxdrzs$SDTZGfvpqklmnhwyaeiou"))
            lh_put_char(&sounds, c);
        else if (!lh_among(c, " -+") && !row->fault)
            row->fault = "PRON is not in the notation for sounds";
    }
    return lh_buffer_text(&sounds);
}

static lh_label read_label(lh_pool *pool, lh_row *row) {
    lh_label label = {.subject = row->cells[LH_CAT]};
    label.pos = lh_cut(&label.subject, '.');
    lh_str segments = lh_cell_letters(pool, row, LH_SEG, row->cells[LH_SEG]);
    label.segments = lh_split_pluses(pool, lh_fold(pool, segments, LH_FOLD_DIACRITICS));
    label.segment_tags = lh_split_pluses(pool, row->cells[LH_SEGPOS]);
    return label;
}

lh_constraint lh_constraint_read(lh_pool *pool, lh_row *row, bool buckwalter,
                                 const lh_lexicon *phonology) {
    lh_constraint c = {.annotation = lh_annotation_read(pool, row, buckwalter),
                       .phonology = phonology};
    if (row->fault || !c.annotation.letters.length)
        return c;
    c.sounds = read_sounds(pool, row);
    c.label = read_label(pool, row);
    if (!row->fault && c.label.segments.count &&
        !lh_segment_offsets(pool, c.label.segments, c.annotation.letters))
        row->fault = "SEG does not spell RAW";
    return c;
}

static lh_str vowelled_by_sounds(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    return lh_vowel_from_sounds(pool, c->phonology, lh_reading_coda(pool, reading), c->sounds);
}

static bool gives_vowels(const lh_constraint *c) {
    return c->annotation.vowelled.length || c->sounds.length;
}

static lh_str stem_form(lh_pool *pool, const lh_reading *reading) {
    lh_str form = lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, LH_STEMS)->form);
    return lh_reading_fill(pool, reading, form);
}

/* A guessed stem takes its vowels from the row, so long as it keeps its letters. */
static lh_str vowelled_stem(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    lh_str own = stem_form(pool, reading), word = c->annotation.vowelled;
    if (!reading->guessed.length || !gives_vowels(c))
        return own;
    lh_str stem =
        lh_stem_within(reading, word.length ? word : vowelled_by_sounds(pool, c, reading), own);
    if (!lh_equal(lh_fold(pool, stem, LH_FOLD_ALL), lh_fold(pool, own, LH_FOLD_ALL)))
        return own;
    /* A shadda on the first letter is the article's. */
    bool doubled = stem.length > 1 && stem.data[1] == '~';
    return doubled ? lh_concat(pool, lh_slice(stem, 0, 1), lh_skip(stem, 2)) : stem;
}

static lh_str vowelled_word(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    if (!reading->guessed.length)
        return lh_reading_vowelled(pool, reading);
    return lh_vowelled_around(pool, reading, vowelled_stem(pool, c, reading));
}

/* Speech drops and adds vowels, so a reading may be said just so and yet be vowelled otherwise. */
static float sound_edits(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    lh_str said = lh_reading_pronunciation(pool, reading);
    if (lh_equal(said, c->sounds))
        return 0;
    float edits = lh_word_distance(pool, reading->lexicon, vowelled_by_sounds(pool, c, reading),
                                   vowelled_word(pool, c, reading));
    if (!said.length || reading->guessed.length)
        return edits;
    /* Vowelling overlooks the consonants, so it must not tie with a reading that is said so. */
    return fminf(edits + LH_NEGLIGIBLE, (float)lh_edit_distance(said, c->sounds));
}

/* One tag alone may be the stem's. */
static float tag_edits(lh_pool *pool, const lh_annotation *a, const lh_reading *reading,
                       lh_morphemes morphemes) {
    LH_EACH (i, morphemes)
        if (a->tags.count == 1 && !a->forms.count && morphemes.items[i].role == LH_ROLE_STEM)
            return lh_equal(a->tags.items[0], morphemes.items[i].tag) ? 0 : most_for_a_cell;
    return (float)lh_edit_distance(lh_join_pluses(pool, a->tags), lh_reading_tag(pool, reading));
}

static float form_edits(const lh_annotation *a, const lh_reading *reading, lh_morphemes morphemes) {
    if (a->forms.count != morphemes.count)
        return most_for_a_cell;
    float edits = 0;
    LH_EACH (i, morphemes)
        edits += lh_morpheme_distance(reading->lexicon, a->forms.items[i], &morphemes.items[i]);
    return edits;
}

/* A form that is given without vowels is compared without them. */
static float word_edits(lh_pool *pool, const lh_reading *reading, lh_str given, lh_str ours) {
    if (lh_fold(pool, given, LH_FOLD_DIACRITICS).length == given.length)
        ours = lh_fold(pool, ours, LH_FOLD_DIACRITICS);
    return fminf(most_for_a_cell, lh_word_distance(pool, reading->lexicon, given, ours));
}

float lh_disagreement(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    const lh_annotation *a = &c->annotation;
    float edits = (float)lh_compare(pool, &c->label, a->letters, reading).distance;
    if (!reading)
        return edits;
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    if (a->vowelled.length)
        edits += word_edits(pool, reading, a->vowelled, vowelled_word(pool, c, reading));
    if (a->lemma.length)
        edits += word_edits(pool, reading, a->lemma, lh_reading_lemma(pool, reading));
    if (a->forms.count)
        edits += fminf(most_for_a_cell, form_edits(a, reading, morphemes));
    if (a->tags.count)
        edits += fminf(most_for_a_cell, tag_edits(pool, a, reading, morphemes));
    if (c->sounds.length)
        edits += fminf(most_for_a_cell, sound_edits(pool, c, reading));
    return edits;
}

lh_annotation lh_completed(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    lh_annotation full = lh_annotation_of(pool, reading);
    bool said_otherwise = c->sounds.length && sound_edits(pool, c, reading) > LH_NEGLIGIBLE;
    full.vowelled =
        said_otherwise ? vowelled_by_sounds(pool, c, reading) : vowelled_word(pool, c, reading);
    if (!reading->guessed.length)
        return full;
    lh_str own = stem_form(pool, reading), stem = vowelled_stem(pool, c, reading);
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    LH_EACH (i, morphemes)
        if (morphemes.items[i].role == LH_ROLE_STEM && lh_equal(full.forms.items[i], own))
            full.forms.items[i] = stem;
    if (lh_starts(full.lemma, own))
        full.lemma = lh_concat(pool, stem, lh_skip(full.lemma, own.length));
    return full;
}

static bool is_offered(const lh_word *word, const lh_reading *reading) {
    for (size_t i = 0; i < word->count; i++) {
        const lh_reading *old = word->candidates[i].reading;
        if (old && lh_same_reading(old, reading))
            return true;
    }
    return false;
}

/* Guesses, unlikely spellings, and the readings of the row's own vowelled form. */
static lh_readings further_readings(lh_pool *pool, const lh_analyzer *analyzer,
                                    const lh_constraint *c) {
    const lh_annotation *a = &c->annotation;
    lh_readings readings = {0};
    lh_analyze(analyzer, pool, a->letters, LAHGA_BACKOFF_ADD_ALL, &readings);
    lh_cell_readings found = lh_look_up_cells(pool, analyzer, a);
    LH_EACH (i, found.raw)
        LH_PUSH(pool, readings, found.raw.items[i]);
    LH_EACH (i, found.vowelled)
        LH_PUSH(pool, readings, found.vowelled.items[i]);
    return readings;
}

static float cost_of(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    float cost = lh_disagreement(pool, c, reading);
    if (cost > 0 && reading->spelling >= unusual_spelling)
        cost += unusual_spelling_cost;
    return cost + (reading->guessed.length && gives_vowels(c) ? guess_cost : 0);
}

/* A guess without a pattern fits any vowels as well as one whose pattern is an edit off. */
static float pattern_bonus(lh_pool *pool, const lh_constraint *c, const lh_reading *reading) {
    if (!reading->guessed.length || !gives_vowels(c))
        return 0;
    lh_str own = stem_form(pool, reading);
    if (lh_equal(own, reading->guessed))
        return -pattern_weight;
    return -pattern_weight *
           lh_form_distance(reading->lexicon, own, vowelled_stem(pool, c, reading));
}

void lh_apply_constraint(lh_pool *pool, const lh_analyzer *analyzer, const lh_constraint *c,
                         lh_word *word) {
    lh_floats costs = {0};
    float least = INFINITY;
    lh_pool *work = lh_pool_new(pool);
    for (size_t i = 0; i < word->count && word->candidates[i].reading; i++) {
        LH_PUSH(pool, costs, cost_of(work, c, word->candidates[i].reading));
        least = fminf(least, LH_LAST(costs));
        lh_pool_clear(work);
    }
    lh_readings further = least > 0 ? further_readings(pool, analyzer, c) : (lh_readings){0};
    LH_EACH (i, further) {
        const lh_reading *reading = &further.items[i];
        float cost = is_offered(word, reading) ? INFINITY : cost_of(work, c, reading);
        lh_pool_clear(work);
        if (cost > least)
            continue;
        lh_offer(pool, word, *reading, 0);
        LH_PUSH(pool, costs, cost);
        least = cost;
    }
    LH_EACH (i, costs) {
        lh_candidate *candidate = &word->candidates[i];
        candidate->bonus =
            costs.items[i] > least ? -INFINITY : pattern_bonus(work, c, candidate->reading);
    }
    lh_pool_free(work);
}
