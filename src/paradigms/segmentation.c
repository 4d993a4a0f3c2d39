/* Finds the stems that the data does not mark, and makes each lexeme's initial class. */
#include "paradigms/learning.h"

enum { LEAST_LEMMAS_FOR_AFFIX = 2, LONGEST_LEMMA_AFFIX = 8, MOST_LETTERS_GAINED_OR_LOST = 2 };
/* Of the lemmas that have an affix's letters, the share that must lose them in some form. */
static const double LEAST_SHARE_FOR_AFFIX = 0.1;
/* How many times rarer an affix may be, for each letter more of a form that it explains. */
static const double LETTER_WORTH = 4;

typedef enum { PREFIX, SUFFIX } side;

typedef struct {
    lh_classes *c;
    lh_pool *pool;
    lh_buffer key;
    lh_tally lost, present; /* the edges of lemmas, by part of speech */
    lh_tally affixes;       /* by cell */
    lh_str *lemma_stems;
} segmenter;

static lh_str affix_key(segmenter *s, lh_str group, side which, lh_str affix) {
    s->key.count = 0;
    lh_put(&s->key, group);
    lh_put_char(&s->key, which == PREFIX ? '\t' : '\n');
    lh_put(&s->key, affix);
    return lh_buffer_text(&s->key);
}

static lh_str beside(lh_str word, lh_str part, side which) {
    return which == PREFIX ? lh_before(word, part) : lh_after(word, part);
}

/* One letter more of a word's start or end than `edge`, which is shorter than the word. */
static lh_str longer_edge(lh_str word, lh_str edge, side which) {
    size_t length = edge.length + 1;
    while (length < word.length &&
           (word.data[which == PREFIX ? length : word.length - length] & 0xc0) == 0x80)
        length++;
    return which == PREFIX ? lh_slice(word, 0, length) : lh_skip(word, word.length - length);
}

/* The longest edge of the lemma that one of its forms lacks, while keeping most of the rest. */
static lh_str lost_edge(const lh_lexeme *lexeme, side which) {
    lh_str longest = LH_STR(""), outermost = longer_edge(lexeme->lemma, longest, which);
    LH_EACH (i, lexeme->forms) {
        lh_str form = lexeme->forms.items[i].form;
        lh_match match = lh_longest_match(lexeme->lemma, form);
        lh_str edge = beside(lexeme->lemma, match.a, which), other = beside(form, match.b, which);
        if (2 * match.a.length >= lexeme->lemma.length && edge.length > longest.length &&
            lh_find(other, outermost) == other.length)
            longest = edge;
    }
    return longest;
}

static void count_lemma_edges(segmenter *s, const lh_lexeme *lexeme, side which) {
    lh_tally_add(&s->lost, affix_key(s, lexeme->category, which, lost_edge(lexeme, which)), 1);
    lh_str edge = LH_STR("");
    for (int n = 0; n < LONGEST_LEMMA_AFFIX && edge.length < lexeme->lemma.length; n++) {
        edge = longer_edge(lexeme->lemma, edge, which);
        lh_tally_add(&s->present, affix_key(s, lexeme->category, which, edge), 1);
    }
}

/* Decided over the whole part of speech, so that lemmas with few forms split as the others do. */
static lh_str lemma_affix(segmenter *s, const lh_lexeme *lexeme, lh_str word, side which) {
    lh_str affix = LH_STR(""), edge = affix;
    double best = 0;
    for (int n = 0; n < LONGEST_LEMMA_AFFIX; n++) {
        if ((edge = longer_edge(word, edge, which)).length == word.length)
            break;
        lh_str key = affix_key(s, lexeme->category, which, edge);
        double lost = lh_tally_get(&s->lost, key), present = lh_tally_get(&s->present, key);
        if (lost >= LEAST_LEMMAS_FOR_AFFIX && lost >= LEAST_SHARE_FOR_AFFIX * present &&
            lost / (present + 1) > best) {
            best = lost / (present + 1);
            affix = edge;
        }
    }
    return affix;
}

static lh_str lemma_stem(segmenter *s, const lh_lexeme *lexeme) {
    lh_str stem = lexeme->lemma;
    bool marked = false;
    LH_EACH (i, lexeme->forms) {
        const lh_seen_form *seen = &lexeme->forms.items[i];
        marked |= seen->stem.length > 0;
        if (seen->stem.length && lh_equal(seen->form, stem))
            return (lh_str){stem.data + lh_before(seen->form, seen->stem).length,
                            seen->stem.length};
    }
    stem.length -= lemma_affix(s, lexeme, stem, SUFFIX).length;
    stem = lh_skip(stem, lemma_affix(s, lexeme, stem, PREFIX).length);
    lh_strs root = lh_root_of(s->pool, s->c->pattern, stem);
    return root.count && !marked ? lh_spanning(root.items[0], LH_LAST(root)) : stem;
}

/* The stretch of a form that begins and ends as the stem does and is nearest to it in length. */
static lh_str framed_stem(lh_str lemma_stem, lh_str form) {
    lh_str best = LH_STR(""), first = longer_edge(lemma_stem, best, PREFIX);
    lh_str last = longer_edge(lemma_stem, best, SUFFIX);
    size_t letters = lh_letter_count(lemma_stem), least = MOST_LETTERS_GAINED_OR_LOST + 1;
    for (size_t begin = 0; begin < form.length; lh_next_letter(form, &begin))
        for (size_t end = begin, n = 1; end < form.length && lh_starts(lh_skip(form, begin), first);
             n++) {
            size_t difference = LH_MAX(n, letters) - LH_MIN(n, letters);
            if (lh_equal(lh_next_letter(form, &end), last) && n > 1 && difference < least) {
                least = difference;
                best = lh_slice(form, begin, end);
            }
        }
    return best;
}

/* The lemma's stem itself, or else its root, or else its first and last letters. */
static lh_str evident_stem(const segmenter *s, lh_str lemma_stem, lh_strs root, lh_str form) {
    lh_str stem;
    size_t at = lh_find(form, lemma_stem);
    if (at < form.length)
        return lh_slice(form, at, at + lemma_stem.length);
    return lh_find_root(s->c->pattern, root, form, &stem) ? stem : framed_stem(lemma_stem, form);
}

static void find_evident_stems(segmenter *s, lh_lexeme *lexeme, lh_str stem) {
    lh_strs root = lh_root_of(s->pool, s->c->pattern, stem);
    LH_EACH (i, lexeme->forms) {
        lh_seen_form *seen = &lexeme->forms.items[i];
        if (!seen->stem.length)
            seen->stem = evident_stem(s, stem, root, seen->form);
        lh_str cell = s->c->cells.items[seen->cell].name;
        for (side which = PREFIX; seen->stem.length && which <= SUFFIX; which++)
            lh_tally_add(&s->affixes,
                         affix_key(s, cell, which, beside(seen->form, seen->stem, which)), 1);
    }
}

/* The affix of other words in the cell that best explains the edge of an irregular form. */
static lh_str usual_affix(segmenter *s, uint32_t cell, lh_str form, side which) {
    lh_str affix = LH_STR("");
    double best = 0, worth = 1;
    for (lh_str edge = affix; edge.length < form.length; edge = longer_edge(form, edge, which)) {
        lh_str key = affix_key(s, s->c->cells.items[cell].name, which, edge);
        double score = worth * lh_tally_get(&s->affixes, key);
        if (score > best) {
            best = score;
            affix = edge;
        }
        worth *= LETTER_WORTH;
    }
    return affix;
}

/* False when a stem is no template of the lemma's root. */
static bool abstract_stems(segmenter *s, lh_recipes recipes) {
    lh_names *strings = &s->c->strings;
    lh_strs root = lh_root_of(s->pool, s->c->pattern, strings->items[recipes.items[0].stem]);
    lh_str *templates = LH_ARRAY(s->pool, lh_str, recipes.count);
    LH_EACH (i, recipes)
        if (!root.count || !lh_template_of(s->pool, s->c->pattern, root,
                                           strings->items[recipes.items[i].stem], &templates[i]))
            return false;
    LH_EACH (i, recipes)
        recipes.items[i].stem = lh_names_add(strings, templates[i]);
    return true;
}

static lh_recipe split_at(lh_classes *c, uint32_t cell, lh_str word, lh_str stem) {
    return lh_new_recipe(c, cell, lh_before(word, stem), stem, lh_after(word, stem));
}

static lh_class initial_class(segmenter *s, const lh_lexeme *lexeme, lh_str lemma_stem) {
    lh_class class = {.category = lexeme->category};
    LH_PUSH(s->c->pool, class.recipes, split_at(s->c, LH_LEMMA_CELL, lexeme->lemma, lemma_stem));
    LH_EACH (i, lexeme->forms) {
        const lh_seen_form *seen = &lexeme->forms.items[i];
        if (seen->cell == LH_LAST(class.recipes).cell)
            continue;
        lh_str stem = seen->stem;
        if (!stem.length) {
            stem = seen->form;
            stem.length -= usual_affix(s, seen->cell, stem, SUFFIX).length;
            stem = lh_skip(stem, usual_affix(s, seen->cell, stem, PREFIX).length);
        }
        lh_recipe recipe = split_at(s->c, seen->cell, seen->form, stem);
        LH_PUSH(s->c->pool, class.recipes, recipe);
    }
    class.suppletive = !abstract_stems(s, class.recipes);
    return class;
}

lh_class *lh_initial_classes(lh_classes *c, lh_pool *pool) {
    segmenter s = {.c = c, .pool = pool, .key.pool = pool};
    s.lost = s.present = s.affixes = (lh_tally){.names.pool = pool};
    s.lemma_stems = LH_ARRAY(pool, lh_str, c->lexemes.count);
    LH_EACH (i, c->lexemes) {
        count_lemma_edges(&s, &c->lexemes.items[i], PREFIX);
        count_lemma_edges(&s, &c->lexemes.items[i], SUFFIX);
    }
    LH_EACH (i, c->lexemes) {
        s.lemma_stems[i] = lemma_stem(&s, &c->lexemes.items[i]);
        find_evident_stems(&s, &c->lexemes.items[i], s.lemma_stems[i]);
    }
    lh_class *classes = LH_ARRAY(pool, lh_class, c->lexemes.count);
    LH_EACH (i, c->lexemes)
        classes[i] = initial_class(&s, &c->lexemes.items[i], s.lemma_stems[i]);
    return classes;
}
