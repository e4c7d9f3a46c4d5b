import { describe, expect, it } from 'vitest';
import { lowerModule } from '../../../src/c/lower/lower-module.js';
import { lockStates, UNLOCKED } from '../../../src/program/control-flow.js';
import { CLANGS, lacksClang } from '../support.js';
import { irOf, programOf, VIEW } from './support.js';

const accessesOf = ({ transitions }) =>
  transitions.filter(({ instruction, synthetic }) => 'address' in instruction && !synthetic);

/** The stores of constants to constant addresses, as a witness shows them. */
function storesOf({ threads, memory }, thread) {
  return accessesOf(threads[thread]).flatMap(({ instruction: { kind, address, bytes, value } }) =>
    kind === 'store'
      ? `${memory.name(address.value, bytes)} = ${memory.show(address.value, bytes, value.value) ?? value.value}`
      : [],
  );
}

describe.skipIf(lacksClang).each(CLANGS)('with %s', (clang) => {
  const lower = (text) => programOf(`#include "harness.h"\n${text}`, { clang });

  it('names memory, values and threads as the source does', () => {
    const program = lower(`
      struct node { unsigned key; struct node *next; union { long raw; void *(*run)(void *); }; int flags : 3; };
      static struct node nodes[2], *block, *row;
      static struct { pthread_mutex_t guard; char grid[2][3]; } table;
      static void *volatile kept[] = {nodes, &table};
      THREAD(idle) { return kept[0]; }
      THREAD(work) {
        struct node local;
        nodes[1].key = -1;
        nodes[1].next = &nodes[0];
        nodes[0].next = (void *)((uintptr_t)&nodes[1] | 1);
        nodes[0].run = idle;
        block->next = NULL;
        row[2].next = block;
        local.next = &local;
        table.grid[1][2] = -1;
        pthread_mutex_unlock(&table.guard);
        return NULL;
      }
      int main(void) {
        block = malloc(sizeof *block);
        row = calloc(3, sizeof *row);
        run_two(idle, idle);
        run_two(work, idle);
      }`);
    expect(program.threads.map(({ name }) => name)).toEqual([
      'main',
      'idle[0]',
      'idle[1]',
      'work',
      'idle[2]',
    ]);
    expect(storesOf(program, 3)).toEqual([
      'nodes[1].key = 4294967295',
      'nodes[1].next = &nodes[0]',
      'nodes[0].next = &nodes[1] + 1',
      'nodes[0].raw = idle',
      'malloc@<stdin>:22#1->next = NULL',
      'calloc@<stdin>:23#1[2].next = malloc@<stdin>:22#1',
      'work::local.next = &work::local',
      'table.grid[1][2] = -1',
      'table.guard = 0',
    ]);
    expect(accessesOf(program.threads[3])[1].instruction).toMatchObject({
      address: { name: '&nodes[1].next' },
      value: { name: '&nodes' },
    });
  });

  it('gives the calls that led to an access, through those that clang has inlined, and marks plain ones', () => {
    const { threads } = lower(`static int plain; static volatile int marked;
      static inline __attribute__((always_inline)) void put(int *at) { *at = 1; }
      static void outer(void) { put(&plain); }
      THREAD(work) { outer(); marked = 1; return NULL; }
      int main(void) { run_two(work, work); }`);
    const [inner, direct] = accessesOf(threads[1]);
    expect(inner).toMatchObject({
      plain: true,
      span: { line: 3 },
      call: { callee: 'put', span: { line: 4 }, caller: { callee: 'outer', span: { line: 5 } } },
    });
    expect([inner.call.caller.caller, direct.call, direct.plain]).toEqual([undefined, undefined, undefined]);
  });

  it('shows a signal as a look and its call, and the outcome of a compare-exchange once', () => {
    const { threads } = lower(`static atomic_int word; static pthread_cond_t changed;
      THREAD(work) {
        int expected = 0;
        if (atomic_compare_exchange_strong(&word, &expected, 1)) pthread_cond_signal(&changed);
        return NULL;
      }
      int main(void) { run_two(work, work); }`);
    const shown = threads[1].transitions
      .filter(({ synthetic }) => !synthetic)
      .map(({ instruction, holds }) => holds ?? instruction.kind);
    expect(shown.map(String).sort()).toEqual([
      'false',
      'load',
      'load',
      'lock',
      'skip',
      'store',
      'true',
      'unlock',
    ]);
  });

  it('gives each marker outside a locked section a label of its own', () => {
    const { threads } = lower(`void __tso_lint_place(int); static int x;
      static void twice(void) { __tso_lint_place(1); x++; }
      void __VERIFIER_atomic_hidden(void) { __tso_lint_place(2); x++; }
      THREAD(work) { twice(); twice(); __VERIFIER_atomic_hidden(); __tso_lint_place(3); __tso_lint_place(4); return NULL; }
      int main(void) { run_two(work, work); }`);
    const { sites } = threads[1];
    expect(sites.map(({ procedure, name }) => `${procedure} ${name}`)).toEqual([
      'twice 1',
      'twice 1',
      'work 3',
      'work 4',
    ]);
    expect(new Set(sites.map(({ label }) => label)).size).toBe(4);
    expect(sites.map(({ label }) => lockStates(threads[1])[label])).toEqual(Array(4).fill(UNLOCKED));
  });

  it.each([
    ['in a loop', 'for (int i = 0; i < 3; i++) START(i);', 1],
    ['one by one', 'START(0); START(1); START(2);', 1],
    ['around a store that they can see', 'START(0); START(1); seen = 1; START(2);', 2],
    [
      'around a section that may block',
      'START(0); __VERIFIER_atomic_begin(); START(1); wait_in_section();',
      2,
    ],
    ['only while a flag is clear', 'for (int i = 0; i < 3 && !seen; i++) START(i);', 3],
    ['in a row on one path only', 'for (int i = 0; i < 3; i++) { START(i); if (arg && seen) break; }', 3],
  ])('gives threads that are started %s so many flags to wait for', (_, starts, flags) => {
    const { threads } = lower(`
      void __VERIFIER_atomic_begin(void), __VERIFIER_atomic_end(void);
      static volatile int seen;
      static void wait_in_section(void) { __VERIFIER_assume(seen); __VERIFIER_atomic_end(); }
      #define START(i) pthread_create(&children[i], NULL, child, NULL)
      THREAD(child) { seen++; return NULL; }
      THREAD(starter) { pthread_t children[3]; ${starts} return NULL; }
      int main(void) {
        pthread_t thread;
        pthread_create(&thread, NULL, starter, (void *)(long)__VERIFIER_nondet_bool());
      }`);
    const awaited = threads
      .filter(({ name }) => name.startsWith('child'))
      .map(({ transitions }) => transitions.find(({ instruction }) => instruction.kind === 'load'));
    expect(new Set(awaited.map(({ instruction }) => instruction.address.value)).size).toBe(flags);
  });

  it('leaves in memory only what threads share and change', () => {
    const { threads, memory } = lower(`struct job { pthread_t thread; int step; };
      static atomic_int count; static int limit; static _Thread_local int turns;
      static int add(int *expected, int step) { return atomic_compare_exchange_strong(&count, expected, *expected + step); }
      THREAD(work) {
        struct { int expected, history[4]; } own = {0};
        while (own.expected < limit && !add(&own.expected, ((struct job *)arg)->step)) own.history[turns++ & 3] = 1;
        return NULL;
      }
      int main(void) {
        struct job jobs[3];
        limit = 9;
        for (int i = 0; i < 3; i++) jobs[i].step = i + 1, pthread_create(&jobs[i].thread, NULL, work, &jobs[i]);
        for (int i = 0; i < 3; i++) pthread_join(jobs[i].thread, NULL);
      }`);
    const names = threads.map((thread) =>
      accessesOf(thread).map(({ instruction: { address, bytes } }) => memory.name(address.value, bytes)),
    );
    expect(names).toEqual([[], ...Array(3).fill(['count', 'count'])]);
  });
});

describe.skipIf(lacksClang)('a file that cannot be lowered at all', () => {
  const doubling = Array.from({ length: 24 }, (_, n) => `static void f${n + 1}(void) { f${n}(); f${n}(); }`);

  it('is given up when the time is over', () => {
    expect(() => lowerModule(irOf('int main(void) {}'), VIEW, () => true)).toThrow('Raise --timeout');
  });

  it('names the function that makes it too large', () => {
    const text = `static int x; static void f0(void) { ${'x++; '.repeat(99)}} ${doubling.join('\n')} int main(void) { f24(); }`;
    expect(lowerModule(irOf(text), VIEW).diagnostics[0].message).toContain("calls of 'f0'");
  });

  it.each([
    ['no-main', 'int main(void); int other(void) { return main(); }', []],
    ['unreadable-clang-output', 'int main(void) { return 0; }', ['--target=aarch64-linux-gnu']],
    ['too-large', `static void f0(void) {} ${doubling.join('\n')} int main(void) { f24(); }`, []],
  ])('is the error %s', (code, text, flags) => {
    expect(lowerModule(irOf(text, { flags }), VIEW)).toMatchObject({
      ok: false,
      diagnostics: [{ severity: 'error', code }],
    });
  });
});
