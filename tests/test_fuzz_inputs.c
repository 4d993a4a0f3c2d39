/* Replays tests/fuzz/inputs: seeds must be accepted, and any other input must do no harm. */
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

static void damage_past_a_checksum_reaches_each_loader(void) {
    static const char *const damages[] = {"words.lm\nlm.order 0 4 9 0",
                                          "lexicon.lahga\nstems.entries 0 4 4294967295 4",
                                          "imported.lexicon\nimported.columns 0 4 65535 4",
                                          "tagger.lahga\nranker.shape 0 4 0 0",
                                          "spelling.lahga\ntable.first 0 4 65535 4",
                                          "vocabulary.lahga\nspellings.values 0 4 65535 4",
                                          "foreign.lahga\nwords.offsets 0 4 1 4",
                                          "arabizi.lahga\nlookup.sightings 0 1 255 1",
                                          "correct.lahga\nlanguage.facts 0 1 255 1"};
    for (size_t i = 0; i < LH_COUNT(damages); i++) {
        lahga_error error;
        if (fuzz_run(fuzz_find("parts"), NULL, lh_str_of(damages[i]), &error) != LAHGA_ERROR_MODEL)
            fail_msg("%s: %s", damages[i], error.message);
    }
}

RUN_TESTS(TEST(damage_past_a_checksum_reaches_each_loader), TEST(stored_files_do_no_harm),
          TEST(damaged_models_do_no_harm))
