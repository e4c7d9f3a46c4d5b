/* A ring from one thread to another. Neither side ever blocks.
 *
 * Each side's load of the other's index can overtake its own stores, so it is not robust. That is harmless:
 * a stale index only makes the ring look fuller or emptier than it is. */
#ifndef RING_H
#define RING_H

#include <stdatomic.h>
#include <stdbool.h>

#ifndef RING_SIZE
#define RING_SIZE 1024
#endif

struct ring {
    int slot[RING_SIZE];
    atomic_uint head, tail;
};

static inline bool ring_push(struct ring *q, int item)
{
    unsigned tail = atomic_load_explicit(&q->tail, memory_order_relaxed);
    if (tail - atomic_load_explicit(&q->head, memory_order_acquire) == RING_SIZE)
        return false;
    q->slot[tail % RING_SIZE] = item;
    atomic_store_explicit(&q->tail, tail + 1, memory_order_release);
    return true;
}

static inline bool ring_pop(struct ring *q, int *item)
{
    unsigned head = atomic_load_explicit(&q->head, memory_order_relaxed);
    if (atomic_load_explicit(&q->tail, memory_order_acquire) == head)
        return false;
    *item = q->slot[head % RING_SIZE];
    atomic_store_explicit(&q->head, head + 1, memory_order_release);
    return true;
}

#endif
