#include "correct/search.h"

#include "correct/items.h"

#include <math.h>

/* How the line's writer spells, by the words that leave no doubt. */
typedef struct {
    float words, all_slips, slips[LH_KINDS], care[LH_KINDS];
} writer_profile;

static void add_to_profile(writer_profile *writer, const lh_choices *choices, float amount) {
    writer->words += amount;
    writer->all_slips += choices->slip ? amount : 0;
    for (unsigned kind = 0; (choices->slip | choices->care) >> kind; kind++) {
        writer->slips[kind] += choices->slip >> kind & 1 ? amount : 0;
        writer->care[kind] += choices->care >> kind & 1 ? amount : 0;
    }
}

/* Both measures are near 0 for a middling writer, and for a line too short to tell. */
static lh_terms describe_writer(const lh_line *line, const writer_profile *writer,
                                const lh_candidate *c) {
    lh_notes notes = {&line->model->weights[LH_EDIT_WEIGHTS], line->pool, {0}};
    float slips = logf((writer->all_slips + 0.6F) / (writer->words + 6)) + 2.3F;
    lh_note_value(&notes, slips, "careless", lh_kind_name(c->kind), "");
    if (c->kind <= LAHGA_EDIT_TA_MARBUTA) {
        float total = writer->slips[c->kind] + writer->care[c->kind];
        float habit = logf((writer->slips[c->kind] + 0.3F) / (total + 1)) + 1.2F;
        lh_note_value(&notes, habit, "habit", c->label, "");
    }
    return notes.features;
}

static void add_edges(lh_line *line, size_t item, lh_candidates candidates,
                      const writer_profile *writer) {
    const lh_weights *weights = &line->model->weights[LH_EDIT_WEIGHTS];
    lh_line_edge *data = LH_ARRAY(line->pool, lh_line_edge, candidates.count);
    LH_EACH (i, candidates) {
        const lh_candidate *c = data[i].candidate = &candidates.items[i];
        if (writer && !c->kept)
            data[i].writer = describe_writer(line, writer, c);
        float score = weights->learner ? lh_weights_sum(weights, c->features) : c->score;
        score += lh_weights_sum(weights, data[i].writer);
        LH_PUSH(line->pool, line->edges,
                (lh_edge){(uint32_t)item, (uint32_t)item + c->span, score, &data[i]});
    }
}

static void weigh_fluency(lh_line *line) {
    lh_notes notes = {&line->model->weights[LH_EDIT_WEIGHTS], line->pool, {0}};
    lh_note(&notes, "fluency", "words", "");
    lh_note(&notes, "fluency", "shapes", "");
    line->fluency = notes.features;
    LH_EACH (i, line->fluency)
        line->fluency_weights[i] =
            lh_weights_sum(notes.weights, (lh_terms){&line->fluency.items[i], 1, 1});
}

lh_line lh_line_new(lh_corrector *corrector, lh_pool *pool, lh_strs items) {
    lh_line line = {corrector->model, pool, items,
                    .first_edge = LH_ARRAY(pool, uint32_t, items.count + 1)};
    weigh_fluency(&line);
    const lh_choices **choices = LH_ARRAY(pool, const lh_choices *, items.count);
    writer_profile writer = {0};
    LH_EACH (i, items) {
        choices[i] = lh_choices_for(corrector, pool, items.items[i]);
        add_to_profile(&writer, choices[i], 1);
    }
    bool detects = lh_corrector_uses(corrector, LAHGA_CORRECT_DETECTION);
    LH_EACH (i, items) {
        writer_profile others = writer;
        add_to_profile(&others, choices[i], -1);
        add_edges(&line, i, choices[i]->candidates, detects ? &others : NULL);
        add_edges(&line, i, lh_longer_candidates(corrector, pool, items.items + i, items.count - i),
                  detects ? &others : NULL);
        line.first_edge[i + 1] = (uint32_t)line.edges.count;
    }
    return line;
}

lh_fluency lh_edge_fluency(const lh_line *line, const lh_edge *edge, lh_language_state *history) {
    const lh_candidate *c = lh_edge_candidate(edge);
    lh_fluency fluency = {0};
    for (size_t i = 0; i < c->word_count; i++)
        lh_language_read(&line->model->language, history, &c->words[i], &fluency);
    return fluency;
}

static float extend(void *task, const void *state, const lh_edge *edge, void *next) {
    const lh_line *line = task;
    *(lh_language_state *)next = *(const lh_language_state *)state;
    lh_fluency fluency = lh_edge_fluency(line, edge, next);
    return line->fluency_weights[0] * fluency.words + line->fluency_weights[1] * fluency.shapes;
}

lh_lattice *lh_line_decode(const lh_line *line, lh_edges edges) {
    lh_language_state start = lh_language_begin(&line->model->language);
    lh_decoder decoder = {sizeof start,         &start,    extend,
                          .task = (void *)line, .beam = 6, .margin = 8};
    /* A state that needs a later word to pay off must outlive the weights of early training. */
    if (line->model->weights[LH_EDIT_WEIGHTS].learner) {
        decoder.beam = 10;
        decoder.margin = 14;
    }
    return lh_decode(line->pool, &decoder, edges, (uint32_t)line->items.count);
}

lh_shortlist lh_shortlist_at(const lh_line *line, const float *probabilities, size_t item) {
    const float least_share = 0.003F;
    float total = 0;
    for (size_t e = line->first_edge[item]; e < line->first_edge[item + 1]; e++)
        total += probabilities[e];
    lh_shortlist list = {0};
    for (size_t e = line->first_edge[item]; e < line->first_edge[item + 1]; e++) {
        float share = total > 0 ? probabilities[e] / total : 0;
        if (share < least_share)
            continue;
        size_t place = list.count;
        for (; place && list.probabilities[place - 1] < share; place--) {
            if (place < LH_SHORTLIST) {
                list.edges[place] = list.edges[place - 1];
                list.probabilities[place] = list.probabilities[place - 1];
            }
        }
        if (place < LH_SHORTLIST) {
            list.edges[place] = &line->edges.items[e];
            list.probabilities[place] = share;
        }
        list.count += list.count < LH_SHORTLIST;
    }
    return list;
}

/* The likeliest word at an item; NULL outside the line. */
static const lh_word *word_at(const lh_line *line, const float *probabilities, size_t item) {
    if (item >= line->items.count)
        return NULL;
    size_t best = line->first_edge[item];
    for (size_t e = best; e < line->first_edge[item + 1]; e++)
        best = probabilities[e] > probabilities[best] ? e : best;
    return lh_edge_candidate(&line->edges.items[best])->words;
}

static void describe_neighbours(const lh_line *line, const float *probabilities,
                                const lh_edge *edge, lh_notes *notes) {
    const lh_language *language = &line->model->language;
    const lh_candidate *c = lh_edge_candidate(edge);
    const struct {
        const char *name;
        size_t item;
        float strength;
    } neighbours[] = {{"second-before", (size_t)edge->from - 2, 0.6F},
                      {"before", (size_t)edge->from - 1, 1},
                      {"after", edge->to, 0.8F}};
    const lh_word *typed =
        lh_edge_candidate(&line->edges.items[line->first_edge[edge->from]])->words;
    const char *roles[LH_COUNT(neighbours)];
    lh_note(notes, "change", c->label, "");
    lh_note(notes, "kind", lh_kind_name(c->kind), lh_standing_name(typed));
    for (size_t i = 0; i < LH_COUNT(neighbours); i++) {
        const lh_word *word = word_at(line, probabilities, neighbours[i].item);
        const char *shape = word ? lh_shape_name(language, word->base) : "";
        if (word && word->conjunction.word && neighbours[i].item == edge->to)
            shape = lh_conjunction_name(language, word);
        lh_note_value(notes, neighbours[i].strength, neighbours[i].name, c->label, shape);
        if (word && c->kind == LAHGA_EDIT_TYPO && lh_word_is_rare(word))
            lh_note(notes, "rare-neighbour", neighbours[i].name, "");
        roles[i] = word ? lh_role_name(language, word) : "";
    }
    /* Case and agreement follow the roles, which take fewer examples to learn than shapes. */
    const float damped = 0.7F;
    const char *own = lh_role_name(language, c->words);
    lh_note(notes, "role-before", c->label, roles[1]);
    lh_note_value(notes, damped, "roles-before", c->label, lh_both(notes, roles[0], roles[1]));
    lh_note_value(notes, damped, "role-after", c->label, lh_both(notes, own, roles[2]));
}

void lh_rerank(const lh_line *line, const float *probabilities, lh_shortlist *list) {
    const lh_weights *weights = &line->model->weights[LH_RERANK_WEIGHTS];
    for (size_t i = 0; i < list->count; i++) {
        lh_notes notes = {weights, line->pool, {0}};
        float first_pass = logf(list->probabilities[i]);
        lh_note_value(&notes, first_pass / 2, "first-pass", "", "");
        if (!lh_edge_candidate(list->edges[i])->kept)
            describe_neighbours(line, probabilities, list->edges[i], &notes);
        list->features[i] = notes.features;
        list->probabilities[i] = first_pass + lh_weights_sum(weights, notes.features);
    }
    lh_softmax(list->probabilities, list->count);
}

/* The likeliest change, if it is likely enough. */
static lh_decision decide_at(const lh_line *line, const lh_shortlist *list, size_t item,
                             float confidence) {
    lh_decision kept = {lh_edge_candidate(&line->edges.items[line->first_edge[item]]), item, 0};
    lh_decision change = kept;
    for (size_t i = 0; i < list->count; i++) {
        const lh_candidate *c = lh_edge_candidate(list->edges[i]);
        if (!c->kept && list->probabilities[i] > change.probability)
            change = (lh_decision){c, item, list->probabilities[i]};
    }
    return change.probability >= confidence ? change : kept;
}

lh_decisions lh_decide(lh_corrector *corrector, lh_pool *pool, lh_strs items, float confidence) {
    lh_line line = lh_line_new(corrector, pool, items);
    const float *probabilities = lh_edge_probabilities(lh_line_decode(&line, line.edges), NULL);
    lh_decisions decisions = {0};
    for (size_t item = 0; item < items.count; item += LH_LAST(decisions).candidate->span) {
        lh_shortlist list = lh_shortlist_at(&line, probabilities, item);
        if (list.count > 1 && lh_corrector_uses(corrector, LAHGA_CORRECT_RERANKING))
            lh_rerank(&line, probabilities, &list);
        LH_PUSH(pool, decisions, decide_at(&line, &list, item, confidence));
    }
    return decisions;
}
