#include "correct/train_language.h"

#include "base/parallel.h"
#include "correct/gaps.h"
#include "correct/items.h"
#include "correct/language.h"
#include "ngram/ngrams.h"

#include <math.h>

enum {
    WORD_ORDER = 3,
    SHAPE_ORDER = 4,
    LETTER_ORDER = 5,
    LETTER_NGRAMS = 80000,
    COMMON_WORDS = 110000,
    LEAST_COUNT = 2
};

/* The word lists' share of the word model. */
static const double listed_share = 0.15;

typedef struct {
    lh_pool *pool;
    const lh_corpus *corpus;
    lh_part_writer *writer;
    lh_names *words, *shapes;
    lh_ids forms;                   /* by word */
    uint32_t *word_ids, *shape_ids; /* by form */
} trainer;

static double weight_of(lh_form form) {
    return (double)form.count + form.listed;
}

static bool is_plain_word(lh_str name) {
    return lh_item_is_word(name) && !lh_has(name, '+');
}

static void choose_words(trainer *t) {
    const lh_corpus *c = t->corpus;
    lh_tally weights = {.names.pool = t->pool};
    LH_EACH (i, c->forms)
        lh_tally_add(&weights, c->names.items[i], weight_of(c->forms.items[i]));
    const uint32_t *ranking = lh_tally_ranking(t->pool, &weights);
    t->words = lh_ngrams_vocabulary(t->pool);
    t->word_ids = LH_ARRAY(t->pool, uint32_t, c->forms.count);
    while (t->forms.count < LH_LM_FIRST_WORD)
        LH_PUSH(t->pool, t->forms, LH_NONE);
    for (size_t i = 0; i < c->forms.count && weights.totals.items[ranking[i]] >= LEAST_COUNT; i++) {
        t->word_ids[ranking[i]] = lh_names_add(t->words, c->names.items[ranking[i]]);
        LH_PUSH(t->pool, t->forms, ranking[i]);
    }
}

/* Stems and letters model new words, so each distinct word counts once. */
static void learn_spelling(trainer *t, const lh_affixes *affixes) {
    const lh_corpus *c = t->corpus;
    lh_pool *pool = lh_pool_new(t->pool);
    lh_strs words = {0};
    lh_ngrams *letters = lh_ngrams_new(pool, LETTER_ORDER, NULL);
    LH_EACH (i, c->forms) {
        if (weight_of(c->forms.items[i]) > 0 && is_plain_word(c->names.items[i])) {
            LH_PUSH(pool, words, c->names.items[i]);
            lh_ngrams_count_letters(letters, c->names.items[i]);
        }
    }
    lh_stems_train(affixes, words, t->writer);
    lh_ngrams_estimate(letters);
    lh_ngrams_prune(letters, LETTER_NGRAMS);
    lh_ngrams_save(letters, t->writer, "language.letters", true);
    lh_pool_free(pool);
}

/* Counts the corpus by sentences, with each form replaced by its id. */
static lh_ngrams *count_corpus(lh_pool *pool, const lh_corpus *c, const uint32_t *ids,
                               unsigned order, lh_names *vocabulary) {
    lh_ngrams *model = lh_ngrams_new(pool, order, vocabulary);
    lh_ids sentence = {0};
    LH_EACH (i, c->tokens) {
        uint32_t form = c->tokens.items[i];
        if (form != LH_NONE)
            LH_PUSH(pool, sentence, ids[form]);
        if (sentence.count && (form == LH_NONE || lh_item_ends_sentence(c->names.items[form]))) {
            lh_ngrams_count(model, sentence.items, sentence.count);
            sentence.count = 0;
        }
    }
    lh_ngrams_estimate(model);
    return model;
}

static void learn_shapes(trainer *t, const lh_part *part, size_t most_ngrams) {
    const lh_corpus *c = t->corpus;
    lh_writing rules = lh_writing_load(part);
    lh_stems stems = lh_stems_load(part);
    t->shapes = lh_ngrams_vocabulary(t->pool);
    t->shape_ids = LH_ARRAY(t->pool, uint32_t, c->forms.count);
    LH_EACH (i, c->forms) {
        char space[LH_SHAPE_SPACE];
        lh_stem_analysis analysis = lh_stems_analyze(&stems, c->names.items[i]);
        lh_str shape = lh_word_shape(&rules, c->names.items[i], &analysis, space);
        if (weight_of(c->forms.items[i]) > 0 && t->shapes->count <= UINT16_MAX)
            t->shape_ids[i] = lh_names_add(t->shapes, shape);
    }
    lh_pool *pool = lh_pool_new(t->pool);
    size_t *counts = LH_ARRAY(pool, size_t, t->shapes->count);
    LH_EACH (i, c->forms)
        counts[t->shape_ids[i]] += c->forms.items[i].count;
    lh_floats frequencies = {0};
    LH_EACH (i, *t->shapes)
        LH_PUSH(pool, frequencies, logf((float)(counts[i] + 2) / (float)(c->tokens.count + 2)));
    LH_PART_ADD(t->writer, "language.shapes", "frequencies", frequencies);
    lh_ngrams *model = count_corpus(pool, c, t->shape_ids, SHAPE_ORDER, t->shapes);
    lh_ngrams_prune(model, most_ngrams);
    lh_ngrams_save(model, t->writer, "language.shapes", true);
    lh_pool_free(pool);
}

static lh_ngrams *with_listed_words(const trainer *t, lh_pool *pool, lh_ngrams *text) {
    lh_ngrams *listed = lh_ngrams_new(pool, 1, t->words);
    bool any = false;
    for (uint32_t word = LH_LM_FIRST_WORD; word < t->words->count; word++) {
        uint32_t node = lh_ngrams_add(listed, 0, word);
        float count = ceilf(t->corpus->forms.items[t->forms.items[word]].listed);
        listed->nodes.items[node].count = (uint32_t)count;
        any |= count > 0;
    }
    if (!any)
        return text;
    lh_ngrams_estimate(listed);
    return lh_ngrams_mix(pool, (lh_ngrams *[]){text, listed},
                         (const double[]){1 - listed_share, listed_share}, 2);
}

static void learn_words(const trainer *t, size_t most_ngrams) {
    lh_pool *pool = lh_pool_new(t->pool);
    lh_ngrams *model = count_corpus(pool, t->corpus, t->word_ids, WORD_ORDER, t->words);
    lh_ngrams_prune(model, most_ngrams);
    lh_ngrams_save(with_listed_words(t, pool, model), t->writer, "language.words", true);
    lh_word_facts *facts = LH_ARRAY(pool, lh_word_facts, t->words->count);
    lh_trie_entries common = {0};
    for (uint32_t word = LH_LM_FIRST_WORD; word < t->words->count; word++) {
        uint32_t form = t->forms.items[word];
        double weight = weight_of(t->corpus->forms.items[form]);
        facts[word] =
            (lh_word_facts){(uint16_t)t->shape_ids[form], (uint16_t)fmin(weight, UINT16_MAX)};
        float cost = (float)log(1.5 * (double)t->corpus->tokens.count / weight);
        if (word < COMMON_WORDS && is_plain_word(t->words->items[word]))
            LH_PUSH(pool, common, (lh_trie_entry){t->words->items[word], word, cost});
    }
    lh_part_add(t->writer, "language", "facts", facts, t->words->count, sizeof *facts);
    lh_trie_save(t->writer, "language.common", common);
    lh_pool_free(pool);
}

/* A line that ends in a mark runs on into the next, so that sentences have ends to learn from. */
static void learn_gaps(const trainer *t) {
    const lh_corpus *c = t->corpus;
    lh_pool *pool = lh_pool_new(t->pool);
    lh_gap_words words = {0};
    lh_gap_word next = {0};
    LH_EACH (i, c->tokens) {
        uint32_t form = c->tokens.items[i];
        lh_str name = form == LH_NONE ? LH_STR("") : c->names.items[form];
        if (lh_has(name, '+')) {
            next.conjunction = (uint16_t)t->shape_ids[form];
        } else if (name.length && !lh_item_is_mark(name)) {
            next.word = t->word_ids[form];
            next.shape = (uint16_t)t->shape_ids[form];
            LH_PUSH(pool, words, next);
            next = (lh_gap_word){0};
        } else if (next.mark == LH_GAP_NONE) {
            next.mark = name.length ? lh_gap_class(name.data[0]) : LH_GAP_UNKNOWN;
        }
    }
    lh_gaps_train(words, t->writer);
    lh_pool_free(pool);
}

void lh_language_train(const lh_corpus *corpus, size_t most_ngrams, const lahga_progress *progress,
                       lh_part_writer *writer) {
    trainer t = {lh_pool_new(lh_scratch()), corpus, .writer = writer};
    lh_report(progress, "language", 0, 4);
    choose_words(&t);
    lh_affixes affixes = lh_affixes_load(lh_part_from_writer(t.pool, writer));
    learn_spelling(&t, &affixes);
    lh_report(progress, "language", 1, 4);
    learn_shapes(&t, lh_part_from_writer(t.pool, writer), most_ngrams / 6);
    lh_report(progress, "language", 2, 4);
    learn_words(&t, most_ngrams);
    lh_report(progress, "language", 3, 4);
    learn_gaps(&t);
    lh_pool_free(t.pool);
}
