// Every item passes through ring.h once and in order, also when the ring wraps around. Verdict: safe.
// tso-lint: cflags -DRING_SIZE=2
// tso-lint: require safe
#include <assert.h>
#include <pthread.h>

#include "ring.h"

enum { ITEMS = 4 };

static struct ring ring;

static void *producer(void *unused)
{
    for (int item = 1; item <= ITEMS; item++) {
        while (!ring_push(&ring, item))
            continue;
    }
    return unused;
}

static void *consumer(void *unused)
{
    for (int expected = 1; expected <= ITEMS; expected++) {
        int item;
        while (!ring_pop(&ring, &item))
            continue;
        assert(item == expected);
    }
    return unused;
}

int main(void)
{
    pthread_t p, c;
    pthread_create(&p, NULL, producer, NULL);
    pthread_create(&c, NULL, consumer, NULL);
    pthread_join(p, NULL);
    pthread_join(c, NULL);
    return 0;
}
