#include "formats/conllu.h"
#include "support.h"

#define ROW(id, form) id "\t" form "\t_\t_\t_\t_\t_\t_\t_\t_\n"

static void reads_every_kind_of_row(void) {
    lh_str text = LH_STR("\n# text = zum Haus\n"
                         "1-2\tzum\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n"
                         "1\tzu\tzu\tADP\t_\t_\t3\tcase\t_\t_\r\n"
                         "2\tdem\tder\tDET\tART\tCase=Dat|Number=Sing\t3\tdet\t_\t_\n"
                         "2.1\tist\t_\t_\t_\t_\t_\t_\t_\t_\n\n\n" ROW("1", "_"));
    lh_reader *reader = lh_reader_from_text(lh_scratch(), "a", text);
    lh_conllu_sentence s;
    assert_true(lh_conllu_read(reader, lh_scratch(), &s));
    assert_text(lh_conllu_comment(&s, "text"), "zum Haus");
    assert_int_equal(s.rows.count, 4);
    const lh_conllu_row *rows = s.rows.items;
    assert_int_equal(rows[0].kind, LH_CONLLU_MULTIWORD);
    assert_int_equal(rows[0].last, 2);
    assert_text(rows[0].lemma, "");
    assert_text(lh_conllu_value(rows[2].features, "Number"), "Sing");
    assert_text(lh_conllu_value(rows[2].features, "Num"), "");
    assert_int_equal(rows[2].line, 5);
    assert_int_equal(rows[3].kind, LH_CONLLU_EMPTY_NODE);
    assert_true(lh_conllu_read(reader, lh_scratch(), &s));
    assert_text(s.rows.items[0].lemma, "_");
    assert_false(lh_conllu_read(reader, lh_scratch(), &s));
}

static const char *bad_text;

static void read_bad_text(void) {
    lh_conllu_sentence sentence;
    lh_conllu_read(lh_reader_from_text(lh_scratch(), "a", lh_str_of(bad_text)), lh_scratch(),
                   &sentence);
}

static void names_the_line_and_cause(void) {
    const char *cases[][2] = {
        {"1 a a\n", "a:1: a CoNLL-U row has 10 tab-separated fields, not 1"},
        {ROW("x", "a"), "a:1: the first field is not an ID"},
        {ROW("1-", "a"), "a:1: the first field is not an ID"},
        {ROW("1", ""), "a:1: the form is empty"},
        {ROW("1", "a") ROW("1", "b"), "a:2: expected word 2, not 1; an empty line"},
        {ROW("1-2", "a") ROW("1", "a"), "ends before word 2"},
        {ROW("1-2", "a") ROW("1", "a") ROW("2-3", "a"), "a:3: the range 2-3"},
        {ROW("1", "a") ROW("1.2", "a"), "a:2: empty node 1.2"},
    };
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        bad_text = cases[i][0];
        assert_contains(failure_of(read_bad_text)->message, cases[i][1]);
    }
}

RUN_TESTS(TEST(reads_every_kind_of_row), TEST(names_the_line_and_cause))
