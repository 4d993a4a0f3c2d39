#include "correct/weights.h"

#include <math.h>

static const struct {
    const char *name, *group;
    unsigned width;
    float rate, decay;
    float least; /* a feature with no weight this large is left out of the text */
} kinds[LH_WEIGHT_SETS] = {{"edit", "weights.edit", 1, 0.1F, 0.01F, 0.07F},
                           {"rerank", "weights.rerank", 1, 0.08F, 0.02F, 0.1F},
                           {"mark", "weights.mark", LH_MARK_CLASSES, 0.1F, 0.001F, 0.15F}};

static uint64_t feature_key(const lh_weights *weights, const lh_str parts[3]) {
    uint64_t key = lh_mix(lh_mix(lh_hash(parts[0]), lh_hash(parts[1])), lh_hash(parts[2]));
    if (weights->keys && lh_keys_add(weights->keys, key) == weights->names->count) {
        lh_pool *pool = weights->keys->pool;
        LH_PUSH(pool, *weights->names,
                lh_format(pool, "%.*s\t%.*s\t%.*s", LH_SHOW(parts[0]), LH_SHOW(parts[1]),
                          LH_SHOW(parts[2])));
    }
    return key;
}

void lh_note_value(lh_notes *notes, float value, const char *name, const char *first,
                   const char *second) {
    const lh_str parts[] = {lh_str_of(name), lh_str_of(first), lh_str_of(second)};
    LH_PUSH(notes->pool, notes->features, (lh_term){feature_key(notes->weights, parts), value});
}

const char *lh_both(const lh_notes *notes, const char *first, const char *second) {
    size_t a = strlen(first), b = strlen(second);
    char *both = LH_ARRAY(notes->pool, char, a + b + 2);
    memcpy(both, first, a + 1);
    both[a] = '_';
    memcpy(both + a + 1, second, b + 1);
    return both;
}

const char *lh_range_name(size_t number) {
    static const struct {
        size_t last;
        const char *name;
    } ranges[] = {{0, "0"},      {1, "1"},      {2, "2"},         {3, "3"},
                  {5, "4-5"},    {8, "6-8"},    {13, "9-13"},     {21, "14-21"},
                  {40, "22-40"}, {99, "41-99"}, {999, "100-999"}, {SIZE_MAX, "1000+"}};
    size_t i = 0;
    while (number > ranges[i].last)
        i++;
    return ranges[i].name;
}

void lh_weights_score(const lh_weights *weights, lh_terms features, float *scores) {
    if (weights->learner)
        lh_learner_score(weights->learner, features.items, features.count, scores);
    else
        lh_linear_score(&weights->stored, features.items, features.count, scores);
}

void lh_weights_start(lh_pool *pool, lh_weights sets[LH_WEIGHT_SETS]) {
    for (size_t i = 0; i < LH_WEIGHT_SETS; i++) {
        sets[i] = (lh_weights){
            .learner = lh_learner_new(pool, kinds[i].width, kinds[i].rate, kinds[i].decay),
            .keys = LH_NEW(pool, lh_keys),
            .names = LH_NEW(pool, lh_strs)};
        sets[i].keys->pool = pool;
    }
}

void lh_weights_read(lh_weights sets[LH_WEIGHT_SETS], lh_reader *reader) {
    for (lh_str line, f[5]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 5, 5);
        size_t set = 0;
        while (set < LH_WEIGHT_SETS && !lh_is(f[0], kinds[set].name))
            set++;
        if (set == LH_WEIGHT_SETS)
            lh_reader_fail(reader, "the first field is edit, rerank or mark");
        float *row = lh_learner_row(sets[set].learner, feature_key(&sets[set], f + 1));
        lh_str number;
        for (unsigned c = 0; c < kinds[set].width; c++) {
            double weight;
            if (!lh_next_word(&f[4], &number) || !lh_parse_double(number, &weight) ||
                fabs(weight) > 1e3)
                lh_reader_fail(reader, "weight %u of %u is missing, malformed or beyond 1000",
                               c + 1, kinds[set].width);
            row[c] = (float)weight;
        }
        if (lh_next_word(&f[4], &number))
            lh_reader_fail(reader, "there are too many weights");
    }
}

static int by_text(const void *a, const void *b) {
    return lh_str_compare(*(const lh_str *)a, *(const lh_str *)b);
}

lh_str lh_weights_text(lh_pool *pool, const lh_weights sets[LH_WEIGHT_SETS]) {
    lh_strs rows = {0};
    for (size_t set = 0; set < LH_WEIGHT_SETS; set++) {
        LH_EACH (i, *sets[set].names) {
            const float *weights = lh_learner_row(sets[set].learner, sets[set].keys->items[i]);
            lh_buffer row = {.pool = pool};
            lh_put_format(&row, "%s\t%s", kinds[set].name, sets[set].names->items[i].data);
            float largest = 0;
            for (unsigned c = 0; c < kinds[set].width; c++) {
                lh_put_char(&row, c ? ' ' : '\t');
                lh_put_decimal(&row, weights[c], 2);
                largest = fmaxf(largest, fabsf(weights[c]));
            }
            lh_put_char(&row, '\n');
            if (largest >= kinds[set].least)
                LH_PUSH(pool, rows, lh_buffer_text(&row));
        }
    }
    LH_SORT(rows, by_text);
    lh_buffer text = {.pool = pool};
    lh_put_text(&text,
                "# Written by `lahga train correct --write-weights`. See docs/correct.md.\n");
    LH_EACH (i, rows)
        lh_put(&text, rows.items[i]);
    return lh_buffer_text(&text);
}

void lh_weights_save(lh_str text, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_weights sets[LH_WEIGHT_SETS];
    lh_weights_start(pool, sets);
    lh_weights_read(sets, lh_reader_from_text(pool, "weights", text));
    for (size_t i = 0; i < LH_WEIGHT_SETS; i++)
        lh_learner_save(sets[i].learner, writer, kinds[i].group, 0);
    lh_part_add(writer, "weights", "text", text.data, text.length, 1);
    lh_pool_free(pool);
}

void lh_weights_load(const lh_part *part, lh_weights sets[LH_WEIGHT_SETS]) {
    for (size_t i = 0; i < LH_WEIGHT_SETS; i++) {
        sets[i] = (lh_weights){.stored = lh_linear_load(part, kinds[i].group)};
        lh_part_verify(part, sets[i].stored.width == kinds[i].width, kinds[i].group);
    }
}

lh_str lh_weights_stored_text(const lh_part *part) {
    lh_str text;
    text.data = lh_part_get(part, "weights", "text", 1, &text.length);
    return text;
}
