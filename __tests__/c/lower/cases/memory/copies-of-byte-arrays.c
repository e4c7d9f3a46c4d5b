// answer: robust
#include "../harness.h"

struct letter { int id; char text[12]; char padding[48]; };
static struct letter sent, received, *volatile outbox = &sent;
static atomic_int stage;

THREAD(produce) {
  *outbox = (struct letter){1, "hello world"};
  sent.text[stage + 9] = 'k';
  stage = 1;
  return NULL;
}

THREAD(consume) {
  while (!stage) {}
  received = sent;
  return NULL;
}

int main(void) {
  run_two(produce, consume);
  assert(received.text[9] == 'k' && received.text[10] == 'd');
}
