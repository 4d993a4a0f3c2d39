#include "correct/items.h"

#include "text/unicode.h"

static lh_str mark_item(lh_str text) {
    size_t offset = 0;
    switch (lh_utf8_next(text, &offset)) {
    case ',':
    case 0x60c:
        return LH_STR(",");
    case '.':
    case 0x2026:
        return LH_STR(".");
    case '?':
    case 0x61f:
        return LH_STR("?");
    case ';':
    case 0x61b:
        return LH_STR(";");
    case '!':
        return LH_STR("!");
    case ':':
        return LH_STR(":");
    default:
        return LH_STR("-");
    }
}

static lh_str word_item(lh_pool *pool, lh_str text) {
    lh_str letters = text.length > LH_MAX_WORD ? LH_STR("") : lh_arabic_letters(pool, text);
    bool plain = letters.length > 0;
    for (size_t i = 0; i < letters.length; i++)
        plain &= lh_arabic_character(letters.data[i]) != 0;
    return plain ? letters : LH_STR("L");
}

lh_str lh_item_of(lh_pool *pool, const lh_token *token) {
    switch (token->kind) {
    case LH_TOKEN_ARABIC:
        return word_item(pool, token->text);
    case LH_TOKEN_PUNCT:
        return mark_item(token->text);
    case LH_TOKEN_NUMBER:
        return LH_STR("0");
    case LH_TOKEN_LATIN:
    case LH_TOKEN_OTHER:
        return LH_STR("L");
    default:
        return LH_STR("-");
    }
}

lh_strs lh_items_of(lh_pool *pool, lh_str line) {
    lh_tokens tokens = lh_tokenize(pool, line);
    lh_strs items = {0};
    LH_RESERVE(pool, items, tokens.count);
    LH_EACH (i, tokens)
        LH_PUSH(pool, items, lh_item_of(pool, &tokens.items[i]));
    return items;
}

lh_str lh_arabic_mark(char mark) {
    static const char marks[] = ",.?!:;", *const forms[] = {"،", ".", "؟", "!", ":", "؛"};
    return lh_str_of(forms[strchr(marks, mark) - marks]);
}
