#include "morphology/exchange/tags.h"

#include "text/arabic.h"

static bool mentions(lh_str tag, const char *part) {
    return lh_find(tag, lh_str_of(part)) < tag.length;
}

const char *lh_parse_tagged(lh_pool *pool, lh_str text, lh_tagged_list *morphemes) {
    *morphemes = (lh_tagged_list){0};
    while (text.length) {
        for (lh_str word = lh_cut(&text, '#'); word.length;) {
            lh_str tag = lh_trim(lh_cut(&word, '+'));
            if (!tag.length)
                continue;
            lh_str form = lh_cut(&tag, '/');
            if (!tag.length)
                return "expected morphemes as form/TAG, joined by +";
            form = lh_is(form, "(null)") ? LH_STR("") : lh_arabic_vowelled(pool, form);
            LH_PUSH(pool, *morphemes, (lh_tagged){form, tag, false});
        }
        if (text.length && morphemes->count)
            LH_LAST(*morphemes).ends_word = true;
    }
    return NULL;
}

lh_str lh_tagged_script(lh_pool *pool, lh_tagged_list morphemes, size_t begin, size_t end) {
    lh_buffer bw = {.pool = pool};
    for (size_t i = begin; i < end; i++) {
        lh_put_text(&bw, i > begin ? "+" : "");
        lh_put_arabic(&bw, morphemes.items[i].form);
        lh_put_text(&bw, morphemes.items[i].form.length ? "/" : "(null)/");
        lh_put(&bw, morphemes.items[i].tag);
    }
    return lh_buffer_text(&bw);
}

bool lh_is_conjunction_tag(lh_str tag) {
    return mentions(tag, "CONJ") || lh_is(tag, "CONNEC_PART") || lh_is(tag, "RC_PART");
}

bool lh_is_pronoun_tag(lh_str tag) {
    return lh_starts(tag, LH_STR("PRON_")) || lh_starts(tag, LH_STR("POSS_PRON")) ||
           mentions(tag, "_DO") || mentions(tag, "_IO");
}

static bool can_be_prefix(lh_str tag) {
    bool subject = (lh_starts(tag, LH_STR("IV")) || lh_starts(tag, LH_STR("CV"))) &&
                   tag.length > 2 && lh_among(tag.data[2], "123");
    return subject || lh_is_conjunction_tag(tag) || lh_is(tag, "DET") || lh_is(tag, "PREP") ||
           lh_is(tag, "FUT") || mentions(tag, "PART");
}

static bool must_be_suffix(lh_str tag) {
    return lh_is_pronoun_tag(tag) || mentions(tag, "SUFF") || lh_starts(tag, LH_STR("CASE"));
}

size_t lh_stem_among(lh_tagged_list morphemes) {
    size_t stem = 0;
    for (; stem + 1 < morphemes.count && can_be_prefix(morphemes.items[stem].tag); stem++) {
        lh_str tag = morphemes.items[stem].tag, next = morphemes.items[stem + 1].tag;
        bool closes = must_be_suffix(next) || (lh_is(next, "NEG_PART") && lh_is(tag, "PREP"));
        /* A pronoun after a coordinating conjunction is a word of its own. */
        if (closes && !lh_is(tag, "CONJ"))
            break;
    }
    return stem;
}

lh_str lh_pos_of_tag(lh_str tag) {
    /* The first of these that begins the tag decides. */
    static const char *const table[][2] = {{"NOUN_PROP", "noun_prop"},
                                           {"NOUN_NUM", "noun_num"},
                                           {"NUM", "noun_num"},
                                           {"NOUN_QUANT", "noun_quant"},
                                           {"NOUN", "noun"},
                                           {"ADJ_COMP", "adj_comp"},
                                           {"ADJ_NUM", "adj_num"},
                                           {"ADJ", "adj"},
                                           {"VERB_PART", "part_verb"},
                                           {"VERB", "verb"},
                                           {"PV", "verb"},
                                           {"IV", "verb"},
                                           {"CV", "verb"},
                                           {"PSEUDO_VERB", "verb_pseudo"},
                                           {"ADV", "adv"},
                                           {"INTERROG_ADV", "adv_interrog"},
                                           {"REL_ADV", "adv_rel"},
                                           {"PRON", "pron"},
                                           {"DEM_PRON", "pron_dem"},
                                           {"EXCLAM_PRON", "pron_exclam"},
                                           {"INTERROG_PRON", "pron_interrog"},
                                           {"REL_PRON", "pron_rel"},
                                           {"PREP", "prep"},
                                           {"CONJ", "conj"},
                                           {"SUB_CONJ", "conj_sub"},
                                           {"DET", "part_det"},
                                           {"FOCUS_PART", "part_focus"},
                                           {"FUT", "part_fut"},
                                           {"INTERROG", "part_interrog"},
                                           {"NEG_PART", "part_neg"},
                                           {"RESTRIC_PART", "part_restrict"},
                                           {"VOC_PART", "part_voc"},
                                           {"INTERJ", "interj"},
                                           {"ABBREV", "abbrev"},
                                           {"FOREIGN", "foreign"}};
    for (size_t i = 0; i < LH_COUNT(table); i++)
        if (lh_starts(tag, lh_str_of(table[i][0])))
            return lh_str_of(table[i][1]);
    return LH_STR("part");
}
