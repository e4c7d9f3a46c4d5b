import { describe, expect, it } from 'vitest';
import { CLANGS, lacksClang } from '../support.js';
import { outcomeOf, programOf } from './support.js';

/** `caller` calls through `ops`, while `changer` runs `change` with pointers whose targets lowering cannot know. */
const changing = (change) => `#include "harness.h"
static void good(void) {}
static void bad(void) { assert(0); }
struct ops { void (*run)(void); long count; };
static struct ops ops = {good}, other = {bad}, *volatile target = &other;
THREAD(caller) { ops.run(); return NULL; }
THREAD(changer) { target = &ops; ${change} return NULL; }
int main(void) { run_two(caller, changer); }`;

/** `run` is started through a pointer, and has as many bytes in its parameter and its result as `hash`. */
const hashing = (setUp) => `#include "harness.h"
static long hash(long key) { return key & 1; }
static int twice(long key) { assert(key != 3); return 0; }
static volatile long slots[2];
static long (*volatile hasher)(long) = hash;
static void (*volatile visitor)(long);
static void put(long key) { slots[hasher(key)] = key; if (visitor) visitor(key); }
THREAD(run) { put(3); return NULL; }
int main(void) { ${setUp} put(2); run_two(run, run); }`;

const calleesIn = ({ transitions }) => {
  const callees = new Set();
  for (let { call } of transitions) for (; call !== undefined; call = call.caller) callees.add(call.callee);
  return [...callees];
};

describe.skipIf(lacksClang).each(CLANGS)('with %s', (clang) => {
  const lower = (text) => programOf(text, { clang });

  it('expands only the function that a pointer holds, beside stores of other types that may go anywhere', async () => {
    const program = lower(changing('target->count = 1;'));
    expect(calleesIn(program.threads[1])).not.toContain('bad');
    expect(await outcomeOf(program)).toMatchObject({ answer: 'robust' });
  });

  it.each([
    'ops.run = other.run;',
    'target->run = other.run;',
    '*target = other;',
    '*(void **)&ops = *(void **)&other;',
    '__atomic_exchange_n(&target->run, other.run, __ATOMIC_SEQ_CST);',
    'static void *slot, **volatile at = &slot; at = (void **)target; *at = bad;',
  ])('follows a pointer that changes by %s', async (change) => {
    expect(await outcomeOf(lower(changing(change)))).toMatchObject({ answer: 'assertion', line: 3 });
  });

  it('refuses a call through a pointer that was overwritten as another type', async () => {
    const change = 'static long *volatile at; at = (long *)target; *at = (long)other.run + target->count;';
    expect(await outcomeOf(lower(changing(change)))).toMatchObject({
      answer: 'unsupported',
      line: 6,
      message: expect.stringContaining('another type'),
    });
  });

  it("does not take a thread's function for a callback that it calls itself", () => {
    const [main] = lower(hashing('if (__VERIFIER_nondet_bool()) hasher = hash;')).threads;
    expect(calleesIn(main)).toContain('put');
    expect(calleesIn(main)).not.toContain('run');
  });

  it('calls a function through a pointer that was cast', async () => {
    const program = lower(hashing('if (__VERIFIER_nondet_bool()) visitor = (void (*)(long))twice;'));
    expect(await outcomeOf(program)).toMatchObject({ answer: 'assertion', line: 3 });
  });
});
