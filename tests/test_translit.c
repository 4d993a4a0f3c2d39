#include "support.h"

#include "base/hash.h"

#include <lahga/translit.h>

static void assert_output(const char *options, const char *input, const char *expected) {
    lh_pool *pool = lh_scratch();
    assert_string_equal(output_of(lh_format(pool, "lahga translit %s", options).data, input),
                        lh_format(pool, "%s\n", expected).data);
}

static void assert_converts(const char *input, const char *expected) {
    assert_output("", input, expected);
}

static void english_stays_among_arabic(void) {
    assert_converts("ana msh 3aref el meeting emta", "أنا مش عارف ال meeting إمتى");
    assert_converts("We had to be at the men's law school, so a bus is OK.",
                    "We had to be at the men's law school, so a bus is OK.");
}

static void numbers_stay_and_digit_letters_do_not(void) {
    assert_converts("eshtaret 7 kotob", "اشتريت 7 كتب");
    assert_converts("el sa3a 3", "الساعة 3");
    assert_converts("3alemny el sa7", "علمني الصح");
    assert_converts("m3aya 50gneh", "معايا 50جنيه");
}

static void a_first_vowel_gets_its_alif(void) {
    assert_converts("ostaza", "أستاذة");
}

static void what_is_not_arabizi_passes_through(void) {
    const char *const lines[] = {"ﺍﻟﺴﻼﻡ ﻋﻠﻴﻜﻢ", "َ", "  كِتاب\tجديد  ", "Привет 你好",
                                 "https://x.com/3ala?sa7=1 @3amr #yalla_bina 3:30"};
    for (size_t i = 0; i < LH_COUNT(lines); i++)
        assert_converts(lines[i], lines[i]);
}

static void colour_codes_pass_through(void) {
    assert_converts("\033[31mana\033[0m msh \033[1;32m3aref\033[m\033[K",
                    "\033[31mأنا\033[0m مش \033[1;32mعارف\033[m\033[K");
}

static void markup_code_and_file_names_pass_through(void) {
    static const char *const stretches[] = {"<p class=\"ana msh 3aref\">",
                                            "{\\an8}",
                                            "{esm}",
                                            "`echo ana 3ayez`",
                                            "/home/ana/shoghl",
                                            "~/el_shoghl",
                                            "C:\\ana\\shoghl",
                                            "file:///ana",
                                            "example.de/ana",
                                            "localhost:80/ana",
                                            "10.0.0.1/ana",
                                            "ma7adra3.docx",
                                            "IMG-20240312-WA0003.JPG",
                                            "@mona.3ali",
                                            "550e8400-e29b-41d4-a716"};
    lh_buffer typed = {.pool = lh_scratch()}, expected = typed;
    for (size_t i = 0; i < LH_COUNT(stretches); i++) {
        lh_put_format(&typed, "%s3ayez %s delwa2ty", i ? "\n" : "", stretches[i]);
        lh_put_format(&expected, "%sعايز %s دلوقتي", i ? "\n" : "", stretches[i]);
    }
    assert_converts(lh_buffer_text(&typed).data, lh_buffer_text(&expected).data);
}

static void what_only_looks_like_markup_is_converted(void) {
    assert_converts("<ana msh 3aref> {ana 3ayez} ana/enta 7.5/sa3a 3`aly 3`aly.tamam",
                    "<أنا مش عارف> {أنا عايز} أنا/انت 7.5/ساعة غالي غالي.تمام");
}

static void a_tag_is_kept_across_the_windows_of_a_long_line(void) {
    lh_buffer line = {.pool = lh_scratch()};
    lh_put_text(&line, "<p title=\"");
    for (int i = 0; i < 300; i++)
        lh_put_text(&line, "3ayez ");
    lh_put_text(&line, "\">");
    assert_converts(lh_buffer_text(&line).data, lh_buffer_text(&line).data);
}

static void times_prices_and_sizes_keep_their_digits(void) {
    assert_converts("3ayez 5pm 7am 75egp 25k 32GB 5km 2nd 3x4 7.5m 50le 35 LE",
                    "عايز 5pm 7am 75egp 25k 32GB 5km 2nd 3x4 7.5m 50le 35 LE");
    assert_converts("m3aya 25gneh", "معايا 25جنيه");
}

static void a_word_that_looks_like_an_amount_is_converted(void) {
    assert_converts("ya 3am 5le balak", "يا عم خلي بالك");
    assert_converts("YA 3AM 5LE BALAK", "يا عم خلي بالك");
    assert_converts("m3aya 5LE", "معايا 5LE");
    write_file("words.tsv", LH_STR("7am\tحام\n"));
    assert_output("--user-words words.tsv", "7am", "حام");
}

static void marks_faces_and_stretching_are_handled(void) {
    assert_converts("7elwa awiiiii!!😍 (bgd) :D", "حلوة قوي!!😍 (بجد) :D");
    assert_converts("DA 3’ALY GEDAN", "ده غالي جدا");
}

static void clitics_join_and_abbreviations_expand(void) {
    assert_converts("rayeh lel gam3a w ba3den el-beet isa",
                    "رايح للجامعة وبعدين البيت إن شاء الله");
    assert_converts("2olt le el doctor", "قلت لل doctor");
    assert_converts("w el شغل", "والشغل");
}

static void unseen_inflections_and_loans_come_out_in_coda(void) {
    assert_converts("matsada2ohomsh", "ما تصدقوهمش");
    assert_converts("elmobile feh quizat", "الموبايل فيه كويزات");
    assert_converts("ana hacancel el 7agz", "أنا حاكنسل الحجز");
    assert_converts("ana fel mostashfs", "أنا في المستشفى");
}

static void rows_give_each_token_its_tag(void) {
    assert_output("--format tsv", "hahaha mafeesh wa2t:( fel weekend ya mariam ?? :)",
                  "hahaha\tsound\thahaha\nmafeesh\tarabic\tما[-]فيش\nwa2t:(\tarabic\tوقت#\n"
                  "fel\tarabic\tفي[-]ال[+]\nweekend\tforeign\tweekend\nya\tarabic\tيا\n"
                  "mariam\tname\tمريم\n??\tpunct\t??\n:)\temoticon\t#\n");
    assert_output("--format jsonl", " \"",
                  "{\"input\":\" \\\"\",\"tokens\":[{\"token\":\"\\\"\",\"start\":1,\"end\":2,"
                  "\"tag\":\"punct\",\"output\":\"\\\"\",\"confidence\":1,\"candidates\":[{\"tag\":"
                  "\"punct\",\"output\":\"\\\"\",\"probability\":1}]}],\"text\":\" \\\"\"}");
}

static void alternatives_are_ranked_and_different(void) {
    lh_str versions[4];
    lh_str output =
        lh_trim(lh_str_of(output_of("lahga translit --nbest 3", "el tayara fel matar")));
    assert_int_equal(lh_split(output, '\t', versions, 4), 3);
    assert_text(versions[0], "الطيارة في المطار");
    assert_contains(output.data, "\tالطيارة في المطر");
}

static void options_change_foreign_words_and_user_words(void) {
    assert_output("--foreign translit", "el mobile 5", "الموبايل 5");
    write_file("words.tsv", LH_STR("# Ours\nzoz\tN:زوزو\nbas\tF\nقرطمبيس\n"));
    assert_output("--user-words words.tsv", "Zoz bas 2artambees", "زوزو bas قرطمبيس");
    write_file("words.tsv", LH_STR("zoz\tزوزو\nzizo\n"));
    assert_contains(run("lahga translit --user-words words.tsv", "").err, "words.tsv:2: ");
}

static void bad_input_gets_a_clear_message(void) {
    assert_string_equal(output_of("lahga translit", ""), "");
    assert_string_equal(output_of("lahga translit", "\n\n"), "\n\n");
    outcome invalid = run("lahga translit", "tamam\n\xc8\n");
    assert_int_equal(invalid.status, 1);
    assert_string_equal(invalid.out, "تمام\n");
    assert_contains(invalid.err, "standard input:2: invalid UTF-8");
    assert_contains(run("lahga translit absent.txt", "").err, "absent.txt: cannot open");
    outcome damaged = run("mkdir m; head -c 9999 \"$BUILD/model/arabizi.lahga\" >m/arabizi.lahga;"
                          "lahga translit --model m",
                          "ana");
    assert_int_equal(damaged.status, 1);
    assert_contains(damaged.err, "m/arabizi.lahga: the model is damaged");
    assert_int_equal(run("lahga translit --format xlsx", "").status, 2);
}

static void free_context(void *context) {
    lahga_context_free(context);
}

static lahga_context *open_converter(bool no_cache) {
    lahga_translit_options options = LAHGA_TRANSLIT_OPTIONS_INIT;
    options.no_cache = no_cache;
    lahga_context *context;
    lahga_error error;
    lh_check(lahga_translit_open(shipped_model(), &options, &context, &error), &error);
    lh_pool_defer(lh_scratch(), free_context, context);
    return context;
}

static void assert_offered(const char *text, const char *word) {
    lahga_translit_result result;
    assert_int_equal(
        lahga_translit_complete(open_converter(false), text, strlen(text), &result, NULL),
        LAHGA_OK);
    bool offered = false;
    for (size_t i = 0; i < result.tokens[2].candidate_count; i++)
        offered |= lh_is(result.tokens[2].candidates[i].output, word);
    assert_true(offered);
}

static void a_partly_typed_word_is_completed(void) {
    assert_offered("ana fel mosta", "مستشفى");
    assert_offered("ana fel 7am", "حمام");
}

static void offsets_rebuild_any_line_and_the_cache_changes_nothing(void) {
    static const char *const pieces[] = {" ",  " ",  " ",   "el", "w", "3a", "kol", "-",  "'", "10",
                                         ":)", "مش", "the", "😂",  "?", "7",  "sh",  "\t", "é"};
    lahga_context *cached = open_converter(false), *uncached = open_converter(true);
    lh_random random = {11};
    for (int round = 0; round < 150; round++) {
        lh_buffer buffer = {.pool = lh_scratch()};
        for (size_t n = round ? lh_random_below(&random, 12) : 1500; n; n--)
            lh_put_text(&buffer, pieces[lh_random_below(&random, LH_COUNT(pieces))]);
        lh_str line = lh_buffer_text(&buffer);
        lahga_translit_result a, b;
        assert_int_equal(lahga_translit(cached, line.data, line.length, &a, NULL), LAHGA_OK);
        assert_int_equal(lahga_translit(uncached, line.data, line.length, &b, NULL), LAHGA_OK);
        assert_string_equal(a.text.data, b.text.data);
        lh_strs words = lh_words(lh_scratch(), line);
        assert_int_equal(a.token_count, words.count);
        LH_EACH (i, words) {
            assert_ptr_equal(line.data + a.tokens[i].begin, words.items[i].data);
            assert_int_equal(a.tokens[i].end - a.tokens[i].begin, words.items[i].length);
            float total = 0;
            for (size_t c = 0; c < a.tokens[i].candidate_count; c++)
                total += a.tokens[i].candidates[c].probability;
            assert_true(total > 0 && total < 1.001F);
        }
    }
}

RUN_TESTS(TEST(english_stays_among_arabic), TEST(numbers_stay_and_digit_letters_do_not),
          TEST(a_first_vowel_gets_its_alif), TEST(what_is_not_arabizi_passes_through),
          TEST(marks_faces_and_stretching_are_handled), TEST(clitics_join_and_abbreviations_expand),
          TEST(unseen_inflections_and_loans_come_out_in_coda), TEST(rows_give_each_token_its_tag),
          TEST(alternatives_are_ranked_and_different),
          TEST(options_change_foreign_words_and_user_words), TEST(bad_input_gets_a_clear_message),
          TEST(a_partly_typed_word_is_completed), TEST(colour_codes_pass_through),
          TEST(markup_code_and_file_names_pass_through),
          TEST(what_only_looks_like_markup_is_converted),
          TEST(a_tag_is_kept_across_the_windows_of_a_long_line),
          TEST(times_prices_and_sizes_keep_their_digits),
          TEST(a_word_that_looks_like_an_amount_is_converted),
          TEST(offsets_rebuild_any_line_and_the_cache_changes_nothing))
