#include "support.h"

#include "correct/corpus.h"
#include "correct/examples.h"
#include "correct/items.h"

static void write_repeated(const char *path, const char *text, int times, const char *last) {
    lh_buffer all = {.pool = lh_scratch()};
    while (times--)
        lh_put_text(&all, text);
    lh_put_text(&all, last);
    write_file(path, lh_buffer_text(&all));
}

static size_t count_of(const lh_corpus *corpus, const char *letters) {
    uint32_t id = lh_names_find(&corpus->names, lh_str_of(letters));
    return id == LH_NONE ? 0 : corpus->forms.items[id].count;
}

static void cleans_the_text_before_counting(void) {
    write_repeated("text.txt", "ذهب إلى المدرسة وهو لا يعرف على من يسلم\n", 30,
                   "ذهب الى المدرسه و هو لايعرف ذالك الإجتماع\nجاء علي\n");
    lh_part_writer *writer = lh_part_writer_new(lh_scratch(), "lists", 1);
    lh_writing_compile(source_path("resources/msa"), writer);
    lh_phrases_compile(source_path("resources/msa"), writer);
    const lh_part *part = lh_part_from_writer(lh_scratch(), writer);
    lh_writing rules = lh_writing_load(part);
    lh_phrases lists = lh_phrases_load(part, "lists.phrases");
    lahga_train_correct_options options = {.texts = {(const char *[]){"text.txt"}, 1}};
    lh_corpus *corpus = lh_corpus_read(lh_scratch(), &options);
    lh_corpus_clean(corpus, &rules, &lists);
    assert_int_equal(count_of(corpus, "<lY"), 31);
    assert_int_equal(count_of(corpus, "Almdrsp"), 31);
    assert_int_equal(count_of(corpus, "yErf"), 31);
    assert_int_equal(count_of(corpus, "*lk"), 1);
    assert_int_equal(count_of(corpus, "AlAjtmAE"), 1);
    assert_int_equal(count_of(corpus, "Ely"), 1);
}

static void aligns_splits_merges_and_marks(void) {
    lh_pool *pool = lh_scratch();
    lh_example e = {.typed = lh_items_of(pool, LH_STR("و قال لايوجد هو شئ")),
                    .right = lh_items_of(pool, LH_STR("وقال: لا يوجد شيء."))};
    lh_example_link(pool, &e);
    lh_buffer links = {.pool = pool};
    LH_EACH (i, e.links)
        lh_put_format(&links, "[%s=%s]", lh_link_typed(pool, &e, e.links.items[i]).data,
                      lh_link_right(pool, &e, e.links.items[i]).data);
    assert_text(lh_buffer_text(&links), "[w qAl=wqAl][=:][lAywjd=lA ywjd][hw=][$}=$y'][=.]");
}

#define TYPED "اشتريت موبايل أمس"
#define ANSWER "echo '" TYPED "' | lahga correct --model mine"

static void learns_a_users_own_corrections(void) {
    write_repeated("mine.tsv", TYPED "\tاشتريت هاتفا أمس\n", 20, "");
    assert_string_equal(output_of("lahga train correct --pairs mine.tsv -o mine && " ANSWER, ""),
                        "اشتريت هاتفا أمس\n");
}

static void a_tune_file_teaches_no_words(void) {
    write_repeated("mine.m2", "S " TYPED "\nA 1 2|||X|||هاتفا|||REQUIRED|||-NONE-|||0\n\n", 20, "");
    assert_string_equal(output_of("lahga train correct --m2 mine.m2 -o mine && " ANSWER, ""),
                        "اشتريت هاتفا أمس\n");
    assert_string_equal(output_of("lahga train correct --tune mine.m2 -o mine && " ANSWER, ""),
                        TYPED "\n");
}

static void a_tune_file_leaves_no_word_in_the_weights(void) {
    write_repeated("mine.m2",
                   "S جاء الطفل مسرعا وزقزقت العصافير\nA 3 3|||X|||،|||REQUIRED|||-NONE-|||0\n"
                   "\nS جاء الطفل مسرعا والعصافير تزقزق\n\n",
                   20, "");
    assert_string_equal(
        output_of("for input in m2 tune; do"
                  " lahga train correct --$input mine.m2 --write-weights w.tsv -o mine;"
                  " grep -q zqzqt w.tsv && echo $input; done; true",
                  ""),
        "m2\n");
}

static void trains_from_nothing_the_same_way_twice(void) {
    const char *answer = output_of(
        "head -n 60 \"$SOURCE/resources/msa/comments.txt\" >text.txt; head -n 12 text.txt >few.txt;"
        "train() { lahga train correct --resources \"$SOURCE/resources/msa\" --text text.txt"
        " --clean few.txt \"$@\"; };"
        "train --epochs 2 --write-weights w.tsv -o a && train --weights w.tsv -o b &&"
        "cmp a/correct.lahga b/correct.lahga && lahga correct --model a",
        "الى الشعوب العربيه\n");
    assert_string_equal(answer, "إلى الشعوب العربية\n");
}

static void names_what_is_wrong_with_its_input(void) {
    static const struct {
        const char *options, *content, *message;
    } cases[] = {{"", "", "nothing to learn from"},
                 {"--pairs bad", "one field\n", "bad:1: "},
                 {"--m2 bad", "", "bad: has no examples"},
                 {"--text bad", "no Arabic\n", "bad: the text has no Arabic words"},
                 {"--words bad --clean bad", "", "need text"},
                 {"--text bad --words bad", "كلمة\tx\n", "bad:1: the second field"},
                 {"--weights bad", "edit\tkind\ttypo\t\tx\n", "bad:1: weight 1 of 1"},
                 {"--resources . --text bad", "", "letters.tsv"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        write_file("bad", lh_str_of(cases[i].content));
        outcome result = run(
            lh_format(lh_scratch(), "lahga train correct -o out %s", cases[i].options).data, "");
        assert_int_not_equal(result.status, 0);
        assert_contains(result.err, cases[i].message);
    }
}

RUN_TESTS(TEST(cleans_the_text_before_counting), TEST(aligns_splits_merges_and_marks),
          TEST(learns_a_users_own_corrections), TEST(a_tune_file_teaches_no_words),
          TEST(a_tune_file_leaves_no_word_in_the_weights),
          TEST(trains_from_nothing_the_same_way_twice), TEST(names_what_is_wrong_with_its_input))
