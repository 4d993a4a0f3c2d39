#include "base/hash.h"
#include "support.h"
#include "text/arabic.h"

#include <lahga/codafy.h>

static void free_context(void *context) {
    lahga_context_free(context);
}

static lahga_context *open_codafy(lahga_codafy_options options) {
    options.size = sizeof options;
    lahga_context *context;
    lahga_error error;
    lh_check(lahga_codafy_open(shipped_model(), &options, &context, &error), &error);
    lh_pool_defer(lh_scratch(), free_context, context);
    return context;
}

static lh_str codafy(lahga_context *context, lh_str line) {
    lahga_text output;
    lahga_error error;
    lh_check(lahga_process(context, line.data, line.length, &output, &error), &error);
    return lh_str_copy(lh_scratch(), output);
}

/* With the tagger and without. A case without a second text must stay as it is. */
static void check(lahga_spelling spelling, const char *const (*cases)[2], size_t count) {
    for (int fast = 0; fast < 2; fast++) {
        lahga_context *context =
            open_codafy((lahga_codafy_options){.spelling = spelling, .fast = fast});
        for (size_t i = 0; i < count; i++)
            assert_text(codafy(context, lh_str_of(cases[i][0])),
                        cases[i][1] ? cases[i][1] : cases[i][0]);
    }
}

static void letters_are_restored(void) {
    static const char *const cases[][2] = {{"انا هروح المدرسه بكره", "أنا حاروح المدرسة بكرة"},
                                           {"بحبك اوى", "باحبك قوي"},
                                           {"الي شوفته كتير عليكى", "اللي شفته كثير عليكي"},
                                           {"جولت ايه دلوجتي", "قلت إيه دلوقتي"},
                                           {"شُكْرًا جميـــل", "شكرا جميل"},
                                           {"الميكروبيولوجى", "الميكروبيولوجي"}};
    check(LAHGA_SPELLING_CODA, cases, LH_COUNT(cases));
}

static void stretches_are_undone_but_laughter_stays(void) {
    static const char *const cases[][2] = {{"كتيييييير جدااااا", "كثير جدا"},
                                           {"واللللله", "والله"},
                                           {"مبرووك", "مبروك"},
                                           {"ههههههه خخخخ هاهاها", NULL}};
    check(LAHGA_SPELLING_CODA, cases, LH_COUNT(cases));
}

static void words_are_split_and_joined(void) {
    static const char *const cases[][2] = {{"مفيش", "ما فيش"},
                                           {"مقولتلكش", "ما قلت لكش"},
                                           {"يارب", "يا رب"},
                                           {"و انا", "وأنا"},
                                           {"و ال بيت", "والبيت"},
                                           {"ل البيت", "للبيت"},
                                           {"ع البحر", "عالبحر"},
                                           {"ع فكره", "على فكرة"},
                                           {"و مفيش", "وما فيش"},
                                           {"النهار ده", "النهارده"},
                                           {"انشاء الله", "إن شاء الله"},
                                           {"و\tأنا و، أنا و ok أ ب ج و", NULL}};
    check(LAHGA_SPELLING_CODA, cases, LH_COUNT(cases));
}

static void standard_arabic_is_read_as_such(void) {
    static const char *const cases[][2] = {
        {"اشار الوزير الى ان الحكومة سوف تعلن ذلك", "أشار الوزير إلى أن الحكومة سوف تعلن ذلك"},
        {"ده الى انا قولته", "ده اللي أنا قلته"}};
    check(LAHGA_SPELLING_CODA, cases, LH_COUNT(cases));
}

static void all_else_is_untouched(void) {
    static const char *const cases[][2] = {
        {"", NULL},
        {"  ok\t12:30 ٣٤ 😂 :) @كتير #مفيش_فايده http://a.b/كتير الـ5 بـiPhone ﷺ ٹیک ـــ ", NULL},
        {" \tكتير,,  (اوي)😂x ", " \tكثير,,  (قوي)😂x "},
        {"\xe2\x80\x8fكتير\xe2\x80\x8e!", "\xe2\x80\x8fكثير\xe2\x80\x8e!"}};
    check(LAHGA_SPELLING_CODA, cases, LH_COUNT(cases));
}

static void coda_star_keeps_what_the_writer_says(void) {
    static const char *const cases[][2] = {{"أنا هروح النهاردة", "انا هاروح النهار ده"},
                                           {"حروح ف الشارع", "حاروح فالشارع"},
                                           {"بياخد تلاته بالظبط", "بياخذ ثلاثة بالظبط"}};
    check(LAHGA_SPELLING_CODA_STAR, cases, LH_COUNT(cases));
}

static void edits_have_byte_offsets(void) {
    lahga_context *context = open_codafy((lahga_codafy_options){.format = LAHGA_FORMAT_JSONL});
    assert_text(codafy(context, LH_STR("\"و  انا\" مش مفيش")),
                "{\"text\":\"\\\"وأنا\\\" مش ما فيش\",\"edits\":["
                "{\"start\":1,\"end\":11,\"from\":\"و  انا\",\"to\":\"وأنا\"},"
                "{\"start\":18,\"end\":26,\"from\":\"مفيش\",\"to\":\"ما فيش\"}]}");
    assert_text(codafy(context, LH_STR("")), "{\"text\":\"\",\"edits\":[]}");
}

/* Ambiguous words, clitics and stray letters, some of them run together. */
static lh_str random_line(lh_random *random, size_t words) {
    lh_strs parts =
        lh_words(lh_scratch(), LH_STR("و ف ع ال ل ب يا ما م ش ه ى ا ة ء علي الى ان قولي "
                                      "كتير هروح مفيش بحبك النهار ده ذلك الذي وووو "
                                      "ولاده لك ـ ً ، . ؟ ok 5 😂"));
    lh_buffer line = {.pool = lh_scratch()};
    for (size_t i = 0; i < words; i++) {
        lh_put(&line, parts.items[lh_random_below(random, parts.count)]);
        if (lh_random_below(random, 5))
            lh_put_char(&line, ' ');
    }
    return lh_buffer_text(&line);
}

static void a_second_run_changes_nothing(void) {
    lh_random random = {7};
    for (int mode = 0; mode < 4; mode++) {
        lahga_codafy_options options = {.spelling = (lahga_spelling)(mode / 2), .fast = mode % 2};
        lahga_context *context = open_codafy(options);
        options.no_cache = true;
        lahga_context *uncached = open_codafy(options);
        for (size_t i = 0; i < 150; i++) {
            lh_str line = random_line(&random, i ? 1 + i % 20 : 2000), once = codafy(context, line);
            assert_text(codafy(context, once), once.data);
            assert_text(codafy(uncached, line), once.data);
        }
    }
}

/* The last word is kept at first and changed later, when the cache has filled with other words. */
static void a_word_outlives_those_that_it_became(void) {
    lahga_context *context = open_codafy((lahga_codafy_options){.fast = true});
    assert_text(codafy(context, LH_STR("أنا مش عارف ده إيه جمر")), "أنا مش عارف ده إيه جمر");
    for (size_t number = 0; number < 400; number++) {
        const char letters[] = {'q', "btjHxdrzsS"[number / 100], "btjHxdrzsS"[number / 10 % 10],
                                "btjHxdrzsS"[number % 10]};
        lh_buffer other = {.pool = lh_scratch()};
        lh_put_arabic(&other, (lh_str){letters, sizeof letters});
        codafy(context, lh_buffer_text(&other));
        if (number >= 200)
            assert_text(codafy(context, LH_STR("انا عايز جمر")), "أنا عايز قمر");
    }
}

static void long_lines_and_words_pass(void) {
    lahga_context *context = open_codafy((lahga_codafy_options){.fast = true});
    lh_buffer word = {.pool = lh_scratch()}, line = word, expected = word;
    for (size_t i = 0; i < 30000; i++) {
        lh_put_text(&word, "كت");
        lh_put_text(&line, "و انا كتير ");
        lh_put_text(&expected, "وأنا كثير ");
    }
    assert_true(lh_equal(codafy(context, lh_buffer_text(&word)), lh_buffer_text(&word)));
    assert_true(lh_equal(codafy(context, lh_buffer_text(&line)), lh_buffer_text(&expected)));
}

static void open_for_everyday(void) {
    open_codafy((lahga_codafy_options){.spelling = LAHGA_SPELLING_EVERYDAY});
}

static void open_for_conllu(void) {
    open_codafy((lahga_codafy_options){.format = LAHGA_FORMAT_CONLLU});
}

static void wrong_options_are_refused(void) {
    assert_contains(failure_of(open_for_everyday)->message, "coda and coda-star");
    assert_contains(failure_of(open_for_conllu)->message, "text and jsonl");
    assert_int_equal(run("lahga codafy --spelling everyday", "").status, 2);
}

RUN_TESTS(TEST(letters_are_restored), TEST(stretches_are_undone_but_laughter_stays),
          TEST(words_are_split_and_joined), TEST(standard_arabic_is_read_as_such),
          TEST(all_else_is_untouched), TEST(coda_star_keeps_what_the_writer_says),
          TEST(edits_have_byte_offsets), TEST(a_second_run_changes_nothing),
          TEST(a_word_outlives_those_that_it_became), TEST(long_lines_and_words_pass),
          TEST(wrong_options_are_refused))
