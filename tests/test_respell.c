#include "spelling/respell.h"
#include "support.h"
#include "text/arabic.h"

static lh_str respelled(lahga_model *model, const char *coda, lahga_spelling target) {
    lh_pool *pool = lh_scratch();
    const lh_speller *speller = lh_model_get(model, &lh_spelling_component);
    return lh_arabic_script(
        pool, lh_respell(pool, speller, lh_arabic_letters(pool, lh_str_of(coda)), target));
}

static void check(lahga_spelling target, const char *const (*cases)[2], size_t count) {
    lahga_model *model = shipped_model();
    for (size_t i = 0; i < count; i++)
        assert_text(respelled(model, cases[i][0], target), cases[i][1]);
}

static void frequent_forms_get_their_usual_spelling(void) {
    static const char *const cases[][2] = {
        {"حاروح", "هروح"}, {"قلت لك", "قولتلك"}, {"كثير", "كتير"}, {"ما فيش", "مفيش"},
        {"باحبك", "بحبك"}, {"قوي", "اوي"},       {"على", "على"},   {"في البيت", "في البيت"}};
    check(LAHGA_SPELLING_EVERYDAY, cases, LH_COUNT(cases));
}

static void rare_forms_are_spelled_by_their_pieces(void) {
    static const char *const cases[][2] = {
        {"وحنطبخها لكم", "وهنطبخهالكم"}, {"ما بنرسمهاش", "مبنرسمهاش"}, {"حاكنسها", "هكنسها"}};
    check(LAHGA_SPELLING_EVERYDAY, cases, LH_COUNT(cases));
}

static void coda_star_follows_its_rules(void) {
    static const char *const cases[][2] = {{"أنا", "انا"},     {"وبالأمس", "وبالامس"},
                                           {"سأل", "سأل"},     {"لأ", "لأ"},
                                           {"آخر", "آخر"},     {"معايا", "معاي"},
                                           {"بياخد", "بياخذ"}, {"النهارده", "النهار ده"},
                                           {"مخدة", "مخدة"},   {"جوه", "جوا"},
                                           {"حاروح", "حاروح"}, {"إن شاء الله", "ان شاء الله"}};
    check(LAHGA_SPELLING_CODA_STAR, cases, LH_COUNT(cases));
}

static void clitics_and_unknown_words_stay(void) {
    static const char *const cases[][2] = {
        {"ال+", "ال+"}, {"في ال+", "في ال+"}, {"و+", "و+"}, {"غظصثق", "غظصثق"}, {"", ""}};
    check(LAHGA_SPELLING_EVERYDAY, cases, LH_COUNT(cases));
    check(LAHGA_SPELLING_CODA_STAR, cases, LH_COUNT(cases));
    check(LAHGA_SPELLING_CODA, cases, LH_COUNT(cases));
}

RUN_TESTS(TEST(frequent_forms_get_their_usual_spelling),
          TEST(rare_forms_are_spelled_by_their_pieces), TEST(coda_star_follows_its_rules),
          TEST(clitics_and_unknown_words_stay))
