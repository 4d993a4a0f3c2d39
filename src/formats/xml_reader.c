/* Parsing with libxml2, which is loaded only here: see cmake/xml.cmake. */
#include "formats/xml.h"

#ifdef LAHGA_LIBXML2

#include <dlfcn.h>
#include <fcntl.h>
#include <libxml/parser.h>
#include <unistd.h>

#if defined(__APPLE__)
#define LIBRARY "libxml2.dylib"
#elif LIBXML_VERSION >= 21400
#define LIBRARY "libxml2.so.16"
#else
#define LIBRARY "libxml2.so.2"
#endif

#if LIBXML_VERSION >= 21200
typedef const xmlError *error_pointer;
#else
typedef xmlError *error_pointer;
#endif

#define FUNCTIONS(each)                                                                            \
    each(xmlInitParser) each(xmlNewParserCtxt) each(xmlCtxtReadIO) each(xmlGetLineNo)              \
        each(xmlFreeDoc) each(xmlFreeParserCtxt)

typedef struct {
#define DECLARE(name) __typeof__(name) *(name);
    FUNCTIONS(DECLARE)
    lh_pool *pool; /* the tree's */
    const char *name;
    int descriptor;
    bool unreadable;
    xmlParserCtxt *parser;
    xmlDoc *document;
    int error_line;
    char error[256]; /* the first, since later ones follow from it */
} reading;

static void find_function(void *library, const char *name, void *function) {
    void *address = dlsym(library, name);
    if (!address)
        lh_fail(LAHGA_ERROR_IO, LIBRARY " has no function %s", name);
    memcpy(function, &address, sizeof address);
}

/* The library stays loaded, as other threads may be using it. */
static void load_library(reading *r) {
    void *library = dlopen(LIBRARY, RTLD_LAZY | RTLD_LOCAL);
    if (!library)
        lh_fail(LAHGA_ERROR_IO, "%s: reading XML needs libxml2: %s", r->name, dlerror());
#define FIND(name) find_function(library, #name, &r->name);
    FUNCTIONS(FIND)
    r->xmlInitParser();
}

static void release(void *resource) {
    const reading *r = resource;
    if (r->document)
        r->xmlFreeDoc(r->document);
    if (r->parser)
        r->xmlFreeParserCtxt(r->parser);
    if (r->descriptor > STDIN_FILENO)
        close(r->descriptor);
}

static int read_bytes(void *user, char *bytes, int most) {
    reading *r = user;
    ssize_t count = read(r->descriptor, bytes, (size_t)most);
    r->unreadable |= count < 0;
    return count < 0 ? 0 : (int)count;
}

static void note_error(void *parser, error_pointer error) {
    reading *r = ((xmlParserCtxt *)parser)->_private;
    if (!r || r->error[0] || error->level < XML_ERR_ERROR || !error->message)
        return;
    r->error_line = error->line;
    snprintf(r->error, sizeof r->error, "%.*s", (int)strcspn(error->message, "\n"), error->message);
}

static void parse(reading *r, const char *encoding) {
    if (!(r->parser = r->xmlNewParserCtxt()))
        lh_fail(LAHGA_ERROR_MEMORY, "out of memory");
    r->parser->_private = r;
    r->parser->sax->serror = note_error;
    /* Without XML_PARSE_NOENT and XML_PARSE_DTDLOAD, no external entity is opened. */
    int options = XML_PARSE_NONET | XML_PARSE_NOCDATA | XML_PARSE_BIG_LINES;
    r->document = r->xmlCtxtReadIO(r->parser, read_bytes, NULL, r, NULL, encoding,
                                   options | (encoding ? XML_PARSE_IGNORE_ENC : 0));
    if (r->unreadable)
        lh_fail(LAHGA_ERROR_IO, "%s: cannot read the file", r->name);
    if (!r->document || r->error[0])
        lh_fail(LAHGA_ERROR_INPUT, "%s:%d: malformed XML: %s", r->name, LH_MAX(r->error_line, 1),
                r->error[0] ? r->error : "no document");
}

static const char *chars(const xmlChar *text) {
    return text ? (const char *)text : "";
}

static lh_str qualified(lh_pool *pool, const xmlNs *space, const xmlChar *name) {
    const char *prefix = chars(space ? space->prefix : NULL);
    return lh_format(pool, "%s%s%s", prefix, *prefix ? ":" : "", chars(name));
}

static lh_xml *copy_node(const reading *r, const xmlNode *from, size_t parent_line);

static void copy_children(const reading *r, const xmlNode *first, lh_xml *parent) {
    for (const xmlNode *child = first; child; child = child->next)
        LH_PUSH(r->pool, parent->children, copy_node(r, child, parent->line));
}

static lh_xml *copy_element(const reading *r, const xmlNode *from) {
    lh_pool *pool = r->pool;
    lh_xml *element = lh_xml_new(pool, LH_XML_ELEMENT, qualified(pool, from->ns, from->name));
    element->line = (size_t)r->xmlGetLineNo(from);
    for (const xmlNs *space = from->nsDef; space; space = space->next) {
        lh_str name = lh_format(pool, "xmlns%s%s", space->prefix ? ":" : "", chars(space->prefix));
        LH_PUSH(pool, element->attributes,
                (lh_xml_attribute){name, lh_str_copy(pool, lh_str_of(chars(space->href)))});
    }
    for (const xmlAttr *given = from->properties; given; given = given->next) {
        lh_xml value = {.line = element->line};
        copy_children(r, given->children, &value);
        lh_str name = qualified(pool, given->ns, given->name);
        LH_PUSH(pool, element->attributes, (lh_xml_attribute){name, lh_xml_text(pool, &value)});
    }
    copy_children(r, from->children, element);
    return element;
}

static lh_xml *copy_node(const reading *r, const xmlNode *from, size_t parent_line) {
    lh_pool *pool = r->pool;
    const char *name = chars(from->name), *content = chars(from->content);
    switch (from->type) {
    case XML_ELEMENT_NODE:
        return copy_element(r, from);
    case XML_TEXT_NODE:
        return lh_xml_new(pool, LH_XML_TEXT, lh_str_copy(pool, lh_str_of(content)));
    case XML_COMMENT_NODE:
        return lh_xml_new(pool, LH_XML_VERBATIM, lh_format(pool, "<!--%s-->", content));
    case XML_PI_NODE:
        return lh_xml_new(pool, LH_XML_VERBATIM, lh_format(pool, "<?%s %s?>", name, content));
    default:
        lh_fail(LAHGA_ERROR_INPUT,
                "%s:%zu: the entity &%s; is not read; write its text in its place", r->name,
                parent_line, name);
    }
}

lh_xml *lh_xml_read(lh_pool *pool, const char *path, const char *encoding) {
    bool standard = strcmp(path, "-") == 0;
    lh_pool *parsing = lh_pool_new(pool);
    reading *r = LH_NEW(parsing, reading);
    *r = (reading){.pool = pool, .name = standard ? "standard input" : path};
    lh_pool_defer(parsing, release, r);
    load_library(r);
    if (!standard && (r->descriptor = open(path, O_RDONLY | O_CLOEXEC)) < 0)
        lh_fail_errno(path, "open");
    parse(r, encoding);
    const xmlNode *first = r->document->children;
    while (first->type != XML_ELEMENT_NODE)
        first = first->next;
    lh_xml *root = copy_element(r, first);
    lh_pool_free(parsing);
    return root;
}

#else

lh_xml *lh_xml_read(lh_pool *pool, const char *path, const char *encoding) {
    (void)pool, (void)encoding;
    lh_fail(LAHGA_ERROR_IO, "%s: this build cannot read XML; install libxml2-dev and build again",
            path);
}

#endif
