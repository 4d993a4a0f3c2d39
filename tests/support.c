#include "support.h"

#include <ftw.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static lahga_status guarded(void (*body)(void), lahga_error *error) {
    LH_ENTER(error);
    body();
    return lh_leave();
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

void run_guarded(void **state) {
    char folder[] = "/tmp/lahga-test-XXXXXX";
    assert_non_null(mkdtemp(folder));
    assert_int_equal(chdir(folder), 0);
    setenv("SOURCE", SOURCE_FOLDER, 1);
    setenv("BUILD", BUILD_FOLDER, 1);
    lahga_error error;
    lahga_status status = guarded(((const test_body *)*state)->body, &error);
    assert_int_equal(chdir("/"), 0);
    nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    if (status != LAHGA_OK)
        fail_msg("%s", error.message);
}

const lahga_error *failure_of(void (*body)(void)) {
    lahga_error *error = LH_NEW(lh_scratch(), lahga_error);
    assert_int_not_equal(guarded(body, error), LAHGA_OK);
    return error;
}

void write_file(const char *path, lh_str content) {
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(content.data, 1, content.length, file), content.length);
    assert_int_equal(fclose(file), 0);
}

lh_str read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        lh_fail_errno(path, "open");
    lh_buffer content = {.pool = lh_scratch()};
    char block[4096];
    for (size_t count; (count = fread(block, 1, sizeof block, file));)
        lh_put(&content, (lh_str){block, count});
    fclose(file);
    return lh_buffer_text(&content);
}

outcome run(const char *command, const char *input) {
    write_file(".in", lh_str_of(input));
    int status = system(
        lh_format(lh_scratch(), "PATH=\"$BUILD:$PATH\"; (%s\n) <.in >.out 2>.err", command).data);
    outcome result = {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(".out").data,
                      read_file(".err").data};
    /* A sanitizer exits with 1, as a clean refusal does. */
    if (strstr(result.err, "Sanitizer") || strstr(result.err, "runtime error"))
        fail_msg("%s: %s", command, result.err);
    return result;
}

const char *output_of(const char *command, const char *input) {
    outcome result = run(command, input);
    if (result.status != 0)
        fail_msg("%s: exit %d: %s", command, result.status, result.err);
    return result.out;
}

const char *source_path(const char *relative) {
    return lh_format(lh_scratch(), "%s/%s", SOURCE_FOLDER, relative).data;
}

static void free_model(void *model) {
    lahga_model_free(model);
}

lahga_model *shipped_model(void) {
    lahga_model *model;
    lahga_error error;
    lh_check(lahga_model_open(NULL, &model, &error), &error);
    lh_pool_defer(lh_scratch(), free_model, model);
    return model;
}
