#include "ngram/ngrams.h"

#include <math.h>

static void put_log(lh_buffer *text, float value) {
    lh_put_decimal(text, value > 0 ? log10((double)value) : -99, 7);
}

static void put_entry(lh_buffer *text, const lh_ngrams *model, uint32_t node) {
    const lh_ngram *n = &model->nodes.items[node];
    uint32_t words[LH_MAX_ORDER];
    put_log(text, fminf(n->probability, 1));
    for (unsigned i = 0, count = lh_ngrams_words(model, node, words); i < count; i++) {
        lh_put_char(text, i ? ' ' : '\t');
        lh_put(text, model->words->items[words[i]]);
    }
    if (n->order < model->order) {
        lh_put_char(text, '\t');
        put_log(text, n->backoff);
    }
    lh_put_char(text, '\n');
}

void lh_ngrams_write_arpa(const lh_ngrams *model, lh_output *output) {
    size_t counts[LH_MAX_ORDER + 1] = {0};
    LH_EACH (i, model->nodes)
        counts[model->nodes.items[i].order] += !model->nodes.items[i].pruned;
    lh_buffer text = {.pool = lh_scratch()};
    lh_put_text(&text, "\\data\\\n");
    for (unsigned order = 1; order <= model->order; order++)
        lh_put_format(&text, "ngram %u=%zu\n", order, counts[order]);
    for (unsigned order = 1; order <= model->order; order++) {
        lh_put_format(&text, "\n\\%u-grams:\n", order);
        LH_EACH (i, model->nodes) {
            if (model->nodes.items[i].order != order || model->nodes.items[i].pruned)
                continue;
            put_entry(&text, model, (uint32_t)i);
            lh_output_write(output, lh_buffer_text(&text));
            text.count = 0;
        }
    }
    lh_put_text(&text, "\n\\end\\\n");
    lh_output_write(output, lh_buffer_text(&text));
}

static lh_str next_line(lh_reader *reader) {
    for (lh_str line; lh_read_line(reader, &line);)
        if ((line = lh_trim(line)).length)
            return line;
    lh_reader_fail(reader, "the ARPA file ends before \\end\\");
}

static float read_log(const lh_reader *reader, lh_str field, double most) {
    double value;
    if (lh_is(field, "-inf"))
        return 0;
    if (!lh_parse_double(field, &value) || value > most)
        lh_reader_fail(reader, "\"%.*s\" is not a log10 value up to %g", LH_SHOW(field), most);
    return (float)pow(10, value);
}

static uint32_t read_word(lh_ngrams *model, const lh_reader *reader, lh_str *line, unsigned order) {
    lh_str word;
    if (!lh_next_word(line, &word))
        lh_reader_fail(reader, "expected %u words", order);
    if (lh_is(word, "<UNK>"))
        return LH_LM_UNKNOWN;
    uint32_t id = order == 1 ? lh_names_add(model->words, word) : lh_names_find(model->words, word);
    if (order > 1 && lh_ngrams_find(model, 0, id) == LH_NONE)
        lh_reader_fail(reader, "\"%.*s\" is not among the 1-grams", LH_SHOW(word));
    return id;
}

static void read_entry(lh_ngrams *model, const lh_reader *reader, lh_str line, unsigned order) {
    lh_str field = line;
    lh_next_word(&line, &field);
    float probability = read_log(reader, field, 0);
    uint32_t context = 0;
    for (unsigned i = 1; i < order; i++) {
        context = lh_ngrams_find(model, context, read_word(model, reader, &line, order));
        if (context == LH_NONE)
            lh_reader_fail(reader, "the context of this %u-gram is not listed", order);
    }
    size_t first_new = model->nodes.count;
    uint32_t node = lh_ngrams_add(model, context, read_word(model, reader, &line, order));
    if (node < first_new)
        lh_reader_fail(reader, "this %u-gram is listed twice", order);
    /* Some pruners drop a suffix, which look-up needs; it gets the value that it backs off to. */
    lh_ngram *nodes = model->nodes.items;
    for (size_t i = first_new; i < node; i++)
        nodes[i].probability = nodes[nodes[i].context].backoff * nodes[nodes[i].suffix].probability;
    nodes[node].probability = probability;
    if (lh_next_word(&line, &field))
        nodes[node].backoff = read_log(reader, field, 30);
    if (lh_next_word(&line, &field))
        lh_reader_fail(reader, "too many fields for a %u-gram", order);
}

/* Returns the highest order, and leaves the first line after the counts in `line`. */
static unsigned read_counts(lh_reader *reader, size_t *counts, lh_str *line) {
    /* Some toolkits describe the model in free text first. */
    do {
        if (!lh_read_line(reader, line))
            lh_reader_fail(reader, "no line is \\data\\, which begins an ARPA model");
    } while (!lh_is(lh_trim(*line), "\\data\\"));
    unsigned order = 0;
    while (lh_starts(*line = next_line(reader), LH_STR("ngram "))) {
        lh_str rest = lh_skip(*line, strlen("ngram "));
        size_t stated;
        if (++order > LH_MAX_ORDER)
            lh_reader_fail(reader, "orders above %d are not supported", LH_MAX_ORDER);
        if (!lh_parse_size(lh_trim(lh_cut(&rest, '=')), &stated) || stated != order ||
            !lh_parse_size(lh_trim(rest), &counts[order]))
            lh_reader_fail(reader, "expected \"ngram %u=COUNT\"", order);
    }
    if (!order)
        lh_reader_fail(reader, "expected \"ngram 1=COUNT\"");
    return order;
}

lh_ngrams *lh_ngrams_read_arpa(lh_pool *pool, lh_reader *reader) {
    size_t counts[LH_MAX_ORDER + 1];
    lh_str line;
    lh_ngrams *model = lh_ngrams_new(pool, read_counts(reader, counts, &line), NULL);
    for (unsigned order = 1; order <= model->order; order++) {
        if (!lh_equal(line, lh_format(pool, "\\%u-grams:", order)))
            lh_reader_fail(reader, "expected \\%u-grams:", order);
        size_t count = 0;
        for (; (line = next_line(reader)).data[0] != '\\'; count++)
            read_entry(model, reader, line, order);
        if (count != counts[order])
            lh_reader_fail(reader, "%zu %u-grams were announced, and %zu found", counts[order],
                           order, count);
    }
    if (!lh_is(line, "\\end\\"))
        lh_reader_fail(reader, "expected \\end\\");
    if (lh_ngrams_find(model, 0, LH_LM_BEGIN) == LH_NONE ||
        lh_ngrams_find(model, 0, LH_LM_END) == LH_NONE)
        lh_reader_fail(reader, "<s> and </s> must be among the 1-grams");
    return model;
}
