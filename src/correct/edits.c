#include "correct/edits.h"

#include "correct/items.h"
#include "correct/punctuation.h"
#include "correct/search.h"
#include "text/unicode.h"

/* A longer line is corrected a piece at a time. */
enum { TOKENS_AT_ONCE = 1000, TATWEEL = 0x640 };

typedef struct {
    lh_corrector *corrector;
    const lahga_correct_options *options;
    lh_pool *pool, *work; /* for the edits, and for one piece */
    lh_str line;
    lh_edits edits;
    lh_tokens tokens;
    lh_strs items;
    bool latin_marks;
    lh_placed_words words;
    lh_ids ends; /* by word: the offset after it, or LH_NONE inside a replacement */
} editor;

static size_t begin_of(const editor *e, size_t token) {
    return (size_t)(e->tokens.items[token].text.data - e->line.data);
}

static size_t end_of(const editor *e, size_t token) {
    return begin_of(e, token) + e->tokens.items[token].text.length;
}

static void add_edit(editor *e, size_t begin, size_t end, lh_str replacement, lahga_edit_kind kind,
                     float confidence) {
    if (!lh_equal(lh_slice(e->line, begin, end), replacement))
        LH_PUSH(e->pool, e->edits,
                (lahga_edit){begin, end, lh_str_copy(e->pool, replacement), kind, confidence});
}

/* Writes new letters with the diacritics of the old, as far as the two words agree in length:
 * all of them if they do, and otherwise those that end the word when its last letter stays. */
static lh_str with_diacritics(lh_pool *pool, lh_str typed, lh_str letters) {
    lh_str vowelled = lh_arabic_vowelled(pool, typed);
    lh_str old = lh_fold(pool, vowelled, LH_FOLD_DIACRITICS);
    size_t count = 0;
    for (size_t i = 0; i < old.length; i++)
        count += old.data[i] != ' ';
    for (size_t i = 0; i < letters.length; i++)
        count -= letters.data[i] != ' ';
    lh_buffer result = {.pool = pool};
    size_t next = 0;
    for (size_t i = 0; i < letters.length; i++) {
        lh_put_char(&result, letters.data[i]);
        if (count || letters.data[i] == ' ')
            continue;
        while (next < vowelled.length &&
               (vowelled.data[next] == ' ' || lh_is_diacritic(vowelled.data[next])))
            next++;
        for (next++; next < vowelled.length && lh_is_diacritic(vowelled.data[next]); next++)
            lh_put_char(&result, vowelled.data[next]);
    }
    if (count && lh_ends(old, lh_skip(letters, letters.length - 1))) {
        for (next = vowelled.length; lh_is_diacritic(vowelled.data[next - 1]);)
            next--;
        lh_put(&result, lh_skip(vowelled, next));
    }
    return lh_arabic_script(pool, lh_buffer_text(&result));
}

/* Tatweel between letters only stretches a word; at its end it marks a clitic or an abbreviation.
 */
static void drop_tatweel(editor *e, size_t token) {
    lh_str text = e->tokens.items[token].text, tatweel = LH_STR("\u0640");
    if (lh_find(text, tatweel) == text.length || lh_ends(text, tatweel) || lh_starts(text, tatweel))
        return;
    lh_buffer plain = {.pool = e->work};
    for (size_t offset = 0; offset < text.length;) {
        int32_t character = lh_utf8_next(text, &offset);
        if (character != TATWEEL)
            lh_put_utf8(&plain, character);
    }
    add_edit(e, begin_of(e, token), end_of(e, token), lh_buffer_text(&plain), LAHGA_EDIT_STRETCH,
             1);
}

static bool is_word_at(const editor *e, size_t token) {
    return token < e->items.count && lh_item_is_word(e->items.items[token]);
}

static bool is_latin_mark(lh_str text) {
    return lh_among(text.data[0], ",?;");
}

static bool keeps_latin_marks(const editor *e) {
    enum { LONG_ENOUGH_TO_TELL = 80 };
    if (e->options->marks != LAHGA_MARKS_AUTO || !e->options->pretokenized)
        return e->options->marks == LAHGA_MARKS_LATIN;
    size_t latin = 0;
    LH_EACH (i, e->tokens) {
        if (!lh_among(e->items.items[i].data[0], ",?;"))
            continue;
        if (!is_latin_mark(e->tokens.items[i].text))
            return false;
        latin++;
    }
    return latin && e->tokens.count >= LONG_ENOUGH_TO_TELL;
}

/* The marks of a run that begins at `first` take Arabic forms if it follows an Arabic word, or if
 * it is not part of a foreign phrase and precedes one. Returns the token after the run. */
static size_t convert_marks(editor *e, size_t first) {
    size_t end = first;
    while (end < e->items.count && lh_item_is_punctuation(e->items.items[end]))
        end++;
    bool arabic = is_word_at(e, first - 1) || is_word_at(e, end) ||
                  (first && lh_is(e->items.items[first - 1], "0") && is_word_at(e, first - 2) &&
                   end == e->items.count);
    for (size_t token = first; arabic && token < end; token++) {
        lh_str text = e->tokens.items[token].text;
        if (e->tokens.items[token].kind != LH_TOKEN_PUNCT || !is_latin_mark(text))
            continue;
        lh_buffer marks = {.pool = e->work};
        for (size_t i = 0; i < text.length; i++)
            lh_put(&marks, text.data[i] == text.data[0] ? lh_arabic_mark(text.data[0])
                                                        : lh_slice(text, i, i + 1));
        add_edit(e, begin_of(e, token), end_of(e, token), lh_buffer_text(&marks), LAHGA_EDIT_MARK,
                 1);
    }
    return end;
}

/* A short word against a number is a clitic or a unit. */
static bool touches_number(const editor *e, size_t token) {
    bool number_first = lh_is(e->items.items[token - 1], "0");
    lh_str word = e->items.items[token - !number_first];
    lh_str number = e->items.items[token - number_first];
    const lh_writing *rules = &e->corrector->model->language.rules;
    bool clitic = word.length < 2 || (!number_first && lh_word_is(rules, word, LH_JOINS));
    return e->tokens.items[token].attached && lh_is(number, "0") && lh_item_is_word(word) &&
           !clitic;
}

/* In pretokenized text the space in "! !" may be the tokenizer's, not the writer's. */
static bool repeats_mark(const editor *e, size_t token) {
    lh_str item = e->items.items[token];
    return !e->options->pretokenized && lh_item_ends_sentence(item) &&
           lh_equal(item, e->items.items[token - 1]) &&
           lh_is(lh_slice(e->line, end_of(e, token - 1), begin_of(e, token)), " ");
}

static void mend_spacing(editor *e) {
    for (size_t token = 1; token < e->tokens.count; token++) {
        size_t begin = end_of(e, token - 1), end = begin_of(e, token);
        if (touches_number(e, token))
            add_edit(e, begin, end, LH_STR(" "), LAHGA_EDIT_SPLIT, 1);
        else if (repeats_mark(e, token))
            add_edit(e, begin, end, LH_STR(""), LAHGA_EDIT_MERGE, 1);
    }
}

static bool has_vowels(lh_pool *pool, lh_str text) {
    lh_str letters = lh_arabic_vowelled(pool, text);
    for (size_t i = 0; i < letters.length; i++)
        if (lh_is_diacritic(letters.data[i]) && letters.data[i] != '~')
            return true;
    return false;
}

static bool is_number_or_foreign(const editor *e, size_t token) {
    return lh_among(e->items.items[token].data[0], "0L");
}

/* A few letters against a number or a Latin word are a clitic or a unit. */
static bool is_bound(const editor *e, size_t token) {
    enum { LONGEST_CLITIC = 3 };
    const lh_token *tokens = e->tokens.items;
    bool after = token && tokens[token].attached && is_number_or_foreign(e, token - 1);
    bool before = token + 1 < e->tokens.count && tokens[token + 1].attached &&
                  is_number_or_foreign(e, token + 1);
    return (after && e->items.items[token].length == 1) ||
           (before && e->items.items[token].length <= LONGEST_CLITIC);
}

/* A writer who adds vowels means that very word, and a merge must not reach across a tab. */
static bool may_apply(const editor *e, lh_decision d) {
    lahga_edit_kind kind = d.candidate->kind;
    if ((kind == LAHGA_EDIT_INFLECTION || kind == LAHGA_EDIT_DIALECT) &&
        has_vowels(e->work, e->tokens.items[d.item].text))
        return false;
    for (size_t token = d.item + 1; token < d.item + d.candidate->span; token++)
        for (size_t offset = end_of(e, token - 1); offset < begin_of(e, token); offset++)
            if (e->line.data[offset] != ' ')
                return false;
    return !is_bound(e, d.item) && !is_bound(e, d.item + d.candidate->span - 1);
}

static void place_words(editor *e, const lh_candidate *c, size_t end) {
    lh_str rest = c->letters, item;
    for (size_t i = 0; i < c->word_count && lh_next_word(&rest, &item); i++) {
        LH_PUSH(e->work, e->words, (lh_placed_word){item, &c->words[i]});
        LH_PUSH(e->work, e->ends, i + 1 == c->word_count ? (uint32_t)end : LH_NONE);
    }
}

static void correct_words(editor *e) {
    lh_decisions decisions =
        lh_decide(e->corrector, e->work, e->items, (float)e->options->confidence);
    LH_EACH (i, decisions) {
        lh_decision d = decisions.items[i];
        const lh_candidate *c = d.candidate;
        size_t begin = begin_of(e, d.item), end = end_of(e, d.item + c->span - 1);
        place_words(e, c, end);
        if (!c->kept && may_apply(e, d))
            add_edit(e, begin, end,
                     with_diacritics(e->work, lh_slice(e->line, begin, end), c->letters),
                     c->span > c->word_count && c->kind != LAHGA_EDIT_DIALECT ? LAHGA_EDIT_MERGE
                                                                              : c->kind,
                     d.probability);
        else if (is_word_at(e, d.item) && lh_corrector_uses(e->corrector, LAHGA_CORRECT_TYPOS))
            drop_tatweel(e, d.item);
    }
}

static void add_mark(void *user, const lh_open_gap *gap) {
    editor *e = user;
    const float *p = gap->probabilities;
    size_t best = 1, offset = e->ends.items[gap->position - 1];
    for (size_t c = 2; c < LH_MARK_CLASSES; c++)
        best = p[c] > p[best] ? c : best;
    size_t next = offset;
    if (offset == LH_NONE || p[best] < e->options->confidence ||
        (offset < e->line.length && lh_classify(lh_utf8_next(e->line, &next)) != LH_CHAR_SPACE))
        return;
    lh_str mark =
        e->latin_marks ? (lh_str){&LH_ADDED_MARKS[best], 1} : lh_arabic_mark(LH_ADDED_MARKS[best]);
    if (e->options->pretokenized)
        mark = lh_concat(e->work, LH_STR(" "), mark);
    add_edit(e, offset, offset, mark, LAHGA_EDIT_PUNCTUATION, p[best]);
}

static void correct_piece(editor *e, bool last) {
    LH_EACH (i, e->tokens)
        LH_PUSH(e->work, e->items, lh_item_of(e->work, &e->tokens.items[i]));
    e->latin_marks = keeps_latin_marks(e);
    correct_words(e);
    if (lh_corrector_uses(e->corrector, LAHGA_CORRECT_PATTERNS))
        mend_spacing(e);
    if (lh_corrector_uses(e->corrector, LAHGA_CORRECT_MARKS) && !e->latin_marks)
        for (size_t token = 0; token < e->items.count; token++)
            token = convert_marks(e, token);
    if (lh_corrector_uses(e->corrector, LAHGA_CORRECT_PUNCTUATION))
        lh_visit_gaps(e->corrector->model, e->work, e->words,
                      LH_NAMES_WORDS | (last ? LH_ENDS_LINE : 0), add_mark, e);
}

static int by_place(const void *left, const void *right) {
    const lahga_edit *a = left, *b = right;
    return a->begin != b->begin ? LH_COMPARE(a->begin, b->begin) : LH_COMPARE(a->end, b->end);
}

lh_edits lh_find_edits(lh_corrector *corrector, const lahga_correct_options *options, lh_pool *pool,
                       lh_str line) {
    lh_edits edits = {0};
    for (size_t offset = 0; offset < line.length;) {
        lh_cache_trim(&corrector->cache);
        lh_pool_clear(corrector->piece);
        editor e = {corrector, options, pool, corrector->piece, line, .edits = edits};
        lh_tokenize_some(e.work, line, &offset, TOKENS_AT_ONCE, &e.tokens);
        if (e.tokens.count)
            correct_piece(&e, offset == line.length || e.tokens.count < TOKENS_AT_ONCE);
        edits = e.edits;
    }
    LH_SORT(edits, by_place);
    return edits;
}
