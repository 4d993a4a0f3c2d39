/* Candidates for a missing space, or one too many. */
#include "correct/proposals.h"

static const lh_respell_scope habits_only = {2.6F, .listed_only = true};

static const char *particle_or_other(const lh_proposals *p, lh_str word) {
    lh_word w = lh_language_word(p->language, word);
    lh_str bare = lh_skip(word, w.conjunction.word != LH_LM_UNKNOWN);
    return lh_word_is(&p->language->rules, bare, LH_PARTICLE) ? lh_shape_name(p->language, w.base)
                                                              : "other";
}

static bool has_role(const lh_writing *rules, lh_str word, lh_word_role role) {
    return lh_word_is(rules, word, role) ||
           (lh_has_conjunction(rules, word) && lh_word_is(rules, lh_skip(word, 1), role));
}

/* Notes the space that was left out after `first`, and returns its rough cost. */
static float note_cut(const lh_proposals *p, lh_notes *notes, lh_str typed, lh_str first) {
    const lh_writing *rules = &p->language->rules;
    lh_str last = lh_skip(typed, typed.length - 1);
    bool often = has_role(rules, first, LH_SPLITS), hidden = lh_word_is(rules, last, LH_UNJOINED);
    lh_note(notes, "cut", often ? "often" : hidden ? "hidden" : "visible", "");
    lh_note(notes, "cut-letter", hidden ? lh_str_copy(p->pool, last).data : "", "");
    lh_note(notes, "cut-after", particle_or_other(p, first), "");
    lh_note(notes, "cut-after-length", lh_range_name(typed.length), "");
    return often ? 0 : hidden ? 2 : 4;
}

/* The words found so far in a run of letters. */
typedef struct {
    lh_str letters;
    size_t count;
    float cost;
    lh_terms features;
} head;

static head extended(const lh_proposals *p, head h, const lh_respelling *word, lh_str typed,
                     bool last) {
    lh_notes notes = lh_edit_notes(p);
    LH_EACH (i, h.features)
        LH_PUSH(p->pool, notes.features, h.features.items[i]);
    lh_note_rules(p, &notes, word);
    h.cost += word->cost;
    if (last) {
        lh_note(&notes, "cut-before", particle_or_other(p, word->letters), "");
        lh_note(&notes, "cut-before-length", lh_range_name(typed.length), "");
    } else {
        h.cost += note_cut(p, &notes, typed, word->letters);
    }
    lh_str letters = lh_format(p->pool, "%.*s%.*s%s", LH_SHOW(h.letters), LH_SHOW(word->letters),
                               last ? "" : " ");
    return (head){letters, h.count + 1, h.cost, notes.features};
}

static void split_rest(lh_proposals *p, head before, lh_str rest) {
    enum { MOST_WORDS = 3, LONG_ENOUGH_FOR_TWO = 5 };
    const lh_writing *rules = &p->language->rules;
    for (size_t cut = 2; cut + 2 <= rest.length; cut++) {
        lh_str left = lh_slice(rest, 0, cut), right = lh_skip(rest, cut);
        if (lh_word_is(rules, left, LH_JOINS))
            continue;
        lh_spellings firsts = lh_spellings_of(p, left, habits_only, 1);
        if (!firsts.count || lh_has(firsts.items[0].respelling.letters, ' '))
            continue;
        const lh_respelling *first = &firsts.items[0].respelling;
        bool often = has_role(rules, first->letters, LH_SPLITS);
        lh_word word = lh_language_word(p->language, first->letters);
        if (word.count < (cut > 3 ? 4 : 200) && !often)
            continue;
        lh_respell_scope scope = habits_only;
        scope.listed_only = !often && left.data[cut - 1] != 'p';
        lh_spellings seconds = lh_spellings_of(p, right, scope, 2);
        head h = extended(p, before, first, left, false);
        LH_EACH (i, seconds) {
            head whole = extended(p, h, &seconds.items[i].respelling, right, true);
            lh_notes notes = lh_edit_notes(p);
            notes.features = whole.features;
            lh_propose_fix(p, whole.letters, LAHGA_EDIT_SPLIT, NULL, whole.cost, notes);
        }
        if (h.count + 2 <= MOST_WORDS && right.length >= LONG_ENOUGH_FOR_TWO &&
            !lh_word_is_known(&p->word) && !lh_is_listed(p->language, right) &&
            lh_word_is(rules, lh_skip(left, cut - 1), LH_UNJOINED))
            split_rest(p, h, right);
    }
}

void lh_propose_splits(lh_proposals *p) {
    if (p->typed.length <= LH_LONGEST_STRING)
        split_rest(p, (head){.letters = LH_STR("")}, p->typed);
}

static bool is_fragment(const lh_proposals *p, lh_str letters) {
    return letters.length < 3 ? !lh_word_is(&p->language->rules, letters, LH_PARTICLE)
                              : !lh_is_listed(p->language, letters);
}

void lh_propose_merges(lh_proposals *p, lh_str first, lh_str second) {
    const lh_writing *rules = &p->language->rules;
    bool joins = lh_word_is(rules, first, LH_JOINS);
    if (!joins && (lh_word_is(rules, second, LH_JOINS) ||
                   (!is_fragment(p, first) && !is_fragment(p, second))))
        return;
    /* The article loses its alif after the preposition l. */
    bool elided = joins && lh_ends(first, LH_STR("l")) && !lh_ends(first, LH_STR("Al")) &&
                  lh_starts(second, LH_STR("Al"));
    lh_str joined = lh_concat(p->pool, first, lh_skip(second, elided));
    lh_respell_scope scope = joins ? (lh_respell_scope){5, false, false} : habits_only;
    lh_spellings spellings = lh_spellings_of(p, joined, scope, 4);
    LH_EACH (i, spellings) {
        const lh_respelling *r = &spellings.items[i].respelling;
        lh_notes notes = lh_edit_notes(p);
        lh_note_rules(p, &notes, r);
        if (joins) {
            lh_note(&notes, "join", lh_str_copy(p->pool, first).data, "");
        } else {
            lh_note(&notes, "join-lengths", lh_range_name(LH_MIN(first.length, 4)),
                    lh_range_name(LH_MIN(second.length, 4)));
        }
        lh_propose_fix(p, r->letters, LAHGA_EDIT_MERGE, NULL, r->cost, notes);
    }
}
