#include "support.h"

typedef struct {
    lh_buffer *log;
    char mark;
} resource;

static void log_release(void *held) {
    const resource *r = held;
    lh_put_char(r->log, r->mark);
}

static void hold(lh_pool *pool, lh_buffer *log, char mark) {
    lh_pool_defer(pool, log_release, lh_copy(pool, &(resource){log, mark}, 1, sizeof(resource)));
}

static void children_go_first_then_the_newest_resource(void) {
    lh_buffer log = {.pool = lh_scratch()};
    lh_pool *pool = lh_pool_new(lh_scratch());
    hold(pool, &log, 'a');
    hold(lh_pool_new(pool), &log, 'c');
    hold(pool, &log, 'b');
    lh_pool_clear(pool);
    hold(pool, &log, 'd');
    lh_pool_free(pool);
    assert_text(lh_buffer_text(&log), "cbad");
}

static void a_moved_pool_outlives_its_old_parent(void) {
    lh_buffer log = {.pool = lh_scratch()};
    lh_pool *parent = lh_pool_new(lh_scratch()), *children[3];
    for (size_t i = 0; i < LH_COUNT(children); i++)
        hold(children[i] = lh_pool_new(parent), &log, "abc"[i]);
    lh_pool_move(children[1], NULL);
    lh_pool_free(parent);
    assert_text(lh_buffer_text(&log), "ca");
    lh_pool_free(children[1]);
    assert_text(lh_buffer_text(&log), "cab");
}

static void reused_memory_is_zeroed_aligned_and_bounded(void) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    for (int round = 0; round < 3; round++) {
        for (size_t size = 1; size < 20000; size += 97) {
            unsigned char *bytes = lh_alloc(pool, size, 1);
            assert_int_equal((uintptr_t)bytes % 16, 0);
            assert_int_equal(bytes[0] | bytes[size - 1], 0);
            memset(bytes, 0xff, size);
        }
        assert_true(lh_pool_bytes(pool) > 2000000);
        lh_pool_clear(pool);
        assert_true(lh_pool_bytes(pool) <= 1 << 20);
    }
}

static void vectors_that_grow_together_keep_their_items(void) {
    lh_ids up = {0}, down = {0};
    for (uint32_t i = 0; i < 50000; i++) {
        LH_PUSH(lh_scratch(), up, i);
        LH_PUSH(lh_scratch(), down, ~i);
    }
    assert_int_equal(up.count, 50000);
    LH_EACH (i, up)
        assert_true(up.items[i] == i && down.items[i] == (uint32_t)~i);
}

static void allocate_too_much(void) {
    lh_alloc(lh_scratch(), SIZE_MAX / 2, 4);
}

static void an_overflowing_size_fails(void) {
    assert_int_equal(failure_of(allocate_too_much)->status, LAHGA_ERROR_MEMORY);
}

static lahga_status hold_and_fail(lh_buffer *log, lahga_error *error) {
    LH_ENTER(error);
    hold(lh_scratch(), log, 'x');
    lh_fail(LAHGA_ERROR_INPUT, "line %d: %2000s", 7, "long");
}

static void failure_releases_the_scratch_pool(void) {
    lh_buffer log = {.pool = lh_scratch()};
    lahga_error error;
    assert_int_equal(hold_and_fail(&log, &error), LAHGA_ERROR_INPUT);
    assert_contains(error.message, "line 7: ");
    assert_int_equal(strlen(error.message), sizeof error.message - 1);
    assert_int_equal(hold_and_fail(&log, NULL), LAHGA_ERROR_INPUT);
    assert_text(lh_buffer_text(&log), "xx");
}

typedef struct {
    size_t size, first, second;
} sample_options;

static void read_options_without_a_size(void) {
    sample_options options;
    LH_OPTIONS(options, &(sample_options){.first = 1});
}

static void options_of_other_releases_are_read(void) {
    const size_t older[] = {2 * sizeof(size_t), 5}, newer[] = {4 * sizeof(size_t), 5, 6, 7};
    sample_options options;
    LH_OPTIONS(options, newer);
    assert_true(options.size == sizeof options && options.first == 5 && options.second == 6);
    LH_OPTIONS(options, older);
    assert_true(options.first == 5 && options.second == 0);
    LH_OPTIONS(options, NULL);
    assert_int_equal(options.first, 0);
    assert_int_equal(failure_of(read_options_without_a_size)->status, LAHGA_ERROR_ARGUMENT);
}

RUN_TESTS(TEST(children_go_first_then_the_newest_resource),
          TEST(a_moved_pool_outlives_its_old_parent),
          TEST(reused_memory_is_zeroed_aligned_and_bounded),
          TEST(vectors_that_grow_together_keep_their_items), TEST(an_overflowing_size_fails),
          TEST(failure_releases_the_scratch_pool), TEST(options_of_other_releases_are_read))
