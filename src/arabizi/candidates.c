#include "arabizi/candidates.h"

#include "text/unicode.h"

#include <math.h>

enum { MOST_KEPT = 6, MOST_SPARES = 4, MOST_TOKENS = 12 };
static const float keep_margin = 4.5F, generous_margin = 12;

typedef LH_VEC(lh_candidate) candidate_list;

static lh_candidate new_candidate(lh_pool *pool, lh_label label) {
    lh_candidate c = {.label = label, .working = LH_NEW(pool, lh_working)};
    c.working->placeholder =
        label.kind == LAHGA_KIND_FOREIGN ? LH_STR(LH_FOREIGN_WORD) : LH_STR(LH_PUNCT_WORD);
    return c;
}

/* The class of the last word is the one that the next word agrees with. */
static uint32_t last_token_key(lh_str view) {
    lh_str last = view;
    for (lh_str token; lh_next_word(&view, &token);)
        last = token;
    return (uint32_t)lh_hash(last);
}

/* Raw text has too few foreign words to say anything of them. */
static lh_str view_for(const lh_candidate *c, size_t model) {
    if (c->working->facts.views[LH_VIEW_WORDS].length)
        return c->working->facts.views[model == LH_CHAT_MODEL ? LH_VIEW_WORDS : model];
    lh_str placeholder = c->working->placeholder;
    return model == LH_CHAT_MODEL || !lh_is(placeholder, LH_FOREIGN_WORD) ? placeholder
                                                                          : LH_STR("");
}

static void find_tokens(const lh_candidate_source *source, lh_candidate *c) {
    uint32_t ids[LH_MODEL_COUNT * MOST_TOKENS], count = 0;
    float *features = c->working->features;
    for (size_t m = 0; m < LH_MODEL_COUNT; m++) {
        const lh_lm *lm = lh_model_at(source->converter, m);
        lh_lm_state state = {0};
        for (lh_str view = view_for(c, m), token;
             lm && c->token_counts[m] < MOST_TOKENS && lh_next_word(&view, &token);
             c->token_counts[m]++) {
            ids[count] = lh_lm_word(lm, token);
            c->alone[m] += lh_lm_score(lm, &state, ids[count++], &state);
        }
        if (m == LH_CHAT_MODEL || !c->token_counts[m] || ids[count - 1] == LH_LM_UNKNOWN ||
            !c->label.word.length || features[LH_W_nowhere] > 0)
            continue;
        float *alone = &features[LH_W_alone_words + m];
        *alone = -LH_LN10 * c->alone[m] - (m == LH_VIEW_CLASSES ? 0 : features[LH_W_prior]);
        c->score += source->converter->weights.global[LH_W_alone_words + m] * *alone;
    }
    c->tokens = lh_copy(source->work, ids, count, sizeof *ids);
}

static void set_keys(lh_candidate *c) {
    lh_str classes = c->working->facts.views[LH_VIEW_CLASSES];
    lh_str word = c->label.word.length ? c->label.word : c->working->placeholder;
    c->class_key = c->label.kind == LAHGA_KIND_NAME
                       ? LAHGA_KIND_NAME
                       : last_token_key(classes.length ? classes : word);
    if (!c->word_key)
        c->word_key = (uint32_t)lh_hash(word);
}

void lh_rescore(const lh_weights *weights, lh_candidate *c) {
    lh_working *w = c->working;
    w->features[LH_W_word_terms] = lh_weigh_terms(weights, w->terms.items, w->terms.count);
    c->score = lh_weigh(weights, w->features, 0, LH_FIRST_TOKEN_WEIGHT);
}

static void add(const lh_query *q, candidate_list *list, lh_candidate c) {
    lh_seen_features(q, &c);
    lh_rescore(&q->converter->weights, &c);
    LH_PUSH(q->pool, *list, c);
}

static void add_proposal(const lh_query *q, candidate_list *list, const lh_proposal *proposal) {
    lh_candidate word = new_candidate(q->pool, (lh_label){LAHGA_KIND_ARABIC, proposal->word});
    lh_arabic_features(q, proposal, &word);
    add(q, list, word);
    if (!lh_may_be_name(q, &word))
        return;
    lh_candidate name = word;
    name.label.kind = LAHGA_KIND_NAME;
    name.working = lh_copy(q->pool, word.working, 1, sizeof *word.working);
    lh_terms *terms = &name.working->terms;
    terms->items = lh_copy(q->pool, terms->items, terms->count, sizeof(lh_term));
    terms->capacity = terms->count;
    lh_name_features(q, &name);
    add(q, list, name);
}

static void add_unconverted(const lh_query *q, candidate_list *list) {
    lh_candidate foreign = new_candidate(q->pool, (lh_label){LAHGA_KIND_FOREIGN, LH_STR("")});
    lh_foreign_features(q, &foreign);
    foreign.word_key = (uint32_t)lh_hash(q->letters) + 1;
    add(q, list, foreign);
    lh_candidate sound = new_candidate(q->pool, (lh_label){LAHGA_KIND_SOUND, LH_STR("")});
    sound.neutral = true;
    if (lh_sound_features(q, &sound))
        add(q, list, sound);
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
        if (q->seen.count || c->without & LAHGA_ARABIZI_LOOKUP)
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

static lh_candidate kept_candidate(const lh_candidate_source *source, lh_candidate c) {
    lh_pool *pool = source->pool;
    find_tokens(source, &c);
    set_keys(&c);
    if (!source->training) {
        c.working = NULL;
        return c;
    }
    c.working = lh_copy(pool, c.working, 1, sizeof *c.working);
    lh_terms *terms = &c.working->terms;
    terms->items = lh_copy(pool, terms->items, terms->count, sizeof(lh_term));
    return c;
}

static size_t token_bytes(const lh_candidate *c) {
    size_t count = 0;
    for (size_t m = 0; m < LH_MODEL_COUNT; m++)
        count += c->token_counts[m];
    return count * sizeof *c->tokens;
}

static void *append(char **end, const void *data, size_t size) {
    void *copy = *end;
    *end += size;
    return size ? memcpy(copy, data, size) : copy;
}

/* The candidates and all that they point to in one allocation, with the letters last, since they
 * need no alignment. */
static lh_candidates *packed(lh_pool *pool, candidate_list list, lh_str spares) {
    size_t size = sizeof(lh_candidates) + spares.length;
    LH_EACH (i, list) {
        const lh_candidate *c = &list.items[i];
        size += sizeof *c + token_bytes(c) + c->habit_count * sizeof *c->habits +
                c->label.word.length + 1;
    }
    lh_candidates *kept = lh_alloc(pool, 1, size);
    kept->count = list.count;
    char *end = (char *)kept->items;
    append(&end, list.items, list.count * sizeof *list.items);
    LH_EACH (i, *kept) {
        lh_candidate *c = &kept->items[i];
        c->tokens = append(&end, c->tokens, token_bytes(c));
        c->habits = append(&end, c->habits, c->habit_count * sizeof *c->habits);
    }
    LH_EACH (i, *kept) {
        lh_str *word = &kept->items[i].label.word;
        word->data = append(&end, word->data, word->length);
        end++;
    }
    kept->spares = (lh_str){append(&end, spares.data, spares.length), spares.length};
    return kept;
}

static void add_spare(lh_buffer *spares, lh_str word) {
    lh_put(spares, word);
    lh_put_char(spares, '\t');
}

static lh_candidates *finish(const lh_candidate_source *source, candidate_list all) {
    LH_SORT(all, better_first);
    candidate_list list = {all.items, 0, 0};
    lh_buffer spares = {.pool = source->work};
    size_t spare_count = 0;
    float best = all.items[0].score, total = 0, foreign = 0;
    LH_EACH (i, all) {
        float behind = best - all.items[i].score;
        /* The foreign reading stays in reach of a sentence that is all English. */
        if (!i || source->training ||
            (source->generous ? behind < generous_margin : i < MOST_KEPT && behind < keep_margin) ||
            (all.items[i].label.kind == LAHGA_KIND_FOREIGN && behind < keep_margin + 4))
            list.items[list.count++] = kept_candidate(source, all.items[i]);
        else if (all.items[i].label.kind == LAHGA_KIND_ARABIC && spare_count++ < MOST_SPARES)
            add_spare(&spares, all.items[i].label.word);
    }
    LH_SORT(list, better_first);
    LH_EACH (i, list) {
        float share = expf(list.items[i].score - list.items[0].score);
        total += share;
        foreign += list.items[i].label.kind == LAHGA_KIND_FOREIGN ? share : 0;
    }
    lh_candidates *kept = packed(source->pool, list, lh_buffer_text(&spares));
    kept->foreign_share = foreign / total;
    kept->first_share = 1 / total;
    return kept;
}

lh_candidates *lh_fixed_candidate(const lh_candidate_source *source, lh_label label, lh_str word) {
    lh_candidate c = new_candidate(source->work, label);
    c.neutral = !lh_has_word(label.kind);
    if (c.neutral)
        c.working->placeholder = word;
    else
        c.working->facts =
            lh_facts_of(source->work, source->converter, lh_find_word(source->converter, word));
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
    lh_typed by_letter, by_sound;
    lh_typed_prepare(&by_letter, &q->converter->by_letter, letters);
    lh_typed_prepare(&by_sound, &q->converter->by_sound, letters);
    q->by_letter = &by_letter;
    q->by_sound = &by_sound;
    recognize(q);
    lh_propose(q);
    candidate_list list = {0};
    add_unconverted(q, &list);
    LH_EACH (i, q->proposals)
        add_proposal(q, &list, &q->proposals.items[i]);
    return finish(source, list);
}
