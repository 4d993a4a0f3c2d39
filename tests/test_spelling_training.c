#include "support.h"

#define TRAIN "lahga train spelling --rules rules -o model "

static void write_rules(void) {
    write_file("rules", LH_STR("section joiners\n#w#\nsection joins\n#w_ -> w\n"));
}

static void each_kind_of_file_teaches(void) {
    write_rules();
    write_file("words", LH_STR("كتير\tكتير\n"));
    write_file("forms", LH_STR("زغزوغ\tzaGzuuG\tزغزغو,زعزوع\n"));
    write_file("pairs", LH_STR("انا قولتلك شلونك\tأنا قلتلك ايش لونك\n"
                               "قولتلك شلونك انا\tقلتلك ايش لونك أنا\n"
                               "شلونك قولتلك\tايش لونك قلتلك\n"));
    write_file("coda", LH_STR("هروح\nهروح\n"));
    output_of(TRAIN "--words words --forms forms --pairs pairs --coda coda", "");
    assert_string_equal(
        output_of("lahga codafy --fast --model model", "كتير زغزغو\nقولتلك شلونك\nهروح\nو تاني\n"),
        "كتير زغزوغ\nقلتلك ايش لونك\nهروح\nوثاني\n");
}

static void training_is_deterministic(void) {
    write_rules();
    const char *text = "انا هروح المدرسه\nانا هروح المدرسة\nمفيش حاجه\n";
    lh_buffer many = {.pool = lh_scratch()};
    for (int i = 0; i < 10; i++)
        lh_put_text(&many, text);
    write_file("text", lh_buffer_text(&many));
    output_of(TRAIN "text && mv model first && " TRAIN "text", "");
    assert_true(lh_equal(read_file("first/spelling.lahga"), read_file("model/spelling.lahga")));
    assert_string_equal(output_of("lahga codafy --model model", "انا هروح المدرسه\n"),
                        "أنا حاروح المدرسة\n");
}

static void check_failure(const char *command, const char *content, const char *message) {
    write_file("bad", lh_str_of(content));
    outcome result = run(command, "");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, message);
}

static void bad_training_files_are_named(void) {
    write_rules();
    check_failure(TRAIN "--words bad", "كتير\tكثير\nكتير\n", "bad:2: ");
    check_failure(TRAIN "--words bad", "كتير\tmuch\n", "bad:1: expected Arabic words");
    check_failure(TRAIN "--words bad", "و انا\tوأنا\n", "bad:1: the first field is one word");
    check_failure(TRAIN "--words bad", "كتير\tكثير\nكتير\tكبير\n", "bad:2: the word is already");
    check_failure(TRAIN "--pairs bad", "كتير\n", "bad:1: ");
    check_failure(TRAIN "bad", "no Arabic\n", "no Arabic words");
    check_failure(TRAIN "missing", "", "missing");
    check_failure("lahga train spelling --rules bad -o model rules", "section other\n",
                  "unknown section \"other\"");
    assert_int_not_equal(run("test -e model/spelling.lahga", "").status, 0);
}

static void evaluation_counts_word_edits(void) {
    write_file("gold",
               LH_STR("id\traw\tCODA\n1\tمفيش حاجه!\tما فيش حاجة\n2\tبيت كبير\tبيت ، صغير\n"));
    const char *figures = output_of("lahga eval coda gold", "");
    assert_contains(figures, "wer\t20\n");
    assert_contains(figures, "wer_input\t80\n");
    assert_contains(figures, "words\t5\n");
    assert_contains(output_of("lahga eval coda --compare gold", ""), "nothing\t80\nrules\t80\n");
}

static void bad_gold_files_are_named(void) {
    check_failure("lahga eval coda bad", "", "bad: has no Arabic words");
    check_failure("lahga eval coda bad", "كتير\tكثير\nكتير\n", "bad:2: ");
    check_failure("lahga eval coda bad", "1\tكتير\tكثير\n", "bad:1: expected 2 fields");
}

RUN_TESTS(TEST(each_kind_of_file_teaches), TEST(training_is_deterministic),
          TEST(bad_training_files_are_named), TEST(evaluation_counts_word_edits),
          TEST(bad_gold_files_are_named))
