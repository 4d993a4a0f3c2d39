#include "morphology/grammar.h"

enum { STEM_RULES, SOUND_RULES, VARIANT_RULES, FIELDS, CLASSES, PREFIXES, SUFFIXES };

const char *const lh_grammar_files[LH_GRAMMAR_FILE_COUNT] = {
    "stems.rules", "sounds.rules", "variants.rules", "fields.tsv",
    "classes.tsv", "prefixes.tsv", "suffixes.tsv"};

static lh_extras extras_of(lh_grammar *grammar, const lh_reader *reader, lh_str text) {
    return lh_extras_parse(grammar->pool, reader, text, &grammar->marks, grammar);
}

static void read_field(lh_grammar *grammar, const lh_reader *reader, lh_str line) {
    lh_str f[2];
    lh_reader_fields(reader, line, f, 2, 2);
    if (lh_grammar_field(grammar, f[0]))
        lh_reader_fail(reader, "\"%.*s\" is declared twice", LH_SHOW(f[0]));
    lh_extras extras = extras_of(grammar, reader, f[1]);
    lh_extras_allow(&extras, "tag cost");
    LH_PUSH(grammar->pool, grammar->fields, (lh_field_line){f[0], extras});
}

/* "like CLASS" copies the lines of an earlier class, with the extras of this line added. */
static void copy_class(lh_grammar *grammar, const lh_class_line *line, lh_str model) {
    lh_pool *pool = grammar->pool;
    size_t count = grammar->classes.count;
    for (size_t i = 0; i < count; i++) {
        lh_class_line copy = grammar->classes.items[i];
        if (!lh_equal(copy.name, model))
            continue;
        copy.name = line->name;
        lh_profile_join(&copy.extras.profile, &line->extras.profile, line->extras.place);
        lh_pairs features = {0};
        LH_EACH (f, copy.extras.features)
            LH_PUSH(pool, features, copy.extras.features.items[f]);
        LH_EACH (f, line->extras.features)
            LH_PUSH(pool, features, line->extras.features.items[f]);
        copy.extras.features = features;
        LH_PUSH(pool, grammar->classes, copy);
    }
    if (count == grammar->classes.count)
        lh_source_fail(line->extras.place, "no earlier class is named \"%.*s\"", LH_SHOW(model));
}

static void read_class(lh_grammar *grammar, const lh_reader *reader, lh_str text) {
    lh_str f[4];
    lh_reader_fields(reader, text, f, 4, 4);
    lh_class_line line = {f[0], f[1], lh_words(grammar->pool, lh_is(f[2], "-") ? LH_STR("") : f[2]),
                          extras_of(grammar, reader, f[3])};
    lh_extras_allow(&line.extras, "tag base required fits listed class pos gloss");
    if (lh_is(line.source, "like")) {
        copy_class(grammar, &line, f[2]);
        return;
    }
    for (lh_str rest = line.source; rest.length;) {
        lh_str field = lh_cut(&rest, '|');
        if (!lh_is(field, "lemma") && !lh_grammar_field(grammar, field))
            lh_reader_fail(reader, "unknown field \"%.*s\"", LH_SHOW(field));
    }
    LH_EACH (i, line.steps) {
        lh_str step = line.steps.items[i], name = lh_cut(&step, '?');
        if (!lh_grammar_section(grammar, name)->name.length)
            lh_reader_fail(reader, "no section of rules is named \"%.*s\"", LH_SHOW(name));
    }
    LH_PUSH(grammar->pool, grammar->classes, line);
}

static void read_affix(lh_grammar *grammar, const lh_reader *reader, lh_str text, lh_table table) {
    lh_pool *pool = grammar->pool;
    lh_str f[5];
    lh_reader_fields(reader, text, f, 5, 5);
    lh_affix_line line = {.states = lh_comma_list(pool, f[0]),
                          .next = lh_comma_list(pool, f[3]),
                          .tag = lh_is(f[2], "-") ? LH_STR("") : f[2],
                          .extras = extras_of(grammar, reader, f[4])};
    line.form = lh_source_form(pool, f[1], line.extras.place);
    if (line.form.length && !line.tag.length)
        lh_reader_fail(reader, "a morpheme needs a tag");
    lh_extras_allow(&line.extras, "say alt base cost");
    lh_marks_join(&grammar->owned[table], &line.extras.profile.marks);
    LH_PUSH(pool, grammar->affixes[table], line);
}

static void read_table(lh_grammar *grammar, lh_reader *reader, size_t file) {
    for (lh_str line; lh_read_entry(reader, &line);) {
        line = lh_str_copy(grammar->pool, line);
        if (file == FIELDS)
            read_field(grammar, reader, line);
        else if (file == CLASSES)
            read_class(grammar, reader, line);
        else
            read_affix(grammar, reader, line, file == PREFIXES ? LH_PREFIXES : LH_SUFFIXES);
    }
}

static bool is_given_by_lemmas(const lh_grammar *grammar, lh_str mark) {
    return lh_grammar_field(grammar, mark) || lh_starts(mark, LH_STR("say="));
}

/* Finds the table that sets each mark. */
static void settle_marks(lh_grammar *grammar) {
    lh_marks *owned = grammar->owned;
    LH_EACH (s, grammar->sections) {
        const lh_section *section = &grammar->sections.items[s];
        lh_table table = lh_is(section->name, "prefix-marks")   ? LH_PREFIXES
                         : lh_is(section->name, "suffix-marks") ? LH_SUFFIXES
                                                                : LH_STEMS;
        LH_EACH (i, section->rules)
            lh_marks_join(&owned[table], &section->rules.items[i].extras.profile.marks);
    }
    LH_EACH (i, grammar->classes)
        lh_marks_join(&owned[LH_STEMS], &grammar->classes.items[i].extras.profile.marks);
    LH_EACH (i, grammar->fields)
        lh_marks_join(&owned[LH_STEMS], &grammar->fields.items[i].extras.profile.marks);
    for (uint32_t mark = 0; mark < grammar->marks.count; mark++) {
        lh_str name = grammar->marks.items[mark];
        if (is_given_by_lemmas(grammar, name))
            lh_marks_add(&owned[LH_STEMS], mark);
        int owners = 0;
        for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
            owners += lh_marks_have(&owned[table], mark);
        if (owners != 1)
            lh_source_fail(grammar->mark_places.items[mark], "the mark \"%s\" is %s", name.data,
                           owners ? "set in more than one table" : "never set");
    }
}

static void check_needs(const lh_grammar *grammar, const lh_extras *extras) {
    for (size_t i = 0; i < extras->profile.required_count; i++) {
        int tables = 0;
        for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
            tables += lh_marks_meet(&extras->profile.required[i], &grammar->owned[table]);
        if (tables > 1)
            lh_source_fail(extras->place, "the marks of one need must come from one table");
    }
}

static bool has_state(const lh_grammar *grammar, lh_table table, lh_str state) {
    LH_EACH (i, grammar->affixes[table]) {
        LH_EACH (s, grammar->affixes[table].items[i].states)
            if (lh_equal(grammar->affixes[table].items[i].states.items[s], state))
                return true;
    }
    return lh_is(state, "end");
}

static void check_lines(const lh_grammar *grammar) {
    LH_EACH (i, grammar->classes)
        check_needs(grammar, &grammar->classes.items[i].extras);
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        LH_EACH (i, grammar->affixes[table]) {
            const lh_affix_line *line = &grammar->affixes[table].items[i];
            check_needs(grammar, &line->extras);
            LH_EACH (n, line->next)
                if (!has_state(grammar, table, line->next.items[n]))
                    lh_source_fail(line->extras.place, "no line has the state \"%.*s\"",
                                   LH_SHOW(line->next.items[n]));
        }
    }
}

static lh_str file_text(lh_pool *pool, const char *path) {
    lh_reader *reader = lh_reader_open(pool, path, NULL);
    lh_buffer text = {.pool = pool};
    for (lh_str line; lh_read_line(reader, &line); lh_put_char(&text, '\n'))
        lh_put(&text, line);
    return lh_buffer_text(&text);
}

static const lh_grammar *parse(lh_pool *pool, const char *folder, const lh_lexicon *lexicon) {
    lh_grammar *grammar = LH_NEW(pool, lh_grammar);
    grammar->pool = grammar->marks.pool = pool;
    for (size_t file = 0; file < LH_GRAMMAR_FILE_COUNT; file++) {
        const char *name = lh_grammar_files[file];
        if (folder)
            name = lh_format(pool, "%s/%s", folder, name).data;
        grammar->texts[file] = folder ? file_text(pool, name) : lh_lexicon_note(lexicon, name);
        lh_reader *reader = lh_reader_from_text(pool, name, grammar->texts[file]);
        if (file < FIELDS)
            lh_grammar_read_rules(grammar, reader);
        else
            read_table(grammar, reader, file);
    }
    settle_marks(grammar);
    check_lines(grammar);
    return grammar;
}

const lh_grammar *lh_grammar_read(lh_pool *pool, const char *folder) {
    return parse(pool, folder, NULL);
}

const lh_grammar *lh_grammar_of(lh_pool *pool, const lh_lexicon *lexicon) {
    if (!lh_lexicon_note(lexicon, lh_grammar_files[CLASSES]).length)
        lh_fail(LAHGA_ERROR_MODEL, "the model's lexicon has no grammar to compile lemmas with");
    return parse(pool, NULL, lexicon);
}

const lh_field_line *lh_grammar_field(const lh_grammar *grammar, lh_str name) {
    LH_EACH (i, grammar->fields)
        if (lh_equal(grammar->fields.items[i].name, name))
            return &grammar->fields.items[i];
    return NULL;
}
