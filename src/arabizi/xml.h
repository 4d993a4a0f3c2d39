/* The sentence units of a conversation in XML; docs/annotating.md describes their layers. */
#ifndef LH_ARABIZI_XML_H
#define LH_ARABIZI_XML_H

#include "arabizi/messages.h"
#include "formats/xml.h"

typedef struct {
    const char *name; /* of the file, for messages */
    lh_xml *root;
    lh_xml_nodes units;
} lh_conversation;

/* Every unit has a source. */
lh_conversation lh_read_conversation(lh_pool *pool, const char *path, const char *encoding);
/* Appends the units that have a corrected layer. */
void lh_read_xml_messages(lh_pool *pool, const char *path, const char *encoding,
                          lh_messages *messages);

lh_xml *lh_new_unit(lh_pool *pool, size_t number, lh_str message);
/* The line to convert: the unit's tokens, or its source if it has none. */
lh_str lh_unit_line(lh_pool *pool, const lh_xml *unit);
/* Writes the automatic layer from the converter's TSV rows for that line. Unless someone has
 * corrected the unit, the layers that they would correct become a draft of the same. */
void lh_fill_unit(lh_pool *pool, lh_xml *unit, lh_str rows);

#endif
