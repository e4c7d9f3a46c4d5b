// answer: robust
#include "../harness.h"

struct message { char kind; short length; int id; void *body; };
static struct { struct message slots[2]; atomic_int filled; } queue;

static void copy(void *to, const void *from, size_t size) { memcpy(to, from, size); }

THREAD(produce) {
  for (int i = 0; i < 2; i++) {
    memset(&queue.slots[i], 0, sizeof queue.slots[i]);
    queue.slots[i].length = 7;
    queue.slots[i].id = -i;
    queue.filled++;
  }
  return NULL;
}

THREAD(consume) {
  for (int i = 0; i < 2; i++) {
    struct message message;
    while (queue.filled <= i) {}
    copy(&message, &queue.slots[i], sizeof message);
    assert(message.length == 7 && message.id == -i && !message.body);
  }
  return NULL;
}

int main(void) { run_two(produce, consume); }
