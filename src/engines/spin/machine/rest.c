/*
 * Whether one thread is at rest: on no path does it change memory, and on some path it ends or goes on for
 * ever. "On no path" is more than a step of Promela can say, so this is a search of its own. Memory stands
 * still in it, which is why each thread can be judged alone.
 */

/* A state of the thread. Only the `written` first writes are in use. */
struct alone {
  int label;
  /* Inside a locked section, 1 + the index of the state that it began in; otherwise 0. */
  int section;
  int r[REGISTERS];
  /* Where the section so far differs from memory. That counts only if it reaches its end. */
  int written;
  struct { int address, value; } writes[REST_WRITES];
};

/* Calls `arrive` for each step from a state. */
typedef void (*steps_from)(const struct alone *from, int self);

static struct alone rest_states[REST_STATES], rest_next;
static int rest_count, rest_buckets[2 * REST_STATES], rest_bucket_of[REST_STATES];
static char rest_on_path[REST_STATES];
static const steps_from *rest_code;
static int rest_self, rest_changes, rest_lasts, rest_is_full, rest_is_too_wide;

static int in_memory(int address) {
  int i, initial = 0;
  for (i = 0; i < TABLE(slots_used); i++) {
    if (TABLE(address_in)[i] != address) continue;
#if RANGES > 0
    initial = TABLE(initial_in)[i];
#endif
    return now.memory[i] ^ initial;
  }
#if RANGES > 0
  for (i = 0; i < RANGES; i++) {
    if (range_first[i] <= address && address <= range_last[i]) initial = range_value[i];
  }
#endif
  return initial;
}

static size_t size_in_use(const struct alone *state) {
  return (const char *) &state->writes[state->written] - (const char *) state;
}

static void leave(const struct alone *from) {
  memcpy(&rest_next, from, size_in_use(from));
}

static int write_to(int address) {
  int i = 0;
  while (i < rest_next.written && rest_next.writes[i].address != address) i++;
  return i;
}

static int load_alone(int address) {
  int i = write_to(address);
  return i < rest_next.written ? rest_next.writes[i].value : in_memory(address);
}

static void store_alone(int address, int value) {
  int i = write_to(address);
  if (i < rest_next.written) rest_next.writes[i] = rest_next.writes[--rest_next.written];
  if (value == in_memory(address)) return;
  if (rest_next.written == REST_WRITES) {
    rest_is_full = 1;
    return;
  }
  rest_next.writes[rest_next.written].address = address;
  rest_next.writes[rest_next.written++].value = value;
}

/* Goes on, depth first, from `rest_next` at this label. */
static void arrive(const struct alone *from, int label, int is_locked) {
  unsigned bucket = 0;
  size_t at, size = size_in_use(&rest_next);
  int index;
  if (!is_locked && rest_next.written > 0) rest_changes = 1;
  if (rest_changes) return;
  rest_next.label = label;
  rest_next.section = !is_locked ? 0 : from->section ? from->section : 1 + (int) (from - rest_states);

  for (at = 0; at < size; at++) bucket = bucket * 16777619u ^ ((const unsigned char *) &rest_next)[at];
  for (;; bucket++) {
    bucket %= 2 * REST_STATES;
    index = rest_buckets[bucket];
    /* A bucket is in use only if its state points back at it, so the table never needs clearing. */
    if (index >= rest_count || rest_bucket_of[index] != (int) bucket) break;
    if (memcmp(&rest_states[index], &rest_next, size) != 0) continue;
    /* A loop inside one section is no way to go on: a section that never ends has no effect. */
    if (rest_on_path[index] && !is_locked) rest_lasts = 1;
    return;
  }
  if (rest_count == REST_STATES) {
    rest_is_full = 1;
    return;
  }
  index = rest_buckets[bucket] = rest_count++;
  rest_bucket_of[index] = bucket;
  memcpy(&rest_states[index], &rest_next, size);
  rest_on_path[index] = 1;
  rest_code[label](&rest_states[index], rest_self);
  rest_on_path[index] = 0;
}

static void ends(const struct alone *from, int self) {
  rest_lasts = 1;
}

/* Starts from `rest_next`. 0 only if the thread is surely not at rest; 1 is sure unless room or bits ran out. */
static int may_rest(const steps_from *code, int self) {
  rest_code = code;
  rest_self = self;
  rest_count = rest_changes = rest_lasts = rest_next.written = 0;
  arrive(&rest_next, rest_next.label, 0);
  return !rest_changes && (rest_lasts || rest_is_full || rest_is_too_wide);
}
