#include "arabizi/candidates.h"

#include "text/unicode.h"

#include <math.h>

enum { MOST_KEPT = 7, MOST_TOKENS = 12 };
static const float keep_margin = 9;

typedef LH_VEC(lh_candidate) candidate_list;

static lh_candidate new_candidate(lh_pool *pool, lh_label label) {
    return (lh_candidate){.label = label, .features = LH_ARRAY(pool, float, LH_FIRST_TOKEN_WEIGHT)};
}

static struct lh_model_tokens model_tokens(lh_pool *pool, const lh_lm *lm, lh_str view) {
    uint32_t ids[MOST_TOKENS];
    struct lh_model_tokens tokens = {0};
    lh_lm_state state = {0};
    for (lh_str token; lm && tokens.count < MOST_TOKENS && lh_next_word(&view, &token);) {
        ids[tokens.count] = lh_lm_word(lm, token);
        tokens.alone += lh_lm_score(lm, &state, ids[tokens.count++], &state);
    }
    tokens.ids = lh_copy(pool, ids, tokens.count, sizeof *ids);
    return tokens;
}

/* The class of the last word is the one that the next word agrees with. */
static uint32_t last_token_key(lh_str view) {
    lh_str last = view;
    for (lh_str token; lh_next_word(&view, &token);)
        last = token;
    return (uint32_t)lh_hash(last);
}

static void set_words(lh_pool *pool, const lh_converter *converter, lh_candidate *c,
                      const lh_facts *facts) {
    for (size_t m = 0; m < LH_MODEL_COUNT; m++)
        c->models[m] = model_tokens(pool, lh_model_at(converter, m),
                                    facts->views[m == LH_CHAT_MODEL ? LH_VIEW_WORDS : m]);
    c->word_key = (uint32_t)lh_hash(c->label.word);
    c->class_key = last_token_key(facts->views[LH_VIEW_CLASSES]);
}

/* Raw text has too few foreign words to say anything of them. */
static void set_placeholder(lh_pool *pool, const lh_converter *converter, lh_candidate *c,
                            lh_str placeholder) {
    for (size_t m = lh_is(placeholder, LH_FOREIGN_WORD) ? LH_CHAT_MODEL : 0; m < LH_MODEL_COUNT;
         m++)
        c->models[m] = model_tokens(pool, lh_model_at(converter, m), placeholder);
    c->word_key = c->class_key = (uint32_t)lh_hash(placeholder);
}

void lh_rescore(const lh_weights *weights, lh_candidate *c) {
    c->features[LH_W_word_terms] = lh_weigh_terms(weights, c->terms.items, c->terms.count);
    c->score = lh_weigh(weights, c->features, 0, LH_FIRST_TOKEN_WEIGHT);
}

static void add(const lh_query *q, candidate_list *list, lh_candidate c) {
    lh_seen_features(q, &c);
    lh_rescore(&q->converter->weights, &c);
    LH_PUSH(q->pool, *list, c);
}

static void add_proposal(const lh_query *q, candidate_list *list, const lh_proposal *proposal) {
    lh_candidate word = new_candidate(q->pool, (lh_label){LAHGA_KIND_ARABIC, proposal->word});
    lh_facts facts = lh_arabic_features(q, proposal, &word);
    set_words(q->pool, q->converter, &word, &facts);
    for (size_t v = 0; v < LH_VIEW_COUNT && word.features[LH_W_nowhere] == 0; v++)
        if (word.models[v].count && word.models[v].ids[word.models[v].count - 1] != LH_LM_UNKNOWN)
            word.features[LH_W_alone_words + v] =
                -LH_LN10 * word.models[v].alone -
                (v == LH_VIEW_CLASSES ? 0 : word.features[LH_W_prior]);
    lh_candidate name = word;
    name.label.kind = LAHGA_KIND_NAME;
    name.class_key = LAHGA_KIND_NAME;
    name.features = lh_copy(q->pool, word.features, LH_FIRST_TOKEN_WEIGHT, sizeof(float));
    name.terms.items = lh_copy(q->pool, word.terms.items, word.terms.count, sizeof(lh_term));
    name.terms.capacity = word.terms.count;
    add(q, list, word);
    if (lh_name_features(q, &facts, &name))
        add(q, list, name);
}

static void add_unconverted(const lh_query *q, candidate_list *list) {
    lh_candidate foreign = new_candidate(q->pool, (lh_label){LAHGA_KIND_FOREIGN, LH_STR("")});
    lh_foreign_features(q, &foreign);
    set_placeholder(q->pool, q->converter, &foreign, LH_STR(LH_FOREIGN_WORD));
    foreign.word_key = (uint32_t)lh_hash(q->letters) + 1;
    add(q, list, foreign);
    lh_candidate sound = new_candidate(q->pool, (lh_label){LAHGA_KIND_SOUND, LH_STR("")});
    if (lh_sound_features(q, &sound)) {
        sound.neutral = true;
        set_placeholder(q->pool, q->converter, &sound, LH_STR(LH_PUNCT_WORD));
        add(q, list, sound);
    }
}

/* A doubled letter may be stretching, so a word also counts as its shorter spellings. */
static void recognize(lh_query *q) {
    const lh_converter *c = q->converter;
    lh_str letters = q->letters, single = lh_unstretch(q->pool, letters, 1);
    size_t n = letters.length;
    bool doubled_end = n > 1 && letters.data[n - 1] == letters.data[n - 2];
    const lh_str spellings[] = {letters, lh_slice(letters, 0, n - doubled_end), single};
    q->foreign = lh_foreign_find(c->foreign, letters);
    for (size_t i = 0; i < LH_COUNT(spellings) && (!i || single.length < n); i++) {
        if (i && spellings[i].length < n)
            q->foreign.cost =
                fminf(q->foreign.cost, lh_foreign_find(c->foreign, spellings[i]).cost + 6);
        if (q->seen.count || c->without & LAHGA_WITHOUT_LOOKUP)
            continue;
        q->seen = lh_lookup_find(q->pool, &c->lookup, spellings[i]);
        for (size_t s = 0; i && s < q->seen.count; s++)
            q->seen.items[s].count = fminf(q->seen.items[s].count / 4, 1.5F);
    }
}

static int better_first(const void *left, const void *right) {
    const lh_candidate *a = left, *b = right;
    if (a->score != b->score)
        return LH_COMPARE(b->score, a->score);
    int order = lh_str_compare(a->label.word, b->label.word);
    return order ? order : LH_COMPARE(a->label.kind, b->label.kind);
}

static lh_candidate lasting_copy(const lh_candidate_source *source, lh_candidate c) {
    lh_pool *pool = source->pool;
    c.label.word = lh_str_copy(pool, c.label.word);
    for (size_t m = 0; m < LH_MODEL_COUNT; m++)
        c.models[m].ids = lh_copy(pool, c.models[m].ids, c.models[m].count, sizeof(uint32_t));
    c.habits.items = lh_copy(pool, c.habits.items, c.habits.count, sizeof(lh_habit));
    c.features =
        source->training ? lh_copy(pool, c.features, LH_FIRST_TOKEN_WEIGHT, sizeof(float)) : NULL;
    c.terms.count = c.terms.capacity = source->training ? c.terms.count : 0;
    c.terms.items = lh_copy(pool, c.terms.items, c.terms.count, sizeof(lh_term));
    return c;
}

static lh_candidates *finish(const lh_candidate_source *source, candidate_list list) {
    LH_SORT(list, better_first);
    lh_candidates *kept = LH_NEW(source->pool, lh_candidates);
    float total = 0;
    LH_EACH (i, list) {
        float behind = list.items[0].score - list.items[i].score, share = expf(-behind);
        total += share;
        kept->foreign_share += list.items[i].label.kind == LAHGA_KIND_FOREIGN ? share : 0;
        /* The foreign reading stays in reach of a sentence that is all English. */
        if (!i || source->training || (i < MOST_KEPT && behind < keep_margin) ||
            (list.items[i].label.kind == LAHGA_KIND_FOREIGN && behind < keep_margin + 4))
            list.items[kept->count++] = lasting_copy(source, list.items[i]);
    }
    kept->items = lh_copy(source->pool, list.items, kept->count, sizeof *list.items);
    kept->foreign_share /= total;
    kept->first_share = 1 / total;
    return kept;
}

lh_candidates *lh_fixed_candidate(const lh_candidate_source *source, lh_label label, lh_str word) {
    lh_candidate c = new_candidate(source->work, label);
    if (lh_has_word(label.kind)) {
        lh_facts facts = lh_facts_of(source->work, source->converter, word);
        set_words(source->work, source->converter, &c, &facts);
    } else {
        set_placeholder(source->work, source->converter, &c, word);
        c.neutral = true;
    }
    return finish(source, (candidate_list){&c, 1, 1});
}

lh_candidates *lh_word_candidates(const lh_candidate_source *source, lh_str letters) {
    if (source->user) {
        lh_seen_list listed = lh_lookup_find(source->work, &source->user->lookup, letters);
        lh_label label = listed.count ? LH_LAST(listed).label : (lh_label){0};
        if (listed.count)
            return lh_fixed_candidate(source, label,
                                      label.word.length ? label.word : LH_STR(LH_FOREIGN_WORD));
    }
    lh_query *q = &(lh_query){.converter = source->converter,
                              .pool = source->work,
                              .letters = letters,
                              .user = source->user,
                              .unfinished = source->unfinished};
    lh_typed_prepare(&q->by_letter, &q->converter->by_letter, letters);
    lh_typed_prepare(&q->by_sound, &q->converter->by_sound, letters);
    recognize(q);
    lh_propose(q);
    candidate_list list = {0};
    add_unconverted(q, &list);
    LH_EACH (i, q->proposals)
        add_proposal(q, &list, &q->proposals.items[i]);
    return finish(source, list);
}
