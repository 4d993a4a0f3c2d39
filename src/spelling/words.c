#include "spelling/words.h"

#include "text/arabic.h"
#include "text/unicode.h"

/* Joiners, direction marks and variation selectors, as against diacritics. */
static bool is_layout(int32_t c) {
    bool diacritic = (c >= 0x64b && c <= 0x670) || (c >= 0xfe70 && c <= 0xfe7f);
    return !diacritic && lh_classify(c) == LH_CHAR_MARK;
}

static lh_str without_layout(lh_str text) {
    if (lh_basic_arabic_length(text) == text.length)
        return text;
    size_t begin = text.length, end = text.length;
    for (size_t offset = 0; offset < text.length;) {
        size_t at = offset;
        int32_t c = lh_utf8_next(text, &offset);
        if ((c >= 0x621 && c <= 0x652) || !is_layout(c)) {
            begin = LH_MIN(begin, at);
            end = offset;
        }
    }
    return lh_slice(text, begin, end);
}

lh_written_word lh_word_of(lh_pool *pool, const lh_token *token) {
    lh_written_word none = {token->text, LH_STR("")};
    if (token->kind != LH_TOKEN_ARABIC || token->text.length > LH_MAX_WORD)
        return none;
    lh_str text = without_layout(token->text), letters = lh_arabic_letters(pool, text);
    /* Letters of other languages, and ligatures of whole phrases, are not ours to respell. */
    if (!letters.length || lh_has(letters, '?') || lh_has(letters, ' '))
        return none;
    return (lh_written_word){text, letters};
}

lh_strs lh_arabic_words(lh_pool *pool, lh_str text) {
    lh_tokens tokens = lh_tokenize(pool, text);
    lh_strs words = {0};
    LH_EACH (i, tokens) {
        lh_str letters = lh_word_of(pool, &tokens.items[i]).letters;
        if (letters.length)
            LH_PUSH(pool, words, letters);
    }
    return words;
}
