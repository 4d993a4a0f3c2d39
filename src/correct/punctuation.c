#include "correct/punctuation.h"

#include "correct/gaps.h"
#include "correct/items.h"

#include <math.h>

/* In words. Those who write at length punctuate in another way. */
enum { LONG_LINE = 100 };

/* What edited text has before a word. */
typedef struct {
    float p[LH_GAP_CLASSES];
} edited_gap;

typedef struct {
    const lh_correct_model *model;
    lh_placed_words words;
    unsigned flags;
    lh_notes notes;
    lh_gap_words bare;  /* the words without the punctuation */
    edited_gap *edited; /* by position in those */
    uint32_t *to_mark;  /* by position: the words before the next punctuation or the end */
    float density;      /* of the writer's marks inside the line */
    const char *style;  /* that, named */
    lh_word comma, stop;
    /* Where the walk has come to: */
    size_t position, bare_position;
    size_t since_mark, since_stop, since_question;
    lh_language_state history;
    /* These also count each mark that may have been added, by its probability: */
    size_t opener; /* the position of the clause's first word */
    float clause_length;
    float asking, unanswered; /* that no mark has followed a question word; that no stop has */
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

static const char *role_at(const walker *w, size_t position) {
    const lh_word *word = word_at(w, position);
    return word ? lh_role_name(&w->model->language, word) : "";
}

static const char *linked_role_at(const walker *w, size_t position) {
    const lh_word *word = word_at(w, position);
    if (!word || !word->conjunction.word)
        return role_at(w, position);
    return lh_both(&w->notes, lh_conjunction_name(&w->model->language, word), role_at(w, position));
}

/* Roles are few, so runs of them can be learned where runs of shapes could not. */
static void describe_roles(walker *w, const char *conjunction) {
    const float pair = 0.6F, triple = 0.4F;
    lh_notes *notes = &w->notes;
    size_t at = w->position;
    const char *next = linked_role_at(w, at), *second = linked_role_at(w, at + 1);
    lh_note_value(notes, pair, "roles", role_at(w, at - 1), next);
    lh_note_value(notes, pair, "roles-after", next, second);
    lh_note_value(notes, triple, "roles-before",
                  lh_both(notes, role_at(w, at - 2), linked_role_at(w, at - 1)), conjunction);
    lh_note_value(notes, triple, "roles-later", next,
                  lh_both(notes, role_at(w, at + 1), linked_role_at(w, at + 2)));
}

static const char *letters_at(const walker *w, size_t position) {
    const lh_placed_word *placed = &w->words.items[position];
    return lh_str_copy(w->notes.pool, lh_skip(placed->item, placed->word->conjunction.word != 0))
        .data;
}

static void describe_words(walker *w, const char *conjunction) {
    const float damped = 0.7F;
    lh_note_value(&w->notes, damped, "next-word", conjunction, letters_at(w, w->position));
    lh_note_value(&w->notes, damped, "previous-word", letters_at(w, w->position - 1), "");
}

/* Near 0 where edited text has a mark one time in twenty. */
static float scaled_odds(float mark, float none) {
    return logf((mark + 1e-3F) / (none + 1e-3F)) / 2 + 1.5F;
}

/* A clause is seldom a word or two long, so a likely mark just ahead tells against one here. */
static void describe_clause(walker *w, const char *conjunction) {
    enum { REACH = 3 };
    const float damped = 0.4F, none_at_end = 0.1F;
    lh_notes *notes = &w->notes;
    lh_note(notes, "clause", lh_range_name((size_t)lroundf(w->clause_length)), conjunction);
    lh_note_value(notes, damped, "opener", role_at(w, w->opener), linked_role_at(w, w->position));
    lh_note_value(notes, damped, "opener-shape", class_at(w, w->opener), conjunction);
    for (size_t ahead = 1; ahead <= REACH; ahead++) {
        size_t at = w->bare_position + ahead;
        float none = at < w->bare.count ? w->edited[at].p[LH_GAP_NONE] : none_at_end;
        lh_note_value(notes, fmaxf(scaled_odds(1 - none, none), 0), "rival", lh_range_name(ahead),
                      "");
    }
}

static void describe_question(walker *w, const char *place) {
    const float least = 0.02F;
    if (w->unanswered < least)
        return;
    lh_note_value(&w->notes, 2 * w->asking, "asking", place, "");
    lh_note_value(&w->notes, 2 * w->unanswered, "unanswered", place, "");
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
    w->edited = LH_ARRAY(pool, edited_gap, w->bare.count);
    LH_EACH (i, w->bare)
        lh_gaps_predict(&w->model->gaps, w->bare, i, w->edited[i].p);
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
    const float *p = w->edited[w->bare_position].p;
    if (1 - p[LH_GAP_NONE] < least)
        return false;
    lh_notes *notes = &w->notes;
    const lh_word *next = word_at(w, w->position);
    const char *conjunction = lh_conjunction_name(&w->model->language, next);
    const char *const classes[] = {"", "pause", "stop", "colon"};
    for (size_t c = LH_GAP_PAUSE; c < LH_GAP_CLASSES; c++)
        lh_note_value(notes, scaled_odds(p[c], p[LH_GAP_NONE]), "edited", classes[c], "");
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
    lh_note_value(notes, scaled_odds(1 - p[LH_GAP_NONE], p[LH_GAP_NONE]), "edited", length, "");
    describe_neighbours(w, conjunction);
    describe_roles(w, conjunction);
    if (w->flags & LH_NAMES_WORDS)
        describe_words(w, conjunction);
    describe_clause(w, conjunction);
    describe_question(w, "inner");
    lh_note(notes, "since-mark", lh_range_name(w->since_mark), "");
    lh_note(notes, "since-stop", lh_range_name(w->since_stop), "");
    lh_note(notes, "to-mark", lh_range_name(w->to_mark[w->position]), "");
    lh_note(notes, "run", lh_range_name(w->since_mark + w->to_mark[w->position]), "");
    lh_note(notes, "since-question", lh_range_name(LH_MIN(w->since_question, 22)), "");
    return true;
}

static void describe_end(walker *w) {
    lh_note(&w->notes, "end", "", "");
    describe_question(w, "end");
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
    if (!w->since_question)
        w->asking = w->unanswered = 1;
    w->asking = punctuation ? 0 : w->asking;
    w->unanswered = placed->word->ends_sentence ? 0 : w->unanswered;
    w->clause_length = punctuation ? 0 : w->clause_length + 1;
    w->position++;
    w->opener = punctuation ? w->position : w->opener;
}

/* Half of the questions that pause at a comma go on after it. */
static void expect_marks(walker *w, const float p[LH_MARK_CLASSES]) {
    float none = p[0], comma = p[1];
    w->clause_length *= none;
    w->asking *= none;
    w->unanswered *= none + comma / 2;
    w->opener = none < 0.5F ? w->position : w->opener;
}

void lh_visit_gaps(const lh_correct_model *model, lh_pool *pool, lh_placed_words words,
                   unsigned flags, lh_gap_visitor *visit, void *user) {
    enum { SHORTEST_SENTENCE = 4 };
    walker w = {model,
                words,
                flags,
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
        if (w.position == words.count && flags & LH_ENDS_LINE)
            describe_end(&w);
        else if (!w.to_mark[w.position] || !lh_item_is_word(words.items[w.position].item) ||
                 !describe_inner_gap(&w))
            continue;
        lh_open_gap gap = {w.position, w.notes.features, {0}};
        lh_weights_score(w.notes.weights, gap.features, gap.probabilities);
        lh_softmax(gap.probabilities, LH_MARK_CLASSES);
        visit(user, &gap);
        expect_marks(&w, gap.probabilities);
    }
}
