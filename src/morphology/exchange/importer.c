#include "morphology/exchange/importer.h"

#include "text/arabic.h"

#include <math.h>

/* In nats. A stem that gives no probability ranks like a rare word of a trained lexicon. */
static const float unknown_cost = 20;

lh_importer *lh_importer_new(lh_pool *pool, bool camel) {
    lh_importer *importer = LH_NEW(pool, lh_importer);
    importer->pool = importer->strings.pool = importer->order.pool = importer->defined.pool = pool;
    importer->entry_pool = lh_pool_new(pool);
    importer->builder = lh_builder_new(pool);
    importer->camel = camel;
    /* Id 0 is for absent features, so it gets a string that no value can be. */
    lh_names_add(&importer->strings, LH_STR("\n"));
    lh_importer_define(importer, "diac");
    for (const char *folds = ">A<A|A{AYyph"; camel && *folds; folds += 2)
        lh_builder_confuse(importer->builder, folds[0], folds[1], 0);
    return importer;
}

void lh_importer_define(lh_importer *importer, const char *features) {
    for (lh_str rest = lh_str_of(features), name; lh_next_word(&rest, &name);) {
        lh_names_add(&importer->defined, name);
        lh_names_add(&importer->order, name);
    }
}

static float cost_of(lh_pairs stem) {
    double log10_probability;
    if (!lh_parse_double(lh_pairs_value(stem, LH_STR("pos_lex_logprob")), &log10_probability))
        return unknown_cost;
    return (float)fmin(fmax(-log10_probability * M_LN10, 0), unknown_cost);
}

static lh_draft draft_of(lh_pool *pool, lh_str category, lh_pairs pairs) {
    lh_draft draft = {.category = category};
    LH_EACH (i, pairs)
        lh_draft_set(pool, &draft, pairs.items[i].name, pairs.items[i].value);
    /* Camel Morph gives negation a slot of its own, which generation knows as prc0. */
    lh_str negation = lh_pairs_value(pairs, LH_STR("prc1.5"));
    if (lh_ends(negation, LH_STR("_neg")))
        draft.features[LH_FEATURE_PRC0] = negation;
    return draft;
}

uint32_t lh_importer_add(lh_importer *importer, lh_table table, lh_str category, lh_pairs pairs) {
    lh_pool_clear(importer->entry_pool);
    LH_PUSH(importer->pool, importer->entries[table],
            (lh_stored_entry){importer->pairs.count, pairs.count, false});
    LH_EACH (i, pairs) {
        lh_stored_pair pair;
        pair.name = lh_names_add(&importer->strings, pairs.items[i].name);
        pair.value = lh_names_add(&importer->strings, pairs.items[i].value);
        LH_PUSH(importer->pool, importer->pairs, pair);
    }
    lh_draft draft = draft_of(importer->entry_pool, category, pairs);
    draft.cost = table == LH_STEMS ? cost_of(pairs) : 0;
    return lh_builder_add(importer->builder, table, &draft);
}

void lh_importer_add_guess(lh_importer *importer, lh_str category, lh_pairs pairs, unsigned modes) {
    uint32_t stem = lh_importer_add(importer, LH_STEMS, category, pairs);
    LH_LAST(importer->entries[LH_STEMS]).guess = true;
    lh_builder_add_guess(importer->builder, stem, (lh_str){&(char){LH_ANY_STEM}, 1}, modes);
}

void lh_importer_add_key(lh_importer *importer, lh_table table, uint32_t entry, lh_str letters) {
    for (size_t i = 0; i < letters.length; i++) {
        char c = letters.data[i];
        if (!lh_arabic_character(c) || lh_is_diacritic(c) ||
            (importer->camel && lh_among(c, "><|{Yp")))
            return;
    }
    if (letters.length || table != LH_STEMS)
        lh_builder_add_key(importer->builder, table, entry, letters, LH_STR(""), 0);
}

void lh_importer_allow(lh_importer *importer, const lh_reader *reader, lh_str line, lh_table first,
                       lh_table second) {
    lh_str left, right, extra;
    if (!lh_next_word(&line, &left) || !lh_next_word(&line, &right) || lh_next_word(&line, &extra))
        lh_reader_fail(reader, "expected two categories, of %s and of %s", lh_table_names[first],
                       lh_table_names[second]);
    lh_builder_allow(importer->builder, first, left, second, right);
}

bool lh_read_table_line(lh_reader *reader, lh_str *line) {
    if (!lh_read_line(reader, line))
        return false;
    for (size_t i = 0; i < line->length; i++)
        if ((unsigned char)line->data[i] < ' ' && line->data[i] != '\t')
            lh_reader_fail(reader, "a control character at byte %zu", i + 1);
    return true;
}
