/* A mailbox from one thread to another, whose reader sleeps while it is empty.
 *
 * It has a lost wake-up. Each side stores and then loads what the other stores, and x86 lets both loads
 * go first: the reader sees no letter, the writer sees no sleeper, and nobody rings the bell. */
#ifndef MAILBOX_H
#define MAILBOX_H

#include <semaphore.h>
#include <stdatomic.h>
#include <stdbool.h>

#ifndef MAILBOX_SIZE
#define MAILBOX_SIZE 64
#endif

struct mailbox {
    int letters[MAILBOX_SIZE];
    atomic_uint head, tail;
    atomic_bool sleeping;
    sem_t bell;
};

static inline void mailbox_init(struct mailbox *m)
{
    atomic_init(&m->head, 0);
    atomic_init(&m->tail, 0);
    atomic_init(&m->sleeping, false);
    sem_init(&m->bell, 0, 0);
}

/* Posts as many of the letters as fit, and returns their number. */
static inline unsigned mailbox_post(struct mailbox *m, const int *letters, unsigned count)
{
    unsigned tail = atomic_load_explicit(&m->tail, memory_order_relaxed);
    unsigned room = MAILBOX_SIZE - (tail - atomic_load_explicit(&m->head, memory_order_acquire));
    unsigned posted;

    for (posted = 0; posted < count && posted < room; posted++) {
        m->letters[tail++ % MAILBOX_SIZE] = letters[posted];
        atomic_store_explicit(&m->tail, tail, memory_order_release);
    }
    if (atomic_load_explicit(&m->sleeping, memory_order_relaxed))
        sem_post(&m->bell);
    return posted;
}

/* Waits for the next letter. */
static inline int mailbox_take(struct mailbox *m)
{
    unsigned head = atomic_load_explicit(&m->head, memory_order_relaxed);

    while (atomic_load_explicit(&m->tail, memory_order_acquire) == head) {
        atomic_store_explicit(&m->sleeping, true, memory_order_relaxed);
        if (atomic_load_explicit(&m->tail, memory_order_acquire) == head)
            sem_wait(&m->bell);
        atomic_store_explicit(&m->sleeping, false, memory_order_relaxed);
    }
    int letter = m->letters[head % MAILBOX_SIZE];
    atomic_store_explicit(&m->head, head + 1, memory_order_release);
    return letter;
}

#endif
