import { describe, expect, it } from 'vitest';
import { epilogueOf } from '../../../src/program/epilogue.js';
import { lacksClang } from '../support.js';
import { outcomeOf, programOf } from './support.js';

const START = 'for (long t = 0; t < N; t++) pthread_create(&threads[t], NULL, run, (void *)t);';
const JOIN = 'for (int t = 0; t < N; t++) pthread_join(threads[t], NULL);';

function harness(workers, work, main) {
  return programOf(`#include "harness.h"
    #define N ${workers}
    struct node { struct node *next; };
    static struct node nodes[N], *_Atomic top;
    static atomic_int tickets;
    static volatile int own[N], a, b;
    THREAD(run) { long me = (long)arg; ${work} return (void *)2; }
    int main(void) { pthread_t threads[N]; long sum = 0; void *result; ${main} return 0; }`);
}

describe.skipIf(lacksClang)('the epilogue of main', () => {
  it.each([
    ['all are joined', JOIN, true],
    ['all are joined on each of two paths', `if (a) { ${JOIN} } else { b = 1; ${JOIN} }`, true],
    ['one is left', 'pthread_join(threads[0], NULL);', false],
    [
      'one is joined on one path only',
      'if (a) pthread_join(threads[0], NULL); pthread_join(threads[1], NULL);',
      false,
    ],
    ['another path leads to the same code', `if (a) { ${JOIN} }`, false],
    ['more are started afterwards', `${JOIN} ${START}`, false],
    ['the handle is not known', 'pthread_join(threads[0], NULL); pthread_join(threads[a], NULL);', false],
  ])('exists only if every thread has ended: %s', (_, joins, exists) => {
    const { threads } = harness(2, 'a = 1;', `${START} ${joins} assert(a < 2);`);
    expect(epilogueOf(threads[0]) !== undefined).toBe(exists);
  });

  // Without symmetry, each of these has millions of states.
  const LOCKED = `int ticket = tickets++; while (a != ticket) {} b++; own[me] = 2; a = ticket + 1;`;
  it.each([
    ['reads their slots', `${START} ${JOIN} for (int t = 0; t < N; t++) sum += own[t];`],
    [
      'takes their results',
      `${START} for (int t = 0; t < N; t++) { pthread_join(threads[t], &result); sum += (long)result; }`,
    ],
    [
      'reads a slot after each join',
      `${START} for (int t = 0; t < N; t++) { pthread_join(threads[t], NULL); sum += own[t]; }`,
    ],
  ])('keeps workers interchangeable when it %s', async (_, main) => {
    const { answer, states } = await outcomeOf(harness(9, LOCKED, `${main} assert(sum == 2 * N);`));
    expect(answer).toBe('robust');
    expect(states).toBeLessThan(50_000);
  });

  it('keeps them so in a second round', async () => {
    const work = LOCKED.replace('own[me] = 2;', '');
    const main = `${START} ${JOIN} ${START} ${JOIN} assert(b == 2 * N);`;
    const { answer, states } = await outcomeOf(harness(9, work, main));
    expect(answer).toBe('robust');
    expect(states).toBeLessThan(50_000);
  });

  it.each([0, 1, 2])('forgets no slot although it reads only number %i', async (t) => {
    const answers = [];
    for (const value of [1, 2, 3]) {
      const main = `${START} ${JOIN} assert(own[${t}] != ${value});`;
      answers.push((await outcomeOf(harness(3, 'own[me] = ++tickets; a = 1;', main))).answer);
    }
    expect(answers).toEqual(['assertion', 'assertion', 'assertion']);
  });

  it('does not put off a load of what a thread that is not joined yet stores', async () => {
    const main = `${START} pthread_join(threads[0], NULL); sum = own[1]; pthread_join(threads[1], NULL); assert(sum);`;
    expect((await outcomeOf(harness(2, 'own[me] = 1;', main))).answer).toBe('assertion');
  });

  it.each(['0 1 2', '0 2 1', '1 0 2', '1 2 0', '2 0 1', '2 1 0'])(
    'sees the workers draw their tickets as %s',
    async (order) => {
      const differs = order.split(' ').map((ticket, t) => `own[${t}] != ${ticket}`);
      const program = harness(3, 'own[me] = tickets++;', `${START} ${JOIN} assert(${differs.join(' || ')});`);
      expect((await outcomeOf(program)).answer).toBe('assertion');
    },
  );

  it.each([0, 4, 8])(
    'names the workers in a failure that needs number %i first, and still by symmetry',
    async (t) => {
      const work = LOCKED.replace('own[me] = 2', 'own[me] = !ticket');
      const { answer, states } = await outcomeOf(
        harness(
          9,
          work,
          `${START} ${JOIN} for (int t = 0; t < N; t++) sum += own[t] << t; assert(sum != 1 << ${t});`,
        ),
      );
      expect(answer).toBe('assertion');
      expect(states).toBeLessThan(50_000);
    },
  );

  const PUSH = 'nodes[me].next = atomic_exchange(&top, &nodes[me]);';
  const walks = (rounds) =>
    `for (int i = 0; i < ${rounds}; i++) for (struct node *n = top; n; n = n->next) sum++; assert(sum == ${rounds} * N);`;

  it.each([
    ['the workers leave many orders', 9, 1],
    ['it is long', 6, 100],
  ])('is searched by symmetry where it can be, if %s', async (_, workers, rounds) => {
    const { answer, states } = await outcomeOf(harness(workers, PUSH, `${START} ${JOIN} ${walks(rounds)}`));
    expect(answer).toBe('robust');
    expect(states).toBeLessThan(100_000);
  });

  it('is unfolded after all where it cannot', async () => {
    const main = `${START} ${JOIN} ${walks(4)} assert(top != &nodes[2] || top->next != &nodes[4]);`;
    expect((await outcomeOf(harness(6, PUSH, main))).answer).toBe('assertion');
  });

  it('hides no attack of main before it', async () => {
    const program = harness(
      2,
      'a = 1; own[me] = b;',
      `${START} b = 1; sum = a; ${JOIN} assert(sum || own[0]);`,
    );
    expect(await outcomeOf(program)).toMatchObject({ answer: 'assertion on x86', robustness: 'not-robust' });
  });
});

describe.skipIf(lacksClang)('a row of joins that two paths lead to', () => {
  const guards = ['1', 'a', '!a'];
  const rows = guards.flatMap((first) =>
    guards.flatMap((second) => guards.map((third) => [first, second, third])),
  );

  it.each(rows)(
    'waits for just the threads that it joins, under the guards %s, %s and %s',
    async (...row) => {
      const choice = 'int a; if (__VERIFIER_nondet_bool()) a = 1; else a = 0;';
      const joins = row.map((guard, t) => `if (${guard}) pthread_join(threads[${t}], NULL);`).join(' ');
      const ended = (guardOf) => row.map((guard, t) => `(!${guardOf(guard)} || own[${t}])`).join(' && ');
      const answerOn = async (claim) =>
        (await outcomeOf(harness(3, 'own[me] = 1;', `${START} ${choice} ${joins} assert(${claim});`))).answer;
      expect(await answerOn(ended((guard) => guard))).toBe('robust');
      expect(await answerOn(ended(() => 1))).toBe(
        row.every((guard) => guard === '1') ? 'robust' : 'assertion',
      );
    },
  );
});
