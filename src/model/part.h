/* The container of one trained part: named arrays, mapped in place. See docs/formats.md. */
#ifndef LH_PART_H
#define LH_PART_H

#include "base/str.h"

typedef struct lh_part_writer lh_part_writer;
typedef struct lh_part lh_part;

/* `kind` names the component, and `version` its layout of sections. */
lh_part_writer *lh_part_writer_new(lh_pool *pool, const char *kind, uint32_t version);
/* Copies an array in as the section GROUP.NAME. Its items must have no padding or pointers. */
void lh_part_add(lh_part_writer *writer, const char *group, const char *name, const void *items,
                 size_t count, size_t size);
#define LH_PART_ADD(writer, group, name, vec)                                                      \
    lh_part_add(writer, group, name, (vec).items, (vec).count, sizeof *(vec).items)
/* Copies another part's sections GROUP.*: how a trainer keeps what it does not learn again. */
void lh_part_copy(lh_part_writer *writer, const lh_part *part, const char *group);
lh_str lh_part_bytes(lh_part_writer *writer);
void lh_part_save(lh_part_writer *writer, const char *path);
/* Saves as KIND.lahga in a model folder, which is made if need be. */
void lh_part_save_in(lh_part_writer *writer, const char *folder);

/* Fails unless the file is a whole part of that kind, in a version up to `newest`. */
lh_part *lh_part_open(lh_pool *pool, const char *path, const char *kind, uint32_t newest);
/* The bytes must be 8-aligned and outlive the part. */
lh_part *lh_part_from_bytes(lh_pool *pool, const char *name, lh_str bytes, const char *kind,
                            uint32_t newest);
/* What has been written so far, as a part: how trainers use what they have just built. */
lh_part *lh_part_from_writer(lh_pool *pool, lh_part_writer *writer);
/* Whether a file begins as a part does. */
bool lh_is_part_file(const char *path);

/* For small tables that a loader derives; it lasts as long as the part. */
lh_pool *lh_part_pool(const lh_part *part);
uint32_t lh_part_version(const lh_part *part);
bool lh_part_has(const lh_part *part, const char *group, const char *name);
/* A section, after its checksum is verified. The caller still checks the indexes inside it. */
const void *lh_part_get(const lh_part *part, const char *group, const char *name, size_t size,
                        size_t *count);
/* A section that must have exactly `count` items. */
const void *lh_part_get_exactly(const lh_part *part, const char *group, const char *name,
                                size_t size, size_t count);
#define LH_VIEW(type)                                                                              \
    struct {                                                                                       \
        const type *items;                                                                         \
        size_t count;                                                                              \
    }
#define LH_PART_GET(part, group, name, view)                                                       \
    ((view).items = lh_part_get(part, group, name, sizeof *(view).items, &(view).count))
/* Fails with LAHGA_ERROR_MODEL, naming the file and `what`, unless `sound`. */
void lh_part_verify(const lh_part *part, bool sound, const char *what);

#endif
