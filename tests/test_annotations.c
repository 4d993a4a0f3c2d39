/* Repairing and extending tables of annotations, with the shipped model. */
#include "annotations/cleanup.h"
#include "annotations/distance.h"
#include "annotations/sounds.h"
#include "base/hash.h"
#include "support.h"

static const lh_lexicon *lexicon(void) {
    return lh_model_get(shipped_model(), &lh_lexicon_component);
}

/* A row with "|" for its tabs. */
static const char *tabbed(const char *row) {
    lh_buffer text = {.pool = lh_scratch()};
    for (; *row; row++)
        lh_put_char(&text, *row == '|' ? '\t' : *row);
    lh_put_char(&text, '\n');
    return lh_buffer_text(&text).data;
}

static void assert_repairs(const char *row, const char *expected) {
    assert_string_equal(output_of("lahga annotations repair --buckwalter", tabbed(row)),
                        tabbed(expected));
}

static void assert_kept(const char *row) {
    assert_repairs(row, row);
}

static const char *extended(const char *table) {
    return output_of("lahga annotations extend --buckwalter", tabbed(table));
}

static void distances_are_weighted(void) {
    const lh_lexicon *l = lexicon();
    assert_true(lh_form_distance(l, LH_STR("kitaAob"), LH_STR("kitAb")) == 0);
    assert_true(lh_form_distance(l, LH_STR("biyt"), LH_STR("bayt")) == 0.5F);
    assert_true(lh_form_distance(l, LH_STR("dayn"), LH_STR("diyn")) == 1);
    assert_true(lh_form_distance(l, LH_STR("tAniy"), LH_STR("vAniy")) == 0.5F);
    assert_true(lh_form_distance(l, LH_STR("a"), LH_STR("")) == 0.5F);
    assert_true(lh_form_distance(l, LH_STR("katab"), LH_STR("kutub")) == 2);
    assert_true(lh_tag_distance(LH_STR("IV3MS"), LH_STR("IV3P")) == 2);
    assert_true(lh_tag_distance(LH_STR("PART_PROG"), LH_STR("PROG_PART")) == 1);
}

static void clean_up_mends_slips(void) {
    assert_text(lh_tidy_marks(lh_scratch(), LH_STR("saji~l")), "saj~il");
    assert_text(lh_tidy_marks(lh_scratch(), LH_STR("saj~ii~l")), "saj~il");
    assert_repairs("ASl|<aSl|<aSl|Noun|<aSl_1_1", "ASl|>aSl|>aSl|NOUN|>aSl_1");
    assert_repairs(".|.|.|punc|DEFAULT", ".|.|.|PUNC|.");
}

static void the_papers_example_is_repaired(void) {
    assert_repairs("hyAjlw|hayi>aj~iluh|ha+yi+>aj~il+uh|FUT_PART+IV3MS+IV+IVSUFF_SUBJ:P|>aj~ill1",
                   "hyAjlw|Hay>aj~iluwA|Ha+yi+>aj~il+uwA|FUT_PART+IV3P+IV+IVSUFF_SUBJ:P|>aj~il_1");
}

static void affixes_and_tags_are_corrected(void) {
    const char *sound = "byktb|biyiktib|bi+yi+ktib|PROG_PART+IV3MS+IV|katab";
    assert_repairs("byktb|byiktib|b+yi+ktib|PROG_PART+IV3MS+IV|katab", sound);
    assert_repairs("byktb|biyiktib|bi+yi+ktib|PART_PROG+IV3MS+IV|katab", sound);
    assert_repairs("byktb|biyiktib|bi+yi+ktib|FUT_PART+IV3MS+IV|katab", sound);
    assert_repairs("fyh|fiyuh|fiy+uh|PREP+PRON_3MS|fiy", "fyh|fiyh|fiy+h|PREP+PRON_3MS|fiy");
    assert_repairs("ktb|katab|katab|PV|katab-u_1",
                   "ktb|katab|katab+(null)|PV+PVSUFF_SUBJ:3MS|katab-u_1");
}

static void stems_lemmas_and_vowelling_are_corrected(void) {
    assert_repairs("Awy|Aawiy|Aawiy|ADV|Aawiy", "Awy|qawiy|qawiy|ADV|qawiy");
    assert_repairs("ktb|kutub|kutub|NOUN|kutub_2", "ktb|kutub|kutub|NOUN|kitaAb_2");
    assert_repairs("ElynA|EalaYnA|EalaY+nA|PREP+PRON_1P|EalaY",
                   "ElynA|EalaynA|EalaY+nA|PREP+PRON_1P|EalaY");
}

static void sound_rows_keep_their_bytes(void) {
    assert_kept("Al$ms| Al$amos |Al+$amos|DET+NOUN|$amos_1");
    /* The lexicon has none of these: a stem, a voice, a case ending, and a typo. */
    assert_kept("$nkwfk|$ankuwfak|$ankuwf+ak|NOUN+POSS_PRON_2MS|$ankuwf");
    assert_kept("Dbt|Dubit|Dubit+(null)|PV_PASS+PVSUFF_SUBJ:3MS|Dabat");
    assert_kept("ktAb|kitAbN|kitAb+N|NOUN+CASE_INDEF_NOM|kitAb");
    assert_kept("ktAbb|_|_|TYPO|_");
}

static void a_new_stem_has_its_affixes_corrected(void) {
    assert_repairs("bAl$nkwf|bAl$~ankuwf|b+Al+$ankuwf|PREP+DET+NOUN|$ankuwf",
                   "bAl$nkwf|biAl$~ankuwf|bi+Al+$ankuwf|PREP+DET+NOUN|$ankuwf");
}

static void arabic_script_stays_arabic(void) {
    const char *table = "ID|RAW|MORPH|POS\n7|بيتهم|بِيت+هُم|NOUN+POS_PRON_3P";
    assert_string_equal(output_of("lahga annotations repair", tabbed(table)),
                        tabbed("ID|RAW|MORPH|POS\n7|بيتهم|بَيت+هُم|NOUN+POSS_PRON_3P"));
}

static void a_users_lexicon_counts(void) {
    write_file("words.tsv", lh_str_of(tabbed("شَنكُوف|noun|m|pl=شَنَاكِيف|gadget")));
    const char *row = tabbed("$nAkyf|$anaAkiyf|$anaAkiyf|NOUN|$anaAkiyf");
    assert_string_equal(output_of("lahga annotations repair --buckwalter", row), row);
    assert_contains(output_of("lahga annotations repair --buckwalter --lexicon words.tsv", row),
                    "\t$ankuwf\n");
    assert_contains(output_of("lahga annotations extend --buckwalter --columns RAW "
                              "--lexicon words.tsv --lexicons-only",
                              "$nAkyf\n"),
                    "NOUN\t$ankuwf\n");
}

static void each_change_is_reported(void) {
    write_file("in.tsv", lh_str_of(tabbed("# note\n\nbyt|biyt|biyt|Noun|bayt")));
    outcome o = run("lahga annotations repair --buckwalter in.tsv -o out.tsv --report log.tsv", "");
    assert_string_equal(o.err, "rows 1, sound 0, repaired 1, unknown 0, malformed 0\n");
    assert_text(read_file("out.tsv"), tabbed("# note\n\nbyt|bayt|bayt|NOUN|bayt"));
    assert_text(read_file("log.tsv"), tabbed("LINE|RAW|EVENT|COLUMN|OLD|NEW|NOTE\n"
                                             "3|byt|clean-up|POS|Noun|NOUN|_\n"
                                             "3|byt|morphemes|MORPH|biyt|bayt|_\n"
                                             "3|byt|vowelling|DIAC|biyt|bayt|_"));
}

static void malformed_rows_are_carried_through(void) {
    const char *long_word = lh_format(lh_scratch(), "بيت|%0999d|bayt|NOUN|bayt", 0).data;
    const char *const cases[][2] = {{"بيت|bayt|bayt|noun", "expected 5 fields, not 4"},
                                    {"|bayt|bayt|noun|bayt", "RAW is empty"},
                                    {"بيت|bayt|bay+t|noun|bayt", "MORPH has 2 parts and POS has 1"},
                                    {"بيت|bayt|bay+t|noun+|bayt", "POS has an empty tag"},
                                    {"بيت|baيت|bayt|noun|bayt", "DIAC mixes two scripts"},
                                    {"بيت|bayt|bayt|noun|b@yt", "LEM is not in Arabic letters"},
                                    {long_word, "DIAC is too long"}};
    for (size_t i = 0; i < 2 * LH_COUNT(cases); i++) {
        const char *table = lh_format(lh_scratch(), "\n%s", tabbed(cases[i / 2][0])).data;
        outcome o = run(i % 2 ? "lahga annotations extend" : "lahga annotations repair", table);
        assert_int_equal(o.status, 0);
        assert_string_equal(o.out, table);
        assert_true(lh_starts(lh_str_of(o.err), LH_STR("2\t")));
        assert_contains(o.err, cases[i / 2][1]);
    }
    assert_contains(run("lahga annotations extend", tabbed("RAW|SEG\nبيت|ق+لم")).err,
                    "SEG does not spell RAW");
    assert_contains(run("lahga annotations extend", tabbed("RAW|PRON\nبيت|beːt")).err,
                    "PRON is not in the notation");
}

static void bad_tables_and_paths_are_refused(void) {
    outcome o = run("lahga annotations repair", tabbed("RAW|POS"));
    assert_int_equal(o.status, 1);
    assert_contains(o.err, ":1: the header lacks MORPH");
    assert_contains(run("lahga annotations extend", tabbed("RAW|POS|POS")).err, "repeats POS");
    assert_int_equal(run("lahga annotations extend --columns SEG", "").status, 2);
    write_file("in.tsv", LH_STR("RAW\n"));
    assert_int_equal(run("lahga annotations extend in.tsv --report ./in.tsv", "").status, 2);
    assert_text(read_file("in.tsv"), "RAW\n");
    assert_string_equal(output_of("lahga annotations repair", ""), "");
}

static void sounds_vowel_a_spelling(void) {
    const char *const cases[][3] = {{"Eynh", "3eenu", "Eaynuh"},
                                    {"Eynh", "3ayyinu", "Eay~inuh"},
                                    {"qlAmp", "2ulaama", "qulaAmap"},
                                    {"Al$ms", "i$$ams", "Al$~ams"},
                                    {"Alqmr", "il2amar", "Alqamar"},
                                    {"ktbwA", "katabu", "katabuwA"},
                                    {"jdA", "giddan", "jid~AF"},
                                    {"vAny", "taani", "vaAniy"},
                                    {"qlt lk", "2ultilak", "qulti lak"},
                                    {"ywm", "yoom", "yawm"},
                                    {">kl", "akl", ">akl"},
                                    {"ktb", "", "ktb"}};
    const lh_lexicon *l = lexicon();
    for (size_t i = 0; i < LH_COUNT(cases); i++)
        assert_text(
            lh_vowel_from_sounds(lh_scratch(), l, lh_str_of(cases[i][0]), lh_str_of(cases[i][1])),
            cases[i][2]);
}

static void each_kind_of_cell_constrains(void) {
    assert_contains(extended("RAW|PRON\nEynh|3eenu"),
                    "Eaynuh\tEayn+uh\tNOUN+POSS_PRON_3MS\tEayn\n");
    assert_contains(extended("RAW|PRON\nErfh|3urfu"), "\tEurf+uh\tNOUN+POSS_PRON_3MS\tEurf\n");
    assert_contains(extended("RAW|PRON\nErfh|3irfu"),
                    "\tEirf+(null)+uh\tPV+PVSUFF_SUBJ:3MS+PVSUFF_DO:3MS\tEirif\n");
    assert_contains(extended("RAW|DIAC\nktb|kutub"), "NOUN\tkitaAb\n");
    assert_contains(extended("RAW|LEM\nktb|kitAb_1"), "kitAb_1\tkutub\tkutub\tNOUN\n");
    assert_contains(extended("RAW|MORPH\nktAbk|kitAb+ik"), "POSS_PRON_2FS");
    assert_contains(extended("RAW|POS\nktb|PV"), "PV\tkatab\t");
    assert_contains(extended("RAW|POS\nktbt|PV+PVSUFF_SUBJ:3FS"), "\tkatabit\t");
    assert_contains(extended("RAW|CAT\nktbt|verb.p2ms"), "PVSUFF_SUBJ:2MS");
    assert_contains(extended("RAW|SEG\nwrdhA|w+rd+hA"), "rad~\tCONJ+");
    assert_contains(extended("RAW|SEG\nwrdhA|wrd+hA"), "ward\tNOUN+PRON\n");
}

static void context_decides_what_is_left_open(void) {
    assert_contains(extended("RAW|CAT\nAnt|pron\nktbt|_"), "ktbt\tverb.p2ms\t");
    assert_contains(extended("RAW|CAT\nhy|pron\nktbt|_"), "ktbt\tverb.p3fs\t");
}

static void a_guessed_stem_takes_the_given_vowels(void) {
    outcome o = run("lahga annotations extend --buckwalter", tabbed("RAW|PRON\nAl$nkwf|i$$unkoof"));
    assert_contains(o.out, "\tAl$~unkawf\tAl+$unkawf\tDET+");
    assert_contains(o.err, "2\tAl$nkwf\tguessed");
    assert_contains(run("lahga annotations extend --buckwalter", tabbed("RAW|CAT\nfy|zzz")).err,
                    "2\tfy\tapproximate");
}

/* Whatever the cells hold, every row comes out. */
static void random_rows_survive(void) {
    static const char *const pieces[] = {"a", "~",  "Al", "+", "ktb",  "iy", " ",     "_",
                                         "1", "uh", "$",  "A", "NOUN", "IV", "(null)"};
    enum { ROWS = 400, CELLS = 9 };
    lh_random random = {6};
    lh_buffer table = {.pool = lh_scratch()};
    lh_put_text(&table, tabbed("RAW|DIAC|MORPH|POS|LEM|PRON|CAT|SEG|SEGPOS"));
    for (size_t cell = 0; cell < (size_t)ROWS * CELLS; cell++) {
        size_t count = cell % CELLS < 5 || !lh_random_below(&random, 4) ? 1 + cell % 2 : 0;
        while (count--)
            lh_put_text(&table, pieces[lh_random_below(&random, LH_COUNT(pieces))]);
        lh_put_char(&table, (cell + 1) % CELLS ? '\t' : '\n');
    }
    for (int i = 0; i < 2; i++) {
        const char *out = output_of(i ? "lahga annotations extend --buckwalter"
                                      : "lahga annotations repair --buckwalter",
                                    lh_buffer_text(&table).data);
        assert_int_equal(lh_split(lh_str_of(out), '\n', NULL, 0), ROWS + 2);
    }
}

RUN_TESTS(TEST(distances_are_weighted), TEST(clean_up_mends_slips),
          TEST(the_papers_example_is_repaired), TEST(affixes_and_tags_are_corrected),
          TEST(stems_lemmas_and_vowelling_are_corrected), TEST(sound_rows_keep_their_bytes),
          TEST(a_new_stem_has_its_affixes_corrected), TEST(arabic_script_stays_arabic),
          TEST(a_users_lexicon_counts), TEST(each_change_is_reported),
          TEST(malformed_rows_are_carried_through), TEST(bad_tables_and_paths_are_refused),
          TEST(sounds_vowel_a_spelling), TEST(each_kind_of_cell_constrains),
          TEST(context_decides_what_is_left_open), TEST(a_guessed_stem_takes_the_given_vowels),
          TEST(random_rows_survive))
