#include "text/patterns.h"

enum { LONGEST_HOST = 100 };

static char lower(char c) {
    return c >= 'A' && c <= 'Z' ? (char)(c + 32) : c;
}

size_t lh_match_folded(lh_str text, const char *pattern) {
    size_t length = 0;
    for (; pattern[length]; length++)
        if (lower(lh_byte_at(text, length)) != pattern[length])
            return 0;
    return length;
}

static size_t match_any(lh_str text, const char *const *patterns, size_t count) {
    size_t longest = 0;
    for (size_t i = 0; i < count; i++) {
        size_t length = lh_match_folded(text, patterns[i]);
        longest = LH_MAX(longest, length);
    }
    return longest;
}

static size_t without_closing_marks(lh_str text, size_t end) {
    while (end && lh_among(text.data[end - 1], ".,;:!?)]}\"'>"))
        end--;
    return end;
}

/* name@host.tld, or a bare host with a well-known ending. */
static size_t match_host(lh_str text) {
    static const char *const endings[] = {".com", ".net", ".org", ".edu", ".gov", ".eg",  ".io",
                                          ".co",  ".ly/", ".fm",  ".me/", ".be/", ".gl/", ".info"};
    bool mail = false;
    for (size_t i = 1; i < LH_MIN(text.length, LONGEST_HOST); i++) {
        char c = text.data[i];
        mail |= c == '@';
        if (c == '.') {
            size_t ending = match_any(lh_skip(text, i), endings, LH_COUNT(endings));
            if (mail ? lh_is_alphanumeric(lh_byte_at(text, i + 1))
                     : ending && (text.data[i + ending - 1] == '/' ||
                                  !lh_is_alphanumeric(lh_byte_at(text, i + ending))))
                return without_closing_marks(text, text.length);
        } else if (!lh_is_alphanumeric(c) && !lh_among(c, "@_-+")) {
            break;
        }
    }
    return 0;
}

/* Markup without attributes, as in <b>, </b> and <br/>. */
static size_t match_tag(lh_str text) {
    size_t first = lh_byte_at(text, 1) == '/' ? 2 : 1, end = first;
    while (end < first + 10 && lh_is_alphanumeric(lh_byte_at(text, end)))
        end++;
    bool named = lower(lh_byte_at(text, first)) >= 'a' && end > first;
    /* A longer name is likelier a word in brackets. */
    bool markup = first == 2 || end - first <= 2 || lh_match_folded(text, "<div>") ||
                  lh_match_folded(text, "<span>");
    end += lh_byte_at(text, end) == '/';
    return named && markup && lh_byte_at(text, end) == '>' ? end + 1 : 0;
}

static size_t skip_bytes(lh_str text, size_t offset, char first, char last) {
    while (lh_byte_at(text, offset) >= first && lh_byte_at(text, offset) <= last)
        offset++;
    return offset;
}

/* A terminal's escape sequence (ECMA-48): a colour, say, or the address of a hyperlink. */
static size_t match_escape(lh_str text) {
    if (lh_byte_at(text, 1) == ']') {
        size_t end = skip_bytes(text, 2, '!', '~');
        if (lh_byte_at(text, end) == '\a')
            return end + 1;
        return lh_starts(lh_skip(text, end), LH_STR("\033\\")) ? end + 2 : 0;
    }
    size_t end = lh_byte_at(text, 1) == '[' ? skip_bytes(text, 2, '0', '?') : 1;
    end = skip_bytes(text, end, '!', '/');
    return end > 1 && lh_byte_at(text, end) >= '0' && lh_byte_at(text, end) <= '~' ? end + 1 : 0;
}

size_t lh_match_link(lh_str text) {
    static const char *const schemes[] = {"http://", "https://", "ftp://", "www.", "mailto:"};
    if (lh_byte_at(text, 0) == '\033')
        return match_escape(text);
    if (!lh_is_alphanumeric(lh_byte_at(text, 0)))
        return lh_byte_at(text, 0) == '<' ? match_tag(text) : 0;
    size_t scheme =
        lh_among(lower(text.data[0]), "hfwm") ? match_any(text, schemes, LH_COUNT(schemes)) : 0;
    if (!scheme)
        return match_host(text);
    size_t end = without_closing_marks(text, text.length);
    return LH_MAX(end, scheme);
}

/* Eyes, perhaps a tear and a nose, and a mouth that may repeat. */
static size_t match_sideways_face(lh_str text) {
    if (!lh_among(lh_byte_at(text, 0), ":;="))
        return 0;
    size_t end = 1;
    end += lh_byte_at(text, end) == ';';
    end += lh_among(lh_byte_at(text, end), "'\"");
    end += lh_byte_at(text, end) == '-';
    char mouth = lower(lh_byte_at(text, end));
    if (!lh_among(mouth, text.data[0] == ':' ? ")(dpos3v/\\|*$@][xc" : ")(dp*"))
        return 0;
    while (lower(lh_byte_at(text, end)) == mouth)
        end++;
    return lh_is_alphanumeric(mouth) && lh_is_alphanumeric(lh_byte_at(text, end)) ? 0 : end;
}

/* Two eyes around a mouth, as in -_- and o.O. */
static size_t match_upright_face(lh_str text) {
    char eye = lower(lh_byte_at(text, 0)), mouth = lh_byte_at(text, 1);
    if (!lh_among(eye, "-^*><o0t@") || !lh_among(mouth, eye == '0' ? "_" : "_."))
        return 0;
    size_t end = 2;
    while (mouth == '_' && end < 12 && lh_byte_at(text, end) == mouth)
        end++;
    char other = lower(lh_byte_at(text, end));
    return other == eye || (eye == '>' && other == '<') ? end + 1 : 0;
}

size_t lh_match_emoticon(lh_str text, bool after_word) {
    static const char *const faces[] = {"<3", "</3", "&lt;3", "&lt;/3", "^^", "xd", "(y)", "\\o/"};
    char first = lower(lh_byte_at(text, 0));
    if (!lh_among(first, ":;=-^*><o0t@&x(\\") || (after_word && lh_is_alphanumeric(first)))
        return 0;
    size_t end = match_sideways_face(text);
    if (end)
        return end;
    if ((end = match_any(text, faces, LH_COUNT(faces))))
        while (lower(lh_byte_at(text, end)) == lower(text.data[end - 1]))
            end++;
    else
        end = match_upright_face(text);
    return end && lh_is_alphanumeric(text.data[end - 1]) &&
                   lh_is_alphanumeric(lh_byte_at(text, end))
               ? 0
               : end;
}

static size_t match_numeric_entity(lh_str text, int32_t *character) {
    static const char digits[] = "0123456789abcdef";
    int base = lower(lh_byte_at(text, 2)) == 'x' ? 16 : 10;
    size_t first = base == 16 ? 3 : 2, end = first;
    int32_t value = 0;
    for (const char *digit; end < 9 && (digit = memchr(digits, lower(lh_byte_at(text, end)), base));
         end++)
        value = value * base + (int32_t)(digit - digits);
    if (end == first || lh_byte_at(text, end) != ';' || !value || value > 0x10ffff ||
        (value >= 0xd800 && value <= 0xdfff))
        return 0;
    *character = value;
    return end + 1;
}

size_t lh_match_entity(lh_str text, int32_t *character) {
    static const struct {
        const char *name;
        int32_t character;
    } entities[] = {{"&amp;", '&'},      {"&lt;", '<'},       {"&gt;", '>'},
                    {"&quot;", '"'},     {"&apos;", '\''},    {"&nbsp;", 0xa0},
                    {"&rsquo;", 0x2019}, {"&lsquo;", 0x2018}, {"&ldquo;", 0x201c},
                    {"&rdquo;", 0x201d}, {"&laquo;", 0xab},   {"&raquo;", 0xbb},
                    {"&ndash;", 0x2013}, {"&mdash;", 0x2014}, {"&hellip;", 0x2026},
                    {"&bull;", 0x2022},  {"&middot;", 0xb7},  {"&lrm;", 0x200e},
                    {"&rlm;", 0x200f},   {"&zwnj;", 0x200c},  {"&zwj;", 0x200d}};
    if (lh_byte_at(text, 0) != '&')
        return 0;
    if (lh_byte_at(text, 1) == '#')
        return match_numeric_entity(text, character);
    for (size_t i = 0; i < LH_COUNT(entities); i++) {
        if (lh_match_folded(text, entities[i].name)) {
            *character = entities[i].character;
            return strlen(entities[i].name);
        }
    }
    return 0;
}
