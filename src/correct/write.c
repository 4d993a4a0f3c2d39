#include "correct/edits.h"

#include "correct/items.h"
#include "formats/m2.h"

/* Writes the line from `begin` to `end` with the edits, which lie within that. */
static void put_edited(lh_buffer *output, lh_str line, size_t begin, size_t end,
                       const lahga_edit *edits, size_t count) {
    for (size_t i = 0; i < count; i++) {
        lh_put(output, lh_slice(line, begin, edits[i].begin));
        lh_put(output, edits[i].replacement);
        begin = edits[i].end;
    }
    lh_put(output, lh_slice(line, begin, end));
}

static void put_json(lh_pool *pool, lh_str line, lh_edits edits, lh_buffer *output) {
    lh_buffer corrected = {.pool = pool};
    put_edited(&corrected, line, 0, line.length, edits.items, edits.count);
    lh_put_text(output, "{\"text\":");

    lh_put_json(output, lh_buffer_text(&corrected));
    lh_put_text(output, ",\"edits\":[");
    LH_EACH (i, edits) {
        const lahga_edit *edit = &edits.items[i];
        lh_put_format(output, "%s{\"start\":%zu,\"end\":%zu,\"from\":", i ? "," : "", edit->begin,
                      edit->end);
        lh_put_json(output, lh_slice(line, edit->begin, edit->end));
        lh_put_text(output, ",\"to\":");
        lh_put_json(output, edit->replacement);
        lh_put_format(output, ",\"kind\":\"%s\",\"confidence\":", lh_kind_name(edit->kind));
        lh_put_decimal(output, edit->confidence, 2);
        lh_put_char(output, '}');
    }
    lh_put_text(output, "]}");
}

static lh_strs m2_tokens(lh_pool *pool, lh_str text, bool pretokenized) {
    if (pretokenized)
        return lh_words(pool, text);
    lh_tokens tokens = lh_tokenize(pool, text);
    lh_strs texts = {0};
    LH_EACH (i, tokens)
        LH_PUSH(pool, texts, tokens.items[i].text);
    return texts;
}

typedef struct {
    lh_pool *work;
    lh_str line;
    lh_strs tokens;
    bool pretokenized;
    lh_buffer *output;
} m2_writer;

static size_t token_begin(const m2_writer *w, size_t token) {
    return (size_t)(w->tokens.items[token].data - w->line.data);
}

static size_t token_end(const m2_writer *w, size_t token) {
    return token_begin(w, token) + w->tokens.items[token].length;
}

/* Writes one row for the edits of the tokens from `first` to `end`, if it changes any. */
static bool put_row(const m2_writer *w, size_t first, size_t end, const lahga_edit *edits,
                    size_t count) {
    lh_pool_clear(w->work);
    lh_buffer text = {.pool = w->work};
    if (first == end)
        lh_put(&text, edits->replacement);
    else
        put_edited(&text, w->line, token_begin(w, first), token_end(w, end - 1), edits, count);
    lh_strs fix = m2_tokens(w->work, lh_buffer_text(&text), w->pretokenized);
    if (fix.count)
        lh_m2_put_edit(w->output, first, end, lh_kind_name(edits->kind),
                       lh_join_words(w->work, fix.items, fix.count));
    return fix.count > 0;
}

static void put_m2(lh_pool *pool, lh_str line, bool pretokenized, lh_edits edits,
                   lh_buffer *output) {
    m2_writer w = {lh_pool_new(pool), line, m2_tokens(pool, line, pretokenized), pretokenized,
                   output};
    lh_put_text(output, w.tokens.count ? "S " : "S");
    lh_put(output, lh_join_words(pool, w.tokens.items, w.tokens.count));
    lh_put_char(output, '\n');
    bool any = false;
    for (size_t i = 0, first = 0, count; i < edits.count; i += count) {
        const lahga_edit *edit = &edits.items[i];
        /* A space that is taken out joins the tokens on both sides. */
        size_t reach = edit->replacement.length ? 0 : 1;
        while (first < w.tokens.count && token_end(&w, first) + reach <= edit->begin)
            first++;
        size_t end = first;
        count = 0;
        do {
            reach = edit[count].replacement.length ? 0 : 1;
            while (end < w.tokens.count && token_begin(&w, end) < edit[count].end + reach)
                end++;
            count++;
        } while (i + count < edits.count && end > first &&
                 edit[count].begin < token_end(&w, end - 1) + !edit[count].replacement.length);
        any |= put_row(&w, first, end, edit, count);
    }
    if (!any)
        lh_m2_put_noop(output);
}

void lh_write_edits(const lahga_correct_options *options, lh_pool *pool, lh_str line,
                    lh_edits edits, lh_buffer *output) {
    if (options->format == LAHGA_FORMAT_JSONL)
        put_json(pool, line, edits, output);
    else if (options->format == LAHGA_FORMAT_M2)
        put_m2(pool, line, options->pretokenized, edits, output);
    else
        put_edited(output, line, 0, line.length, edits.items, edits.count);
}
