/* Replays tests/fuzz/inputs: seeds, which must be accepted, and inputs that once found a fault. */
#include "support.h"

#include "fuzz/fuzz.h"

#include <glob.h>

static void free_paths(void *paths) {
    globfree(paths);
}

static void replay(const fuzz_target *target, const fuzz_models *models) {
    glob_t *found = LH_NEW(lh_scratch(), glob_t);
    lh_str pattern = lh_format(lh_scratch(), "tests/fuzz/inputs/%s/*", target->name);
    assert_int_equal(glob(source_path(pattern.data), 0, NULL, found), 0);
    lh_pool_defer(lh_scratch(), free_paths, found);
    for (size_t i = 0; i < found->gl_pathc; i++) {
        const char *path = found->gl_pathv[i];
        lahga_error error;
        lahga_status status = fuzz_run(target, models, read_file(path), &error);
        bool seed = lh_starts(lh_str_of(strrchr(path, '/')), LH_STR("/seed"));
        if (status == LAHGA_ERROR_MEMORY || (seed && status != LAHGA_OK))
            fail_msg("%s: %s", path, error.message);
    }
}

static void replay_all(const fuzz_target *targets) {
    fuzz_models models = {shipped_model(), open_model(lh_scratch(), small_model_folder)};
    for (; targets->name; targets++)
        replay(targets, &models);
}

static void stored_files_do_no_harm(void) {
    replay_all(fuzz_file_targets);
}

static void damaged_models_do_no_harm(void) {
    replay_all(fuzz_model_targets);
}

RUN_TESTS(TEST(stored_files_do_no_harm), TEST(damaged_models_do_no_harm))
