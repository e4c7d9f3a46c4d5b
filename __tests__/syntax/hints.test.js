import { expect, it } from 'vitest';
import { readModel } from '../../src/syntax/read-model.js';

async function expectHint(text, words) {
  const { ok, diagnostics } = await readModel('model.tso', text);
  expect(ok).toBe(false);
  expect(diagnostics[0].message).toContain(words);
}

const cases = (table) =>
  Object.entries(table).flatMap(([words, forms]) => forms.map((form) => [form, words]));

// prettier-ignore
it.each(cases({
  "'mfence;'": ['smp_mb();', 'mb();', '__sync_synchronize();', '_mm_mfence();', 'fence();', 'MemoryBarrier();',
    'atomic_thread_fence(memory_order_seq_cst);', '__atomic_thread_fence(__ATOMIC_SEQ_CST);',
    'std::atomic_thread_fence(std::memory_order_seq_cst);', 'asm volatile("mfence" ::: "memory");', '__asm__("mfence");'],
  'leave it out': ['smp_wmb();', 'smp_rmb();', 'barrier();', 'cpu_relax();', '_mm_pause();', 'sched_yield();', 'printf("%d", r);'],
  "'cas(x, old, new)'": ['r <- cmpxchg(x, 0, 1);', 'r = cmpxchg(&x, 0, 1);', 'atomic_compare_exchange_strong(&x, &r, 1);',
    'while (!__sync_bool_compare_and_swap(&x, 0, 1)) {}', 'x.compare_exchange_weak(r, 1);'],
  "'xchg(x, v)": ['atomic_exchange(x, 1);', '__sync_lock_test_and_set(&x, 1);', 'test_and_set(x);', 'smp_store_mb(x, 1);'],
  "'xadd(x, n)'": ['atomic_fetch_add(&x, 1);', '__sync_fetch_and_sub(x, 1);', 'atomic_inc(x);', 'x.fetch_add(1);', 'InterlockedExchangeAdd(x, 1);'],
  "'atomic {": ['atomic_fetch_or(&x, 1);', 'set_bit(1, x);'],
  "'mem[x]'": ['r <- atomic_load(x);', 'r = READ_ONCE(x);', 'r <- smp_load_acquire(&x);', 'r <- x.load();',
    'r <- atomic_load_explicit(x, memory_order_acquire);', 'if (__atomic_load_n(&x, 2)) {}'],
  "'mem[x] <- v;'": ['WRITE_ONCE(x, 1);', 'atomic_store(&x, 1);', 'smp_store_release(&x, 1);', 'x.store(1);'],
  "'await cas(m, 0, 1);'": ['pthread_mutex_lock(&x);', 'spin_lock(x);', 'lock();'],
  "'mem[m] <- 0;'": ['pthread_mutex_unlock(&x);'],
  "'await mem[signal]": ['pthread_cond_wait(&x, &a);', 'futex_wait(x, 0);', 'sem_post(x);'],
  "'thread name { }'": ['pthread_create(&r, NULL, f, NULL);', 'pthread_join(r, NULL);', 'pthread_barrier_wait(x);'],
  "'expect": ['BUG_ON(r);', 'abort();', 'static_assert(r);', 'assert(r == 0, "why");'],
  "'assume e;'": ['__VERIFIER_assume(r);'],
  "'either {": ['r <- rand();'],
  'no heap': ['r <- malloc(8);', 'free(r);'],
  "'const N = 4'": ['r <- sizeof(x);', 'r <- sizeof x;'],
  'condition alone': ['if (unlikely(r)) {}'],
  "'regs a, b;'": ['int s;', 'int s = 0;', 'uint32_t s;', 'int *p;', 'volatile bool b;', 'for (int i = 0; i < 2; i++) {}'],
  "'r <- r + 1'": ['r++;', '++r;', 'r--;', 'r += 1;', 'r <<= 1;', 'mem[x]++;', 'r <- r++;', 'for (r <- 0; r < 2; r++) {}'],
  "with '<-'": ['r = 1;', 'x = 1;', 'mem[x] = 1;', 'if (r = 1) {}', 'for (r = 0; r < 2; r <- r + 1) {}'],
  "'mem[address]'": ['*r = 1;', 'r <- *x;', 'r <- 1 + *x;', 'while (!*x) {}', 'await *x;', 'r <- mem(x);'],
  "'mem[p + NEXT]'": ['r->next = 0;', 'r <- r->next;', 'r <- x.next;', 'struct node n;'],
  "'mem[a + index]'": ['a[r] = 1;', 'r <- a[0];'],
  "no '&'": ['xchg(&x, 1);', 'r <- &x;'],
  "'else if'": ['switch (r) { case 1: break; }', 'case 1: skip;', 'if (r) {} elif (r) {}'],
  'braces': ['if (r) skip;', 'if (r)\n  mem[x] <- 1;', 'if (r) {} else skip;', 'do skip; while (r);', 'while (r);', 'for (;;);', '{ skip; }'],
  'in brackets': ['if r == 1 {}'],
  'written 0': ['if (r == NULL) {}', 'r <- nullptr;'],
  'no casts': ['r <- (int) r;', 'r <- (void *) r;'],
  'no suffix': ['r <- 1UL;'],
  'decimal or hex': ['r <- 0b11;', 'r <- 1.5;'],
  'no strings': ["r <- 'a';"],
  'no memory order': ['xchg(x, 1, memory_order_acquire);'],
  'outside the threads': ['finally mem[x] == 1;', 'proc f() {}'],
  'of its own': ['r <- 1, r <- 2;'],
}))('in a thread, %j is answered with %j', (statement, words) =>
  expectHint(`program P\nshared x, a[2]\nthread t[2] {\n  regs r;\n  ${statement}\n}\n`, words));

// prettier-ignore
it.each(cases({
  "'proc name(a, b)": ['void push(int v) {}', 'static inline int *top(void) { return 0; }', 'function f() {}', 'proc f(int a) {}', 'proc int f() {}'],
  "'proc name() { }'": ['proc f {}'],
  "no 'main'": ['int main(void) {}'],
  'no structs': ['struct node { int next; };', 'typedef struct { int a; } node_t;', 'union u { int a; };'],
  "'const IDLE = 0": ['enum { A, B };'],
  "'shared x, y'": ['int y;', 'static _Atomic int y = 0;', 'atomic_int y;', 'std::atomic<int> y;', 'pthread_mutex_t m;', 'shared int y', 'const int N = 2;', 'typedef int word;'],
  "'const N = 2'": ['#define N 2\nshared y[N]', '#define MB() mfence\nthread u { MB(); }'],
  'its length': ['shared k[] = {1, 2}'],
  'one dimension': ['shared k[2][2]'],
  'no parameters': ['thread u(id) {}'],
  'takes a condition': ['finally { expect mem[x]; }'],
}))('among the declarations, %j is answered with %j', (declaration, words) =>
  expectHint(`program P\nshared x\n${declaration}\nthread t[2] {}\n`, words));

it("takes a procedure of the file for the user's own, whatever its name", () =>
  expectHint('program P shared x proc spin_lock(l) {} thread t { spin_lock(&x); }', "no '&'"));
