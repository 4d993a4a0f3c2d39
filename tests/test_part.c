#include "support.h"

#include "model/dict.h"
#include "model/trie.h"

static void save_sample(void) {
    lh_pool *pool = lh_scratch();
    lh_part_writer *writer = lh_part_writer_new(pool, "sample", 2);
    lh_names names = {.pool = pool};
    lh_trie_entries entries = {0};
    static const char *const words[] = {"ktb", "", "kt", "ktAb", "bAb"};
    for (uint32_t i = 0; i < LH_COUNT(words); i++) {
        lh_names_add(&names, lh_str_of(words[i]));
        LH_PUSH(pool, entries, (lh_trie_entry){lh_str_of(words[i]), i, 5.0F - (float)i});
    }
    LH_PUSH(pool, entries, (lh_trie_entry){LH_STR("ktb"), 4, 3});
    lh_dict_save(writer, "words", &names);
    lh_trie_save(writer, "trie", entries);
    lh_part_save(writer, "sample.lahga");
}

static void read_sample(void) {
    const lh_part *part = lh_part_open(lh_scratch(), "sample.lahga", "sample", 2);
    lh_dict dict = lh_dict_load(part, "words");
    lh_trie trie = lh_trie_load(part, "trie", 5);
    assert_int_equal(lh_dict_find(&dict, LH_STR("ktAb")), 3);
    assert_int_equal(lh_dict_find(&dict, LH_STR("k")), LH_NONE);
    assert_text(lh_strings_at(&dict.strings, 4), "bAb");
    lh_trie_values values = lh_trie_values_at(&trie, lh_trie_find(&trie, LH_STR("ktb")));
    assert_int_equal(values.count, 2);
    assert_int_equal(values.items[0], 4);
    assert_int_equal(lh_trie_values_at(&trie, lh_trie_find(&trie, LH_STR("ktA"))).count, 0);
    assert_int_equal(trie.labels[lh_trie_find(&trie, LH_STR("k"))].least_cost, 8);
}

static void tables_survive_saving(void) {
    save_sample();
    read_sample();
}

static void damage_is_refused(void) {
    save_sample();
    lh_str bytes = read_file("sample.lahga");
    const size_t places[] = {0, 20, 100, bytes.length - 1};
    for (size_t i = 0; i < LH_COUNT(places); i++) {
        char *copy = lh_copy(lh_scratch(), bytes.data, bytes.length, 1);
        copy[places[i]] ^= 1;
        write_file("sample.lahga", (lh_str){copy, bytes.length});
        assert_contains(failure_of(read_sample)->message, "damaged");
        write_file("sample.lahga", lh_slice(bytes, 0, places[i]));
        assert_int_equal(failure_of(read_sample)->status, LAHGA_ERROR_MODEL);
    }
}

static void open_as_older_release(void) {
    lh_part_open(lh_scratch(), "sample.lahga", "sample", 1);
}

static void a_newer_format_is_named(void) {
    save_sample();
    assert_contains(failure_of(open_as_older_release)->message, "newer lahga");
}

RUN_TESTS(TEST(tables_survive_saving), TEST(damage_is_refused), TEST(a_newer_format_is_named))
