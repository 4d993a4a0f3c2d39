/* How far a reading is from a partial label. */
#include "tagger/gold.h"

#include "formats/conllu.h"
#include "tagger/vowels.h"
#include "text/alignment.h"
#include "text/arabic.h"

#include <limits.h>
#include <math.h>

enum { SLIGHT = 1, PLAIN = 2, GRAVE = 4 };

static void judge(lh_comparison *comparison, lh_verdict *verdict, unsigned distance) {
    *verdict = distance || *verdict == LH_DIFFERS ? LH_DIFFERS : LH_AGREES;
    comparison->distance += distance;
}

/* `gold` may list several right forms, with "/" between them. */
static unsigned form_distance(lh_pool *pool, lh_str gold, lh_str ours) {
    unsigned least = GRAVE;
    ours = lh_plain_vowels(pool, ours);
    while (gold.length && least) {
        unsigned distance =
            (unsigned)lh_edit_distance(lh_plain_vowels(pool, lh_cut(&gold, '/')), ours);
        least = LH_MIN(least, distance);
    }
    return least;
}

/* A lemma that is given without vowels is compared without them. */
static unsigned lemma_distance(lh_pool *pool, lh_str gold, lh_str ours) {
    bool vowelled = lh_fold(pool, gold, LH_FOLD_DIACRITICS).length < gold.length;
    return form_distance(pool, gold, vowelled ? ours : lh_fold(pool, ours, LH_FOLD_DIACRITICS));
}

static bool is_nominal(lh_str pos) {
    return lh_starts(pos, LH_STR("noun")) || lh_starts(pos, LH_STR("adj"));
}

static unsigned pos_distance(lh_str gold, lh_str ours) {
    if (lh_equal(gold, ours))
        return 0;
    return lh_is(gold, "verb") || lh_is(ours, "verb") ? GRAVE
           : is_nominal(gold) == is_nominal(ours)     ? SLIGHT
                                                      : PLAIN;
}

static unsigned subject_distance(lh_str subject, const lh_reading *reading) {
    const lh_feature order[] = {LH_FEATURE_ASP, LH_FEATURE_PER,
                                subject.length > 3 ? LH_FEATURE_GEN : LH_FEATURE_NUM,
                                LH_FEATURE_NUM};
    unsigned distance = 0;
    for (size_t i = 0; i < LH_MIN(subject.length, LH_COUNT(order)); i++)
        distance += !lh_equal(lh_slice(subject, i, i + 1), lh_reading_feature(reading, order[i]));
    return LH_MIN(distance, PLAIN);
}

/* Only a feature that both give can differ, as treebanks choose their own features. */
static unsigned feature_conflicts(lh_pool *pool, lh_str gold, lh_str ours) {
    unsigned conflicts = 0;
    while (ours.length) {
        lh_str value = lh_cut(&ours, '|'), name = lh_str_copy(pool, lh_cut(&value, '='));
        lh_str wanted = lh_conllu_value(gold, name.data);
        conflicts += wanted.length && lh_find(wanted, value) == wanted.length;
    }
    return conflicts;
}

static unsigned word_distance(lh_pool *pool, const lh_universal_word *gold,
                              const lh_universal_word *ours, lh_comparison *comparison) {
    unsigned before = comparison->distance;
    if (gold->upos.length)
        judge(comparison, &comparison->pos, lh_equal(gold->upos, ours->upos) ? 0 : PLAIN);
    if (gold->lemma.length && ours->has_stem)
        judge(comparison, &comparison->lemma, lemma_distance(pool, gold->lemma, ours->lemma));
    if (gold->features.length)
        judge(comparison, &comparison->features,
              feature_conflicts(pool, gold->features, ours->features));
    return comparison->distance - before;
}

/* Where the numbers of words differ, the stem's word is held to the label's closest. */
static void compare_words(lh_pool *pool, lh_universal_words gold, const lh_reading *reading,
                          lh_comparison *comparison) {
    lh_universal_words ours = lh_universal_words_of(pool, reading);
    judge(comparison, &comparison->words, gold.count == ours.count ? 0 : GRAVE);
    LH_EACH (i, ours) {
        size_t closest = i;
        if (gold.count != ours.count) {
            if (!ours.items[i].has_stem)
                continue;
            unsigned least = UINT_MAX;
            LH_EACH (g, gold) {
                unsigned distance =
                    word_distance(pool, &gold.items[g], &ours.items[i], &(lh_comparison){0});
                closest = distance < least ? g : closest;
                least = LH_MIN(least, distance);
            }
        }
        word_distance(pool, &gold.items[closest], &ours.items[i], comparison);
    }
}

static bool has_tag(lh_strs tags, const char *tag) {
    LH_EACH (i, tags)
        if (lh_is(tags.items[i], tag))
            return true;
    return false;
}

/* The corpus's tags are coarse, and it often tags a function word by its origin. So such a reading
 * is never against them. */
static unsigned class_distance(lh_strs tags, lh_str pos) {
    bool verb = lh_is(pos, "verb"), adjective = lh_starts(pos, LH_STR("adj"));
    if (!tags.count || (!verb && !is_nominal(pos)))
        return 0;
    if (verb != has_tag(tags, "V"))
        return GRAVE;
    if (verb || has_tag(tags, "NUM") || has_tag(tags, "ADV"))
        return 0;
    if (has_tag(tags, "NOUN") || has_tag(tags, "ADJ"))
        return adjective == has_tag(tags, "ADJ") ? 0 : SLIGHT;
    return adjective ? PLAIN : SLIGHT;
}

/* Whether a segment with this tag can be the morpheme that starts where it does. */
static bool tag_fits(lh_str tag, const lh_morpheme *morpheme, bool verb) {
    if (lh_is(tag, "NSUFF"))
        return morpheme->role == LH_ROLE_INFLECTION;
    if (lh_is(tag, "PRON") && !verb)
        return morpheme->role != LH_ROLE_INFLECTION;
    return true;
}

static bool is_clitic(const lh_morpheme *morpheme) {
    return morpheme->role != LH_ROLE_STEM && morpheme->role != LH_ROLE_INFLECTION;
}

/* Every clitic must be a segment, and every segment of a content word a morpheme. */
static unsigned segment_distance(lh_pool *pool, const lh_label *label, lh_str letters,
                                 const lh_reading *reading) {
    lh_str pos = lh_reading_feature(reading, LH_FEATURE_POS);
    unsigned distance = class_distance(label->segment_tags, pos);
    const size_t *offsets = lh_segment_offsets(pool, label->segments, letters);
    if (!offsets)
        return distance;
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    const lh_str *pieces = lh_split_typed(pool, morphemes, letters);
    bool verb = lh_is(pos, "verb"), after_clitic = false;
    size_t segment = 0, matched = 0;
    LH_EACH (i, morphemes) {
        const lh_morpheme *m = &morphemes.items[i];
        if (!pieces[i].length)
            continue;
        size_t offset = (size_t)(pieces[i].data - letters.data);
        while (offsets[segment] < offset)
            segment++;
        if (offsets[segment] == offset) {
            matched++;
            if (segment < label->segment_tags.count &&
                !tag_fits(label->segment_tags.items[segment], m, verb))
                distance += PLAIN;
        } else if (after_clitic || is_clitic(m)) {
            distance += PLAIN;
        }
        after_clitic = is_clitic(m);
    }
    if (verb || is_nominal(pos))
        distance += PLAIN * (unsigned)(label->segments.count - matched);
    return distance;
}

/* Without a reading, all that the label says is missed. */
static lh_comparison compare_nothing(const lh_label *label) {
    lh_comparison c = {.distance = GRAVE};
    c.pos = label->pos.length ? LH_DIFFERS : LH_UNLABELLED;
    c.lemma = label->lemma.length ? LH_DIFFERS : LH_UNLABELLED;
    c.vowelled = label->vowelled.length ? LH_DIFFERS : LH_UNLABELLED;
    c.features = label->subject.length ? LH_DIFFERS : LH_UNLABELLED;
    LH_EACH (i, label->words) {
        const lh_universal_word *word = &label->words.items[i];
        c.words = LH_DIFFERS;
        c.pos = word->upos.length ? LH_DIFFERS : c.pos;
        c.lemma = word->lemma.length ? LH_DIFFERS : c.lemma;
        c.features = word->features.length ? LH_DIFFERS : c.features;
    }
    return c;
}

lh_comparison lh_compare(lh_pool *pool, const lh_label *label, lh_str letters,
                         const lh_reading *reading) {
    if (!reading)
        return compare_nothing(label);
    lh_comparison c = {0};
    if (label->pos.length)
        judge(&c, &c.pos, pos_distance(label->pos, lh_reading_feature(reading, LH_FEATURE_POS)));
    if (label->lemma.length)
        judge(&c, &c.lemma, form_distance(pool, label->lemma, lh_reading_lemma(pool, reading)));
    if (label->vowelled.length)
        judge(&c, &c.vowelled,
              form_distance(pool, label->vowelled, lh_reading_vowelled(pool, reading)));
    if (label->subject.length)
        judge(&c, &c.features, subject_distance(label->subject, reading));
    if (label->words.count)
        compare_words(pool, label->words, reading, &c);
    if (label->segments.count || label->segment_tags.count)
        c.distance += segment_distance(pool, label, letters, reading);
    return c;
}

void lh_constrain(lh_pool *pool, lh_word *word, const lh_label *label) {
    unsigned *distances = LH_ARRAY(pool, unsigned, word->count), least = UINT_MAX;
    for (size_t c = 0; c < word->count; c++) {
        distances[c] = lh_compare(pool, label, word->letters, word->candidates[c].reading).distance;
        least = LH_MIN(least, distances[c]);
    }
    for (size_t c = 0; c < word->count; c++)
        if (distances[c] > least)
            word->candidates[c].bonus = -INFINITY;
}
