#include "correct/corpus.h"

#include "base/parallel.h"
#include "correct/items.h"

static uint32_t add_form(lh_corpus *c, lh_str name) {
    uint32_t id = lh_names_add(&c->names, name);
    if (id == c->forms.count)
        LH_PUSH(c->pool, c->forms, (lh_form){0});
    return id;
}

static void count_forms(lh_corpus *c) {
    LH_EACH (i, c->forms)
        c->forms.items[i].count = 0;
    LH_EACH (i, c->tokens)
        if (c->tokens.items[i] != LH_NONE)
            c->forms.items[c->tokens.items[i]].count++;
}

static void read_text(lh_corpus *c, lh_reader *reader, const lahga_progress *progress) {
    lh_pool *pool = lh_pool_new(c->pool);
    for (lh_str line; lh_read_line(reader, &line); lh_pool_clear(pool)) {
        lh_strs items = lh_items_of(pool, line);
        LH_EACH (i, items)
            if (!lh_is(items.items[i], "-"))
                LH_PUSH(c->pool, c->tokens, add_form(c, items.items[i]));
        LH_PUSH(c->pool, c->tokens, LH_NONE);
        lh_report(progress, lh_reader_name(reader), lh_reader_line_number(reader), 0);
    }
}

/* Returns the list's total. */
static double read_words(lh_corpus *c, lh_reader *reader) {
    lh_pool *pool = lh_pool_new(c->pool);
    double total = 0, count;
    for (lh_str line, f[2]; lh_read_entry(reader, &line); lh_pool_clear(pool)) {
        lh_reader_fields(reader, line, f, 2, 2);
        if (!lh_parse_double(f[1], &count) || count <= 0 || count > 1e15)
            lh_reader_fail(reader, "the second field is not a positive count");
        lh_strs items = lh_items_of(pool, f[0]);
        if (items.count != 1 || !lh_item_is_word(items.items[0]))
            continue;
        uint32_t id = add_form(c, items.items[0]);
        c->forms.items[id].listed += (float)count;
        total += count;
    }
    return total;
}

lh_corpus *lh_corpus_read(lh_pool *pool, const lahga_train_correct_options *o) {
    lh_corpus *c = LH_NEW(pool, lh_corpus);
    c->pool = c->names.pool = pool;
    LH_EACH (i, o->texts)
        read_text(c, lh_reader_open(pool, o->texts.items[i], o->encoding), &o->progress);
    bool arabic = false;
    LH_EACH (i, c->names)
        arabic |= lh_item_is_word(c->names.items[i]);
    if (!arabic)
        lh_fail(LAHGA_ERROR_INPUT, "%s: the text has no Arabic words", o->texts.items[0]);
    double total = 0;
    LH_EACH (i, o->words)
        total += read_words(c, lh_reader_open(pool, o->words.items[i], o->encoding));
    for (size_t i = 0; total > 0 && i < c->forms.count; i++)
        c->forms.items[i].listed *= (float)((double)c->tokens.count / 2 / total);
    count_forms(c);
    return c;
}

/* What becomes of a form. */
typedef struct {
    uint32_t forms[LH_LONGEST_FIX], count; /* none: it stays */
    bool slip;                             /* it shows that the line's writer is careless */
    bool uncertain;                        /* it is wrong, but the fix depends on the context */
    bool suspect;                          /* it is right, unless the writer is careless */
} verdict;

typedef struct {
    lh_corpus *corpus;
    const lh_writing *rules;
    const lh_phrases *lists;
    lh_pool *pool;
    lh_names right; /* the words that the lists give as fixes */
    lh_keys pairs;  /* a word that is often run into the next, and the next */
    lh_ids pair_counts;
} cleaner;

static verdict replace_with(cleaner *k, lh_str words) {
    verdict v = {0};
    for (lh_str word; v.count < LH_LONGEST_FIX && lh_next_word(&words, &word);)
        v.forms[v.count++] = add_form(k->corpus, word);
    return v;
}

static float weight_of(const lh_corpus *c, lh_str name) {
    uint32_t id = lh_names_find(&c->names, name);
    return id == LH_NONE ? 0 : (float)c->forms.items[id].count + c->forms.items[id].listed;
}

static verdict part_conjunction(cleaner *k, uint32_t id) {
    lh_str name = k->corpus->names.items[id];
    if (lh_word_is(k->rules, name, LH_CONJUNCTION))
        return replace_with(k, lh_concat(k->pool, name, LH_STR("+")));
    if (!lh_has_conjunction(k->rules, name) || lh_word_is(k->rules, name, LH_VALID | LH_PARTICLE))
        return (verdict){0};
    lh_str rest = lh_skip(name, 1);
    float ratio = lh_word_is(k->rules, rest, LH_PARTICLE) ? 0.1F : rest.length > 3 ? 0.4F : 3;
    if (weight_of(k->corpus, rest) < ratio * weight_of(k->corpus, name))
        return (verdict){0};
    return replace_with(k, lh_format(k->pool, "%c+ %s", name.data[0], rest.data));
}

typedef struct {
    const lh_corpus *corpus;
    lh_form typed;
    uint32_t best;
    float best_weight, total_weight;
} rivals;

static void weigh_rival(void *user, const lh_respelling *respelling) {
    enum { ENOUGH_IN_TEXT = 6 };
    rivals *r = user;
    float noise = 1;
    bool habit = true;
    for (size_t i = 0; i < respelling->count; i++) {
        noise *= respelling->rules[i]->noise;
        habit &= lh_rule_is_habit(respelling->rules[i]);
    }
    uint32_t id = noise > 0 ? lh_names_find(&r->corpus->names, respelling->letters) : LH_NONE;
    if (id == LH_NONE)
        return;
    lh_form rival = r->corpus->forms.items[id];
    float own = (float)r->typed.count, other = (float)rival.count;
    /* The word lists come from unedited text, where habits are far commoner. */
    if (r->typed.count + rival.count < ENOUGH_IN_TEXT) {
        own += r->typed.listed * (habit ? 0.2F : 1);
        other += rival.listed;
    }
    /* A form that is rare in edited text may be common in everyday text, as first persons are. */
    bool everyday = !habit && r->typed.listed > 3 && r->typed.listed > 0.3F * rival.listed;
    if (own >= noise * other || everyday)
        return;
    r->total_weight += other * noise;
    if (other * noise > r->best_weight) {
        r->best_weight = other * noise;
        r->best = id;
    }
}

static verdict by_letter_rules(cleaner *k, uint32_t id) {
    lh_str name = k->corpus->names.items[id];
    rivals r = {k->corpus, k->corpus->forms.items[id], LH_NONE, 0, 0};
    lh_visit_respellings(k->pool, k->rules, name, 8, weigh_rival, &r);
    if (r.best == LH_NONE)
        return (verdict){0};
    if (lh_word_is(k->rules, name, LH_VALID | LH_PARTICLE) ||
        lh_names_find(&k->right, name) != LH_NONE)
        return (verdict){.suspect = true};
    return (verdict){
        {r.best}, 1, .slip = true, .uncertain = r.best_weight < 0.85F * r.total_weight};
}

static verdict by_lists(cleaner *k, lh_str name) {
    lh_phrase_list entries = lh_phrases_at(k->lists, lh_dict_find(&k->lists->keys, name));
    verdict v = {0};
    LH_EACH (i, entries) {
        const lh_phrase *entry = &entries.items[i];
        if (entry->flags & (LH_PHRASE_DOUBTFUL | LH_PHRASE_FOLDED))
            continue;
        bool uncertain = v.count || entry->flags & LH_PHRASE_DIALECT;
        v = replace_with(k, lh_strings_at(&k->lists->fixes, entry->fix));
        v.uncertain = uncertain;
    }
    return v;
}

static void count_pairs(cleaner *k) {
    const lh_corpus *c = k->corpus;
    bool *splits = LH_ARRAY(c->pool, bool, c->forms.count);
    LH_EACH (i, c->forms)
        splits[i] = lh_word_is(k->rules, c->names.items[i], LH_SPLITS);
    for (size_t i = 1; i < c->tokens.count; i++) {
        uint32_t first = c->tokens.items[i - 1];
        if (first == LH_NONE || !splits[first])
            continue;
        uint32_t id = lh_keys_add(&k->pairs, (uint64_t)first << 32 | c->tokens.items[i]);
        if (id == k->pair_counts.count)
            LH_PUSH(c->pool, k->pair_counts, 0);
        k->pair_counts.items[id]++;
    }
}

/* Two words run together, when the text more often has them apart. */
static verdict by_splitting(cleaner *k, uint32_t id) {
    const lh_corpus *c = k->corpus;
    lh_str name = c->names.items[id];
    if (lh_word_is(k->rules, name, LH_VALID | LH_PARTICLE))
        return (verdict){0};
    for (size_t cut = 2; cut <= 3 && cut + 2 <= name.length; cut++) {
        uint32_t first = lh_names_find(&c->names, lh_slice(name, 0, cut));
        uint32_t second = lh_names_find(&c->names, lh_skip(name, cut));
        uint32_t pair = lh_keys_find(&k->pairs, (uint64_t)first << 32 | second);
        if (second != LH_NONE && pair != LH_NONE &&
            k->pair_counts.items[pair] >= c->forms.items[id].count)
            return (verdict){{first, second}, .count = 2};
    }
    return (verdict){0};
}

/* A hamza that the word's pattern rules out is wrong however often it is written. */
static verdict by_pattern(cleaner *k, lh_str name) {
    size_t at = lh_find(name, LH_STR("<"));
    if (at == name.length || !lh_has_wasl(k->rules, lh_skip(name, at)) ||
        (at && !lh_word_is(k->rules, lh_slice(name, 0, at), LH_PROCLITIC)))
        return (verdict){0};
    return replace_with(k, lh_format(k->pool, "%.*sA%s", (int)at, name.data, name.data + at + 1));
}

static verdict mend(cleaner *k, uint32_t id) {
    lh_form form = k->corpus->forms.items[id];
    if (!form.count && form.listed == 0)
        return (verdict){0};
    verdict v = by_lists(k, k->corpus->names.items[id]);
    if (!v.count)
        v = by_pattern(k, k->corpus->names.items[id]);
    if (!v.count)
        v = by_letter_rules(k, id);
    return v.count || v.suspect ? v : by_splitting(k, id);
}

/* Writes a line's new tokens, unless the right form of one of its words is in doubt. */
static void rewrite_line(const verdict *verdicts, const uint32_t *line, size_t count, lh_pool *pool,
                         lh_ids *tokens) {
    bool uncertain = false, slip = false, suspect = false;
    for (size_t i = 0; i < count; i++) {
        uncertain |= verdicts[line[i]].uncertain;
        slip |= verdicts[line[i]].slip;
        suspect |= verdicts[line[i]].suspect;
    }
    if (uncertain || (slip && suspect))
        return;
    for (size_t i = 0; i < count; i++) {
        const verdict *v = &verdicts[line[i]];
        for (size_t f = 0; f < LH_MAX(v->count, 1); f++)
            LH_PUSH(pool, *tokens, v->count ? v->forms[f] : line[i]);
    }
    LH_PUSH(pool, *tokens, LH_NONE);
}

static void rewrite(cleaner *k, verdict (*judge)(cleaner *, uint32_t)) {
    lh_corpus *c = k->corpus;
    size_t count = c->forms.count;
    verdict *verdicts = LH_ARRAY(c->pool, verdict, count);
    for (uint32_t id = 0; id < count; id++, lh_pool_clear(k->pool))
        if (lh_item_is_word(c->names.items[id]))
            verdicts[id] = judge(k, id);
    for (size_t id = 0; id < count; id++) {
        float listed = verdicts[id].count ? c->forms.items[id].listed : 0;
        c->forms.items[id].listed -= listed;
        for (size_t f = 0; f < verdicts[id].count; f++)
            c->forms.items[verdicts[id].forms[f]].listed += listed;
    }
    lh_ids tokens = {0};
    for (size_t end = 0, begin = 0; end < c->tokens.count; end++) {
        if (c->tokens.items[end] == LH_NONE) {
            rewrite_line(verdicts, c->tokens.items + begin, end - begin, c->pool, &tokens);
            begin = end + 1;
        }
    }
    c->tokens = tokens;
    count_forms(c);
}

static void add_held_out(lh_corpus *c, lh_strs *items, uint32_t form) {
    lh_str name = c->names.items[form];
    if (items->count && lh_has(LH_LAST(*items), '+') && !lh_has(name, '+') && lh_item_is_word(name))
        LH_LAST(*items) = lh_concat(c->pool, lh_slice(LH_LAST(*items), 0, 1), name);
    else
        LH_PUSH(c->pool, *items, name);
}

/* Runs of lines are held out, so that their names and topics are new as a user's would be. */
static void hold_out(lh_corpus *c) {
    enum { PERIOD = 4000, RUN = 20 };
    size_t kept = 0, line = 0;
    lh_strs items = {0};
    LH_EACH (i, c->tokens) {
        uint32_t token = c->tokens.items[i];
        if (line % PERIOD < PERIOD - RUN) {
            c->tokens.items[kept++] = token;
        } else if (token != LH_NONE) {
            add_held_out(c, &items, token);
        } else {
            LH_PUSH(c->pool, c->held_out, items);
            items = (lh_strs){0};
        }
        line += token == LH_NONE;
    }
    c->tokens.count = kept;
    count_forms(c);
}

void lh_corpus_clean(lh_corpus *c, const lh_writing *rules, const lh_phrases *lists) {
    cleaner k = {
        c, rules, lists, lh_pool_new(c->pool), .right.pool = c->pool, .pairs.pool = c->pool};
    for (uint32_t i = 0; i < lists->fixes.count; i++)
        for (lh_str rest = lh_strings_at(&lists->fixes, i), word; lh_next_word(&rest, &word);)
            lh_names_add(&k.right, word);
    rewrite(&k, part_conjunction);
    count_pairs(&k);
    /* A fix can itself be a slip for a third form. */
    rewrite(&k, mend);
    rewrite(&k, mend);
    hold_out(c);
}
