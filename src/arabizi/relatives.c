#include "arabizi/relatives.h"

#include "transducer/transducer.h"

enum { LONGEST_PREFIX = 3, LONGEST_SUFFIX = 4, SHORTEST_STEM = 3 };
static const float affix_letter_cost = 1.5F;

static float least_cost(const lh_vocabulary *vocabulary, lh_str stem, bool suffixed) {
    char letters[LH_LONGEST_STRING], first = stem.data[0], last = stem.data[stem.length - 1];
    memcpy(letters, stem.data, stem.length);
    const char firsts[] = {first, first == 'A' ? '>' : 0, '<', 0};
    const char lasts[] = {last, last == (suffixed ? 't' : 'h') ? 'p' : last == 'A' ? 'Y' : 0, 0};
    float least = LH_UNSEEN;
    for (const char *f = firsts; *f; f++) {
        for (const char *l = lasts; *l; l++) {
            letters[0] = *f;
            letters[stem.length - 1] = *l;
            const lh_word_record *record =
                lh_word_record_in(vocabulary, (lh_str){letters, stem.length});
            least = record ? LH_MIN(least, record->cost) : least;
        }
    }
    return LH_MAX(least, 0); /* a damaged model may hold any number */
}

lh_relative lh_relative_in(const lh_vocabulary *vocabulary, lh_str word) {
    lh_relative best = {LH_STR(""), LH_STR(""), LH_UNSEEN};
    for (size_t p = 0; word.length <= LH_LONGEST_STRING && p <= LONGEST_PREFIX; p++) {
        for (size_t s = 0; s <= LONGEST_SUFFIX && p + s + SHORTEST_STEM <= word.length; s++) {
            size_t end = word.length - s;
            float cost = least_cost(vocabulary, lh_slice(word, p, end), s > 0) +
                         affix_letter_cost * (float)(p + s);
            if (cost < best.cost)
                best = (lh_relative){lh_slice(word, 0, p), lh_skip(word, end), cost};
        }
    }
    return best;
}
