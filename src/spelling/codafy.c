#include "spelling/codafy.h"

#include "context/context.h"
#include "text/arabic.h"

/* Without punctuation, a sentence ends after about this many tokens. */
enum { LONGEST_SENTENCE = 1 << 14, TOKENS_AT_ONCE = 64 };

typedef struct {
    lh_str line;
    size_t copied; /* how much of the line is in `text` */
    lh_buffer *text, *edits;
} line_writer;

static void put_edit(line_writer *w, lh_str before, lh_str after) {
    size_t begin = (size_t)(before.data - w->line.data);
    lh_put_format(w->edits, "%s{\"start\":%zu,\"end\":%zu,\"from\":", w->edits->count ? "," : "",
                  begin, begin + before.length);
    lh_put_json(w->edits, before);
    lh_put_text(w->edits, ",\"to\":");
    lh_put_json(w->edits, after);
    lh_put_char(w->edits, '}');
}

/* Writes the words in the place of `before`, a view into the line. */
static void replace(line_writer *w, lh_str before, const lh_slot *words, size_t count) {
    size_t begin = (size_t)(before.data - w->line.data);
    lh_put(w->text, lh_slice(w->line, w->copied, begin));
    w->copied = begin + before.length;
    size_t start = w->text->count;
    for (size_t i = 0; i < count; i++) {
        if (i)
            lh_put_char(w->text, ' ');
        lh_put_arabic(w->text, words[i].letters);
    }
    lh_str after = {w->text->items + start, w->text->count - start};
    if (w->edits && !lh_equal(before, after))
        put_edit(w, before, after);
}

/* Words that share a token make one edit. */
static void write_sentence(line_writer *w, lh_tokens tokens, lh_wording words) {
    for (size_t begin = 0, end; begin < words.count; begin = end) {
        const lh_slot *first = &words.items[begin];
        for (end = begin + 1;
             end < words.count && words.items[end].first <= words.items[end - 1].last;)
            end++;
        if (!first->letters.length)
            continue;
        lh_str from = tokens.items[first->first].text;
        lh_str to = tokens.items[words.items[end - 1].last].text;
        replace(w, (lh_str){from.data, (size_t)(to.data - from.data) + to.length}, first,
                end - begin);
    }
}

static bool only_spaces_between(lh_str before, lh_str after) {
    const char *at = before.data + before.length;
    while (at < after.data && *at == ' ')
        at++;
    return at == after.data;
}

/* A word that touches digits or Latin letters is a clitic on them, or part of a code. */
static bool is_bound(lh_tokens tokens, size_t i) {
    if (i + 1 == tokens.count || !tokens.items[i + 1].attached)
        return false;
    return tokens.items[i + 1].kind == LH_TOKEN_LATIN ||
           tokens.items[i + 1].kind == LH_TOKEN_NUMBER;
}

/* Also narrows each word's token to the text that may be replaced. */
static lh_wording words_of(lh_pool *pool, lh_tokens tokens) {
    lh_wording words = {0};
    LH_RESERVE(pool, words, tokens.count);
    LH_EACH (i, tokens) {
        lh_token *token = &tokens.items[i];
        lh_written_word word = lh_word_of(pool, token);
        token->text = word.text;
        LH_PUSH(pool, words,
                (lh_slot){is_bound(tokens, i) ? LH_STR("") : word.letters, NULL, NULL, (uint32_t)i,
                          (uint32_t)i, i && only_spaces_between(token[-1].text, token->text)});
    }
    return words;
}

static bool ends_sentence(const lh_token *token) {
    return token->kind == LH_TOKEN_PUNCT &&
           (lh_among(token->text.data[0], ".!?") || lh_starts(token->text, LH_STR("؟")));
}

/* Sentences end at marks that respelling cannot move, so a second run finds the same ones. */
static lh_tokens next_sentence(lh_pool *pool, lh_str line, size_t *offset) {
    lh_tokens tokens = {0};
    while (*offset < line.length && tokens.count < LONGEST_SENTENCE) {
        size_t i = tokens.count;
        lh_tokenize_some(pool, line, offset, TOKENS_AT_ONCE, &tokens);
        for (; i + 1 < tokens.count; i++)
            if (ends_sentence(&tokens.items[i]) && !tokens.items[i + 1].attached) {
                *offset = (size_t)(tokens.items[i + 1].text.data - line.data);
                tokens.count = i + 1;
                return tokens;
            }
        if (tokens.count && ends_sentence(&LH_LAST(tokens)))
            break;
    }
    return tokens;
}

/* Where a sentence was cut for its length, the clitics at its end go to the next one. */
static void give_back_clitics(lh_codafier *codafier, lh_str line, lh_tokens tokens,
                              lh_wording *words, size_t *offset) {
    for (size_t given = 0; given < TOKENS_AT_ONCE; given++) {
        lh_str last = LH_LAST(*words).letters;
        if (!last.length || !lh_options_of(codafier, last)->may_join)
            return;
        *offset = (size_t)(tokens.items[--words->count].text.data - line.data);
    }
}

void lh_codafy_line(lh_codafier *codafier, lh_str line, lh_buffer *text, lh_buffer *edits) {
    line_writer writer = {line, 0, text, edits};
    for (size_t offset = 0; offset < line.length; lh_pool_clear(codafier->sentence)) {
        lh_cache_trim(&codafier->cache);
        lh_tokens tokens = next_sentence(codafier->sentence, line, &offset);
        lh_wording typed = words_of(codafier->sentence, tokens);
        if (tokens.count >= LONGEST_SENTENCE && offset < line.length)
            give_back_clitics(codafier, line, tokens, &typed, &offset);
        write_sentence(&writer, tokens, lh_codafy_sentence(codafier, tokens, typed));
    }
    lh_put(text, lh_skip(line, writer.copied));
}

static void *start(lh_pool *pool, const void *settings) {
    return lh_codafier_new(pool, settings);
}

static void write_text(void *state, lh_pool *pool, lh_str line, lh_buffer *output) {
    (void)pool;
    lh_codafy_line(state, line, output, NULL);
}

static void write_json(void *state, lh_pool *pool, lh_str line, lh_buffer *output) {
    lh_buffer text = {.pool = pool}, edits = {.pool = pool};
    lh_codafy_line(state, line, &text, &edits);
    lh_put_text(output, "{\"text\":");
    lh_put_json(output, lh_buffer_text(&text));
    lh_put_text(output, ",\"edits\":[");
    lh_put(output, lh_buffer_text(&edits));
    lh_put_text(output, "]}");
}

lh_codafy_settings lh_codafy_settings_of(lh_pool *pool, lahga_model *model, lahga_spelling spelling,
                                         unsigned methods) {
    if (spelling != LAHGA_SPELLING_CODA && spelling != LAHGA_SPELLING_CODA_STAR)
        lh_fail(LAHGA_ERROR_ARGUMENT, "codafy writes the spellings coda and coda-star");
    lh_codafy_settings settings = {.speller = lh_model_get(model, &lh_spelling_component),
                                   .spelling = spelling,
                                   .methods = methods};
    if (methods & LH_USE_TAGGER)
        settings.tagger = lh_tagger_open(pool, model, (lahga_paths){0}, false);
    return settings;
}

lahga_status lahga_codafy_open(lahga_model *model, const lahga_codafy_options *options,
                               lahga_context **context, lahga_error *error) {
    static const lh_task text_task = {"codafy", start, .process = write_text};
    static const lh_task json_task = {"codafy", start, .process = write_json};
    LH_ENTER(error);
    lahga_codafy_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(model);
    LH_REQUIRE(context);
    if (o.format != LAHGA_FORMAT_TEXT && o.format != LAHGA_FORMAT_JSONL)
        lh_fail(LAHGA_ERROR_ARGUMENT, "codafy writes the formats text and jsonl");
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_codafy_settings *settings = LH_NEW(pool, lh_codafy_settings);
    *settings = lh_codafy_settings_of(pool, model, o.spelling, lh_codafy_methods(o.fast));
    settings->no_cache = o.no_cache;
    *context =
        lh_context_new(pool, o.format == LAHGA_FORMAT_JSONL ? &json_task : &text_task, settings);
    lh_context_set_format(*context, o.format);
    return lh_leave();
}
