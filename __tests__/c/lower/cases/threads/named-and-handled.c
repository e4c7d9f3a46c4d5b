// answer: robust
#include <signal.h>
#include <sys/prctl.h>
#include "../harness.h"

static void handle(int number) { abort(); }

static void *worker(void *arg) {
  int state;
  struct sigaction action = {.sa_handler = handle}, before;
  assert(prctl(PR_SET_NAME, "worker") == 0);
  assert(sigaction(SIGUSR1, &action, 0) == 0 && sigaction(SIGUSR2, &action, &before) == 0);
  signal(SIGPIPE, handle);
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
  pthread_testcancel();
  pthread_setcancelstate(state, 0);
  return arg;
}

int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_join(t, 0);
}
