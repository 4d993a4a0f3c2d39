#include "correct/punctuation.h"

#include "correct/gaps.h"
#include "correct/items.h"

#include <math.h>

/* In words. Those who write at length punctuate in another way. */
enum { LONG_LINE = 100 };

typedef struct {
    const lh_correct_model *model;
    lh_placed_words words;
    lh_notes notes;
    lh_gap_words bare; /* the words without the punctuation */
    uint32_t *to_mark; /* by position: the words before the next punctuation or the end */
    float density;     /* of the writer's marks inside the line */
    const char *style; /* that, named */
    lh_word comma, stop;
    /* Where the walk has come to: */
    size_t position, bare_position;
    size_t since_mark, since_stop, since_question;
    lh_language_state history;
} walker;

static const lh_word *word_at(const walker *w, size_t position) {
    return position < w->words.count ? w->words.items[position].word : NULL;
}

static const char *shape_at(const walker *w, size_t position) {
    const lh_word *word = word_at(w, position);
    return word ? lh_shape_name(&w->model->language, word->base) : "";
}

/* A shape without its suffix: "Al-n-p" gives "Al-n", and a function word stays itself. */
static const char *class_at(const walker *w, size_t position) {
    const char *shape = shape_at(w, position), *dash = strrchr(shape, '-');
    return dash ? lh_str_copy(w->notes.pool, (lh_str){shape, (size_t)(dash - shape)}).data : shape;
}

/* Features with many values are damped, since few examples are to be had for each. */
static void describe_neighbours(walker *w, const char *conjunction) {
    const float damped = 0.6F;
    const char *next = class_at(w, w->position), *previous = class_at(w, w->position - 1);
    lh_note(&w->notes, "next", conjunction, next);
    lh_note_value(&w->notes, damped, "next-shape", shape_at(w, w->position), "");
    lh_note_value(&w->notes, damped, "second-next", conjunction, class_at(w, w->position + 1));
    lh_note_value(&w->notes, damped, "previous", shape_at(w, w->position - 1), "");
    /* Words of one kind on both sides of a conjunction are a list, not two clauses. */
    if (strcmp(shape_at(w, w->position), shape_at(w, w->position - 1)) == 0)
        lh_note(&w->notes, "same-shape", conjunction, "");
    else if (strcmp(next, previous) == 0)
        lh_note(&w->notes, "same-class", conjunction, "");
}

static void survey(walker *w, lh_pool *pool) {
    size_t marks = 0;
    w->to_mark = LH_ARRAY(pool, uint32_t, w->words.count + 1);
    for (size_t i = w->words.count; i--;) {
        lh_str item = w->words.items[i].item;
        w->to_mark[i] = lh_item_is_punctuation(item) ? 0 : w->to_mark[i + 1] + 1;
        marks += lh_item_is_mark(item) && w->to_mark[i + 1];
    }
    LH_EACH (i, w->words) {
        const lh_word *word = w->words.items[i].word;
        if (!lh_item_is_punctuation(w->words.items[i].item))
            LH_PUSH(pool, w->bare,
                    (lh_gap_word){word->base.word, (uint16_t)word->base.shape,
                                  (uint16_t)word->conjunction.shape, LH_GAP_NONE});
    }
    float words = (float)w->bare.count, share = ((float)marks + 0.3F) / (words + 6);
    w->density = logf(share) + 3;
    w->style = !marks ? "none" : share < 0.04F ? "sparse" : share < 0.085F ? "middling" : "full";
}

/* How much likelier the n-grams find the next word with a mark before it. */
static void note_fluency(walker *w, const lh_word *mark, const char *name, lh_fluency without) {
    lh_language_state history = w->history;
    lh_fluency with = {0};
    lh_language_read(&w->model->language, &history, mark, &with);
    lh_language_read(&w->model->language, &history, word_at(w, w->position), &with);
    lh_note_value(&w->notes, (with.words - without.words + 3) / 3, "fluency", name, "");
}

/* False for a gap where edited text hardly ever has a mark. */
static bool describe_inner_gap(walker *w) {
    const float least = 0.004F;
    float p[LH_GAP_CLASSES];
    lh_gaps_predict(&w->model->gaps, w->bare, w->bare_position, p);
    if (1 - p[LH_GAP_NONE] < least)
        return false;
    lh_notes *notes = &w->notes;
    const lh_word *next = word_at(w, w->position);
    const char *conjunction = lh_conjunction_name(&w->model->language, next);
    const char *const classes[] = {"", "pause", "stop", "colon"};
    for (size_t c = LH_GAP_PAUSE; c < LH_GAP_CLASSES; c++)
        lh_note_value(notes, logf((p[c] + 1e-3F) / (p[LH_GAP_NONE] + 1e-3F)) / 2 + 1.5F, "edited",
                      classes[c], "");
    lh_language_state history = w->history;
    lh_fluency without = {0};
    lh_language_read(&w->model->language, &history, next, &without);
    note_fluency(w, &w->comma, "comma", without);
    note_fluency(w, &w->stop, "stop", without);
    lh_note(notes, "inner", conjunction, "");
    lh_note(notes, "style", w->style, conjunction);
    lh_note_value(notes, w->density, "density", "", "");
    const char *length = w->bare.count < LONG_LINE ? "comment" : "essay";
    lh_note(notes, "length", length, conjunction);
    lh_note_value(notes, logf((1 - p[LH_GAP_NONE]) / (p[LH_GAP_NONE] + 1e-3F)) / 2 + 1.5F, "edited",
                  length, "");
    describe_neighbours(w, conjunction);
    lh_note(notes, "since-mark", lh_range_name(w->since_mark), "");
    lh_note(notes, "since-stop", lh_range_name(w->since_stop), "");
    lh_note(notes, "to-mark", lh_range_name(w->to_mark[w->position]), "");
    lh_note(notes, "run", lh_range_name(w->since_mark + w->to_mark[w->position]), "");
    lh_note(notes, "since-question", lh_range_name(LH_MIN(w->since_question, 22)), "");

    return true;
}

static void describe_end(walker *w) {
    lh_note(&w->notes, "end", "", "");
    lh_note(&w->notes, "end-since-question", lh_range_name(LH_MIN(w->since_question, 22)), "");
}

static void step(walker *w) {
    const lh_placed_word *placed = &w->words.items[w->position];
    const lh_language *language = &w->model->language;
    lh_language_read(language, &w->history, placed->word, &(lh_fluency){0});
    bool punctuation = lh_item_is_punctuation(placed->item);
    w->bare_position += !punctuation;
    w->since_mark = punctuation ? 0 : w->since_mark + 1;
    w->since_stop = placed->word->ends_sentence ? 0 : w->since_stop + 1;
    if (lh_word_is(&language->rules, lh_str_of(shape_at(w, w->position)), LH_ASKS))
        w->since_question = 0;
    else
        w->since_question = placed->word->ends_sentence ? LH_NONE : w->since_question + 1;
    w->position++;
}

void lh_visit_gaps(const lh_correct_model *model, lh_pool *pool, lh_placed_words words, bool ends,
                   lh_gap_visitor *visit, void *user) {
    enum { SHORTEST_SENTENCE = 4 };
    walker w = {model,
                words,
                {&model->weights[LH_MARK_WEIGHTS], pool, {0}},
                .comma = lh_language_word(&model->language, LH_STR(",")),
                .stop = lh_language_word(&model->language, LH_STR(".")),
                .since_question = LH_NONE,
                .history = lh_language_begin(&model->language)};
    survey(&w, pool);
    size_t arabic = 0;
    LH_EACH (i, words)
        arabic += lh_item_is_word(words.items[i].item);
    /* A title or a label takes no marks, nor does a line in another language. */
    if (arabic < SHORTEST_SENTENCE || 2 * arabic < w.bare.count)
        return;
    while (w.position < words.count) {
        step(&w);
        w.notes.features.count = 0;
        if (!w.since_mark)
            continue;
        if (w.position == words.count && ends)
            describe_end(&w);
        else if (!w.to_mark[w.position] || !lh_item_is_word(words.items[w.position].item) ||
                 !describe_inner_gap(&w))
            continue;
        visit(user, w.position, w.notes.features);
    }
}
