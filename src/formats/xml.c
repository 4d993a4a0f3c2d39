#include "formats/xml.h"

#include "base/folder.h"
#include "text/unicode.h"

bool lh_is_xml_path(const char *path) {
    return lh_has_extension(path, ".xml");
}

static bool is_named(const lh_xml *node, const char *name) {
    return node->kind == LH_XML_ELEMENT && lh_is(node->text, name);
}

lh_xml *lh_xml_child(const lh_xml *parent, const char *name) {
    LH_EACH (i, parent->children)
        if (is_named(parent->children.items[i], name))
            return parent->children.items[i];
    return NULL;
}

void lh_xml_collect(lh_pool *pool, lh_xml *node, const char *name, lh_xml_nodes *found) {
    if (is_named(node, name)) {
        LH_PUSH(pool, *found, node);
        return;
    }
    LH_EACH (i, node->children)
        lh_xml_collect(pool, node->children.items[i], name, found);
}

static void put_content(lh_buffer *buffer, const lh_xml *node) {
    if (node->kind == LH_XML_TEXT)
        lh_put(buffer, node->text);
    LH_EACH (i, node->children)
        put_content(buffer, node->children.items[i]);
}

lh_str lh_xml_text(lh_pool *pool, const lh_xml *node) {
    lh_buffer text = {.pool = pool};
    if (node)
        put_content(&text, node);
    return lh_buffer_text(&text);
}

lh_str lh_xml_get(const lh_xml *element, const char *attribute) {
    for (size_t i = 0; element && i < element->attributes.count; i++)
        if (lh_is(element->attributes.items[i].name, attribute))
            return element->attributes.items[i].value;
    return LH_STR("");
}

lh_xml *lh_xml_new(lh_pool *pool, lh_xml_kind kind, lh_str text) {
    lh_xml *node = LH_NEW(pool, lh_xml);
    *node = (lh_xml){.kind = kind, .text = text};
    return node;
}

void lh_xml_set_text(lh_pool *pool, lh_xml *element, lh_str text) {
    element->children.count = 0;
    if (text.length)
        LH_PUSH(pool, element->children, lh_xml_new(pool, LH_XML_TEXT, text));
}

lh_xml *lh_xml_add(lh_pool *pool, lh_xml *parent, const char *name, lh_str text) {
    lh_xml *element = lh_xml_new(pool, LH_XML_ELEMENT, lh_str_of(name));
    lh_xml_set_text(pool, element, text);
    LH_PUSH(pool, parent->children, element);
    return element;
}

void lh_xml_set(lh_pool *pool, lh_xml *element, const char *attribute, lh_str value) {
    LH_EACH (i, element->attributes) {
        if (lh_is(element->attributes.items[i].name, attribute)) {
            element->attributes.items[i].value = value;
            return;
        }
    }
    LH_PUSH(pool, element->attributes, (lh_xml_attribute){lh_str_of(attribute), value});
}

static void put_escaped(lh_buffer *buffer, lh_str text, bool in_attribute) {
    for (size_t offset = 0; offset < text.length;) {
        int32_t c = lh_utf8_next(text, &offset);
        if (lh_among(c, "&<>"))
            lh_put_text(buffer, c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
        else if (lh_among(c, in_attribute ? "\"\t\n\r" : "\r"))
            lh_put_format(buffer, "&#%d;", c);
        else if ((c < ' ' && !lh_among(c, "\t\n")) || c == 0xfffe || c == 0xffff)
            lh_put_utf8(buffer, 0xfffd);
        else
            lh_put_utf8(buffer, c);
    }
}

/* Only children with no text among them can be laid out on lines without changing anything. */
static bool has_only_markup(const lh_xml *element) {
    bool markup = false;
    LH_EACH (i, element->children) {
        const lh_xml *child = element->children.items[i];
        if (child->kind == LH_XML_TEXT && lh_trim(child->text).length)
            return false;
        markup |= child->kind != LH_XML_TEXT;
    }
    return markup;
}

static void put_start_tag(lh_buffer *buffer, const lh_xml *element) {
    lh_put_format(buffer, "<%.*s", LH_SHOW(element->text));
    LH_EACH (i, element->attributes) {
        lh_put_format(buffer, " %.*s=\"", LH_SHOW(element->attributes.items[i].name));
        put_escaped(buffer, element->attributes.items[i].value, true);
        lh_put_char(buffer, '"');
    }
    lh_put_text(buffer, element->children.count ? ">" : "/>");
}

static void put_inline(lh_buffer *buffer, const lh_xml *node) {
    if (node->kind == LH_XML_VERBATIM) {
        lh_put(buffer, node->text);
    } else if (node->kind == LH_XML_TEXT) {
        put_escaped(buffer, node->text, false);
    } else {
        put_start_tag(buffer, node);
        LH_EACH (i, node->children)
            put_inline(buffer, node->children.items[i]);
        if (node->children.count)
            lh_put_format(buffer, "</%.*s>", LH_SHOW(node->text));
    }
}

void lh_xml_put(lh_buffer *buffer, const lh_xml *node, unsigned depth) {
    int indent = 2 * (int)depth;
    lh_put_format(buffer, "%*s", indent, "");
    if (has_only_markup(node)) {
        put_start_tag(buffer, node);
        lh_put_char(buffer, '\n');
        LH_EACH (i, node->children)
            if (node->children.items[i]->kind != LH_XML_TEXT)
                lh_xml_put(buffer, node->children.items[i], depth + 1);
        lh_put_format(buffer, "%*s</%.*s>", indent, "", LH_SHOW(node->text));
    } else {
        put_inline(buffer, node);
    }
    lh_put_char(buffer, '\n');
}
