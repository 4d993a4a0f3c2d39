#include "arabizi/xml.h"

#include "arabizi/render.h"
#include "text/arabic.h"
#include "text/unicode.h"

#define TOKENS "annotated_arabizi"
#define AUTOMATIC "auto_transliteration"
#define CORRECTED "corrected_transliteration"
#define RETOKENIZED "retokenized_transliteration"

enum { LETTER_BYTES = 2 }; /* of an Arabic letter in UTF-8 */

/* The format has no flag for Arabic words or emoticons. */
static const struct {
    const char *flag;
    lahga_kind kind;
} flags[] = {{"name", LAHGA_KIND_NAME},
             {"foreign", LAHGA_KIND_FOREIGN},
             {"punctuation", LAHGA_KIND_PUNCT},
             {"sound", LAHGA_KIND_SOUND}};

lh_conversation lh_read_conversation(lh_pool *pool, const char *path, const char *encoding) {
    lh_conversation c = {.name = strcmp(path, "-") == 0 ? "standard input" : path,
                         .root = lh_xml_read(pool, path, encoding)};
    lh_xml_collect(pool, c.root, "su", &c.units);
    if (!c.units.count && !lh_starts(c.root->text, LH_STR("conversation")))
        lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: not a conversation: it has no <su> element", c.name,
                c.root->line);
    LH_EACH (i, c.units)
        if (!lh_xml_child(c.units.items[i], "source"))
            lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: the <su> has no <source>", c.name,
                    c.units.items[i]->line);
    return c;
}

static lh_str layer_text(lh_pool *pool, const lh_xml *unit, const char *name) {
    return lh_trim(lh_xml_text(pool, lh_xml_child(unit, name)));
}

static lh_xml_nodes tokens_of(lh_pool *pool, const lh_xml *unit) {
    lh_xml_nodes tokens = {0};
    lh_xml *layer = lh_xml_child(unit, TOKENS);
    if (layer)
        lh_xml_collect(pool, layer, "token", &tokens);
    return tokens;
}

/* A layer has one word for each token, though some files put spaces around "[-]". */
static lh_strs outputs_of(lh_pool *pool, lh_str layer, size_t expected) {
    lh_strs words = lh_words(pool, layer);
    if (words.count == expected)
        return words;
    lh_buffer tight = {.pool = pool};
    LH_EACH (i, words) {
        if (i && !lh_ends(words.items[i - 1], LH_STR("[-]")) &&
            !lh_starts(words.items[i], LH_STR("[-]")))
            lh_put_char(&tight, ' ');
        lh_put(&tight, words.items[i]);
    }
    return lh_words(pool, lh_buffer_text(&tight));
}

static lahga_kind kind_of(const char *file, const lh_xml *token) {
    lh_str flag = lh_xml_get(token, "tag");
    for (size_t i = 0; i < LH_COUNT(flags); i++)
        if (lh_is(flag, flags[i].flag))
            return flags[i].kind;
    if (flag.length)
        lh_fail(LAHGA_ERROR_INPUT,
                "%s:%zu: the tag \"%.*s\" is none of name, foreign, punctuation and sound", file,
                token->line, LH_SHOW(flag));
    return LAHGA_KIND_ARABIC;
}

static lh_labelled_token labelled_token(lh_pool *pool, const char *file, const lh_xml *token,
                                        lh_str output) {
    lh_strs typed = lh_words(pool, lh_xml_text(pool, token));
    if (typed.count != 1)
        lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: a <token> holds one token, without spaces", file,
                token->line);
    lh_labelled_token labelled = {.typed = typed.items[0]};
    lh_label label = {kind_of(file, token), LH_STR("")};
    if (lh_has_word(label.kind))
        label.word = lh_marked_word(pool, output);
    if (label.kind == LAHGA_KIND_ARABIC && !label.word.length) {
        if (!lh_has(output, '#'))
            return labelled;
        label.kind = LAHGA_KIND_EMOTICON;
    }
    LH_PUSH(pool, labelled.labels, label);
    return labelled;
}

void lh_read_xml_messages(lh_pool *pool, const char *path, const char *encoding,
                          lh_messages *messages) {
    lh_pool *tree = lh_pool_new(pool);
    lh_conversation c = lh_read_conversation(tree, path, encoding);
    LH_EACH (u, c.units) {
        const lh_xml *unit = c.units.items[u];
        lh_xml_nodes tokens = tokens_of(tree, unit);
        lh_strs outputs = outputs_of(tree, layer_text(tree, unit, CORRECTED), tokens.count);
        if (!outputs.count || !tokens.count)
            continue;
        if (outputs.count != tokens.count)
            lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: <" CORRECTED "> has %zu words for %zu tokens",
                    c.name, lh_xml_child(unit, CORRECTED)->line, outputs.count, tokens.count);
        lh_message message = {0};
        LH_EACH (i, tokens)
            LH_PUSH(pool, message, labelled_token(pool, c.name, tokens.items[i], outputs.items[i]));
        LH_PUSH(pool, *messages, message);
    }
    lh_pool_free(tree);
}

lh_xml *lh_new_unit(lh_pool *pool, size_t number, lh_str message) {
    static const char *const blank_layers[] = {TOKENS, AUTOMATIC, CORRECTED, RETOKENIZED};
    lh_xml *unit = lh_xml_new(pool, LH_XML_ELEMENT, LH_STR("su"));
    unit->line = number;
    lh_xml_set(pool, unit, "id", lh_format(pool, "s%zu", number));
    lh_xml_add(pool, unit, "source", message);
    for (size_t i = 0; i < LH_COUNT(blank_layers); i++)
        lh_xml_add(pool, unit, blank_layers[i], LH_STR(""));
    lh_xml_set(pool, lh_xml_add(pool, unit, "translation", LH_STR("")), "lang", LH_STR("eng"));
    lh_xml *messages = lh_xml_add(pool, unit, "messages", LH_STR(""));
    lh_xml_set(pool, lh_xml_add(pool, messages, "message", message), "id",
               lh_format(pool, "m%zu", number));
    return unit;
}

lh_str lh_unit_line(lh_pool *pool, const lh_xml *unit) {
    lh_xml_nodes tokens = tokens_of(pool, unit);
    lh_buffer line = {.pool = pool};
    LH_EACH (i, tokens) {
        lh_put_text(&line, i ? " " : "");
        lh_put(&line, lh_trim(lh_xml_text(pool, tokens.items[i])));
    }
    if (!tokens.count)
        lh_put(&line, layer_text(pool, unit, "source"));
    LH_EACH (i, line)
        if (lh_among(line.items[i], "\r\n"))
            line.items[i] = ' ';
    return lh_buffer_text(&line);
}

/* The length of the Arabic word that the text begins with. */
static size_t arabic_length(lh_str text) {
    size_t length = 0;
    for (size_t next = 0; next < text.length; length = next)
        if (lh_classify(lh_utf8_next(text, &next)) != LH_CHAR_ARABIC)
            break;
    return length;
}

static bool ends_in_arabic(lh_str text) {
    return text.length >= LETTER_BYTES &&
           arabic_length(lh_skip(text, text.length - LETTER_BYTES)) == LETTER_BYTES;
}

/* Joins a host to the clitic that ends the text, as running text would. */
static void put_host(lh_buffer *text, lh_str host, bool host_joins) {
    enum { LETTERS_THAT_MATTER = 2 };
    lh_pool *pool = text->pool;
    lh_str before = lh_buffer_text(text);
    size_t kept = before.length, length = arabic_length(host);
    for (int i = 0; i < LETTERS_THAT_MATTER && ends_in_arabic(lh_slice(before, 0, kept)); i++)
        kept -= LETTER_BYTES;
    lh_str clitic = lh_arabic_letters(pool, lh_skip(before, kept));
    lh_str letters = lh_arabic_letters(pool, lh_slice(host, 0, length));
    lh_str mark = host_joins ? LH_STR("+") : LH_STR("");
    lh_str joined = lh_attach(pool, clitic, lh_concat(pool, letters, mark));
    joined.length -= mark.length;
    if (joined.length < clitic.length + letters.length) {
        text->count = kept;
        lh_put_arabic(text, joined);
        host = lh_skip(host, length);
    }
    lh_put(text, host);
}

static lh_str without_marks(lh_pool *pool, lh_str output, bool *joins) {
    lh_buffer words = {.pool = pool};
    bool has_arabic = lh_marked_word(pool, output).length > 0;
    *joins = false;
    for (size_t i = 0; i < output.length; i++) {
        bool parts = lh_starts(lh_skip(output, i), LH_STR("[-]"));
        if (has_arabic && (parts || lh_starts(lh_skip(output, i), LH_STR("[+]")))) {
            i += strlen("[-]") - 1;
            *joins = !parts && i + 1 == output.length;
            lh_put_text(&words, parts ? " " : "");
        } else {
            if (output.data[i] == '#' && ends_in_arabic(lh_buffer_text(&words)))
                lh_put_char(&words, ' ');
            lh_put_char(&words, output.data[i]);
        }
    }
    return lh_buffer_text(&words);
}

/* The outputs with their boundary marks resolved, and emoticons parted from words. */
static lh_str retokenize(lh_pool *pool, lh_strs outputs) {
    lh_buffer text = {.pool = pool};
    bool joins = false;
    LH_EACH (i, outputs) {
        bool attached = joins && arabic_length(outputs.items[i]);
        lh_str words = without_marks(pool, outputs.items[i], &joins);
        lh_put_text(&text, i && !attached ? " " : "");
        if (attached)
            put_host(&text, words, joins);
        else
            lh_put(&text, words);
    }
    return lh_buffer_text(&text);
}

/* A missing layer is put in its place, which is after the one given. */
static lh_xml *layer_after(lh_pool *pool, lh_xml *unit, const lh_xml *previous, const char *name) {
    lh_xml *layer = lh_xml_child(unit, name);
    if (layer)
        return layer;
    layer = lh_xml_add(pool, unit, name, LH_STR(""));
    lh_xml **children = unit->children.items;
    for (size_t i = unit->children.count - 1; children[i - 1] != previous; i--) {
        children[i] = children[i - 1];
        children[i - 1] = layer;
    }
    return layer;
}

static void add_token(lh_pool *pool, lh_xml *layer, size_t index, lh_str typed, lh_str tag) {
    lh_xml *token = lh_xml_add(pool, layer, "token", typed);
    lh_xml_set(pool, token, "id", lh_format(pool, "t%zu", index));
    for (size_t i = 0; i < LH_COUNT(flags); i++)
        if (lh_is(tag, lahga_kind_name(flags[i].kind)))
            lh_xml_set(pool, token, "tag", lh_str_of(flags[i].flag));
}

static bool is_corrected(lh_pool *pool, const lh_xml *unit) {
    lh_str corrected = layer_text(pool, unit, CORRECTED);
    bool draft = lh_is(lh_xml_get(lh_xml_child(unit, CORRECTED), "draft"), "yes");
    return corrected.length && !(draft && lh_equal(corrected, layer_text(pool, unit, AUTOMATIC)));
}

void lh_fill_unit(lh_pool *pool, lh_xml *unit, lh_str rows) {
    bool corrected = is_corrected(pool, unit), flagged = tokens_of(pool, unit).count > 0;
    lh_xml *layer = layer_after(pool, unit, lh_xml_child(unit, "source"), TOKENS);
    lh_strs outputs = {0};
    lh_buffer automatic = {.pool = pool};
    while (rows.length) {
        lh_str fields[3];
        lh_split(lh_cut(&rows, '\n'), '\t', fields, LH_COUNT(fields));
        if (!flagged)
            add_token(pool, layer, outputs.count, fields[0], fields[1]);
        lh_put_text(&automatic, outputs.count ? " " : "");
        lh_put(&automatic, fields[2]);
        LH_PUSH(pool, outputs, fields[2]);
    }
    layer = layer_after(pool, unit, layer, AUTOMATIC);
    lh_xml_set_text(pool, layer, lh_buffer_text(&automatic));
    if (corrected)
        return;
    layer = layer_after(pool, unit, layer, CORRECTED);
    lh_xml_set_text(pool, layer, lh_buffer_text(&automatic));
    lh_xml_set(pool, layer, "draft", LH_STR("yes"));
    lh_xml_set_text(pool, layer_after(pool, unit, layer, RETOKENIZED), retokenize(pool, outputs));
}
