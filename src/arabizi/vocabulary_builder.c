#include "arabizi/vocabulary.h"

#include "arabizi/messages.h"
#include "base/parallel.h"
#include "ngram/ngrams.h"

#include <math.h>

enum { LONGEST_PHRASE = 3, LETTER_ORDER = 5, LETTER_NGRAMS = 60000 };
static const unsigned view_orders[LH_VIEW_COUNT] = {3, 4, 4};

typedef struct {
    double weight;
    lh_ids words; /* LH_NONE ends each sentence */
} text;

typedef struct {
    lh_facts facts;
    bool reviewed;
} word;

struct lh_vocabulary_builder {
    lh_pool *pool, *work;
    lh_analyzer analyzer;
    lh_tally frequencies;
    LH_VEC(word) words;
    LH_VEC(text) texts;
};

static bool is_placeholder(lh_str s) {
    return lh_is(s, LH_PUNCT_WORD) || lh_is(s, LH_NUMBER_WORD) || lh_is(s, LH_FOREIGN_WORD);
}

lh_vocabulary_builder *lh_vocabulary_builder_new(lh_pool *pool, lh_analyzer analyzer) {
    lh_vocabulary_builder *b = LH_NEW(pool, lh_vocabulary_builder);
    *b = (lh_vocabulary_builder){pool, lh_pool_new(pool), analyzer, {.names.pool = pool}, {0}, {0}};
    return b;
}

static uint32_t add_word(lh_vocabulary_builder *b, lh_str letters, double frequency) {
    uint32_t id = lh_tally_add(&b->frequencies, letters, frequency);
    if (id < b->words.count)
        return id;
    letters = b->frequencies.names.items[id];
    lh_pool_clear(b->work);
    lh_facts facts = lh_work_out_facts(b->work, &b->analyzer, letters);
    for (size_t v = 0; v < LH_VIEW_COUNT; v++)
        facts.views[v] = is_placeholder(letters) ? letters : lh_str_copy(b->pool, facts.views[v]);
    facts.sounds = lh_str_copy(b->pool, facts.sounds);
    LH_PUSH(b->pool, b->words, (word){facts, false});
    return id;
}

void lh_vocabulary_add_text(lh_vocabulary_builder *b, double weight) {
    LH_PUSH(b->pool, b->texts, (text){.weight = weight});
}

void lh_vocabulary_add_sentence(lh_vocabulary_builder *b, lh_strs words) {
    lh_ids *ids = &LH_LAST(b->texts).words;
    LH_EACH (i, words)
        if (!i || !lh_is(words.items[i], LH_PUNCT_WORD) ||
            !lh_is(words.items[i - 1], LH_PUNCT_WORD))
            LH_PUSH(b->pool, *ids, add_word(b, words.items[i], 0));
    if (words.count)
        LH_PUSH(b->pool, *ids, LH_NONE);
}

void lh_vocabulary_add_forms(lh_vocabulary_builder *b, lh_forms forms) {
    LH_EACH (i, forms) {
        uint32_t id = add_word(b, forms.items[i].word, 1e-7);
        b->words.items[id].reviewed = true;
        LH_EACH (s, forms.items[i].sounds)
            lh_add_sound(b->pool, &b->words.items[id].facts, forms.items[i].sounds.items[s], 0.7F);
    }
}

/* Remembers which runs of words a writer may type as one. */
typedef struct {
    lh_keys runs;
    lh_ids phrases; /* a word id, or LH_NONE */
} phrase_memory;

static uint32_t phrase_of(lh_vocabulary_builder *b, phrase_memory *memory, const uint32_t *ids,
                          size_t count) {
    uint64_t key = 0;
    for (size_t i = 0; i < count; i++)
        key = lh_mix(key, ids[i]);
    uint32_t run = lh_keys_add(&memory->runs, key);
    if (run < memory->phrases.count)
        return memory->phrases.items[run];
    lh_pool_clear(b->work);
    lh_buffer spaced = {.pool = b->work};
    for (size_t i = 0; i < count; i++) {
        lh_put_text(&spaced, i ? " " : "");
        lh_put(&spaced, b->frequencies.names.items[ids[i]]);
    }
    lh_str phrase = lh_buffer_text(&spaced);
    bool known = lh_names_find(&b->frequencies.names, phrase) != LH_NONE ||
                 lh_coda_readings(b->work, &b->analyzer, phrase).count;
    LH_PUSH(memory->runs.pool, memory->phrases, known ? add_word(b, phrase, 0) : LH_NONE);
    return LH_LAST(memory->phrases);
}

static void count_words(lh_vocabulary_builder *b) {
    lh_pool *pool = lh_pool_new(b->pool);
    phrase_memory memory = {.runs.pool = pool};
    double total_weight = 0;
    LH_EACH (t, b->texts)
        total_weight += b->texts.items[t].weight;
    LH_EACH (t, b->texts) {
        lh_ids ids = b->texts.items[t].words;
        double share = b->texts.items[t].weight / total_weight / (double)LH_MAX(ids.count, 1);
        LH_EACH (i, ids) {
            if (ids.items[i] == LH_NONE)
                continue;
            b->frequencies.totals.items[ids.items[i]] += share;
            for (size_t n = 2; n <= LONGEST_PHRASE && ids.items[i + n - 1] != LH_NONE; n++) {
                uint32_t phrase = phrase_of(b, &memory, ids.items + i, n);
                if (phrase != LH_NONE)
                    b->frequencies.totals.items[phrase] += share;
                /* A phrase of three begins with a short word. */
                if (phrase == LH_NONE && b->frequencies.names.items[ids.items[i]].length > 3)
                    break;
            }
        }
    }
    lh_pool_free(pool);
    /* A host is typed alone when its clitic is. */
    for (size_t id = 0, count = b->words.count; id < count; id++) {
        lh_str view = b->words.items[id].facts.views[LH_VIEW_WORDS], host = view;
        while (lh_has(host, '+'))
            lh_cut(&host, ' ');
        if (host.length && host.length < view.length &&
            !lh_has(b->frequencies.names.items[id], ' '))
            add_word(b, host, b->frequencies.totals.items[id] / 2);
    }
}

/* The ids of each word's tokens in one view. A token seen once stands for unknown ones. */
static lh_ids *view_tokens(lh_pool *pool, const lh_vocabulary_builder *b, lh_view view,
                           lh_names *tokens) {
    double *uses = LH_ARRAY(pool, double, b->words.count);
    LH_EACH (t, b->texts)
        LH_EACH (i, b->texts.items[t].words)
            if (b->texts.items[t].words.items[i] != LH_NONE)
                uses[b->texts.items[t].words.items[i]]++;
    lh_tally seen = {.names.pool = pool};
    LH_EACH (id, b->words)
        for (lh_str rest = b->words.items[id].facts.views[view], token;
             lh_next_word(&rest, &token);)
            lh_tally_add(&seen, token, uses[id]);
    lh_ids *ids = LH_ARRAY(pool, lh_ids, b->words.count);
    LH_EACH (id, b->words)
        for (lh_str rest = b->words.items[id].facts.views[view], token;
             lh_next_word(&rest, &token);)
            LH_PUSH(pool, ids[id],
                    lh_tally_get(&seen, token) > 1 ? lh_names_add(tokens, token) : LH_LM_UNKNOWN);
    return ids;
}

static void save_view(const lh_vocabulary_builder *b, lh_view view, size_t most_ngrams,
                      lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(b->pool);
    lh_names *tokens = lh_ngrams_vocabulary(pool);
    const lh_ids *ids = view_tokens(pool, b, view, tokens);
    lh_ngrams **models = LH_ARRAY(pool, lh_ngrams *, b->texts.count);
    double *weights = LH_ARRAY(pool, double, b->texts.count);
    lh_ids sentence = {0};
    LH_EACH (t, b->texts) {
        lh_ids words = b->texts.items[t].words;
        models[t] = lh_ngrams_new(pool, view_orders[view], tokens);
        weights[t] = b->texts.items[t].weight;
        LH_EACH (i, words) {
            if (words.items[i] == LH_NONE) {
                lh_ngrams_count(models[t], sentence.items, sentence.count);
                sentence.count = 0;
                continue;
            }
            LH_EACH (k, ids[words.items[i]])
                LH_PUSH(pool, sentence, ids[words.items[i]].items[k]);
        }
        lh_ngrams_estimate(models[t]);
    }
    lh_ngrams *mixed = lh_ngrams_mix(pool, models, weights, b->texts.count);
    lh_ngrams_prune(mixed, view == LH_VIEW_CLASSES ? most_ngrams / 3 : most_ngrams);
    lh_ngrams_save(mixed, writer, lh_format(pool, "view%d", view).data, true);
    lh_pool_free(pool);
}

static lh_str note_for(lh_pool *pool, lh_str letters, const lh_facts *facts) {
    lh_buffer note = {.pool = pool};
    for (size_t v = 0; v < LH_VIEW_COUNT; v++) {
        if (!lh_equal(facts->views[v], v ? facts->views[v - 1] : letters))
            lh_put(&note, facts->views[v]);
        lh_put_char(&note, '\t');
    }
    lh_put(&note, facts->sounds);
    return lh_buffer_text(&note);
}

static lh_word_record record_for(const word *w, double frequency) {
    lh_word_record record = {.cost = roundf((float)-log(frequency) * 8) / 8,
                             .lexicon_cost = roundf(w->facts.lexicon_cost * 4) / 4,
                             .name_share = (uint8_t)ceilf(w->facts.name_share * 255),
                             .reviewed = w->reviewed,
                             .misspelled = w->facts.misspelled && !w->reviewed};
    for (size_t i = 0; i < LH_MOST_SOUNDS; i++)
        record.sound_costs[i] = (uint8_t)(w->facts.sound_costs[i] / LH_TRIE_COST_UNIT + 0.5F);
    return record;
}

static int by_letters(const void *a, const void *b) {
    return lh_str_compare(*(const lh_str *)a, *(const lh_str *)b);
}

/* The most frequent words, sorted so that they compress and say nothing of their sentences. */
static lh_strs chosen_words(const lh_vocabulary_builder *b, size_t most) {
    const uint32_t *ranking = lh_tally_ranking(b->pool, &b->frequencies);
    lh_strs chosen = {0};
    for (size_t i = 0; i < b->words.count && chosen.count < most; i++)
        if (b->frequencies.totals.items[ranking[i]] > 0 &&
            !is_placeholder(b->frequencies.names.items[ranking[i]]))
            LH_PUSH(b->pool, chosen, b->frequencies.names.items[ranking[i]]);
    LH_SORT(chosen, by_letters);
    return chosen;
}

static void save_words(const lh_vocabulary_builder *b, lh_vocabulary_size size,
                       lh_part_writer *writer) {
    const float much_commoner = 2;
    lh_pool *pool = b->pool;
    lh_names kept = {.pool = pool};
    lh_strs notes = {0}, chosen = chosen_words(b, size.most_words);
    LH_VEC(lh_word_record) records = {0};
    lh_trie_entries spellings = {0}, sounds = {0};
    lh_ngrams *letters = lh_ngrams_new(pool, LETTER_ORDER, NULL);
    LH_EACH (i, chosen) {
        uint32_t id = lh_names_find(&b->frequencies.names, chosen.items[i]);
        const lh_facts *facts = &b->words.items[id].facts;
        lh_word_record record = record_for(&b->words.items[id], b->frequencies.totals.items[id]);
        uint32_t stored = lh_names_add(&kept, chosen.items[i]);
        LH_PUSH(pool, records, record);
        LH_PUSH(pool, notes, note_for(pool, chosen.items[i], facts));
        lh_str bare = lh_bare_letters(pool, chosen.items[i]), rest = facts->sounds, sound;
        lh_ngrams_count_letters(letters, bare);
        const lh_word_record *known = lh_word_record_in(size.searched_first, chosen.items[i]);
        if (known && known->cost < record.cost + much_commoner)
            continue;
        LH_PUSH(pool, spellings, (lh_trie_entry){bare, stored, record.cost});
        for (size_t s = 0; lh_next_word(&rest, &sound); s++)
            LH_PUSH(pool, sounds,
                    (lh_trie_entry){sound, stored, record.cost + facts->sound_costs[s]});
    }
    lh_dict_save(writer, "words", &kept);
    LH_PART_ADD(writer, "words", "records", records);
    lh_strings_save(writer, "notes", notes.items, notes.count);
    lh_trie_save(writer, "spellings", spellings);
    lh_trie_save(writer, "sounds", sounds);
    lh_ngrams_estimate(letters);
    lh_ngrams_prune(letters, LETTER_NGRAMS);
    lh_ngrams_save(letters, writer, "letters", true);
}

void lh_vocabulary_save(lh_vocabulary_builder *b, lh_vocabulary_size size, lh_part_writer *writer) {
    count_words(b);
    save_words(b, size, writer);
    for (lh_view view = 0; view < size.views; view++) {
        lh_report(size.progress, "language models", view, size.views);
        save_view(b, view, size.most_ngrams, writer);
    }
}
