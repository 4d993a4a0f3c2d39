#include "tagger/profile.h"

#include "morphology/report.h"
#include "tagger/features.h"

static const lh_feature classified[LH_CLASSIFIED_COUNT] = {
    LH_FEATURE_POS,  LH_FEATURE_ASP,  LH_FEATURE_PER,  LH_FEATURE_GEN,
    LH_FEATURE_NUM,  LH_FEATURE_STT,  LH_FEATURE_CAS,  LH_FEATURE_PRC2,
    LH_FEATURE_PRC1, LH_FEATURE_PRC0, LH_FEATURE_ENC0, LH_FEATURE_VOX};

static const lh_tag boundary_tag = {.lm_word = LH_LM_END};
const lh_profile lh_boundary = {.tag = &boundary_tag, .lm_word = LH_LM_END};

lh_str lh_word_pos(const lh_word *word) {
    const lh_reading *reading = lh_chosen_reading(word);
    return reading ? lh_reading_feature(reading, LH_FEATURE_POS) : lh_plain_pos(word->token.kind);
}

#define OF(feature) (1U << LH_FEATURE_##feature)

static uint64_t hash_of(const lh_str values[LH_FEATURE_COUNT], unsigned features) {
    uint64_t hash = features;
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        if (features >> feature & 1)
            hash = lh_mix(hash, lh_hash(values[feature]));
    return hash;
}

/* 'm', 'f' or 'p'. */
static uint8_t gender_or_plural(const lh_str values[LH_FEATURE_COUNT]) {
    if (!lh_is(values[LH_FEATURE_NUM], "s"))
        return 'p';
    return lh_is(values[LH_FEATURE_GEN], "f") ? 'f' : 'm';
}

/* Takes the gender out of a "you" enclitic. It depends on who is spoken to and not on the word, so
 * features of the word must not see it. */
static uint8_t take_addressee(lh_str values[LH_FEATURE_COUNT]) {
    uint8_t addressee = lh_is(values[LH_FEATURE_PER], "2") ? gender_or_plural(values) : 0;
    for (lh_feature feature = LH_FEATURE_ENC0; feature <= LH_FEATURE_ENC1; feature++) {
        lh_str value = values[feature];
        if (value.length > 2 && value.data[0] == '2') {
            addressee = (uint8_t)value.data[1];
            values[feature] = value.data[2] == 's' ? lh_skip(value, 2) : value;
        }
    }
    return addressee;
}

static lh_tag tag_of(const lh_tagger_model *model, lh_str values[LH_FEATURE_COUNT]) {
    const unsigned agreement = OF(PER) | OF(GEN) | OF(NUM);
    const unsigned inflection =
        OF(POS) | OF(ASP) | OF(VOX) | OF(MOD) | OF(STT) | OF(CAS) | agreement;
    const unsigned proclitics = OF(PRC3) | OF(PRC2) | OF(PRC1) | OF(PRC0);
    const unsigned enclitics = OF(ENC0) | OF(ENC1) | OF(ENC2);
    lh_str pos = values[LH_FEATURE_POS];
    uint8_t addressee = take_addressee(values);
    lh_tag tag = {.whole = hash_of(values, inflection | proclitics | enclitics),
                  .pos = hash_of(values, OF(POS)),
                  .inflection = hash_of(values, inflection),
                  .front = hash_of(values, OF(POS) | OF(ASP) | OF(MOD) | OF(CAS) | proclitics),
                  .back = lh_mix(hash_of(values, OF(POS) | OF(ASP) | OF(STT) | OF(CAS)),
                                 values[LH_FEATURE_ENC0].length > 1),
                  .agreement = hash_of(values, agreement),
                  .enclitics = hash_of(values, enclitics),
                  .addressee = addressee,
                  .gender = gender_or_plural(values),
                  .calls = lh_is(pos, "part_voc")};
    if (lh_is(pos, "verb") || lh_is(pos, "pron"))
        tag.subject = (uint32_t)tag.agreement | 1;
    for (size_t i = 0; i < LH_CLASSIFIED_COUNT; i++) {
        tag.values[i] = hash_of(values, 1U << classified[i]);
        tag.columns[i] = lh_column_of(model, tag.values[i]);
    }
    if (model->self_trained)
        tag.lm_word = lh_lm_word(&model->tags, lh_hash_as_word(&tag.whole));
    return tag;
}

static lh_str affix_tags(const lh_reading *reading, lh_table table) {
    return lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, table)->morphemes);
}

/* Some lexicons give a part of speech and no other feature. Their affixes stand in for those. */
static bool lacks_features(const lh_reading *reading) {
    uint32_t row = lh_reading_entry(reading, LH_STEMS)->features;
    return !reading->lexicon->rows.items[row].values[LH_FEATURE_PRC0];
}

static void read_values(const lh_reading *reading, lh_token_kind kind,
                        lh_str values[LH_FEATURE_COUNT]) {
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        values[feature] = reading->lexicon ? lh_reading_feature(reading, feature) : LH_STR("");
    if (!reading->lexicon) {
        values[LH_FEATURE_POS] = lh_plain_pos(kind);
    } else if (lacks_features(reading)) {
        values[LH_FEATURE_PRC1] = affix_tags(reading, LH_PREFIXES);
        values[LH_FEATURE_STT] = affix_tags(reading, LH_SUFFIXES);
    }
}

/* Readings whose three entries have the same rows of features share a tag. */
static const lh_tag *find_tag(lh_chooser *chooser, const lh_reading *reading, lh_token_kind kind) {
    uintptr_t key[2 + LH_TABLE_COUNT] = {(uintptr_t)reading->lexicon, kind};
    for (lh_table table = 0; table < LH_TABLE_COUNT && reading->lexicon; table++) {
        const lh_entry *entry = lh_reading_entry(reading, table);
        key[2 + table] = entry->features;
        if (table != LH_STEMS && lacks_features(reading))
            key[2 + table] = table == LH_PREFIXES ? reading->prefix : reading->suffix;
    }
    lh_str name = {(const char *)key, sizeof key};
    lh_tag *tag = lh_cache_find(&chooser->tags, name);
    if (!tag) {
        lh_str values[LH_FEATURE_COUNT];
        read_values(reading, kind, values);
        tag = LH_NEW(chooser->tags.pool, lh_tag);
        *tag = tag_of(&chooser->tagger->model, values);
        lh_cache_add(&chooser->tags, name, tag);
    }
    return tag;
}

void lh_describe(lh_chooser *chooser, const lh_word *word, lh_profile *profile) {
    const lh_tagger *tagger = chooser->tagger;
    if (profile->tag && !tagger->learner)
        return;
    const lh_reading *reading = &profile->reading;
    const lh_tag *tag = find_tag(chooser, reading, word->token.kind);
    profile->lemma = profile->stem = word->type->shape.whole;
    if (reading->lexicon) {
        /* A guessed stem keeps its placeholders, so all guesses of one pattern count as a lemma. */
        const lh_entry *stem = lh_reading_entry(reading, LH_STEMS);
        profile->lemma =
            lh_mix(tag->pos, lh_hash(lh_lexicon_string(reading->lexicon, stem->lemma)));
        profile->stem =
            lh_mix(profile->lemma, lh_hash(lh_lexicon_string(reading->lexicon, stem->form)));
    }
    if (tagger->model.self_trained)
        profile->lm_word = lh_lm_word(&tagger->model.lemmas, lh_hash_as_word(&profile->lemma));
    profile->tag = tag;
    lh_term terms[LH_MOST_TERMS];
    profile->own_score = lh_weigh(tagger, terms, lh_own_terms(word, profile, terms));
}

lh_str lh_remembered_output(const lh_word *word, lh_word_writer *write, const void *settings,
                            lh_pool *pool) {
    lh_profile *profile = word->candidates[word->chosen].profile;
    if (!profile->output.data) {
        lh_buffer output = {.pool = pool};
        write(settings, pool, word, &output);
        profile->output = lh_str_copy(word->type->pool, lh_buffer_text(&output));
    }
    return profile->output;
}
