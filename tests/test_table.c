#include "support.h"

#include "base/cache.h"

enum { MANY = 5000 };

static lh_str word(size_t number) {
    return lh_format(lh_scratch(), "w%zu", number);
}

static void ids_follow_first_appearance_as_tables_grow(void) {
    lh_keys keys = {.pool = lh_scratch()};
    lh_names names = {.pool = lh_scratch()};
    for (uint64_t i = 0; i < MANY; i++) {
        assert_int_equal(lh_keys_find(&keys, i << 40), LH_NONE);
        assert_int_equal(lh_names_find(&names, word(i)), LH_NONE);
        assert_int_equal(lh_keys_add(&keys, i << 40), i);
        assert_int_equal(lh_names_add(&names, word(i)), i);
    }
    for (uint64_t i = 0; i < MANY; i++) {
        assert_int_equal(lh_keys_add(&keys, i << 40), i);
        assert_int_equal(lh_names_add(&names, word(i)), i);
    }
    assert_true(keys.count == MANY && names.count == MANY);
}

static void names_with_one_hash_stay_apart(void) {
    lh_names names = {.pool = lh_scratch()};
    lh_names_add(&names, LH_STR("a"));
    names.items[0] = LH_STR("b"); /* as if "b" had the hash of "a" */
    assert_int_equal(lh_names_find(&names, LH_STR("a")), LH_NONE);
    assert_int_equal(lh_names_add(&names, LH_STR("a")), 1);
    assert_int_equal(lh_names_find(&names, LH_STR("a")), 1);
}

static void a_tally_ranks_ties_by_first_appearance(void) {
    lh_tally tally = {.names.pool = lh_scratch()};
    lh_strs words = lh_words(lh_scratch(), LH_STR("da di el di el el we"));
    LH_EACH (i, words)
        lh_tally_add(&tally, words.items[i], 0.5);
    assert_true(tally.sum == 3.5 && lh_tally_get(&tally, LH_STR("el")) == 1.5);
    assert_true(lh_tally_get(&tally, LH_STR("absent")) == 0);
    const uint32_t expected[] = {2, 1, 0, 3};
    assert_memory_equal(lh_tally_ranking(lh_scratch(), &tally), expected, sizeof expected);
}

static void a_cache_forgets_only_past_its_budget(void) {
    int value = 0;
    lh_cache cache = lh_cache_new(lh_scratch(), 2 << 20), off = lh_cache_new(lh_scratch(), 0);
    lh_cache_add(&off, word(0), &value);
    assert_null(lh_cache_find(&off, word(0)));
    lh_cache_add(&cache, word(0), &value);
    lh_cache_trim(&cache);
    assert_ptr_equal(lh_cache_find(&cache, word(0)), &value);
    lh_cache_add(&cache, word(1), lh_alloc(cache.pool, 2 << 20, 1));
    lh_cache_trim(&cache);
    assert_null(lh_cache_find(&cache, word(0)));
    lh_cache_add(&cache, word(1), &value);
    lh_cache_trim(&cache);
    assert_ptr_equal(lh_cache_find(&cache, word(1)), &value);
}

static void a_random_order_is_a_seeded_permutation(void) {
    const uint32_t *order = lh_random_order(lh_scratch(), &(lh_random){1}, MANY);
    lh_keys seen = {.pool = lh_scratch()};
    for (size_t i = 0; i < MANY; i++)
        assert_true(order[i] < MANY && lh_keys_add(&seen, order[i]) == i);
    size_t bytes = MANY * sizeof *order;
    assert_memory_equal(order, lh_random_order(lh_scratch(), &(lh_random){1}, MANY), bytes);
    assert_memory_not_equal(order, lh_random_order(lh_scratch(), &(lh_random){2}, MANY), bytes);
}

RUN_TESTS(TEST(ids_follow_first_appearance_as_tables_grow), TEST(names_with_one_hash_stay_apart),
          TEST(a_tally_ranks_ties_by_first_appearance), TEST(a_cache_forgets_only_past_its_budget),
          TEST(a_random_order_is_a_seeded_permutation))
