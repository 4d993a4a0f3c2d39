/* The libFuzzer program: `fuzz --target=NAME [libFuzzer's arguments]`. */
#include "fuzz/fuzz.h"

#include "text/unicode.h"

#include <stdlib.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);

static const fuzz_target *target;
static fuzz_models models;

/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer's signature */
int LLVMFuzzerInitialize(int *count, char ***arguments) {
    const char *first = *count > 1 ? (*arguments)[1] : "";
    if (lh_starts(lh_str_of(first), LH_STR("--target=")))
        target = fuzz_find(strchr(first, '=') + 1);
    if (!target) {
        fputs("the first argument is --target=NAME, for a folder of tests/fuzz/inputs\n", stderr);
        exit(2);
    }
    FUZZ_PROMISE(lahga_model_open(NULL, &models.shipped, NULL) == LAHGA_OK);
    FUZZ_PROMISE(lahga_model_open(small_model_folder, &models.small, NULL) == LAHGA_OK);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    lahga_error error;
    if (fuzz_run(target, &models, (lh_str){(const char *)data, size}, &error) != LAHGA_OK)
        FUZZ_PROMISE(error.message[0] && error.status != LAHGA_ERROR_MEMORY);
    return 0;
}

static size_t without_invalid_utf8(char *text, size_t length) {
    for (size_t at = 0; (at += lh_utf8_valid((lh_str){text + at, length - at})) < length;)
        memmove(text + at, text + at + 1, --length - at);
    return length;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed) {
    lh_random random = {lh_mix(seed, 0)};
    if (target->mutate)
        return target->mutate((char *)data, size, capacity, &random);
    bool text = lh_utf8_valid((lh_str){(const char *)data, size}) == size;
    size = LLVMFuzzerMutate(data, size, capacity);
    /* Most changes to Arabic break its UTF-8, and would get no further than the reader. */
    return text && lh_random_below(&random, 16) ? without_invalid_utf8((char *)data, size) : size;
}
