/* Candidates from the letter rules and the phrase tables. */
#include "correct/proposals.h"

#include "text/arabic.h"

#include <math.h>

typedef struct {
    const lh_proposals *p;
    lh_respell_scope scope;
    lh_spellings found;
} speller;

static bool is_allowed(const speller *s, const lh_respelling *r, bool *habit) {
    size_t inflections = 0;
    *habit = true;
    for (size_t i = 0; i < r->count; i++) {
        if (!lh_corrector_uses(s->p->corrector, lh_kind_part(r->rules[i]->kind)))
            return false;
        inflections += r->rules[i]->kind == LAHGA_EDIT_INFLECTION;
        *habit &= lh_rule_is_habit(r->rules[i]);
    }
    return inflections <= s->scope.inflection;
}

static void add_spelling(void *user, const lh_respelling *r) {
    const float limit_for_new_words = 6.5F;
    speller *s = user;
    const lh_language *language = s->p->language;
    bool habit;
    if (!is_allowed(s, r, &habit))
        return;
    lh_spelling spelling = {*r, -r->cost};
    for (lh_str rest = r->letters, word; lh_next_word(&rest, &word);) {
        bool may_be_new = !s->scope.listed_only && r->cost < limit_for_new_words;
        if (!lh_is_listed(language, word) &&
            !(may_be_new && ((habit && r->count <= 1) || lh_has_stem(language, word))))
            return;
        spelling.prior += lh_language_word(language, word).frequency;
    }
    spelling.respelling.letters = lh_str_copy(s->p->pool, r->letters);
    LH_EACH (i, s->found) {
        if (lh_equal(s->found.items[i].respelling.letters, r->letters)) {
            if (spelling.prior > s->found.items[i].prior)
                s->found.items[i] = spelling;
            return;
        }
    }
    LH_PUSH(s->p->pool, s->found, spelling);
}

static int by_prior(const void *left, const void *right) {
    const lh_spelling *a = left, *b = right;
    return a->prior != b->prior ? LH_COMPARE(b->prior, a->prior)
                                : lh_str_compare(a->respelling.letters, b->respelling.letters);
}

lh_spellings lh_spellings_of(const lh_proposals *p, lh_str word, lh_respell_scope scope,
                             size_t most) {
    speller s = {p, scope, {0}};
    add_spelling(&s, &(lh_respelling){.letters = word});
    if (word.length <= LH_LONGEST_STRING)
        lh_visit_respellings(p->pool, &p->language->rules, word, scope.limit, add_spelling, &s);
    LH_SORT(s.found, by_prior);
    s.found.count = LH_MIN(s.found.count, most);
    return s.found;
}

void lh_note_rules(const lh_proposals *p, lh_notes *notes, const lh_respelling *respelling) {
    lh_note_value(notes, -respelling->cost / 2, "rule-cost", "", "");
    for (size_t i = 0; i < respelling->count; i++) {
        lh_note(notes, "rule", respelling->rules[i]->name, "");
        lh_note(notes, "rule", respelling->rules[i]->name,
                lh_word_is_known(&p->word) ? "known" : "new");
    }
}

void lh_propose_respellings(lh_proposals *p) {
    bool rare = lh_word_is_rare(&p->word);
    lh_respell_scope scope = {!rare                        ? 7
                              : lh_word_is_known(&p->word) ? 8
                                                           : 9,
                              .listed_only = !rare, .inflection = true};
    lh_spellings spellings = lh_spellings_of(p, p->typed, scope, 8);
    LH_EACH (i, spellings) {
        const lh_respelling *r = &spellings.items[i].respelling;
        if (!r->count)
            continue;
        const lh_letter_rule *rarest = r->rules[0];
        for (size_t n = 1; n < r->count; n++)
            rarest = r->rules[n]->rate < rarest->rate ? r->rules[n] : rarest;
        lh_notes notes = lh_edit_notes(p);
        lh_note_rules(p, &notes, r);
        lh_propose_fix(p, r->letters, rarest->kind, rarest->name, r->cost, notes);
    }
}

/* Proposes the listed fixes of `key`, which is the typed text after `prefix`, or that folded. */
static void propose_listed(lh_proposals *p, lh_str prefix, lh_str key, bool folded) {
    const lh_phrases *table = &p->corrector->model->listed;
    lh_phrase_list entries = lh_phrases_at(table, lh_dict_find(&table->keys, key));
    LH_EACH (i, entries) {
        const lh_phrase *entry = &entries.items[i];
        bool dialect = entry->flags & LH_PHRASE_DIALECT;
        bool doubtful = entry->flags & LH_PHRASE_DOUBTFUL;
        bool loose = folded || entry->flags & LH_PHRASE_FOLDED || prefix.length > 0;
        lahga_edit_kind kind = dialect ? LAHGA_EDIT_DIALECT : LAHGA_EDIT_PHRASE;
        if (!lh_corrector_uses(p->corrector, lh_kind_part(kind)) ||
            (loose && p->span == 1 && !lh_word_is_rare(&p->word) && !p->word.conjunction.word))
            continue;
        lh_notes notes = lh_edit_notes(p);
        lh_note(&notes, "listed", lh_kind_name(kind), doubtful ? "doubtful" : "sure");
        lh_note(&notes, "listed-choices", lh_range_name(entries.count), "");
        if (p->span > 1)
            lh_note(&notes, "listed-phrase", doubtful ? "doubtful" : "sure", "");
        if (loose)
            lh_note(&notes, "listed-loosely", p->standing, "");
        lh_propose_fix(p, lh_concat(p->pool, prefix, lh_strings_at(&table->fixes, entry->fix)),
                       kind, NULL, doubtful ? 3 : 0, notes);
    }
}

static void propose_listed_after(lh_proposals *p, size_t prefix_length) {
    const lh_dict *keys = &p->corrector->model->listed.keys;
    lh_str key = lh_skip(p->typed, prefix_length);
    bool folded = !lh_phrases_at(&p->corrector->model->listed, lh_dict_find(keys, key)).count;
    propose_listed(p, lh_slice(p->typed, 0, prefix_length),
                   folded ? lh_fold(p->pool, key, LH_FOLD_ALL) : key, folded);
}

static bool is_dialect(const lh_proposals *p) {
    const lh_phrases *table = &p->corrector->model->listed;
    lh_phrase_list entries = lh_phrases_at(table, lh_dict_find(&table->keys, p->typed));
    return entries.count && entries.items[0].flags & LH_PHRASE_DIALECT;
}

static void propose_learned(lh_proposals *p) {
    if (!lh_corrector_uses(p->corrector, LAHGA_CORRECT_DIALECT) && is_dialect(p))
        return;
    const lh_phrases *table = &p->corrector->model->learned;
    lh_phrase_list entries = lh_phrases_at(table, lh_dict_find(&table->keys, p->typed));
    LH_EACH (i, entries) {
        const lh_phrase *entry = &entries.items[i];
        float share = (float)entry->count / ((float)LH_MAX(entry->chances, entry->count) + 1);
        lh_notes notes = lh_edit_notes(p);
        lh_note(&notes, "learned", lh_range_name(entry->count), p->span > 1 ? "several" : "");
        lh_note_value(&notes, logf(share / (1 - share)), "learned-odds", "", "");
        lh_propose_fix(p, lh_strings_at(&table->fixes, entry->fix), LAHGA_EDIT_PHRASE, NULL,
                       -logf(share), notes);
    }
}

void lh_propose_phrases(lh_proposals *p) {
    enum { SHORTEST_AFTER_PROCLITIC = 4, LONGEST_PROCLITICS = 3 };
    const lh_writing *rules = &p->language->rules;
    size_t conjunction = lh_has_conjunction(rules, p->typed);
    propose_listed_after(p, 0);
    if (conjunction)
        propose_listed_after(p, 1);
    for (size_t end = conjunction + 1; p->span == 1 && end <= conjunction + LONGEST_PROCLITICS &&
                                       end + SHORTEST_AFTER_PROCLITIC <= p->typed.length;
         end++)
        if (lh_word_is(rules, lh_slice(p->typed, conjunction, end), LH_PROCLITIC))
            propose_listed_after(p, end);
    if (lh_corrector_uses(p->corrector, LAHGA_CORRECT_PHRASES))
        propose_learned(p);
}

bool lh_begins_phrase(const lh_proposals *p, lh_str typed) {
    const lh_correct_model *model = p->corrector->model;
    lh_str folded = lh_fold(p->pool, typed, LH_FOLD_ALL);
    return lh_dict_find(&model->learned.keys, typed) != LH_NONE ||
           lh_dict_find(&model->listed.keys, folded) != LH_NONE ||
           (lh_has_conjunction(&model->language.rules, typed) &&
            lh_dict_find(&model->listed.keys, lh_skip(folded, 1)) != LH_NONE);
}
