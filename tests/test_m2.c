#include "support.h"

#include "formats/m2.h"

#define EDIT(span, fix, annotator) "A " span "|||X|||" fix "|||REQUIRED|||-NONE-|||" annotator "\n"

static lh_m2_sentence sentence_of(const char *text) {
    lh_m2_sentence sentence;
    assert_true(lh_m2_read(lh_reader_from_text(lh_scratch(), "gold", lh_str_of(text)), lh_scratch(),
                           &sentence));
    return sentence;
}

static void reads_annotators_and_their_fixes(void) {
    lh_m2_sentence s =
        sentence_of("S a b c\n" EDIT("0 1", "x||y z", "2") EDIT("1 2", "-NONE-", "0")
                        EDIT("3 3", "|", "0") "A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||1\n");
    assert_int_equal(s.annotators.count, 3);
    assert_int_equal(s.annotators.items[1].edits.count, 0);
    assert_text(s.annotators.items[2].edits.items[0].fixes.items[1], "y z");
    lh_strs fixed = lh_m2_apply(lh_scratch(), s.tokens, &s.annotators.items[0]);
    assert_int_equal(fixed.count, 3);
    assert_text(fixed.items[1], "c");
    assert_text(fixed.items[2], "|");
}

static outcome score(const char *gold, const char *system, const char *options) {
    write_file("gold.m2", lh_str_of(gold));
    return run(lh_format(lh_scratch(), "lahga eval m2 gold.m2 - --format json %s", options).data,
               system);
}

static void counts_edits_as_the_annotator_drew_them(void) {
    const char *gold = "S a b c d e\n" EDIT("0 3", "x b y", "0") EDIT("5 5", ".", "0");
    assert_contains(score(gold, "x b y d e\n", "").out,
                    "\"precision\": 100, \"recall\": 50, \"f1\": 66.67, \"f0.5\": 83.33");
    assert_contains(score(gold, "x b y d e\n", "--max-unchanged-words 0").out,
                    "\"correct\": 0, \"proposed\": 2");
    assert_contains(score(gold, "a b c d e\n", "").out, "\"precision\": 100, \"recall\": 0");
}

static void joins_wrong_edits_that_are_close(void) {
    assert_contains(score("S a b c d e\n", "x b c y e\n", "").out, "\"proposed\": 1");
    assert_contains(score("S a b c d e\n", "x b c d y\n", "").out, "\"proposed\": 2");
}

static void credits_an_insertion_once(void) {
    assert_contains(score("S a b\n" EDIT("1 1", ",", "0"), "a , , b\n", "").out,
                    "\"correct\": 1, \"proposed\": 2");
}

static void takes_the_best_annotator(void) {
    const char *gold = "S a b\n" EDIT("0 1", "x", "0") EDIT("0 1", "z", "1") EDIT("1 2", "y", "1");
    assert_contains(score(gold, "x b\n", "").out, "\"correct\": 1, \"proposed\": 1, \"gold\": 1");
    assert_contains(score(gold, "z y\n", "").out, "\"correct\": 2, \"proposed\": 2, \"gold\": 2");
}

static void scores_empty_sentences(void) {
    assert_contains(score("S\n\nS a\n" EDIT("0 1", "", "0"), "\n\n", "").out, "\"f1\": 100");
}

static void names_what_is_wrong_with_the_files(void) {
    static const struct {
        const char *gold, *system, *message;
    } cases[] = {{"a b\n", "a b\n", "gold.m2:1: expected an M2 sentence"},
                 {"S a\nS b\n", "a\n", "gold.m2:2: expected an edit"},
                 {"S a\nA 0 1|||X|||b\n", "a\n", "gold.m2:2: an edit has 6 fields"},
                 {"S a\n" EDIT("0 2", "b", "0"), "a\n", "gold.m2:2: the span 0 2 is not within"},
                 {"S a\n" EDIT("0", "b", "0"), "a\n", "gold.m2:2: an edit begins with two"},
                 {"S a\n" EDIT("0 1", "b", "x"), "a\n", "gold.m2:2: the last field"},
                 {"S a\n\nS b\n", "a\n", "ends after 1 lines"},
                 {"S a\n", "a\nb\n", ":2: gold.m2 has only 1 sentences"},
                 {"", "", "has no sentences"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        outcome result = score(cases[i].gold, cases[i].system, "");
        assert_int_equal(result.status, 1);
        assert_contains(result.err, cases[i].message);
    }
}

static void refuses_what_would_take_hours(void) {
    lh_buffer gold = {.pool = lh_scratch()}, system = gold, edits = gold;
    lh_put_text(&gold, "S");
    lh_put_text(&edits, "S a\n");
    for (int i = 0; i <= 1000; i++) {
        lh_put_text(&gold, " a");
        lh_put_text(&system, " b");
        lh_put_format(&edits, EDIT("0 1", "b", "%d"), i);
    }
    const char *source = lh_buffer_text(&gold).data;
    assert_int_equal(score(source, source + 1, "").status, 0);
    assert_contains(score(source, lh_buffer_text(&system).data, "").err, "too unlike");
    assert_contains(score(lh_buffer_text(&edits).data, "b", "").err,
                    "gold.m2:1002: a sentence may");
}

RUN_TESTS(TEST(refuses_what_would_take_hours), TEST(reads_annotators_and_their_fixes),
          TEST(counts_edits_as_the_annotator_drew_them), TEST(joins_wrong_edits_that_are_close),
          TEST(credits_an_insertion_once), TEST(takes_the_best_annotator),
          TEST(scores_empty_sentences), TEST(names_what_is_wrong_with_the_files))
