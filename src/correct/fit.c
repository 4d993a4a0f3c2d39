/* The edit weights are those of a conditional random field over the lattice. The reranker and the
 * marks are classifiers. An error that no candidate mends teaches the lattice nothing, and teaches
 * the reranker to leave the word alone. */
#include "correct/fit.h"

#include "base/parallel.h"
#include "correct/items.h"
#include "correct/punctuation.h"
#include "correct/search.h"

/* For each place between typed items: where the right side ends before any added items, and where
 * it goes on after them. LH_NONE inside a link. */
typedef struct {
    uint32_t *ends, *starts;
} boundaries;

static boundaries boundaries_of(lh_pool *pool, const lh_example *e) {
    size_t count = e->typed.count + 1;
    boundaries b = {LH_ARRAY(pool, uint32_t, count), LH_ARRAY(pool, uint32_t, count)};
    for (size_t i = 0; i < count; i++)
        b.ends[i] = b.starts[i] = LH_NONE;
    LH_EACH (i, e->links) {
        lh_link link = e->links.items[i];
        if (link.typed < link.typed_end) {
            b.starts[link.typed] = link.right;
            b.ends[link.typed_end] = link.right_end;
        }
    }
    return b;
}

static bool is_right(const lh_example *e, boundaries b, const lh_edge *edge) {
    uint32_t begin = b.starts[edge->from], end = b.ends[edge->to];
    if (begin == LH_NONE || end == LH_NONE)
        return false;
    lh_str letters = lh_edge_candidate(edge)->letters;
    for (; begin < end; begin++)
        if (!lh_equal(lh_cut(&letters, ' '), e->right.items[begin]))
            return false;
    return !letters.length;
}

/* The right edges, and a way through the items that none of them covers: any edge if `lenient`,
 * or else the item as typed. */
static lh_edges right_edges(const lh_line *line, const lh_example *e, bool lenient) {
    const float last_resort = -30;
    boundaries b = boundaries_of(line->pool, e);
    bool *covered = LH_ARRAY(line->pool, bool, e->typed.count);
    LH_EACH (i, line->edges) {
        const lh_edge *edge = &line->edges.items[i];
        for (size_t item = edge->from; item < edge->to && is_right(e, b, edge); item++)
            covered[item] = true;
    }
    lh_edges edges = {0};
    LH_EACH (i, line->edges) {
        lh_edge edge = line->edges.items[i];
        bool open = !covered[edge.from] && !covered[edge.to - 1];
        bool right = is_right(e, b, &edge) || (open && (lenient || edge.to - edge.from > 1));
        edge.score += right ? 0 : last_resort;
        if (right || lh_edge_candidate(&edge)->kept)
            LH_PUSH(line->pool, edges, edge);
    }
    return edges;
}

typedef struct {
    const lh_line *line;
    lh_learner *learner;
    float sign;
} gradient;

static void push_step(void *user, const void *state, const lh_edge *edge, float probability) {
    const gradient *g = user;
    if (!edge)
        return;
    const lh_line_edge *data = edge->data;
    lh_language_state history = *(const lh_language_state *)state;
    lh_fluency fluency = lh_edge_fluency(g->line, edge, &history);
    const lh_term context[] = {{g->line->fluency.items[0].key, fluency.words},
                               {g->line->fluency.items[1].key, fluency.shapes}};
    float direction = g->sign * probability;
    lh_learner_push(g->learner, context, LH_COUNT(context), &direction);
    lh_learner_push(g->learner, data->writer.items, data->writer.count, &direction);
    lh_learner_push(g->learner, data->candidate->features.items, data->candidate->features.count,
                    &direction);
}

static void fit_edits(lh_corrector *corrector, lh_pool *pool, const lh_example *e) {
    lh_line line = lh_line_new(corrector, pool, e->typed);
    lh_learner *learner = corrector->model->weights[LH_EDIT_WEIGHTS].learner;
    lh_visit_steps(lh_line_decode(&line, right_edges(&line, e, true)), push_step,
                   &(gradient){&line, learner, 1});
    lh_visit_steps(lh_line_decode(&line, line.edges), push_step, &(gradient){&line, learner, -1});
    lh_learner_step(learner);
}

static void fit_reranker(lh_corrector *corrector, lh_pool *pool, const lh_example *e) {
    lh_line line = lh_line_new(corrector, pool, e->typed);
    lh_learner *learner = corrector->model->weights[LH_RERANK_WEIGHTS].learner;
    const float *probabilities = lh_edge_probabilities(lh_line_decode(&line, line.edges), NULL);
    lh_edges right = right_edges(&line, e, false);
    lh_path path = lh_best_path(lh_line_decode(&line, right));
    LH_EACH (step, path.edges) {
        const lh_edge *edge = &right.items[path.edges.items[step]];
        lh_shortlist list = lh_shortlist_at(&line, probabilities, edge->from);
        size_t answer = 0;
        while (answer < list.count && list.edges[answer]->data != edge->data)
            answer++;
        if (list.count < 2 || answer == list.count)
            continue;
        lh_rerank(&line, probabilities, &list);
        for (size_t i = 0; i < list.count; i++)
            lh_learner_push(learner, list.features[i].items, list.features[i].count,
                            &(float){(float)(i == answer) - list.probabilities[i]});
        lh_learner_step(learner);
    }
}

typedef struct {
    lh_learner *learner;
    uint8_t *classes; /* by position: the mark that was added before it */
} mark_lesson;

static void fit_gap(void *user, const lh_open_gap *gap) {
    const mark_lesson *lesson = user;
    lh_learner_classify(lesson->learner, gap->features.items, gap->features.count,
                        lesson->classes[gap->position]);
}

/* The line is taken with its right words and the writer's own marks. */
static void fit_marks(lh_corrector *corrector, lh_pool *pool, const lh_example *e) {
    const lh_correct_model *model = corrector->model;
    mark_lesson lesson = {model->weights[LH_MARK_WEIGHTS].learner,
                          LH_ARRAY(pool, uint8_t, e->typed.count + e->right.count + 1)};
    lh_placed_words words = {0};
    LH_EACH (i, e->links) {
        lh_link link = e->links.items[i];
        bool added = link.typed == link.typed_end;
        bool own = !added && lh_item_is_punctuation(e->typed.items[link.typed]);
        for (size_t n = own ? link.typed : link.right; n < (own ? link.typed_end : link.right_end);
             n++) {
            lh_str item = (own ? e->typed : e->right).items[n];
            if (added && lh_item_is_mark(item))
                lesson.classes[words.count] = (uint8_t)lh_find(LH_STR(LH_ADDED_MARKS), item);
            if (added && lh_item_is_punctuation(item))
                continue;
            lh_word word = lh_language_word(&model->language, item);
            LH_PUSH(pool, words, (lh_placed_word){item, lh_copy(pool, &word, 1, sizeof word)});
        }
    }
    if (e->teaches_marks)
        lh_visit_gaps(model, pool, words, LH_ENDS_LINE | (e->teaches_words ? LH_NAMES_WORDS : 0),
                      fit_gap, &lesson);
}

static lh_corrector fold_corrector(lh_pool *pool, const lh_correct_model *whole,
                                   lh_examples examples, uint32_t fold) {
    const size_t cache_budget = (size_t)400 << 20;
    lh_part_writer *writer = lh_part_writer_new(pool, "fold", 1);
    lh_learn_words(whole, examples, fold, writer);
    lh_correct_model *model = lh_copy(pool, whole, 1, sizeof *whole);
    lh_correct_model_load_examples(model, lh_part_from_writer(pool, writer));
    return lh_corrector_new(pool, model, 0, cache_budget);
}

void lh_fit_corrector(const lh_correct_model *model, lh_examples examples, unsigned epochs,
                      const lahga_progress *progress) {
    static const struct {
        const char *name;
        void (*fit)(lh_corrector *, lh_pool *, const lh_example *);
    } stages[] = {{"edits", fit_edits}, {"reranking", fit_reranker}, {"marks", fit_marks}};
    lh_pool *pool = lh_pool_new(lh_scratch()), *work = lh_pool_new(pool);
    lh_corrector folds[LH_FOLDS];
    for (uint32_t fold = 0; fold < LH_FOLDS; fold++)
        folds[fold] = fold_corrector(pool, model, examples, fold);
    lh_random random = {1};
    for (size_t stage = 0; stage < LH_COUNT(stages); stage++) {
        /* The later stages have sparser features, which more passes would overfit. */
        unsigned passes = stage ? (epochs + 1) / 2 : epochs;
        for (unsigned pass = 0; pass < passes; pass++) {
            const uint32_t *order = lh_random_order(pool, &random, examples.count);
            LH_EACH (i, examples) {
                const lh_example *e = &examples.items[order[i]];
                lh_corrector *corrector = &folds[e->origin % LH_FOLDS];
                lh_pool_clear(work);
                lh_cache_trim(&corrector->cache);
                stages[stage].fit(corrector, work, e);
                lh_report(progress, stages[stage].name, pass * examples.count + i,
                          passes * examples.count);
            }
        }
    }
    lh_pool_free(pool);
}
