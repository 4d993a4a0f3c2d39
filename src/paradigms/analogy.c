#include "paradigms/analogy.h"

#include "text/unicode.h"

#include <math.h>

/* Smaller classes vote only in the cells that they have, since completing one takes time. */
enum { MOST_CLASSES_COMPLETED = 400 };
/* A longer lemma is a phrase, slow to align and a poor model. */
enum { MOST_VOTER_LETTERS = 64 };
/* By where the voter's own form comes from. */
static const double SEEN_VOTE = 1, CLASS_VOTE = 0.15, COMPLETED_VOTE = 0.05;

/* Replaces some text, then keeps some letters. */
typedef struct {
    lh_str removed, added;
    size_t kept;
} step;

/* The longest kept stretch takes up any difference in length between lemmas. */
#define ANY_LENGTH SIZE_MAX

typedef LH_VEC(step) change;

typedef struct {
    const lh_lexeme *lexeme;
    uint32_t change;
    double weight;
} voter;

typedef struct lh_ballot {
    LH_VEC(change) changes;
    LH_VEC(voter) voters;
} lh_ballot;

static change change_between(lh_pool *pool, lh_str lemma, lh_str form, lh_match stems) {
    lh_matches matches = lh_all_matches(pool, stems.a, stems.b);
    change steps = {0};
    size_t longest = 0;
    LH_EACH (i, matches) {
        lh_match match = matches.items[i];
        LH_PUSH(
            pool, steps,
            (step){lh_before(lemma, match.a), lh_before(form, match.b), lh_letter_count(match.a)});
        if (steps.items[i].kept > steps.items[longest].kept)
            longest = i;
        lemma = lh_after(lemma, match.a);
        form = lh_after(form, match.b);
    }
    LH_PUSH(pool, steps, (step){lemma, form, 0});
    if (matches.count)
        steps.items[longest].kept = ANY_LENGTH;
    return steps;
}

static bool apply(change steps, lh_str lemma, lh_buffer *form) {
    size_t letters = lh_letter_count(lemma), fixed = 0;
    LH_EACH (i, steps)
        fixed += lh_letter_count(steps.items[i].removed) +
                 (steps.items[i].kept == ANY_LENGTH ? 0 : steps.items[i].kept);
    if (fixed >= letters)
        return false;
    form->count = 0;
    LH_EACH (i, steps) {
        step s = steps.items[i];
        if (!lh_starts(lemma, s.removed))
            return false;
        size_t end = s.removed.length;
        for (size_t n = s.kept == ANY_LENGTH ? letters - fixed : s.kept; n > 0; n--)
            lh_utf8_next(lemma, &end);
        lh_put(form, s.added);
        lh_put(form, lh_slice(lemma, s.removed.length, end));
        lemma = lh_skip(lemma, end);
    }
    return !lemma.length;
}

static change change_of(const lh_classes *c, lh_pool *pool, const lh_lexeme *lexeme,
                        lh_parts parts) {
    lh_str stem = lh_stem_of(c, pool, lexeme, parts.stem), form = lh_add_affixes(pool, parts, stem);
    stem.data = form.data + parts.prefix.length;
    return change_between(pool, lexeme->lemma, form, (lh_match){lh_lemma_stem(c, lexeme), stem});
}

static uint32_t add_change(lh_ballot *ballot, lh_pool *pool, lh_keys *known, change steps) {
    uint64_t hash = 0;
    LH_EACH (i, steps) {
        step s = steps.items[i];
        hash = lh_mix(lh_mix(lh_mix(hash, lh_hash(s.removed)), lh_hash(s.added)), s.kept);
    }
    uint32_t id = lh_keys_add(known, hash);
    if (id < ballot->changes.count)
        return id;
    change copy = {0};
    LH_EACH (i, steps) {
        step s = steps.items[i];
        LH_PUSH(pool, copy, (step){s.removed, lh_str_copy(pool, s.added), s.kept});
    }
    LH_PUSH(pool, ballot->changes, copy);
    return id;
}

static lh_ballot *new_ballot(lh_completer *completer, uint32_t cell) {
    const lh_classes *c = completer->c;
    lh_pool *pool = completer->pool;
    lh_ballot *ballot = LH_NEW(pool, lh_ballot);
    lh_pool *work = lh_pool_new(pool);
    lh_keys known = {.pool = pool};
    LH_EACH (i, c->lexemes) {
        const lh_lexeme *lexeme = &c->lexemes.items[i];
        if (!lh_equal(lexeme->category, c->cells.items[cell].category) ||
            lexeme->shape.count > MOST_VOTER_LETTERS)
            continue;
        bool merged = lh_recipe_for(c->classes.items[lexeme->class_id].recipes, cell);
        if (!merged && lexeme->class_id >= MOST_CLASSES_COMPLETED)
            continue;
        double weight = lh_seen_in(lexeme, cell) ? SEEN_VOTE : merged ? CLASS_VOTE : COMPLETED_VOTE;
        lh_pool_clear(work);
        change steps = change_of(c, work, lexeme, lh_complete(completer, lexeme->class_id, cell));
        uint32_t id = add_change(ballot, pool, &known, steps);
        LH_PUSH(pool, ballot->voters, (voter){lexeme, id, weight});
    }
    lh_pool_free(work);
    return ballot;
}

/* Votes by view, and by the number of letters that the voters share with the lemma. */
typedef struct {
    double votes[LH_VIEWS][LH_MOST_SHARED + 1];
} rings;

/* After this, a voter also counts in every ring outside its own. */
static void accumulate(rings *own, rings *all) {
    for (size_t view = 0; view < LH_VIEWS; view++) {
        double sum = 0;
        for (size_t n = LH_MOST_SHARED + 1; n-- > 0;) {
            own->votes[view][n] = sum += own->votes[view][n];
            all->votes[view][n] += sum;
        }
    }
}

/* Each ring of closer voters refines the estimate of the ring around it, by as much as its size
 * warrants. */
static double log_share(const double *own, const double *all) {
    double estimate = own[0] / all[0];
    for (size_t n = 1; n <= LH_MOST_SHARED && all[n] > 0; n++)
        if (all[n] < all[n - 1])
            estimate = (own[n] + estimate) / (all[n] + 1);
    return log(estimate);
}

const lh_sequences *lh_known_sequences(lh_analogies *analogies) {
    if (!analogies->sequences.keys.pool)
        analogies->sequences =
            lh_sequences_new(analogies->completer->pool, analogies->completer->c);
    return &analogies->sequences;
}

static const lh_ballot *ballot_for(lh_analogies *a, uint32_t cell) {
    if (!a->ballots)
        a->ballots = LH_ARRAY(a->completer->pool, lh_ballot *, a->completer->c->cells.count);
    if (!a->ballots[cell])
        a->ballots[cell] = new_ballot(a->completer, cell);
    return a->ballots[cell];
}

/* For each change, the id in `forms` of what it makes of the lemma, or LH_NONE. */
static uint32_t *apply_all(const lh_ballot *ballot, lh_str lemma, lh_names *forms) {
    uint32_t *form_of = LH_ARRAY(forms->pool, uint32_t, ballot->changes.count);
    lh_buffer made = {.pool = forms->pool};
    LH_EACH (i, ballot->changes) {
        bool fits = apply(ballot->changes.items[i], lemma, &made);
        form_of[i] = fits ? lh_names_add(forms, lh_buffer_text(&made)) : LH_NONE;
    }
    return form_of;
}

lh_candidates lh_vote(lh_analogies *analogies, lh_pool *pool, lh_str lemma, uint32_t cell,
                      const lh_lexeme *absent) {
    const lh_ballot *ballot = ballot_for(analogies, cell);
    lh_names forms = {.pool = pool};
    const uint32_t *form_of = apply_all(ballot, lemma, &forms);
    rings *tallies = LH_ARRAY(pool, rings, forms.count), all = {0};
    bool *seen = LH_ARRAY(pool, bool, forms.count);
    lh_shape shape = lh_shape_of(pool, analogies->completer->c->pattern.outline, lemma);
    LH_EACH (i, ballot->voters) {
        const voter *v = &ballot->voters.items[i];
        uint32_t form = form_of[v->change];
        if (form == LH_NONE || v->lexeme == absent)
            continue;
        size_t shared[LH_VIEWS];
        lh_compare_shapes(&shape, &v->lexeme->shape, shared);
        for (size_t view = 0; view < LH_VIEWS; view++)
            tallies[form].votes[view][shared[view]] += v->weight;
        seen[form] |= v->weight == SEEN_VOTE;
    }
    LH_EACH (i, forms)
        accumulate(&tallies[i], &all);
    const lh_sequences *sequences = lh_known_sequences(analogies);
    lh_candidates candidates = {0};
    LH_EACH (i, forms) {
        if (tallies[i].votes[0][0] == 0)
            continue;
        lh_candidate made = {forms.items[i], seen[i], {0}};
        for (size_t view = 0; view < LH_VIEWS; view++)
            made.clues[view] = log_share(tallies[i].votes[view], all.votes[view]);
        made.clues[LH_OVERALL_SHARE] = log(tallies[i].votes[0][0] / all.votes[0][0]);
        made.clues[LH_STRANGE_PAIRS] = lh_strangeness(sequences, made.form, 2, absent);
        made.clues[LH_STRANGE_TRIPLES] = lh_strangeness(sequences, made.form, 3, absent);
        LH_PUSH(pool, candidates, made);
    }
    return candidates;
}
