#include "support.h"

#include "arabizi/messages.h"

static double figure(const char *report, const char *name) {
    lh_str rest = lh_str_of(report);
    double value = -1;
    while (rest.length) {
        lh_str line = lh_cut(&rest, '\n');
        if (lh_is(lh_cut(&line, '\t'), name))
            assert_true(lh_parse_double(line, &value));
    }
    return value;
}

static lh_str shown_messages(const char *content) {
    write_file("in.tsv", lh_str_of(content));
    const char *path = "in.tsv";
    lh_messages messages = lh_read_messages(lh_scratch(), (lahga_paths){&path, 1}, NULL);
    lh_buffer shown = {.pool = lh_scratch()};
    LH_EACH (m, messages) {
        LH_EACH (t, messages.items[m]) {
            lh_labelled_token token = messages.items[m].items[t];
            lh_put_format(&shown, "%s=", token.typed.data);
            LH_EACH (i, token.labels)
                lh_put_label(&shown, token.labels.items[i]);
            lh_put_char(&shown, ' ');
        }
        lh_put_char(&shown, '|');
    }
    return lh_buffer_text(&shown);
}

static void every_layout_reads_alike(void) {
    const char *expected = "fel=في[-]ال[+] gym=F 3ali!=N:علي zz= |:)=# |";
    assert_text(shown_messages("# note\nfel gym 3ali! zz\tفي[-]ال[+] F N:علي X\n:)\t#\n"),
                expected);
    assert_text(
        shown_messages(
            "fel\tarabic:في[-]ال[+]\ngym\tforeign\n3ali!\tname:علي\nzz\t?\n\n:)\temoticon\n"),
        expected);
    assert_text(shown_messages("fel\tarabic\tفي[-]ال[+]\ngym\tforeign\tgym\n3ali!\tname\tعلي!"
                               "\nzz\t?\n\n:)\temoticon\t#\n"),
                expected);
    assert_text(shown_messages("mafish\tما فيش\nok , sa7\tok ، صَح\n"),
                "mafish=ما[-]فيش |ok=F ,=P sa7=صح |");
}

static void the_scorer_counts_as_documented(void) {
    write_file("gold.tsv", LH_STR("ana\tarabic:انا\nmsh\tarabic:مس|arabic:مش\nfahem\tarabic:فهم\n"
                                  "the\tforeign\nmeeting\tname:ميتنج\nkda\t?\n"));
    const char *report = output_of("lahga eval translit gold.tsv", "");
    assert_float_equal(figure(report, "words"), 50, 0.01);
    assert_float_equal(figure(report, "exact"), 25, 0.01);
    assert_float_equal(figure(report, "overall"), 60, 0.01);
    assert_float_equal(figure(report, "foreign_f1"), 66.67, 0.01);
    assert_float_equal(figure(report, "tokens"), 5, 0.01);
}

static void a_model_trains_without_lexicon_and_the_same_each_time(void) {
    output_of(
        "chat=$SOURCE/resources/egy/chat; head -150 $chat/friends.tsv >train.tsv;"
        "tail -60 $chat/friends.tsv >test.tsv; cut -f2 $chat/family.tsv | sed 's/\\[+] //g; "
        "s/\\[-]/ /g' >raw.txt;"
        "for n in 1 2; do lahga train arabizi train.tsv --text raw.txt --without lexicon --threads "
        "$n -o m$n; done;"
        "cmp m1/arabizi.lahga m2/arabizi.lahga && cmp m1/vocabulary.lahga m2/vocabulary.lahga",
        "");
    double words = figure(output_of("lahga eval translit test.tsv --model m1", ""), "words");
    assert_true(words > 50 &&
                words < figure(output_of("lahga eval translit test.tsv", ""), "words"));
}

static void a_few_pairs_are_enough_to_train(void) {
    write_file("pairs.tsv", LH_STR("barcha\tبرشا\nchbik\tشبيك\nbehi\tباهي\n"));
    assert_string_equal(
        output_of("lahga train arabizi pairs.tsv --without lexicon --without vocabulary -o m &&"
                  "lahga translit --model m",
                  "behi barcha"),
        "باهي برشا\n");
}

static void bad_training_data_is_named_and_writes_nothing(void) {
    write_file("bad.tsv", LH_STR("ana hena\tأنا هنا\nenta fen ya\tانت فين\n"));
    outcome result = run("lahga train arabizi bad.tsv -o m", "");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "bad.tsv:2: expected one label for each token, so 3, but found 2");
    assert_int_equal(run("test -e m", "").status, 1);
}

static void synthetic_messages_convert_back(void) {
    write_file("raw.txt", LH_STR("أنا رايح الجامعة بكرة وما فيش وقت\n"));
    const char *report =
        output_of("for seed in 1 2 3 4 5 6 7 8; do lahga synthesize raw.txt --seed $seed"
                  " --styles $SOURCE/resources/egy/arabizi/styles.tsv; done >made.tsv; lahga eval "
                  "translit made.tsv",
                  "");
    assert_true(figure(report, "words") > 80);
    assert_string_equal(output_of("cut -f1 made.tsv | sort -u | wc -l", ""), "8\n");
}

RUN_TESTS(TEST(every_layout_reads_alike), TEST(the_scorer_counts_as_documented),
          TEST(a_model_trains_without_lexicon_and_the_same_each_time),
          TEST(a_few_pairs_are_enough_to_train),
          TEST(bad_training_data_is_named_and_writes_nothing),
          TEST(synthetic_messages_convert_back))
