#include "annotations/distance.h"

#include "tagger/vowels.h"
#include "text/alignment.h"
#include "text/arabic.h"
#include "text/tokenizer.h"

#include <math.h>

/* How far, in letters, a stem's edge may be from where the length of the affix puts it. */
enum { EDGE_PLAY = 3 };

static const float half = 0.5F;
/* In nats. A rarer confusion of two letters is too often a different word. */
static const float rarest_confusion = 4.5F;

static char at(lh_str s, size_t i) {
    return i < s.length ? s.data[i] : '\0';
}

static float gap_cost(lh_str s, size_t i) {
    char c = s.data[i], next = at(s, i + 1);
    bool habit = lh_among(c, "o #+") || (c == 'a' && lh_among(next, "AY")) ||
                 (c == 'a' && next == 'l' && at(s, i - 1) == 'A');
    return habit ? 0 : 1;
}

static bool are_alike(const lh_lexicon *lexicon, char a, char b) {
    /* No other word has a bare alif for a consonant, so there any confusion will do. */
    if (a == 'A' && lexicon->letter_costs['A'][b & 127] != LH_UNLIKE)
        return true;
    uint8_t cost =
        LH_MIN(lexicon->letter_costs[a & 127][b & 127], lexicon->letter_costs[b & 127][a & 127]);
    return (float)cost * LH_TRIE_COST_UNIT <= rarest_confusion;
}

static float swap_cost(const lh_lexicon *lexicon, lh_str a, size_t i, lh_str b, size_t j) {
    char x = a.data[i], y = b.data[j], glide = at(a, i + 1);
    if (x == y)
        return 0;
    /* The long e and o, which CODA writes ay and aw, get written iy and uw, not the reverse. */
    bool long_vowel = y == 'a' && glide == at(b, j + 1) &&
                      ((x == 'i' && glide == 'y') || (x == 'u' && glide == 'w'));
    bool final_a = !glide && j + 1 == b.length && lh_among(x, "AYhp") && lh_among(y, "AYhp");
    return long_vowel || final_a || are_alike(lexicon, x, y) ? half : 1;
}

/* Whether b[j] is the fatha of the ending that `a` writes as an alif: kidah for kidA. */
static bool is_in_final_alif(lh_str a, lh_str b, size_t j) {
    return j + 2 == b.length && b.data[j] == 'a' && lh_among(b.data[j + 1], "hp") &&
           lh_among(at(a, a.length - 1), "AY");
}

static float edits(const lh_lexicon *lexicon, lh_str a, lh_str b) {
    if (lh_equal(a, b))
        return 0;
    if (b.length > LH_MAX_WORD)
        return (float)b.length;
    float row[LH_MAX_WORD + 1], gaps[LH_MAX_WORD];
    row[0] = 0;
    for (size_t j = 0; j < b.length; j++) {
        gaps[j] = is_in_final_alif(a, b, j) ? 0 : gap_cost(b, j);
        row[j + 1] = row[j] + gaps[j];
    }
    for (size_t i = 0; i < a.length; i++) {
        float diagonal = row[0], gap = gap_cost(a, i);
        row[0] += gap;
        for (size_t j = 0; j < b.length; j++) {
            float swapped = diagonal + swap_cost(lexicon, a, i, b, j);
            diagonal = row[j + 1];
            row[j + 1] = LH_MIN(swapped, LH_MIN(row[j + 1] + gap, row[j] + gaps[j]));
        }
    }
    return row[b.length];
}

static bool has_part(lh_str tag, lh_str part) {
    while (tag.length)
        if (lh_equal(lh_cut(&tag, '_'), part))
            return true;
    return false;
}

static bool has_parts_of(lh_str tag, lh_str other) {
    while (other.length)
        if (!has_part(tag, lh_cut(&other, '_')))
            return false;
    return true;
}

float lh_tag_distance(lh_str a, lh_str b) {
    float distance = (float)lh_edit_distance(a, b);
    bool reordered = distance > 1 && a.length == b.length && has_parts_of(a, b);
    return reordered ? 1 : distance;
}

static bool has_only_diacritics(lh_str form) {
    for (size_t i = 0; i < form.length; i++)
        if (!lh_is_diacritic(form.data[i]))
            return false;
    return true;
}

float lh_form_distance(const lh_lexicon *lexicon, lh_str a, lh_str b) {
    float distance = edits(lexicon, a, b);
    bool unwritten = (!a.length && has_only_diacritics(b)) || (!b.length && has_only_diacritics(a));
    return unwritten ? LH_MIN(distance, half) : distance;
}

float lh_word_distance(lh_pool *pool, const lh_lexicon *lexicon, lh_str a, lh_str b) {
    if (lh_equal(a, b))
        return 0;
    return fminf(edits(lexicon, a, b),
                 edits(lexicon, lh_plain_vowels(pool, a), lh_plain_vowels(pool, b)));
}

float lh_morpheme_distance(const lh_lexicon *lexicon, lh_str form, const lh_morpheme *morpheme) {
    float distance = lh_form_distance(lexicon, form, morpheme->base);
    if (distance == 0 || lh_equal(morpheme->form, morpheme->base))
        return distance;
    return fminf(distance, lh_form_distance(lexicon, form, morpheme->form));
}

static float affix_distance(const lh_reading *reading, lh_table table, lh_str text) {
    lh_str form = lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, table)->form);
    return edits(reading->lexicon, text, form);
}

static size_t affix_reach(const lh_reading *reading, lh_table table) {
    lh_str form = lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, table)->form);
    return form.length ? form.length + EDGE_PLAY : 0;
}

lh_str lh_stem_within(const lh_reading *reading, lh_str word, lh_str stem) {
    size_t most_before = affix_reach(reading, LH_PREFIXES);
    size_t most_after = affix_reach(reading, LH_SUFFIXES);
    lh_str best = word;
    float least = INFINITY;
    for (size_t begin = 0; begin <= most_before && begin < word.length; begin++) {
        if (lh_is_diacritic(word.data[begin]) || word.data[begin] == ' ')
            continue;
        float before = affix_distance(reading, LH_PREFIXES, lh_slice(word, 0, begin));
        for (size_t after = 0; after <= most_after && begin + after < word.length; after++) {
            size_t end = word.length - after;
            /* The affixes count double, since it is the stem that is in doubt. */
            float cost = 2 * (before + affix_distance(reading, LH_SUFFIXES, lh_skip(word, end)));
            if (cost < least)
                cost += edits(reading->lexicon, lh_slice(word, begin, end), stem);
            if (cost < least) {
                least = cost;
                best = lh_slice(word, begin, end);
            }
        }
    }
    return lh_trim(best);
}
