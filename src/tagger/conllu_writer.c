#include "tagger/profile.h"
#include "tagger/writers.h"
#include "text/arabic.h"
#include "text/unicode.h"

/* A value in MISC can have no space, "|" or "=". */
static void put_misc(lh_buffer *output, const char *name, lh_str value) {
    if (!value.length)
        return;
    if (LH_LAST(*output) != '\t')
        lh_put_char(output, '|');
    lh_put_text(output, name);
    for (size_t i = 0; i < value.length; i++) {
        char c = value.data[i];
        lh_put_char(output, c == '|' || c == '=' || c == ' ' || c == '\t' ? '_' : c);
    }
}

/* The fields from FORM to DEPS, each followed by a tab. */
static void put_fields(lh_buffer *output, const lh_str fields[5]) {
    for (size_t i = 0; i < 5; i++) {
        lh_put(output, fields[i].length ? fields[i] : LH_STR("_"));
        lh_put_char(output, '\t');
    }
    lh_put_text(output, "_\t_\t_\t");
}

static void put_word(lh_buffer *output, lh_pool *pool, lh_str form, const lh_universal_word *word) {
    put_fields(output, (const lh_str[]){form, lh_arabic_script(pool, word->lemma), word->upos,
                                        word->xpos, word->features});
}

/* The rows without their IDs. The token's own comes first, and its MISC may be empty. */
static void put_rows(lh_buffer *output, lh_pool *pool, const lh_word *word) {
    const lh_reading *reading = lh_chosen_reading(word);
    lh_str text = word->token.text;
    if (!reading) {
        put_fields(output,
                   (const lh_str[5]){text, text, lh_universal_pos_of_token(word->token.kind)});
        return;
    }
    lh_universal_words words = lh_universal_words_of(pool, reading);
    if (words.count == 1) {
        put_word(output, pool, text, &words.items[0]);
        put_misc(output, "Gloss=", lh_reading_gloss(reading));
    } else {
        put_fields(output, (const lh_str[5]){text});
    }
    put_misc(output, "Vform=", lh_arabic_script(pool, lh_reading_vowelled(pool, reading)));
    for (size_t i = 0; i < words.count && words.count > 1; i++) {
        const lh_universal_word *w = &words.items[i];
        lh_put_char(output, '\n');
        put_word(output, pool,
                 lh_arabic_script(pool, lh_fold(pool, w->vowelled, LH_FOLD_DIACRITICS)), w);
        put_misc(output, "Gloss=", w->has_stem ? lh_reading_gloss(reading) : LH_STR(""));
    }
}

/* The format asks for NFC, in which a vowel comes before its shadda. */
static void write_rows(const void *settings, lh_pool *pool, const lh_word *word,
                       lh_buffer *output) {
    (void)settings;
    lh_buffer rows = {.pool = pool};
    put_rows(&rows, pool, word);
    lh_put(output, lh_compose(pool, lh_buffer_text(&rows)));
}

/* One space stands for any white space, since some readers end a line at a form feed or U+2028. */
static void put_text_comment(lh_page *page) {
    lh_put_text(page->output, "# text =");
    lh_str line = page->line;
    for (size_t word = 0, at = 0, next = 0; word < line.length; at = next) {
        if (at < line.length && lh_classify(lh_utf8_next(line, &next)) != LH_CHAR_SPACE)
            continue;
        if (word < at) {
            lh_put_char(page->output, ' ');
            lh_put(page->output, lh_compose(page->pool, lh_slice(line, word, at)));
        }
        word = next;
    }
    lh_put_char(page->output, '\n');
}

static bool is_followed_closely(lh_str line, lh_str token) {
    size_t end = (size_t)(token.data + token.length - line.data);
    return end < line.length && lh_classify(lh_utf8_next(line, &end)) != LH_CHAR_SPACE;
}

static void end_row(lh_buffer *output) {
    if (LH_LAST(*output) == '\t')
        lh_put_char(output, '_');
    lh_put_char(output, '\n');
}

static void write_token(lh_page *page, lh_sentence sentence, size_t index) {
    const lh_word *word = &sentence.items[index];
    lh_buffer *output = page->output;
    if (!page->tokens)
        put_text_comment(page);
    lh_str rows = lh_remembered_output(word, write_rows, NULL, page->pool);
    size_t words = lh_split(rows, '\n', NULL, 0) - 1;
    lh_put_size(output, page->rows + 1);
    if (words) {
        lh_put_char(output, '-');
        lh_put_size(output, page->rows + words);
    } else {
        page->rows++;
    }
    lh_put_char(output, '\t');
    lh_put(output, lh_cut(&rows, '\n'));
    if (is_followed_closely(page->line, word->token.text))
        put_misc(output, "SpaceAfter=", LH_STR("No"));
    end_row(output);
    while (rows.length) {
        lh_put_size(output, ++page->rows);
        lh_put_char(output, '\t');
        lh_put(output, lh_cut(&rows, '\n'));
        end_row(output);
    }
}

const lh_writer lh_conllu_writer = {write_token, NULL};
