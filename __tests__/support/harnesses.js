// A header with a lost wake-up, and harnesses for it.

/** Needs fences before lines 12 and 19. Its accesses go through wrappers. */
export const EVENT_H = `/* A one-shot event. */
#include <stdatomic.h>

struct event { atomic_int posted, sleeping, signal; };

static inline void put(atomic_int *p, int v) { atomic_store_explicit(p, v, memory_order_release); }
static inline int get(atomic_int *p) { return atomic_load_explicit(p, memory_order_acquire); }

static inline void event_wait(struct event *e)
{
	put(&e->sleeping, 1);
	if (!get(&e->posted))
		while (!get(&e->signal)) {}
}

static inline void event_post(struct event *e)
{
	put(&e->posted, 1);
	if (get(&e->sleeping))
		put(&e->signal, 1);
}
`;

/** A harness in which one thread runs `waiter`, on line 4, while main runs `main`, on line 8. */
export function harness({ waiter = 'event_wait(&ev);', main = 'event_post(&ev);', header = 'event.h' } = {}) {
  return `#include <pthread.h>
#include "${header}"
static struct event ev;
static void *waiter(void *arg) { ${waiter} return arg; }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, waiter, 0);
  ${main}
  pthread_join(t, 0);
}
`;
}

/** Not robust, with no harm. It needs a fence of its own, and the header's on line 19. */
export const PEEKING = harness({ waiter: 'put(&ev.sleeping, 1); get(&ev.posted);' });

export const fencesInC = (text) => text.match(/atomic_thread_fence|smp_mb\(\);/g)?.length ?? 0;
