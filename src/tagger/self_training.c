#include "tagger/self_training.h"

#include "base/parallel.h"
#include "ngram/ngrams.h"
#include "tagger/features.h"

enum {
    LEMMA_ORDER = 2,
    TAG_ORDER = 3,
    MOST_LEMMA_NGRAMS = 200000,
    MOST_TAG_NGRAMS = 100000,
    MOST_CLASSIFIER_FEATURES = 5000,
    COLUMNS = 64
};

/* The classifiers learn only from words whose reading is at least this likely. */
static const float least_probability = 0.6F;
static const float rate = 0.1F, decay = 0.002F, least_weight = 0.05F;

typedef struct {
    uint32_t shape; /* 0 parts sentences */
    uint32_t tag;   /* LH_NONE where there is nothing to learn */
} tagged_word;

/* Hashes with how often each was seen. */
typedef struct {
    lh_keys keys;
    lh_ids counts;
} counter;

typedef struct {
    lh_pool *pool;
    lh_ngrams *lemmas, *tags;
    LH_VEC(tagged_word) words;
    lh_keys shape_ids;
    LH_VEC(lh_shape) shapes;
    LH_VEC(lh_tag) tag_list; /* by their ids in the n-gram model */
} corpus;

static void count_key(counter *c, uint64_t key) {
    uint32_t id = lh_keys_add(&c->keys, key);
    if (id == c->counts.count)
        LH_PUSH(c->keys.pool, c->counts, 0);
    c->counts.items[id]++;
}

static int compare_numbers(const void *a, const void *b) {
    return LH_COMPARE(*(const uint64_t *)a, *(const uint64_t *)b);
}

static lh_keys most_frequent(const counter *c, size_t most) {
    uint64_t *order = LH_ARRAY(c->keys.pool, uint64_t, c->counts.count);
    LH_EACH (id, c->counts)
        order[id] = (uint64_t)~c->counts.items[id] << 32 | id;
    lh_sort(order, c->counts.count, sizeof *order, compare_numbers);
    lh_keys kept = {.pool = c->keys.pool};
    for (size_t i = 0; i < LH_MIN(most, c->counts.count); i++)
        lh_keys_add(&kept, c->keys.items[(uint32_t)order[i]]);
    return kept;
}

static void add_word(corpus *c, lh_shape shape, uint32_t tag) {
    uint32_t id = lh_keys_add(&c->shape_ids, shape.whole);
    if (id == c->shapes.count)
        LH_PUSH(c->pool, c->shapes, shape);
    LH_PUSH(c->pool, c->words, (tagged_word){id, tag});
}

static void part_sentences(corpus *c) {
    for (size_t i = 0; i < LH_WINDOW_CENTRE; i++)
        add_word(c, (lh_shape){0}, LH_NONE);
}

static void add_sentence(corpus *c, lh_pool *pool, lh_sentence sentence) {
    uint32_t *lemmas = LH_ARRAY(pool, uint32_t, sentence.count);
    uint32_t *tags = LH_ARRAY(pool, uint32_t, sentence.count);
    LH_EACH (i, sentence) {
        const lh_word *word = &sentence.items[i];
        const lh_candidate *chosen = &word->candidates[word->chosen];
        const lh_profile *profile = chosen->profile;
        /* An Arabic word without a reading is its own lemma, which is not worth keeping. */
        lemmas[i] = word->letters.length && !chosen->reading
                        ? LH_LM_UNKNOWN
                        : lh_names_add(c->lemmas->words, lh_hash_as_word(&profile->lemma));
        tags[i] = lh_names_add(c->tags->words, lh_hash_as_word(&profile->tag->whole));
        while (c->tag_list.count <= tags[i])
            LH_PUSH(c->pool, c->tag_list, *profile->tag);
        bool sure = chosen->reading && chosen->probability >= least_probability;
        add_word(c, word->type->shape, sure ? tags[i] : LH_NONE);
    }
    part_sentences(c);
    lh_ngrams_count(c->lemmas, lemmas, sentence.count);
    lh_ngrams_count(c->tags, tags, sentence.count);
}

static void tag_file(corpus *c, lh_chooser *chooser, const char *path,
                     const lahga_train_tagger_options *options) {
    lh_pool *pool = lh_pool_new(c->pool), *work = lh_pool_new(pool);
    lh_reader *reader = lh_reader_open(pool, path, options->encoding);
    for (lh_str line; lh_read_line(reader, &line);) {
        lh_tokens tokens;
        for (size_t offset = 0; lh_next_tokens(work, line, &offset, false, &tokens);) {
            lh_sentence sentence = lh_sentence_of(chooser, work, tokens);
            lh_choose(chooser, work, sentence);
            add_sentence(c, work, sentence);
            lh_pool_clear(work);
        }
        lh_report(&options->progress, path, lh_reader_line_number(reader), 0);
    }
    lh_pool_free(pool);
}

static size_t terms_at(const corpus *c, size_t index, lh_term *terms) {
    lh_window window;
    for (size_t i = 0; i < LH_COUNT(window.words); i++)
        window.words[i] = c->shapes.items[c->words.items[index + i - LH_WINDOW_CENTRE].shape];
    return lh_classifier_terms(&window, terms);
}

/* The classifiers share their input, so their weights are columns of one table. */
typedef struct {
    lh_learner *learner;
    lh_keys features, columns;
    lh_ids groups[LH_CLASSIFIED_COUNT]; /* each classifier's columns */
} classifiers;

static classifiers plan_classifiers(const corpus *c) {
    counter features = {.keys.pool = c->pool}, values = {.keys.pool = c->pool};
    lh_term terms[LH_MOST_TERMS];
    LH_EACH (i, c->words) {
        uint32_t tag = c->words.items[i].tag;
        for (size_t t = tag == LH_NONE ? 0 : terms_at(c, i, terms); t--;)
            count_key(&features, terms[t].key);
        for (size_t f = 0; f < LH_CLASSIFIED_COUNT && tag != LH_NONE; f++)
            count_key(&values, c->tag_list.items[tag].values[f]);
    }
    classifiers all = {.features = most_frequent(&features, MOST_CLASSIFIER_FEATURES),
                       .columns = most_frequent(&values, COLUMNS - 1)};
    all.learner = lh_learner_new(c->pool, (unsigned)all.columns.count + 1, rate, decay);
    bool placed[COLUMNS] = {0};
    LH_EACH (tag, c->tag_list) {
        for (size_t f = 0; f < LH_CLASSIFIED_COUNT; f++) {
            uint32_t column = lh_keys_find(&all.columns, c->tag_list.items[tag].values[f]);
            if (column != LH_NONE && !placed[column]) {
                LH_PUSH(c->pool, all.groups[f], column);
                placed[column] = true;
            }
        }
    }
    return all;
}

/* Turns one classifier's scores into the direction to move them in. */
static void find_direction(lh_ids group, uint32_t right_column, float *scores) {
    float shares[COLUMNS];
    LH_EACH (i, group)
        shares[i] = scores[group.items[i]];
    lh_softmax(shares, group.count);
    LH_EACH (i, group)
        scores[group.items[i]] =
            right_column == LH_NONE ? 0 : (float)(group.items[i] == right_column) - shares[i];
}

static void learn_word(const corpus *c, classifiers *all, size_t index) {
    /* This term takes up how common each value is, and tagging leaves it out. */
    lh_term terms[1 + LH_MOST_TERMS] = {{lh_term_key("c0", 0, 0), 4}};
    size_t count = 1;
    for (size_t t = 1, end = 1 + terms_at(c, index, terms + 1); t < end; t++)
        if (lh_keys_find(&all->features, terms[t].key) != LH_NONE)
            terms[count++] = terms[t];
    float scores[COLUMNS] = {0};
    lh_learner_score(all->learner, terms, count, scores);
    const lh_tag *tag = &c->tag_list.items[c->words.items[index].tag];
    for (size_t f = 0; f < LH_CLASSIFIED_COUNT; f++)
        find_direction(all->groups[f], lh_keys_find(&all->columns, tag->values[f]), scores);
    lh_learner_push(all->learner, terms, count, scores);
    lh_learner_step(all->learner);
}

static void train_classifiers(const corpus *c, const lahga_progress *progress,
                              lh_part_writer *writer) {
    classifiers all = plan_classifiers(c);
    const uint32_t *order = lh_random_order(c->pool, &(lh_random){1}, c->words.count);
    LH_EACH (i, c->words) {
        if (c->words.items[order[i]].tag != LH_NONE)
            learn_word(c, &all, order[i]);
        if (i % 4096 == 0)
            lh_report(progress, "classifiers", i, c->words.count);
    }
    lh_learner_save(all.learner, writer, "classifiers", least_weight);
    LH_PART_ADD(writer, "classifiers", "columns", all.columns);
}

static void save_ngrams(lh_ngrams *model, size_t most, lh_part_writer *writer, const char *group) {
    lh_ngrams_estimate(model);
    lh_ngrams_prune(model, most);
    lh_ngrams_save(model, writer, group, true);
}

void lh_self_train(lh_pool *pool, const lh_tagger *tagger,
                   const lahga_train_tagger_options *options, lh_part_writer *writer) {
    pool = lh_pool_new(pool);
    corpus c = {.pool = pool,
                .lemmas = lh_ngrams_new(pool, LEMMA_ORDER, NULL),
                .tags = lh_ngrams_new(pool, TAG_ORDER, NULL),
                .shape_ids.pool = pool};
    part_sentences(&c);
    lh_chooser *chooser = lh_chooser_new(pool, tagger, false);
    LH_EACH (i, options->texts)
        tag_file(&c, chooser, options->texts.items[i], options);
    if (!c.tag_list.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: the text has no words", options->texts.items[0]);
    save_ngrams(c.lemmas, MOST_LEMMA_NGRAMS, writer, "lemmas");
    save_ngrams(c.tags, MOST_TAG_NGRAMS, writer, "tags");
    train_classifiers(&c, &options->progress, writer);
    lh_pool_free(pool);
}
