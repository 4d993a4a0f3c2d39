/* Training and scoring the tagger on each kind of label. The toy labels go against the shipped
 * model's choices, so only learning can make them come true. */
#include "support.h"

#include <stdlib.h>

static void write_repeated(const char *path, const char *sentences) {
    lh_buffer text = {.pool = lh_scratch()};
    for (int i = 0; i < 12; i++)
        lh_put_text(&text, sentences);
    write_file(path, lh_buffer_text(&text));
}

static double figure(const char *command, const char *name) {
    const char *out = output_of(command, "");
    const char *row = strstr(out, lh_format(lh_scratch(), "\n%s\t", name).data);
    assert_non_null(row);
    return strtod(row + strlen(name) + 2, NULL);
}

static void readings_are_learned_from_any_field(void) {
    write_repeated("gold.tsv",
                   "انا\t_\t_\t_\nكتبت\t_\t_\tverb.p3fs\n\nهو\t_\t_\t_\nكتب\tكُتُبِي/كُتُب\t_\t_\n\n");
    assert_true(figure("lahga eval tagger gold.tsv", "all") == 0);
    output_of("lahga train tagger gold.tsv -o model", "");
    assert_true(figure("lahga eval tagger gold.tsv --model model", "all") == 100);
    assert_string_equal(output_of("lahga diacritize --model model", "انا كتبت\n"), "أَنَا كَتَبِت\n");
    assert_contains(output_of("lahga tag --format farasa --model model", "البيت\n"),
                    "ال+بيت\tDET+NOUN");
}

static void other_segments_and_tags_are_learned(void) {
    write_repeated("gold.tsv", "وكتب\tو+كتب\tC+N\nالمدرسة\tالمدرسة\tN\nللبيت\tل+البيت\tP+N\n\n");
    output_of("lahga train tagger gold.tsv -o model", "");
    assert_string_equal(
        output_of("lahga tag --format farasa --model model", "وكتب العربية للبيت\n"),
        "وكتب\tو+كتب\tC+N\nالعربية\tالعربية\tN\nللبيت\tل+البيت\tP+N\n\n");
    assert_true(figure("lahga eval tagger gold.tsv --model model", "tags") == 100);
    assert_true(figure("lahga eval tagger gold.tsv", "tags") == 0);
}

static void a_treebank_trains_with_its_own_lexicon(void) {
    write_file("mine.tsv",
               LH_STR("شَنكَط\tverb\tsound\tiv=يِشَنكَط\twiden\nشُنكُط\tnoun\tm\t-\twidget\n"));
    write_repeated("gold.conllu", "1\t1\t1\tNUM\t_\t_\t_\t_\t_\t_\n"
                                  "2\tشنكط\tشُنكُط\tNOUN\t_\t_\t_\t_\t_\t_\n\n"
                                  "1\t!\t!\tPUNCT\t_\t_\t_\t_\t_\t_\n"
                                  "2-3\tشنكطها\t_\t_\t_\t_\t_\t_\t_\t_\n"
                                  "2\tشنكط\tشنكط\tVERB\t_\tAspect=Perf\t_\t_\t_\t_\n"
                                  "3\tها\t_\tPRON\t_\t_\t_\t_\t_\t_\n\n");
    output_of("lahga train tagger gold.conllu --lexicon mine.tsv --lexicons-only -o model", "");
    assert_true(
        figure("lahga eval tagger gold.conllu --lexicon mine.tsv --lexicons-only --model model",
               "all") == 100);
}

static void clitics_without_a_space_are_one_token(void) {
    write_file("gold.conllu", LH_STR("1\tو\t_\tCCONJ\t_\t_\t_\t_\t_\tSpaceAfter=No\n"
                                     "2\tالبيت\tبيت\tNOUN\t_\t_\t_\t_\t_\tSpaceAfter=No\n"
                                     "3\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_\n"));
    assert_contains(output_of("lahga eval tagger gold.conllu", ""),
                    "words\t1\nsegmentation\t100\npos\t100\nlemma\t100\n");
}

static void our_own_output_is_a_label_that_we_meet(void) {
    output_of("lahga tag -o own.conllu", "قولتلك مش هروح للمدرسه، وهي مبتسمعش\n");
    assert_true(figure("lahga eval tagger own.conllu", "all") == 100);
    assert_true(figure("lahga eval tagger own.conllu", "vowelled") == 100);
}

static void self_training_is_deterministic(void) {
    output_of(
        "head -n 600 \"$SOURCE/resources/egy/tagged/train-1.tsv\" > gold.tsv; "
        "grep -v '^#' \"$SOURCE/resources/egy/tagged/train-2.tsv\" | head -n 1500 | cut -f 1 | "
        "paste -d ' ' - - - - - - > raw.txt; "
        "lahga train tagger gold.tsv --epochs 2 --text raw.txt -o one && "
        "lahga train tagger gold.tsv --epochs 2 --text raw.txt -o two && "
        "cmp one/tagger.lahga two/tagger.lahga",
        "");
    assert_true(figure("lahga eval tagger gold.tsv --model one", "lemma") > 90);
}

static void the_shipped_model_meets_its_figures(void) {
    const char *command = "lahga eval tagger \"$SOURCE/resources/egy/tagged/test.tsv\"";
    assert_true(figure(command, "lemma") >= 90);
    assert_true(figure(command, "vowelled") >= 85);
}

static void mistakes_are_listed(void) {
    write_file("gold.tsv", LH_STR("بيت\tبَيت\tبَيت\tnoun\nكبير\tكِبِير\tصَغِير\tadj\n.\t_\t_\tpunc\n"));
    assert_true(figure("lahga eval tagger gold.tsv --mistakes wrong.tsv", "lemma") == 50);
    assert_text(read_file("wrong.tsv"), "كبير\tكِبِير\tصَغِير\tadj\tكِبِير\tكِبِير\tADJ\n");
}

static void assert_refused(const char *content, const char *message) {
    write_file("bad.tsv", lh_str_of(content));
    outcome result = run("lahga train tagger bad.tsv -o model", "");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, message);
    assert_int_not_equal(run("test -e model/tagger.lahga", "").status, 0);
}

static void bad_labels_are_refused(void) {
    assert_refused("# nothing\n", "bad.tsv: there are no labelled words");
    assert_refused("# two fields\nبيت\tnoun\n", "bad.tsv:2: expected 4");
    assert_refused("بيت\t_\t_\tnoun\nبيت\t_\tnoun\n", "bad.tsv:2:");
    assert_refused("كتب\t_\t_\tverb.past\n", "bad.tsv:1: expected an aspect");
    assert_refused("house\t_\t_\tnoun\n", "no label chooses");
    assert_refused("2\tبيت\t_\t_\t_\t_\t_\t_\t_\t_\n", "bad.tsv:1: expected word 1");
}

RUN_TESTS(TEST(readings_are_learned_from_any_field), TEST(other_segments_and_tags_are_learned),
          TEST(a_treebank_trains_with_its_own_lexicon),
          TEST(our_own_output_is_a_label_that_we_meet), TEST(self_training_is_deterministic),
          TEST(the_shipped_model_meets_its_figures), TEST(clitics_without_a_space_are_one_token),
          TEST(mistakes_are_listed), TEST(bad_labels_are_refused))
