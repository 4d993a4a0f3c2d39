/* Walks the states of prefixes.tsv or suffixes.tsv, and makes an entry of each chain. */
#include "morphology/compiler.h"
#include "text/arabic.h"

enum {
    LONGEST_CHAIN = 24,
    MOST_STEPS = 2000000,
    MOST_SPELLINGS = 1024,
    LONGEST_SUBSTITUTION = 256
};

/* In nats. */
static const float morpheme_cost = 2, other_sound_cost = 0.5F;

typedef struct {
    lh_draft draft;
    lh_variants spellings, sounds;
    lh_ids profiles;
} affix;

typedef struct {
    lh_compiler *compiler;
    lh_pool *pool, *scratch;
    lh_table table;
    const lh_affix_line *chain[LONGEST_CHAIN];
    size_t length, steps;
    lh_names identities, profile_ids;
    lh_profiles profiles;
    LH_VEC(affix) affixes;
} walker;

static const lh_section *section_for(const walker *w, const char *use) {
    lh_str name =
        lh_format(w->scratch, "%s-%s", w->table == LH_PREFIXES ? "prefix" : "suffix", use);
    return lh_grammar_section(w->compiler->grammar, name);
}

static void put_substituted(const walker *w, size_t index, lh_str text, lh_buffer *result);

/* Appends what the last line up to `index` has set "{name}" to. */
static void put_value(const walker *w, size_t index, lh_str name, lh_buffer *result) {
    for (size_t i = index + 1; i--;) {
        lh_str value = lh_extras_field(&w->chain[i]->extras, name);
        if (!value.data)
            continue;
        if (i)
            put_substituted(w, i - 1, value, result);
        else
            lh_put(result, value);
        if (result->count > LONGEST_SUBSTITUTION)
            lh_source_fail(w->chain[index]->extras.place, "%.*s makes a text of over %d bytes",
                           LH_SHOW(name), LONGEST_SUBSTITUTION);
        return;
    }
    lh_source_fail(w->chain[index]->extras.place, "%.*s is not set", LH_SHOW(name));
}

static void put_substituted(const walker *w, size_t index, lh_str text, lh_buffer *result) {
    for (;;) {
        size_t open = lh_find(text, LH_STR("{")), close = lh_find(text, LH_STR("}"));
        if (open > close || close == text.length)
            break;
        lh_put(result, lh_slice(text, 0, open));
        put_value(w, index, lh_slice(text, open, close + 1), result);
        text = lh_skip(text, close + 1);
    }
    lh_put(result, text);
}

static lh_str substituted(const walker *w, size_t index, lh_str text) {
    if (!lh_has(text, '{'))
        return text;
    lh_buffer result = {.pool = w->scratch};
    put_substituted(w, index, text, &result);
    return lh_buffer_text(&result);
}

static lh_strs sounds_of(const walker *w, lh_pool *pool, const lh_affix_line *line) {
    lh_str given = lh_extras_field(&line->extras, LH_STR("say"));
    const lh_grammar *grammar = w->compiler->grammar;
    if (!given.data) {
        given = lh_rewritten(pool, LH_RULES(lh_grammar_section(grammar, LH_STR("vowels"))->steps),
                             line->form);
        given = lh_rewritten(
            pool, LH_RULES(lh_grammar_section(grammar, LH_STR("consonants"))->steps), given);
    }
    lh_strs sounds = lh_comma_list(pool, given);
    LH_EACH (i, sounds)
        sounds.items[i] = w->table == LH_PREFIXES ? lh_concat(pool, sounds.items[i], LH_STR("-"))
                                                  : lh_concat(pool, LH_STR("+"), sounds.items[i]);
    if (!sounds.count)
        LH_PUSH(pool, sounds, LH_STR(""));
    return sounds;
}

static lh_draft draft_chain(const walker *w) {
    lh_pool *pool = w->scratch;
    lh_draft draft = {0};
    lh_buffer form = {.pool = pool}, sound = {.pool = pool}, morphemes = {.pool = pool};
    for (size_t i = 0; i < w->length; i++) {
        const lh_affix_line *line = w->chain[i];
        LH_EACH (f, line->extras.features) {
            lh_pair pair = line->extras.features.items[f];
            draft.features[lh_feature_named(pair.name)] = substituted(w, i, pair.value);
        }
        draft.cost += LH_MAX(lh_extras_cost(&line->extras), 0);
        if (!line->tag.length)
            continue;
        lh_str base = lh_extras_field(&line->extras, LH_STR("base"));
        lh_str tag = substituted(w, i, line->tag);
        lh_put(&form, line->form);
        lh_put(&sound, sounds_of(w, pool, line).items[0]);
        lh_put_format(&morphemes, "%s%s/%.*s/%s", morphemes.count ? "+" : "", line->form.data,
                      LH_SHOW(tag),
                      base.data ? lh_source_form(pool, base, line->extras.place).data : "");
        draft.cost += line->form.length ? morpheme_cost : 0;
    }
    draft.form = lh_buffer_text(&form);
    draft.sound = lh_buffer_text(&sound);
    draft.morphemes = lh_buffer_text(&morphemes);
    return draft;
}

/* Each of `heads` followed by each of `tails`. */
static lh_variants crossed(lh_pool *pool, lh_variants heads, lh_variants tails) {
    lh_variants joined = {0};
    LH_EACH (h, heads) {
        for (size_t t = 0; t < tails.count && joined.count < MOST_SPELLINGS; t++)
            LH_PUSH(pool, joined,
                    (lh_variant){.text = lh_concat(pool, heads.items[h].text, tails.items[t].text),
                                 .cost = heads.items[h].cost + tails.items[t].cost});
    }
    return joined;
}

static lh_variants spellings_of(lh_pool *pool, const lh_affix_line *line) {
    lh_variants spellings = {0};
    LH_PUSH(pool, spellings, (lh_variant){.text = line->form});
    lh_strs others = lh_comma_list(pool, lh_extras_field(&line->extras, LH_STR("alt")));
    LH_EACH (i, others) {
        lh_str rest = others.items[i];
        lh_str form = lh_source_form(pool, lh_cut(&rest, ':'), line->extras.place);
        double cost;
        if (!lh_parse_double(rest, &cost) || cost < 0 || cost > 60)
            lh_source_fail(line->extras.place, "expected alt=spelling:cost");
        LH_PUSH(pool, spellings, (lh_variant){.text = form, .cost = (float)cost});
    }
    return spellings;
}

static lh_variants keys_of(const walker *w, bool said, const lh_marks *marks) {
    lh_pool *pool = w->scratch;
    lh_variants keys = {0};
    LH_PUSH(pool, keys, (lh_variant){.text = LH_STR("")});
    for (size_t i = 0; i < w->length; i++) {
        lh_variants choices = said ? (lh_variants){0} : spellings_of(pool, w->chain[i]);
        lh_strs sounds = said ? sounds_of(w, pool, w->chain[i]) : (lh_strs){0};
        LH_EACH (s, sounds)
            LH_PUSH(pool, choices,
                    (lh_variant){.text = sounds.items[s], .cost = s ? other_sound_cost : 0});
        keys = crossed(pool, keys, choices);
    }
    lh_section_vary(pool, section_for(w, said ? "sounds" : "spellings"), marks,
                    &w->compiler->grammar->owned[w->table], &keys);
    LH_EACH (i, keys)
        keys.items[i].text = lh_fold(w->pool, keys.items[i].text, said ? 0 : LH_FOLD_DIACRITICS);
    lh_variants_merge(&keys);
    keys.items = lh_copy(w->pool, keys.items, keys.count, sizeof *keys.items);
    return keys;
}

static affix new_affix(const walker *w, lh_draft draft, const lh_marks *marks) {
    draft.form = lh_str_copy(w->pool, draft.form);
    draft.sound = lh_str_copy(w->pool, draft.sound);
    draft.morphemes = lh_str_copy(w->pool, draft.morphemes);
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        draft.features[feature] = lh_str_copy(w->pool, draft.features[feature]);
    return (affix){draft, keys_of(w, false, marks), keys_of(w, true, marks), {0}};
}

/* Chains that differ only in what they need of the stem are one entry. */
static lh_str identity_of(const walker *w, const lh_draft *draft, const lh_profile *profile) {
    const lh_marks *owned = w->compiler->grammar->owned;
    lh_profile toward_affixes = lh_profile_outside(profile, &owned[LH_STEMS], &owned[w->table]);
    lh_buffer identity = {.pool = w->scratch};
    lh_put(&identity, LH_PROFILE_BYTES(toward_affixes));
    lh_put_format(&identity, "%s\t%s", draft->morphemes.data, draft->sound.data);
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++) {
        lh_put_char(&identity, '\t');
        lh_put(&identity, draft->features[feature]);
    }
    return lh_buffer_text(&identity);
}

static void finish_chain(walker *w, lh_profile profile) {
    const lh_marks *own = &w->compiler->grammar->owned[w->table];
    lh_pool_clear(w->scratch);
    lh_draft draft = draft_chain(w);
    lh_section_mark(section_for(w, "marks"), draft.form, &profile.marks);
    if (!lh_profile_allows(&profile, &profile.marks, own))
        return;
    profile = lh_profile_outside(&profile, own, own);
    uint32_t id = lh_names_add(&w->identities, identity_of(w, &draft, &profile));
    if (id == w->affixes.count)
        LH_PUSH(w->pool, w->affixes, new_affix(w, draft, &profile.marks));
    uint32_t profile_id = lh_names_add(&w->profile_ids, LH_PROFILE_BYTES(profile));
    if (profile_id == w->profiles.count)
        LH_PUSH(w->pool, w->profiles, profile);
    LH_PUSH(w->pool, w->affixes.items[id].profiles, profile_id);
}

static bool starts_from(const lh_affix_line *line, lh_str state) {
    LH_EACH (i, line->states)
        if (lh_equal(line->states.items[i], state))
            return true;
    return false;
}

static void walk_from(walker *w, lh_str state, const lh_profile *so_far) {
    if (lh_is(state, "end")) {
        finish_chain(w, *so_far);
        return;
    }
    LH_EACH (i, w->compiler->grammar->affixes[w->table]) {
        const lh_affix_line *line = &w->compiler->grammar->affixes[w->table].items[i];
        if (!starts_from(line, state))
            continue;
        if (w->length == LONGEST_CHAIN || ++w->steps > MOST_STEPS)
            lh_source_fail(line->extras.place, "the states loop, or make too many chains");
        lh_profile profile = *so_far;
        lh_profile_join(&profile, &line->extras.profile, line->extras.place);
        if (lh_marks_meet(&profile.marks, &profile.forbidden))
            continue;
        w->chain[w->length++] = line;
        LH_EACH (n, line->next)
            walk_from(w, line->next.items[n], &profile);
        w->length--;
    }
}

static lh_str category_of(walker *w, lh_names *categories, lh_ids ids) {
    lh_compiler *compiler = w->compiler;
    uint32_t category =
        lh_names_add(categories, (lh_str){(const char *)ids.items, ids.count * sizeof *ids.items});
    if (category == compiler->affix_profiles[w->table].count) {
        lh_profiles profiles = {0};
        LH_EACH (i, ids) {
            const lh_profile *profile = &w->profiles.items[ids.items[i]];
            LH_PUSH(compiler->pool, profiles, *profile);
            lh_marks_join(&compiler->needed, &profile->forbidden);
            for (size_t r = 0; r < profile->required_count; r++)
                lh_marks_join(&compiler->needed, &profile->required[r]);
        }
        LH_PUSH(compiler->pool, compiler->affix_profiles[w->table], profiles);
    }
    return lh_category_name(w->pool, w->table, category);
}

void lh_compile_affixes(lh_compiler *compiler, lh_table table, const lh_lexicon *trained) {
    lh_pool *pool = lh_pool_new(compiler->pool);
    walker w = {.compiler = compiler, .pool = pool, .scratch = lh_pool_new(pool), .table = table};
    lh_names categories = {.pool = w.identities.pool = w.profile_ids.pool = pool};
    walk_from(&w, LH_STR("start"), &(lh_profile){0});
    for (uint32_t id = 0; id < w.affixes.count; id++) {
        affix *a = &w.affixes.items[id];
        a->draft.category = category_of(&w, &categories, a->profiles);
        if (trained && trained->tables[table].entries.count == w.affixes.count)
            a->draft.cost = lh_entry_at(trained, table, id)->cost;
        lh_builder_add(compiler->builder, table, &a->draft);
        LH_EACH (i, a->spellings)
            lh_builder_add_key(compiler->builder, table, id, a->spellings.items[i].text, LH_STR(""),
                               a->spellings.items[i].cost);
        LH_EACH (i, a->sounds)
            lh_builder_add_sound(compiler->builder, table, id, a->sounds.items[i].text,
                                 a->sounds.items[i].cost);
    }
    lh_pool_free(pool);
}
