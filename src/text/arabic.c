#include "text/arabic.h"

#include "text/unicode.h"

enum {
    HAMZA = 0x621,
    YA = 0x64a,
    SUKUN = 0x652,
    TATWEEL = 0x640,
    MADDA = 0x653,
    HAMZA_BELOW = 0x655
};

/* From U+0621 to U+0652; a space is a character without a letter. */
static const char letters_in_order[] = "'|>&<}AbptvjHxd*rzs$SDTZEg      fqklmnhwYyFNKaui~o";

/* The low byte of each letter's character, in the block that starts at U+0600. */
static const unsigned char characters[128] = {
    ['\''] = 0x21, ['|'] = 0x22, ['>'] = 0x23, ['&'] = 0x24, ['<'] = 0x25, ['}'] = 0x26,
    ['A'] = 0x27,  ['b'] = 0x28, ['p'] = 0x29, ['t'] = 0x2a, ['v'] = 0x2b, ['j'] = 0x2c,
    ['H'] = 0x2d,  ['x'] = 0x2e, ['d'] = 0x2f, ['*'] = 0x30, ['r'] = 0x31, ['z'] = 0x32,
    ['s'] = 0x33,  ['$'] = 0x34, ['S'] = 0x35, ['D'] = 0x36, ['T'] = 0x37, ['Z'] = 0x38,
    ['E'] = 0x39,  ['g'] = 0x3a, ['f'] = 0x41, ['q'] = 0x42, ['k'] = 0x43, ['l'] = 0x44,
    ['m'] = 0x45,  ['n'] = 0x46, ['h'] = 0x47, ['w'] = 0x48, ['Y'] = 0x49, ['y'] = 0x4a,
    ['F'] = 0x4b,  ['N'] = 0x4c, ['K'] = 0x4d, ['a'] = 0x4e, ['u'] = 0x4f, ['i'] = 0x50,
    ['~'] = 0x51,  ['o'] = 0x52, ['`'] = 0x70, ['{'] = 0x71, ['P'] = 0x7e, ['J'] = 0x86,
    ['V'] = 0xa4,  ['G'] = 0xaf};

char lh_buckwalter(int32_t c) {
    static const struct {
        int32_t character;
        char letter;
    } others[] = {{0x670, '`'}, {0x671, '{'}, {0x67e, 'P'}, {0x686, 'J'},
                  {0x6a4, 'V'}, {0x6af, 'G'}, {0x6a9, 'k'}, {0x6aa, 'k'},
                  {0x6cc, 'y'}, {0x6be, 'h'}, {0x6c1, 'h'}, {0x6c3, 'p'}};
    if (c >= HAMZA && c <= SUKUN)
        return letters_in_order[c - HAMZA] == ' ' ? 0 : letters_in_order[c - HAMZA];
    for (size_t i = 0; i < LH_COUNT(others); i++)
        if (others[i].character == c)
            return others[i].letter;
    return 0;
}

int32_t lh_arabic_character(char letter) {
    unsigned char byte = (unsigned char)letter;
    return byte < 128 && characters[byte] ? 0x600 + characters[byte] : 0;
}

bool lh_is_diacritic(char letter) {
    int32_t c = lh_arabic_character(letter);
    return (c >= 0x64b && c <= SUKUN) || c == 0x670;
}

bool lh_is_plain_arabic(lh_str text) {
    for (size_t offset = 0; offset < text.length;) {
        int32_t c = lh_utf8_next(text, &offset);
        if (c < HAMZA || c > YA)
            return false;
    }
    return true;
}

/* Puts a combining madda or hamza on the last letter. */
static void seat_hamza(lh_buffer *letters, int32_t mark) {
    size_t end = letters->count;
    while (end && lh_is_diacritic(letters->items[end - 1]))
        end--;
    if (!end)
        return;
    char *seat = &letters->items[end - 1];
    if (*seat == 'A')
        *seat = "|><"[mark - MADDA];
    else if (mark == MADDA + 1 && lh_among(*seat, "wyY"))
        *seat = *seat == 'w' ? '&' : '}';
}

static void put_letter(lh_buffer *letters, int32_t c, bool vowelled) {
    char letter = lh_buckwalter(c);
    if (letter) {
        if (c >= 0x64b && !vowelled && lh_is_diacritic(letter))
            return;
        lh_put_char(letters, letter);
        char *last = &LH_LAST(*letters);
        if (letter == '~' && letters->count > 1 && lh_is_diacritic(last[-1])) {
            last[0] = last[-1];
            last[-1] = letter;
        }
    } else if (c < 0x80) {
        lh_put_char(letters, (char)c);
    } else if (c >= MADDA && c <= HAMZA_BELOW) {
        seat_hamza(letters, c);
    } else if (c != TATWEEL && lh_classify(c) != LH_CHAR_MARK) {
        lh_put_char(letters, '?');
    }
}

/* Most words are nothing but these. Returns the bytes read; `letters` must be empty, with room. */
static size_t take_basic_letters(lh_buffer *letters, lh_str text) {
    char *out = letters->items;
    size_t offset = 0;
    for (int32_t c; (c = lh_basic_arabic_at(text, offset)); offset += 2) {
        if (letters_in_order[c - HAMZA] == ' ')
            break;
        *out++ = letters_in_order[c - HAMZA];
    }
    letters->count = offset / 2;
    return offset;
}

static lh_str transliterate(lh_pool *pool, lh_str text, bool vowelled) {
    lh_buffer letters = {.pool = pool};
    LH_RESERVE(pool, letters, text.length + 1);
    for (size_t offset = take_basic_letters(&letters, text); offset < text.length;) {
        bool reference = text.data[offset] == '&';
        int32_t c = reference ? lh_next_character(text, &offset) : lh_utf8_next(text, &offset);
        if (c < 0xfb50 || c > 0xfefc) {
            put_letter(&letters, c, vowelled);
            continue;
        }
        int32_t parts[LH_MAX_DECOMPOSITION];
        size_t count = lh_decompose(c, parts);
        /* The isolated form of a diacritic decomposes to a space and the mark. */
        for (size_t i = count && parts[0] == ' '; i < count; i++)
            put_letter(&letters, parts[i], vowelled);
    }
    return lh_buffer_text(&letters);
}

lh_str lh_arabic_letters(lh_pool *pool, lh_str text) {
    return transliterate(pool, text, false);
}

lh_str lh_arabic_vowelled(lh_pool *pool, lh_str text) {
    return transliterate(pool, text, true);
}

void lh_put_arabic(lh_buffer *buffer, lh_str letters) {
    LH_RESERVE(buffer->pool, *buffer, buffer->count + 2 * letters.length + 1);
    char *out = buffer->items + buffer->count;
    for (size_t i = 0; i < letters.length; i++) {
        int32_t c = lh_arabic_character(letters.data[i]);
        if (c)
            *out++ = (char)(0xc0 | c >> 6);
        *out++ = c ? (char)(0x80 | (c & 0x3f)) : letters.data[i];
    }
    buffer->count = (size_t)(out - buffer->items);
}

lh_str lh_arabic_script(lh_pool *pool, lh_str letters) {
    lh_buffer text = {.pool = pool};
    lh_put_arabic(&text, letters);
    return lh_buffer_text(&text);
}

lh_str lh_fold(lh_pool *pool, lh_str letters, unsigned flags) {
    char *folded = lh_alloc_raw(pool, letters.length + 1, 1);
    size_t length = 0;
    for (size_t i = 0; i < letters.length; i++) {
        char c = letters.data[i];
        if (flags & LH_FOLD_ALIF && (c == '>' || c == '<' || c == '|' || c == '{'))
            c = 'A';
        else if (flags & LH_FOLD_YA && c == 'Y')
            c = 'y';
        else if (flags & LH_FOLD_TA_MARBUTA && c == 'p')
            c = 'h';
        else if (flags & LH_FOLD_DIACRITICS && lh_is_diacritic(c))
            continue;
        folded[length++] = c;
    }
    folded[length] = '\0';
    return (lh_str){folded, length};
}
