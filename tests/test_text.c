#include "support.h"

#include "base/hash.h"
#include "text/arabic.h"
#include "text/reader.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

#include <stdlib.h>
#include <utf8proc.h>

static void assert_tokens(const char *line, const char *expected) {
    lh_tokens tokens = lh_tokenize(lh_scratch(), lh_str_of(line));
    lh_buffer shown = {.pool = lh_scratch()};
    LH_EACH (i, tokens)
        lh_put_format(&shown, "%s%c=%.*s", i ? " " : "", "LANPEUMHO"[tokens.items[i].kind],
                      LH_SHOW(tokens.items[i].text));
    assert_text(lh_buffer_text(&shown), expected);
}

static void marks_and_faces_split_from_words(void) {
    assert_tokens("awi:( tamam!!:D ok😂😂", "L=awi E=:( L=tamam P=!! E=:D L=ok E=😂😂");
    assert_tokens("(y) <33 -_- xDD o.O note:done",
                  "E=(y) E=<33 E=-_- E=xDD E=o.O L=note P=: L=done");
    assert_tokens("a&amp;b &lt;3", "L=a P=&amp; L=b E=&lt;3");
}

static void digits_and_apostrophes_can_be_letters(void) {
    assert_tokens("3'ali dma3’ 7*ales ba'a 'sa7'", "L=3'ali L=dma3’ L=7*ales L=ba'a P=' L=sa7'");
    assert_tokens("7 3:30 1,000.5 3*4 ٣", "N=7 N=3:30 N=1,000.5 N=3 P=* N=4 N=٣");
}

static void addresses_stay_whole(void) {
    assert_tokens("<b>$ab</b> <tamam> $5", "U=<b> L=$ab U=</b> P=< L=tamam P=> P=$ N=5");
    assert_tokens("https://a.b/c?d=1, me@mail.de site.com/x @ali_1 #يلا_بينا #",
                  "U=https://a.b/c?d=1 P=, U=me@mail.de U=site.com/x M=@ali_1 H=#يلا_بينا P=#");
    assert_tokens("tab.come كِتاب، Привет", "L=tab P=. L=come A=كِتاب P=، O=Привет");
}

static void escape_sequences_and_references_stay_whole(void) {
    assert_tokens("\033[1;32m3aref\033[m\033(B!", "U=\033[1;32m L=3aref U=\033[m U=\033(B P=!");
    assert_tokens("\033]8;;file:a\033\\hena\033]8;;\a",
                  "U=\033]8;;file:a\033\\ L=hena U=\033]8;;\a");
    assert_tokens("\033ana \033[1 \033]a", "P=\033 L=ana P=\033 P=[ N=1 P=\033 P=] L=a");
    assert_tokens("ana&mdash;enta&lrm;", "L=ana P=&mdash; L=enta P=&lrm;");
}

static void tokens_and_spaces_rebuild_any_line(void) {
    static const char *const pieces[] = {" ", "a", "3", "'", ":", ")", "ب", "َ",     "\u200f", "😂",
                                         ".", "@", "&", "#", "x", "d", "<", "&lt;", "\u00a0", "*"};
    lh_random random = {1};
    for (int round = 0; round < 3000; round++) {
        lh_buffer line = {.pool = lh_scratch()}, solid = line, joined = line;
        for (size_t n = lh_random_below(&random, 14); n; n--) {
            const char *piece = pieces[lh_random_below(&random, LH_COUNT(pieces))];
            lh_put_text(&line, piece);
            if (strcmp(piece, " ") != 0 && strcmp(piece, "\u00a0") != 0)
                lh_put_text(&solid, piece);
        }
        lh_tokens tokens = lh_tokenize(lh_scratch(), lh_buffer_text(&line));
        LH_EACH (i, tokens) {
            assert_true(tokens.items[i].text.length > 0);
            lh_put(&joined, tokens.items[i].text);
        }
        assert_text(lh_buffer_text(&joined), lh_buffer_text(&solid).data);
    }
}

static void variant_letters_become_ordinary_ones(void) {
    lh_pool *pool = lh_scratch();
    assert_text(lh_arabic_letters(pool, LH_STR("ﻷﻧﻪ کتـــابی ا\u0654\u064eنا\u200f")),
                "l>nh ktAby >nA");
    assert_text(lh_arabic_vowelled(pool, LH_STR("حَب\u064e\u0651")), "Hab~a");
    assert_text(lh_arabic_script(pool, LH_STR("w+_ktAb")), "و+_كتاب");
    assert_text(lh_fold(pool, LH_STR(">aHolY Hlwp"), LH_FOLD_ALL), "AHly Hlwh");
    assert_text(lh_latin_letters(pool, LH_STR("Café٣’&#39;")), "cafe3''");
    assert_text(lh_unstretch(pool, LH_STR("awiiiii"), 2), "awii");
}

static void assert_lines(lh_str bytes, const char *encoding, const char *expected) {
    write_file("in", bytes);
    lh_reader *reader = lh_reader_open(lh_scratch(), "in", encoding);
    lh_buffer shown = {.pool = lh_scratch()};
    for (lh_str line; lh_read_line(reader, &line);)
        lh_put_format(&shown, "%.*s|", LH_SHOW(line));
    assert_text(lh_buffer_text(&shown), expected);
}

static void files_read_the_same_however_saved(void) {
    assert_lines(LH_STR("\xef\xbb\xbfx\r\n\r\ny\rz"), NULL, "x||y|z|");
    assert_lines(LH_STR("\xff\xfex\0\n\0\x28\x06"), NULL, "x|ب|");
    assert_lines(LH_STR("\0x\0\n\x06\x28"), NULL, "x|ب|");
    assert_lines(LH_STR("x\n\xc8"), "windows-1256", "x|ب|");
    assert_lines(LH_STR(""), NULL, "");
}

static void read_bad_bytes(void) {
    assert_lines(LH_STR("fine\nab\xc8\n"), NULL, "");
}

static void bad_bytes_are_named_with_their_line(void) {
    assert_contains(failure_of(read_bad_bytes)->message, "in:2: invalid UTF-8 at byte 3");
}

static void an_encoding_may_swell_twelvefold(void) {
    enum { COUNT = 100 };
    char bytes[COUNT];
    memset(bytes, 0x82, COUNT); /* in TSCII, four characters of three bytes each */
    write_file("in", (lh_str){bytes, COUNT});
    lh_str line;
    assert_true(lh_read_line(lh_reader_open(lh_scratch(), "in", "TSCII"), &line));
    assert_int_equal(line.length, 12 * COUNT);
}

static void composing_orders_marks_but_not_endless_ones(void) {
    assert_text(lh_compose(lh_scratch(), LH_STR("ا\u0654ي\u0651\u064e e\u0301")),
                "\u0623ي\u064e\u0651 \u00e9");
    lh_buffer marks = {.pool = lh_scratch()};
    for (int i = 0; i < 100000; i++)
        lh_put_text(&marks, "\u0651\u064e");
    assert_true(lh_equal(lh_compose(lh_scratch(), lh_buffer_text(&marks)), lh_buffer_text(&marks)));
}

static lh_str random_text(lh_random *random, const char *const *pieces, size_t count, int length) {
    lh_buffer text = {.pool = lh_scratch()};
    while (length--)
        lh_put_text(&text, pieces[lh_random_below(random, count)]);
    return lh_buffer_text(&text);
}

static void vowels_compose_as_in_utf8proc(void) {
    static const char *const pieces[] = {"أ",      "آ",      "ب",      "é",      " ",
                                         "\u064b", "\u064e", "\u0650", "\u0651", "\u0652"};
    lh_random random = {1};
    for (int i = 0; i < 2000; i++) {
        lh_str text = random_text(&random, pieces, LH_COUNT(pieces), 8);
        char *expected = (char *)utf8proc_NFC((const utf8proc_uint8_t *)text.data);
        assert_text(lh_compose(lh_scratch(), text), expected);
        free(expected);
    }
}

static void a_bad_byte_is_found_at_any_place(void) {
    static const char *const pieces[] = {"a", " ", "ب", "ي"};
    static const char *const faults[] = {"\x80",     "\xd8",     "\xc0\x80",
                                         "\xc1\xbf", "\xe2\x80", "\xff"};
    lh_random random = {1};
    for (int i = 0; i < 2000; i++) {
        lh_str good = random_text(&random, pieces, LH_COUNT(pieces), i % 50);
        lh_str fault = random_text(&random, faults, LH_COUNT(faults), 1);
        lh_str text = lh_concat(lh_scratch(), lh_concat(lh_scratch(), good, fault), good);
        assert_int_equal(lh_utf8_valid(good), good.length);
        assert_int_equal(lh_utf8_valid(text), good.length);
    }
}

RUN_TESTS(TEST(vowels_compose_as_in_utf8proc), TEST(a_bad_byte_is_found_at_any_place),
          TEST(an_encoding_may_swell_twelvefold), TEST(composing_orders_marks_but_not_endless_ones),
          TEST(marks_and_faces_split_from_words), TEST(digits_and_apostrophes_can_be_letters),
          TEST(addresses_stay_whole), TEST(escape_sequences_and_references_stay_whole),
          TEST(tokens_and_spaces_rebuild_any_line), TEST(variant_letters_become_ordinary_ones),
          TEST(files_read_the_same_however_saved), TEST(bad_bytes_are_named_with_their_line))
