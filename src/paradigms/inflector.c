#include "paradigms/inflector.h"

#include "paradigms/weighting.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

/* Too little to outweigh a feature: it only decides between cells that are equally near. */
static const double TIE_BREAK = 1e-6;

lh_inflector *lh_inflector_new(lh_pool *pool, const lh_classes *c) {
    lh_inflector *inflector = LH_NEW(pool, lh_inflector);
    *inflector = (lh_inflector){c, lh_completer_new(pool, c), {.completer = &inflector->completer}};
    return inflector;
}

static bool is_mark(lh_str letter) {
    return lh_classify(lh_utf8_next(letter, &(size_t){0})) == LH_CHAR_MARK;
}

lh_str lh_in_known_order(lh_inflector *inflector, lh_pool *pool, lh_str word) {
    for (size_t at = 0; at < word.length && word.length <= LH_MAX_WORD;) {
        lh_str first = lh_next_letter(word, &at);
        if (at == word.length || !is_mark(first))
            continue;
        lh_str second = lh_next_letter(word, &(size_t){at});
        if (!is_mark(second))
            continue;
        const lh_sequences *known = lh_known_sequences(&inflector->analogies);
        lh_str swapped = lh_concat(pool, second, first);
        if (!lh_pair_is_known(known, lh_spanning(first, second)) &&
            lh_pair_is_known(known, swapped))
            word = lh_concat(pool, lh_concat(pool, lh_before(word, first), swapped),
                             lh_after(word, second));
        at += second.length;
    }
    return word;
}

bool lh_category_has(const lh_inflector *inflector, lh_str category, uint32_t cell) {
    return cell != LH_LEMMA_CELL && lh_cell_is_known(&inflector->completer, cell) &&
           lh_equal(inflector->c->cells.items[cell].category, category);
}

uint32_t lh_nearest_cell(const lh_inflector *inflector, lh_pool *pool, lh_str lemma,
                         lh_str features) {
    const lh_classes *c = inflector->c;
    uint32_t best = lh_cells_find(&c->cells, pool, features);
    if (best != LH_NONE && lh_cell_is_known(&inflector->completer, best))
        return best;
    lh_strs wanted = lh_parse_features(pool, features);
    lh_str category = lh_category(wanted);
    double most = 0;
    best = LH_NONE;
    for (uint32_t id = 0; id < c->cells.count; id++) {
        const lh_cell *cell = &c->cells.items[id];
        double score = lh_feature_overlap(wanted, cell->features);
        bool any = !category.length || !cell->category.length;
        if (score == 0 || !lh_category_has(inflector, any ? cell->category : category, id))
            continue;
        size_t classes = inflector->completer.witnesses[id].count;
        bool has_lemma = lh_find_lexeme(c, lemma, cell->category, false);
        score += TIE_BREAK * (has_lemma + (double)classes / (double)(classes + 1));
        if (score > most) {
            most = score;
            best = id;
        }
    }
    return best;
}

static lh_str inflect_unseen(lh_inflector *inflector, lh_pool *pool, lh_str lemma, uint32_t cell) {
    if (lemma.length > LH_MAX_WORD)
        return lemma;
    lh_candidates candidates = lh_vote(&inflector->analogies, pool, lemma, cell, NULL);
    if (candidates.count)
        return lh_best_candidate(inflector->c, inflector->c->cells.items[cell].category,
                                 candidates);
    return lh_add_affixes(pool, lh_common_affixes(&inflector->completer, cell), lemma);
}

lh_inflected lh_inflect(lh_inflector *inflector, lh_pool *pool, lh_str lemma, uint32_t cell) {
    const lh_classes *c = inflector->c;
    lh_str category = c->cells.items[cell].category;
    if (c->cells.items[cell].citation)
        return (lh_inflected){lemma, LH_FORM_SEEN};
    const lh_lexeme *lexeme = lh_find_lexeme(c, lemma, category, false);
    const lh_seen_form *seen = lexeme ? lh_seen_in(lexeme, cell) : NULL;
    if (seen)
        return (lh_inflected){seen->form, LH_FORM_SEEN};
    /* A model paradigm knows its own lemma best. */
    const lh_lexeme *seed = lh_find_lexeme(c, lemma, category, true);
    if (seed && (!lexeme || lh_seen_in(seed, cell)))
        lexeme = seed;
    if (!lexeme)
        return (lh_inflected){inflect_unseen(inflector, pool, lemma, cell), LH_FORM_SHAPE};
    lh_parts parts = lh_complete(&inflector->completer, lexeme->class_id, cell);
    bool merged = lh_recipe_for(c->classes.items[lexeme->class_id].recipes, cell);
    return (lh_inflected){lh_add_affixes(pool, parts, lh_stem_of(c, pool, lexeme, parts.stem)),
                          merged ? LH_FORM_CLASS : LH_FORM_COMPLETED};
}

bool lh_inflects_as(lh_inflector *inflector, lh_pool *pool, lh_str lemma, lh_str features,
                    lh_str form) {
    uint32_t cell = lh_nearest_cell(inflector, pool, lemma, features);
    return cell != LH_NONE && lh_equal(lh_inflect(inflector, pool, lemma, cell).form, form);
}

const char *lh_form_source_name(lh_form_source source) {
    static const char *const names[] = {"seen", "class", "completed", "shape"};
    return names[source];
}
