#include "support.h"

#include "base/cache.h"
#include "base/parallel.h"

enum { BUDGET = 1 << 16, WORDS = 3000, MEMBERS = 3 };

static lh_str word_of(lh_pool *pool, size_t number) {
    return lh_format(pool, "word%zu", number);
}

static void add_number(lh_cache *cache, lh_str word, size_t number) {
    lh_cache_trim(cache);
    lh_cache_add(cache, word, lh_copy(cache->pool, &number, 1, sizeof number));
}

static void add_new_word(lh_cache *cache, size_t number) {
    lh_str word = word_of(lh_scratch(), number);
    add_number(cache, word, number);
    lh_alloc(cache->pool, 1, 10000);
    assert_int_equal(*(size_t *)lh_cache_find(cache, word), number);
}

static void a_full_cache_forgets_its_first_words_last(void) {
    const size_t most = 20000;
    lh_cache cache = lh_cache_new(lh_scratch(), (size_t)16 * BUDGET);
    size_t number = 0;
    while (!cache.settled.count && number < WORDS)
        add_new_word(&cache, number++);
    lh_str later = word_of(lh_scratch(), number - 1);
    while (lh_cache_find(&cache, later) && number < most)
        add_new_word(&cache, number++);
    assert_null(lh_cache_find(&cache, later));
    assert_int_equal(*(size_t *)lh_cache_find(&cache, LH_STR("word1")), 1);

    while (lh_cache_find(&cache, LH_STR("word1")) && number < most)
        add_new_word(&cache, number++);
    assert_null(lh_cache_find(&cache, LH_STR("word1")));
}

static void a_team_shares_until_a_share_is_full(void) {
    lh_cache a = lh_cache_new(lh_scratch(), BUDGET), b = lh_cache_new(lh_scratch(), BUDGET);
    lh_cache_team *team = lh_cache_team_new(lh_scratch(), (lh_cache *[]){&a, &b}, 2);
    add_number(&a, LH_STR("early"), 1);
    lh_cache_team_trim(team);
    assert_int_equal(*(size_t *)lh_cache_find(&b, LH_STR("early")), 1);

    for (size_t i = 0; i < WORDS; i++)
        add_number(&a, word_of(lh_scratch(), i), i);
    add_number(&a, LH_STR("late"), 2);
    assert_int_equal(*(size_t *)lh_cache_find(&b, LH_STR("early")), 1);
    assert_int_equal(*(size_t *)lh_cache_find(&a, LH_STR("late")), 2);
    assert_null(lh_cache_find(&b, LH_STR("late")));

    lh_cache_team_trim(team);
    assert_null(lh_cache_find(&b, LH_STR("early")));
    add_number(&a, LH_STR("again"), 3);
    assert_int_equal(*(size_t *)lh_cache_find(&b, LH_STR("again")), 3);
}

typedef struct {
    lh_cache caches[MEMBERS];
    size_t hits[MEMBERS], wrong[MEMBERS];
} race;

static void find_or_add(void *shared, unsigned worker, size_t job) {
    race *r = shared;
    size_t number = job * job % WORDS;
    lh_str word = word_of(lh_scratch(), number);
    const size_t *found = lh_cache_find(&r->caches[worker], word);
    if (!found)
        add_number(&r->caches[worker], word, number);
    r->hits[worker] += found != NULL;
    r->wrong[worker] += found && *found != number;
}

static void racing_threads_find_only_right_values(void) {
    race r = {0};
    lh_cache *members[MEMBERS];
    for (size_t i = 0; i < MEMBERS; i++) {
        r.caches[i] = lh_cache_new(lh_scratch(), BUDGET);
        members[i] = &r.caches[i];
    }
    lh_cache_team *team = lh_cache_team_new(lh_scratch(), members, MEMBERS);
    for (int round = 0; round < 10; round++) {
        lh_parallel(MEMBERS, WORDS, find_or_add, &r);
        lh_cache_team_trim(team);
    }
    assert_true(r.hits[0] + r.hits[1] + r.hits[2] > WORDS);
    assert_int_equal(r.wrong[0] + r.wrong[1] + r.wrong[2], 0);
}

RUN_TESTS(TEST(a_full_cache_forgets_its_first_words_last),
          TEST(a_team_shares_until_a_share_is_full), TEST(racing_threads_find_only_right_values))
