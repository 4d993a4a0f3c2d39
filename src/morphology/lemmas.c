/* Reading lemmas, and the forms that their classes make of them. */
#include "base/folder.h"
#include "morphology/compiler.h"
#include "text/arabic.h"

/* The fields that mean the same in every grammar. */
static const char built_in[] = "say alt tag base backoff root any";

static lh_str setting(lh_pool *pool, lh_str name, lh_str value) {
    return lh_concat(pool, lh_concat(pool, name, LH_STR("=")), value);
}

static lh_str word_form(lh_pool *pool, lh_str text, const char *place) {
    lh_str form = lh_source_form(pool, text, place);
    if (!form.length || lh_is_diacritic(form.data[0]) || lh_has(form, '#'))
        lh_source_fail(place, "\"%.*s\" is not a word", LH_SHOW(text));
    return form;
}

static void check_say(lh_pool *pool, lh_str item, const char *place) {
    lh_str sounds = item;
    bool sound = true;
    if (lh_has(item, ':'))
        sound = word_form(pool, lh_cut(&sounds, ':'), place).length == 1;
    for (size_t i = 0; i < sounds.length; i++)
        sound &= sounds.data[i] > ' ' && sounds.data[i] < 127;
    if (!sound || !sounds.length || sounds.length > 128)
        lh_source_fail(place, "\"%.*s\" is neither letter:sound nor a pronunciation",
                       LH_SHOW(item));
}

static void check_field(lh_pool *pool, const lh_grammar *grammar, lh_pair field,
                        const char *place) {
    if (lh_grammar_field(grammar, setting(pool, field.name, field.value)))
        return;
    if (!lh_is_one_of(field.name, built_in) && !lh_grammar_field(grammar, field.name))
        lh_source_fail(place, "unknown extra \"%.*s=%.*s\"", LH_SHOW(field.name),
                       LH_SHOW(field.value));
    if (!field.value.length)
        lh_source_fail(place, "%.*s= needs a value", LH_SHOW(field.name));
    lh_strs items = lh_comma_list(pool, field.value);
    LH_EACH (i, items) {
        if (lh_is(field.name, "say"))
            check_say(pool, items.items[i], place);
        else if (!lh_is(field.name, "tag") && !lh_is(field.name, "backoff"))
            word_form(pool, items.items[i], place);
    }
}

static void check_class(const lh_grammar *grammar, const lh_lemma *lemma) {
    bool known = false;
    LH_EACH (i, grammar->classes) {
        const lh_class_line *line = &grammar->classes.items[i];
        if (!lh_equal(line->name, lemma->class))
            continue;
        known = true;
        if (lh_extras_field(&line->extras, LH_STR("required")).data &&
            !lh_extras_field(&lemma->extras, line->source).data)
            lh_source_fail(lemma->extras.place, "the class %.*s needs %.*s=", LH_SHOW(line->name),
                           LH_SHOW(line->source));
    }
    if (!known)
        lh_source_fail(lemma->extras.place, "unknown class \"%.*s\"", LH_SHOW(lemma->class));
}

static lh_lemma read_lemma(lh_pool *pool, const lh_grammar *grammar, const lh_reader *reader,
                           lh_str line) {
    lh_str f[5];
    lh_reader_fields(reader, lh_str_copy(pool, line), f, 5, 5);
    lh_lemma lemma = {.pos = f[1], .class = f[2], .gloss = f[4]};
    lemma.extras = lh_extras_parse(pool, reader, f[3], &grammar->marks, NULL);
    lemma.origin = lemma.form = word_form(pool, f[0], lemma.extras.place);
    if (!lh_grammar_field(grammar, setting(pool, LH_STR("pos"), lemma.pos)))
        lh_reader_fail(reader, "unknown part of speech \"%.*s\"", LH_SHOW(lemma.pos));
    LH_EACH (i, lemma.extras.fields)
        check_field(pool, grammar, lemma.extras.fields.items[i], lemma.extras.place);
    check_class(grammar, &lemma);
    return lemma;
}

lh_lemmas lh_lemmas_read(lh_pool *pool, const lh_grammar *grammar, lahga_paths sources,
                         const char *encoding) {
    lh_lemmas lemmas = {0};
    lahga_paths files = lh_expand_folders(pool, sources, ".tsv");
    LH_EACH (i, files) {
        lh_reader *reader = lh_reader_open(pool, files.items[i], encoding);
        for (lh_str line; lh_read_entry(reader, &line);)
            LH_PUSH(pool, lemmas, read_lemma(pool, grammar, reader, line));
    }
    return lemmas;
}

/* A field is also a mark, if the grammar asks for it, and brings the extras that it declares. */
static void apply_field(lh_pool *pool, const lh_grammar *grammar, lh_str name, lh_extras *to) {
    uint32_t mark = lh_names_find(&grammar->marks, name);
    if (mark != LH_NONE)
        lh_marks_add(&to->profile.marks, mark);
    const lh_field_line *line = lh_grammar_field(grammar, name);
    if (!line)
        return;
    lh_profile_join(&to->profile, &line->extras.profile, to->place);
    LH_EACH (i, line->extras.features)
        LH_PUSH(pool, to->features, line->extras.features.items[i]);
    LH_EACH (i, line->extras.fields)
        LH_PUSH(pool, to->fields, line->extras.fields.items[i]);
}

lh_extras lh_lemma_defaults(lh_pool *pool, const lh_grammar *grammar, const lh_lemma *lemma) {
    lh_extras defaults = {.place = lemma->extras.place, .profile = lemma->extras.profile};
    LH_PUSH(pool, defaults.features, (lh_pair){LH_STR("pos"), lemma->pos});
    apply_field(pool, grammar, LH_STR("*"), &defaults);
    apply_field(pool, grammar, setting(pool, LH_STR("pos"), lemma->pos), &defaults);
    LH_EACH (i, lemma->extras.fields) {
        lh_pair field = lemma->extras.fields.items[i];
        apply_field(pool, grammar, field.name, &defaults);
        while (field.value.length) {
            lh_str item = lh_arabic_letters(pool, lh_cut(&field.value, ','));
            apply_field(pool, grammar, setting(pool, field.name, item), &defaults);
        }
    }
    lh_section_mark(lh_grammar_section(grammar, LH_STR("lemma-marks")), lemma->form,
                    &defaults.profile.marks);
    return defaults;
}

/* The forms in the first of the line's sources that the lemma has. */
static lh_strs source_forms(lh_pool *pool, const lh_grammar *grammar, const lh_lemma *lemma,
                            lh_str sources) {
    lh_strs forms = {0};
    while (sources.length) {
        lh_str name = lh_cut(&sources, '|'), value = lh_extras_field(&lemma->extras, name);
        if (lh_is(name, "lemma"))
            LH_PUSH(pool, forms, lemma->form);
        else if (!value.data)
            continue;
        else if (!lh_grammar_field(grammar, setting(pool, name, value)))
            while (value.length)
                LH_PUSH(pool, forms, word_form(pool, lh_cut(&value, ','), lemma->extras.place));
        break;
    }
    return forms;
}

/* In each step the first rule that matches is used. False if a step that must apply does not. */
static bool take_steps(const lh_grammar *grammar, lh_strs steps, lh_buffer *form) {
    LH_EACH (i, steps) {
        lh_str step = steps.items[i];
        bool optional = lh_ends(step, LH_STR("?")), matched = false;
        const lh_section *section = lh_grammar_section(grammar, lh_cut(&step, '?'));
        for (size_t r = 0; r < section->rules.count && !matched; r++)
            matched = lh_rewrite(LH_RULES(section->rules.items[r].steps), form);
        if (!matched && !optional)
            return false;
    }
    return true;
}

lh_class_forms lh_lemma_forms(lh_pool *pool, const lh_grammar *grammar, const lh_lemma *lemma,
                              const lh_profile *defaults, bool derived) {
    const lh_section *source_marks = lh_grammar_section(grammar, LH_STR("source-marks"));
    lh_class_forms forms = {0};
    LH_EACH (i, grammar->classes) {
        const lh_class_line *line = &grammar->classes.items[i];
        if (!lh_equal(line->name, lemma->class) ||
            derived != (lh_extras_field(&line->extras, LH_STR("class")).data != NULL))
            continue;
        lh_strs sources = source_forms(pool, grammar, lemma, line->source);
        LH_EACH (s, sources) {
            lh_class_form made = {.line = line, .profile = *defaults};
            lh_profile_join(&made.profile, &line->extras.profile, line->extras.place);
            lh_section_mark(source_marks, sources.items[s], &made.profile.marks);
            if (!lh_profile_allows(&made.profile, &made.profile.marks, &grammar->owned[LH_STEMS]))
                continue;
            lh_buffer form = {.pool = pool};
            lh_put(&form, sources.items[s]);
            if (take_steps(grammar, line->steps, &form) && form.count) {
                made.form = lh_buffer_text(&form);
                LH_PUSH(pool, forms, made);
            } else if (lh_extras_field(&line->extras, LH_STR("fits")).data) {
                lh_source_fail(lemma->extras.place, "%s does not fit the class %.*s",
                               lh_arabic_script(pool, sources.items[s]).data, LH_SHOW(line->name));
            }
        }
    }
    return forms;
}

void lh_check_lemma(lh_pool *pool, const lh_grammar *grammar, const lh_reader *reader,
                    lh_str line) {
    lh_lemma lemma = read_lemma(pool, grammar, reader, line);
    lh_extras defaults = lh_lemma_defaults(pool, grammar, &lemma);
    lh_lemma_forms(pool, grammar, &lemma, &defaults.profile, false);
    lh_lemma_forms(pool, grammar, &lemma, &defaults.profile, true);
}
