#include "paradigms/stems.h"

#include "text/tokenizer.h"
#include "text/unicode.h"

bool lh_is_pattern_letter(lh_pattern pattern, lh_str letter) {
    return lh_find(pattern.letters, letter) < pattern.letters.length;
}

lh_str lh_next_letter(lh_str text, size_t *offset) {
    size_t begin = *offset;
    lh_utf8_next(text, offset);
    return lh_slice(text, begin, *offset);
}

size_t lh_letter_count(lh_str text) {
    size_t count = 0;
    for (size_t at = 0; at < text.length; count++)
        lh_utf8_next(text, &at);
    return count;
}

lh_strs lh_root_of(lh_pool *pool, lh_pattern pattern, lh_str stem) {
    bool clusters = pattern.clusters || !pattern.letters.length, in_cluster = false;
    lh_strs root = {0};
    for (size_t at = 0; at < stem.length;) {
        lh_str letter = lh_next_letter(stem, &at);
        bool in_root = !lh_is_pattern_letter(pattern, letter);
        if (in_root && in_cluster)
            LH_LAST(root).length += letter.length;
        else if (in_root)
            LH_PUSH(pool, root, letter);
        in_cluster = in_root && clusters;
    }
    return root;
}

static size_t skip_pattern_letters(lh_pattern pattern, lh_str text, size_t at) {
    for (size_t next = at;
         at < text.length && lh_is_pattern_letter(pattern, lh_next_letter(text, &next));)
        at = next;
    return at;
}

bool lh_find_root(lh_pattern pattern, lh_strs root, lh_str form, lh_str *stem) {
    for (size_t begin = 0; root.count && begin < form.length; lh_utf8_next(form, &begin)) {
        size_t at = begin, slot = 0;
        while (lh_starts(lh_skip(form, at), root.items[slot])) {
            at += root.items[slot].length;
            if (++slot == root.count) {
                *stem = lh_slice(form, begin, at);
                return true;
            }
            at = skip_pattern_letters(pattern, form, at);
        }
    }
    return false;
}

bool lh_template_of(lh_pool *pool, lh_pattern pattern, lh_strs root, lh_str stem, lh_str *result) {
    lh_buffer text = {.pool = pool};
    for (size_t slot = 0;; slot++) {
        size_t skipped = skip_pattern_letters(pattern, stem, 0);
        lh_put(&text, lh_slice(stem, 0, skipped));
        stem = lh_skip(stem, skipped);
        if (slot == root.count)
            break;
        if (!lh_starts(stem, root.items[slot]))
            return false;
        stem = lh_skip(stem, root.items[slot].length);
        lh_put_char(&text, LH_SLOT);
    }
    *result = lh_buffer_text(&text);
    return !stem.length;
}

lh_str lh_fill_template(lh_pool *pool, lh_str slotted, lh_strs root) {
    lh_buffer stem = {.pool = pool};
    for (size_t i = 0, slot = 0; i < slotted.length; i++)
        if (slotted.data[i] == LH_SLOT && slot < root.count)
            lh_put(&stem, root.items[slot++]);
        else
            lh_put_char(&stem, slotted.data[i]);
    return lh_buffer_text(&stem);
}

typedef struct {
    int32_t letters[LH_MAX_WORD];
    size_t offsets[LH_MAX_WORD + 1], count;
} spelled;

static void spell(lh_str word, spelled *s) {
    s->count = s->offsets[0] = 0;
    for (size_t at = 0; at < word.length && s->count < LH_MAX_WORD;) {
        s->letters[s->count] = lh_utf8_next(word, &at);
        s->offsets[++s->count] = at;
    }
}

lh_match lh_longest_match(lh_str a, lh_str b) {
    spelled x, y;
    spell(a, &x);
    spell(b, &y);
    size_t longest = 0, in_a = 0, in_b = 0;
    for (size_t i = 0; i + longest < x.count; i++)
        for (size_t j = 0; j + longest < y.count; j++) {
            size_t n = 0;
            while (i + n < x.count && j + n < y.count && x.letters[i + n] == y.letters[j + n])
                n++;
            if (n > longest) {
                longest = n;
                in_a = i;
                in_b = j;
            }
        }
    return (lh_match){lh_slice(a, x.offsets[in_a], x.offsets[in_a + longest]),
                      lh_slice(b, y.offsets[in_b], y.offsets[in_b + longest])};
}

static void add_matches(lh_pool *pool, lh_str a, lh_str b, lh_matches *matches) {
    lh_match match = lh_longest_match(a, b);
    if (!match.a.length)
        return;
    add_matches(pool, lh_before(a, match.a), lh_before(b, match.b), matches);
    LH_PUSH(pool, *matches, match);
    add_matches(pool, lh_after(a, match.a), lh_after(b, match.b), matches);
}

lh_matches lh_all_matches(lh_pool *pool, lh_str a, lh_str b) {
    lh_matches matches = {0};
    add_matches(pool, a, b, &matches);
    return matches;
}
