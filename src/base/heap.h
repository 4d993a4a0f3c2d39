/* A priority queue of numbers, cheapest first. Zeroed is empty. */
#ifndef LH_HEAP_H
#define LH_HEAP_H

#include "base/pool.h"

typedef struct {
    float cost;
    uint32_t value;
} lh_heap_item;

typedef LH_VEC(lh_heap_item) lh_heap;

static inline void lh_heap_push(lh_pool *pool, lh_heap *heap, float cost, uint32_t value) {
    LH_RESERVE(pool, *heap, heap->count + 1);
    size_t i = heap->count++;
    for (; i && heap->items[(i - 1) / 2].cost > cost; i = (i - 1) / 2)
        heap->items[i] = heap->items[(i - 1) / 2];
    heap->items[i] = (lh_heap_item){cost, value};
}

static inline lh_heap_item lh_heap_pop(lh_heap *heap) {
    lh_heap_item *items = heap->items, first = items[0], last = items[--heap->count];
    size_t i = 0;
    for (size_t child; (child = 2 * i + 1) < heap->count; i = child) {
        child += items[child + 1].cost < items[child].cost;
        if (items[child].cost >= last.cost)
            break;
        items[i] = items[child];
    }
    items[i] = last;
    return first;
}

#endif
