/* Makes the stem entries of a lemma, with their spellings and pronunciations. */
#include "morphology/compiler.h"
#include "text/arabic.h"

/* In nats. */
static const float other_sound_cost = 0.5F, spelt_sound_cost = 2;
static const float other_spelling_cost = 1.5F;

typedef struct {
    lh_compiler *compiler;
    const lh_grammar *grammar;
    lh_pool *pool;
    const lh_lemma *lemma;
    lh_extras defaults;
    lh_str letter_sounds[128]; /* from say=letter:sound */
    lh_strs whole_sounds;      /* from say=pronunciation */
    lh_names made;
} maker;

typedef struct {
    const lh_class_line *line;
    lh_str form, base;
    lh_profile profile;
} stem;

typedef LH_VEC(stem) stem_list;

static const lh_section *section(const maker *m, const char *name) {
    return lh_grammar_section(m->grammar, lh_str_of(name));
}

static lh_str field(const maker *m, const char *name) {
    return lh_extras_field(&m->lemma->extras, lh_str_of(name));
}

static lh_str form_field(lh_pool *pool, const lh_lemma *lemma, const char *name) {
    lh_str text = lh_extras_field(&lemma->extras, lh_str_of(name));
    return text.data ? lh_source_form(pool, text, lemma->extras.place) : LH_STR("");
}

static lh_str replaced(lh_pool *pool, lh_str text, size_t at, size_t length, lh_str with) {
    return lh_concat(pool, lh_concat(pool, lh_slice(text, 0, at), with),
                     lh_skip(text, at + length));
}

/* Changes `text` as `from` changes into `to`. The data is NULL if it lacks the part that does. */
static lh_str by_analogy(lh_pool *pool, lh_str from, lh_str to, lh_str text) {
    if (lh_equal(text, from))
        return to;
    while (from.length > 1 && to.length && from.data[from.length - 1] == to.data[to.length - 1]) {
        from.length--;
        to.length--;
    }
    size_t at = lh_find(text, from);
    if (!from.length || at == text.length || (at && from.length < 2))
        return (lh_str){NULL, 0};
    return replaced(pool, text, at, from.length, to);
}

static lh_str without_last_vowel(lh_str sound) {
    while (sound.length && lh_among(sound.data[sound.length - 1], "aeiou"))
        sound.length--;
    return sound;
}

/* With `own_sounds`, letters sound as the lemma's say= has them. */
static lh_str read_aloud(const maker *m, lh_str form, bool own_sounds) {
    lh_str letters = lh_rewritten(m->pool, LH_RULES(section(m, "vowels")->steps), form);
    lh_rules consonants = LH_RULES(section(m, "consonants")->steps);
    lh_buffer sound = {.pool = m->pool};
    for (size_t begin = 0, end = 0; begin < letters.length; begin = ++end) {
        while (end < letters.length &&
               !(own_sounds && m->letter_sounds[letters.data[end] & 127].length))
            end++;
        lh_put(&sound, lh_rewritten(m->pool, consonants, lh_slice(letters, begin, end)));
        if (end < letters.length)
            lh_put(&sound, m->letter_sounds[letters.data[end] & 127]);
    }
    return lh_buffer_text(&sound);
}

/* The usual pronunciation comes first, and the one that the letters suggest last. */
static lh_variants sounds_of(const maker *m, const stem *s) {
    lh_str regular = read_aloud(m, s->form, true);
    bool listed = lh_extras_field(&s->line->extras, LH_STR("listed")).data;
    lh_variants sounds = {0};
    LH_EACH (i, m->whole_sounds) {
        lh_str from = listed ? regular : read_aloud(m, m->lemma->origin, true);
        lh_str to = m->whole_sounds.items[i], sound = by_analogy(m->pool, from, to, regular);
        if (!sound.data)
            sound = by_analogy(m->pool, without_last_vowel(from), without_last_vowel(to), regular);
        if (sound.data)
            LH_PUSH(m->pool, sounds,
                    (lh_variant){.text = sound, .cost = sounds.count ? other_sound_cost : 0});
    }
    if (!sounds.count) {
        LH_PUSH(m->pool, sounds, (lh_variant){.text = regular});
        LH_PUSH(m->pool, sounds,
                (lh_variant){.text = read_aloud(m, s->form, false), .cost = spelt_sound_cost});
    }
    return sounds;
}

/* Drops the "=" that tells the reading rules that a vowel follows. */
static lh_str written(lh_str form) {
    return lh_ends(form, LH_STR("=")) ? lh_slice(form, 0, form.length - 1) : form;
}

static lh_str letters_of(lh_pool *pool, lh_str form) {
    return lh_fold(pool, written(form), LH_FOLD_DIACRITICS);
}

static void add_keys(maker *m, uint32_t id, const stem *s) {
    lh_variants keys = {0};
    LH_PUSH(m->pool, keys, (lh_variant){.text = written(s->form)});
    lh_strs others = lh_comma_list(m->pool, field(m, "alt"));
    LH_EACH (i, others) {
        lh_str other = lh_source_form(m->pool, others.items[i], m->defaults.place);
        other = by_analogy(m->pool, letters_of(m->pool, m->lemma->origin),
                           letters_of(m->pool, other), letters_of(m->pool, s->form));
        if (other.length)
            LH_PUSH(m->pool, keys, (lh_variant){.text = other, .cost = other_spelling_cost});
    }
    lh_section_vary(m->pool, section(m, "stem-spellings"), &s->profile.marks,
                    &m->grammar->owned[LH_STEMS], &keys);
    LH_EACH (i, keys)
        keys.items[i].text = letters_of(m->pool, keys.items[i].text);
    lh_variants_merge(&keys);
    LH_EACH (i, keys) {
        lh_variant *key = &keys.items[i];
        lh_profile_join(&key->profile, &s->profile, m->defaults.place);
        lh_str category = lh_stem_category(m->compiler, &key->profile);
        if (category.length && key->text.length)
            lh_builder_add_key(m->compiler->builder, LH_STEMS, id, key->text, category, key->cost);
    }
}

static void add_sounds(maker *m, uint32_t id, const stem *s, lh_variants sounds) {
    lh_section_vary(m->pool, section(m, "stem-sounds"), &s->profile.marks,
                    &m->grammar->owned[LH_STEMS], &sounds);
    size_t kept = 0;
    LH_EACH (i, sounds) {
        lh_variant sound = sounds.items[i];
        lh_profile_join(&sound.profile, &s->profile, m->defaults.place);
        if (sound.text.length && lh_stem_category(m->compiler, &sound.profile).length)
            sounds.items[kept++] = (lh_variant){.text = sound.text, .cost = sound.cost};
    }
    sounds.count = kept;
    lh_variants_merge(&sounds);
    LH_EACH (i, sounds)
        lh_builder_add_sound(m->compiler->builder, LH_STEMS, id, sounds.items[i].text,
                             sounds.items[i].cost);
}

lh_str lh_with_placeholders(lh_pool *pool, const lh_lemma *lemma, lh_str form) {
    lh_str any = form_field(pool, lemma, "any"), root = form_field(pool, lemma, "root");
    if (any.length && lh_find(form, any) < form.length)
        return replaced(pool, form, lh_find(form, any), any.length, (lh_str){"%", 1});
    char *pattern = lh_copy(pool, form.data, form.length, 1);
    for (size_t i = 0; i < form.length; i++) {
        size_t position = lh_find(root, lh_slice(form, i, i + 1));
        if (position < LH_MIN(root.length, 9))
            pattern[i] = (char)('1' + position);
    }
    return (lh_str){pattern, form.length};
}

static lh_draft draft_stem(const maker *m, const stem *s) {
    lh_draft draft = {.form = lh_with_placeholders(m->pool, m->lemma, written(s->form)),
                      .lemma = lh_with_placeholders(m->pool, m->lemma, m->lemma->form),
                      .gloss = m->lemma->gloss,
                      .cost = LH_STEM_COST};
    const lh_extras *layers[] = {&m->defaults, &s->line->extras, &m->lemma->extras};
    lh_str tag = LH_STR(""), base = lh_with_placeholders(m->pool, m->lemma, s->base);
    for (size_t i = 0; i < LH_COUNT(layers); i++) {
        LH_EACH (f, layers[i]->features) {
            lh_pair pair = layers[i]->features.items[f];
            draft.features[lh_feature_named(pair.name)] = pair.value;
        }
        lh_str given = lh_extras_field(layers[i], LH_STR("tag"));
        tag = given.data ? given : tag;
    }
    draft.cost += LH_MAX(lh_extras_cost(&m->defaults), 0);
    draft.morphemes = lh_format(m->pool, "/%.*s/%.*s", LH_SHOW(tag), LH_SHOW(base));
    return draft;
}

/* Two variants of a field often give the same stem. */
static bool is_new(maker *m, const stem *s, const lh_draft *draft) {
    lh_buffer identity = {.pool = m->pool};
    lh_put_format(&identity, "%.*s %.*s %s", LH_SHOW(s->form), LH_SHOW(draft->category),
                  draft->morphemes.data);
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        lh_put(&identity, draft->features[feature]);
    size_t count = m->made.count;
    return lh_names_add(&m->made, lh_buffer_text(&identity)) == count;
}

static void add_stem(maker *m, stem s) {
    lh_variants sounds = sounds_of(m, &s);
    lh_section_mark(section(m, "stem-marks"), written(s.form), &s.profile.marks);
    lh_section_mark(section(m, "sound-marks"), sounds.items[0].text, &s.profile.marks);
    lh_draft draft = draft_stem(m, &s);
    draft.category = lh_stem_category(m->compiler, &s.profile);
    if (!draft.category.length || !is_new(m, &s, &draft))
        return;
    lh_str backoff = field(m, "backoff");
    draft.sound = backoff.data ? LH_STR("") : sounds.items[0].text;
    uint32_t id = lh_builder_add(m->compiler->builder, LH_STEMS, &draft);
    if (backoff.data) {
        lh_builder_add_guess(m->compiler->builder, id, letters_of(m->pool, draft.form),
                             LH_GUESS_ANY | (lh_is(backoff, "name") ? LH_GUESS_NAME : 0));
    } else {
        add_keys(m, id, &s);
        add_sounds(m, id, &s, sounds);
    }
}

/* Where the rule matches, the changed stem has the rule's need and the old one the opposite. */
static void alternate(maker *m, const lh_rule *rule, stem_list *stems) {
    const lh_marks *own = &m->grammar->owned[LH_STEMS];
    for (size_t i = 0, count = stems->count; i < count; i++) {
        stem *old = &stems->items[i];
        if (!lh_profile_allows(&rule->extras.profile, &old->profile.marks, own) ||
            !lh_rules_match(LH_RULES(rule->steps), old->form))
            continue;
        lh_profile needs = lh_profile_outside(&rule->extras.profile, own, &(lh_marks){0});
        if (needs.required_count != 1)
            lh_source_fail(rule->extras.place, "an alternation has one need of an affix");
        stem changed = *old;
        changed.form = lh_rewritten(m->pool, LH_RULES(rule->steps), old->form);
        if (lh_extras_field(&rule->extras, LH_STR("base")).data)
            changed.base = written(old->form);
        lh_profile_join(&changed.profile, &needs, rule->extras.place);
        lh_marks_join(&old->profile.forbidden, &needs.required[0]);
        LH_PUSH(m->pool, *stems, changed);
    }
}

void lh_compile_stems(lh_compiler *compiler, lh_pool *pool, const lh_lemma *lemma) {
    maker m = {.compiler = compiler, .grammar = compiler->grammar, .pool = pool, .lemma = lemma};
    m.made.pool = pool;
    m.defaults = lh_lemma_defaults(pool, m.grammar, lemma);
    for (lh_str rest = field(&m, "say"); rest.length;) {
        lh_str item = lh_cut(&rest, ',');
        if (lh_has(item, ':')) {
            lh_str letter = lh_arabic_letters(pool, lh_cut(&item, ':'));
            m.letter_sounds[letter.data[0] & 127] = item;
        } else {
            LH_PUSH(pool, m.whole_sounds, item);
        }
    }
    lh_class_forms forms = lh_lemma_forms(pool, m.grammar, lemma, &m.defaults.profile, false);
    stem_list stems = {0};
    LH_EACH (i, forms) {
        const lh_class_form *f = &forms.items[i];
        bool based = lh_extras_field(&f->line->extras, LH_STR("base")).data;
        LH_PUSH(pool, stems,
                (stem){f->line, f->form, based ? lemma->form : form_field(pool, lemma, "base"),
                       f->profile});
    }
    const lh_section *alternations = section(&m, "alternations");
    LH_EACH (i, alternations->rules)
        alternate(&m, &alternations->rules.items[i], &stems);
    LH_EACH (i, stems)
        add_stem(&m, stems.items[i]);
    if (!m.made.count)
        lh_source_fail(m.defaults.place, "no word can be made of this line");
}
