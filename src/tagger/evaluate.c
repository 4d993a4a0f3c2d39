/* Scores the tagger on the Arabic words of labelled sentences. */
#include "base/output.h"
#include "base/scores.h"
#include "tagger/farasa.h"
#include "tagger/profile.h"
#include "text/arabic.h"

#include <lahga/tag.h>

typedef enum {
    SEGMENTATION,
    TAGS,
    POS,
    LEMMA,
    VOWELLED,
    FEATURES,
    ALL,
    REACHABLE,
    FIGURE_COUNT
} figure;

static const char *const figure_names[FIGURE_COUNT] = {
    "segmentation", "tags", "pos", "lemma", "vowelled", "features", "all", "reachable"};

typedef struct {
    const lh_tagger *tagger;
    lh_farasa farasa; /* opened for the first label that has segments */
    lh_pool *pool;
    size_t words;
    lh_ratio figures[FIGURE_COUNT];
    lh_buffer mistakes;
} evaluation;

/* A run of tatweel is a dash. */
static bool is_arabic_word(lh_pool *pool, lh_token token) {
    return token.kind == LH_TOKEN_ARABIC && lh_arabic_letters(pool, token.text).length;
}

static lh_str joined(lh_pool *pool, lh_strs pieces) {
    lh_buffer text = {.pool = pool};
    LH_EACH (i, pieces) {
        lh_put_text(&text, i ? "+" : "");
        lh_put(&text, pieces.items[i]);
    }
    return lh_buffer_text(&text);
}

/* A row of the word, the label, and what the tagger gave. Fields are Arabic, then a tag. */
static void note_mistake(evaluation *e, lh_str word, const lh_str *fields, size_t width) {
    lh_put(&e->mistakes, word);
    for (size_t i = 0; i < 2 * width; i++) {
        lh_put_char(&e->mistakes, '\t');
        if (i % width == width - 1)
            lh_put(&e->mistakes, fields[i]);
        else
            lh_put_arabic(&e->mistakes, fields[i]);
    }
    lh_put_char(&e->mistakes, '\n');
}

/* The spellings of alif, and of final ya, count as one. */
static void score_segments(evaluation *e, lh_sentence sentence, size_t index,
                           const lh_label *label) {
    if (!e->farasa.splitter.width)
        e->farasa = lh_farasa_open(e->tagger);
    lh_segmented ours = lh_farasa_segment(&e->farasa, e->pool, sentence, index);
    const lh_str fields[] = {joined(e->pool, label->segments), joined(e->pool, label->segment_tags),
                             joined(e->pool, ours.segments), joined(e->pool, ours.tags)};
    bool segmented = lh_equal(lh_fold(e->pool, fields[0], LH_FOLD_ALIF | LH_FOLD_YA),
                              lh_fold(e->pool, fields[2], LH_FOLD_ALIF | LH_FOLD_YA));
    bool tagged = segmented && lh_equal(fields[1], fields[3]);
    lh_ratio_add(&e->figures[SEGMENTATION], segmented);
    lh_ratio_add(&e->figures[TAGS], tagged);
    if (!tagged)
        note_mistake(e, label->text, fields, 2);
}

static void note_wrong_reading(evaluation *e, const lh_word *word, const lh_label *label) {
    const lh_reading *reading = lh_chosen_reading(word);
    lh_strs lemmas = {0}, tags = {0};
    LH_EACH (i, label->words) {
        LH_PUSH(e->pool, lemmas, label->words.items[i].lemma);
        LH_PUSH(e->pool, tags, label->words.items[i].upos);
    }
    const lh_str fields[] = {label->vowelled,
                             lemmas.count ? joined(e->pool, lemmas) : label->lemma,
                             tags.count ? joined(e->pool, tags)
                                        : lh_format(e->pool, "%.*s%s%.*s", LH_SHOW(label->pos),
                                                    label->subject.length ? "." : "",
                                                    LH_SHOW(label->subject)),
                             reading ? lh_reading_vowelled(e->pool, reading) : LH_STR(""),
                             reading ? lh_reading_lemma(e->pool, reading) : LH_STR(""),
                             reading ? lh_reading_tag(e->pool, reading) : LH_STR("")};
    note_mistake(e, label->text, fields, 3);
}

static void add_verdict(evaluation *e, figure which, lh_verdict verdict) {
    if (verdict != LH_UNLABELLED)
        lh_ratio_add(&e->figures[which], verdict == LH_AGREES);
}

static void score_reading(evaluation *e, const lh_word *word, const lh_label *label) {
    lh_comparison c = lh_compare(e->pool, label, word->letters, lh_chosen_reading(word));
    add_verdict(e, SEGMENTATION, c.words);
    add_verdict(e, POS, c.pos);
    add_verdict(e, LEMMA, c.lemma);
    add_verdict(e, VOWELLED, c.vowelled);
    add_verdict(e, FEATURES, c.features);
    lh_ratio_add(&e->figures[ALL], !c.distance);
    bool reachable = !c.distance;
    for (size_t i = 0; i < word->count && !reachable; i++)
        reachable =
            !lh_compare(e->pool, label, word->letters, word->candidates[i].reading).distance;
    lh_ratio_add(&e->figures[REACHABLE], reachable);
    if (c.distance)
        note_wrong_reading(e, word, label);
}

static void score_sentence(evaluation *e, lh_chooser *chooser, lh_labels labels) {
    lh_pool_clear(e->pool);
    lh_sentence sentence = lh_sentence_of(chooser, e->pool, lh_tokens_of_labels(e->pool, labels));
    lh_choose(chooser, e->pool, sentence);
    LH_EACH (i, labels) {
        const lh_label *label = &labels.items[i];
        if (label->segments.count && lh_is_plain_arabic(label->text)) {
            score_segments(e, sentence, i, label);
            e->words++;
        } else if (is_arabic_word(e->pool, sentence.items[i].token) &&
                   (label->pos.length || label->lemma.length || label->vowelled.length ||
                    label->words.count)) {
            score_reading(e, &sentence.items[i], label);
            e->words++;
        }
    }
}

lahga_status lahga_eval_tagger(lahga_model *model, const lahga_eval_tagger_options *options,
                               lahga_scores *scores, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(scores);
    lahga_eval_tagger_options o;
    LH_OPTIONS(o, options);
    lh_pool *pool = lh_scratch();
    evaluation e = {.tagger = lh_tagger_open(pool, model, o.lexicons, o.lexicons_only),
                    .pool = lh_pool_new(pool),
                    .mistakes.pool = pool};
    lh_gold gold = lh_read_gold(pool, o.gold, o.encoding);
    lh_chooser *chooser = lh_chooser_new(pool, e.tagger, false);
    LH_EACH (i, gold)
        score_sentence(&e, chooser, gold.items[i]);
    if (!e.words)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there are no labelled Arabic words", o.gold.items[0]);
    if (o.mistakes) {
        lh_output *output = lh_output_open(pool, o.mistakes, NULL);
        lh_output_write(output, lh_buffer_text(&e.mistakes));
        lh_output_commit(output);
    }
    *scores = (lahga_scores){0};
    lh_scores_add(scores, "words", (double)e.words);
    for (figure f = 0; f < FIGURE_COUNT; f++)
        if (e.figures[f].total)
            lh_scores_add(scores, figure_names[f], lh_percent(e.figures[f]));
    return lh_leave();
}
