/* lm_queries MODEL TEXT: looks the words up, then times the queries alone. It prints their number,
 * their CPU seconds and their total log10 probability, as kenlm_queries.cc does. */
#include "ngram/lm.h"
#include "text/reader.h"

#include <stdio.h>
#include <time.h>

static lh_ids read_words(const lh_lm *lm, const char *path) {
    lh_reader *reader = lh_reader_open(lh_scratch(), path, NULL);
    lh_ids words = {0};
    for (lh_str line, word; lh_read_line(reader, &line);) {
        while (lh_next_word(&line, &word))
            LH_PUSH(lh_scratch(), words, lh_lm_word(lm, word));
        LH_PUSH(lh_scratch(), words, LH_LM_END);
    }
    return words;
}

static lahga_status time_queries(const char *model, const char *text, lahga_error *error) {
    LH_ENTER(error);
    const lh_lm lm = lh_lm_load(lh_part_open(lh_scratch(), model, "lm", 1), "lm");
    const lh_ids words = read_words(&lm, text);
    const lh_lm_state begin = lh_lm_begin(&lm), *state = &begin;
    lh_lm_state states[2];
    double total = 0;
    clock_t start = clock();
    LH_EACH (i, words) {
        total += lh_lm_score(&lm, state, words.items[i], &states[i % 2]);
        state = words.items[i] == LH_LM_END ? &begin : &states[i % 2];
    }
    printf("%zu %f %f\n", words.count, (double)(clock() - start) / CLOCKS_PER_SEC, total);
    return lh_leave();
}

int main(int count, char **arguments) {
    lahga_error error = {.message = "usage: lm_queries MODEL TEXT"};
    if (count == 3 && time_queries(arguments[1], arguments[2], &error) == LAHGA_OK)
        return 0;
    fprintf(stderr, "%s\n", error.message);
    return 1;
}
