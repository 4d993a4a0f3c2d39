/* The adjustment of the global weights, as a text file of names and amounts. */
#include "arabizi/training.h"

#include "base/output.h"

#define WEIGHT_NAME(name, first) #name,
static const char *const names[] = {LH_FEATURES(WEIGHT_NAME)};

void lh_write_adjustment(const char *path, const float adjustment[LH_WEIGHT_COUNT]) {
    lh_buffer text = {.pool = lh_scratch()};
    lh_put_text(
        &text,
        "# Added to the decoder's global weights. Written by `lahga train arabizi --tune`.\n");
    for (size_t i = 0; i < LH_WEIGHT_COUNT; i++) {
        lh_put_format(&text, "%s\t", names[i]);
        lh_put_decimal(&text, adjustment[i], 3);
        lh_put_char(&text, '\n');
    }
    lh_output *output = lh_output_open(lh_scratch(), path, NULL);
    lh_output_write(output, lh_buffer_text(&text));
    lh_output_commit(output);
}

void lh_read_adjustment(const char *path, float adjustment[LH_WEIGHT_COUNT]) {
    lh_reader *reader = lh_reader_open(lh_scratch(), path, NULL);
    for (lh_str line, fields[2]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, fields, 2, 2);
        size_t i = 0;
        while (i < LH_WEIGHT_COUNT && !lh_is(fields[0], names[i]))
            i++;
        double amount;
        if (i == LH_WEIGHT_COUNT)
            lh_reader_fail(reader, "there is no weight \"%.*s\"", LH_SHOW(fields[0]));
        if (!lh_parse_double(fields[1], &amount) || amount < -100 || amount > 100)
            lh_reader_fail(reader, "\"%.*s\" is not a number from -100 to 100", LH_SHOW(fields[1]));
        adjustment[i] = (float)amount;
    }
}
