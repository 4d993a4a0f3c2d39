#include "fuzz/fuzz.h"

#include <stdlib.h>

const fuzz_target *fuzz_find(const char *name) {
    const fuzz_target *tables[] = {fuzz_file_targets, fuzz_model_targets};
    for (size_t i = 0; i < LH_COUNT(tables); i++)
        for (const fuzz_target *target = tables[i]; target->name; target++)
            if (strcmp(target->name, name) == 0)
                return target;
    return NULL;
}

lahga_status fuzz_run(const fuzz_target *target, const fuzz_models *models, lh_str input,
                      lahga_error *error) {
    LH_ENTER(error);
    target->run(models, input);
    return lh_leave();
}

void fuzz_broken(const char *promise) {
    fprintf(stderr, "broken promise: %s\n", promise);
    abort();
}

size_t fuzz_choice(lh_str *input, size_t count) {
    if (!input->length)
        return 0;
    unsigned char choice = (unsigned char)(input->data[0] - '0');
    *input = lh_skip(*input, 1);
    return choice % count;
}

const char *fuzz_write(const char *path, lh_str content) {
    /* Some file systems wait for the disk when a file is truncated and written again. */
    remove(path);
    FILE *file = fopen(path, "wb");
    FUZZ_PROMISE(file && fwrite(content.data, 1, content.length, file) == content.length);
    FUZZ_PROMISE(fclose(file) == 0);
    return path;
}
