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

static void swapped_columns_of_labelled_messages_are_refused(void) {
    static const char *const files[] = {"# Mine\nأنا مش F\tana msh ok\nF\tok\n",
                                        "\nما فيش\tmafeesh\n", "\nأنا\tarabic\tana\n",
                                        "\narabizi\tana\nenglish\tthe\n"};
    for (size_t i = 0; i < LH_COUNT(files); i++)
        assert_refused("lahga eval translit -", files[i],
                       "standard input:2: the columns seem to be swapped");
    assert_refused("lahga train arabizi - -o model", files[0],
                   ":2: the columns seem to be swapped");
    assert_contains(output_of("lahga eval translit -", "يعني\tX\nana\tأنا\nname\tF\n"),
                    "tokens\t2\n");
    assert_contains(output_of("lahga eval translit -", "يعني\tarabic\nname\tenglish\n"),
                    "tokens\t2\n");
}

static void labelled_messages_of_another_shape_are_explained(void) {
    const char *command = "lahga eval translit -";
    assert_refused(command, "ana msh;أنا مش\n", "with tabs between its cells");
    assert_refused(command, "token\ttag\toutput\nmona\tname\tمنى\n",
                   ":1: expected 2 tab-separated fields, found 3");
    assert_refused(command, "ana msh 3aref\tأنا مش\n", "each token, so 3, but found 2");
}

static void gold_files_may_be_decomposed_or_padded(void) {
    assert_same("lahga eval coda -", "انا هنا\tأنا هنا\n", "انا هنا\tا\u0654نا هنا\t\n");
    assert_same("lahga eval tagger -", "سؤال\tسؤال\tNOUN\n", "سو\u0654ال\tسو\u0654ال\tNOUN\n");
}

static void rows_to_inflect_are_read_as_rows_to_learn_are(void) {
    output_of("lahga paradigms learn -o classes", "walk\twalked\tV;PST\n");
    const char *command = "lahga paradigms inflect --classes classes";
    assert_string_equal(output_of(command, "# Mine\n\"talk\"\t\"V;PST\"\n"),
                        "# Mine\n\"talk\"\t\"V;PST\"\ttalked\n");
    assert_refused(command, "talk,V;PST\n", "with tabs between its cells");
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

static void a_line_whose_result_would_fill_memory_is_refused(void) {
    /* JSON writes six bytes for a control character, which reaches the limit soonest. */
    output_of("yes $(head -c 250 /dev/zero | tr '\\0' '\\1') | head -n 60000 | tr '\\n' ' ' >long",
              "");
    const char *cause = "long:1: the result is longer than the limit of 256 MB";
    assert_refused("lahga translit --format jsonl long", "", cause);
    assert_refused("lahga translit --nbest 100 long", "", cause);
    assert_refused("lahga tag --format jsonl long", "", cause);
    assert_refused("lahga translit --format xml long", "",
                   "long:1: the message is longer than the limit of 1 MB");
}

RUN_TESTS(TEST(a_line_whose_result_would_fill_memory_is_refused),
          TEST(swapped_columns_of_labelled_messages_are_refused),
          TEST(labelled_messages_of_another_shape_are_explained),
          TEST(gold_files_may_be_decomposed_or_padded),
          TEST(rows_to_inflect_are_read_as_rows_to_learn_are),
          TEST(arabizi_reads_the_same_however_typed), TEST(arabic_reads_the_same_however_typed),
          TEST(any_white_space_parts_requests_and_tokens),
          TEST(cells_lose_their_padding_and_quotes), TEST(a_table_of_another_shape_is_explained),
          TEST(the_output_may_replace_the_input_but_not_feed_it),
          TEST(a_failure_leaves_the_old_output_and_nothing_else),
          TEST(endless_words_pass_and_endless_lines_do_not))
