// Small programs end before the reductions begin, so these tests run the reduced searches alone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { controlFlowGoals } from '../../../src/attacks/candidates.js';
import { shorten } from '../../../src/attacks/replay.js';
import { searchReduced } from '../../../src/engines/builtin/attack-strategies.js';
import { exactly, folding } from '../../../src/engines/builtin/properties/failure-strategies.js';
import { CalmCells } from '../../../src/engines/builtin/reductions/calm-cells.js';
import { Reducer } from '../../../src/engines/builtin/reductions/reducer.js';
import {
  byDistances,
  UnboundedCounters,
} from '../../../src/engines/builtin/reductions/unbounded-counters.js';
import { cast } from '../../../src/engines/builtin/schedule-builder.js';
import { StateSpace } from '../../../src/engines/builtin/state-space.js';
import { addressName } from '../../../src/program/program.js';
import { replayFailure } from '../../../src/violations/replay.js';
import { almostSymmetricPrograms } from '../../support/almost-symmetric.js';
import { programOf, seeded } from '../../support/check.js';
import { guardedPrograms } from '../../support/guarded-programs.js';
import { searchPlainly } from '../../support/plain-tso.js';
import { propertyPrograms } from '../../support/property-programs.js';
import { compile, finish, rolesOfThread } from './support.js';

/** Tables with no symmetry, dead memory, calm runs or counters. Other tests hold those to searches with no reduction at all. */
const unreduced = (compiled) => ({
  compiled,
  equivalences: {},
  createSpace: (slots, sorted) => new StateSpace(compiled, slots, sorted),
});

async function tally(programs, runs, compare) {
  const counts = {};
  const count = (outcome) => (counts[outcome] = (counts[outcome] ?? 0) + 1);
  await fc.assert(
    fc.asyncProperty(programs, async (text) => void compare(await programOf(text), count)),
    seeded(runs),
  );
  return counts;
}

test('symmetry and dead memory keep each attacker’s attacks, and give witnesses that replay', async () => {
  const counts = await tally(almostSymmetricPrograms(), 60, (program, count) => {
    const [plain, reducer] = [unreduced(compile(program)), new Reducer(compile(program))];
    for (const goal of controlFlowGoals(program)) {
      for (const role of rolesOfThread(plain.compiled, goal.thread)) {
        const expected = finish(searchReduced(plain, role, goal, 'either'), 10);
        fc.pre(expected !== 'unfinished');
        const outcome = finish(reducer.run((reduced) => searchReduced(reduced, role, goal, 'either')));
        expect(outcome === 'unreachable').toBe(expected === 'unreachable');
        count(
          `${reducer.isSymmetric ? 'symmetric' : 'asymmetric'} ${outcome === 'unreachable' ? 'proof' : 'witness'}`,
        );
        if (outcome === 'unreachable') continue;
        const { steps, store } = shorten(program, cast(plain.compiled.roles, outcome, goal.thread));
        expect(plain.compiled.roles[role].members).toContainEqual({
          thread: steps[store].thread,
          copy: steps[store].copy,
        });
      }
    }
  });
  expect(Object.keys(counts).sort()).toEqual([
    'asymmetric proof',
    'asymmetric witness',
    'symmetric proof',
    'symmetric witness',
  ]);
});

test.each(['sc', 'tso'])('symmetry and dead memory keep the failures under %s', async (under) => {
  const counts = await tally(almostSymmetricPrograms({ properties: true }), 60, (program, count) => {
    const expected = finish(exactly(unreduced(compile(program, under))), 6);
    fc.pre(expected !== 'unfinished');
    const reducer = new Reducer(compile(program, under));
    const { kind, computation } = finish(reducer.run(exactly));
    expect(kind).toBe(expected.kind);
    if (kind === 'fails') replayFailure(program, computation);
    count(`${reducer.isSymmetric ? 'symmetric' : 'asymmetric'} ${kind}`);
  });
  expect(Object.keys(counts).sort()).toEqual([
    'asymmetric fails',
    'asymmetric holds',
    'symmetric fails',
    'symmetric holds',
  ]);
});

const GUARDED = fc.oneof(
  guardedPrograms({ threads: 2 }),
  guardedPrograms({ threads: 3 }),
  guardedPrograms({ threads: 3, alike: true }),
);

test('calm runs keep the attacks on each store, and give witnesses that replay', async () => {
  const counts = await tally(GUARDED, 60, (program, count) => {
    const [plain, compiled] = [unreduced(compile(program)), compile(program)];
    for (const all of controlFlowGoals(program)) {
      const [role] = rolesOfThread(compiled, all.thread);
      for (const goal of all.stores.map((store) => ({ ...all, stores: [store] }))) {
        const expected = finish(searchReduced(plain, role, goal, 'either'), 10);
        fc.pre(expected !== 'unfinished');
        // One that had answered another goal would know the races already.
        const outcome = finish(
          new Reducer(compiled).run((each) => searchReduced(each, role, goal, 'either')),
        );
        expect(outcome === 'unreachable').toBe(expected === 'unreachable');
        count(outcome === 'unreachable' ? 'proof' : 'witness');
        if (outcome !== 'unreachable') shorten(program, cast(compiled.roles, outcome, goal.thread));
      }
    }
  });
  for (const outcome of ['proof', 'witness']) expect(counts[outcome]).toBeGreaterThan(10);
});

test.each(['sc', 'tso'])('calm runs keep the failures under %s', async (under) => {
  const counts = await tally(GUARDED, 120, (program, count) => {
    const expected = finish(exactly(unreduced(compile(program, under))), 10);
    fc.pre(expected !== 'unfinished');
    const { kind, computation } = finish(new Reducer(compile(program, under)).run(exactly));
    expect(kind).toBe(expected.kind);
    if (kind === 'fails') replayFailure(program, computation);
    count(kind);
  });
  for (const outcome of ['holds', 'fails']) expect(counts[outcome]).toBeGreaterThan(10);
});

test('a race counts for the like cell of every interchangeable thread, and data behind a lock stays calm', async () => {
  const program = await programOf(`program Winner
    shared own[3], turn, winner, n
    thread t[3] {
      if (xchg(turn, 1) == 0) { mem[n] <- 1; mem[winner] <- own + self + 1; mem[own + self] <- 1; }
      else { await mem[winner] != 0; expect mem[mem[winner] - 1] <= mem[n]; }
    }`);
  const reducer = new Reducer(compile(program, 'sc'));
  expect(finish(reducer.run(exactly)).kind).toBe('holds');
  expect(reducer.isSymmetric).toBe(true);
  const namesOf = (races) => [...races].map((address) => addressName(program, address)).sort();
  expect(namesOf(reducer.races)).toEqual(['own[0]', 'own[1]', 'own[2]', 'turn', 'winner']);

  const inherited = new Set(
    [...reducer.races].filter((address) => addressName(program, address) === 'own[0]'),
  );
  finish(
    reducer.run(function* ({ compiled, equivalences }) {
      const cells = new CalmCells(compiled.cells, inherited, equivalences.symmetry);
      expect(cells.areBorneOut()).toBe(false);
      yield cells.renew();
    }),
  );
  expect(namesOf(inherited)).toEqual(['own[0]', 'own[1]', 'own[2]']);
});

/** The effort of a proof under SC, with calm runs and with no reduction. */
async function effortsOn(text, turns = Infinity) {
  const program = await programOf(text);
  const [calm, plain] = [compile(program, 'sc'), compile(program, 'sc')];
  return {
    answers: [finish(new Reducer(calm).run(exactly), turns), finish(exactly(unreduced(plain)), turns)],
    calm: calm.meter.effort,
    plain: plain.meter.effort,
  };
}

test('races that hide each other cost a few searches, and not one each', async () => {
  const { answers, calm, plain } = await effortsOn(`program Chain
    shared busy[24], n[2]
    thread a { regs i; for (i <- 0; i < 24; i <- i + 1) { mem[busy + i] <- 1; mem[busy + i] <- 0; } }
    thread b { regs i; for (i <- 0; i < 24; i <- i + 1) { assume mem[busy + i] == 1; } expect i == 24; }
    thread p { loop { mem[n] <- 1 - mem[n + 1]; } }
    thread q { loop { mem[n + 1] <- mem[n]; expect mem[n] < 2; } }`);
  expect(answers).toMatchObject([{ kind: 'holds' }, { kind: 'holds' }]);
  expect(calm.states).toBeLessThan(5 * plain.states);
});

test('a loop that counts in a calm cell takes little more memory for each state', async () => {
  const { calm, plain } = await effortsOn(
    `program Ticks
    shared n
    thread a { loop { mem[n] <- mem[n] + 1; expect mem[n] != 0; } }`,
    1,
  );
  expect(calm.peakBytes).toBeLessThan(5 * plain.peakBytes);
});

test.each([true, false])(
  'folded buffers never prove a model in which a plain search finds a failure (loose: %s)',
  async (isLoose) => {
    const counts = await tally(propertyPrograms({ endless: true }), 80, (program, count) => {
      const expected = searchPlainly(program, { bound: 5, mostStates: 3000 });
      const proof = finish(
        new Reducer(compile(program, 'tso')).run((reduced) => folding(reduced, 1, isLoose)),
        20,
      );
      if (expected === 'unsafe') expect(proof?.kind).not.toBe('holds');
      count(`${expected} ${proof?.kind}`);
    });
    for (const outcome of ['unsafe undefined', 'bounded holds']) expect(counts[outcome]).toBeGreaterThan(3);
  },
);

test('any value never proves a model in which a plain search finds a failure', async () => {
  // With a cap of 0, each of these stores gives any value.
  const programs = propertyPrograms().map((text) => text.replace(/(z|won)\] <- (\w)/g, '$1] <- $2 + 0 * r'));
  const counts = await tally(programs, 60, (program, count) => {
    const expected = searchPlainly(program, { mostStates: 2000 });
    const counters = new UnboundedCounters(new Reducer(compile(program, 'tso')));
    const proof = finish(counters.withCap(0, (reduced) => folding(reduced, 1)));
    if (expected === 'unsafe') expect(proof).toBeUndefined();
    count(`${expected} ${proof?.kind}`);
  });
  for (const outcome of ['unsafe undefined', 'safe holds']) expect(counts[outcome]).toBeGreaterThan(3);
});

/** Two threads pass a growing number to and fro. Some uses of it notice how far it has come. */
const counting = fc
  .tuple(
    fc.constantFrom('n + 1', 'n + 2', 'n - 1'),
    fc.constantFrom(
      'n - mem[reply] != 3',
      '(n & 7) != 5',
      '(n & 1) != 2',
      'n != 20',
      'n != mem[limit]',
      'n < 20',
      'n % 19 != 18',
      'n + n != 40',
      'mem[reply] != n',
      'n - mem[start] != 20',
      'mem[start] < n + 20',
    ),
    fc.constantFrom('', '', 'mem[start] <- n;', 'mem[start] <- 0;', 'if (n == n + 1) { mem[start] <- n; }'),
  )
  .map(
    ([step, condition, extra]) => `program Counting
    shared request, reply, start, limit = 20
    thread client { regs n; loop { n <- ${step}; expect ${condition}; mem[request] <- n; await mem[reply] == n; } }
    thread server { regs n; loop { await mem[request] != n; n <- ${step}; ${extra} mem[reply] <- n; } }`,
  );

test('distances between counters never prove a model that fails within a few dozen rounds', async () => {
  const counts = await tally(fc.noBias(counting), 70, (program, count) => {
    const fails = finish(exactly(unreduced(compile(program, 'sc'))), 1).kind === 'fails';
    const reduced = byDistances(compile(program, 'sc'));
    const isProved = reduced !== undefined && finish(folding(reduced, 1), 1)?.kind === 'holds';
    expect(fails && isProved).toBe(false);
    count(fails ? 'fails' : isProved ? 'proved' : 'open');
  });
  for (const outcome of ['fails', 'proved']) expect(counts[outcome]).toBeGreaterThan(5);
});
