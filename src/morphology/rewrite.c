#include "morphology/rewrite.h"

/* A rule is RULE, a pattern up to ACCEPT, then its replacement. Jumps only go forward. */
enum {
    RULE, /* argument: the rule's length; set: the text must have one of these to match */
    ONE,
    MANY,
    FORK, /* tries the next step, then the one `argument` further on */
    JUMP,
    SAVE,
    EDGE,
    SAME,
    ACCEPT,
    PUT,
    COPY
};

enum { GROUPS = 10, MOST_STEPS = 4096, MOST_TRIES = 1 << 20, LONGEST_REPLACEMENT = 1024 };

static bool set_has(const lh_byte_set *set, char c) {
    unsigned char byte = (unsigned char)c;
    return byte < 128 && set->bits[byte / 8] >> (byte % 8) & 1;
}

static void set_add(lh_byte_set *set, char c) {
    unsigned char byte = (unsigned char)c;
    if (byte < 128)
        set->bits[byte / 8] |= (uint8_t)(1 << (byte % 8));
}

static int set_size(const lh_byte_set *set) {
    int size = 0;
    for (size_t i = 0; i < sizeof set->bits; i++)
        size += __builtin_popcount(set->bits[i]);
    return size;
}

static lh_byte_set complement(lh_byte_set set) {
    for (size_t i = 0; i < sizeof set.bits; i++)
        set.bits[i] = (uint8_t)~set.bits[i];
    return set;
}

typedef struct {
    lh_pool *pool;
    lh_rule_list steps;
    lh_str rest;
    unsigned groups, depth;
    const char *mistake;
} parser;

static void emit(parser *p, unsigned operation, size_t argument, lh_byte_set set) {
    LH_PUSH(p->pool, p->steps, (lh_step){(uint16_t)operation, (uint16_t)argument, set});
}

static void emit_plain(parser *p, unsigned operation, size_t argument) {
    emit(p, operation, argument, (lh_byte_set){0});
}

/* Puts a fork before the steps from `first` on, whose other branch is `extra` steps past them. */
static void insert_fork(parser *p, size_t first, size_t extra) {
    emit_plain(p, FORK, 0);
    lh_step *at = p->steps.items + first;
    memmove(at + 1, at, (p->steps.count - first - 1) * sizeof *at);
    *at = (lh_step){.operation = FORK, .argument = (uint16_t)(p->steps.count - first + extra)};
}

static bool take(parser *p, char c) {
    if (!p->rest.length || p->rest.data[0] != c)
        return false;
    p->rest = lh_skip(p->rest, 1);
    return true;
}

static char take_literal(parser *p) {
    bool escaped = p->rest.length > 1 && take(p, '\\');
    char c = p->rest.data[0];
    p->rest = lh_skip(p->rest, 1);
    if ((unsigned char)c >= 128)
        p->mistake = "rules are written in ASCII";
    return c == '_' && !escaped ? ' ' : c;
}

/* The number of "\1" to "\9", or 0. */
static unsigned take_reference(parser *p) {
    if (p->rest.length < 2 || p->rest.data[0] != '\\' || !lh_among(p->rest.data[1], "123456789"))
        return 0;
    unsigned group = (unsigned)(p->rest.data[1] - '0');
    p->rest = lh_skip(p->rest, 2);
    if (group > p->groups)
        p->mistake = "a reference names no group";
    return group;
}

static lh_byte_set parse_set(parser *p) {
    lh_byte_set set = {0};
    if (take(p, '.'))
        return complement(set);
    if (!take(p, '[')) {
        set_add(&set, take_literal(p));
        return set;
    }
    bool negated = take(p, '^');
    while (p->rest.length && p->rest.data[0] != ']')
        set_add(&set, take_literal(p));
    if (!take(p, ']'))
        p->mistake = "a [ is not closed";
    return negated ? complement(set) : set;
}

static void parse_sequence(parser *p);

static void parse_choice(parser *p) {
    size_t first = p->steps.count;
    parse_sequence(p);
    if (p->mistake || !take(p, ','))
        return;
    insert_fork(p, first, 1);
    size_t jump = p->steps.count;
    emit_plain(p, JUMP, 0);
    parse_choice(p);
    p->steps.items[jump].argument = (uint16_t)(p->steps.count - jump);
}

static void parse_group(parser *p) {
    unsigned group = ++p->groups;
    if (group >= GROUPS) {
        p->mistake = "a rule has at most 9 groups";
        return;
    }
    emit_plain(p, SAVE, 2 * group);
    p->depth++;
    parse_choice(p);
    p->depth--;
    emit_plain(p, SAVE, 2 * group + 1);
    if (!take(p, ')') && !p->mistake)
        p->mistake = "a ( is not closed";
}

static void parse_sequence(parser *p) {
    while (!p->mistake && p->rest.length && !lh_among(p->rest.data[0], ",)")) {
        size_t first = p->steps.count;
        unsigned group = take_reference(p);
        if (group) {
            emit_plain(p, SAME, group);
        } else if (take(p, '(')) {
            parse_group(p);
        } else if (take(p, '#')) {
            emit_plain(p, EDGE, 0);
        } else if (lh_among(p->rest.data[0], "?%]")) {
            p->mistake = "a ?, % or ] follows nothing that it can apply to";
        } else {
            lh_byte_set set = parse_set(p);
            emit(p, take(p, '%') ? MANY : ONE, 0, set);
        }
        lh_byte_set *required = &p->steps.items[0].set;
        if (take(p, '?'))
            insert_fork(p, first, 0);
        else if (!p->depth && LH_LAST(p->steps).operation == ONE &&
                 set_size(&LH_LAST(p->steps).set) < set_size(required))
            *required = LH_LAST(p->steps).set;
    }
}

static void parse_pattern(parser *p, lh_str pattern) {
    p->rest = pattern;
    parse_sequence(p);
    if (p->rest.length && !p->mistake)
        p->mistake = "a comma or ) stands outside a group";
}

const char *lh_rule_compile(lh_pool *pool, lh_rule_list *rules, lh_rule_text text) {
    if (text.left.length + text.from.length + text.right.length + text.to.length > MOST_STEPS)
        return "the rule is too long";
    parser p = {.pool = pool};
    emit(&p, RULE, 0, complement((lh_byte_set){0}));
    parse_pattern(&p, text.left);
    emit_plain(&p, SAVE, 0);
    parse_pattern(&p, text.from);
    emit_plain(&p, SAVE, 1);
    parse_pattern(&p, text.right);
    emit_plain(&p, ACCEPT, 0);
    for (p.rest = text.to; p.rest.length;) {
        unsigned group = take_reference(&p);
        emit_plain(&p, group ? COPY : PUT, group ? group : (unsigned char)take_literal(&p));
    }
    p.steps.items[0].argument = (uint16_t)p.steps.count;
    for (size_t i = 0; i < p.steps.count && !p.mistake; i++)
        LH_PUSH(pool, *rules, p.steps.items[i]);
    return p.mistake;
}

static bool is_sound_rule(const lh_step *rule, size_t room) {
    size_t length = rule->argument, accept = 1;
    if (rule->operation != RULE || length > room)
        return false;
    while (accept < length && rule[accept].operation != ACCEPT)
        accept++;
    bool sound = accept < length;
    for (size_t i = 1; i < length; i++) {
        unsigned operation = rule[i].operation, argument = rule[i].argument;
        if (operation == FORK || operation == JUMP)
            sound &= argument && i + argument <= accept;
        if (operation == SAVE || operation == SAME || operation == COPY)
            sound &= argument < (operation == SAVE ? 2 * GROUPS : GROUPS);
    }
    return sound;
}

lh_rules lh_rules_load(const lh_part *part, const char *name) {
    lh_rules rules;
    LH_PART_GET(part, "rules", name, rules);
    for (size_t i = 0; i < rules.count; i += rules.items[i].argument)
        lh_part_verify(part, is_sound_rule(rules.items + i, rules.count - i), "rules");
    return rules;
}

typedef struct {
    lh_str text;
    size_t first_focus; /* what precedes it has been rewritten, and is only context */
    uint32_t saved[2 * GROUPS];
    unsigned tries;
    const lh_step *replacement;
} matcher;

static lh_str group_text(const matcher *m, unsigned group) {
    size_t end = LH_MIN(m->saved[2 * group + 1], m->text.length);
    return lh_slice(m->text, LH_MIN(m->saved[2 * group], end), end);
}

static bool match_from(matcher *m, const lh_step *step, size_t at);

static bool fails_at_once(const matcher *m, const lh_step *step, size_t at) {
    return step->operation == ONE &&
           (at == m->text.length || !set_has(&step->set, m->text.data[at]));
}

static bool match_many(matcher *m, const lh_step *step, size_t at) {
    size_t end = at;
    while (end < m->text.length && set_has(&step->set, m->text.data[end]))
        end++;
    while (!match_from(m, step + 1, end))
        if (end-- == at)
            return false;
    return true;
}

static bool match_saving(matcher *m, const lh_step *step, size_t at) {
    uint32_t *slot = &m->saved[step->argument], before = *slot;
    *slot = (uint32_t)at;
    if ((step->argument || at >= m->first_focus) && match_from(m, step + 1, at))
        return true;
    *slot = before;
    return false;
}

static bool match_from(matcher *m, const lh_step *step, size_t at) {
    if (++m->tries > MOST_TRIES)
        lh_fail(LAHGA_ERROR_LIMIT, "a rewrite rule takes too long on \"%.*s\"", LH_SHOW(m->text));
    for (;; step++) {
        switch (step->operation) {
        case ONE:
            if (at == m->text.length || !set_has(&step->set, m->text.data[at++]))
                return false;
            break;
        case MANY:
            return match_many(m, step, at);
        case FORK:
            if (!fails_at_once(m, step + 1, at) && match_from(m, step + 1, at))
                return true;
            step += step->argument - 1;
            break;
        case JUMP:
            step += step->argument - 1;
            break;
        case SAVE:
            return match_saving(m, step, at);
        case EDGE:
            if (at && at != m->text.length)
                return false;
            break;
        case SAME:
            if (!lh_starts(lh_skip(m->text, at), group_text(m, step->argument)))
                return false;
            at += group_text(m, step->argument).length;
            break;
        default:
            m->replacement = step + 1;
            return step->operation == ACCEPT;
        }
    }
}

/* Finds the leftmost match that starts at `*start` or later. */
static bool find_match(matcher *m, const lh_step *rule, size_t *start) {
    const lh_step *first = rule + 1;
    while (first->operation == SAVE)
        first++;
    memset(m->saved, 0, sizeof m->saved);
    for (; *start <= m->text.length; ++*start) {
        if (first->operation == EDGE && *start)
            *start = m->text.length;
        if (!fails_at_once(m, first + (first->operation == EDGE), *start) &&
            match_from(m, rule + 1, *start))
            return true;
    }
    return false;
}

static void replace_focus(matcher *m, const lh_step *rule, lh_buffer *text) {
    char replacement[LONGEST_REPLACEMENT];
    size_t length = 0;
    for (const lh_step *step = m->replacement; step < rule + rule->argument; step++) {
        char literal = (char)step->argument;
        lh_str piece =
            step->operation == COPY ? group_text(m, step->argument) : (lh_str){&literal, 1};
        if (length + piece.length > sizeof replacement || text->count > MOST_STEPS)
            lh_fail(LAHGA_ERROR_LIMIT, "a rewrite rule makes a word too long");
        memcpy(replacement + length, piece.data, piece.length);
        length += piece.length;
    }
    lh_str focus = group_text(m, 0);
    size_t begin = (size_t)(focus.data - m->text.data), tail = text->count - begin - focus.length;
    LH_RESERVE(text->pool, *text, begin + length + tail + 1);
    memmove(text->items + begin + length, text->items + begin + focus.length, tail);
    memcpy(text->items + begin, replacement, length);
    text->count = begin + length + tail;
    m->text = (lh_str){text->items, text->count};
    m->first_focus = LH_MAX(begin, m->first_focus) + length + !focus.length;
}

static lh_byte_set bytes_of(lh_str text) {
    lh_byte_set set = {0};
    for (size_t i = 0; i < text.length; i++)
        set_add(&set, text.data[i]);
    return set;
}

static bool meet(const lh_byte_set *a, const lh_byte_set *b) {
    unsigned shared = 0;
    for (size_t i = 0; i < sizeof a->bits; i++)
        shared |= a->bits[i] & b->bits[i];
    return shared;
}

bool lh_rewrite(lh_rules rules, lh_buffer *text) {
    matcher m = {.text = lh_buffer_text(text)};
    lh_byte_set present = bytes_of(m.text);
    bool matched = false;
    for (size_t i = 0; i < rules.count; i += rules.items[i].argument) {
        const lh_step *rule = rules.items + i;
        if (m.text.length && !meet(&present, &rule->set))
            continue;
        m.first_focus = 0;
        m.tries = 0;
        for (size_t start = 0; m.first_focus <= m.text.length && find_match(&m, rule, &start);) {
            replace_focus(&m, rule, text);
            present = bytes_of(m.text);
            matched = true;
        }
    }
    return matched;
}

lh_str lh_rewritten(lh_pool *pool, lh_rules rules, lh_str text) {
    lh_buffer copy = {.pool = pool};
    lh_put(&copy, text);
    lh_rewrite(rules, &copy);
    return lh_buffer_text(&copy);
}

bool lh_rules_match(lh_rules rules, lh_str text) {
    matcher m = {.text = text};
    for (size_t i = 0; i < rules.count; i += rules.items[i].argument) {
        size_t start = 0;
        m.tries = 0;
        if (find_match(&m, rules.items + i, &start))
            return true;
    }
    return false;
}
