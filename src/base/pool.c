#include "base/pool.h"

#include "base/failure.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* AddressSanitizer sees an overrun only between separate allocations. */
#ifdef LAHGA_SEPARATE_ALLOCATIONS
enum { LARGE = 0 };
#else
enum { LARGE = 8192 };
#endif
enum { FIRST_BLOCK = 16384, HUGE_PAGE = 2 << 20, ALIGNMENT = 16 };

typedef struct block {
    _Alignas(ALIGNMENT) struct block *next;
    struct block *previous;
    size_t size;
    bool mapped;
} block;

enum { LARGEST_BLOCK = HUGE_PAGE - sizeof(block) };

typedef struct deferred {
    struct deferred *next;
    void (*release)(void *);
    void *resource;
} deferred;

struct lh_pool {
    char *free;
    size_t room, bytes;
    block *current, *blocks;
    deferred *deferred;
    lh_pool *parent, *child, *next, *previous;
};

static _Noreturn void out_of_memory(void) {
    lh_fail(LAHGA_ERROR_MEMORY, "out of memory");
}

lh_pool *lh_pool_new(lh_pool *parent) {
    lh_pool *pool = calloc(1, sizeof *pool);
    if (!pool)
        out_of_memory();
    lh_pool_move(pool, parent);
    return pool;
}

void lh_pool_move(lh_pool *pool, lh_pool *parent) {
    if (pool->previous)
        pool->previous->next = pool->next;
    else if (pool->parent)
        pool->parent->child = pool->next;
    if (pool->next)
        pool->next->previous = pool->previous;
    pool->parent = parent;
    pool->previous = NULL;
    pool->next = parent ? parent->child : NULL;
    if (pool->next)
        pool->next->previous = pool;
    if (parent)
        parent->child = pool;
}

static void free_block(block *b) {
    if (b->mapped)
        munmap(b, HUGE_PAGE);
    else
        free(b);
}

void lh_pool_clear(lh_pool *pool) {
    while (pool->child)
        lh_pool_free(pool->child);
    for (; pool->deferred; pool->deferred = pool->deferred->next)
        pool->deferred->release(pool->deferred->resource);
    for (block *b = pool->blocks, *next; b; b = next) {
        next = b->next;
        if (b != pool->current)
            free_block(b);
    }
    pool->blocks = pool->current;
    pool->bytes = pool->room = 0;
    if (pool->current) {
        pool->current->next = pool->current->previous = NULL;
        pool->free = (char *)(pool->current + 1);
        pool->bytes = pool->room = pool->current->size;
    }
}

void lh_pool_free(lh_pool *pool) {
    if (!pool)
        return;
    pool->current = NULL;
    lh_pool_clear(pool);
    lh_pool_move(pool, NULL);
    free(pool);
}

void lh_pool_defer(lh_pool *pool, void (*release)(void *), void *resource) {
    deferred *entry = LH_NEW(pool, deferred);
    *entry = (deferred){pool->deferred, release, resource};
    pool->deferred = entry;
}

size_t lh_pool_bytes(const lh_pool *pool) {
    return pool->bytes;
}

static size_t total_size(size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4)
        out_of_memory();
    return bytes;
}

/* Word caches are read at random, and huge pages spare them most faults and TLB misses. */
static void *new_memory(size_t bytes) {
#if defined(MADV_HUGEPAGE) && !defined(LAHGA_SEPARATE_ALLOCATIONS)
    void *memory;
    if (bytes >= HUGE_PAGE && posix_memalign(&memory, HUGE_PAGE, bytes) == 0) {
        madvise(memory, bytes, MADV_HUGEPAGE);
        return memory;
    }
#endif
    return malloc(bytes);
}

static block *link_block(lh_pool *pool, block *b, size_t size) {
    pool->bytes += size - b->size;
    b->size = size;
    *(b->previous ? &b->previous->next : &pool->blocks) = b;
    if (b->next)
        b->next->previous = b;
    return b;
}

/* Resizes `old`, or adds a block when it is NULL. */
static block *place_block(lh_pool *pool, block *old, size_t size) {
    block *b = old ? realloc(old, sizeof *b + size) : new_memory(sizeof *b + size);
    if (!b)
        out_of_memory();
    if (!old)
        *b = (block){.next = pool->blocks};
    return link_block(pool, b, size);
}

/* The gaps that malloc leaves around aligned blocks would add half again to a full cache. */
static block *map_largest_block(lh_pool *pool) {
    char *start = mmap(NULL, (size_t)2 * HUGE_PAGE, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED)
        out_of_memory();
    size_t gap = -(uintptr_t)start % HUGE_PAGE;
    if (gap)
        munmap(start, gap);
    munmap(start + gap + HUGE_PAGE, HUGE_PAGE - gap);
    block *b = (block *)(start + gap);
#ifdef MADV_HUGEPAGE
    madvise(b, HUGE_PAGE, MADV_HUGEPAGE);
#endif
    *b = (block){.next = pool->blocks, .mapped = true};
    return link_block(pool, b, LARGEST_BLOCK);
}

void *lh_alloc_raw(lh_pool *pool, size_t count, size_t size) {
    size_t bytes = total_size(count, size);
    if (bytes + 1 > LARGE)
        return place_block(pool, NULL, bytes) + 1;
    bytes = (bytes + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (bytes >= pool->room) {
        size_t next = pool->current ? LH_MIN(pool->current->size * 2, LARGEST_BLOCK) : FIRST_BLOCK;
        pool->current =
            next == LARGEST_BLOCK ? map_largest_block(pool) : place_block(pool, NULL, next);
        pool->free = (char *)(pool->current + 1);
        pool->room = next;
    }
    void *memory = pool->free;
    pool->free += bytes;
    pool->room -= bytes;
    return memory;
}

void *lh_alloc(lh_pool *pool, size_t count, size_t size) {
    return memset(lh_alloc_raw(pool, count, size), 0, count * size);
}

void *lh_copy(lh_pool *pool, const void *items, size_t count, size_t size) {
    void *copy = lh_alloc_raw(pool, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

void *lh_grow(lh_pool *pool, void *items, size_t *capacity, size_t wanted, size_t size) {
    size_t old_bytes = *capacity * size;
    size_t count = LH_MAX(LH_MAX(wanted, *capacity * 2), 8);
    void *grown;
    if (items && old_bytes + 1 > LARGE) {
        grown = place_block(pool, (block *)items - 1, total_size(count, size)) + 1;
    } else {
        grown = lh_alloc_raw(pool, count, size);
        if (items)
            memcpy(grown, items, old_bytes);
    }
    *capacity = count;
    return grown;
}

void lh_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
    if (count > 1)
        qsort(items, count, size, compare);
}
