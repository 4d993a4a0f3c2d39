/* What speaks for or against each reading of a typed word, out of context. */
#include "arabizi/candidates.h"

#include "arabizi/relatives.h"
#include "transducer/contexts.h"

#include <math.h>

enum {
    TERM_WORD = 1,
    TERM_UNIT,
    TERM_START,
    TERM_END,
    TERM_LETTERS,
    TERM_SHAPE,
    TERM_CLASS,
    TERM_LABEL,
    TERM_NEIGHBOURS,
    TERM_PATTERN,
    TERM_RELATIVE
};

/* Past this, one typing is as unlikely as another. */
static const float worst_typing = 35;

static void add_term(const lh_query *q, lh_candidate *c, uint64_t type, uint64_t a, uint64_t b) {
    if (!(q->converter->without & LAHGA_ARABIZI_FEATURES)) {
        LH_PUSH(q->pool, c->working->terms, (lh_term){lh_mix(lh_mix(type, a), b), 1});
        lh_linear_prefetch(&q->converter->weights.stored, LH_LAST(c->working->terms).key);
    }
}

static lh_str head(lh_str s, size_t count) {
    return lh_slice(s, 0, LH_MIN(count, s.length));
}

static lh_str tail(lh_str s, size_t count) {
    return lh_skip(s, s.length - LH_MIN(count, s.length));
}

void lh_seen_features(const lh_query *q, lh_candidate *c) {
    float own = 0, total = 0, *f = c->working->features;
    LH_EACH (i, q->seen) {
        const lh_seen *seen = &q->seen.items[i];
        total += seen->count;
        /* Whether a word is a name is judged apart from how it is spelled. */
        if (c->label.word.length ? lh_equal(seen->label.word, c->label.word)
                                 : seen->label.kind == c->label.kind)
            own += seen->count;
    }
    f[LH_W_seen] = own > 0;
    f[LH_W_seen_count] = log1pf(own);
    f[LH_W_seen_share] = own / (total + 0.5F);
    f[LH_W_seen_otherwise] = own > 0 ? 0 : log1pf(total);
    /* An abbreviation is no spelling of its words, so the transducers cannot judge it. */
    for (size_t i = LH_W_sound_cost; own >= 2 && i <= LH_W_rescorer_cost; i++)
        f[i] = fminf(f[i], 8);
}

void lh_foreign_features(const lh_query *q, lh_candidate *c) {
    const lh_converter *converter = q->converter;
    lh_str letters = q->letters;
    float *f = c->working->features;
    float as_foreign = -LH_LN10 * lh_lm_letters(&converter->foreign->letters, letters);
    float as_arabizi = -LH_LN10 * lh_lm_letters(&converter->typed_letters, letters);
    bool known = q->foreign.cost < LH_UNSEEN;
    f[LH_W_foreign] = 1;
    f[LH_W_foreign_cost] = known ? q->foreign.cost : 0.5F * as_foreign + 12;
    f[LH_W_foreign_unknown] = !known;
    f[LH_W_foreign_letters] = known ? 0 : as_foreign / 4;
    f[LH_W_foreign_look] = fmaxf(fminf(as_arabizi - as_foreign, 10), -15);
    f[LH_W_foreign_name] = (q->foreign.flags & LH_FOREIGN_LEXICON_NAME) != 0;
    f[LH_W_foreign_proper] = (q->foreign.flags & LH_FOREIGN_PROPER) != 0;
    f[LH_W_foreign_short] = letters.length <= 2;
    for (size_t i = 0; i < letters.length; i++)
        f[LH_W_foreign_digit] =
            fmaxf(f[LH_W_foreign_digit], !known && lh_among(letters.data[i], "23456789"));
    add_term(q, c, TERM_SHAPE, LH_MIN(letters.length, 9),
             known ? (uint64_t)(q->foreign.cost / 2) : 0);
    add_term(q, c, TERM_WORD, lh_hash(letters), c->label.kind);
    add_term(q, c, TERM_LETTERS, lh_hash(head(letters, 2)), 0);
    add_term(q, c, TERM_LETTERS, lh_hash(tail(letters, 2)), 1);
    add_term(q, c, TERM_LETTERS, lh_hash(tail(letters, 3)), 2);
}

/* Mostly h, with vowels between: hhh, hahaha, ahahah, hehe. */
static bool is_laughter(lh_str letters) {
    size_t breaths = 0, others = 0, runs = 0;
    for (size_t i = 0; i < letters.length; i++) {
        breaths += letters.data[i] == 'h';
        runs += letters.data[i] == 'h' && (!i || letters.data[i - 1] != 'h');
        others += !lh_among(letters.data[i], "haeiou");
    }
    return breaths >= 2 && others * 6 <= letters.length && breaths * 3 >= letters.length &&
           (runs >= 2 || breaths == letters.length);
}

bool lh_sound_features(const lh_query *q, lh_candidate *c) {
    bool seen = false;
    LH_EACH (i, q->seen)
        seen |= q->seen.items[i].label.kind == LAHGA_KIND_SOUND;
    c->working->features[LH_W_sound] = 1;
    c->working->features[LH_W_laughter] = is_laughter(q->letters);
    return seen || c->working->features[LH_W_laughter] > 0;
}

static void note_habits(const lh_query *q, lh_candidate *c, const lh_typed *typed, lh_str meant,
                        const lh_alignment *alignment) {
    lh_habit *habits = LH_ARRAY(q->pool, lh_habit, meant.length);
    for (size_t i = 0; i < meant.length; i++) {
        lh_str chunk = lh_slice(q->letters, alignment->begin[i], alignment->end[i]);
        unsigned place = lh_place(meant, i);
        add_term(q, c, TERM_UNIT, lh_hash(chunk),
                 (uint64_t)(typed == q->by_sound) << 16 | place << 8 | (uint8_t)meant.data[i]);
        const struct lh_typed_position *at = &typed->at[alignment->begin[i]];
        float silent = expf(-lh_unit_cost(at->costs[0], place, meant.data[i]));
        if (silent > 0.2F) {
            c->omissible++;
            c->omitted += (float)!chunk.length - silent;
        } else if (at->costs[chunk.length]) {
            float probability = expf(-lh_unit_cost(at->costs[chunk.length], place, meant.data[i]));
            if (probability > 0.01F && probability < 0.88F)
                habits[c->habit_count++] = (lh_habit){
                    (uint8_t)meant.data[i], (uint16_t)at->chunks[chunk.length], probability};
        }
    }
    c->habits = habits;
}

/* Consonants as "C", with the letters that may be vowels left in. */
static lh_str pattern_of(lh_pool *pool, lh_str letters, const char *weak) {
    char *pattern = lh_copy(pool, letters.data, letters.length, 1);
    for (size_t i = 0; i < letters.length; i++)
        pattern[i] = lh_among(pattern[i], weak) ? pattern[i] : 'C';
    return (lh_str){pattern, letters.length};
}

/* Without a pronunciation, only the shape of a word tells which typed vowels are long. */
static void shape_terms(const lh_query *q, lh_candidate *c, lh_str word, const lh_alignment *a) {
    lh_str meant = pattern_of(q->pool, word, "AwyYp"),
           typed = pattern_of(q->pool, q->letters, "aeiouyw");
    add_term(q, c, TERM_PATTERN, lh_hash(meant), 0);
    add_term(q, c, TERM_PATTERN, lh_hash(meant), lh_hash(typed));
    for (size_t i = 0; i < word.length; i++) {
        size_t begin = a->begin[i], end = a->end[i], n = typed.length;
        uint64_t unit = lh_mix(lh_hash(lh_slice(q->letters, begin, end)), (uint8_t)word.data[i]);
        uint64_t shape = lh_mix(lh_hash(lh_slice(typed, begin, end)), (uint8_t)meant.data[i]);
        add_term(q, c, TERM_NEIGHBOURS, unit,
                 lh_hash(lh_slice(q->letters, end, LH_MIN(end + 1, n))));
        add_term(q, c, TERM_NEIGHBOURS, unit + 1, lh_hash(tail(head(q->letters, begin), 1)));
        add_term(q, c, TERM_NEIGHBOURS, shape, lh_hash(head(lh_skip(typed, end), 4)));
        add_term(q, c, TERM_NEIGHBOURS, shape + 1, lh_hash(tail(head(typed, begin), 4)));
        add_term(q, c, TERM_PATTERN, lh_hash(head(lh_skip(meant, i), 4)), i ? 1 : 2);
    }
}

static void relative_terms(const lh_query *q, lh_candidate *c, lh_str word) {
    const lh_vocabulary *const sources[] = {q->converter->chat, q->converter->corpus};
    for (uint64_t i = 0; i < LH_COUNT(sources) && sources[i]; i++) {
        lh_relative r = lh_relative_in(sources[i], word);
        bool whole = !r.prefix.length && !r.suffix.length;
        add_term(q, c, TERM_RELATIVE, i, (uint64_t)(r.cost / 1.5F) * 2 + whole);
        /* Each bound that the cost is under, so that rare costs learn from their neighbours. */
        for (uint64_t bound = 20; (float)bound > r.cost; bound -= 2)
            add_term(q, c, TERM_RELATIVE, 2 + i, bound);
        add_term(q, c, TERM_RELATIVE, 4 + i, lh_hash(r.prefix));
        add_term(q, c, TERM_RELATIVE, 6 + i, lh_hash(r.suffix));
    }
}

static void typing_features(const lh_query *q, const lh_proposal *proposal, const lh_facts *facts,
                            lh_candidate *c) {
    lh_str bare = lh_bare_letters(q->pool, proposal->word), meant = bare, rest = facts->sounds,
           sound;
    lh_alignment spelled = lh_align(q->by_letter, bare), best = spelled;
    float by_letter = lh_context_cost(q->by_letter, bare, &best), by_sound = LH_IMPOSSIBLE;
    for (size_t i = 0; i < LH_MOST_SOUNDS && lh_next_word(&rest, &sound); i++) {
        lh_alignment alignment = lh_align(q->by_sound, sound);
        if (alignment.cost + facts->sound_costs[i] > by_sound + 1)
            continue;
        float cost = lh_context_cost(q->by_sound, sound, &alignment) + facts->sound_costs[i];
        if (cost < by_sound) {
            by_sound = cost;
            best = alignment;
            meant = sound;
        }
    }
    bool heard = by_sound < LH_IMPOSSIBLE;
    float most = proposal->origin == LH_BORROWED || proposal->origin == LH_COMPLETED ||
                         proposal->origin == LH_SWAPPED
                     ? proposal->typing + 2
                     : worst_typing;
    float *f = c->working->features;
    f[LH_W_sound_cost] = fminf(heard ? by_sound : by_letter, most);
    f[LH_W_letter_cost] = fminf(by_letter, most);
    f[LH_W_best_cost] = fminf(f[LH_W_sound_cost], f[LH_W_letter_cost]);
    if (q->converter->rescorer)
        f[LH_W_rescorer_cost] =
            by_letter < LH_IMPOSSIBLE
                ? fminf(lh_rescorer_cost(q->converter->rescorer, q->letters, bare, &spelled), most)
                : most;
    f[LH_W_no_sound] = !heard;
    f[LH_W_extra_letters] = (float)bare.length - (float)q->letters.length;
    if (!q->converter->analyzer.count && by_letter < most)
        shape_terms(q, c, bare, &spelled);
    if (best.cost < LH_IMPOSSIBLE && fminf(by_sound, by_letter) < most)
        note_habits(q, c, heard ? q->by_sound : q->by_letter, meant, &best);
}

static bool listed_by_user(const lh_query *q, lh_str word) {
    return q->user && lh_dict_find(&q->user->lookup.labels, word) != LH_NONE;
}

static void frequency_features(const lh_query *q, const lh_proposal *proposal, lh_known_word word,
                               const lh_facts *facts, float *f) {
    static const lh_word_record user_record = {.cost = LH_USER_WORD_COST, .reviewed = true};
    const lh_converter *c = q->converter;
    bool listed = listed_by_user(q, proposal->word);
    const lh_word_record *corpus = listed ? &user_record : word.corpus;
    const lh_word_record *chat = listed ? &user_record : word.chat;
    bool in_lexicon = listed || (c->analyzer.count && facts->lexicon_cost < LH_UNSEEN);
    double probability = (corpus ? 0.55 * exp(-(double)corpus->cost) : 0) +
                         (chat ? 0.3 * exp(-(double)chat->cost) : 0) +
                         (in_lexicon ? 0.15 * exp(-(double)facts->lexicon_cost) : 0);
    if (probability == 0) {
        const lh_lm *letters = c->corpus ? &c->corpus->letters : &c->chat->letters;
        float cost = -LH_LN10 * lh_lm_letters(letters, lh_bare_letters(q->pool, proposal->word));
        /* These origins have priced the word already. */
        if (proposal->origin == LH_BORROWED || proposal->origin == LH_RUN_TOGETHER)
            cost = fminf(cost, proposal->cost - proposal->typing);
        probability = exp(-(double)fminf(cost + 3, 80));
        f[LH_W_nowhere] = 1;
        f[LH_W_nowhere_letters] = (cost - 20) / 4;
    }
    f[LH_W_prior] = (float)-log(probability);
    /* With no lexicon, words that were seen and words that were not need a common scale. */
    if (!c->analyzer.count)
        f[LH_W_letter_sequence] =
            -LH_LN10 * lh_lm_letters(&c->chat->letters, lh_bare_letters(q->pool, proposal->word));
    /* Each as its distance from the mixture, which keeps their weights independent of its. */
    f[LH_W_corpus_cost] = corpus ? corpus->cost - f[LH_W_prior] : 0;
    f[LH_W_chat_cost] = chat ? chat->cost - f[LH_W_prior] : 0;
    f[LH_W_lexicon_cost] = in_lexicon && !listed ? facts->lexicon_cost - f[LH_W_prior] : 0;
    f[LH_W_not_in_corpus] = !corpus;
    f[LH_W_not_in_chat] = !chat;
    f[LH_W_not_in_lexicon] = !in_lexicon && !lh_joins_next(proposal->word);
    f[LH_W_reviewed] = corpus && corpus->reviewed;
}

void lh_arabic_features(const lh_query *q, const lh_proposal *proposal, lh_candidate *c) {
    lh_str word = proposal->word;
    lh_known_word known = lh_find_word(q->converter, word);
    lh_facts facts = c->working->facts = lh_facts_of(q->pool, q->converter, known);
    float *f = c->working->features;
    typing_features(q, proposal, &facts, c);
    frequency_features(q, proposal, known, &facts, f);
    if (!q->converter->analyzer.count)
        relative_terms(q, c, word);
    f[LH_W_borrowed] = proposal->origin == LH_BORROWED;
    f[LH_W_run_together] = proposal->origin == LH_RUN_TOGETHER;
    f[LH_W_swapped] = proposal->origin == LH_SWAPPED;
    f[LH_W_misspelled] = facts.misspelled && f[LH_W_not_in_chat] > 0;
    f[LH_W_splits] = lh_has(word, ' ');
    f[LH_W_joins] = lh_joins_next(word);
    add_term(q, c, TERM_WORD, lh_hash(q->letters), lh_hash(word));
    add_term(q, c, TERM_LABEL, lh_hash(word), 0);
    add_term(q, c, TERM_CLASS, lh_hash(facts.views[LH_VIEW_CLASSES]), 0);
    for (size_t n = 1; n <= 3; n++) {
        add_term(q, c, TERM_START, lh_hash(head(q->letters, n)), lh_hash(head(word, n)));
        add_term(q, c, TERM_END, lh_hash(tail(q->letters, n)), lh_hash(tail(word, LH_MIN(n, 2))));
    }
}

static float name_share_in(const lh_lookup *lookup, lh_str word) {
    uint32_t id = lh_dict_find(&lookup->labels, word);
    return id == LH_NONE ? -1 : lookup->name_shares[id];
}

/* How often labelled messages, or the user, call the word a name; -1 if they do not have it. */
static float labelled_name_share(const lh_query *q, lh_str word) {
    return listed_by_user(q, word) ? 4 * name_share_in(&q->user->lookup, word)
                                   : name_share_in(&q->converter->lookup, word);
}

bool lh_may_be_name(const lh_query *q, const lh_candidate *c) {
    const lh_facts *facts = &c->working->facts;
    lh_str class = facts->views[LH_VIEW_CLASSES];
    bool nominal = c->working->features[LH_W_not_in_lexicon] > 0 ||
                   lh_starts(class, LH_STR("noun")) || lh_starts(class, LH_STR("adj"));
    bool possible = facts->name_share > 0 || (nominal && q->converter->analyzer.count);
    return (possible && !lh_has(c->label.word, ' ')) || labelled_name_share(q, c->label.word) > 0;
}

void lh_name_features(const lh_query *q, lh_candidate *c) {
    float *f = c->working->features, in_chat = labelled_name_share(q, c->label.word);
    const lh_facts *facts = &c->working->facts;
    f[LH_W_name] = 1;
    f[LH_W_name_share] = facts->name_share;
    f[LH_W_name_in_lexicon] = facts->name_share > 0;
    f[LH_W_name_only] = facts->name_share > 0.95F;
    f[LH_W_name_in_chat] = in_chat > 0 ? 0.5F + in_chat : 0;
    f[LH_W_name_never] = in_chat == 0;
    /* Arabic names reach English text, where they are rare words; other Arabic words do not. */
    f[LH_W_name_abroad] =
        q->letters.length > 3 && q->foreign.cost > 11 && q->foreign.cost < LH_UNSEEN;
    f[LH_W_name_proper] = (q->foreign.flags & LH_FOREIGN_PROPER) != 0;
    f[LH_W_name_unknown] = f[LH_W_not_in_lexicon];
    f[LH_W_name_gloss] =
        q->foreign.flags & LH_FOREIGN_LEXICON_NAME && lh_equal(q->foreign.borrowed, c->label.word);
    add_term(q, c, TERM_LABEL, lh_hash(c->label.word), 1);
}
