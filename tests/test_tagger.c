/* Choosing readings, and the views of the choice, with the shipped model. */
#include "support.h"
#include "tagger/gold.h"
#include "tagger/vowels.h"

#include <lahga/tag.h>
#include <math.h>

static lh_chooser *chooser;

static lh_sentence look_up(const char *text) {
    lh_pool *pool = lh_scratch();
    chooser =
        lh_chooser_new(pool, lh_tagger_open(pool, shipped_model(), (lahga_paths){0}, false), false);
    return lh_sentence_of(chooser, pool, lh_tokenize(pool, lh_str_of(text)));
}

static lh_str vowelled_at(lh_sentence sentence, size_t index) {
    lh_choose(chooser, lh_scratch(), sentence);
    return lh_reading_vowelled(lh_scratch(), lh_chosen_reading(&sentence.items[index]));
}

static lh_str feature_at(const char *text, size_t index, lh_feature feature) {
    lh_sentence sentence = look_up(text);
    lh_choose(chooser, lh_scratch(), sentence);
    return lh_reading_feature(lh_chosen_reading(&sentence.items[index]), feature);
}

static void context_decides(void) {
    assert_text(feature_at("انا كتبت الجواب", 1, LH_FEATURE_PER), "1");
    assert_text(feature_at("انت كتبت الجواب", 1, LH_FEATURE_PER), "2");
    assert_text(feature_at("هي كتبت الجواب", 1, LH_FEATURE_PER), "3");
    assert_text(feature_at("انت نسيت شنطتك", 2, LH_FEATURE_ENC0), "2ms_poss");
    assert_text(feature_at("انتي نسيتي شنطتك", 2, LH_FEATURE_ENC0), "2fs_poss");
}

static void typed_diacritics_are_respected(void) {
    assert_text(vowelled_at(look_up("كُتب"), 0), "kutub");
    assert_text(vowelled_at(look_up("كَتَب"), 0), "katab");
    assert_text(vowelled_at(look_up("انت نسيت كتابِك"), 2), "kitaAbik");
}

static void probabilities_add_up(void) {
    lh_sentence sentence = look_up("علم مصر فوق المدرسة ، ok");
    lh_choose(chooser, lh_scratch(), sentence);
    LH_EACH (i, sentence) {
        const lh_word *word = &sentence.items[i];
        float total = 0;
        for (size_t c = 0; c < word->count; c++) {
            total += word->candidates[c].probability;
            assert_true(word->candidates[c].probability <=
                        word->candidates[word->chosen].probability);
        }
        assert_float_equal(total, 1, 1e-3);
    }
    assert_null(lh_chosen_reading(&LH_LAST(sentence)));
}

static void a_label_constrains_the_choice(void) {
    lh_sentence sentence = look_up("انا كتبت");
    lh_constrain(lh_scratch(), &sentence.items[1], &(lh_label){.subject = LH_STR("p3fs")});
    assert_text(vowelled_at(sentence, 1), "katabit");
    for (size_t c = 0; c < sentence.items[1].count; c++)
        sentence.items[1].candidates[c].bonus = -INFINITY;
    assert_text(vowelled_at(sentence, 1), "katabt");
}

static void an_offered_reading_competes(void) {
    lh_reading book = *look_up("كتاب").items[0].candidates[0].reading;
    lh_sentence sentence = look_up("انا كتبت");
    lh_offer(lh_scratch(), &sentence.items[1], book, 30);
    assert_text(vowelled_at(sentence, 1), "kitaAb");
    sentence.items[1].candidates[sentence.items[1].count - 1].bonus = -30;
    assert_text(vowelled_at(sentence, 1), "katabt");
}

static void vowels_move_to_the_typed_letters(void) {
    lh_pool *pool = lh_scratch();
    assert_text(lh_vowel_typed(pool, LH_STR("qwltlk"), LH_STR("qult lak")), "quwltlak");
    assert_text(lh_vowel_typed(pool, LH_STR("hrwH"), LH_STR("HaAruwH")), "haruwH");
    assert_text(lh_plain_vowels(pool, LH_STR("Aalo$~aAriEo")), "Al$AriE");
    assert_text(lh_plain_vowels(pool, LH_STR("kal~im")), "kal~im");
    assert_int_equal(lh_vowel_conflicts(pool, LH_STR("kutb"), LH_STR("kutub")), 0);
    assert_int_equal(lh_vowel_conflicts(pool, LH_STR("kut~b"), LH_STR("katab")), 2);
}

static void conllu_has_multiword_tokens(void) {
    const char *out = output_of("lahga tag | cut -f 1,2,4", "وكتابها فيها.\n");
    assert_string_equal(out, "# text = وكتابها فيها.\n"
                             "1-3\tوكتابها\t_\n1\tو\tCCONJ\n2\tكتاب\tNOUN\n3\tها\tPRON\n"
                             "4-5\tفيها\t_\n4\tفي\tADP\n5\tها\tPRON\n"
                             "6\t.\tPUNCT\n\n");
    assert_contains(output_of("lahga tag | grep '^4-5'", "وكتابها فيها.\n"), "|SpaceAfter=No\n");
}

static void every_line_is_answered(void) {
    assert_string_equal(output_of("lahga tag --format jsonl", " \n"),
                        "{\"text\":\" \",\"tokens\":[]}\n");
    assert_string_equal(output_of("lahga tag --format farasa", "\nوالبيت\n"),
                        "\nوالبيت\tو+ال+بيت\tCONJ+DET+NOUN\n\n");
    assert_contains(output_of("lahga tag --format jsonl", "ok بيت\n"),
                    "\"word\":\"بيت\",\"start\":3,\"end\":9,");
}

static void pretokenized_text_keeps_its_tokens(void) {
    const char *line = "بيت، a-b\xc2\xa0:)\n";
    assert_string_equal(output_of("lahga tag --format tsv --pretokenized | cut -f 1", line),
                        "بيت،\na-b\n:)\n\n");
    assert_string_equal(output_of("lahga tokenize", "بيت،\n"), "بيت ،\n");
}

static void each_scheme_splits_and_joins_again(void) {
    static const char *const expected[][2] = {{"d1", "و+ للعربية حاجتها\n"},
                                              {"d2", "و+ ل+ العربية حاجتها\n"},
                                              {"d3", "و+ ل+ ال+ عربية حاجة +ها\n"},
                                              {"atb", "و+ ل+ العربية حاجة +ها\n"},
                                              {"morph", "و+ ل+ ل+ عربي +ة حاج +ت +ها\n"}};
    for (size_t i = 0; i < LH_COUNT(expected); i++) {
        lh_str command = lh_format(lh_scratch(), "lahga tokenize --scheme %s", expected[i][0]);
        assert_string_equal(output_of(command.data, "وللعربيه حاجتها\n"), expected[i][1]);
        assert_string_equal(
            output_of(lh_concat(lh_scratch(), command, LH_STR(" --detokenize")).data,
                      expected[i][1]),
            "وللعربية حاجتها\n");
    }
}

static void detokenizing_leaves_other_text_alone(void) {
    const char *line = "C++  1 + 2\t+20 و+ x +ها + و+\n";
    assert_string_equal(output_of("lahga tokenize --detokenize", line), line);
    assert_string_equal(output_of("lahga tokenize --detokenize", "على +ها  شافوا +ه شنكوطة +ها\n"),
                        "عليها  شافوه شنكوطتها\n");
}

static void diacritize_keeps_the_layout(void) {
    assert_string_equal(output_of("lahga diacritize", "  انا\tهنا, OK 😀 \n"),
                        "  أَنَا\tهِنَا, OK 😀 \n");
    assert_string_equal(output_of("lahga diacritize", "ټولنه\n"), "ټولنه\n");
    assert_string_equal(output_of("lahga diacritize --keep-letters", "مدرسه\n"), "مَدرَسَه\n");
}

static void the_cache_and_threads_change_nothing(void) {
    output_of("grep -v '^#' \"$SOURCE/resources/egy/tagged/test.tsv\" | cut -f 1 | paste -d ' ' - "
              "- - - - - - - > in.txt",
              "");
    const char *plain = output_of("lahga tag --format jsonl in.txt", "");
    assert_true(strlen(plain) > 100000);
    assert_string_equal(output_of("lahga tag --format jsonl --no-cache --threads 2 in.txt", ""),
                        plain);
}

static void a_long_line_is_one_sentence(void) {
    lh_buffer line = {.pool = lh_scratch()};
    for (int i = 0; i < 700; i++)
        lh_put_text(&line, "والبيت ");
    for (int i = 0; i < 5000; i++)
        lh_put_text(&line, "بت");
    write_file("long.txt", lh_buffer_text(&line));
    assert_string_equal(output_of("lahga tag long.txt | tail -n 2 | cut -f 1,4", ""),
                        "1401\tX\n\n");
    assert_string_equal(output_of("lahga tag long.txt | grep -c '^#'", ""), "1\n");
}

static void a_lexicon_adds_words(void) {
    write_file("mine.tsv", LH_STR("شَنكُوطَة\tnoun\tf\tpl=شَنَاكِيط\twidget\n"));
    assert_contains(output_of("lahga tag --lexicon mine.tsv", "هات الشناكيط\n"),
                    "\tشَنكُوطَة\tNOUN\t");
}

static void bad_options_are_refused(void) {
    lahga_context *context;
    lahga_error error;
    lahga_tag_options tag = LAHGA_TAG_OPTIONS_INIT;
    tag.format = LAHGA_FORMAT_M2;
    assert_int_equal(lahga_tag_open(shipped_model(), &tag, &context, &error), LAHGA_ERROR_ARGUMENT);
    assert_null(context);
    lahga_tokenize_options tokenize = LAHGA_TOKENIZE_OPTIONS_INIT;
    tokenize.scheme = (lahga_scheme)5;
    assert_int_equal(lahga_tokenize_open(shipped_model(), &tokenize, &context, &error),
                     LAHGA_ERROR_ARGUMENT);
    assert_contains(error.message, "scheme");
}

RUN_TESTS(TEST(context_decides), TEST(typed_diacritics_are_respected), TEST(probabilities_add_up),
          TEST(a_label_constrains_the_choice), TEST(an_offered_reading_competes),
          TEST(vowels_move_to_the_typed_letters), TEST(conllu_has_multiword_tokens),
          TEST(every_line_is_answered), TEST(pretokenized_text_keeps_its_tokens),
          TEST(each_scheme_splits_and_joins_again), TEST(detokenizing_leaves_other_text_alone),
          TEST(diacritize_keeps_the_layout), TEST(the_cache_and_threads_change_nothing),
          TEST(a_long_line_is_one_sentence), TEST(a_lexicon_adds_words),
          TEST(bad_options_are_refused))
