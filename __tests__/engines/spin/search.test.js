import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { controlFlowGoals } from '../../../src/attacks/candidates.js';
import { replay } from '../../../src/attacks/replay.js';
import { withSession } from '../../../src/engines/engine.js';
import { evaluate } from '../../../src/program/expression.js';
import { attacksOf, check as checkBuiltin, programOf, seeded } from '../../support/check.js';
import { labelledPrograms } from '../../support/labelled-programs.js';
import { DEKKER, ENDLESS, lacksSpin, localSpin, runOf } from './support.js';

/** Not robust exactly if `b` gets past `statements` and its `address` is that of a's store. */
const gated = (statements, { declarations = 'shared x, y', address = 'x' } = {}) => `program Gated
${declarations}
thread a { regs r; mem[x] <- 1; r <- mem[y]; }
thread b { regs r, s; ${statements} mem[y] <- 1; mfence; r <- mem[${address}]; }`;

describe.skipIf(lacksSpin)('SPIN as an engine', () => {
  const { engine, check } = localSpin();

  async function withProgram(text, use, maxBytes = undefined) {
    const program = await programOf(text);
    const run = runOf(engine, maxBytes);
    return withSession(run, program, (session) => use(session, program, run.effort));
  }

  /** Asks SPIN alone, with no static argument before it, and replays what it finds. */
  const ask = (text, maxBytes = undefined) =>
    withProgram(
      text,
      async (session, program, effort) => {
        const answer = await session.search(controlFlowGoals(program));
        if (answer.kind === 'reachable') replay(program, () => '', answer.schedule);
        return { ...answer, effort };
      },
      maxBytes,
    );

  test('it finds the attacks and the fences of the built-in engine on random programs', async () => {
    const shape = { loops: true, threads: [2, 2], blocks: 5, copies: ['', '', '[2]'] };
    const verdicts = new Set();
    const summary = (report) => [report.verdict, attacksOf(report), report.fences.places];
    await fc.assert(
      fc.asyncProperty(labelledPrograms(shape), async (text) => {
        const expected = await checkBuiltin(text, { allAttacks: true });
        if (expected.verdict === 'robust') expect((await ask(text)).kind).toBe('unreachable');
        else expect(summary(await check(text, { allAttacks: true }))).toEqual(summary(expected));
        verdicts.add(expected.verdict);
      }),
      { ...seeded(10), endOnFailure: true },
    );
    expect(verdicts.size).toBe(2);
  });

  test('a goal names its stores, loads, fences and waivers, and two goals of one thread are not mixed', () =>
    withProgram(
      `program Two shared x, y, u, v
       thread a regs r init p begin
         p: mem[x] <- 1; goto q;  q: mem[u] <- 1; goto s;  s: r <- mem[y]; goto t;  t: r <- mem[v]; goto w;
       end
       thread b { regs r; either { mem[y] <- 1; mfence; r <- mem[x]; } or { mem[v] <- 1; mfence; r <- mem[u]; } }`,
      async (session, { shared, threads: [{ labels }] }) => {
        const waiving = (goal, name) => ({ ...goal, waived: shared.filter((each) => each.name === name) });
        const goal = (store, load, fence = '') => ({
          thread: 0,
          stores: [store],
          loads: [load],
          fences: [...fence].map((label) => labels.indexOf(label)),
        });
        const questions = [
          [[], 'unreachable'],
          [[goal(0, 2)], 'reachable'],
          [[goal(0, 3), goal(1, 2)], 'unreachable'],
          [[goal(0, 3), goal(1, 3)], 'reachable'],
          [[goal(0, 2, 'q')], 'unreachable'],
          [[goal(0, 2, 's')], 'unreachable'],
          [[goal(1, 3, 'pq')], 'reachable'],
          [[waiving(goal(0, 2), 'y')], 'unreachable'],
          [[waiving(goal(0, 2), 'y'), waiving(goal(1, 3), 'y')], 'reachable'],
        ];
        const answers = await Promise.all(questions.map(([goals]) => session.search(goals)));
        expect(answers.map(({ kind }) => kind)).toEqual(questions.map(([, kind]) => kind));
      },
    ));

  test('every operator wraps as the language says', async () => {
    const values = [0, 7, -1, 2 ** 31 - 1, -(2 ** 31)];
    const constant = (value) => ({ kind: 'constant', value });
    const checks = values.map((left) => {
      const results = '* / % + - << >> < >= == & ^ | && ||'.split(' ').flatMap((operator) =>
        [-1, 3, 2 ** 31 - 1].map((right) => {
          const expression = { kind: 'binary', operator, left: constant(left), right: constant(right) };
          return `assert (s ${operator} ${right}) == ${evaluate(expression, [], 0)};`;
        }),
      );
      return `s <- ${left}; ${results.join(' ')} assert ~s == ${~left} && (s ? 2 : 3) == ${left ? 2 : 3} && -(-s) == s && !!s == ${+(left !== 0)};`;
    });
    // A compiler that takes overflow for impossible folds this to false.
    const overflow = 's <- 2147483647; assert s + 1 < s;';
    expect((await ask(gated(checks.join('\n') + overflow))).kind).toBe('reachable');
  });

  test.each([
    ['s - 2147483647 - 6', 'reachable'],
    ['s - 2147483647 - 6 + 0x40000000', 'unreachable'],
  ])('large, negative and computed addresses stay apart: %s', async (address, kind) => {
    const declarations = 'const x = -2147483648\nconst y = 2147483647';
    expect((await ask(gated('s <- 5;', { declarations, address }))).kind).toBe(kind);
  });

  test('a computed address has its initial value, and keeps what is stored there', async () => {
    const declarations = 'shared x, y, big[60000] = 9, one = 4, each[3] = {5, 0, 6}, none';
    const statements = `s <- big + 59999; assert mem[s] == 9; mem[s] <- 0; assert mem[s] == 0;
      s <- s + 1; assert mem[s] == 4; mem[s] <- 6; assert mem[one] == 6; assert mem[s + 1] == 5;
      assert mem[s + 2] == 0 && mem[s + 3] == 6 && mem[s + 4] == 0; expect s == 0;`;
    expect((await ask(gated(statements, { declarations }))).kind).toBe('reachable');
  });

  test('a long address, among a thousand names with initial values', async () => {
    const sum = (depth) => (depth === 0 ? 's' : `(${sum(depth - 1)} + ${sum(depth - 1)})`);
    const declarations = `shared x, y, ${Array.from({ length: 1000 }, (_, index) => `v${index} = ${index + 1}`)}`;
    const text = gated(`s <- 1; assert mem[v0 + ${sum(9)}] == 513;`, { declarations });
    expect((await ask(text)).kind).toBe('reachable');
  });

  test('the table of addresses grows', async () => {
    const fill =
      'do { mem[1000 + 7 * s] <- s; mfence; s <- s + 1; } while (s < 40); assert mem[1000 + 7 * (s - 1)] == 39;';
    expect((await ask(gated(fill))).kind).toBe('reachable');
  });

  test('the state vector grows', async () => {
    const registers = Array.from({ length: 400 }, (_, index) => `r${index}`);
    expect((await ask(`${DEKKER} thread wide { regs ${registers}; skip; }`)).kind).toBe('reachable');
  });

  test('a model with more steps than SPIN allows d_steps', async () => {
    const choice = 'either { s <- 50; } or { s <- x; } or { s <- 60; }';
    const text = `${gated(choice, { address: 's' })} thread long { ${'skip;\n'.repeat(2100)} }`;
    expect((await ask(text)).kind).toBe('reachable');
  });

  test('a search that runs out of memory is unknown, and says what it cost', async () => {
    const { kind, limit, effort } = await ask(ENDLESS, 32 * 2 ** 20);
    expect([kind, limit.kind]).toEqual(['unknown', 'memory']);
    expect(effort.states).toBeGreaterThan(10_000);
    expect(effort.peakBytes).toBeGreaterThan(2 ** 20);
    expect(effort.peakBytes).toBeLessThan(33 * 2 ** 20);
  });

  test.each([
    ['near the top, at a glance', '', 20_000],
    ['further down, once memory has run out', 'while (r < 100) { r <- r + 1; }', Infinity],
  ])('a counter that grows for ever does not hide a witness %s', async (_, delay, mostStates) => {
    const text = `${gated(delay, { declarations: 'shared x, y, c' })} thread counter { loop { xadd(c, 1); } }`;
    const { kind, effort } = await ask(text, 32 * 2 ** 20);
    expect(kind).toBe('reachable');
    expect(effort.states).toBeLessThan(mostStates);
  });

  test('more threads than SPIN can run is unknown', async () => {
    expect(await ask(`${DEKKER} thread many[252] { skip; }`)).toMatchObject({
      kind: 'unknown',
      limit: { message: expect.stringContaining('at most 253 threads') },
    });
  });
});
