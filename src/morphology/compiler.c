#include "morphology/compiler.h"

#include "text/arabic.h"

lh_str lh_category_name(lh_pool *pool, lh_table table, size_t number) {
    return lh_format(pool, "%c%zu", "PXS"[table], number + 1);
}

static bool fit(const lh_grammar *grammar, lh_table first, const lh_profile *a, lh_table second,
                const lh_profile *b) {
    return lh_profile_allows(a, &b->marks, &grammar->owned[second]) &&
           lh_profile_allows(b, &a->marks, &grammar->owned[first]);
}

static void allow_affix_pairs(lh_compiler *compiler) {
    lh_pool *pool = lh_pool_new(compiler->pool);
    LH_EACH (p, compiler->affix_profiles[LH_PREFIXES]) {
        lh_pool_clear(pool);
        lh_str name = lh_category_name(pool, LH_PREFIXES, p);
        LH_EACH (x, compiler->affix_profiles[LH_SUFFIXES])
            if (fit(compiler->grammar, LH_PREFIXES,
                    compiler->affix_profiles[LH_PREFIXES].items[p].items, LH_SUFFIXES,
                    compiler->affix_profiles[LH_SUFFIXES].items[x].items))
                lh_builder_allow(compiler->builder, LH_PREFIXES, name, LH_SUFFIXES,
                                 lh_category_name(pool, LH_SUFFIXES, x));
    }
    lh_pool_free(pool);
}

/* Appends a byte for each category of the table: whether it fits. Returns whether any does. */
static bool put_behaviour(const lh_compiler *compiler, lh_table table, const lh_profile *stem,
                          lh_buffer *behaviour) {
    bool any = false;
    LH_EACH (category, compiler->affix_profiles[table]) {
        lh_profiles profiles = compiler->affix_profiles[table].items[category];
        bool fits = false;
        for (size_t i = 0; i < profiles.count && !fits; i++)
            fits = fit(compiler->grammar, table, &profiles.items[i], LH_STEMS, stem);
        lh_put_char(behaviour, (char)fits);
        any |= fits;
    }
    return any;
}

static void allow_stem(lh_compiler *compiler, lh_pool *pool, lh_str name, lh_str behaviour) {
    size_t prefixes = compiler->affix_profiles[LH_PREFIXES].count;
    for (size_t i = 0; i < behaviour.length; i++) {
        if (behaviour.data[i] && i < prefixes)
            lh_builder_allow(compiler->builder, LH_PREFIXES, lh_category_name(pool, LH_PREFIXES, i),
                             LH_STEMS, name);
        else if (behaviour.data[i])
            lh_builder_allow(compiler->builder, LH_STEMS, name, LH_SUFFIXES,
                             lh_category_name(pool, LH_SUFFIXES, i - prefixes));
    }
}

/* Stems that fit the same affixes share a category. */
static lh_str categorize(lh_compiler *compiler, const lh_profile *profile) {
    lh_pool *pool = lh_pool_new(compiler->pool);
    lh_buffer behaviour = {.pool = pool};
    lh_str name = LH_STR("");
    if (put_behaviour(compiler, LH_PREFIXES, profile, &behaviour) &&
        put_behaviour(compiler, LH_SUFFIXES, profile, &behaviour)) {
        size_t known = compiler->stem_behaviours.count;
        uint32_t id = lh_names_add(&compiler->stem_behaviours, lh_buffer_text(&behaviour));
        name = lh_category_name(compiler->pool, LH_STEMS, id);
        if (id == known)
            allow_stem(compiler, pool, name, lh_buffer_text(&behaviour));
    }
    lh_pool_free(pool);
    return name;
}

lh_str lh_stem_category(lh_compiler *compiler, const lh_profile *profile) {
    lh_profile outside =
        lh_profile_outside(profile, &compiler->grammar->owned[LH_STEMS], &compiler->needed);
    uint32_t id = lh_names_add(&compiler->stem_profiles, LH_PROFILE_BYTES(outside));
    if (id == compiler->stem_categories.count)
        LH_PUSH(compiler->pool, compiler->stem_categories, categorize(compiler, &outside));
    return compiler->stem_categories.items[id];
}

static lh_lemma derived_lemma(lh_pool *pool, const lh_lemma *from, const lh_class_form *made) {
    const lh_extras *extras = &made->line->extras;
    lh_lemma lemma = *from;
    lh_str pos = lh_extras_field(extras, LH_STR("pos"));
    lh_str note = lh_extras_field(extras, LH_STR("gloss"));
    lemma.form = lh_str_copy(pool, made->form);
    lemma.class = lh_extras_field(extras, LH_STR("class"));
    lemma.pos = pos.data ? pos : from->pos;
    if (note.data && from->gloss.length)
        lemma.gloss = lh_format(pool, "%.*s (%.*s)", LH_SHOW(from->gloss), LH_SHOW(note));
    return lemma;
}

static lh_str lemma_identity(lh_pool *pool, const lh_lemma *lemma) {
    lh_buffer identity = {.pool = pool};
    for (size_t i = 0; i < lemma->form.length; i++)
        if (lemma->form.data[i] != 'o')
            lh_put_char(&identity, lemma->form.data[i]);
    lh_put_format(&identity, "\t%.*s", LH_SHOW(lemma->pos));
    return lh_buffer_text(&identity);
}

/* A derived lemma that is also written out is not added again: the written one takes its marks. */
static lh_lemmas with_derived(lh_pool *pool, const lh_grammar *grammar, lh_lemmas written) {
    lh_pool *scratch = lh_pool_new(pool);
    lh_lemmas all = {0};
    lh_names identities = {.pool = pool};
    lh_ids first_with = {0};
    LH_EACH (i, written) {
        LH_PUSH(pool, all, written.items[i]);
        if (lh_names_add(&identities, lemma_identity(pool, &written.items[i])) == first_with.count)
            LH_PUSH(pool, first_with, (uint32_t)i);
    }
    LH_EACH (i, written) {
        lh_pool_clear(scratch);
        const lh_lemma *from = &written.items[i];
        lh_extras defaults = lh_lemma_defaults(scratch, grammar, from);
        lh_class_forms forms = lh_lemma_forms(scratch, grammar, from, &defaults.profile, true);
        if (lh_extras_field(&from->extras, LH_STR("backoff")).data)
            forms.count = 0;
        LH_EACH (f, forms) {
            lh_lemma lemma = derived_lemma(pool, from, &forms.items[f]);
            uint32_t id = lh_names_add(&identities, lemma_identity(scratch, &lemma));
            if (id == first_with.count) {
                LH_PUSH(pool, first_with, (uint32_t)all.count);
                LH_PUSH(pool, all, lemma);
            }
            lh_marks_join(&all.items[first_with.items[id]].extras.profile.marks,
                          &forms.items[f].line->extras.profile.marks);
        }
    }
    return all;
}

static void add_confusions(lh_compiler *compiler) {
    const lh_section *section = lh_grammar_section(compiler->grammar, LH_STR("letters"));
    LH_EACH (i, section->rules) {
        const lh_rule *rule = &section->rules.items[i];
        for (int byte = '!'; byte <= '~'; byte++) {
            char meant = (char)byte;
            lh_str typed = lh_rewritten(compiler->pool, LH_RULES(rule->steps), (lh_str){&meant, 1});
            if (typed.length != 1 || rule->cost < 0)
                lh_source_fail(rule->extras.place, "expected one letter for another, and a cost");
            if (typed.data[0] != meant)
                lh_builder_confuse(compiler->builder, typed.data[0], meant, rule->cost);
        }
    }
}

static void keep_grammar(lh_compiler *compiler) {
    static const struct {
        const char *section;
        lh_rule_use use;
    } kept[] = {{"vowelling", LH_SPELLING_RULES},
                {"vowels", LH_READING_RULES},
                {"consonants", LH_READING_RULES},
                {"speech", LH_SOUND_RULES}};
    const lh_grammar *grammar = compiler->grammar;
    for (size_t i = 0; i < LH_COUNT(kept); i++)
        lh_builder_add_rules(
            compiler->builder, kept[i].use,
            LH_RULES(lh_grammar_section(grammar, lh_str_of(kept[i].section))->steps));
    for (size_t i = 0; i < LH_GRAMMAR_FILE_COUNT; i++)
        lh_builder_note(compiler->builder, lh_grammar_files[i], grammar->texts[i]);
}

lh_builder *lh_compile(lh_pool *pool, const lh_grammar *grammar, lh_lemmas lemmas,
                       const lh_lexicon *trained) {
    lh_pool *work = lh_pool_new(pool), *scratch = lh_pool_new(work);
    lh_compiler compiler = {.pool = work, .grammar = grammar, .builder = lh_builder_new(pool)};
    compiler.stem_profiles.pool = compiler.stem_behaviours.pool = work;
    lh_compile_affixes(&compiler, LH_PREFIXES, trained);
    lh_compile_affixes(&compiler, LH_SUFFIXES, trained);
    allow_affix_pairs(&compiler);
    lemmas = with_derived(work, grammar, lemmas);
    LH_EACH (i, lemmas) {
        lh_pool_clear(scratch);
        lh_compile_stems(&compiler, scratch, &lemmas.items[i]);
    }
    add_confusions(&compiler);
    keep_grammar(&compiler);
    lh_pool_free(work);
    return compiler.builder;
}
