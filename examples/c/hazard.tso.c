// A reader announces the node that it will use, and the writer frees the node all the same.
// Verdict: unsafe, 1 fence.
// tso-lint: require safe
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

struct config {
    int value;
};

static struct config *_Atomic current, *_Atomic hazard;

static struct config *new_config(int value)
{
    struct config *config = malloc(sizeof *config);
    config->value = value;
    return config;
}

static void *reader(void *unused)
{
    struct config *config;
    do {
        config = atomic_load_explicit(&current, memory_order_acquire);
        atomic_store_explicit(&hazard, config, memory_order_release);
    } while (atomic_load_explicit(&current, memory_order_acquire) != config);
    assert(config->value > 0);
    atomic_store_explicit(&hazard, NULL, memory_order_release);
    return unused;
}

static void *writer(void *unused)
{
    struct config *old = atomic_exchange(&current, new_config(2));
    while (atomic_load(&hazard) == old)
        continue;
    free(old);
    return unused;
}

int main(void)
{
    pthread_t r, w;
    atomic_init(&current, new_config(1));
    pthread_create(&r, NULL, reader, NULL);
    pthread_create(&w, NULL, writer, NULL);
    pthread_join(r, NULL);
    pthread_join(w, NULL);
    return 0;
}
