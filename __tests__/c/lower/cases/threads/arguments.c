// answer: robust
#include "../harness.h"

enum { COUNT = 3 };
struct job { pthread_t thread; int id, result; };

THREAD(work) {
  struct job *job = arg;
  job->result = 10 * job->id;
  return NULL;
}

int main(int argc, char **argv) {
  assert(argc == 1 && argv[0][0] && !argv[1]);
  struct job *jobs = malloc(COUNT * sizeof *jobs);
  for (int i = 0; i < COUNT; i++) {
    jobs[i].id = i;
    pthread_create(&jobs[i].thread, NULL, work, &jobs[i]);
  }
  for (int i = 0; i < COUNT; i++) pthread_join(jobs[i].thread, NULL);
  for (int i = 0; i < COUNT; i++) assert(jobs[i].result == 10 * i);
  free(jobs);
}
