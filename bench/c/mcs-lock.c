// The lock of examples/mcs-lock.tso in C. Each worker takes it for ever, and asserts that it is alone inside.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stddef.h>

enum { N = 3 };

struct node {
    struct node *_Atomic next;
    atomic_int waiting;
};

static struct node *_Atomic tail;
static struct node nodes[N];
static int occupied;

static void acquire(struct node *mine)
{
    atomic_store_explicit(&mine->next, NULL, memory_order_relaxed);
    atomic_store_explicit(&mine->waiting, 1, memory_order_relaxed);
    struct node *before = atomic_exchange(&tail, mine);
    if (before == NULL)
        return;
    atomic_store_explicit(&before->next, mine, memory_order_release);
    while (atomic_load_explicit(&mine->waiting, memory_order_acquire))
        continue;
}

static void release(struct node *mine)
{
    struct node *after = atomic_load_explicit(&mine->next, memory_order_acquire);
    if (after == NULL) {
        struct node *expected = mine;
        if (atomic_compare_exchange_strong(&tail, &expected, NULL))
            return;
        while (after == NULL)
            after = atomic_load_explicit(&mine->next, memory_order_acquire);
    }
    atomic_store_explicit(&after->waiting, 0, memory_order_release);
}

static void *worker(void *mine)
{
    for (;;) {
        acquire(mine);
        assert(!occupied);
        occupied = 1;
        occupied = 0;
        release(mine);
    }
}

int main(void)
{
    pthread_t workers[N];
    for (int i = 0; i < N; i++)
        pthread_create(&workers[i], NULL, worker, &nodes[i]);
    for (int i = 0; i < N; i++)
        pthread_join(workers[i], NULL);
    return 0;
}
