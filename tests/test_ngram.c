#include "support.h"

#include "ngram/ngrams.h"

#include <math.h>

enum { WORDS = 40 };

/* Each word tends to follow from the one before. */
static size_t random_sentence(lh_random *random, uint32_t *words) {
    size_t count = 1 + lh_random_below(random, 9), word = 0;
    for (size_t i = 0; i < count; i++) {
        word = (word * 3 + lh_random_below(random, 1 + lh_random_below(random, WORDS))) % WORDS;
        words[i] = LH_LM_FIRST_WORD + (uint32_t)word;
    }
    return count;
}

static lh_ngrams *random_model(unsigned order, uint64_t seed, lh_names *vocabulary) {
    lh_ngrams *model = lh_ngrams_new(lh_scratch(), order, vocabulary);
    for (int i = 0; i < WORDS; i++)
        lh_names_add(model->words, lh_format(lh_scratch(), "w%d", i));
    lh_random random = {seed};
    uint32_t words[10];
    for (int i = 0; i < 600; i++)
        lh_ngrams_count(model, words, random_sentence(&random, words));
    lh_ngrams_estimate(model);
    return model;
}

static lh_lm stored(const lh_ngrams *model) {
    lh_part_writer *writer = lh_part_writer_new(lh_scratch(), "sample", 1);
    lh_ngrams_save(model, writer, "lm", false);
    return lh_lm_load(lh_part_from_writer(lh_scratch(), writer), "lm");
}

static void assert_sums_to_one(const lh_ngrams *model) {
    lh_lm lm = stored(model);
    lh_random random = {1};
    for (int round = 0; round < 30; round++) {
        uint32_t words[10];
        lh_lm_state state = lh_lm_begin(&lm), ignored;
        for (size_t i = 0, count = random_sentence(&random, words); i < count; i++) {
            double total = 0;
            for (uint32_t word = 0; word < LH_LM_FIRST_WORD + WORDS; word++)
                total += pow(10, lh_lm_score(&lm, &state, word, &ignored));
            assert_float_equal(total, 1, 1e-4);
            lh_lm_score(&lm, &state, words[i], &state);
        }
    }
}

static void every_distribution_sums_to_one(void) {
    for (unsigned order = 1; order <= LH_MAX_ORDER; order++) {
        lh_ngrams *model = random_model(order, 1, NULL);
        assert_sums_to_one(model);
        lh_ngrams *const sources[] = {model, random_model(order, 99999, model->words)};
        lh_ngrams *mixed = lh_ngrams_mix(lh_scratch(), sources, (const double[]){3, 1}, 2);
        assert_sums_to_one(mixed);
        lh_ngrams_prune(mixed, 300);
        assert_sums_to_one(mixed);
        size_t kept = 0;
        LH_EACH (i, mixed->nodes)
            kept += mixed->nodes.items[i].order > 1 && !mixed->nodes.items[i].pruned;
        assert_in_range(kept, order > 1 ? 280 : 0, 300);
    }
}

/* "a b" twice and "b". No word has three predecessors, so words take the discounts 0.5 and 1. */
static void a_small_case_matches_the_formula(void) {
    lh_ngrams *model = lh_ngrams_new(lh_scratch(), 2, NULL);
    lh_ngrams_count_letters(model, LH_STR("ab"));
    lh_ngrams_count_letters(model, LH_STR("ab"));
    lh_ngrams_count_letters(model, LH_STR("b"));
    lh_ngrams_estimate(model);
    uint32_t a = LH_LM_FIRST_WORD, b = a + 1;
    double b_alone = (2 - 1) / 4.0 + (0.5 + 1 + 0.5) / 4 / 4;
    double twice = 2 - 3 * (1 / 5.0) * (1 / 2.0);
    assert_float_equal(lh_ngrams_probability(model, 0, b), b_alone, 1e-6);
    assert_float_equal(lh_ngrams_probability(model, lh_ngrams_find(model, 0, a), b),
                       ((2 - twice) / 2 + twice / 2 * b_alone), 1e-6);
}

static void arpa_keeps_the_scores(void) {
    lh_ngrams *model = random_model(4, 5, NULL);
    lh_ngrams_prune(model, 900);
    lh_output *output = lh_output_open(lh_scratch(), "lm.arpa", NULL);
    lh_ngrams_write_arpa(model, output);
    lh_output_commit(output);
    lh_lm before = stored(model);
    lh_lm after =
        stored(lh_ngrams_read_arpa(lh_scratch(), lh_reader_open(lh_scratch(), "lm.arpa", NULL)));
    lh_random random = {77777};
    for (int round = 0; round < 100; round++) {
        uint32_t words[10], renamed[10];
        size_t count = random_sentence(&random, words);
        for (size_t i = 0; i < count; i++)
            renamed[i] = lh_lm_word(&after, model->words->items[words[i]]);
        assert_float_equal(lh_lm_sentence(&before, words, count),
                           lh_lm_sentence(&after, renamed, count), 1e-4);
    }
}

static void read_short_arpa(void) {
    lh_str text = LH_STR("\\data\\\nngram 1=3\n\n\\1-grams:\n-1\t<s>\n-1\t</s>\n\n\\end\\\n");
    lh_ngrams_read_arpa(lh_scratch(), lh_reader_from_text(lh_scratch(), "lm.arpa", text));
}

static void a_bad_arpa_file_is_named_with_its_line(void) {
    assert_contains(failure_of(read_short_arpa)->message, "lm.arpa:8: 3 1-grams were announced");
}

static void free_text_may_surround_an_arpa_model(void) {
    write_file("lm.arpa",
               LH_STR("A model.\nBeginning of data mark: \\data\\\n\n\\data\\\nngram 1=2\n"
                      "\\1-grams:\n-99 <s>\n-0.5 </s>\n\\end\\\nMore text.\n"));
    assert_string_equal(output_of("lahga lm score --lm lm.arpa", "\n"), "-0.5\n");
    write_file("lm.arpa", LH_STR("A model.\n"));
    assert_contains(run("lahga lm score --lm lm.arpa", "").err, "no line is \\data\\");
}

RUN_TESTS(TEST(free_text_may_surround_an_arpa_model), TEST(every_distribution_sums_to_one),
          TEST(a_small_case_matches_the_formula), TEST(arpa_keeps_the_scores),
          TEST(a_bad_arpa_file_is_named_with_its_line))
