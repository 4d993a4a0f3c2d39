/* Targets for model files. Random bytes never pass a checksum, so one target seals the header
 * again, and the other damages sections after their checksums are verified. */
#include "fuzz/fuzz.h"

#include "model/part.h"

/* Places in the header, from docs/formats.md. */
enum { CHECKSUM = 8, SEALED = 16, FILE_SIZE = 24, SECTION_COUNT = 32, TABLE = 64, ROW = 80 };

static void seal(char *bytes, uint64_t length) {
    uint64_t sections;
    memcpy(bytes + FILE_SIZE, &length, sizeof length);
    memcpy(&sections, bytes + SECTION_COUNT, sizeof sections);
    if (sections > (length - TABLE) / ROW)
        return;
    uint64_t checksum = lh_hash((lh_str){bytes + SEALED, TABLE - SEALED + sections * ROW});
    memcpy(bytes + CHECKSUM, &checksum, sizeof checksum);
}

static void container(const fuzz_models *models, lh_str input) {
    (void)models;
    lh_pool *pool = lh_scratch();
    char *bytes = lh_copy(pool, input.data, input.length, 1);
    if (input.length >= TABLE)
        seal(bytes, input.length);
    lh_part *part = lh_part_from_bytes(pool, "input", (lh_str){bytes, input.length}, "lm", 1);
    lh_part_writer *writer = lh_part_writer_new(pool, "lm", 1);
    lh_part_copy(writer, part, "lm");
    lh_part_get_exactly(lh_part_from_writer(pool, writer), "lm", "order", sizeof(uint32_t), 1);
    lh_part_get(part, "lm", "text", 1, &(size_t){0});
}

/* An input of `parts` names a file of the small model, and then has a line for each damage:
 * "SECTION OFFSET WIDTH VALUE STRIDE" stores a number of WIDTH bytes, and again every STRIDE bytes
 * unless that is 0. A WIDTH of 0 cuts the section short. The linker sends the library's calls for
 * sections here. Each gets an allocation of its own, so that AddressSanitizer sees a read past it.
 */

enum { MOST_SECTIONS = 1024, MOST_DAMAGES = 4 };

typedef struct {
    char file[32], name[64];
    size_t size, item_size;
} known_section;

static struct {
    lh_pool *pool; /* NULL while another target runs */
    lh_str file, damages;
    const lh_part *part;
    known_section known[MOST_SECTIONS]; /* what the mutator chooses from */
    size_t known_count;
} harm;

lh_part *__real_lh_part_open(lh_pool *, const char *, const char *, uint32_t);
const void *__real_lh_part_get(const lh_part *, const char *, const char *, size_t, size_t *);

lh_part *__wrap_lh_part_open(lh_pool *pool, const char *path, const char *kind, uint32_t newest) {
    lh_part *part = __real_lh_part_open(pool, path, kind, newest);
    if (harm.pool && lh_ends(lh_str_of(path), harm.file))
        harm.part = part;
    else if (harm.part == part)
        harm.part = NULL;
    return part;
}

static void remember(const char *name, size_t size, size_t item_size) {
    for (size_t i = 0; i < harm.known_count; i++)
        if (lh_is(harm.file, harm.known[i].file) && strcmp(harm.known[i].name, name) == 0)
            return;
    FUZZ_PROMISE(harm.known_count < MOST_SECTIONS);
    known_section *section = &harm.known[harm.known_count];
    *section = (known_section){.size = size, .item_size = item_size};
    snprintf(section->file, sizeof section->file, "%.*s", LH_SHOW(harm.file));
    snprintf(section->name, sizeof section->name, "%s", name);
    harm.known_count += size > 0;
}

static lh_str damaged(const char *name, lh_str content) {
    char *bytes = lh_copy(harm.pool, content.data, content.length, 1);
    for (lh_str rest = harm.damages; rest.length;) {
        lh_str f[5];
        size_t offset, width, value, stride;
        if (lh_split(lh_cut(&rest, '\n'), ' ', f, 5) != 5 || !lh_is(f[0], name) ||
            !lh_parse_size(f[1], &offset) || !lh_parse_size(f[2], &width) ||
            !lh_parse_size(f[3], &value) || !lh_parse_size(f[4], &stride) ||
            offset >= content.length)
            continue;
        for (size_t at = offset; at < content.length; at += stride ? stride : content.length)
            memcpy(bytes + at, &value, LH_MIN(LH_MIN(width, sizeof value), content.length - at));
        content.length = width ? content.length : offset;
    }
    return (lh_str){lh_copy(harm.pool, bytes, content.length, 1), content.length};
}

const void *__wrap_lh_part_get(const lh_part *part, const char *group, const char *name,
                               size_t size, size_t *count) {
    const char *items = __real_lh_part_get(part, group, name, size, count);
    if (!harm.pool || part != harm.part)
        return items;
    const char *full_name = lh_format(harm.pool, "%s.%s", group, name).data;
    remember(full_name, *count * size, size);
    lh_str content = damaged(full_name, (lh_str){items, *count * size});
    *count = content.length / size;
    return content.data;
}

const void *__wrap_lh_part_get_exactly(const lh_part *part, const char *group, const char *name,
                                       size_t size, size_t count) {
    size_t found;
    const void *items = __wrap_lh_part_get(part, group, name, size, &found);
    lh_part_verify(part, found == count, name);
    return items;
}

static void stop_harm(void *unused) {
    (void)unused;
    harm.pool = NULL;
    harm.part = NULL;
}

static void parts(const fuzz_models *models, lh_str input) {
    (void)models;
    harm.pool = lh_scratch();
    lh_pool_defer(harm.pool, stop_harm, NULL);
    harm.file = lh_cut(&input, '\n');
    harm.damages = input;
    task_setup setup = {open_model(harm.pool, small_model_folder), false};
    for (const test_task *task = test_tasks; task < test_tasks + test_task_count; task++) {
        lh_str files = lh_str_of(task->files ? task->files : "");
        for (lh_str file; lh_next_word(&files, &file);)
            if (lh_equal(file, harm.file))
                result_of(harm.pool, open_task(harm.pool, task, setup), lh_str_of(task->sample));
    }
}

static uint32_t telling_value(lh_random *random) {
    /* Extremes as integers; NaN, both infinities and large numbers as floats. */
    static const uint32_t extremes[] = {0,          0xffffffff, 0x7fffffff, 0x80000000, 0x7f800000,
                                        0xff800000, 0x7f7fffff, 0xff7fffff, 0x447a0000, 0xc47a0000};
    if (lh_random_below(random, 2))
        return extremes[lh_random_below(random, LH_COUNT(extremes))];
    return (uint32_t)lh_random_below(random, (size_t)2 << lh_random_below(random, 16));
}

static const known_section *random_section(lh_str file, lh_random *random) {
    const known_section *chosen = NULL;
    for (size_t i = 0, seen = 0; i < harm.known_count; i++)
        if (lh_is(file, harm.known[i].file) && lh_random_below(random, ++seen) == 0)
            chosen = &harm.known[i];
    return chosen;
}

/* Mostly starts afresh, since one damage that the loader refuses hides all the others. */
static size_t add_damage(char *input, size_t length, size_t capacity, lh_random *random) {
    static const unsigned widths[] = {0, 1, 1, 2, 4, 4, 4, 4};
    lh_str rest = {input, length}, file = lh_cut(&rest, '\n'), lines[MOST_DAMAGES];
    const known_section *section = random_section(file, random);
    if (!section || file.length == length)
        return length;
    if (lh_split(rest, '\n', lines, MOST_DAMAGES) > MOST_DAMAGES || lh_random_below(random, 4))
        length = file.length + 1;
    unsigned width = widths[lh_random_below(random, LH_COUNT(widths))];
    size_t unit = width ? width : section->item_size;
    /* A sample uses few of a table's items, so damage to one field of them all finds more. */
    size_t stride = width ? lh_random_below(random, 3) * section->item_size : 0;
    size_t offset = lh_random_below(random, stride ? stride : section->size) / unit * unit;
    int added = snprintf(input + length, capacity - length, "%s %zu %u %u %zu\n", section->name,
                         offset, width, telling_value(random), stride);
    return (size_t)added < capacity - length ? length + (size_t)added : length;
}

const fuzz_target fuzz_model_targets[] = {
    {"container", container, NULL}, {"parts", parts, add_damage}, {0}};
