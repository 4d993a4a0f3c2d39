#include "paradigms/cells.h"

lh_str lh_usual_feature(lh_str feature) {
    return lh_is(feature, "AUX") ? LH_STR("VERB") : feature;
}

static void add_feature(lh_pool *pool, lh_strs *features, lh_str feature) {
    lh_str values = feature, head = lh_cut(&values, '(');
    if (!lh_ends(values, LH_STR(")")) || lh_has(values, '(')) {
        if (feature.length)
            LH_PUSH(pool, *features, lh_usual_feature(feature));
        return;
    }
    for (values.length--; values.length;) {
        lh_str value = lh_cut(&values, ',');
        LH_PUSH(pool, *features, lh_format(pool, "%.*s(%.*s)", LH_SHOW(head), LH_SHOW(value)));
    }
}

lh_strs lh_parse_features(lh_pool *pool, lh_str text) {
    lh_strs features = {0};
    while (text.length)
        for (lh_str group = lh_cut(&text, ';'); group.length;)
            add_feature(pool, &features, lh_trim(lh_cut(&group, '|')));
    LH_SORT(features, lh_str_order);
    return features;
}

size_t lh_shared_features(lh_strs a, lh_strs b) {
    size_t shared = 0;
    for (size_t i = 0, j = 0; i < a.count && j < b.count;) {
        int order = lh_str_compare(a.items[i], b.items[j]);
        shared += order == 0;
        i += order <= 0;
        j += order >= 0;
    }
    return shared;
}

double lh_feature_overlap(lh_strs a, lh_strs b) {
    size_t shared = lh_shared_features(a, b);
    return shared ? (double)shared / (double)(a.count + b.count - shared) : 0;
}

lh_str lh_category(lh_strs features) {
    /* Open classes come first: UniMorph also uses some of the later tags as plain features. */
    static const char *const tags[] = {"V",    "VERB", "N",     "NOUN",  "PROPN", "ADJ", "ADV",
                                       "PRON", "PRO",  "DET",   "ART",   "NUM",   "ADP", "PART",
                                       "CONJ", "INTJ", "CCONJ", "SCONJ", "PUNCT", "SYM", "X"};
    for (size_t t = 0; t < LH_COUNT(tags); t++)
        LH_EACH (i, features) {
            lh_str feature = features.items[i];
            if (lh_is(lh_cut(&feature, '.'), tags[t]))
                return lh_str_of(tags[t]);
        }
    return LH_STR("");
}

static lh_str joined(lh_pool *pool, lh_strs features) {
    lh_buffer text = {.pool = pool};
    LH_EACH (i, features) {
        lh_put(&text, features.items[i]);
        lh_put_char(&text, ';');
    }
    return lh_buffer_text(&text);
}

lh_cells lh_cells_new(lh_pool *pool) {
    lh_cells cells = {.pool = pool, .spellings.pool = pool};
    LH_PUSH(pool, cells,
            (lh_cell){.name = LH_STR("lemma"), .category = LH_STR(""), .zone = LH_NONE});
    return cells;
}

static uint32_t cell_spelled(const lh_cells *cells, lh_str text) {
    uint32_t spelling = lh_names_find(&cells->spellings, text);
    return spelling == LH_NONE ? LH_NONE : cells->cell_of_spelling.items[spelling];
}

static void add_spelling(lh_cells *cells, lh_str text, uint32_t cell) {
    if (lh_names_add(&cells->spellings, text) == cells->cell_of_spelling.count)
        LH_PUSH(cells->pool, cells->cell_of_spelling, cell);
}

uint32_t lh_cells_add(lh_cells *cells, lh_str text) {
    uint32_t cell = cell_spelled(cells, text);
    if (cell != LH_NONE)
        return cell;
    lh_str name = lh_str_copy(cells->pool, text);
    lh_strs features = lh_parse_features(cells->pool, name);
    lh_str sorted = joined(cells->pool, features);
    if ((cell = cell_spelled(cells, sorted)) == LH_NONE) {
        cell = (uint32_t)cells->count;
        LH_PUSH(cells->pool, *cells,
                (lh_cell){name, lh_category(features), features, LH_NONE, false});
        add_spelling(cells, sorted, cell);
    }
    add_spelling(cells, name, cell);
    return cell;
}

uint32_t lh_cells_find(const lh_cells *cells, lh_pool *pool, lh_str text) {
    uint32_t cell = cell_spelled(cells, text);
    return cell != LH_NONE ? cell
                           : cell_spelled(cells, joined(pool, lh_parse_features(pool, text)));
}
