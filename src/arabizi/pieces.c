#include "arabizi/pieces.h"

#include "text/unicode.h"
#include "transducer/transducer.h"

enum { WINDOW = 200 };

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/* 0 and 1 stand for no letter, though one alone inside a word is a slip for o or l. Nor does a
 * word have four different digit-letters in a row. */
static bool is_number(lh_str word, size_t begin, size_t end) {
    size_t changes = 0;
    bool numeric = false;
    for (size_t i = begin; i < end; i++) {
        numeric |= word.data[i] <= '1';
        changes += i > begin && word.data[i] != word.data[i - 1];
    }
    return changes >= 3 || (numeric && (end - begin > 1 || !begin || end == word.length));
}

static void add_parted(lh_pool *pool, lh_tokens *pieces, lh_token token) {
    lh_str word = token.text;
    size_t done = 0;
    for (size_t begin = 0, end; begin < word.length; begin = end + 1) {
        for (end = begin; end < word.length && is_digit(word.data[end]);)
            end++;
        if (!is_number(word, begin, end))
            continue;
        if (begin > done)
            LH_PUSH(pool, *pieces,
                    (lh_token){lh_slice(word, done, begin), token.kind, token.attached || done});
        LH_PUSH(pool, *pieces,
                (lh_token){lh_slice(word, begin, end), LH_TOKEN_NUMBER, token.attached || begin});
        done = end;
    }
    if (done < word.length)
        LH_PUSH(pool, *pieces, (lh_token){lh_skip(word, done), token.kind, token.attached || done});
}

lh_tokens lh_next_pieces(lh_pool *pool, lh_str line, size_t *offset) {
    lh_tokens tokens = {0}, pieces = {0};
    lh_tokenize_some(pool, line, offset, WINDOW, &tokens);
    LH_EACH (i, tokens) {
        if (tokens.items[i].kind == LH_TOKEN_LATIN && tokens.items[i].text.length <= LH_MAX_WORD)
            add_parted(pool, &pieces, tokens.items[i]);
        else
            LH_PUSH(pool, pieces, tokens.items[i]);
    }
    return pieces;
}

lh_str lh_typed_letters(lh_pool *pool, lh_token piece) {
    if (piece.kind != LH_TOKEN_LATIN || piece.text.length > LH_MAX_WORD)
        return LH_STR("");
    lh_str letters = lh_unstretch(pool, lh_latin_letters(pool, piece.text), 2);
    /* A star dots a digit just as an apostrophe does. */
    for (char *star; (star = strchr(letters.data, '*'));)
        *star = '\'';
    return letters.length <= LH_LONGEST_STRING ? letters : LH_STR("");
}

lh_str lh_only_word(lh_pool *pool, lh_str token) {
    size_t offset = 0, words = 0;
    lh_tokens pieces = lh_next_pieces(pool, token, &offset);
    lh_str letters = LH_STR("");
    LH_EACH (i, pieces) {
        if (pieces.items[i].kind != LH_TOKEN_PUNCT && pieces.items[i].kind != LH_TOKEN_EMOTICON) {
            letters = lh_typed_letters(pool, pieces.items[i]);
            words++;
        }
    }
    return words == 1 ? letters : LH_STR("");
}
