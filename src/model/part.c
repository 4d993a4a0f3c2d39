#include "model/part.h"

#include "base/folder.h"
#include "base/hash.h"
#include "base/output.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "model files are little-endian and are used in place"
#endif

#define MAGIC "\x89LAHGA\r\n"
enum { CONTAINER_VERSION = 1, ALIGNMENT = 64 };

typedef struct {
    char magic[8];
    uint64_t checksum; /* of the rest of the header and the section table */
    uint32_t container_version, version;
    uint64_t file_size, section_count;
    char kind[24];
} header;

typedef struct {
    char name[56];
    uint64_t offset, size, checksum;
} section;

struct lh_part_writer {
    lh_pool *pool;
    header header;
    LH_VEC(section) sections;
    lh_strs contents;
};

struct lh_part {
    const char *name;
    lh_str bytes;
    const header *header;
    const section *sections;
    lh_pool *pool;
};

lh_part_writer *lh_part_writer_new(lh_pool *pool, const char *kind, uint32_t version) {
    lh_part_writer *writer = LH_NEW(pool, lh_part_writer);
    writer->pool = pool;
    writer->header = (header){.container_version = CONTAINER_VERSION, .version = version};
    memcpy(writer->header.magic, MAGIC, sizeof writer->header.magic);
    snprintf(writer->header.kind, sizeof writer->header.kind, "%s", kind);
    return writer;
}

static section named_section(const char *group, const char *name) {
    section named = {0};
    if (snprintf(named.name, sizeof named.name, "%s.%s", group, name) >= (int)sizeof named.name)
        lh_fail(LAHGA_ERROR_LIMIT, "the section name %s.%s is too long", group, name);
    return named;
}

void lh_part_add(lh_part_writer *writer, const char *group, const char *name, const void *items,
                 size_t count, size_t size) {
    lh_str content = {lh_copy(writer->pool, items, count, size), count * size};
    section added = named_section(group, name);
    added.size = content.length;
    added.checksum = lh_hash(content);
    LH_PUSH(writer->pool, writer->sections, added);
    LH_PUSH(writer->pool, writer->contents, content);
}

void lh_part_copy(lh_part_writer *writer, const lh_part *part, const char *group) {
    section prefix = named_section(group, "");
    for (size_t i = 0; i < part->header->section_count; i++) {
        const section *s = &part->sections[i];
        if (strncmp(s->name, prefix.name, strlen(prefix.name)) != 0)
            continue;
        LH_PUSH(writer->pool, writer->sections, *s);
        LH_PUSH(writer->pool, writer->contents,
                lh_str_copy(writer->pool, lh_slice(part->bytes, s->offset, s->offset + s->size)));
    }
}

static uint64_t table_checksum(const header *h) {
    size_t skipped = offsetof(header, container_version);
    return lh_hash((lh_str){(const char *)h + skipped,
                            sizeof *h - skipped + h->section_count * sizeof(section)});
}

lh_str lh_part_bytes(lh_part_writer *writer) {
    size_t size = sizeof(header) + writer->sections.count * sizeof(section);
    LH_EACH (i, writer->sections) {
        section *s = &writer->sections.items[i];
        s->offset = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
        size = s->offset + s->size;
    }
    header *h = lh_alloc(writer->pool, size, 1);
    *h = writer->header;
    h->file_size = size;
    h->section_count = writer->sections.count;
    LH_EACH (i, writer->sections) {
        const section *s = &writer->sections.items[i];
        ((section *)(h + 1))[i] = *s;
        memcpy((char *)h + s->offset, writer->contents.items[i].data, s->size);
    }
    h->checksum = table_checksum(h);
    return (lh_str){(const char *)h, size};
}

void lh_part_save(lh_part_writer *writer, const char *path) {
    lh_output *output = lh_output_open(writer->pool, path, NULL);
    lh_output_write(output, lh_part_bytes(writer));
    lh_output_commit(output);
}

void lh_part_save_in(lh_part_writer *writer, const char *folder) {
    lh_make_folder(writer->pool, folder);
    lh_part_save(writer, lh_format(writer->pool, "%s/%s.lahga", folder, writer->header.kind).data);
}

void lh_part_verify(const lh_part *part, bool sound, const char *what) {
    if (!sound)
        lh_fail(LAHGA_ERROR_MODEL, "%s: the model is damaged (%s); build or train it again",
                part->name, what);
}

lh_part *lh_part_from_bytes(lh_pool *pool, const char *name, lh_str bytes, const char *kind,
                            uint32_t newest) {
    if (!lh_starts(bytes, LH_STR(MAGIC)))
        lh_fail(LAHGA_ERROR_MODEL, "%s: not a lahga model file, or a damaged one", name);
    lh_part *part = LH_NEW(pool, lh_part);
    const header *h = (const void *)bytes.data;
    *part = (lh_part){lh_str_copy(pool, lh_str_of(name)).data, bytes, h, NULL, pool};
    lh_part_verify(part, bytes.length >= sizeof *h && h->file_size == bytes.length, "wrong size");
    part->sections = (const section *)(h + 1);
    lh_part_verify(part,
                   h->section_count <= (bytes.length - sizeof *h) / sizeof(section) &&
                       h->checksum == table_checksum(h),
                   "header checksum");
    if (strncmp(h->kind, kind, sizeof h->kind) != 0)
        lh_fail(LAHGA_ERROR_MODEL, "%s: holds a model of the kind \"%.24s\", not \"%s\"", name,
                h->kind, kind);
    if (h->container_version > CONTAINER_VERSION || h->version > newest)
        lh_fail(LAHGA_ERROR_MODEL, "%s: written by a newer lahga (format %u.%u); upgrade", name,
                h->container_version, h->version);
    for (size_t i = 0; i < h->section_count; i++) {
        const section *s = &part->sections[i];
        lh_part_verify(part,
                       s->offset % ALIGNMENT == 0 && s->offset <= bytes.length &&
                           s->size <= bytes.length - s->offset,
                       "section bounds");
    }
    return part;
}

lh_part *lh_part_from_writer(lh_pool *pool, lh_part_writer *writer) {
    const header *h = &writer->header;
    return lh_part_from_bytes(pool, h->kind, lh_part_bytes(writer), h->kind, h->version);
}

static void unmap(void *resource) {
    lh_str *bytes = resource;
    if (bytes->length)
        munmap((void *)bytes->data, bytes->length);
}

lh_part *lh_part_open(lh_pool *pool, const char *path, const char *kind, uint32_t newest) {
    lh_str *bytes = LH_NEW(pool, lh_str);
    lh_pool_defer(pool, unmap, bytes);
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        lh_fail_errno(path, "open");
    struct stat status;
    bool mappable = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) && status.st_size;
    size_t size = mappable ? (size_t)status.st_size : 0;
    void *memory = size ? mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0) : NULL;
    close(descriptor);
    if (memory == MAP_FAILED) /* NOLINT(performance-no-int-to-ptr): the system's constant */
        lh_fail_errno(path, "map");
    *bytes = (lh_str){memory, size};
    return lh_part_from_bytes(pool, path, *bytes, kind, newest);
}

bool lh_is_part_file(const char *path) {
    char head[8];
    struct stat status;
    /* Peeking at a pipe would take bytes from its real reader. */
    bool regular = stat(path, &status) == 0 && S_ISREG(status.st_mode);
    int descriptor = regular ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0)
        return false;
    bool whole = read(descriptor, head, sizeof head) == sizeof head;
    close(descriptor);
    return whole && memcmp(head, MAGIC, sizeof head) == 0;
}

lh_pool *lh_part_pool(const lh_part *part) {
    return part->pool;
}

uint32_t lh_part_version(const lh_part *part) {
    return part->header->version;
}

static const section *find_section(const lh_part *part, const section *wanted) {
    for (size_t i = 0; i < part->header->section_count; i++)
        if (strncmp(part->sections[i].name, wanted->name, sizeof wanted->name) == 0)
            return &part->sections[i];
    return NULL;
}

bool lh_part_has(const lh_part *part, const char *group, const char *name) {
    section wanted = named_section(group, name);
    return find_section(part, &wanted) != NULL;
}

const void *lh_part_get(const lh_part *part, const char *group, const char *name, size_t size,
                        size_t *count) {
    section wanted = named_section(group, name);
    const section *s = find_section(part, &wanted);
    lh_part_verify(part, s && s->size % size == 0, wanted.name);
    lh_str content = lh_slice(part->bytes, s->offset, s->offset + s->size);
    lh_part_verify(part, lh_hash_large(content) == s->checksum, wanted.name);
    *count = s->size / size;
    return content.data;
}

const void *lh_part_get_exactly(const lh_part *part, const char *group, const char *name,
                                size_t size, size_t count) {
    size_t found;
    const void *items = lh_part_get(part, group, name, size, &found);
    lh_part_verify(part, found == count, name);
    return items;
}
