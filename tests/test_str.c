#include "support.h"

static void fields_and_words_are_split(void) {
    lh_str fields[3];
    assert_int_equal(lh_split(LH_STR("a\t\tb\t"), '\t', fields, 3), 4);
    assert_text(fields[0], "a");
    assert_text(fields[1], "");
    assert_text(fields[2], "b");
    assert_int_equal(lh_split(LH_STR(""), '\t', fields, 3), 1);
    lh_strs words = lh_words(lh_scratch(), LH_STR(" ana\t\r\nمش  "));
    assert_int_equal(words.count, 2);
    assert_text(words.items[1], "مش");
    assert_text(lh_trim(LH_STR("\t a b \r")), "a b");
}

static void order_is_by_unsigned_bytes(void) {
    const lh_str sorted[] = {{NULL, 0}, LH_STR("a"), LH_STR("a\0"), LH_STR("b"), LH_STR("ب")};
    for (size_t i = 0; i < LH_COUNT(sorted); i++)
        for (size_t j = 0; j < LH_COUNT(sorted); j++) {
            assert_int_equal(LH_COMPARE(lh_str_compare(sorted[i], sorted[j]), 0), LH_COMPARE(i, j));
            assert_int_equal(lh_equal(sorted[i], sorted[j]), i == j);
        }
}

static void parts_are_found(void) {
    assert_int_equal(lh_find(LH_STR("a\0bc"), LH_STR("bc")), 2);
    assert_int_equal(lh_find(LH_STR("abc"), LH_STR("cd")), 3);
    assert_true(lh_ends(LH_STR("abc"), LH_STR("bc")));
    assert_false(lh_ends(LH_STR("c"), LH_STR("bc")));
    assert_false(lh_among('\0', "abc"));
}

static void numbers_are_parsed_whole_or_refused(void) {
    static const struct {
        const char *text;
        double value;
    } good[] = {{"-1.25", -1.25}, {"+.5", 0.5},  {"3.", 3},
                {"25E-2", 0.25},  {"1e3", 1000}, {"1e-999", 0}};
    static const char *const bad[] = {"",   "-",  ".",  "1,5", "1.2.3",
                                      "1e", "e1", " 1", "nan", "1e999"};
    double value;
    for (size_t i = 0; i < LH_COUNT(good); i++)
        assert_true(lh_parse_double(lh_str_of(good[i].text), &value) && value == good[i].value);
    size_t size;
    for (size_t i = 0; i < LH_COUNT(bad); i++) {
        assert_false(lh_parse_double(lh_str_of(bad[i]), &value));
        assert_false(lh_parse_size(lh_str_of(bad[i]), &size));
    }
    assert_true(lh_parse_size(LH_STR("0420"), &size) && size == 420);
    assert_false(lh_parse_size(LH_STR("18446744073709551616"), &size));
}

static lh_str decimal(double value, int decimals) {
    lh_buffer buffer = {.pool = lh_scratch()};
    lh_put_decimal(&buffer, value, decimals);
    return lh_buffer_text(&buffer);
}

static void decimals_are_rounded_and_short(void) {
    assert_text(decimal(0.0504, 3), "0.05");
    assert_text(decimal(-9.9996, 3), "-10");
    assert_text(decimal(-0.0001, 3), "0");
    assert_text(decimal(2.6, 0), "3");
    assert_text(decimal(1e-9, 9), "0.000000001");
    assert_text(decimal(5e10, 9), "50000000000");
}

static void json_escapes_only_what_it_must(void) {
    lh_buffer buffer = {.pool = lh_scratch()};
    lh_put_json(&buffer, LH_STR("\"ده\"\\\n\0."));
    lh_put_json(&buffer, (lh_str){NULL, 0});
    assert_text(lh_buffer_text(&buffer), "\"\\\"ده\\\"\\\\\\u000a\\u0000.\"\"\"");
}

static void formatted_text_has_no_length_limit(void) {
    lh_buffer buffer = {.pool = lh_scratch()};
    lh_put_format(&buffer, "%100000s", "a");
    lh_put_size(&buffer, 0);
    lh_put_size(&buffer, 120);
    assert_text(lh_skip(lh_buffer_text(&buffer), 99998), " a0120");
}

RUN_TESTS(TEST(fields_and_words_are_split), TEST(order_is_by_unsigned_bytes), TEST(parts_are_found),
          TEST(numbers_are_parsed_whole_or_refused), TEST(decimals_are_rounded_and_short),
          TEST(json_escapes_only_what_it_must), TEST(formatted_text_has_no_length_limit))
