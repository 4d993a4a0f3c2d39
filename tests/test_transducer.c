#include "support.h"

#include "transducer/transducer.h"

/* A made-up script: $ is typed sh, ks is x, a is dropped half the time, a final i is y, and
 * a double letter is typed once. */
static lh_string_pair random_pair(lh_random *random) {
    lh_buffer meant = {.pool = lh_scratch()}, typed = meant;
    static const char *const pieces[][2] = {{"$", "sh"}, {"ks", "x"}, {"a", "a"}, {"a", ""},
                                            {"i", "i"},  {"b", "b"},  {"m", "m"}, {"t", "t"}};
    for (size_t n = 3 + lh_random_below(random, 4); n--;) {
        const char *const *piece = pieces[lh_random_below(random, LH_COUNT(pieces))];
        bool doubled = meant.count && *piece[0] == LH_LAST(meant) && lh_among(*piece[0], "bmt");
        lh_put_text(&meant, piece[0]);
        lh_put_text(&typed, doubled ? "" : !n && *piece[0] == 'i' ? "y" : piece[1]);
    }
    return (lh_string_pair){lh_buffer_text(&meant), lh_buffer_text(&typed), 1, 0};
}

static const char *const keys[] = {"$ibi", "taksi", "batam",
                                   "btm",  "mi$",   "mi$ibitaksibatam$ibitmi$"};

static lh_part *trained(void) {
    lh_random random = {3};
    lh_string_pairs pairs = {0};
    for (int i = 0; i < 500; i++)
        LH_PUSH(lh_scratch(), pairs, random_pair(&random));
    lh_trie_entries entries = {0};
    for (uint32_t i = 0; i < LH_COUNT(keys); i++)
        LH_PUSH(lh_scratch(), entries, (lh_trie_entry){lh_str_of(keys[i]), i, 1});
    lh_part_writer *writer = lh_part_writer_new(lh_scratch(), "sample", 1);
    lh_transducer_train(pairs, writer, "letters");
    lh_trie_save(writer, "words", entries);
    return lh_part_from_writer(lh_scratch(), writer);
}

static float cost(const lh_transducer *transducer, const char *meant, const char *letters) {
    lh_typed typed;
    lh_typed_prepare(&typed, transducer, lh_str_of(letters));
    lh_alignment alignment = lh_align(&typed, lh_str_of(meant));
    return lh_context_cost(&typed, lh_str_of(meant), &alignment);
}

static void em_finds_units_and_their_places(void) {
    lh_transducer transducer = lh_transducer_load(trained(), "letters");
    assert_true(cost(&transducer, "$ibi", "shiby") < 1);
    assert_true(cost(&transducer, "taksi", "txy") < 2);
    assert_true(cost(&transducer, "$ibi", "shyby") > 4);
    assert_true(cost(&transducer, "$ibi", "shibi") > 3);
    assert_true(cost(&transducer, "$ibi", "sh?by") >= LH_IMPOSSIBLE);
}

static void only_a_repeated_symbol_is_cheap_to_leave_out(void) {
    lh_transducer transducer = lh_transducer_load(trained(), "letters");
    assert_true(cost(&transducer, "mibbit", "mibit") < 1);
    assert_true(cost(&transducer, "mitbit", "mibit") > 4);
}

static void search_agrees_with_alignment(void) {
    const lh_part *part = trained();
    lh_transducer transducer = lh_transducer_load(part, "letters");
    lh_trie trie = lh_trie_load(part, "words", LH_COUNT(keys));
    static const char *const cases[][2] = {
        {"shiby", "$ibi"},
        {"txy", "taksi"},
        {"btm", "btm"},
        {"btam", "batam"},
        {"mishh", "mi$"},
        /* Wider than one vector. */
        {"mishibitxibatmshibitmish", "mi$ibitaksibatam$ibitmi$"}};
    lh_search search = {.trie = &trie, .most = 3, .effort = 500, .margin = 8, .limit = 30};
    lh_typed typed;
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_typed_prepare(&typed, &transducer, lh_str_of(cases[i][0]));
        lh_matches found = lh_transducer_search(lh_scratch(), &typed, &search);
        assert_true(found.count > 0);
        assert_string_equal(keys[lh_trie_values_at(&trie, found.items[0].node).items[0]],
                            cases[i][1]);
        /* The search rounds the cost of each symbol. */
        assert_float_equal(found.items[0].cost, lh_align(&typed, lh_str_of(cases[i][1])).cost,
                           (float)strlen(cases[i][1]) * LH_TRIE_COST_UNIT / 2);
    }
    const float anywhere[LH_LONGEST_STRING + 1] = {0};
    search.starts = search.ends = anywhere;
    lh_typed_prepare(&typed, &transducer, LH_STR("ttmishbb"));
    lh_match inner = lh_transducer_search(lh_scratch(), &typed, &search).items[0];
    assert_int_equal(inner.begin, 2);
    assert_int_equal(inner.end, 6);
}

RUN_TESTS(TEST(em_finds_units_and_their_places), TEST(only_a_repeated_symbol_is_cheap_to_leave_out),
          TEST(search_agrees_with_alignment))
