#include "ngram/lm.h"

lh_lm lh_lm_load(const lh_part *part, const char *group) {
    lh_lm lm = {.words = lh_dict_load(part, group)};
    lm.order = *(const uint32_t *)lh_part_get_exactly(part, group, "order", sizeof(uint32_t), 1);
    lm.unigrams =
        lh_part_get_exactly(part, group, "unigrams", sizeof *lm.unigrams, lm.words.strings.count);
    LH_PART_GET(part, group, "buckets", lm.buckets);
    /* A search ends at a bucket that did not overflow, so there must be one. */
    size_t full = 0;
    while (full < lm.buckets.count && lm.buckets.items[full].overflowed)
        full++;
    lh_part_verify(part,
                   lm.order >= 1 && lm.order <= LH_MAX_ORDER &&
                       lm.words.strings.count >= LH_LM_FIRST_WORD && full < lm.buckets.count,
                   group);
    for (size_t c = 0; c < LH_COUNT(lm.letters); c++)
        lm.letters[c] = lh_lm_word(&lm, (lh_str){&(char){(char)c}, 1});
    return lm;
}

uint32_t lh_lm_word(const lh_lm *lm, lh_str word) {
    uint32_t id = lh_dict_find(&lm->words, word);
    return id == LH_NONE ? LH_LM_UNKNOWN : id;
}

static bool extends(const lh_lm_entry *entry) {
    uint32_t bits;
    memcpy(&bits, &entry->backoff, sizeof bits);
    return bits != 0x80000000U;
}

static const lh_lm_entry *find(const lh_lm *lm, const lh_lm_bucket *bucket, uint32_t key) {
    for (;; bucket = bucket == &LH_LAST(lm->buckets) ? lm->buckets.items : bucket + 1) {
        unsigned matches = 0;
        for (unsigned i = 0; i < LH_LM_BUCKET_SIZE; i++)
            matches |= (unsigned)(bucket->keys[i] == key) << i;
        if (matches)
            return &bucket->entries[__builtin_ctz(matches)];
        if (!bucket->overflowed)
            return NULL;
    }
}

float lh_lm_score(const lh_lm *lm, const lh_lm_state *state, uint32_t word, lh_lm_state *next) {
    if (word >= lm->words.strings.count)
        word = LH_LM_UNKNOWN;
    /* States are read and written a field at a time. A wider copy would wait for every earlier
     * cache miss, and so keep the processor from starting on the next query. */
    const uint32_t length = state->length;
    uint32_t words[LH_MAX_ORDER] = {word};
    float backoffs[LH_MAX_ORDER - 1];
    /* Every order's place is known in advance, so their cache misses overlap. */
    const lh_lm_bucket *buckets[LH_MAX_ORDER - 1];
    uint32_t keys[LH_MAX_ORDER - 1];
    uint64_t hash = word;
    for (uint32_t i = 0; i < length; i++) {
        words[i + 1] = state->words[i];
        backoffs[i] = state->backoffs[i];
        hash = lh_lm_extend_hash(hash, words[i + 1]);
        buckets[i] = &lm->buckets.items[lh_hash_slot(hash, lm->buckets.count)];
        keys[i] = lh_lm_key(hash);
        __builtin_prefetch(buckets[i]);
        __builtin_prefetch(buckets[i] + 1);
    }
    *next = (lh_lm_state){0};
    const lh_lm_entry *entry = &lm->unigrams[word];
    uint32_t matched = 0, kept = 0;
    for (;; matched++) {
        if (matched == kept && matched + 1 < lm->order && extends(entry)) {
            next->words[kept] = words[kept];
            next->backoffs[kept++] = entry->backoff;
        }
        const lh_lm_entry *longer =
            matched < length ? find(lm, buckets[matched], keys[matched]) : NULL;
        if (!longer)
            break;
        entry = longer;
    }
    next->length = kept;
    float score = entry->score;
    for (; matched < length; matched++)
        score += backoffs[matched];
    return score;
}

lh_lm_state lh_lm_begin(const lh_lm *lm) {
    lh_lm_state state = {0};
    lh_lm_score(lm, &state, LH_LM_BEGIN, &state);
    return state;
}

double lh_lm_sentence(const lh_lm *lm, const uint32_t *words, size_t count) {
    lh_lm_state state = lh_lm_begin(lm);
    double total = 0;
    for (size_t i = 0; i <= count; i++)
        total += lh_lm_score(lm, &state, i < count ? words[i] : LH_LM_END, &state);
    return total;
}

float lh_lm_letters(const lh_lm *lm, lh_str letters) {
    lh_lm_state state = lh_lm_begin(lm);
    float total = 0;
    for (size_t i = 0; i < letters.length; i++)
        total += lh_lm_score(lm, &state, lh_lm_letter(lm, letters.data[i]), &state);
    return total + lh_lm_score(lm, &state, LH_LM_END, &state);
}
