/* What is counted in labelled messages: spellings, words, and letter correspondences. */
#include "arabizi/training.h"

#include "arabizi/pieces.h"
#include "ngram/ngrams.h"

#include <math.h>

/* What other spellings count for, beside one in a labelled message. */
static const double form_count = 0.6, synthetic_count = 0.25;

static void count_messages(lh_sightings *sightings, lh_messages messages, double weight) {
    lh_pool *pool = sightings->names.pool;
    LH_EACH (m, messages) {
        LH_EACH (t, messages.items[m]) {
            const lh_labelled_token *token = &messages.items[m].items[t];
            lh_str typed = lh_only_word(pool, token->typed);
            for (size_t i = 0; typed.length && i < token->labels.count; i++) {
                lh_label label = token->labels.items[i];
                if (label.word.length || !lh_has_word(label.kind))
                    lh_sightings_add(sightings, typed, label, weight / (double)token->labels.count);
            }
        }
    }
}

static lh_sightings count_sightings(lh_pool *pool, lh_messages messages, lh_forms forms) {
    lh_sightings sightings = {.names.pool = pool};
    count_messages(&sightings, messages, 1);
    LH_EACH (f, forms) {
        LH_EACH (i, forms.items[f].typed) {
            lh_str typed = lh_only_word(pool, forms.items[f].typed.items[i]);
            if (typed.length)
                lh_sightings_add(&sightings, typed,
                                 (lh_label){LAHGA_KIND_ARABIC, forms.items[f].word}, form_count);
        }
    }
    return sightings;
}

static void add_piece_words(lh_pool *pool, lh_strs *words, const lh_labelled_token *token) {
    lh_label label =
        token->labels.count ? token->labels.items[0] : (lh_label){LAHGA_KIND_FOREIGN, {0}};
    lh_tokens pieces = lh_tokenize(pool, token->typed);
    bool said = false;
    LH_EACH (i, pieces) {
        lh_token_kind kind = pieces.items[i].kind;
        if (kind == LH_TOKEN_PUNCT || kind == LH_TOKEN_EMOTICON || label.kind == LAHGA_KIND_SOUND)
            LH_PUSH(pool, *words, LH_STR(LH_PUNCT_WORD));
        else if (kind == LH_TOKEN_NUMBER)
            LH_PUSH(pool, *words, LH_STR(LH_NUMBER_WORD));
        else if (!said)
            LH_PUSH(pool, *words, label.word.length ? label.word : LH_STR(LH_FOREIGN_WORD));
        said |= kind == LH_TOKEN_LATIN || kind == LH_TOKEN_ARABIC;
    }
}

static void save_vocabulary(lh_pool *pool, const lh_converter *base, lh_messages messages,
                            lh_part_writer *writer) {
    lh_vocabulary_builder *builder = lh_vocabulary_builder_new(pool, base->analyzer);
    lh_vocabulary_add_text(builder, 1);
    lh_strs words = {0};
    LH_EACH (m, messages) {
        words.count = 0;
        LH_EACH (t, messages.items[m])
            add_piece_words(pool, &words, &messages.items[m].items[t]);
        lh_vocabulary_add_sentence(builder, words);
    }
    lh_vocabulary_save(
        builder, (lh_vocabulary_size){SIZE_MAX, 300000, LH_VIEW_WORDS + 1, NULL, base->corpus},
        writer);
}

static void save_transducers(lh_pool *pool, const lh_converter *base, const lh_sightings *sightings,
                             lh_part_writer *writer) {
    lh_string_pairs by_letter = {0}, by_sound = {0};
    LH_EACH (i, sightings->totals) {
        lh_str typed, sound;
        lh_label label = lh_sighting_at(sightings, i, &typed);
        lh_str bare = lh_bare_letters(pool, label.word);
        /* Abbreviations teach nothing about letters. */
        if (!bare.length || bare.length > typed.length + 3)
            continue;
        /* The transducers matter most for rare words, so frequent ones must not drown them. */
        double count = sightings->totals.items[i];
        float weight = (float)fmin(count, sqrt(count));
        LH_PUSH(pool, by_letter, (lh_string_pair){bare, typed, weight, 0});
        for (lh_str sounds = lh_facts_of(pool, base, lh_find_word(base, label.word)).sounds;
             lh_next_word(&sounds, &sound);)
            LH_PUSH(pool, by_sound, (lh_string_pair){sound, typed, weight, (uint32_t)i + 1});
    }
    lh_transducer_train(by_letter, writer, "by_letter");
    lh_transducer_train(by_sound, writer, "by_sound");
    if (!base->analyzer.count) {
        lh_transducer aligner = lh_transducer_load(lh_part_from_writer(pool, writer), "by_letter");
        lh_rescorer_train(&aligner, by_letter, writer);
    }
}

static void save_typed_letters(lh_pool *pool, const lh_sightings *sightings,
                               lh_part_writer *writer) {
    lh_ngrams *letters = lh_ngrams_new(pool, 5, NULL);
    LH_EACH (i, sightings->totals) {
        lh_str typed;
        if (lh_sighting_at(sightings, i, &typed).word.length)
            lh_ngrams_count_letters(letters, typed);
    }
    lh_ngrams_estimate(letters);
    lh_ngrams_prune(letters, 40000);
    lh_ngrams_save(letters, writer, "typed", true);
}

void lh_build_tables(const lh_converter *base, lh_messages messages, lh_messages synthetic,
                     lh_forms forms, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_sightings sightings = count_sightings(pool, messages, forms);
    lh_lookup_save(pool, &sightings, writer);
    save_vocabulary(pool, base, messages, writer);
    save_typed_letters(pool, &sightings, writer);
    count_messages(&sightings, synthetic, synthetic_count);
    save_transducers(pool, base, &sightings, writer);
    lh_pool_free(pool);
}
