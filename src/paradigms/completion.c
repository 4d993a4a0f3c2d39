#include "paradigms/completion.h"

enum { MOST_WITNESSES = 200 };

static const double MOST_SIMILARITY = 1e18, TRUST_IN_SAME = 1000, TRUST_IN_ADAPTED = 30;
/* The lemma's cell has no features to compare with. */
static const double LEMMA_OVERLAP = 0.4;

lh_completer lh_completer_new(lh_pool *pool, const lh_classes *c) {
    lh_completer completer = {.c = c, .pool = pool, .work = lh_pool_new(pool), .asked.pool = pool};
    completer.witnesses = LH_ARRAY(pool, lh_ids, c->cells.count);
    LH_EACH (id, c->classes)
        LH_EACH (i, c->classes.items[id].recipes) {
            lh_ids *list = &completer.witnesses[c->classes.items[id].recipes.items[i].cell];
            if (list->count < MOST_WITNESSES)
                LH_PUSH(pool, *list, (uint32_t)id);
        }
    return completer;
}

/* Steps through a class's recipes, when cells are asked for in rising order; NULL when absent. */
static const lh_recipe *advance_to(lh_recipes recipes, size_t *at, uint32_t cell) {
    while (*at < recipes.count && recipes.items[*at].cell < cell)
        ++*at;
    return *at < recipes.count && recipes.items[*at].cell == cell ? &recipes.items[*at] : NULL;
}

/* A filled cell of the same hard zone; NULL when there is none, or their stems disagree. */
static const lh_recipe *hard_zone_source(const lh_classes *c, lh_recipes own, uint32_t cell) {
    uint32_t zone = c->cells.items[cell].zone;
    const lh_recipe *source = NULL;
    for (size_t i = 0; zone != LH_NONE && i < own.count; i++) {
        if (c->cells.items[own.items[i].cell].zone != zone)
            continue;
        if (source && source->stem != own.items[i].stem)
            return NULL;
        source = &own.items[i];
    }
    return source;
}

/* The filled cell that most often shares its stem with this one in other classes. Where those say
 * little, cells with features in common are taken to share it. */
static const lh_recipe *soft_zone_source(const lh_completer *completer, lh_recipes own,
                                         uint32_t cell) {
    const lh_classes *c = completer->c;
    lh_ids witnesses = completer->witnesses[cell];
    lh_agreement *stems = LH_ARRAY(completer->work, lh_agreement, own.count);
    LH_EACH (w, witnesses) {
        lh_recipes other = c->classes.items[witnesses.items[w]].recipes;
        uint32_t stem = lh_recipe_for(other, cell)->stem;
        for (size_t i = 0, at = 0; i < own.count; i++) {
            const lh_recipe *recipe = advance_to(other, &at, own.items[i].cell);
            stems[i].same += recipe && recipe->stem == stem;
            stems[i].different += recipe && recipe->stem != stem;
        }
    }
    const lh_recipe *best = own.items;
    double most = 0;
    LH_EACH (i, own) {
        double prior = i == LH_LEMMA_CELL
                           ? LEMMA_OVERLAP
                           : lh_feature_overlap(c->cells.items[cell].features,
                                                c->cells.items[own.items[i].cell].features);
        double probability =
            ((double)stems[i].same + prior) / ((double)(stems[i].same + stems[i].different) + 1);
        if (probability > most) {
            most = probability;
            best = &own.items[i];
        }
    }
    return best;
}

/* Grows with each cell whose affixes both classes share, and collapses at a conflict. */
static double affix_similarity(lh_recipes own, lh_recipes other) {
    double similarity = 1;
    for (size_t i = 0, at = 0; i < own.count; i++) {
        const lh_recipe *recipe = advance_to(other, &at, own.items[i].cell);
        if (recipe && !lh_same_affixes(recipe, &own.items[i]))
            return 1;
        if (recipe && similarity < MOST_SIMILARITY)
            similarity *= 2;
    }
    return similarity;
}

static bool starts_a_letter(lh_str text, size_t at) {
    return at == text.length || (text.data[at] & 0xc0) != 0x80;
}

/* Changes the outer end of an affix as `from` changes into `to`: if "en" becomes "est", "eln"
 * becomes "elst". False when the affix lacks what is replaced. */
static bool change_suffix(lh_pool *pool, lh_str *affix, lh_str from, lh_str to) {
    size_t kept = 0;
    for (size_t n = 1; n <= from.length && lh_starts(to, lh_slice(from, 0, n)); n++)
        kept = starts_a_letter(from, n) ? n : kept;
    if (!lh_ends(*affix, lh_skip(from, kept)))
        return false;
    affix->length -= from.length - kept;
    *affix = lh_concat(pool, *affix, lh_skip(to, kept));
    return true;
}

static bool change_prefix(lh_pool *pool, lh_str *affix, lh_str from, lh_str to) {
    size_t lost = 0;
    while (!starts_a_letter(from, lost) || !lh_ends(to, lh_skip(from, lost)))
        lost++;
    if (!lh_starts(*affix, lh_slice(from, 0, lost)))
        return false;
    to.length -= from.length - lost;
    *affix = lh_concat(pool, to, lh_skip(*affix, lost));
    return true;
}

/* Another class's affixes for the cell, adapted to those of the cell that lends the stem.
 * Returns how far to trust them. */
static double borrow_affixes(const lh_completer *completer, const lh_recipe *source,
                             lh_recipes other, lh_parts *affixes) {
    const lh_recipe *counterpart = source ? lh_recipe_for(other, source->cell) : NULL;
    if (!counterpart)
        return 1;
    if (lh_same_affixes(counterpart, source))
        return TRUST_IN_SAME;
    lh_parts own = lh_parts_of(completer->c, source), from = lh_parts_of(completer->c, counterpart);
    if (!change_prefix(completer->work, &own.prefix, from.prefix, affixes->prefix) ||
        !change_suffix(completer->work, &own.suffix, from.suffix, affixes->suffix))
        return 1;
    *affixes = own;
    return TRUST_IN_ADAPTED;
}

/* The affixes of the most lemmas in the most similar classes. When every class conflicts, these
 * are the most common affixes. */
static lh_parts predict_affixes(const lh_completer *completer, lh_recipes own,
                                const lh_recipe *source, uint32_t cell) {
    lh_ids witnesses = completer->witnesses[cell];
    lh_keys distinct = {.pool = completer->work};
    double *votes = LH_ARRAY(completer->work, double, witnesses.count), most = 0;
    lh_parts best = {0};
    LH_EACH (w, witnesses) {
        const lh_class *other = &completer->c->classes.items[witnesses.items[w]];
        lh_parts affixes = lh_parts_of(completer->c, lh_recipe_for(other->recipes, cell));
        double trust = borrow_affixes(completer, source, other->recipes, &affixes);
        uint32_t id =
            lh_keys_add(&distinct, lh_mix(lh_hash(affixes.prefix), lh_hash(affixes.suffix)));
        votes[id] += trust * (double)other->members.count * affix_similarity(own, other->recipes);
        if (votes[id] > most) {
            most = votes[id];
            best = affixes;
        }
    }
    return best;
}

lh_parts lh_common_affixes(lh_completer *completer, uint32_t cell) {
    lh_pool_clear(completer->work);
    return predict_affixes(completer, (lh_recipes){0}, NULL, cell);
}

lh_parts lh_complete(lh_completer *completer, uint32_t class_id, uint32_t cell) {
    const lh_classes *c = completer->c;
    lh_recipes own = c->classes.items[class_id].recipes;
    const lh_recipe *seen =
        lh_recipe_for(own, c->cells.items[cell].citation ? LH_LEMMA_CELL : cell);
    if (seen)
        return lh_parts_of(c, seen);
    uint64_t key = (uint64_t)class_id << 32 | cell;
    uint32_t id = lh_keys_find(&completer->asked, key);
    if (id != LH_NONE)
        return completer->answers.items[id];
    lh_pool_clear(completer->work);
    const lh_recipe *source = hard_zone_source(c, own, cell);
    source = source ? source : soft_zone_source(completer, own, cell);
    lh_parts affixes = predict_affixes(completer, own, source, cell);
    lh_parts parts = {lh_str_copy(completer->pool, affixes.prefix), c->strings.items[source->stem],
                      lh_str_copy(completer->pool, affixes.suffix)};
    LH_RESERVE(completer->pool, completer->answers, completer->answers.count + 1);
    lh_keys_add(&completer->asked, key);
    LH_PUSH(completer->pool, completer->answers, parts);
    return parts;
}
