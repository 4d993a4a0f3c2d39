/* The shipped lexicon through the analyzer and the generator. Arabic is in Buckwalter letters. */
#include "support.h"

#include "morphology/analyzer.h"
#include "text/arabic.h"

static lh_analyzer shipped(void) {
    return lh_analyzer_open(lh_scratch(), shipped_model(), (lahga_paths){0}, false);
}

static lh_readings readings_of(const lh_analyzer *analyzer, const char *word,
                               lahga_backoff backoff) {
    lh_readings readings = {0};
    lh_analyze(analyzer, lh_scratch(), lh_str_of(word), backoff, &readings);
    return readings;
}

static lh_reading reading_said(const lh_analyzer *analyzer, const char *word, const char *said) {
    lh_readings readings = readings_of(analyzer, word, LAHGA_BACKOFF_NONE);
    LH_EACH (i, readings)
        if (lh_is(lh_reading_pronunciation(lh_scratch(), &readings.items[i]), said))
            return readings.items[i];
    lh_fail(LAHGA_ERROR_INPUT, "no reading of %s is said %s", word, said);
}

static lh_str spaced(const lh_str *items, size_t count) {
    lh_buffer text = {.pool = lh_scratch()};
    for (size_t i = 0; i < count; i++)
        lh_put_format(&text, "%s%.*s", i ? " " : "", LH_SHOW(items[i]));
    return lh_buffer_text(&text);
}

static void the_likeliest_reading_is_right(void) {
    static const char *const cases[][4] = {
        {"mbyktb$", "mA byktb$", "katab", "NEG_PART+PROG_PART+IV3MS+IV+NEG_PART"},
        {"hErf", "HAErf", "Eirif", "FUT_PART+IV1S+IV"},
        {"byqwlw", "byqwlwA", "qaAl", "PROG_PART+IV3P+IV+IVSUFF_SUBJ:P"},
        {"qwltlk", "qlt lk", "qaAl", "PV+PVSUFF_SUBJ:1S+PREP+PRON_2MS"},
        {"yArb", "yA rb", "rab~", "VOC_PART+NOUN"},
        {"bHbhA", "bAHbhA", "Hab~", "PROG_PART+IV1S+IV+IVSUFF_DO:3FS"},
        {"llmdrsh", "llmdrsp", "madrasap", "PREP+DET+NOUN+NSUFF_FEM_SG"},
        {"mnhmA", "mnhmA", "min", "PREP+PRON_3D"},
        {"Awwwwy", "qwy", "qawiy", "ADV"}};
    lh_analyzer analyzer = shipped();
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_readings readings = readings_of(&analyzer, cases[i][0], LAHGA_BACKOFF_NONE);
        assert_true(readings.count);
        assert_text(lh_reading_coda(lh_scratch(), readings.items), cases[i][1]);
        assert_text(lh_reading_lemma(lh_scratch(), readings.items), cases[i][2]);
        assert_text(lh_reading_tag(lh_scratch(), readings.items), cases[i][3]);
    }
}

static void sounds_change_across_morphemes(void) {
    static const char *const cases[][3] = {{"tyjy", "tiigi", "tiyjiy"},
                                           {"m$fthm$", "ma$uftuhum$", "maA $uftuhum$"},
                                           {"qltlhm", "2ultilhum", "qult luhum"},
                                           {"mktbtlhA$", "makatabtilhaa$", "maA katabt lahaA$"},
                                           {"mkntw$", "makuntuu$", "maA kuntuw$"},
                                           {"mktbt$", "makatabti$", "maA katabti$"},
                                           {"jAbwhAly", "gabuhaali", "jaAbuwhaA liy"},
                                           {"wAH$Any", "wa7$aani", "waAH$aAniy"},
                                           {"mstnyAk", "mistanniyyaak", "mistan~iy~aAk"},
                                           {"btAEthA", "bita3itha", "bitaAEithaA"},
                                           {"SAHbty", "Sa7biti", "SaAHbitiy"},
                                           {"fAlbyt", "filbeet", "fiy Albayt"},
                                           {"EAlbAb", "3albaab", "EaAlbaAb"},
                                           {"wAl$ms", "wi$$ams", "wiAl$~ams"},
                                           {"yAbny", "yabni", "yaA Aibniy"},
                                           {"wAnA", "wana", "wi>anaA"},
                                           {"yAlly", "yalli", "yaA All~iy"},
                                           {"mlky$", "malkii$", "maA likiy$"},
                                           {"mEndy$", "ma3andii$", "maA Eindiy$"},
                                           {"ElyA", "3alayya", "Ealay~aA"},
                                           {"knA", "kunna", "kun~aA"},
                                           {"byAxdwA", "biyaxdu", "biyaAxduwA"},
                                           {"ktyr", "kitiir", "kiviyr"}};
    lh_analyzer analyzer = shipped();
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_reading reading = reading_said(&analyzer, cases[i][0], cases[i][1]);
        assert_text(lh_reading_vowelled(lh_scratch(), &reading), cases[i][2]);
    }
}

static void schemes_restore_base_forms(void) {
    static const struct {
        const char *word, *said;
        lh_scheme scheme;
        const char *tokens;
    } cases[] = {{"wllbyt", "wililbeet", LH_SCHEME_D1, "w+ llbyt"},
                 {"wllbyt", "wililbeet", LH_SCHEME_D2, "w+ l+ Albyt"},
                 {"wllbyt", "wililbeet", LH_SCHEME_D3, "w+ l+ Al+ byt"},
                 {"wllbyt", "wililbeet", LH_SCHEME_MORPH, "w+ l+ l+ byt"},
                 {"ktbwh", "katabuuh", LH_SCHEME_ATB, "ktbwA +h"},
                 {"ktbwh", "katabuuh", LH_SCHEME_MORPH, "ktb +w +h"},
                 {"HAjthA", "7agitha", LH_SCHEME_D3, "HAjp +hA"},
                 {"HAjthA", "7agitha", LH_SCHEME_D2, "HAjthA"},
                 {"Elyh", "3aleeh", LH_SCHEME_D3, "ElY +h"},
                 {"llh", "lillaah", LH_SCHEME_D3, "l+ Allh"},
                 {"mqltlk$", "ma2ultilak$", LH_SCHEME_D3, "mA qlt l +k +$"},
                 {"mqltlk$", "ma2ultilak$", LH_SCHEME_D1, "mA qlt lk$"},
                 {"ElTwl", "3alaTuul", LH_SCHEME_D3, "ElY Twl"}};
    lh_analyzer analyzer = shipped();
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_reading reading = reading_said(&analyzer, cases[i].word, cases[i].said);
        lh_strs tokens = lh_reading_tokens(lh_scratch(), &reading, cases[i].scheme);
        assert_text(spaced(tokens.items, tokens.count), cases[i].tokens);
    }
}

static void typed_letters_are_shared_out(void) {
    static const char *const cases[][3] = {{"mbyktb$", "mabyiktib$", "m b y ktb $"},
                                           {"qwltlk", "2ultilak", "qwl t l k"},
                                           {"byqwlk", "biy2ullak", "b y qw l k"},
                                           {"hErf", "7a3raf", "h  Erf"},
                                           {"ktbwwww", "katabu", "ktb wwww"}};
    lh_analyzer analyzer = shipped();
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        lh_reading reading = reading_said(&analyzer, cases[i][0], cases[i][1]);
        lh_morphemes morphemes = lh_reading_morphemes(lh_scratch(), &reading);
        const lh_str *pieces = lh_split_typed(lh_scratch(), morphemes, lh_str_of(cases[i][0]));
        assert_text(spaced(pieces, morphemes.count), cases[i][2]);
    }
}

/* Without its second letter it would be a known word. */
static void a_doubled_prefix_is_no_stretch(void) {
    lh_analyzer analyzer = shipped();
    assert_true(readings_of(&analyzer, "lyktb", LAHGA_BACKOFF_NONE).count);
    assert_int_equal(readings_of(&analyzer, "llyktb", LAHGA_BACKOFF_NONE).count, 0);
}

static void backoff_guesses_names_and_patterns(void) {
    lh_analyzer analyzer = shipped();
    assert_int_equal(readings_of(&analyzer, "bytzgbTwA", LAHGA_BACKOFF_NONE).count, 0);
    lh_readings names = readings_of(&analyzer, "yAzgbTwf", LAHGA_BACKOFF_PROP);
    assert_true(names.count > 1);
    assert_text(lh_reading_lemma(lh_scratch(), names.items), "zgbTwf");
    assert_text(lh_reading_feature(names.items, LH_FEATURE_POS), "noun_prop");
    lh_readings verbs = readings_of(&analyzer, "bytzgbTwA", LAHGA_BACKOFF_ALL);
    assert_text(lh_reading_lemma(lh_scratch(), verbs.items), "AitzagbiT");
    assert_text(lh_reading_pronunciation(lh_scratch(), verbs.items), "biyitzaGbiTu");
    assert_text(lh_reading_feature(verbs.items, LH_FEATURE_SOURCE), "backoff");
    size_t known = readings_of(&analyzer, "ktAb", LAHGA_BACKOFF_NONE).count;
    assert_int_equal(readings_of(&analyzer, "ktAb", LAHGA_BACKOFF_ALL).count, known);
    assert_true(readings_of(&analyzer, "ktAb", LAHGA_BACKOFF_ADD_PROP).count > known);
}

static bool is_among(const lh_reading *wanted, lh_readings readings) {
    LH_EACH (i, readings) {
        const lh_reading *r = &readings.items[i];
        if (r->prefix == wanted->prefix && r->stem == wanted->stem && r->suffix == wanted->suffix)
            return true;
    }
    return false;
}

/* The same three entries have the same lemma and features. */
static void assert_analyzes_back(const lh_analyzer *analyzer, lh_pool *pool,
                                 const lh_reading *form) {
    lh_buffer typed = {.pool = pool};
    for (lh_str rest = lh_reading_coda(pool, form), word; lh_next_word(&rest, &word);)
        lh_put(&typed, word);
    lh_readings readings = {0};
    lh_analyze(analyzer, pool, lh_buffer_text(&typed), LAHGA_BACKOFF_NONE, &readings);
    if (!is_among(form, readings))
        fail_msg("%s (%s) does not analyze back", typed.items, lh_reading_tag(pool, form).data);
    LH_EACH (i, readings)
        assert_int_equal(readings.items[i].spelling == 0,
                         lh_is(lh_reading_coda(pool, &readings.items[i]), typed.items));
}

/* Every lemma without clitics, and one in a thousand with all of them. */
static void every_generated_form_analyzes_back(void) {
    lh_analyzer analyzer = shipped();
    const lh_lexicon *lexicon = analyzer.items[0];
    lh_wanted plain = {0}, any = {0};
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        plain.values[feature] = lh_str_of(lh_is_clitic(feature) ? "0" : "");
    lh_pool *pool = lh_pool_new(lh_scratch()), *word_pool = lh_pool_new(lh_scratch());
    lh_keys lemmas = {.pool = lh_scratch()};
    size_t total = 0;
    for (size_t i = 0; i < lexicon->lemmas.value_count; i++) {
        uint32_t lemma = lh_entry_at(lexicon, LH_STEMS, lexicon->lemmas.values[i])->lemma;
        size_t seen = lemmas.count;
        if (lh_keys_add(&lemmas, lemma) != seen)
            continue;
        lh_pool_clear(pool);
        lh_readings forms = {0};
        lh_generate(&analyzer, pool, lh_lexicon_string(lexicon, lemma), seen % 1000 ? &plain : &any,
                    &forms);
        LH_EACH (f, forms) {
            lh_pool_clear(word_pool);
            assert_analyzes_back(&analyzer, word_pool, &forms.items[f]);
        }
        total += forms.count;
    }
    assert_true(lemmas.count > 8000 && total > 10 * lemmas.count);
}

static lh_trie_values said_so(const lh_lexicon *lexicon, lh_table table, const char *sound) {
    const lh_trie *trie = &lexicon->tables[table].sounds;
    return lh_trie_values_at(trie, lh_trie_find(trie, lh_str_of(sound)));
}

static bool spells(const lh_lexicon *lexicon, const char *const sounds[3], const char *coda) {
    lh_trie_values prefixes = said_so(lexicon, LH_PREFIXES, sounds[0]);
    lh_trie_values stems = said_so(lexicon, LH_STEMS, sounds[1]);
    lh_trie_values suffixes = said_so(lexicon, LH_SUFFIXES, sounds[2]);
    for (size_t i = 0; i < prefixes.count * stems.count * suffixes.count; i++) {
        lh_reading r = lh_reading_of(lexicon, prefixes.items[i % prefixes.count],
                                     stems.items[i / prefixes.count % stems.count],
                                     suffixes.items[i / prefixes.count / stems.count]);
        if (lh_prefix_fits_stem(lexicon, r.prefix, r.stem) &&
            lh_stem_fits_suffix(lexicon, r.stem, r.suffix) &&
            lh_prefix_fits_suffix(lexicon, r.prefix, r.suffix) &&
            lh_is(lh_reading_coda(lh_scratch(), &r), coda))
            return true;
    }
    return false;
}

static void sound_keys_join_into_what_is_said(void) {
    static const char *const cases[][4] = {
        {"ma", "$uf", "tuhum$", "mA $fthm$"}, {"", "2ul", "tilhum", "qlt lhm"},
        {"", "wa7$", "aani", "wAH$Any"},      {"", "bita3", "itha", "btAEthA"},
        {"fil", "beet", "", "fy Albyt"},      {"i$", "$ams", "", "Al$ms"},
        {"ya", "bn", "i", "yA Abny"},         {"w", "ana", "", "w>nA"},
        {"ya", "lli", "", "yA Ally"},         {"ma", "l", "kii$", "mA lky$"},
        {"", "kut", "tu", "kntwA"},           {"hay", "ruu7", "u", "HyrwHwA"},
        {"", "3ala", "yya", "ElyA"},          {"", "ma3a", "ku", "mEAkwA"},
        {"bi", "7aal", "u", "bHAlh"},         {"ma", "3raf", "$", "mA AErf$"}};
    const lh_lexicon *lexicon = shipped().items[0];
    for (size_t i = 0; i < LH_COUNT(cases); i++)
        if (!spells(lexicon, cases[i], cases[i][3]))
            fail_msg("the keys do not reach %s", cases[i][3]);
}

static void analyze_answers_for_each_token(void) {
    const char *out = output_of("lahga analyze --format jsonl", "كتبوه ١٢ \"ok\n");
    assert_contains(out, "{\"word\":\"كتبوه\",\"analyses\":[{\"diac\":\"كَتَبُوه\",\"lex\":\"كَتَب\"");
    assert_contains(out, "\"enc0\":\"3ms_dobj\"");
    assert_contains(out, "\"caphi\":\"k_a_t_a_b_uu_h\"");
    assert_contains(out, "\"pos\":\"digit\"}]}\n{\"word\":\"\\\"\"");
    assert_string_equal(output_of("lahga analyze", "ظظظغغقث\n"), "ظظظغغقث\n  none\n");
    const char *text = "مش عارف مش كِتَـاب عارف\n";
    assert_string_equal(output_of("lahga analyze", text),
                        output_of("lahga analyze --no-cache", text));
}

static void a_very_long_word_has_no_reading(void) {
    lh_buffer word = {.pool = lh_scratch()};
    for (size_t i = 0; i < 100000; i++)
        lh_put_text(&word, "ك");
    assert_contains(output_of("lahga analyze --backoff all", lh_buffer_text(&word).data), "none");
}

static void generate_inflects_and_reinflects(void) {
    assert_string_equal(output_of("lahga generate --format tsv | cut -f2",
                                  "قال asp:p per:1 num:s enc1:3p_iobj\n"
                                  "كِتَاب num:p cas:u enc0:1p_poss\n"
                                  "كَتَب asp:x\n"),
                        "قلت لهم\nكتبنا\n-\n");
    /* The first ya of the root is no prefix. */
    assert_contains(output_of("lahga generate --format tsv", "يَسَّر asp:i per:1 num:p\n"),
                    "\tنيسر\t");
    assert_string_equal(output_of("lahga generate --reinflect --format tsv | cut -f2",
                                  "مبيكتبش per:1\nعربيتها num:p\n"),
                        "ما باكتبش\nعربياتها\n");
    assert_contains(output_of("lahga generate --format jsonl", "قال\n"), "{\"lemma\":\"قال\",");
    assert_contains(output_of("lahga generate --reinflect --format jsonl", "قلت\n"),
                    "{\"word\":\"قلت\",");
    outcome bad = run("lahga generate", "كتب\nكتب tense:past\n");
    assert_int_equal(bad.status, 1);
    assert_contains(bad.err, ":2: \"tense:past\" is not a feature");
}

static void evaluation_counts_arabic_words(void) {
    write_file("gold.tsv", LH_STR("Word\tSegmentation\tPOS\n"
                                  "بيكتب\tب+يكتب\tPROG_PART+V\n"
                                  "مصر\tمصر\tNOUN\n"
                                  "!\t!\tPUNC\n"
                                  "EOS\tEOS\tEOS\n"
                                  "ظغثقظ\tظغثقظ\tNOUN\n"
                                  "اللي\tاللي\tV\n"));
    const char *out = output_of("lahga eval analyzer gold.tsv", "");
    assert_contains(out, "words\t4\ncovered\t75\nrecall\t50\n");
    write_file("gold.tsv", LH_STR("مصر\tNOUN\n"));
    assert_contains(run("lahga eval analyzer gold.tsv", "").err, "gold.tsv:1: ");
}

RUN_TESTS(TEST(the_likeliest_reading_is_right), TEST(sounds_change_across_morphemes),
          TEST(schemes_restore_base_forms), TEST(typed_letters_are_shared_out),
          TEST(a_doubled_prefix_is_no_stretch), TEST(backoff_guesses_names_and_patterns),
          TEST(every_generated_form_analyzes_back), TEST(sound_keys_join_into_what_is_said),
          TEST(analyze_answers_for_each_token), TEST(a_very_long_word_has_no_reading),
          TEST(generate_inflects_and_reinflects), TEST(evaluation_counts_arabic_words))
