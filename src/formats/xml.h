/* XML documents as trees that can be edited and written back. */
#ifndef LH_XML_H
#define LH_XML_H

#include "base/str.h"

typedef enum { LH_XML_ELEMENT, LH_XML_TEXT, LH_XML_VERBATIM /* a comment, say */ } lh_xml_kind;

typedef struct {
    lh_str name, value;
} lh_xml_attribute;

typedef struct lh_xml lh_xml;
typedef LH_VEC(lh_xml *) lh_xml_nodes;

struct lh_xml {
    lh_xml_kind kind;
    lh_str text; /* an element's name */
    size_t line;
    LH_VEC(lh_xml_attribute) attributes;
    lh_xml_nodes children;
};

/* Whether the name ends in ".xml", in either case. */
bool lh_is_xml_path(const char *path);
/* The root element. "-" is standard input, and a NULL `encoding` takes the file's own. Nothing but
 * this one file is opened: no DTD is loaded, and a reference to a declared entity is an error. */
lh_xml *lh_xml_read(lh_pool *pool, const char *path, const char *encoding);

/* The first child element of that name, or NULL. */
lh_xml *lh_xml_child(const lh_xml *parent, const char *name);
/* Appends the outermost elements of that name, at or below `node`. */
void lh_xml_collect(lh_pool *pool, lh_xml *node, const char *name, lh_xml_nodes *found);
/* These are empty for what is absent, a NULL node included. */
lh_str lh_xml_text(lh_pool *pool, const lh_xml *node);
lh_str lh_xml_get(const lh_xml *element, const char *attribute);

/* Editing needs the tree's own pool. Strings are not copied. */
lh_xml *lh_xml_new(lh_pool *pool, lh_xml_kind kind, lh_str text);
/* Appends an element that holds `text`. */
lh_xml *lh_xml_add(lh_pool *pool, lh_xml *parent, const char *name, lh_str text);
void lh_xml_set_text(lh_pool *pool, lh_xml *element, lh_str text);
void lh_xml_set(lh_pool *pool, lh_xml *element, const char *attribute, lh_str value);

/* Whole lines, indented by `depth`. A character that XML cannot hold becomes U+FFFD. */
void lh_xml_put(lh_buffer *buffer, const lh_xml *node, unsigned depth);

#endif
