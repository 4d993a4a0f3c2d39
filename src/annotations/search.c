/* Finds the prefix, stem and suffix that fit each other and are the fewest edits from an
 * annotation. Its lemma and vowelled form count too: they tell a slip in one cell, which the
 * others contradict, from a word that is new, which they bear out. */
#include "annotations/affixes.h"
#include "annotations/correction.h"
#include "annotations/distance.h"
#include "text/arabic.h"

#include <math.h>

/* All in edits. Keeping a stem that the lexicons lack costs more than half an edit in each of the
 * three cells, and less than a whole edit in two of them. */
static const float new_stem_cost = 1.75F, new_closed_stem_cost = 3.25F;
/* A correction may go further if it is one of the analyzer's own readings of RAW. */
static const float most_edits = 7, most_edits_for_raw = 11;
static const float most_for_lemma = 1.5F, most_for_vowelled = 3, stray_cost = 1.5F;
/* Trading one real stem tag for another is never a slip of the hand, however alike they look. */
static const float least_for_other_tag = 2;
/* For each nat of a reading's prior cost: enough to break ties. */
static const float prior_weight = 0.001F;

typedef struct {
    lh_pool *pool;
    const lh_annotation *given;
    lh_cell_readings words;
    const lh_inventory *inventory;
    lh_affix_matcher matcher;
    size_t place; /* of the stem among the given morphemes */
    lh_affix_matches prefixes, suffixes[LH_MOST_MORPHEMES + 1]; /* the latter by first morpheme */
    lh_correction best;
    float least;
} search;

/* Stems that are the same to the annotation, whichever of them the affixes fit. */
typedef struct {
    const uint32_t *entries;
    size_t count;
    size_t length; /* in morphemes */
    float edits;
    lh_str new_stem, new_tag;
} stem_choice;

static bool reads_raw(const search *s, const lh_reading *reading) {
    LH_EACH (i, s->words.raw)
        if (lh_same_reading(&s->words.raw.items[i], reading))
            return true;
    return false;
}

static float raw_edits(const search *s, lh_str vowelled) {
    return lh_form_distance(s->inventory->lexicon, lh_fold(s->pool, s->given->letters, LH_FOLD_ALL),
                            lh_fold(s->pool, vowelled, LH_FOLD_ALL));
}

/* How far the whole word is from DIAC, and whether it strays further than that does from RAW. */
static float word_edits(const search *s, const lh_reading *reading, lh_str new_stem) {
    lh_str given = s->given->vowelled;
    if (!given.length)
        return 0;
    lh_str vowelled = new_stem.length ? lh_vowelled_around(s->pool, reading, new_stem)
                                      : lh_reading_vowelled(s->pool, reading);
    float edits = lh_word_distance(s->pool, reading->lexicon, given, vowelled);
    bool strays = edits > 0 && (new_stem.length || !reads_raw(s, reading)) &&
                  raw_edits(s, vowelled) > raw_edits(s, given);
    return fminf(edits, most_for_vowelled) + (strays ? stray_cost : 0);
}

static void try_affixes(search *s, const stem_choice *stem, lh_affix_match prefix,
                        lh_affix_match suffix) {
    const lh_lexicon *lexicon = s->inventory->lexicon;
    if (!lh_prefix_fits_suffix(lexicon, prefix.entry, suffix.entry))
        return;
    for (size_t i = 0; i < stem->count; i++) {
        if (!lh_prefix_fits_stem(lexicon, prefix.entry, stem->entries[i]) ||
            !lh_stem_fits_suffix(lexicon, stem->entries[i], suffix.entry))
            continue;
        lh_reading reading = lh_reading_of(lexicon, prefix.entry, stem->entries[i], suffix.entry);
        float prior = stem->new_stem.length ? prefix.prior + suffix.prior : reading.cost;
        float cost = prefix.edits + stem->edits + suffix.edits + prior_weight * prior;
        if (cost < s->least)
            cost += word_edits(s, &reading, stem->new_stem);
        if (cost < s->least &&
            (cost < most_edits || (!stem->new_stem.length && reads_raw(s, &reading)))) {
            s->least = cost;
            s->best = (lh_correction){reading, stem->new_stem, stem->new_tag};
        }
        return;
    }
}

static void try_choice(search *s, stem_choice stem) {
    lh_affix_matches suffixes = s->suffixes[s->place + stem.length];
    LH_EACH (p, s->prefixes) {
        lh_affix_match prefix = s->prefixes.items[p];
        LH_EACH (x, suffixes) {
            if (prefix.edits + stem.edits + suffixes.items[x].edits >= s->least)
                break;
            try_affixes(s, &stem, prefix, suffixes.items[x]);
        }
    }
}

/* Few lexicons mark the passive, which takes the same affixes as the active. */
static lh_str active_tag(lh_str tag) {
    const lh_str passive = LH_STR("_PASS");
    return lh_ends(tag, passive) ? lh_slice(tag, 0, tag.length - passive.length) : tag;
}

static float stem_tag_edits(const search *s, lh_str given, lh_str tag) {
    float edits = lh_tag_distance(given, tag);
    if (edits == 0 || lh_equal(active_tag(given), tag))
        return fminf(edits, 1);
    bool real = lh_names_find(&s->inventory->tags, given) != LH_NONE;
    return real ? fmaxf(edits, least_for_other_tag) : edits;
}

/* The letters of a word but for its vowels, hamzas and feminine ending. */
static lh_str skeleton_of(lh_pool *pool, lh_str word) {
    lh_buffer skeleton = {.pool = pool};
    for (size_t i = 0; i < word.length; i++)
        if (!lh_is_diacritic(word.data[i]) && !lh_among(word.data[i], "A><|{'&}wyYp"))
            lh_put_char(&skeleton, word.data[i]);
    return lh_buffer_text(&skeleton);
}

/* Lemmas of one root may share a stem, as Hab~ and >aHab~ share Hib~. An inflected form that was
 * given for the lemma is no such thing. */
static bool may_be_own_lemma(const search *s, lh_str lemma) {
    lh_str given = s->given->lemma;
    LH_EACH (i, s->words.lemma) {
        const lh_reading *form = &s->words.lemma.items[i];
        if (lh_equal(lh_reading_lemma(s->pool, form), lemma) &&
            lh_word_distance(s->pool, form->lexicon, given, lh_reading_vowelled(s->pool, form)) ==
                0)
            return false;
    }
    return lh_equal(skeleton_of(s->pool, given), skeleton_of(s->pool, lemma));
}

static float lemma_edits(const search *s, uint32_t entry) {
    const lh_lexicon *lexicon = s->inventory->lexicon;
    if (!s->given->lemma.length)
        return 0;
    lh_str lemma = lh_lexicon_string(lexicon, lh_entry_at(lexicon, LH_STEMS, entry)->lemma);
    float edits = lh_word_distance(s->pool, lexicon, s->given->lemma, lemma);
    if (edits <= most_for_lemma || may_be_own_lemma(s, lemma))
        return edits;
    /* Past the cap, the closer lemma must still win. */
    return most_for_lemma + edits / 100;
}

static void try_stem(search *s, const lh_stem *stem) {
    const lh_annotation *given = s->given;
    if (!stem->morphemes.count || s->place + stem->morphemes.count > given->tags.count)
        return;
    float edits = 0;
    for (size_t i = 0; i < stem->morphemes.count && edits < s->least; i++) {
        const lh_morpheme *m = &stem->morphemes.items[i];
        edits += stem_tag_edits(s, given->tags.items[s->place + i], m->tag);
        if (edits < s->least)
            edits +=
                lh_morpheme_distance(s->inventory->lexicon, given->forms.items[s->place + i], m);
    }
    if (edits >= s->least)
        return;
    edits += lemma_edits(s, stem->entry);
    try_choice(s, (stem_choice){&stem->entry, 1, stem->morphemes.count, edits, {0}, {0}});
}

static void try_entry(search *s, uint32_t entry) {
    lh_stem stem = lh_stem_at(s->pool, s->inventory->lexicon, entry);
    try_stem(s, &stem);
}

static void try_stems_of(search *s, lh_readings readings) {
    LH_EACH (i, readings)
        if (readings.items[i].lexicon == s->inventory->lexicon)
            try_entry(s, readings.items[i].stem);
}

static void try_known_stems(search *s) {
    const lh_lexicon *lexicon = s->inventory->lexicon;
    const lh_entry_table *stems = &lexicon->tables[LH_STEMS];
    lh_str letters = lh_fold(s->pool, s->given->forms.items[s->place], LH_FOLD_DIACRITICS);
    lh_trie_values keys =
        lh_trie_values_at(&stems->spellings, lh_trie_find(&stems->spellings, letters));
    LH_EACH (i, keys)
        try_entry(s, stems->keys.items[keys.items[i]].entry);
    lh_str lemma = lh_fold(s->pool, s->given->lemma, LH_FOLD_ALL);
    lh_trie_values entries =
        lh_trie_values_at(&lexicon->lemmas, lh_trie_find(&lexicon->lemmas, lemma));
    LH_EACH (i, entries)
        try_entry(s, entries.items[i]);
    try_stems_of(s, s->words.raw);
    try_stems_of(s, s->words.vowelled);
    if (!lh_is_open_class(s->given->tags.items[s->place]))
        LH_EACH (i, s->inventory->closed)
            try_stem(s, &s->inventory->closed.items[i]);
}

static void try_new_stem(search *s) {
    lh_str form = s->given->forms.items[s->place], given = s->given->tags.items[s->place];
    LH_EACH (id, s->inventory->tags) {
        lh_str tag = s->inventory->tags.items[id];
        if (lh_equal(active_tag(given), tag))
            tag = given;
        lh_ids entries = s->inventory->examples.items[id];
        float edits = stem_tag_edits(s, given, tag) +
                      (lh_is_open_class(tag) ? new_stem_cost : new_closed_stem_cost);
        try_choice(s, (stem_choice){entries.items, entries.count, 1, edits, form, tag});
    }
}

static void search_inventory(search *s) {
    size_t count = s->given->tags.count;
    s->matcher = lh_affix_matcher_new(s->pool, s->inventory, s->given);
    for (size_t begin = 1; begin <= count; begin++)
        s->suffixes[begin] =
            lh_match_affixes(&s->matcher, s->pool, LH_SUFFIXES, begin, count, s->least);
    for (s->place = 0; s->place < count; s->place++) {
        if (!s->given->forms.items[s->place].length)
            continue;
        s->prefixes = lh_match_affixes(&s->matcher, s->pool, LH_PREFIXES, 0, s->place, s->least);
        if (!s->prefixes.count)
            continue;
        try_known_stems(s);
        try_new_stem(s);
    }
}

lh_correction lh_find_correction(lh_pool *pool, lh_inventories inventories,
                                 const lh_annotation *given, lh_cell_readings words) {
    search s = {.pool = pool, .given = given, .words = words, .least = most_edits_for_raw};
    LH_EACH (i, inventories) {
        s.inventory = &inventories.items[i];
        if (s.inventory->lexicon)
            search_inventory(&s);
    }
    return s.best;
}
