#include "base/parallel.h"
#include "morphology/grammar.h"
#include "ngram/ngrams.h"
#include "spelling/everyday.h"

enum { LETTER_ORDER = 3 };

/* The classifiers learn only from words that are this likely to have been read rightly. */
static const float least_share = 0.8F;

static void save_rules(lh_pool *pool, const lahga_train_spelling_options *o,
                       lh_part_writer *writer) {
    lh_grammar grammar = {.pool = pool, .marks.pool = pool};
    lh_grammar_read_rules(&grammar, lh_reader_open(pool, o->rules, o->encoding));
    LH_EACH (i, grammar.sections) {
        lh_str name = grammar.sections.items[i].name;
        bool known = false;
        for (size_t k = 0; k < LH_SPELLING_SECTIONS; k++)
            known |= lh_is(name, lh_spelling_section_names[k]);
        if (!known)
            lh_fail(LAHGA_ERROR_INPUT, "%s: unknown section \"%.*s\"", o->rules, LH_SHOW(name));
    }
    for (size_t k = 0; k < LH_SPELLING_SECTIONS; k++) {
        const char *name = lh_spelling_section_names[k];
        LH_PART_ADD(writer, "rules", name, lh_grammar_section(&grammar, lh_str_of(name))->steps);
    }
}

static void save_letter_model(lh_pool *pool, const lh_evidence *evidence, lh_part_writer *writer) {
    lh_ngrams *letters = lh_ngrams_new(pool, LETTER_ORDER, NULL);
    LH_EACH (id, evidence->typed)
        lh_ngrams_count_letters(letters, evidence->typed.items[id]);
    lh_ngrams_estimate(letters);
    lh_ngrams_save(letters, writer, "letters", true);
}

/* Each word of the table once, and each spelling that it gives as a word that needs no edit. */
static lh_spelled_words edit_examples(lh_pool *pool, const lh_evidence *evidence,
                                      const lh_learned_table *table) {
    lh_spelled_words examples = {0};
    LH_EACH (id, evidence->words) {
        uint32_t best = lh_learned_coda(table, id);
        if (best == LH_NONE || table->words[id].items[0].share < least_share)
            continue;
        lh_str coda = table->codas.items[best];
        LH_PUSH(pool, examples, (lh_spelled){evidence->typed.items[id], coda});
        for (lh_str word; lh_next_word(&coda, &word);)
            if (lh_names_find(&evidence->typed, word) == LH_NONE)
                LH_PUSH(pool, examples, (lh_spelled){word, word});
    }
    return examples;
}

static void train(lh_pool *pool, lahga_model *model, const lahga_train_spelling_options *o) {
    lh_part_writer *writer =
        lh_part_writer_new(pool, lh_spelling_component.kind, lh_spelling_component.version);
    save_rules(pool, o, writer);
    const lh_evidence *evidence = lh_spelling_evidence_read(pool, o);
    if (!evidence->words.count)
        lh_fail(LAHGA_ERROR_INPUT, "the training files have no Arabic words");
    save_letter_model(pool, evidence, writer);
    const lh_speller *speller = lh_speller_begin(pool, lh_part_from_writer(pool, writer), model);
    lh_learned_table table = lh_word_table_learn(pool, speller, evidence, &o->progress);
    lh_word_table_save(&table, evidence, writer);
    lh_report(&o->progress, "learning letter edits", 0, 0);
    lh_letter_edits_train(edit_examples(pool, evidence, &table), writer);
    lh_report(&o->progress, "learning everyday spellings", 0, 0);
    lh_everyday_train(speller, evidence, &table, writer);
    lh_part_save_in(writer, o->output);
}

lahga_status lahga_train_spelling(lahga_model *model, const lahga_train_spelling_options *options,
                                  lahga_error *error) {
    LH_ENTER(error);
    lahga_train_spelling_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(model);
    LH_REQUIRE(o.rules);
    LH_REQUIRE(o.output);
    train(lh_scratch(), model, &o);
    return lh_leave();
}
