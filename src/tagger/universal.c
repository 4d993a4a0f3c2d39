#include "tagger/universal.h"

typedef struct {
    const char *ours, *universal;
} equivalent;

/* The first whose name begins a part of speech applies. */
static const equivalent parts_of_speech[] = {{"noun_prop", "PROPN"},
                                             {"noun_num", "NUM"},
                                             {"noun", "NOUN"},
                                             {"adj", "ADJ"},
                                             {"adv", "ADV"},
                                             {"pron_dem", "DET"},
                                             {"pron", "PRON"},
                                             {"verb", "VERB"},
                                             {"part_det", "DET"},
                                             {"part", "PART"},
                                             {"prep", "ADP"},
                                             {"conj_sub", "SCONJ"},
                                             {"conj", "CCONJ"},
                                             {"interj", "INTJ"},
                                             {"punc", "PUNCT"},
                                             {"digit", "NUM"},
                                             {"", "X"}};

/* The first whose name is in a clitic's tag applies. */
static const equivalent clitic_tags[] = {
    {"DEM_PRON", "DET"},   {"PRON", "PRON"},  {"SUFF_", "PRON"}, {"PREP", "ADP"},
    {"SUB_CONJ", "SCONJ"}, {"CONJ", "CCONJ"}, {"", "PART"}};

/* In the alphabetical order that CoNLL-U asks for. */
static const struct {
    lh_feature feature;
    const char *value, *universal;
} features[] = {{LH_FEATURE_POS, "abbrev", "Abbr=Yes"},
                {LH_FEATURE_ASP, "i", "Aspect=Imp"},
                {LH_FEATURE_ASP, "p", "Aspect=Perf"},
                {LH_FEATURE_CAS, "a", "Case=Acc"},
                {LH_FEATURE_CAS, "g", "Case=Gen"},
                {LH_FEATURE_CAS, "n", "Case=Nom"},
                {LH_FEATURE_STT, "c", "Definite=Cons"},
                {LH_FEATURE_STT, "d", "Definite=Def"},
                {LH_FEATURE_STT, "i", "Definite=Ind"},
                {LH_FEATURE_POS, "adj_comp", "Degree=Cmp"},
                {LH_FEATURE_GEN, "f", "Gender=Fem"},
                {LH_FEATURE_GEN, "m", "Gender=Masc"},
                {LH_FEATURE_ASP, "c", "Mood=Imp"},
                {LH_FEATURE_MOD, "i", "Mood=Ind"},
                {LH_FEATURE_MOD, "j", "Mood=Jus"},
                {LH_FEATURE_MOD, "s", "Mood=Sub"},
                {LH_FEATURE_NUM, "d", "Number=Dual"},
                {LH_FEATURE_NUM, "p", "Number=Plur"},
                {LH_FEATURE_NUM, "s", "Number=Sing"},
                {LH_FEATURE_POS, "adj_num", "NumType=Ord"},
                {LH_FEATURE_PER, "1", "Person=1"},
                {LH_FEATURE_PER, "2", "Person=2"},
                {LH_FEATURE_PER, "3", "Person=3"},
                {LH_FEATURE_POS, "part_neg", "Polarity=Neg"},
                {LH_FEATURE_POS, "pron_dem", "PronType=Dem"},
                {LH_FEATURE_POS, "pron_interrog", "PronType=Int"},
                {LH_FEATURE_POS, "adv_interrog", "PronType=Int"},
                {LH_FEATURE_POS, "pron", "PronType=Prs"},
                {LH_FEATURE_POS, "pron_rel", "PronType=Rel"},
                {LH_FEATURE_VOX, "a", "Voice=Act"},
                {LH_FEATURE_VOX, "p", "Voice=Pass"}};

static lh_str universal_features(lh_pool *pool, const lh_str values[LH_FEATURE_COUNT]) {
    lh_buffer text = {.pool = pool};
    for (size_t i = 0; i < LH_COUNT(features); i++) {
        bool second_mood =
            features[i].feature == LH_FEATURE_MOD && lh_is(values[LH_FEATURE_ASP], "c");
        if (!lh_is(values[features[i].feature], features[i].value) || second_mood)
            continue;
        if (text.count)
            lh_put_char(&text, '|');
        lh_put_text(&text, features[i].universal);
    }
    return lh_buffer_text(&text);
}

/* A pronoun's tag ends in its person, gender and number: "POSS_PRON_3MS", "PVSUFF_DO:1P". */
static void read_pronoun(lh_str tag, lh_str values[LH_FEATURE_COUNT]) {
    values[LH_FEATURE_POS] = LH_STR("pron");
    while (tag.length && !lh_among(tag.data[0], "123"))
        tag = lh_skip(tag, 1);
    values[LH_FEATURE_PER] = lh_slice(tag, 0, LH_MIN(tag.length, 1));
    values[LH_FEATURE_GEN] = lh_str_of(lh_has(tag, 'F') ? "f" : lh_has(tag, 'M') ? "m" : "");
    values[LH_FEATURE_NUM] = lh_str_of(lh_has(tag, 'S')   ? "s"
                                       : lh_has(tag, 'D') ? "d"
                                       : lh_has(tag, 'P') ? "p"
                                                          : "");
}

/* A suffix's first vowel is written on the letter before it, so alone it has nowhere to go. */
static lh_str from_first_letter(lh_str form) {
    while (form.length > 1 && lh_among(form.data[0], "aiu~o"))
        form = lh_skip(form, 1);
    return form;
}

static lh_universal_word clitic_word(lh_pool *pool, const lh_morpheme *clitic) {
    const equivalent *kind = clitic_tags;
    while (*kind->ours && lh_find(clitic->tag, lh_str_of(kind->ours)) == clitic->tag.length)
        kind++;
    lh_str values[LH_FEATURE_COUNT] = {0}, upos = lh_str_of(kind->universal);
    if (lh_is(upos, "PRON") && clitic->role == LH_ROLE_ENCLITIC)
        read_pronoun(clitic->tag, values);
    else if (lh_is(clitic->tag, "NEG_PART"))
        values[LH_FEATURE_POS] = LH_STR("part_neg");
    lh_str form = from_first_letter(lh_trim(clitic->base));
    return (lh_universal_word){form, form, upos, clitic->tag, universal_features(pool, values),
                               false};
}

static lh_universal_word host_word(lh_pool *pool, const lh_reading *reading,
                                   const lh_morpheme *first, const lh_morpheme *end,
                                   bool has_enclitic) {
    lh_buffer form = {.pool = pool}, tag = {.pool = pool};
    const lh_morpheme *last_written = end - 1;
    while (last_written > first && !last_written->form.length)
        last_written--;
    for (const lh_morpheme *m = first; m < end; m++) {
        bool freed = m->role == LH_ROLE_ARTICLE || (m == last_written && has_enclitic);
        lh_put(&form, freed ? m->base : m->form);
        lh_put_text(&tag, m == first ? "" : "+");
        lh_put(&tag, m->tag);
    }
    lh_str values[LH_FEATURE_COUNT];
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        values[feature] = lh_reading_feature(reading, feature);
    const equivalent *pos = parts_of_speech;
    while (!lh_starts(values[LH_FEATURE_POS], lh_str_of(pos->ours)))
        pos++;
    return (lh_universal_word){
        lh_buffer_text(&form), lh_reading_lemma(pool, reading),  lh_str_of(pos->universal),
        lh_buffer_text(&tag),  universal_features(pool, values), true};
}

lh_universal_words lh_universal_words_of(lh_pool *pool, const lh_reading *reading) {
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    lh_universal_words words = {0};
    if (!morphemes.count)
        LH_PUSH(pool, morphemes,
                (lh_morpheme){lh_reading_vowelled(pool, reading), LH_STR(""), LH_STR(""),
                              LH_ROLE_STEM, false});
    const lh_morpheme *m = morphemes.items, *end = m + morphemes.count;
    for (; m + 1 < end && m->role < LH_ROLE_ARTICLE; m++)
        if (m->base.length)
            LH_PUSH(pool, words, clitic_word(pool, m));
    const lh_morpheme *host = m++;
    while (m < end && m->role != LH_ROLE_ENCLITIC)
        m++;
    LH_PUSH(pool, words, host_word(pool, reading, host, m, m < end));
    for (; m < end; m++)
        if (m->base.length && m->role == LH_ROLE_ENCLITIC)
            LH_PUSH(pool, words, clitic_word(pool, m));
    if (words.count == 1)
        words.items[0].vowelled = lh_reading_vowelled(pool, reading);
    return words;
}

lh_str lh_universal_pos_of_token(lh_token_kind kind) {
    switch (kind) {
    case LH_TOKEN_NUMBER:
        return LH_STR("NUM");
    case LH_TOKEN_PUNCT:
        return LH_STR("PUNCT");
    case LH_TOKEN_EMOTICON:
    case LH_TOKEN_LINK:
        return LH_STR("SYM");
    case LH_TOKEN_MENTION:
        return LH_STR("PROPN");
    default:
        return LH_STR("X");
    }
}
