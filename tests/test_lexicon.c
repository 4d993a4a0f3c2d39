/* Compiling, merging and training lexicons. */
#include "support.h"

#include "morphology/analyzer.h"
#include "morphology/builder.h"

#define GRAMMAR "\"$SOURCE/resources/egy/morphology\""

static const char new_verb[] = "# A comment.\nزَغبَط\tverb\tsound\tiv=يِزَغبَط\tmuddle\n";

static void source_and_compiled_lemmas_merge(void) {
    write_file("new.tsv", lh_str_of(new_verb));
    output_of("lahga lexicon compile new.tsv -o new.lahga", "");
    const char *text = "مزغبطتهاش كتاب\n";
    const char *merged = output_of("lahga analyze --lexicon new.tsv", text);
    assert_contains(merged, "mazaGbaTtahaa$");
    assert_contains(merged, "kitaab");
    assert_string_equal(output_of("lahga analyze --lexicon new.lahga", text), merged);
    assert_string_equal(output_of("lahga analyze --lexicon new.tsv --lexicon new.lahga", text),
                        merged);
    assert_contains(output_of("lahga analyze --lexicon new.lahga --lexicons-only", text),
                    "كتاب\n  none");
    assert_contains(output_of("lahga lexicon stats new.lahga", ""), "lemmas\t2\nverbs\t1\n");
    assert_int_equal(run("lahga analyze --lexicons-only", text).status, 2);
}

static void the_shipped_sources_compile(void) {
    output_of("lahga lexicon compile \"$SOURCE/resources/egy/lexicon\" --grammar " GRAMMAR
              " -o all.lahga",
              "");
    assert_contains(output_of("lahga analyze --lexicon all.lahga --lexicons-only", "تيجي\n"),
                    "tiigi");
}

static void assert_mistake(const char *command, const char *place, const char *cause) {
    outcome result = run(command, "");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, place);
    assert_contains(result.err, cause);
    assert_int_not_equal(run("test -e out.lahga", "").status, 0);
}

static void a_bad_lemma_names_its_line(void) {
    static const char *const cases[][2] = {
        {"كَتَب\tverb\tsound\twrite", "fields"},
        {"katab\tverb\tsound\tiv=يِكتِب\twrite", "not one word in Arabic script"},
        {"كَتَب\tverbal\tsound\tiv=يِكتِب\twrite", "unknown part of speech \"verbal\""},
        {"كَتَب\tverb\tstrange\tiv=يِكتِب\twrite", "unknown class \"strange\""},
        {"كَتَب\tverb\tsound\t-\twrite", "needs iv="},
        {"كَتَب\tverb\tsound\tiv=كتب\twrite", "does not fit the class sound"},
        {"كَتَب\tverb\tdoubled\tiv=يِكتِب\twrite", "does not fit the class doubled"},
        {"بَاب\tnoun\tf\t-\tdoor", "does not fit the class f"},
        {"بَاب\tnoun\tm\treg=slang\tdoor", "unknown extra \"reg=slang\""},
        {"بَاب\tnoun\tm\tpl=\tdoor", "needs a value"},
        {"بَاب\tnoun\tm\t+shiny\tdoor", "unknown mark \"shiny\""},
        {"بَاب\tnoun\tm\tcolour:red\tdoor", "unknown feature \"colour\""},
        {"بَاب\tnoun\tm\tsay=باب\tdoor", "nor a pronunciation"},
        {"بَاب\tnoun\tm\t?det ?!det\tdoor", "no word can be made"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        write_file("bad.tsv", lh_format(lh_scratch(), "%s%s\n", new_verb, cases[i][0]));
        assert_mistake("lahga lexicon compile bad.tsv -o out.lahga", "bad.tsv:3: ", cases[i][1]);
    }
}

static void a_bad_grammar_names_its_line(void) {
    static const char *const cases[][3] = {
        {"stems.rules", "a -> b", "before the first section"},
        {"stems.rules", "section x\na => b", "expected \"from -> to"},
        {"sounds.rules", "section x\n[a -> b", "not closed"},
        {"variants.rules", "section x\na -> b ; cost=much", "a cost is a number"},
        {"classes.tsv", "x\tlemma\tmissing\t-", "no section of rules"},
        {"classes.tsv", "x\tlike\tmissing\t-", "no earlier class"},
        {"classes.tsv", "x\tlemma\t-\t?never", "\"never\" is never set"},
        {"classes.tsv", "x\tlemma\t-\trequird", "unknown field"},
        {"prefixes.tsv", "start\t-\t-\tnowhere\t-", "no line has the state"},
        {"prefixes.tsv", "start\t-\t-\tstart\t-", "the states loop"},
        {"prefixes.tsv", "start\tو\t-\tend\t-", "needs a tag"},
        {"prefixes.tsv", "start\tو\t{x}\tend\t-", "{x} is not set"},
        {"prefixes.tsv",
         "start\t-\t-\tx\t{x}=ABCDEFGHIJKLMNOPQRSTUVWXYZ\n"
         "x\tو\t{x}{x}{x}{x}{x}{x}{x}{x}{x}{x}\tend\t-",
         "over 256 bytes"},
        {"suffixes.tsv", "start\t-\t-\tend\t?det|bare", "from one table"}};
    write_file("new.tsv", lh_str_of(new_verb));
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        output_of("rm -rf grammar && cp -r " GRAMMAR " grammar && chmod -R u+w grammar", "");
        const char *path = lh_format(lh_scratch(), "grammar/%s", cases[i][0]).data;
        lh_str line = lh_format(lh_scratch(), "%s\n", cases[i][1]);
        write_file(path, lh_concat(lh_scratch(), line, read_file(path)));
        const char *place =
            lh_format(lh_scratch(), "%s:%d: ", path, strchr(cases[i][1], '\n') ? 2 : 1).data;
        assert_mistake("lahga lexicon compile new.tsv --grammar grammar -o out.lahga", place,
                       cases[i][2]);
    }
}

static const char homographs[] = "عَلَم\tnoun\tm\tpl=أَعلَام\tflag\n"
                                 "عِلم\tnoun\tm\tpl=عُلُوم\tscience\n";

static const char *likeliest_gloss(const char *training) {
    output_of(lh_format(lh_scratch(), "lahga train lexicon lemmas.tsv -o model %s", training).data,
              "");
    return output_of("lahga analyze --model model --format tsv | head -1 | cut -f8", "علم\n");
}

static void costs_follow_the_evidence(void) {
    write_file("lemmas.tsv", lh_str_of(homographs));
    write_file("flags.txt", LH_STR("علم أعلام أعلام\n"));
    write_file("sciences.txt", LH_STR("علم علوم علوم\n"));
    write_file("said.tsv", LH_STR("علم\t3ilm\n"));
    write_file("tagged.tsv", LH_STR("علم\tعِلم\tعِلم\tnoun\nعلم\tعِلم\tعِلم\tnoun\n"));
    assert_string_equal(likeliest_gloss("--text flags.txt=9 --text sciences.txt"), "flag\n");
    assert_string_equal(likeliest_gloss("--text flags.txt --text sciences.txt=9"), "science\n");
    assert_string_equal(likeliest_gloss("--text flags.txt=9 --text sciences.txt --forms said.tsv"),
                        "science\n");
    assert_string_equal(likeliest_gloss("--text flags.txt=9 --tagged tagged.tsv"), "science\n");
    output_of("lahga train lexicon lemmas.tsv -o again --text flags.txt=9 --tagged tagged.tsv && "
              "cmp model/lexicon.lahga again/lexicon.lahga",
              "");
    write_file("latin.txt", LH_STR("no Arabic here\n"));
    assert_mistake("lahga train lexicon lemmas.tsv --text latin.txt -o m", "latin.txt",
                   "no Arabic");
}

static void lemmas_are_induced_from_several_forms(void) {
    write_file("text.txt", LH_STR("الزغبوط زغبوط زغبوطات بالزغبوط الزغبوطات طرفشان الطرفشان\n"
                                  "الأعلام أعلام بالأعلام أعلامنا وأعلامهم\n"));
    write_file("lemmas.tsv", lh_concat(lh_scratch(), lh_str_of(homographs),
                                       LH_STR("فلب\tnoun\tm-at\tbackoff=all any=فلب\tnoun\n")));
    output_of("lahga train lexicon lemmas.tsv --text text.txt -o model --induce induced.tsv", "");
    assert_string_equal(output_of("tail -n +2 induced.tsv", ""),
                        "زغبوط\tnoun\tm-at\tsource=induced\tnoun\n");
    assert_contains(output_of("lahga analyze --lexicon induced.tsv", "زغبوطنا\n"),
                    "source:induced");
}

static uint32_t add_entry(lh_builder *builder, lh_table table, const char *key,
                          const char *category, const char *pairs) {
    lh_draft draft = {.category = lh_str_of(category)};
    for (lh_str rest = lh_str_of(pairs), value; lh_next_word(&rest, &value);) {
        lh_str name = lh_cut(&value, ':');
        lh_draft_set(lh_scratch(), &draft, name, value);
    }
    uint32_t id = lh_builder_add(builder, table, &draft);
    lh_builder_add_key(builder, table, id, lh_str_of(key), LH_STR(""), 0);
    return id;
}

static void built_tables_merge_features(void) {
    lh_pool *pool = lh_scratch();
    lh_builder *builder = lh_builder_new(pool);
    add_entry(builder, LH_PREFIXES, "w", "P", "diac:وَ bw:وَ/CONJ gloss:and prc2:wa_conj per:1");
    add_entry(builder, LH_STEMS, "ktb", "X",
              "diac:كاتِب lex:كاتِب bw:كاتِب/NOUN gloss:writer pos:noun prc2:0 gen:- form_gen:m");
    add_entry(builder, LH_SUFFIXES, "h", "S", "diac:َة bw:َة/NSUFF_FEM_SG form_gen:f");
    add_entry(builder, LH_SUFFIXES, "h", "T", "diac:ُهُ bw:ُهُ/POSS_PRON_3MS");
    lh_builder_allow(builder, LH_PREFIXES, LH_STR("P"), LH_STEMS, LH_STR("X"));
    lh_builder_allow(builder, LH_STEMS, LH_STR("X"), LH_SUFFIXES, LH_STR("S"));
    lh_builder_allow(builder, LH_STEMS, LH_STR("X"), LH_SUFFIXES, LH_STR("T"));
    lh_builder_allow(builder, LH_PREFIXES, LH_STR("P"), LH_SUFFIXES, LH_STR("S"));
    lh_builder_confuse(builder, 'p', 'h', 0);
    const lh_lexicon *lexicon =
        lh_lexicon_load(pool, lh_part_from_writer(pool, lh_builder_write(builder, pool)));
    lh_readings readings = {0};
    lh_analyze(&(lh_analyzer){&lexicon, 1, 1}, pool, LH_STR("wktbp"), LAHGA_BACKOFF_NONE,
               &readings);
    assert_int_equal(readings.count, 1);
    lh_pairs pairs = lh_reading_analysis(pool, readings.items);
    static const char *const expected[][2] = {
        {"diac", "وَكاتِبَة"},  {"gloss", "and+writer"},
        {"prc2", "wa_conj"}, {"gen", "f"},
        {"per", ""},         {"bw", "وَ/CONJ+كاتِب/NOUN+َة/NSUFF_FEM_SG"}};
    for (size_t i = 0; i < LH_COUNT(expected); i++)
        assert_text(lh_pairs_value(pairs, lh_str_of(expected[i][0])), expected[i][1]);
}

static void a_damaged_lexicon_is_refused(void) {
    write_file("new.tsv", lh_str_of(new_verb));
    output_of("lahga lexicon compile new.tsv -o new.lahga", "");
    lh_str whole = read_file("new.lahga");
    write_file("new.lahga", lh_slice(whole, 0, whole.length / 2));
    outcome result = run("lahga analyze --lexicon new.lahga", "كتب\n");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "new.lahga");
}

RUN_TESTS(TEST(source_and_compiled_lemmas_merge), TEST(the_shipped_sources_compile),
          TEST(a_bad_lemma_names_its_line), TEST(a_bad_grammar_names_its_line),
          TEST(costs_follow_the_evidence), TEST(lemmas_are_induced_from_several_forms),
          TEST(built_tables_merge_features), TEST(a_damaged_lexicon_is_refused))
