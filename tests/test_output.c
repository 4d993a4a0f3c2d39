#include "support.h"

#include "base/folder.h"
#include "base/output.h"

static void save(const char *path) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_output *output = lh_output_open(pool, path, NULL);
    lh_output_write(output, LH_STR("new\n"));
    lh_output_commit(output);
    lh_pool_free(pool);
}

static void fail_before_committing(void) {
    lh_output *output = lh_output_open(lh_scratch(), "file", NULL);
    lh_output_write(output, LH_STR("half"));
    lh_output_flush(output);
    lh_fail(LAHGA_ERROR_INPUT, "stopped");
}

static void a_file_appears_whole_or_not_at_all(void) {
    failure_of(fail_before_committing);
    assert_string_equal(output_of("ls", ""), "");
    save("file");
    failure_of(fail_before_committing);
    assert_string_equal(output_of("ls; cat file", ""), "file\nnew\n");
}

static void replacing_keeps_links_and_permissions(void) {
    output_of("echo old >file; chmod 640 file; ln -s file link", "");
    save("link");
    assert_string_equal(output_of("cat file; readlink link; find file -perm 640", ""),
                        "new\nfile\nfile\n");
}

static void a_pipe_is_written_in_place(void) {
    output_of("mkfifo pipe", "");
    FILE *pipe = fopen("pipe", "r+");
    assert_non_null(pipe);
    save("pipe");
    output_of("test -p pipe", "");
    char line[8];
    assert_non_null(fgets(line, sizeof line, pipe));
    fclose(pipe);
    assert_string_equal(line, "new\n");
}

static void save_in_a_missing_folder(void) {
    save("missing/file");
}

static void save_over_a_folder(void) {
    lh_make_folder(lh_scratch(), "folder");
    save("folder");
}

static void a_failed_write_names_the_file(void) {
    assert_contains(failure_of(save_in_a_missing_folder)->message, "missing/file: cannot write");
    assert_contains(failure_of(save_over_a_folder)->message, "folder: cannot write");
}

static void list_a_folder_without_tables(void) {
    lh_expand_folders(lh_scratch(), (lahga_paths){(const char *[]){"a"}, 1}, ".tsv");
}

static void folders_are_made_and_listed_in_order(void) {
    lh_make_folder(lh_scratch(), "a/b/");
    lh_make_folder(lh_scratch(), "a/b");
    output_of("cd a/b; touch 2.tsv 1.tsv .hidden.tsv notes.txt", "");
    const char *const given[] = {"z.txt", "a/b"};
    lahga_paths paths = lh_expand_folders(lh_scratch(), (lahga_paths){given, 2}, ".tsv");
    assert_int_equal(paths.count, 3);
    assert_string_equal(paths.items[0], "z.txt");
    assert_string_equal(paths.items[1], "a/b/1.tsv");
    assert_string_equal(paths.items[2], "a/b/2.tsv");
    assert_contains(failure_of(list_a_folder_without_tables)->message, "no *.tsv files");
}

RUN_TESTS(TEST(a_file_appears_whole_or_not_at_all), TEST(replacing_keeps_links_and_permissions),
          TEST(a_pipe_is_written_in_place), TEST(a_failed_write_names_the_file),
          TEST(folders_are_made_and_listed_in_order))
