#include "tagger/vowels.h"

#include "morphology/reading.h"
#include "text/arabic.h"

/* Takes the first letter with its diacritics. */
static lh_str next_letter(lh_str *rest) {
    size_t length = LH_MIN(rest->length, 1);
    while (length < rest->length && lh_is_diacritic(rest->data[length]))
        length++;
    lh_str letter = lh_slice(*rest, 0, length);
    *rest = lh_skip(*rest, length);
    return letter;
}

lh_str lh_vowel_typed(lh_pool *pool, lh_str letters, lh_str vowelled) {
    lh_morphemes each = {0};
    while (vowelled.length) {
        lh_str letter = next_letter(&vowelled);
        if (letter.data[0] != ' ')
            LH_PUSH(pool, each, (lh_morpheme){.form = letter});
    }
    if (!each.count)
        return letters;
    const lh_str *pieces = lh_split_typed(pool, each, letters);
    lh_buffer word = {.pool = pool};
    LH_EACH (i, each) {
        if (!pieces[i].length)
            continue;
        lh_put_char(&word, pieces[i].data[0]);
        lh_put(&word, lh_skip(each.items[i].form, 1));
        lh_put(&word, lh_skip(pieces[i], 1));
    }
    return lh_buffer_text(&word);
}

/* The short vowel or tanween among a letter's diacritics; sukun if there is none. */
static char vowel_of(lh_str marks) {
    for (size_t i = 0; i < marks.length; i++)
        if (lh_among(marks.data[i], "aiuFNK"))
            return marks.data[i];
    return 'o';
}

/* Tanween is typed on the final alif or before it. */
static bool has_tanween(lh_str word) {
    return lh_ends(word, LH_STR("F")) || lh_ends(word, LH_STR("FA"));
}

unsigned lh_vowel_conflicts(lh_pool *pool, lh_str typed, lh_str vowelled) {
    unsigned conflicts = has_tanween(typed) && !has_tanween(vowelled);
    lh_str theirs = lh_plain_vowels(pool, typed);
    lh_str ours = lh_vowel_typed(pool, lh_fold(pool, typed, LH_FOLD_DIACRITICS),
                                 lh_plain_vowels(pool, vowelled));
    while (theirs.length && ours.length) {
        lh_str given = lh_skip(next_letter(&theirs), 1), read = lh_skip(next_letter(&ours), 1);
        conflicts += lh_has(given, '~') && !lh_has(read, '~');
        /* A last vowel that the reading lacks may be a case ending or join the next word. */
        bool excused = !ours.length && vowel_of(read) == 'o';
        conflicts +=
            lh_among(vowel_of(given), "aiu") && vowel_of(given) != vowel_of(read) && !excused;
    }
    return conflicts;
}

/* Whether the letters are the article, alone or after one-letter proclitics. */
static bool ends_in_article(lh_str letters) {
    if (lh_starts(letters, LH_STR("w")) || lh_starts(letters, LH_STR("f")))
        letters = lh_skip(letters, 1);
    return lh_is(letters, "Al") || lh_is(letters, "ll") ||
           (letters.length == 3 && lh_among(letters.data[0], "bkE") &&
            lh_ends(letters, LH_STR("Al")));
}

lh_str lh_plain_vowels(lh_pool *pool, lh_str vowelled) {
    lh_buffer plain = {.pool = pool}, letters = {.pool = pool};
    bool after_article = false;
    while (vowelled.length) {
        lh_str letter = next_letter(&vowelled);
        char base = letter.data[0] == '{' ? 'A' : letter.data[0];
        char next = vowelled.length ? vowelled.data[0] : ' ';
        lh_put_char(&plain, base);
        for (size_t i = 1; i < letter.length; i++) {
            char mark = letter.data[i];
            bool habit = mark == 'o' || (mark == 'a' && lh_among(next, "AY")) ||
                         (mark == 'a' && base == 'A' && next == 'l') ||
                         (mark == '~' && after_article);
            if (!habit)
                lh_put_char(&plain, mark);
        }
        lh_put_char(&letters, base);
        if (base == ' ')
            letters.count = 0;
        after_article =
            vowel_of(lh_skip(letter, 1)) == 'o' && ends_in_article(lh_buffer_text(&letters));
    }
    return lh_buffer_text(&plain);
}
