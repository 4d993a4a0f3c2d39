#include "tagger/farasa.h"

#include "tagger/segment_features.h"
#include "text/arabic.h"

enum { MOST_TAGS = 256, ROUNDS = 8 };

static const float rate = 0.25F, decay = 0.001F, least_weight = 0.02F;
static const char *const groups[] = {"splitter", "labeller", "segment-tags", "shortened",
                                     "restored"};

bool lh_has_farasa(const lh_tagger *tagger) {
    return lh_part_has(tagger->model.part, "splitter", "shape");
}

lh_farasa lh_farasa_open(const lh_tagger *tagger) {
    if (!lh_has_farasa(tagger))
        lh_fail(LAHGA_ERROR_MODEL, "this tagger was trained without segmented sentences");
    const lh_part *part = tagger->model.part;
    lh_farasa f = {lh_linear_load(part, "splitter"), lh_linear_load(part, "labeller"),
                   lh_strings_load(part, "segment-tags"), lh_dict_load(part, "shortened"),
                   lh_strings_load(part, "restored")};
    lh_part_verify(part, f.splitter.width == 2 && f.labeller.width == f.tags.count, "segment-tags");
    return f;
}

void lh_farasa_copy(const lh_tagger_model *from, lh_part_writer *writer) {
    for (size_t i = 0; i < LH_COUNT(groups) && lh_part_has(from->part, "splitter", "shape"); i++)
        lh_part_copy(writer, from->part, groups[i]);
}

static uint32_t classify(const lh_linear *model, const lh_term *terms, size_t count) {
    float scores[MOST_TAGS];
    memset(scores, 0, model->width * sizeof *scores);
    lh_linear_score(model, terms, count, scores);
    uint32_t best = 0;
    for (uint32_t c = 1; c < model->width; c++)
        best = scores[c] > scores[best] ? c : best;
    return best;
}

static lh_strs tag_segments(const lh_farasa *farasa, lh_pool *pool, const lh_spelled_word *word,
                            const size_t *offsets, size_t count) {
    lh_strs tags = {0};
    lh_term terms[LH_MOST_SEGMENT_TERMS];
    for (size_t i = 0; i < count; i++) {
        size_t used = lh_segment_terms(word, offsets[i], offsets[i + 1],
                                       i ? LH_LAST(tags) : LH_STR(""), terms);
        LH_PUSH(pool, tags, lh_strings_at(&farasa->tags, classify(&farasa->labeller, terms, used)));
    }
    return tags;
}

lh_strs lh_farasa_tag(const lh_farasa *farasa, lh_pool *pool, lh_sentence sentence, size_t index,
                      const size_t *offsets, size_t count) {
    lh_spelled_word word = lh_spelled_at(pool, sentence, index);
    return tag_segments(farasa, pool, &word, offsets, count);
}

static lh_str shortened_name(lh_pool *pool, lh_str tag, lh_str letters) {
    return lh_concat(pool, lh_concat(pool, tag, LH_STR(" ")), letters);
}

lh_segmented lh_farasa_segment(const lh_farasa *farasa, lh_pool *pool, lh_sentence sentence,
                               size_t index) {
    lh_spelled_word word = lh_spelled_at(pool, sentence, index);
    lh_str letters = word.word->letters;
    size_t *offsets = LH_ARRAY(pool, size_t, letters.length + 2), count = 0;
    lh_term terms[LH_MOST_SEGMENT_TERMS];
    for (size_t offset = 1; offset < letters.length; offset++)
        if (classify(&farasa->splitter, terms, lh_split_terms(&word, offset, terms)))
            offsets[++count] = offset;
    offsets[++count] = letters.length;
    lh_segmented result = {.tags = tag_segments(farasa, pool, &word, offsets, count)};
    for (size_t i = 0; i < count; i++) {
        lh_str segment = lh_slice(letters, offsets[i], offsets[i + 1]);
        uint32_t id = i ? lh_dict_find(&farasa->shortened,
                                       shortened_name(pool, result.tags.items[i], segment))
                        : LH_NONE;
        if (id != LH_NONE)
            segment = lh_strings_at(&farasa->restored, id);
        LH_PUSH(pool, result.segments, letters.length ? segment : word.word->token.text);
    }
    return result;
}

typedef struct {
    const lh_term *terms;
    size_t count;
    unsigned answer;
} example;

typedef LH_VEC(example) examples;

typedef struct {
    lh_pool *pool;
    examples splits, labels;
    lh_names tags;
    lh_tally shortened; /* the uses that restore letters, less those that do not */
    lh_strs restored;
} lessons;

static void add_example(lessons *l, examples *list, const lh_term *terms, size_t count,
                        unsigned answer) {
    LH_PUSH(l->pool, *list,
            (example){lh_copy(l->pool, terms, count, sizeof *terms), count, answer});
}

static void note_spelling(lessons *l, lh_str tag, lh_str typed, lh_str segment) {
    bool restores = segment.length > typed.length;
    uint32_t id =
        lh_tally_add(&l->shortened, shortened_name(l->pool, tag, typed), restores ? 1 : -1);
    if (id == l->restored.count)
        LH_PUSH(l->pool, l->restored, segment);
    if (restores)
        l->restored.items[id] = segment;
}

static void add_lessons(lessons *l, lh_pool *pool, lh_sentence sentence, size_t index,
                        const lh_label *label) {
    static const size_t whole[] = {0, 0};
    lh_str letters = sentence.items[index].letters;
    lh_strs segments = label->segments, tags = label->segment_tags;
    const size_t *offsets = letters.length ? lh_segment_offsets(pool, segments, letters) : whole;
    if (!offsets || segments.count != tags.count || (!letters.length && tags.count != 1))
        return;
    lh_spelled_word word = lh_spelled_at(pool, sentence, index);
    lh_term terms[LH_MOST_SEGMENT_TERMS];
    LH_EACH (i, segments) {
        size_t begin = offsets[i], end = offsets[i + 1];
        for (size_t offset = LH_MAX(begin, 1); offset < end; offset++)
            add_example(l, &l->splits, terms, lh_split_terms(&word, offset, terms),
                        offset == begin);
        size_t count =
            lh_segment_terms(&word, begin, end, i ? tags.items[i - 1] : LH_STR(""), terms);
        add_example(l, &l->labels, terms, count, lh_names_add(&l->tags, tags.items[i]));
        if (i)
            note_spelling(l, tags.items[i], lh_slice(letters, begin, end), segments.items[i]);
    }
}

static void learn(lh_pool *pool, examples list, size_t classes, lh_part_writer *writer,
                  const char *group) {
    lh_learner *learner = lh_learner_new(pool, (unsigned)classes, rate, decay);
    lh_random random = {1};
    for (int round = 0; round < ROUNDS; round++) {
        const uint32_t *order = lh_random_order(pool, &random, list.count);
        LH_EACH (i, list) {
            example e = list.items[order[i]];
            lh_learner_classify(learner, e.terms, e.count, e.answer);
        }
    }
    lh_learner_save(learner, writer, group, least_weight);
}

static void save_spellings(const lessons *l, lh_part_writer *writer) {
    lh_names shortened = {.pool = l->pool};
    lh_strs restored = {0};
    LH_EACH (id, l->restored) {
        if (l->shortened.totals.items[id] > 0) {
            lh_names_add(&shortened, l->shortened.names.items[id]);
            LH_PUSH(l->pool, restored, l->restored.items[id]);
        }
    }
    lh_dict_save(writer, "shortened", &shortened);
    lh_strings_save(writer, "restored", restored.items, restored.count);
}

bool lh_farasa_train(lh_pool *pool, const lh_tagger *tagger, lh_gold gold, lh_part_writer *writer) {
    lessons l = {.pool = pool, .tags.pool = pool, .shortened.names.pool = pool};
    lh_chooser *chooser = lh_chooser_new(pool, tagger, false);
    lh_pool *work = lh_pool_new(pool);
    LH_EACH (g, gold) {
        lh_labels labels = gold.items[g];
        if (!labels.items[0].segments.count)
            continue;
        lh_pool_clear(work);
        lh_sentence sentence = lh_sentence_of(chooser, work, lh_tokens_of_labels(work, labels));
        lh_choose(chooser, work, sentence);
        LH_EACH (i, labels)
            add_lessons(&l, work, sentence, i, &labels.items[i]);
    }
    if (!l.labels.count)
        return false;
    learn(pool, l.splits, 2, writer, "splitter");
    learn(pool, l.labels, l.tags.count, writer, "labeller");
    lh_strings_save(writer, "segment-tags", l.tags.items, l.tags.count);
    save_spellings(&l, writer);
    return true;
}
