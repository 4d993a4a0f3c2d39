/* Pools own all memory and open resources, so that a failure anywhere can release them. */
#ifndef LH_POOL_H
#define LH_POOL_H

#include <stddef.h>
#include <stdint.h>

typedef struct lh_pool lh_pool;

/* A child is freed with its parent. A pool without a parent is the caller's to free. */
lh_pool *lh_pool_new(lh_pool *parent);
void lh_pool_free(lh_pool *pool);
/* Releases everything in the pool, and keeps one block for reuse. */
void lh_pool_clear(lh_pool *pool);
/* Moves a pool to another parent, or to none: how a finished handle outlives its call. */
void lh_pool_move(lh_pool *pool, lh_pool *parent);
/* Runs `release(resource)` when the pool is cleared or freed, newest first. Register a holder
 * before acquiring the resource, since this call itself can fail. */
void lh_pool_defer(lh_pool *pool, void (*release)(void *), void *resource);
size_t lh_pool_bytes(const lh_pool *pool);

/* These never return NULL: they fail with LAHGA_ERROR_MEMORY (see failure.h). */
void *lh_alloc(lh_pool *pool, size_t count, size_t size); /* zeroed */
void *lh_alloc_raw(lh_pool *pool, size_t count, size_t size);
void *lh_copy(lh_pool *pool, const void *items, size_t count, size_t size);
/* Makes room for `wanted` items in an array that came from this function and this pool. */
void *lh_grow(lh_pool *pool, void *items, size_t *capacity, size_t wanted, size_t size);

#define LH_NEW(pool, type) ((type *)lh_alloc(pool, 1, sizeof(type)))
#define LH_ARRAY(pool, type, count) ((type *)lh_alloc(pool, count, sizeof(type)))

/* A growing array; zeroed is empty. Always grow it from the same pool. */
#define LH_VEC(type)                                                                               \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type takes none */                   \
        size_t count, capacity;                                                                    \
    }
#define LH_RESERVE(pool, vec, wanted)                                                              \
    ((wanted) > (vec).capacity ? (void)((vec).items = lh_grow(pool, (vec).items, &(vec).capacity,  \
                                                              wanted, sizeof *(vec).items))        \
                               : (void)0)
#define LH_PUSH(pool, vec, ...)                                                                    \
    (LH_RESERVE(pool, vec, (vec).count + 1), (vec).items[(vec).count] = (__VA_ARGS__),             \
     (void)(vec).count++)
#define LH_LAST(vec) ((vec).items[(vec).count - 1])
#define LH_SORT(vec, compare) lh_sort((vec).items, (vec).count, sizeof *(vec).items, compare)
#define LH_EACH(index, vec) for (size_t index = 0; (index) < (vec).count; (index)++)

#define LH_COUNT(array) (sizeof(array) / sizeof *(array))
#define LH_MIN(a, b) ((a) < (b) ? (a) : (b))
#define LH_MAX(a, b) ((a) > (b) ? (a) : (b))
#define LH_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
#define LH_NONE UINT32_MAX

typedef LH_VEC(uint32_t) lh_ids;
typedef LH_VEC(float) lh_floats;

/* qsort that takes an empty array. Break ties in `compare`, or models differ between systems. */
void lh_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));

#endif
