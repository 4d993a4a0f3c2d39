#include "arabizi/verbatim.h"

#include "text/patterns.h"
#include "text/unicode.h"

/* Each match_ function returns the length of its stretch at the start of `text`, or 0. */

enum { LONGEST_SPAN = 2000, SHORTEST_HASH = 16, LONGEST_ENDING = 6 };

/* Past the ASCII letters and digits, and any of `marks`. */
static size_t skip_name(lh_str text, size_t offset, const char *marks) {
    while (lh_is_alphanumeric(lh_byte_at(text, offset)) ||
           lh_among(lh_byte_at(text, offset), marks))
        offset++;
    return offset;
}

/* The first of `marks` from `offset` on; 0 if none is near. */
static size_t find_near(lh_str text, size_t offset, const char *marks) {
    for (; offset < LH_MIN(text.length, LONGEST_SPAN); offset++)
        if (lh_among(text.data[offset], marks))
            return offset;
    return 0;
}

/* <font color="red">. The tokenizer knows only the tags that have no space. */
static size_t match_tag(lh_str text) {
    size_t name = skip_name(text, 1, "");
    if (!lh_is_ascii_letter(lh_byte_at(text, 1)) || lh_byte_at(text, name) != ' ' ||
        lh_byte_at(text, skip_name(text, name + 1, "-:")) != '=')
        return 0;
    size_t end = find_near(text, name, "<>");
    return text.data[end] == '>' ? end + 1 : 0;
}

/* A placeholder, {name}, or a subtitle's style, {\an8}. */
static size_t match_braces(lh_str text) {
    size_t end = skip_name(text, 1, lh_byte_at(text, 1) == '\\' ? "\\&(),.- " : "_");
    return lh_byte_at(text, end) == '}' ? end + 1 : 0;
}

/* Inside a word, a backtick is an apostrophe and closes nothing. */
static size_t match_code(lh_str text) {
    size_t end = find_near(text, 1, "`");
    return end > 1 && text.data[1] != ' ' && !lh_is_alphanumeric(lh_byte_at(text, end + 1))
               ? end + 1
               : 0;
}

static bool begins_path(lh_str text) {
    if (text.data[0] == '/')
        return lh_is_alphanumeric(lh_byte_at(text, 1)) &&
               lh_byte_at(text, skip_name(text, 1, "_-.")) == '/';
    return lh_starts(text, LH_STR("~/")) || lh_starts(text, LH_STR("./")) ||
           lh_starts(text, LH_STR("../")) ||
           (lh_is_ascii_letter(text.data[0]) && lh_starts(lh_skip(text, 1), LH_STR(":\\")) &&
            lh_is_alphanumeric(lh_byte_at(text, 3)));
}

/* What follows the last dot, if something precedes it. */
static lh_str ending_of(lh_str name) {
    for (size_t dot = name.length; dot > 1; dot--)
        if (name.data[dot - 1] == '.')
            return lh_is_alphanumeric(name.data[dot - 2]) ? lh_skip(name, dot) : LH_STR("");
    return LH_STR("");
}

/* Any scheme, or any host with a path. A price such as 7.5/kilo has no host. */
static bool begins_address(lh_str text) {
    lh_str host = lh_slice(text, 0, skip_name(text, 0, "-.")), rest = lh_skip(text, host.length);
    if (lh_starts(rest, LH_STR("://")))
        return true;
    bool numeric = lh_split(host, '.', NULL, 0) == 4 && !lh_is_ascii_letter(text.data[0]);
    if (lh_starts(rest, LH_STR(":")) && lh_digit_value(lh_byte_at(rest, 1)) >= 0)
        rest = lh_skip(rest, skip_name(rest, 1, ""));
    lh_str ending = ending_of(host);
    bool named = ending.length > 1 && ending.length <= LONGEST_ENDING;
    for (size_t i = 0; i < ending.length; i++)
        named &= lh_is_ascii_letter(ending.data[i]);
    return lh_starts(rest, LH_STR("/")) && (named || numeric || lh_is(host, "localhost"));
}

static bool is_file_name(lh_str name) {
    static const char *const endings[] = {
        "apk", "csv", "doc", "docx", "exe", "gif",  "html", "jpeg", "jpg", "js",   "json",
        "m4a", "mov", "mp3", "mp4",  "ogg", "opus", "pdf",  "png",  "ppt", "pptx", "py",
        "rar", "srt", "txt", "vcf",  "wav", "webp", "xls",  "xlsx", "xml", "zip"};
    lh_str ending = ending_of(name);
    for (size_t i = 0; ending.length && i < LH_COUNT(endings); i++)
        if (lh_match_folded(ending, endings[i]) == ending.length && !endings[i][ending.length])
            return true;
    return false;
}

/* A checksum or a UUID. A stretched word, as in 3aaaaaaaaaaaaaaab, has no 0 or 1. */
static bool is_hash(lh_str name) {
    for (size_t i = 0; i < name.length; i++)
        if (!lh_among(name.data[i], "0123456789abcdefABCDEF-"))
            return false;
    return name.length >= SHORTEST_HASH && (lh_has(name, '0') || lh_has(name, '1'));
}

static size_t match_name(lh_str text) {
    lh_str name = lh_slice(text, 0, skip_name(text, 0, "_-./\\"));
    while (name.length && !lh_is_alphanumeric(name.data[name.length - 1]))
        name.length--;
    return is_file_name(name) || is_hash(name) ? name.length : 0;
}

/* A name is tried at its beginning alone, which also keeps the time linear. */
static size_t match_stretch(lh_str text, char before) {
    if (text.data[0] == '<')
        return match_tag(text);
    if (text.data[0] == '{')
        return match_braces(text);
    if (lh_is_alphanumeric(before) || lh_among(before, "_-./\\"))
        return 0;
    if (text.data[0] == '`')
        return match_code(text);
    if (text.data[0] == '@' && lh_is_alphanumeric(lh_byte_at(text, 1)))
        return skip_name(text, 1, "_.");
    bool word = lh_is_alphanumeric(text.data[0]);
    if (begins_path(text) || (word && begins_address(text)))
        return lh_skip_run(text, 0, false);
    return word ? match_name(text) : 0;
}

void lh_keep_verbatim(lh_str line, lh_tokens pieces, size_t *until) {
    LH_EACH (i, pieces) {
        lh_token *piece = &pieces.items[i];
        size_t begin = (size_t)(piece->text.data - line.data);
        if (begin >= *until)
            *until = begin + match_stretch(lh_skip(line, begin), begin ? line.data[begin - 1] : 0);
        if (begin < *until && piece->kind == LH_TOKEN_LATIN)
            piece->kind = LH_TOKEN_LINK;
    }
}
