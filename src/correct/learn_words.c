#include "correct/fit.h"

#include "correct/items.h"
#include "ngram/ngrams.h"

static bool all_words(const lh_str *items, size_t begin, size_t end, size_t most) {
    bool words = begin < end && end - begin <= most;
    for (size_t i = begin; i < end; i++)
        words &= lh_item_is_word(items[i]);
    return words;
}

static void add_phrase(lh_pool *pool, const lh_example *e, lh_link link,
                       lh_phrase_builder *builder) {
    if (!all_words(e->typed.items, link.typed, link.typed_end, LH_LONGEST_PHRASE) ||
        !all_words(e->right.items, link.right, link.right_end, LH_LONGEST_FIX))
        return;
    lh_str typed = lh_link_typed(pool, e, link), right = lh_link_right(pool, e, link);
    if (!lh_equal(typed, right))
        lh_phrase_builder_add(builder, typed, right, 0);
}

static lh_link spanning(lh_link first, lh_link last) {
    return (lh_link){first.typed, last.typed_end, first.right, last.right_end};
}

/* A word that was added or removed is learned with a neighbour, or with both. */
static void add_phrases(lh_pool *pool, const lh_example *e, lh_phrase_builder *builder) {
    const lh_link *links = e->links.items;
    LH_EACH (i, e->links) {
        add_phrase(pool, e, links[i], builder);
        if (links[i].typed < links[i].typed_end && links[i].right < links[i].right_end)
            continue;
        bool removed = links[i].typed < links[i].typed_end, last = i + 1 == e->links.count;
        if (i && removed)
            add_phrase(pool, e, spanning(links[i - 1], links[i]), builder);
        if (!last && removed)
            add_phrase(pool, e, spanning(links[i], links[i + 1]), builder);
        if (i && !last && !removed)
            add_phrase(pool, e, spanning(links[i - 1], links[i + 1]), builder);
    }
}

static void see_phrases(lh_pool *pool, const lh_example *e, lh_phrase_builder *builder) {
    LH_EACH (i, e->typed)
        for (size_t span = 1; span <= LH_MIN(LH_LONGEST_PHRASE, e->typed.count - i); span++)
            lh_phrase_builder_see(builder, lh_join_words(pool, e->typed.items + i, span));
}

static void count_words(const lh_language *language, lh_pool *pool, lh_strs items,
                        lh_ngrams *ngrams) {
    lh_ids sentence = {0};
    LH_EACH (i, items) {
        lh_str item = items.items[i];
        lh_word word = lh_language_word(language, item);
        if (word.conjunction.word) {
            lh_str token = lh_strings_at(&language->words.words.strings, word.conjunction.word);
            LH_PUSH(pool, sentence, lh_names_add(ngrams->words, token));
            item = lh_skip(item, 1);
        }
        if (!word.skipped)
            LH_PUSH(pool, sentence, lh_names_add(ngrams->words, item));
        if (word.ends_sentence || i + 1 == items.count) {
            lh_ngrams_count(ngrams, sentence.items, sentence.count);
            sentence.count = 0;
        }
    }
}

static bool teaches(const lh_example *e, uint32_t left_out) {
    return e->teaches_words && e->origin % LH_FOLDS != left_out;
}

static lh_ngrams *new_ngrams(lh_pool *pool) {
    lh_ngrams *ngrams = lh_ngrams_new(pool, 3, NULL);
    lh_ngrams_count(ngrams, NULL, 0);
    return ngrams;
}

/* The language with no domain, which tells where conjunctions part. */
static lh_language general_language(lh_pool *pool, const lh_correct_model *model) {
    lh_part_writer *writer = lh_part_writer_new(pool, "domain", 1);
    lh_ngrams *empty = new_ngrams(pool);
    lh_ngrams_estimate(empty);
    lh_ngrams_save(empty, writer, "empty", true);
    lh_language language = model->language;
    language.domain = lh_lm_load(lh_part_from_writer(pool, writer), "empty");
    return language;
}

void lh_learn_words(const lh_correct_model *model, lh_examples examples, uint32_t left_out,
                    lh_part_writer *writer) {
    enum { MOST_NGRAMS = 1000000 };
    lh_pool *pool = lh_pool_new(lh_scratch()), *work = lh_pool_new(pool);
    lh_language language = general_language(pool, model);
    lh_phrase_builder *builder = lh_phrase_builder_new(pool);
    lh_ngrams *ngrams = new_ngrams(pool);
    LH_EACH (i, examples) {
        const lh_example *e = &examples.items[i];
        lh_pool_clear(work);
        if (teaches(e, left_out) && !e->synthetic)
            add_phrases(work, e, builder);
        if (teaches(e, left_out) && (!i || e[-1].origin != e->origin))
            count_words(&language, work, e->right, ngrams);
    }
    LH_EACH (i, examples) {
        lh_pool_clear(work);
        if (teaches(&examples.items[i], left_out) && !examples.items[i].synthetic)
            see_phrases(work, &examples.items[i], builder);
    }
    lh_phrase_builder_save(builder, writer, "examples.phrases");
    lh_ngrams_estimate(ngrams);
    lh_ngrams_prune(ngrams, MOST_NGRAMS);
    lh_ngrams_save(ngrams, writer, "examples.words", true);
    lh_pool_free(pool);
}
