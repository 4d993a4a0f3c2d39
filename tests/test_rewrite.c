#include "support.h"

#include "morphology/rewrite.h"

static const char *compile(lh_rule_list *rules, const char *from, const char *to, const char *left,
                           const char *right) {
    lh_rule_text text = {lh_str_of(from), lh_str_of(to), lh_str_of(left), lh_str_of(right)};
    return lh_rule_compile(lh_scratch(), rules, text);
}

static void rules_rewrite_in_context(void) {
    static const struct {
        const char *from, *to, *left, *right, *text, *expected;
    } cases[] = {
        {"a", "b", "", "", "banana", "bbnbnb"},
        {"a", "", "", "#", "banana", "banan"},
        {"", "i", "[^ai][^ai]", "[^ai]", "ktbt$", "ktibti$"},
        {"(.)~", "\\1\\1", "", "", "Hab~", "Habb"},
        {"([ai])\\1", "\\1", "", ".%(aa,ii)", "maafaatiiH", "mafatiiH"},
        {"(ab,a)c?", "x", "", "", "abc ac a", "x x x"},
        {"\\#", "", "", "", "Al#bayt", "Albayt"},
        {"_", "\\_", "", "", "a b", "a_b"},
        {"", "x", "#", "#", "", "x"},
        {"a", "aa", "", "", "aba", "aabaa"},
        {"x%", "-", "", "", "ab", "-a-b-"},
        /* The left context is the text as already rewritten. */
        {"i", "", "[ai].", ".[ai]", "wibiyika", "wibyika"},
    };
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_rule_list rules = {0};
        assert_null(compile(&rules, cases[i].from, cases[i].to, cases[i].left, cases[i].right));
        assert_text(lh_rewritten(lh_scratch(), LH_RULES(rules), lh_str_of(cases[i].text)),
                    cases[i].expected);
    }
}

static void rules_apply_in_order(void) {
    lh_rule_list rules = {0};
    compile(&rules, "a", "b", "", "");
    compile(&rules, "b", "c", "", "#");
    assert_text(lh_rewritten(lh_scratch(), LH_RULES(rules), LH_STR("aa")), "bc");
    assert_true(lh_rules_match(LH_RULES(rules), LH_STR("xb")));
    assert_false(lh_rules_match(LH_RULES(rules), LH_STR("bx")));
}

static void bad_patterns_are_explained(void) {
    static const char *const cases[][2] = {{"[ab", "not closed"},
                                           {"(ab", "not closed"},
                                           {"a)", "outside a group"},
                                           {"?a", "follows"},
                                           {"\\2", "no group"},
                                           {"ب", "ASCII"},
                                           {"((((((((((a))))))))))", "9 groups"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_rule_list rules = {0};
        const char *mistake = compile(&rules, cases[i][0], "", "", "");
        assert_non_null(mistake);
        assert_contains(mistake, cases[i][1]);
        assert_int_equal(rules.count, 0);
    }
}

static void match_exponentially(void) {
    lh_rule_list rules = {0};
    compile(&rules, ".%.%.%.%.%.%.%.%.%.%b", "", "", "");
    lh_rules_match(LH_RULES(rules), LH_STR("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"));
}

static void a_runaway_rule_is_stopped(void) {
    assert_int_equal(failure_of(match_exponentially)->status, LAHGA_ERROR_LIMIT);
}

static void load_a_backward_jump(void) {
    lh_rule_list rules = {0};
    compile(&rules, "a?", "", "", "");
    rules.items[2].argument = 0;
    lh_part_writer *writer = lh_part_writer_new(lh_scratch(), "sample", 1);
    LH_PART_ADD(writer, "rules", "bad", rules);
    lh_rules_load(lh_part_from_writer(lh_scratch(), writer), "bad");
}

static void stored_rules_are_checked(void) {
    assert_int_equal(failure_of(load_a_backward_jump)->status, LAHGA_ERROR_MODEL);
}

RUN_TESTS(TEST(rules_rewrite_in_context), TEST(rules_apply_in_order),
          TEST(bad_patterns_are_explained), TEST(a_runaway_rule_is_stopped),
          TEST(stored_rules_are_checked))
