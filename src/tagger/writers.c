/* Every view but CoNLL-U. */
#include "tagger/writers.h"

#include "morphology/report.h"
#include "tagger/profile.h"
#include "tagger/vowels.h"
#include "text/arabic.h"

static void put_remembered(lh_page *page, const lh_word *word, lh_word_writer *write) {
    lh_put(page->output, lh_remembered_output(word, write, page->view, page->pool));
}

static lh_pairs analysis_of(lh_pool *pool, const lh_word *word) {
    const lh_reading *reading = lh_chosen_reading(word);
    return reading ? lh_reading_analysis(pool, reading) : lh_plain_analysis(pool, word->token);
}

static void write_tsv_row(const void *view, lh_pool *pool, const lh_word *word, lh_buffer *output) {
    (void)view;
    lh_pairs analysis = analysis_of(pool, word);
    lh_put_analyses(output, LAHGA_FORMAT_TSV, "word", word->token.text,
                    (lh_analyses){&analysis, 1});
    lh_put_char(output, '\n');
}

static void write_tsv(lh_page *page, lh_sentence sentence, size_t index) {
    put_remembered(page, &sentence.items[index], write_tsv_row);
}

const lh_writer lh_tsv_writer = {write_tsv, NULL};

static void write_members(const void *view, lh_pool *pool, const lh_word *word, lh_buffer *output) {
    (void)view;
    lh_pairs analysis = analysis_of(pool, word);
    LH_EACH (i, analysis) {
        lh_put_char(output, ',');
        lh_put_json(output, analysis.items[i].name);
        lh_put_char(output, ':');
        lh_put_json(output, analysis.items[i].value);
    }
}

static void begin_json(lh_page *page) {
    lh_put_text(page->output, "{\"text\":");
    lh_put_json(page->output, page->line);
    lh_put_text(page->output, ",\"tokens\":[");
}

static void write_json(lh_page *page, lh_sentence sentence, size_t index) {
    const lh_word *word = &sentence.items[index];
    lh_buffer *output = page->output;
    size_t start = (size_t)(word->token.text.data - page->line.data);
    if (!page->tokens)
        begin_json(page);
    lh_put_text(output, page->tokens ? ",{\"word\":" : "{\"word\":");
    lh_put_json(output, word->token.text);
    lh_put_text(output, ",\"start\":");
    lh_put_size(output, start);
    lh_put_text(output, ",\"end\":");
    lh_put_size(output, start + word->token.text.length);
    lh_put_text(output, ",\"confidence\":");
    lh_put_decimal(output, word->candidates[word->chosen].probability, 3);
    put_remembered(page, word, write_members);
    lh_put_char(output, '}');
}

static void end_json(lh_page *page) {
    if (!page->tokens)
        begin_json(page);
    lh_put_text(page->output, "]}");
}

const lh_writer lh_jsonl_writer = {write_json, end_json};

static void write_farasa(lh_page *page, lh_sentence sentence, size_t index) {
    const lh_word *word = &sentence.items[index];
    lh_segmented result = lh_farasa_segment(&page->view->farasa, page->pool, sentence, index);
    lh_put(page->output, word->token.text);
    LH_EACH (i, result.segments) {
        lh_put_char(page->output, i ? '+' : '\t');
        if (!word->letters.length)
            lh_put(page->output, result.segments.items[i]);
        else
            lh_put_arabic(page->output, result.segments.items[i]);
    }
    LH_EACH (i, result.tags) {
        lh_put_char(page->output, i ? '+' : '\t');
        lh_put(page->output, result.tags.items[i]);
    }
    lh_put_char(page->output, '\n');
}

const lh_writer lh_farasa_writer = {write_farasa, NULL};

static void write_split(const void *view, lh_pool *pool, const lh_word *word, lh_buffer *output) {
    const lh_reading *reading = lh_chosen_reading(word);
    lh_strs tokens = {0};
    if (reading)
        tokens = lh_reading_tokens(pool, reading, ((const lh_view *)view)->scheme);
    LH_EACH (i, tokens) {
        lh_put_text(output, i ? " " : "");
        lh_put_arabic(output, tokens.items[i]);
    }
    if (!tokens.count)
        lh_put(output, word->token.text);
}

static void write_tokens(lh_page *page, lh_sentence sentence, size_t index) {
    if (page->tokens)
        lh_put_char(page->output, ' ');
    put_remembered(page, &sentence.items[index], write_split);
}

const lh_writer lh_token_writer = {write_tokens, NULL};

static void write_vowelled(const void *view, lh_pool *pool, const lh_word *word,
                           lh_buffer *output) {
    const lh_reading *reading = lh_chosen_reading(word);
    if (!reading) {
        lh_put(output, word->token.text);
        return;
    }
    lh_str vowelled = lh_reading_vowelled(pool, reading);
    if (((const lh_view *)view)->keep_letters)
        vowelled = lh_vowel_typed(pool, word->letters, vowelled);
    lh_put_arabic(output, vowelled);
}

static void write_vowels(lh_page *page, lh_sentence sentence, size_t index) {
    const lh_word *word = &sentence.items[index];
    size_t start = (size_t)(word->token.text.data - page->line.data);
    lh_put(page->output, lh_slice(page->line, page->offset, start));
    put_remembered(page, word, write_vowelled);
}

static void end_vowels(lh_page *page) {
    lh_put(page->output, lh_skip(page->line, page->offset));
}

const lh_writer lh_vowel_writer = {write_vowels, end_vowels};
