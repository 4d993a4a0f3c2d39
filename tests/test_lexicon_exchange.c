#include "support.h"

#include <lahga/lexicon.h>

#define SMALL "$SOURCE/tests/data/camel.db"

/* Columns of the analyses as TSV, on one line: 3 is diac, 5 lex, 6 pos, 7 bw and 8 the gloss. */
static const char *columns(const char *lexicon, const char *fields, const char *words) {
    return output_of(lh_format(lh_scratch(),
                               "lahga analyze --lexicons-only --format tsv --lexicon %s | "
                               "cut -f %s | tr '\\t\\n' ' ;'",
                               lexicon, fields)
                         .data,
                     words);
}

static void assert_refused(const char *command, const char *message) {
    outcome result = run(command, "");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, message);
}

static void camel_databases_fold_letters_and_mend_seams(void) {
    assert_string_equal(columns(SMALL, "3", "حياه كرسى ام"), "حَياة;كُرسِي;أُمّ;");
    assert_contains(columns(SMALL, "3", "والقمر"), "وِالقَمَر;");
    assert_contains(columns(SMALL, "3,5", "الشمس"), "الش\u0651\u064eمس شَمس;");
    /* A key that is not folded matches nothing, and so do categories that do not go together. */
    assert_string_equal(columns(SMALL, "3", "أب الشمسته"), "-;-;");
}

static void a_compiled_import_answers_as_its_source(void) {
    output_of("lahga lexicon import " SMALL " -o small.lahga && "
              "lahga lexicon import --from camel - -o piped.lahga <" SMALL " && "
              "cmp small.lahga piped.lahga",
              "");
    const char *words = "قمر الشمس 12 ظغث\n";
    const char *compiled =
        output_of("lahga analyze --format jsonl --lexicons-only --lexicon small.lahga", words);
    assert_string_equal(
        compiled,
        output_of("lahga analyze --format jsonl --lexicons-only --lexicon " SMALL, words));
    assert_contains(compiled, "\"gloss\":\"moon;\\\"beauty\\\"\"");
    assert_contains(compiled, "\"caphi\":\"2_i_sh_sh_a_m_s\"");
    assert_contains(compiled, "\"bw\":\"12/NOUN_NUM\"");
}

static void backoff_takes_the_stems_that_the_database_lists(void) {
    assert_string_equal(columns(SMALL " --backoff prop", "5,6", "ظغث"), "ظغث noun_prop;");
    assert_string_equal(columns(SMALL " --backoff all", "6", "ظغث"), "noun_prop;noun;");
    assert_string_equal(columns(SMALL " --backoff add-prop", "6", "قمر"), "noun;noun_prop;");
}

static void imports_merge_with_our_lexicon_and_generate(void) {
    const char *merged = output_of("lahga analyze --lexicon " SMALL, "قمر\n");
    assert_contains(merged, "| 2amar |");
    assert_true(strstr(merged, "\"beauty\"") > strstr(merged, "| 2amar |"));
    assert_contains(output_of("lahga generate --lexicons-only --lexicon " SMALL,
                              "حَياة form_gen:f enc0:3ms_poss\n"),
                    "حَياتُه");
}

static void malformed_databases_are_named_by_line_and_cause(void) {
    static const char *const cases[][2] = {
        {"2s/DEFINE/DEFIN/", "bad.db:2: a line of ###DEFINES### begins with DEFINE"},
        {"2s/ diac:.*//", "bad.db:2: DEFINE needs a feature and its values"},
        {"20s/pos:digit//", "bad.db:20: DEFAULT needs a pos"},
        {"/###ORDER/,/^ORDER/d", "bad.db:23: expected ###ORDER###"},
        {"s/BACKOFF ALL/BACKOFF SOME/", "bad.db:28: STEMBACKOFF needs ALL or PROP"},
        {"s/gloss:sun/sun/", "bad.db:43: expected feature:value, found \"sun\""},
        {"43s/lex:[^ ]*//", "bad.db:43: a stem needs lex"},
        {"43s/Noun//", "bad.db:43: the category is empty"},
        {"43s/Noun./ /", "bad.db:43: expected 3"},
        {"43s/sun/s\x01n/", "bad.db:43: a control character"},
        {"43s/sun/s\xffn/", "bad.db:43: "},
        {"s/^Ask Verb/Ask/", "bad.db:57: expected two categories, of prefixes and of stems"},
        {"/TABLE BC/,$d", "bad.db:57: the file ends before ###TABLE BC###"},
        {"43,51d", "bad.db: the lexicon has no stems"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        write_file("edit", lh_str_of(cases[i][0]));
        assert_refused("LC_ALL=C sed -f edit " SMALL " >bad.db; lahga lexicon import bad.db -o out",
                       cases[i][1]);
    }
    assert_int_not_equal(run("test -e out", "").status, 0);
}

static void write_with_rules(const char *rows) {
    lh_str small = read_file(source_path("tests/data/camel.db"));
    size_t at = lh_find(small, LH_STR("###PREFIXES###"));
    write_file("rules.db",
               lh_format(lh_scratch(), "%.*s###POSTREGEX###\n%s%.*s",
                         LH_SHOW(lh_slice(small, 0, at)), rows, LH_SHOW(lh_skip(small, at))));
}

static void postregex_rewrites_the_vowelled_word(void) {
    write_with_rules("MATCH\t^(ق|ك)[َُ]\t#\nREPLACE\t\\1ِ\t\n");
    assert_string_equal(columns("rules.db", "3", "قمر وقمر"), "قِمَر;وِقَمَر;");
    assert_refused("lahga lexicon export rules.db", "no place for its POSTREGEX rules");
    static const char *const cases[][2] = {
        {"MATCH\tق\n", "rules.db:32: the MATCH row has no REPLACE row"},
        {"MATCH\tق\tك\nREPLACE\tب\n", "rules.db:32: 1 replacements for 2 patterns"},
        {"MATCH\t(?=ق)\nREPLACE\tب\n", "rules.db:32: substitution 1: groups that begin with (?"},
        {"MATCH\t(قم)+\nREPLACE\tب\n", "the only repeats are"},
        {"MATCH\t\\w\nREPLACE\tب\n", "only Arabic letters"},
        {"MATCH\t[ق\nREPLACE\tب\n", "a [ is not closed"},
        {"MATCH\tق\nREPLACE\t\\2\n", "a reference names no group"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        write_with_rules(cases[i][0]);
        assert_refused("lahga lexicon import rules.db -o out", cases[i][1]);
    }
}

static void write_buckwalter(const char *stems) {
    output_of("mkdir -p tables", "");
    write_file("tables/dictPrefixes",
               LH_STR("; prefixes\n\t\tPref-0\t\nw\twi\tPref-0\tand <pos>wi/CONJ+</pos>\n"));
    write_file("tables/dictSuffixes",
               LH_STR("\t\tSuff-0\t\nhA\thA\tSuff-h\ther  <pos>+hA/POSS_PRON_3FS</pos>\n"));
    write_file("tables/dictStems", lh_str_of(stems));
    write_file("tables/tableAB", LH_STR("Pref-0 N\nPref-0 PV\n"));
    write_file("tables/tableBC", LH_STR("; pairs\nN Suff-0\nN Suff-h\nPV Suff-0\n"));
    write_file("tables/tableAC", LH_STR("Pref-0 Suff-0\r\nPref-0 Suff-h\r\n"));
}

static void buckwalter_tables_give_tags_lemmas_and_glosses(void) {
    write_buckwalter(
        ";; >ahowap_1\n>hwp\t>ahowap\tN\tcaf\xe9\n;; nizil-i_2\nnzl\tnizil\tPV\tgo down\n"
        ";; banohA_1\nbnhA\tbanohA\tN\tBanha\n"
        ";; Hilow_1\nHlw\tHilow\tN\tsweet  <pos>Hilow/ADJ</pos>\n");
    assert_string_equal(columns("tables", "6,8", "أهوة اهوة بنها"),
                        "noun café;- -;noun_prop Banha;");
    assert_string_equal(columns("tables", "5,7", "نزل نزلها"), "نِزِل نِزِل/VERB_PERFECT;- -;");
    assert_string_equal(columns("tables", "3,6,7,8", "وحلوها"),
                        "وِحِلْوها adj وِ/CONJ+حِلْو/ADJ+ها/POSS_PRON_3FS and+sweet+her;");
    output_of("lahga lexicon export tables >tables.db", "");
    assert_string_equal(columns("tables.db", "3,8", "ونزل"), "وِنِزِل and+go_down;");

    write_buckwalter(";; >ahowap_1\n>hwp\t>ahowap\tN\tcafé\n");
    assert_string_equal(columns("tables", "8", "أهوة"), "café;");
}

static void malformed_tables_are_named_by_line_and_cause(void) {
    static const char *const cases[][2] = {
        {"nzl\tnizil\tPV\tgo\n", "dictStems:1: a stem comes before the first lemma line"},
        {";; x_1\nnzl\tnizil\tPV\n", "dictStems:2: expected 4"},
        {";; x_1\nnzl\tnizil\tX\tgo\n", "dictStems:2: the category \"X\" implies no tag"},
        {";; x_1\nnzl\tnizil\tPV\tgo <pos>nizil/PV\n", "dictStems:2: a <pos> is not closed"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        write_buckwalter(cases[i][0]);
        assert_refused("lahga lexicon import tables -o out", cases[i][1]);
    }
    write_buckwalter(";; x_1\nnzl\tnizil\tPV\tgo\n");
    assert_refused("rm tables/tableBC; lahga lexicon import tables -o out", "tables/tableBC");
}

static void full_forms_generalize_by_the_morpheme_next_to_the_stem(void) {
    write_file(
        "forms.tsv",
        LH_STR("# word, morphemes, lemma, gloss\n"
               "مبيكتبش\tmA/NEG_PART#bi/PROG_PART+yi/IV3MS+ktib/IV+$/NEG_PART\tkatab\twrite\n"
               "هيرسم\tHa/FUT_PART+yi/IV3MS+rsim/IV\trasam\tdraw\n"
               "وقال\tوِ/CONJ+قال/PV\tقال\n"
               "قلت\tqul/PV+t/PVSUFF_SUBJ:1S\tqAl\n"
               "شفتها\t$uf/PV+t/PVSUFF_SUBJ:1S+hA/PVSUFF_DO:3FS\t$Af\n"
               "لها\tla/PREP+hA/PRON_3FS\tli\n"
               "على طول\tEalaY Tuwl/ADV\tEalaY Tuwl\n"));
    assert_string_equal(columns("forms.tsv", "3,5", "وحيكتب هيكتب"), "وِحَيِكتِب كَتَب;حَيِكتِب كَتَب;");
    assert_string_equal(columns("forms.tsv", "3", "مابيرسمش قلتها قال"), "ما بِيِرسِمش;قُلتها;قال;");
    assert_string_equal(columns("forms.tsv", "6", "ولها علىطول"), "prep;adv;");
    /* The wrong stem for the suffix, twice, and half of a circumfix. */
    assert_string_equal(columns("forms.tsv", "3", "قالت شف حيكتبش"), "-;-;-;");

    write_file("forms.tsv", LH_STR("قال\tqAl/PV\tqAl\nقلت\tqul/PV+t\tqAl\n"));
    assert_refused("lahga lexicon import forms.tsv -o out", "forms.tsv:2: expected morphemes");
    write_file("forms.tsv", LH_STR("قال\tqAl/PV\tqAl\nقلت\t(null)/PV\tqAl\n"));
    assert_refused("lahga lexicon import forms.tsv -o out", "forms.tsv:2: a row needs");
    write_file("forms.tsv", LH_STR("قال\tqAl/PV\tqAl2\n"));
    assert_refused("lahga lexicon import forms.tsv -o out", "forms.tsv:1: the lemma must be");
}

static void an_export_of_ours_reads_back(void) {
    write_file("lemmas.tsv", LH_STR("زَقلَط\tverb\tsound\tiv=يِزَقلَط\tmake plump\n"));
    output_of("lahga lexicon export lemmas.tsv -o ours.db", "");
    assert_contains(columns("ours.db", "5,6,8", "مبيزقلطش"), "زَقلَط verb make_plump;");
}

static void the_library_reports_wrong_calls(void) {
    lahga_error error;
    lahga_lexicon_import_options options = LAHGA_LEXICON_IMPORT_OPTIONS_INIT;
    assert_int_equal(lahga_lexicon_import(NULL, &error), LAHGA_ERROR_ARGUMENT);
    options.input = "notes.txt";
    options.output = "out";
    assert_int_equal(lahga_lexicon_import(&options, &error), LAHGA_ERROR_IO);
    write_file("notes.txt", LH_STR("no lexicon\n"));
    assert_int_equal(lahga_lexicon_import(&options, &error), LAHGA_ERROR_INPUT);
    assert_contains(error.message, "notes.txt: not recognized");
    options.format = (lahga_lexicon_format)9;
    assert_int_equal(lahga_lexicon_import(&options, &error), LAHGA_ERROR_ARGUMENT);
    assert_int_equal(lahga_lexicon_export(shipped_model(), NULL, &error), LAHGA_ERROR_ARGUMENT);
}

RUN_TESTS(TEST(camel_databases_fold_letters_and_mend_seams),
          TEST(a_compiled_import_answers_as_its_source),
          TEST(backoff_takes_the_stems_that_the_database_lists),
          TEST(imports_merge_with_our_lexicon_and_generate),
          TEST(malformed_databases_are_named_by_line_and_cause),
          TEST(postregex_rewrites_the_vowelled_word),
          TEST(buckwalter_tables_give_tags_lemmas_and_glosses),
          TEST(malformed_tables_are_named_by_line_and_cause),
          TEST(full_forms_generalize_by_the_morpheme_next_to_the_stem),
          TEST(an_export_of_ours_reads_back), TEST(the_library_reports_wrong_calls))
