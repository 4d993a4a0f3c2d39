#include "support.h"

#include <lahga/correct.h>
#include <stdlib.h>

static const char *corrected(const char *options, const char *text) {
    return output_of(lh_format(lh_scratch(), "lahga correct %s", options).data, text);
}

#define assert_corrects(options, typed, right)                                                     \
    assert_string_equal(corrected(options, typed "\n"), right "\n")
#define assert_words(typed, right) assert_corrects("--without punctuation", typed, right)

static void mends_letters_by_context(void) {
    assert_words("ذهبت الى المدرسه فى الصباح", "ذهبت إلى المدرسة في الصباح");
    assert_words("ان الشعب يريد ان يعيش", "إن الشعب يريد أن يعيش");
    assert_words("سلمت علي الرئيس علي عبد الله", "سلمت على الرئيس علي عبد الله");
    assert_words("الإستثمار في مستشفياتهم الاهليه", "الاستثمار في مستشفياتهم الأهلية");
}

static void mends_spaces_typos_and_dialect(void) {
    assert_words("الشعب لايريد الحرب و الدمار", "الشعب لا يريد الحرب والدمار");
    assert_words("رئيس الحكومةالجديدة", "رئيس الحكومة الجديدة");
    assert_words("في عام2011 وصل إلى المستشىف", "في عام 2011 وصل إلى المستشفى");
    assert_words("مقال رااااائع جـــدا ! ! !", "مقال رائع جدا !!!");
    assert_words("ليش هاذا الكلام", "لماذا هذا الكلام");
}

static void adds_marks_and_keeps_the_writers(void) {
    assert_corrects("", "نحن نحب السلام ولكننا لن نقبل الظلم",
                    "نحن نحب السلام، ولكننا لن نقبل الظلم.");
    assert_corrects("", "نحن نحب السلام. ولكننا لن نقبل الظلم!",
                    "نحن نحب السلام. ولكننا لن نقبل الظلم!");
    assert_corrects("", "أين ذهبت أموال الشعب", "أين ذهبت أموال الشعب؟");
    assert_corrects("", "أخبار اليوم", "أخبار اليوم");
    assert_words("نعم, ولكن متى? Yes, but when?", "نعم، ولكن متى؟ Yes, but when?");
    assert_corrects("--marks latin", "نعم, متى?", "نعم, متى?");
}

static void keeps_layout_and_what_is_not_its_business(void) {
    assert_words("  الى\tالبيت   و\tالسوق ", "  إلى\tالبيت   و\tالسوق ");
    assert_words("ايضاً مدرّسه جديده", "أيضاً مدرّسة جديدة");
    assert_words("@احمد #الى_الامام http://a.b/c?d,e 1,000 :) الـiPhone و2",
                 "@احمد #الى_الامام http://a.b/c?d,e 1,000 :) الـiPhone و2");
    assert_corrects("", "", "");
}

static void each_part_can_be_left_out(void) {
    static const struct {
        const char *parts, *text;
    } cases[] = {{"letters,phrases,typos", "ذهب الى المدرسه\n"},
                 {"patterns", "الحرب و السلام\n"},
                 {"typos", "وصل إلى المستشىف\n"},
                 {"dialect", "ليش هذا الكلام\n"},
                 {"phrases", "إنشاء الله\n"},
                 {"marks", "نعم, متى?\n"},
                 {"punctuation", "هذا كلام جميل جدا\n"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        assert_string_not_equal(corrected("", cases[i].text), cases[i].text);
        const char *options = lh_format(lh_scratch(), "--without %s", cases[i].parts).data;
        assert_string_equal(corrected(options, cases[i].text), cases[i].text);
    }
    outcome unknown = run("lahga correct --without letters,grammar", "");
    assert_int_equal(unknown.status, 2);
    assert_contains(unknown.err, "dialect, not \"grammar\"");
}

static void gives_edits_with_offsets(void) {
    lahga_context *context;
    assert_int_equal(lahga_correct_open(shipped_model(), NULL, &context, NULL), LAHGA_OK);
    const char text[] = "ذهب الى البيت";
    const lahga_edit *edits;
    size_t count;
    assert_int_equal(lahga_correct(context, text, strlen(text), &edits, &count, NULL), LAHGA_OK);
    assert_int_equal(count, 1);
    assert_text(lh_slice(lh_str_of(text), edits->begin, edits->end), "الى");
    assert_text(edits->replacement, "إلى");
    assert_int_equal(edits->kind, LAHGA_EDIT_ALIF);
    assert_int_equal(lahga_correct(context, "\xff", 1, &edits, &count, NULL), LAHGA_ERROR_INPUT);
    lahga_context_free(context);
    assert_contains(corrected("--format jsonl", text),
                    "{\"start\":7,\"end\":13,\"from\":\"الى\",\"to\":\"إلى\",\"kind\":\"alif\"");
    lahga_correct_options options = LAHGA_CORRECT_OPTIONS_INIT;
    options.format = LAHGA_FORMAT_CONLLU;
    assert_int_equal(lahga_correct_open(shipped_model(), &options, &context, NULL),
                     LAHGA_ERROR_ARGUMENT);
}

#define COMMENTS "sed -n 's/^S //p' \"$SOURCE/tests/data/comments.m2\" >typed.txt; "

static void its_m2_describes_its_text(void) {
    assert_contains(output_of(COMMENTS
                              "echo 'في عام2011 ذهب,الى البيت و السوق' >>typed.txt;"
                              "lahga correct --pretokenized --format m2 typed.txt >own.m2;"
                              "lahga correct --pretokenized typed.txt | lahga eval m2 own.m2 -",
                              ""),
                    "f1\t100\n");
    assert_corrects("--format m2", "جميل! ! الى",
                    "S جميل ! ! الى\nA 1 3|||merge|||!!|||REQUIRED|||-NONE-|||0\n"
                    "A 3 4|||alif|||إلى|||REQUIRED|||-NONE-|||0\n");
}

static void scores_well_on_comments(void) {
    const char *f1 = output_of(COMMENTS "lahga correct --pretokenized typed.txt |"
                                        "lahga eval m2 \"$SOURCE/tests/data/comments.m2\" - |"
                                        "sed -n 's/^f1.//p'",
                               "");
    assert_in_range(strtol(f1, NULL, 10), 84, 100);
}

static void threads_and_the_cache_change_nothing(void) {
    const char *plain = output_of(COMMENTS "lahga correct --format jsonl typed.txt", "");
    assert_string_equal(corrected("--format jsonl --threads 3 --no-cache typed.txt", ""), plain);
}

static void takes_long_lines_and_words(void) {
    lh_buffer typed = {.pool = lh_scratch()}, right = {.pool = lh_scratch()};
    for (int i = 0; i < 1500; i++) {
        lh_put_text(&typed, "ذهب الى البيت. ");
        lh_put_text(&right, "ذهب إلى البيت. ");
    }
    for (int i = 0; i < 50000; i++) {
        lh_put_text(&typed, "اب");
        lh_put_text(&right, "اب");
    }
    lh_put_char(&right, '\n');
    assert_true(lh_is(lh_buffer_text(&right),
                      corrected("--without punctuation", lh_buffer_text(&typed).data)));
}

RUN_TESTS(TEST(mends_letters_by_context), TEST(mends_spaces_typos_and_dialect),
          TEST(adds_marks_and_keeps_the_writers), TEST(keeps_layout_and_what_is_not_its_business),
          TEST(each_part_can_be_left_out), TEST(gives_edits_with_offsets),
          TEST(its_m2_describes_its_text), TEST(scores_well_on_comments),
          TEST(threads_and_the_cache_change_nothing), TEST(takes_long_lines_and_words))
