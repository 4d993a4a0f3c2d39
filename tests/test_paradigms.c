#include "base/hash.h"
#include "paradigms/cells.h"
#include "support.h"

#include <lahga/paradigms.h>

#define VERBS "\"$SOURCE/examples/paradigms/verbs.tsv\""

static void learn(const char *options, const char *rows) {
    output_of(lh_format(lh_scratch(), "lahga paradigms learn -o c %s", options).data, rows);
}

/* The form and its source. */
static const char *inflect(const char *row) {
    return output_of("lahga paradigms inflect --classes c --explain | cut -f3,4 | tr '\\t\\n' ' .'",
                     row);
}

static void assert_refused(const char *command, const char *input, int status, const char *cause) {
    outcome result = run(command, input);
    assert_int_equal(result.status, status);
    assert_contains(result.err, cause);
}

static void features_are_sets(void) {
    lh_cells cells = lh_cells_new(lh_scratch());
    uint32_t cell = lh_cells_add(&cells, LH_STR("V;PFV;NOM(1,SG)"));
    assert_int_equal(lh_cells_find(&cells, lh_scratch(), LH_STR("NOM(SG,1)|V|PFV")), cell);
    assert_int_equal(lh_cells_find(&cells, lh_scratch(), LH_STR("V;PFV;ACC(1,SG)")), LH_NONE);
    assert_text(lh_category(lh_parse_features(lh_scratch(), LH_STR("PST;V.PTCP"))), "V");
}

static void classes_merge_where_they_agree(void) {
    learn("--templates none", "holen\tholt\tV;3\nholen\tholte\tV;PST\n"
                              "sagen\tsagt\tV;3\nsagen\tsagst\tV;2\n"
                              "reden\tredet\tV;3\nreden\tredete\tV;PST\n");
    assert_string_equal(inflect("holen\tV;2\nsagen\tV;PST\nholen\tV;3\n"),
                        "holst class.sagte class.holt seen.");
    const char *tables = output_of("lahga paradigms show --classes c", "");
    assert_contains(tables, "class 1, V _+en: holen, sagen\n");
    assert_contains(tables, "class 2, V _+en: reden\n");
}

static void the_most_compatible_classes_merge_first(void) {
    learn("--templates none", "bim\tbima\tV;A\nbim\tbimo\tV;B\nbim\tbimx\tV;C\n"
                              "dul\tdula\tV;A\ndul\tduly\tV;C\n"
                              "kap\tkapa\tV;A\nkap\tkapo\tV;B\n");
    assert_string_equal(inflect("kap\tV;C\n"), "kapx class.");
}

static void soft_zones_and_affixes_complete_a_class(void) {
    learn("--templates none", "holen\tholt\tV;PRS;SG\nholen\tholte\tV;PST;SG\n"
                              "holen\tholten\tV;PST;PL\nsagen\tsagt\tV;PRS;SG\n"
                              "sagen\tsagten\tV;PST;PL\n"
                              "geben\tgab\tV;PST;SG\ngeben\tgaben\tV;PST;PL\n"
                              "laufen\tlief\tV;PST;SG\nlaufen\tliefen\tV;PST;PL\n"
                              "rufen\truft\tV;PRS;SG\nrufen\trief\tV;PST;SG\n"
                              "kommen\tkam\tV;PST;SG\n");
    assert_string_equal(inflect("kommen\tV;PST;PL\nkommen\tV;PRS;SG\n"),
                        "kamen completed.kommt completed.");
}

static void a_hard_zone_overrides_unless_it_disagrees(void) {
    const char *rows = "bim\tbima\tV;A\nbim\tbimo\tV;B\nbim\tbimu\tV;C\n"
                       "dul\tdola\tV;A\nkap\tkepa\tV;A\nkap\tkapo\tV;B\n";
    learn("--templates none", rows);
    assert_string_equal(inflect("dul\tV;C\n"), "dulu completed.");
    write_file("zones", LH_STR("V;A V;B V;C\n"));
    learn("--templates none --zones zones", rows);
    assert_string_equal(inflect("dul\tV;C\nkap\tV;C\n"), "dolu completed.kapu completed.");
}

static void templates_share_a_change_of_stem(void) {
    const char *rows = "katab\tyi+ktib+\tV;IPFV;SG\nkatab\tyi+ktib+u\tV;IPFV;PL\n"
                       "rasam\tyi+rsim+\tV;IPFV;SG\n";
    learn("--pattern-letters aiu", rows);
    assert_string_equal(inflect("rasam\tV;IPFV;PL\n"), "yirsimu class.");
    assert_contains(output_of("lahga paradigms show --classes c", ""), "yi+__i_+u");
    learn("--templates none", rows);
    assert_contains(output_of("lahga paradigms show --classes c", ""), "suppletive: rasam");
}

static void a_slot_can_hold_a_cluster(void) {
    const char *rows = "geben\tgibt\tV;3\ngeben\tgab\tV;PST\nsprechen\tspricht\tV;3\n"
                       "holen\tholt\tV;3\nsagen\tsagt\tV;3\n";
    learn("--pattern-letters aeio --root-clusters", rows);
    assert_string_equal(inflect("sprechen\tV;PST\n"), "sprach class.");
}

static void pattern_letters_are_found_and_unseen_lemmas_go_by_shape(void) {
    learn(VERBS, "");
    assert_contains(output_of("lahga paradigms show --classes c", ""), "كَتَب, رَسَم, غَسَل");
    assert_string_equal(inflect("صَام\tV;PFV;1;SG\nنَفَع\tV;IPFV;3;MASC;SG\n"),
                        "صُمت shape.يِنفَع shape.");
    /* The data writes shadda before its vowel, and this lemma does not. */
    assert_string_equal(inflect("عَل\u0650\u0651م\tV;IPFV;1;PL\n"), "نِعَل\u0651\u0650م shape.");
    assert_string_equal(output_of("lahga paradigms learn " VERBS, ""), read_file("c").data);
}

static void seeds_lend_cells_but_are_not_words(void) {
    write_file("seeds", LH_STR("katab\tyiktib\tV;IPFV\nkatab\tkatabt\tV;PFV;1\n"));
    learn("--pattern-letters ai --seeds seeds --citation 'V;PFV;3'", "rasam\trasamt\tV;PFV;1\n");
    assert_string_equal(inflect("rasam\tV;IPFV\nxyz\tV;PFV;3\n"), "yirsim class.xyz seen.");
    assert_string_equal(output_of("lahga paradigms analyze --classes c", "yirsim\nyiktib\n"),
                        "rasam\tyirsim\tV;IPFV\n\n\tyiktib\t\n\n");
}

static void repeats_count_and_either_column_order_is_read(void) {
    learn("", "haben\tV;1\thab\nhaben\tV;1\thabe\n\nhaben\tV;1\thabe\n");
    assert_string_equal(inflect("haben\t1;V\n"), "habe seen.");
    assert_string_equal(output_of("lahga paradigms analyze --classes c", "hab\n"),
                        "haben\thab\tV;1\n\n");
}

static void unknown_features_take_the_nearest_cell_or_none(void) {
    learn("", "holen\tholt\tV;PRS;3\nholen\tholte\tV;PST;3\n");
    assert_string_equal(inflect("holen\tV;PST;1\nholen\tN;PST\n"), "holte seen. none.");
}

static void conllu_is_selected_and_scored_against_lookup(void) {
    write_file("a", LH_STR("# text = Hat er geholt\n"
                           "1\tHat\thaben\tAUX\t_\tPerson=3|Voice=Act\t0\troot\t_\t_\n"
                           "2\ter\ter\tPRON\t_\tPerson=3\t1\tdep\t_\t_\n"
                           "3\tholt\tholen\tVERB\t_\tPerson=3\t1\tdep\t_\t_\n"
                           "4\tsagd\tsagen\tVERB\t_\tPerson=3|Typo=Yes\t1\tdep\t_\t_\n"));
    learn("a --select VERB --ignore Voice", "");
    assert_string_equal(output_of("grep '^cell' c", ""), "cell\t1\tVERB|Person=3\n");
    assert_string_equal(output_of("lahga eval paradigms --classes c | cut -f2 | tr '\\n' ' '",
                                  "haben\that\tVERB|Person=3\nzahlen\tzahlt\tVERB|Person=3\n"
                                  "sein\tist\tVERB|Person=3\nholen\tholt\tVERB|Person=3\n"),
                        "4 75 50 50 2 50 ");
}

/* More distinct classes than one graph holds, from two true ones. */
static void a_large_family_is_merged_in_rounds(void) {
    lh_buffer rows = {.pool = lh_scratch()};
    lh_random random = {1};
    for (int lemma = 0; lemma < 1500; lemma++)
        for (int form = 0; form < 4; form++) {
            size_t cell = form ? 1 + lh_random_below(&random, 30) : 0;
            lh_put_format(&rows, "w%dz\tw%dz%c%c\tV;C%zu\n", lemma, lemma, "ae"[lemma % 2],
                          (int)('A' + cell), cell);
        }
    learn("--templates none", lh_buffer_text(&rows).data);
    assert_string_equal(output_of("grep -c '^class' c", ""), "2\n");
}

static void exported_verbs_reach_the_analyzer(void) {
    learn(VERBS, "");
    output_of("lahga paradigms export --classes c -o verbs.tsv"
              " --mapping \"$SOURCE/resources/egy/paradigms/unimorph.tsv\"",
              "");
    assert_contains(read_file("verbs.tsv").data, "زَار\tverb\thollow\tiv=يِزُور pv=زُرت\t-\n");
    write_file("more", LH_STR("ظَبَغ\tظَبَغت\tV;PFV;1;SG\nظَبَغ\tيِظبِغ\tV;IPFV;3;MASC;SG\n"
                              "sagen\tsagt\tV;IPFV;3;MASC;SG\n"));
    learn(VERBS " more", "");
    const char *readings =
        output_of("lahga paradigms export --classes c -o verbs.tsv"
                  " --mapping \"$SOURCE/resources/egy/paradigms/unimorph.tsv\" &&"
                  " lahga analyze --lexicon verbs.tsv --lexicons-only",
                  "حيظبغوها\n");
    assert_contains(readings, "ظَبَغ");
    assert_contains(output_of("grep sagen verbs.tsv", ""), "# ");
}

static void bad_input_names_its_line(void) {
    const char *learning = "lahga paradigms learn";
    assert_refused(learning, "a\tb\tV\na\tb\n", 1, ":2: expected 3 tab-separated fields");
    assert_refused(learning, "a\t\tV\n", 1, ":1: a row needs");
    assert_refused(learning, "", 1, "no words");
    assert_refused(learning, lh_format(lh_scratch(), "a\t%0300d\tV\n", 0).data, 1, "the limit is");
    assert_refused("lahga paradigms learn --templates given", "a\tb\tV\n", 2, "pattern letters");
    assert_refused("lahga paradigms learn --citation N", "a\tb\tV\n", 1, "part of speech of N");
    learn("", "a\tab\tV\n");
    assert_refused("lahga paradigms inflect --classes c", "a\tV\na V\n", 1, ":2: expected a lemma");
    write_file("m", LH_STR("field\t*\tiv\tV;IPFV\n"));
    assert_refused("lahga paradigms export --classes c --mapping m", "", 1,
                   "m:1: the classes have");
}

static void a_damaged_classes_file_is_refused(void) {
    learn(VERBS, "");
    const char *cases[][2] = {{"1s/1/2/", "format 2"},
                              {"1d", "not a classes file"},
                              {"$d", "stops before"},
                              {"s/^make.0/make\t1/", "in order, from 0"},
                              {"s/^seen.[0-9]/seen\t99/", "out of range"},
                              {"/^lemma/d", "has no lemma"},
                              {"/^class/d", "belongs in a class"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_str command =
            lh_format(lh_scratch(), "sed '%s' c >d; lahga paradigms show --classes d", cases[i][0]);
        assert_refused(command.data, "", 1, cases[i][1]);
    }
}

static void the_library_inflects_and_reports_misuse(void) {
    learn("", "holen\tholt\tV;3\nsagen\tsagt\tV;3\n");
    lahga_paradigms_options options = LAHGA_PARADIGMS_OPTIONS_INIT;
    lahga_context *context;
    assert_int_equal(lahga_paradigms_inflect_open(&options, &context, NULL), LAHGA_ERROR_ARGUMENT);
    options.classes = "c";
    assert_int_equal(lahga_paradigms_inflect_open(&options, &context, NULL), LAHGA_OK);
    lahga_text output;
    assert_int_equal(lahga_process(context, "leben\tV;3", 9, &output, NULL), LAHGA_OK);
    assert_text(output, "leben\tV;3\tlebt");
    lahga_context_free(context);
}

RUN_TESTS(
    TEST(features_are_sets), TEST(classes_merge_where_they_agree),
    TEST(the_most_compatible_classes_merge_first), TEST(soft_zones_and_affixes_complete_a_class),
    TEST(a_hard_zone_overrides_unless_it_disagrees), TEST(templates_share_a_change_of_stem),
    TEST(a_slot_can_hold_a_cluster), TEST(pattern_letters_are_found_and_unseen_lemmas_go_by_shape),
    TEST(seeds_lend_cells_but_are_not_words), TEST(repeats_count_and_either_column_order_is_read),
    TEST(unknown_features_take_the_nearest_cell_or_none),
    TEST(conllu_is_selected_and_scored_against_lookup), TEST(a_large_family_is_merged_in_rounds),
    TEST(exported_verbs_reach_the_analyzer), TEST(bad_input_names_its_line),
    TEST(a_damaged_classes_file_is_refused), TEST(the_library_inflects_and_reports_misuse))
