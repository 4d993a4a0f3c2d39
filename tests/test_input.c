/* Text and tables as people really type and save them, and what a failed write leaves behind. */
#include "support.h"

#define RLM "\u200f"
#define NBSP "\u00a0"

static void assert_same(const char *command, const char *plain, const char *other) {
    const char *expected = output_of(command, plain);
    assert_true(strlen(expected) > 1);
    assert_string_equal(output_of(command, other), expected);
}

static void assert_refused(const char *command, const char *input, const char *cause) {
    outcome result = run(command, input);
    assert_int_equal(result.status, 1);
    assert_contains(result.err, cause);
}

static void arabizi_reads_the_same_however_typed(void) {
    static const char *const typed[] = {
        "ANA MSH 3'ALY\n",    "ana msh 3’aly\n", "ana msh 3&#39;aly\n",           "ana msh ٣'aly\n",
        "ａｎａ msh 3'aly\n", "𝐚𝐧𝐚 𝐦𝐬𝐡 3'𝐚𝐥𝐲\n", (RLM "ana" RLM " msh 3'aly\r\n")};
    for (size_t i = 0; i < LH_COUNT(typed); i++)
        assert_same("lahga translit", "ana msh 3'aly\n", typed[i]);
}

static void arabic_reads_the_same_however_typed(void) {
    static const char *const typed[] = {"ا\u0654كلت كتير\n",
                                        "ﺃﻛﻠﺖ ﻛﺘﻴﺮ\n",
                                        "أکلت کتیر\n",
                                        "أكلـــت كتير\n",
                                        (RLM "أكلت" RLM NBSP "كتير\n"),
                                        "&#1571;&#x643;لت كتير\n"};
    for (size_t i = 0; i < LH_COUNT(typed); i++) {
        assert_same("lahga tokenize", "أكلت كتير\n", typed[i]);
        assert_same("lahga analyze --format tsv | cut -f2-", "أكلت كتير\n", typed[i]);
    }
    assert_same("lahga codafy", "المدرسه\n", "&#1575;لمدرس&#1607;\n");
}

static void any_white_space_parts_requests_and_tokens(void) {
    assert_same("lahga generate", "كَتَب asp:p per:1\n", RLM " كَتَب" RLM NBSP RLM "asp:p per:١\n");
    assert_same("lahga tokenize --detokenize", "و+ عربية +ك\n", "و+" RLM NBSP "عربية " RLM "+ك\n");
    assert_same("lahga eval translit -", "ana msh\tأنا مش\n", "ana" NBSP "msh\tأنا مش\n");
}

static void cells_lose_their_padding_and_quotes(void) {
    const char *plain = "walk\twalked\tV;PST\ntalk\ttalked\tV;PST\n";
    assert_same("lahga paradigms learn", plain,
                RLM "walk" NBSP "\twalked" RLM "\tV;PST\t\n\"talk\"\t\"talked\"\t\"V;PST\"\n");
    assert_same("lahga eval tagger -", "الكتاب\tال+كتاب\tDET+NOUN\n",
                "الكتاب\tال+كتاب\tDET+NOUN\t\n");
    assert_same("lahga annotations extend | tail -n 1 | cut -f3-", "RAW\tPRON\nكتب\tkatab\n",
                "Raw\tpron\nكتب\tkatab" NBSP "\n");
}

static void a_table_of_another_shape_is_explained(void) {
    const char *advice = "with tabs between its cells";
    write_file("words.csv", LH_STR("bedo;بيدو\n"));
    assert_refused("lahga translit --user-words words.csv", "bedo\n", advice);
    assert_refused("lahga train foreign - -o model", "meeting,9\n", advice);
    assert_refused("lahga paradigms learn", "walk,walked,V\n", advice);
    assert_refused("lahga annotations extend", "RAW;PRON\nكتب;katab\n", advice);
    assert_refused("lahga annotations extend", "\"RAW\"\t\"PRON\"\n", "without quotes");
    assert_refused("lahga annotations extend", "My corpus\nRAW\tPRON\n",
                   ":2: the header is not first");
}

static void the_output_may_replace_the_input_but_not_feed_it(void) {
    write_file("chat", LH_STR("ana\n"));
    assert_refused("lahga translit chat >>chat", "", "chat: the input is also the output");
    assert_string_equal(output_of("lahga translit chat -o -", ""), "أنا\n");
    output_of("lahga translit chat -o chat", "");
    assert_text(read_file("chat"), "أنا\n");
}

static void a_failure_leaves_the_old_output_and_nothing_else(void) {
    output_of("mkdir out", "");
    write_file("out/file", LH_STR("old\n"));
    assert_refused("lahga translit -o out/file", "ana\n\xff\n", ":2: invalid UTF-8");
    assert_refused("ulimit -f 1; yes ana | head -n 2000 | lahga translit -o out/file", "",
                   "out/file: cannot write");
    assert_string_equal(output_of("ls -A out; cat out/file", ""), "file\nold\n");
}

static void endless_words_pass_and_endless_lines_do_not(void) {
    const char *letters = "head -c 1000000 /dev/zero | tr '\\0' a";
    static const char *const commands[] = {"translit", "codafy", "correct", "tokenize",
                                           "diacritize"};
    for (size_t i = 0; i < LH_COUNT(commands); i++) {
        lh_str command =
            lh_format(lh_scratch(), "%s | lahga %s | tr -dc a | wc -c", letters, commands[i]);
        assert_contains(output_of(command.data, ""), "1000000");
    }
    assert_refused("tr '\\0' a </dev/zero | lahga translit", "", ":1: the line is longer than");
}

RUN_TESTS(TEST(arabizi_reads_the_same_however_typed), TEST(arabic_reads_the_same_however_typed),
          TEST(any_white_space_parts_requests_and_tokens),
          TEST(cells_lose_their_padding_and_quotes), TEST(a_table_of_another_shape_is_explained),
          TEST(the_output_may_replace_the_input_but_not_feed_it),
          TEST(a_failure_leaves_the_old_output_and_nothing_else),
          TEST(endless_words_pass_and_endless_lines_do_not))
