#include "paradigms/classes.h"

#include "text/tokenizer.h"

#include <stdlib.h>

lh_classes *lh_classes_new(lh_pool *pool, lh_pattern pattern) {
    lh_classes *c = LH_NEW(pool, lh_classes);
    *c = (lh_classes){.pool = pool,
                      .pattern = pattern,
                      .cells = lh_cells_new(pool),
                      .strings.pool = pool,
                      .lexeme_keys.pool = pool};
    return c;
}

typedef struct {
    char text[LH_MAX_WORD + 16];
} key_space;

static lh_str lexeme_key(key_space *space, lh_str lemma, lh_str category, bool seed) {
    snprintf(space->text, sizeof space->text, "%d%.*s\t%.*s", seed, LH_SHOW(category),
             LH_SHOW(lemma));
    return lh_str_of(space->text);
}

uint32_t lh_add_lexeme(lh_classes *c, lh_str lemma, lh_str category, bool seed) {
    key_space space;
    uint32_t id = lh_names_add(&c->lexeme_keys, lexeme_key(&space, lemma, category, seed));
    if (id == c->lexemes.count)
        LH_PUSH(c->pool, c->lexemes,
                (lh_lexeme){.lemma = lh_str_copy(c->pool, lemma),
                            .category = category,
                            .seed = seed,
                            .shape = lh_shape_of(c->pool, c->pattern.outline, lemma),
                            .class_id = LH_NONE});
    return id;
}

const lh_lexeme *lh_find_lexeme(const lh_classes *c, lh_str lemma, lh_str category, bool seed) {
    key_space space;
    uint32_t id = lh_names_find(&c->lexeme_keys, lexeme_key(&space, lemma, category, seed));
    return id == LH_NONE ? NULL : &c->lexemes.items[id];
}

static int by_cell_then_count(const void *left, const void *right) {
    const lh_seen_form *a = left, *b = right;
    if (a->cell != b->cell)
        return LH_COMPARE(a->cell, b->cell);
    return a->count != b->count ? LH_COMPARE(b->count, a->count) : lh_str_compare(a->form, b->form);
}

void lh_sort_seen_forms(lh_lexeme *lexeme) {
    LH_SORT(lexeme->forms, by_cell_then_count);
}

const lh_seen_form *lh_seen_in(const lh_lexeme *lexeme, uint32_t cell) {
    size_t low = 0;
    for (size_t high = lexeme->forms.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (lexeme->forms.items[middle].cell < cell)
            low = middle + 1;
        else
            high = middle;
    }
    bool found = low < lexeme->forms.count && lexeme->forms.items[low].cell == cell;
    return found ? &lexeme->forms.items[low] : NULL;
}

lh_recipe lh_new_recipe(lh_classes *c, uint32_t cell, lh_str prefix, lh_str stem, lh_str suffix) {
    lh_recipe recipe = {.cell = cell, .prefix = lh_names_add(&c->strings, prefix)};
    recipe.stem = lh_names_add(&c->strings, stem);
    recipe.suffix = lh_names_add(&c->strings, suffix);
    return recipe;
}

static int by_cell(const void *a, const void *b) {
    return LH_COMPARE(((const lh_recipe *)a)->cell, ((const lh_recipe *)b)->cell);
}

const lh_recipe *lh_recipe_for(lh_recipes recipes, uint32_t cell) {
    return bsearch(&(lh_recipe){.cell = cell}, recipes.items, recipes.count, sizeof(lh_recipe),
                   by_cell);
}

lh_agreement lh_compare_recipes(lh_recipes a, lh_recipes b) {
    lh_agreement agreement = {0};
    for (size_t i = 0, j = 0; i < a.count && j < b.count;) {
        const lh_recipe *x = &a.items[i], *y = &b.items[j];
        if (x->cell == y->cell && x->stem == y->stem && lh_same_affixes(x, y))
            agreement.same++;
        else if (x->cell == y->cell)
            agreement.different++;
        i += x->cell <= y->cell;
        j += x->cell >= y->cell;
    }
    return agreement;
}

void lh_add_recipes(lh_pool *pool, lh_recipes *recipes, lh_recipes more) {
    size_t before = recipes->count;
    LH_EACH (i, more)
        if (!before || !lh_recipe_for((lh_recipes){recipes->items, before, 0}, more.items[i].cell))
            LH_PUSH(pool, *recipes, more.items[i]);
    if (before && recipes->count > before)
        LH_SORT(*recipes, by_cell);
}

lh_str lh_lemma_stem(const lh_classes *c, const lh_lexeme *lexeme) {
    lh_recipe recipe = c->classes.items[lexeme->class_id].recipes.items[LH_LEMMA_CELL];
    return lh_slice(lexeme->lemma, c->strings.items[recipe.prefix].length,
                    lexeme->lemma.length - c->strings.items[recipe.suffix].length);
}

lh_parts lh_parts_of(const lh_classes *c, const lh_recipe *recipe) {
    const lh_str *strings = c->strings.items;
    return (lh_parts){strings[recipe->prefix], strings[recipe->stem], strings[recipe->suffix]};
}

lh_str lh_stem_of(const lh_classes *c, lh_pool *pool, const lh_lexeme *lexeme, lh_str stem) {
    if (c->classes.items[lexeme->class_id].suppletive)
        return stem;
    return lh_fill_template(pool, stem, lh_root_of(pool, c->pattern, lh_lemma_stem(c, lexeme)));
}

lh_str lh_add_affixes(lh_pool *pool, lh_parts affixes, lh_str stem) {
    return lh_concat(pool, lh_concat(pool, affixes.prefix, stem), affixes.suffix);
}
