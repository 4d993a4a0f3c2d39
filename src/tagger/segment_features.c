#include "tagger/segment_features.h"

#include "tagger/features.h"
#include "text/arabic.h"

enum { LONGEST_AFFIX = 4, MOST_RIVALS = 4 };

lh_spelled_word lh_spelled_at(lh_pool *pool, lh_sentence sentence, size_t index) {
    const lh_word *word = &sentence.items[index];
    lh_spelled_word w = {word,
                         index ? word - 1 : NULL,
                         index + 1 < sentence.count ? word + 1 : NULL,
                         lh_fold(pool, word->letters, LH_FOLD_ALIF | LH_FOLD_YA),
                         {0},
                         LH_ARRAY(pool, size_t, word->letters.length + 1)};
    const lh_reading *reading = lh_chosen_reading(word);
    if (reading)
        w.morphemes = lh_reading_morphemes(pool, reading);
    if (!w.morphemes.count) {
        LH_PUSH(pool, w.morphemes,
                (lh_morpheme){w.letters, w.letters, lh_word_pos(word), LH_ROLE_STEM, false});
        return w;
    }
    const lh_str *pieces = lh_split_typed(pool, w.morphemes, word->letters);
    size_t *owner = w.owners;
    LH_EACH (i, w.morphemes)
        for (size_t c = 0; c < pieces[i].length; c++)
            *owner++ = i;
    return w;
}

static const lh_profile *chosen(const lh_word *word) {
    return word ? word->candidates[word->chosen].profile : &lh_boundary;
}

/* A tag without its person, gender and number: "POSS_PRON_" for "POSS_PRON_3MS". */
static uint64_t family(const lh_morpheme *morpheme) {
    size_t length = 0;
    while (length < morpheme->tag.length && !lh_among(morpheme->tag.data[length], "123:"))
        length++;
    return lh_mix(lh_hash(lh_slice(morpheme->tag, 0, length)), morpheme->role);
}

static uint64_t hash_letters(const lh_spelled_word *w, size_t begin, size_t end) {
    return lh_hash(lh_slice(w->letters, begin, end));
}

/* Where the letters of the morpheme at `offset` begin and end. */
static size_t morpheme_begin(const lh_spelled_word *w, size_t offset) {
    while (offset && w->owners[offset - 1] == w->owners[offset])
        offset--;
    return offset;
}

static size_t morpheme_end(const lh_spelled_word *w, size_t offset) {
    size_t end = offset;
    while (end < w->letters.length && w->owners[end] == w->owners[offset])
        end++;
    return end;
}

size_t lh_split_terms(const lh_spelled_word *w, size_t offset, lh_term *terms) {
    const lh_morpheme *left = &w->morphemes.items[w->owners[offset - 1]];
    const lh_morpheme *right = &w->morphemes.items[w->owners[offset]];
    const lh_profile *profile = chosen(w->word);
    size_t length = w->letters.length;
    uint64_t join = left == right ? 0 : lh_mix(left->role, right->role);
    uint64_t ending = hash_letters(w, morpheme_begin(w, offset - 1), offset);
    uint64_t beginning = hash_letters(w, offset, morpheme_end(w, offset));
    bool guessed = profile->reading.guessed.length || !profile->reading.lexicon;
    lh_term *next = terms;
    LH_IS("jo", left == right, 0);
    LH_IS("jr", join, 0);
    LH_IS("jl", join, family(left));
    LH_IS("jn", join, family(right));
    LH_IS("jb", family(left) + join, family(right));
    LH_IS("je", family(left) + join, ending);
    LH_IS("js", family(right) + join, beginning);
    LH_IS("jt", join, beginning);
    LH_IS("ju", join, ending);
    LH_IS("jc", join, hash_letters(w, offset - 1, offset + 1));
    LH_IS("lb", profile->lemma + join, beginning);
    LH_IS("le", profile->lemma + join, ending);
    LH_IS("wo", hash_letters(w, 0, offset), hash_letters(w, offset, length));
    if (offset <= LONGEST_AFFIX)
        LH_IS("pr", hash_letters(w, 0, offset) + guessed, join);
    if (length - offset <= LONGEST_AFFIX) {
        LH_IS("su", hash_letters(w, offset, length) + guessed, join);
        LH_IS("sp", hash_letters(w, offset, length), profile->tag->pos + join);
    }
    return (size_t)(next - terms);
}

/* The stem if the letters touch it, else the morpheme that they begin in. */
static const lh_morpheme *main_morpheme(const lh_spelled_word *w, size_t begin, size_t end) {
    for (size_t i = begin; i < end; i++)
        if (w->morphemes.items[w->owners[i]].role == LH_ROLE_STEM)
            return &w->morphemes.items[w->owners[i]];
    return &w->morphemes.items[w->owners[begin]];
}

/* The vowels and long letters of a stem, with its other letters made alike. */
static uint64_t pattern_of(lh_str form) {
    uint64_t hash = 0;
    for (size_t i = 0; i < form.length; i++) {
        char c = form.data[i];
        bool kept = lh_is_diacritic(c) || lh_among(c, "AwyY") || (!i && lh_among(c, "m>"));
        hash = lh_mix(hash, kept ? (uint8_t)c : 0);
    }
    return hash;
}

/* What bears on the tag of a stem. */
static size_t stem_terms(const lh_spelled_word *w, const lh_morpheme *stem, lh_term *terms) {
    const lh_profile *profile = chosen(w->word), *before = chosen(w->before);
    const lh_profile *after = chosen(w->after);
    uint64_t pos = profile->tag->pos;
    lh_term *next = terms;
    LH_IS("lm", profile->lemma, 0);
    LH_IS("sm", profile->stem, 0);
    LH_IS("lv", profile->lemma, profile->tag->back);
    LH_IS("fr", profile->tag->front, 0);
    LH_IS("ba", profile->tag->back, 0);
    LH_IS("pa", pos, pattern_of(stem->form));
    LH_IS("pb", pos, before->tag->back);
    LH_IS("pf", pos, after->tag->front);
    LH_IS("pl", pos, before->lemma);
    LH_IS("pn", pos, after->lemma);
    LH_IS("lp", profile->lemma, before->tag->pos);
    LH_IS("ln", profile->lemma, after->tag->pos);
    for (size_t c = 0, rivals = 0; c < w->word->count && rivals < MOST_RIVALS; c++) {
        const lh_candidate *candidate = &w->word->candidates[c];
        if (candidate->probability > 0.05F) {
            LH_AMOUNT("ri", candidate->profile->tag->pos, candidate->probability);
            rivals++;
        }
    }
    return (size_t)(next - terms);
}

size_t lh_segment_terms(const lh_spelled_word *w, size_t begin, size_t end, lh_str tag_before,
                        lh_term *terms) {
    lh_term *next = terms;
    if (!w->letters.length) {
        LH_IS("ki", w->word->token.kind, 0);
        LH_IS("kt", lh_hash(w->word->token.text), 0);
        return (size_t)(next - terms);
    }
    const lh_morpheme *morpheme = main_morpheme(w, begin, end);
    uint64_t text = hash_letters(w, begin, end), before = lh_hash(tag_before);
    uint64_t place = (uint64_t)(begin == 0) * 2 + (end == w->letters.length);
    /* A short piece of our stem is one of the corpus's affixes. */
    bool partial = morpheme->role == LH_ROLE_STEM && end - begin <= 2 &&
                   (morpheme_begin(w, begin) < begin || morpheme_end(w, end - 1) > end);
    uint64_t kind = partial ? 0 : family(morpheme);
    LH_IS("fa", kind, 0);
    LH_IS("fp", kind, place);
    LH_IS("fb", kind, before);
    LH_IS("ft", kind, text);
    LH_IS("te", text, 0);
    LH_IS("tp", text, place);
    LH_IS("tb", text, before);
    LH_IS("wo", w->word->type->shape.whole, begin);
    if (partial)
        LH_IS("lt", chosen(w->word)->lemma, text);
    else if (morpheme->role == LH_ROLE_STEM)
        next += stem_terms(w, morpheme, next);
    return (size_t)(next - terms);
}
