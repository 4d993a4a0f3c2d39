/* Files that earlier releases wrote still open and answer. The files are in tests/data/formats, in
 * a folder for each release that brought a new version, and are never replaced. */
#include "support.h"

#define FIRST "\"$SOURCE\"/tests/data/formats/1"

/* With the stored parts as the default model, no shipped part can stand in for one. */
static const char *answer(const char *arguments, const char *input) {
    output_of("test -d stored || { cp -R " FIRST
              " stored && chmod -R u+w stored && zstd -qdr stored/*.zst stored/dialect; }",
              "");
    return output_of(lh_format(lh_scratch(), "LAHGA_MODEL=stored lahga %s", arguments).data, input);
}

static void lexicons_of_version_1(void) {
    assert_contains(answer("analyze --format tsv", "ويكتب\n"), "\tوِيِكتِب\twi-yi-ktib\tكَتَب\tverb\t");
    assert_contains(answer("analyze --lexicons-only --lexicon stored/imported.lexicon", "شمس\n"),
                    "sun");
}

static void a_tagger_of_version_1(void) {
    assert_string_equal(answer("tag --format farasa", "ويكتب الكتاب\n"),
                        "ويكتب\tو+يكتب\tCONJ+V\nالكتاب\tال+كتاب\tDET+NOUN\n\n");
    assert_string_equal(answer("diacritize", "كتب في\n"), "كُتُب فِي\n");
}

static void spelling_and_correction_of_version_1(void) {
    assert_string_equal(answer("codafy", "الكتاب في المدرسه\n"), "الكتاب في المدرسة\n");
    assert_string_equal(answer("correct --without punctuation", "الكتاب في المدرسه\n"),
                        "الكتاب في المدرسة\n");
}

static void converters_of_version_1(void) {
    assert_string_equal(answer("translit", "katabt el ktab fel beet ok\n"),
                        "كتبت الكتاب في البيت ok\n");
    assert_string_equal(answer("translit --foreign translit", "meeting\n"), "ميتنج\n");
    assert_string_equal(answer("translit --model stored/dialect", "behi barcha\n"), "باهي برشا\n");
}

static void a_language_model_of_version_1(void) {
    assert_contains(answer("lm score --lm stored/words.lm", "الكتاب في البيت\n"), "-1.2956");
}

static void classes_of_version_1(void) {
    assert_string_equal(
        answer("paradigms inflect --classes stored/verbs.classes", "كَتَب\tV;IPFV;3;MASC;SG\n"),
        "كَتَب\tV;IPFV;3;MASC;SG\tيِكتِب\n");
}

static void the_first_conversations(void) {
    const char *again = answer("translit --format xml stored/conversation.xml", "");
    assert_contains(again, "<token id=\"t0\" tag=\"name\">Salma</token>");
    assert_contains(again, "سلمى");
}

static void a_newer_version_is_refused(void) {
    write_file("newer.classes", LH_STR("lahga-classes\t999\n"));
    outcome result = run("lahga paradigms show --classes newer.classes", "");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "format 999");
}

RUN_TESTS(TEST(lexicons_of_version_1), TEST(a_tagger_of_version_1),
          TEST(spelling_and_correction_of_version_1), TEST(converters_of_version_1),
          TEST(a_language_model_of_version_1), TEST(classes_of_version_1),
          TEST(the_first_conversations), TEST(a_newer_version_is_refused))
