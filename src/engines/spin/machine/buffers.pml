/* The store buffers of x86. A running thread is known by its number, `me`. */
#if SLOTS < 256
#define SLOT byte
#else
#define SLOT int
#endif

/* The oldest store comes first. Unused entries are 0, so that they do not tell states apart. */
typedef Buffer { short used; SLOT cell[BUFFER]; int datum[BUFFER] };
Buffer buffers[THREADS];
bool buffer_full;

/* How many stores a buffer may hold. With 0, each reaches memory at once. */
hidden int room;
/* Whether a store waits for room. That leaves executions out, so otherwise it fails an assertion. */
hidden byte waits_for_room;

#define is_drained (buffers[me].used == 0)
#define may_store (buffers[me].used < room || room == 0 || !waits_for_room)

#ifdef MEMBARRIER
/* For a thread in `membarrier`: the buffers that have not been empty since it began, and their number. */
bool awaited[THREADS * THREADS];
byte awaiting[THREADS];

inline begin_membarrier() {
  for (nth : 0 .. THREADS - 1) {
    awaited[me * THREADS + nth] = (buffers[nth].used > 0);
    awaiting[me] = awaiting[me] + (buffers[nth].used > 0)
  };
  nth = 0
}
#endif

/* Sets `the_datum` to the thread's newest buffered store to `the_cell`, or else to what memory holds. */
inline load() {
  the_datum = memory[the_cell];
  for (nth : 0 .. buffers[me].used - 1) {
    the_datum = (buffers[me].cell[nth] == the_cell -> buffers[me].datum[nth] : the_datum)
  };
  nth = 0
}

/* A locked section begins and ends with an empty buffer, and nobody looks in between, so it needs none. */
inline store() {
  if
  :: room == 0 || locked ->
    printf("flush %d\n", me);
    memory[the_cell] = the_datum
  :: room > 0 && !locked && buffers[me].used < room ->
    buffers[me].cell[buffers[me].used] = the_cell;
    buffers[me].datum[buffers[me].used] = the_datum;
    buffers[me].used++
  :: else ->
    buffer_full = true;
    assert(!(buffer_full))
  fi
}

proctype drain(byte me) {
  do
  :: STEP {
       !locked && !is_drained ->
       printf("flush %d\n", me);
       memory[buffers[me].cell[0]] = buffers[me].datum[0];
       buffers[me].used--;
       for (nth : 0 .. buffers[me].used - 1) {
         buffers[me].cell[nth] = buffers[me].cell[nth + 1];
         buffers[me].datum[nth] = buffers[me].datum[nth + 1]
       };
       buffers[me].cell[buffers[me].used] = 0;
       buffers[me].datum[buffers[me].used] = 0;
#ifdef MEMBARRIER
       for (nth : 0 .. THREADS - 1) {
         awaiting[nth] = awaiting[nth] - (awaited[nth * THREADS + me] && is_drained);
         awaited[nth * THREADS + me] = (awaited[nth * THREADS + me] && !is_drained)
       };
#endif
       nth = 0
     }
  od
}
