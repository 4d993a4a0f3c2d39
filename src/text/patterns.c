#include "text/patterns.h"

enum { LONGEST_HOST = 100 };

static char at(lh_str text, size_t offset) {
    return offset < text.length ? text.data[offset] : 0;
}

static char lower(char c) {
    return c >= 'A' && c <= 'Z' ? (char)(c + 32) : c;
}

static bool is_alphanumeric(char c) {
    return (lower(c) >= 'a' && lower(c) <= 'z') || (c >= '0' && c <= '9');
}

static size_t match_folded(lh_str text, const char *pattern) {
    size_t length = 0;
    for (; pattern[length]; length++)
        if (lower(at(text, length)) != pattern[length])
            return 0;
    return length;
}

static size_t match_any(lh_str text, const char *const *patterns, size_t count) {
    size_t longest = 0;
    for (size_t i = 0; i < count; i++) {
        size_t length = match_folded(text, patterns[i]);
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
            if (mail ? is_alphanumeric(at(text, i + 1))
                     : ending && (text.data[i + ending - 1] == '/' ||
                                  !is_alphanumeric(at(text, i + ending))))
                return without_closing_marks(text, text.length);
        } else if (!is_alphanumeric(c) && !lh_among(c, "@_-+")) {
            break;
        }
    }
    return 0;
}

/* Markup without attributes, as in <b>, </b> and <br/>. */
static size_t match_tag(lh_str text) {
    size_t first = at(text, 1) == '/' ? 2 : 1, end = first;
    while (end < first + 10 && is_alphanumeric(at(text, end)))
        end++;
    bool named = lower(at(text, first)) >= 'a' && end > first;
    /* A longer name is likelier a word in brackets. */
    bool markup = first == 2 || end - first <= 2 || match_folded(text, "<div>") ||
                  match_folded(text, "<span>");
    end += at(text, end) == '/';
    return named && markup && at(text, end) == '>' ? end + 1 : 0;
}

size_t lh_match_link(lh_str text) {
    static const char *const schemes[] = {"http://", "https://", "ftp://", "www.", "mailto:"};
    if (!is_alphanumeric(at(text, 0)))
        return at(text, 0) == '<' ? match_tag(text) : 0;
    size_t scheme =
        lh_among(lower(text.data[0]), "hfwm") ? match_any(text, schemes, LH_COUNT(schemes)) : 0;
    if (!scheme)
        return match_host(text);
    size_t end = without_closing_marks(text, text.length);
    return LH_MAX(end, scheme);
}

/* Eyes, perhaps a tear and a nose, and a mouth that may repeat. */
static size_t match_sideways_face(lh_str text) {
    if (!lh_among(at(text, 0), ":;="))
        return 0;
    size_t end = 1;
    end += at(text, end) == ';';
    end += lh_among(at(text, end), "'\"");
    end += at(text, end) == '-';
    char mouth = lower(at(text, end));
    if (!lh_among(mouth, text.data[0] == ':' ? ")(dpos3v/\\|*$@][xc" : ")(dp*"))
        return 0;
    while (lower(at(text, end)) == mouth)
        end++;
    return is_alphanumeric(mouth) && is_alphanumeric(at(text, end)) ? 0 : end;
}

/* Two eyes around a mouth, as in -_- and o.O. */
static size_t match_upright_face(lh_str text) {
    char eye = lower(at(text, 0)), mouth = at(text, 1);
    if (!lh_among(eye, "-^*><o0t@") || !lh_among(mouth, eye == '0' ? "_" : "_."))
        return 0;
    size_t end = 2;
    while (mouth == '_' && end < 12 && at(text, end) == mouth)
        end++;
    char other = lower(at(text, end));
    return other == eye || (eye == '>' && other == '<') ? end + 1 : 0;
}

size_t lh_match_emoticon(lh_str text, bool after_word) {
    static const char *const faces[] = {"<3", "</3", "&lt;3", "&lt;/3", "^^", "xd", "(y)", "\\o/"};
    char first = lower(at(text, 0));
    if (!lh_among(first, ":;=-^*><o0t@&x(\\") || (after_word && is_alphanumeric(first)))
        return 0;
    size_t end = match_sideways_face(text);
    if (end)
        return end;
    if ((end = match_any(text, faces, LH_COUNT(faces))))
        while (lower(at(text, end)) == lower(text.data[end - 1]))
            end++;
    else
        end = match_upright_face(text);
    return end && is_alphanumeric(text.data[end - 1]) && is_alphanumeric(at(text, end)) ? 0 : end;
}

static size_t match_numeric_entity(lh_str text, int32_t *character) {
    static const char digits[] = "0123456789abcdef";
    int base = lower(at(text, 2)) == 'x' ? 16 : 10;
    size_t first = base == 16 ? 3 : 2, end = first;
    int32_t value = 0;
    for (const char *digit; end < 9 && (digit = memchr(digits, lower(at(text, end)), base)); end++)
        value = value * base + (int32_t)(digit - digits);
    if (end == first || at(text, end) != ';' || !value || value > 0x10ffff ||
        (value >= 0xd800 && value <= 0xdfff))
        return 0;
    *character = value;
    return end + 1;
}

size_t lh_match_entity(lh_str text, int32_t *character) {
    static const struct {
        const char *name;
        int32_t character;
    } entities[] = {{"&amp;", '&'},   {"&lt;", '<'},    {"&gt;", '>'},      {"&quot;", '"'},
                    {"&apos;", '\''}, {"&nbsp;", 0xa0}, {"&rsquo;", 0x2019}};
    if (at(text, 0) != '&')
        return 0;
    if (at(text, 1) == '#')
        return match_numeric_entity(text, character);
    for (size_t i = 0; i < LH_COUNT(entities); i++) {
        if (match_folded(text, entities[i].name)) {
            *character = entities[i].character;
            return strlen(entities[i].name);
        }
    }
    return 0;
}
