/* Merging puts a lexeme with few forms into any class that they fit. Its neighbours in rhyme know
 * better: a class gains for each of their forms that it makes, and loses for each that it fails. */
#include "paradigms/learning.h"

#include <math.h>

enum { NEIGHBOURS = 12 /* on each side */, PASSES = 2 };
/* How many times more a neighbour counts for each letter that it shares. */
static const double LETTER_WORTH = 1.5;

typedef struct {
    lh_lexeme *lexeme;
    const lh_class *initial;
} entry;

/* Equal for lexemes that can share a class. */
static int by_family(const entry *a, const entry *b) {
    int order = lh_str_compare(a->initial->category, b->initial->category);
    const lh_recipe *x = a->initial->recipes.items, *y = b->initial->recipes.items;
    order = order ? order : LH_COMPARE(x->prefix, y->prefix);
    order = order ? order : LH_COMPARE(x->stem, y->stem);
    return order ? order : LH_COMPARE(x->suffix, y->suffix);
}

static int by_family_then_ending(const void *left, const void *right) {
    const entry *a = left, *b = right;
    int order = by_family(a, b);
    order = order ? order : lh_compare_endings(&a->lexeme->shape, &b->lexeme->shape);
    return order ? order : LH_COMPARE(a->lexeme, b->lexeme);
}

static double likeness(const lh_lexeme *a, const lh_lexeme *b) {
    size_t shared[LH_VIEWS];
    lh_compare_shapes(&a->shape, &b->shape, shared);
    return pow(LETTER_WORTH, (double)(shared[LH_ENDING] + shared[LH_OUTLINE_START]));
}

static double support(const lh_class *class, const entry *self, const entry *near, size_t count) {
    double total = 0;
    for (const entry *other = near; other < near + count; other++) {
        if (other == self || by_family(self, other))
            continue;
        lh_agreement agreement = lh_compare_recipes(class->recipes, other->initial->recipes);
        total += likeness(self->lexeme, other->lexeme) *
                 ((double)agreement.same - 1 - (double)agreement.different);
    }
    return total;
}

static void settle(lh_classes *c, const entry *self, const entry *near, size_t count) {
    uint32_t best = self->lexeme->class_id;
    double most = support(&c->classes.items[best], self, near, count);
    for (size_t i = 0; i < count; i++) {
        uint32_t id = near[i].lexeme->class_id;
        bool tried = id == self->lexeme->class_id;
        for (size_t j = 0; j < i; j++)
            tried |= near[j].lexeme->class_id == id;
        const lh_class *class = &c->classes.items[id];
        if (tried || by_family(self, &near[i]) ||
            lh_compare_recipes(class->recipes, self->initial->recipes).different)
            continue;
        double score = support(class, self, near, count);
        if (score > most) {
            most = score;
            best = id;
        }
    }
    self->lexeme->class_id = best;
    lh_add_recipes(c->pool, &c->classes.items[best].recipes, self->initial->recipes);
}

/* A class keeps only the cells that its present members were seen in. */
static void rebuild_classes(lh_classes *c, const lh_class *initial) {
    LH_EACH (id, c->classes)
        c->classes.items[id].recipes.count = 0;
    LH_EACH (i, c->lexemes)
        lh_add_recipes(c->pool, &c->classes.items[c->lexemes.items[i].class_id].recipes,
                       initial[i].recipes);
}

static int larger_first(const void *left, const void *right) {
    const lh_ids *a = &((const lh_class *)left)->members, *b = &((const lh_class *)right)->members;
    if (a->count != b->count || !a->count)
        return LH_COMPARE(b->count, a->count);
    return LH_COMPARE(a->items[0], b->items[0]);
}

static void list_members(lh_classes *c) {
    LH_EACH (i, c->lexemes)
        LH_PUSH(c->pool, c->classes.items[c->lexemes.items[i].class_id].members, (uint32_t)i);
    LH_SORT(c->classes, larger_first);
    while (c->classes.count && !LH_LAST(c->classes).members.count)
        c->classes.count--;
    LH_EACH (id, c->classes)
        LH_EACH (i, c->classes.items[id].members)
            c->lexemes.items[c->classes.items[id].members.items[i]].class_id = (uint32_t)id;
}

void lh_settle_lexemes(lh_classes *c, lh_pool *pool, const lh_class *initial) {
    LH_VEC(entry) entries = {0};
    LH_EACH (i, c->lexemes)
        if (!initial[i].suppletive)
            LH_PUSH(pool, entries, (entry){&c->lexemes.items[i], &initial[i]});
    LH_SORT(entries, by_family_then_ending);
    for (int pass = 0; pass < PASSES; pass++) {
        LH_EACH (i, entries) {
            size_t begin = i - LH_MIN(i, NEIGHBOURS),
                   end = LH_MIN(i + NEIGHBOURS + 1, entries.count);
            settle(c, &entries.items[i], entries.items + begin, end - begin);
        }
        rebuild_classes(c, initial);
    }
    list_members(c);
}
