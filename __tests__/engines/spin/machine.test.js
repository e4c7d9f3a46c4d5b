import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { builtinEngine } from '../../../src/engines/builtin/engine.js';
import { fencedLabels, placesOf } from '../../../src/program/places.js';
import { replayFailure } from '../../../src/violations/replay.js';
import { programOf, seeded } from '../../support/check.js';
import { propertyPrograms } from '../../support/property-programs.js';
import { inSession, lacksSpin, localSpin } from './support.js';

const model = (text) => `program P shared x, y, z, n require safe ${text}`;

/** The answers to some goals, each `holds`, the limit's message, or the kind of harm that the replay finds. */
const answers = (engine, program, goals) =>
  inSession(engine, program, async (session) => {
    const found = [];
    for (const [under, fences = []] of goals) {
      const answer = await session.searchFailure({ under, fences: fencedLabels(program, fences) }, Infinity);
      if (answer.kind === 'fails') found.push(replayFailure(program, answer.computation).harm.kind);
      else found.push(answer.limit?.message ?? answer.kind);
    }
    return found;
  });

describe.skipIf(lacksSpin)("SPIN's TSO machine", () => {
  const { engine, check } = localSpin();
  const onBoth = async (text) => answers(engine, await programOf(model(text)), [['sc'], ['tso']]);

  test('it agrees with the built-in engine on random programs, with and without fences', async () => {
    const seen = new Set();
    const programs = propertyPrograms({ barriers: true, copies: ['', '', '', '[2]'] });
    const holds = (kinds) => kinds.map((kind) => (kind.includes(' ') || kind === 'holds' ? kind : 'fails'));
    await fc.assert(
      fc.asyncProperty(programs, fc.nat(), async (text, choice) => {
        const program = await programOf(text);
        const expected = holds(await answers(builtinEngine, program, [['sc'], ['tso']]));
        const fences = [...placesOf(program).keys()].filter((fence) => (choice + fence) % 3 > 0);
        const fenced = expected.join() === 'holds,fails' ? [['tso', fences]] : [];
        expected.push(...holds(await answers(builtinEngine, program, fenced)));
        expect(holds(await answers(engine, program, [['sc'], ['tso'], ...fenced]))).toEqual(expected);
        seen.add(expected[1]);
      }),
      { ...seeded(5), endOnFailure: true },
    );
    expect([...seen].sort()).toEqual(['fails', 'holds']);
  });

  test('an expect fails in a locked section that would go on to block', async () => {
    const text = 'thread a { atomic { mem[x] <- 1; expect mem[x] == 0; assume mem[y] == 1; } }';
    expect(await onBoth(text)).toEqual(['step', 'step']);
  });

  test('only blocks of one name exclude each other, and a thread is in one once', async () => {
    const text = `thread a { mem[x] <- 1; if (mem[y] == 0) { critical c { critical c { xadd(n, 1); } } } critical a {} }
      thread b { mem[y] <- 1; if (mem[x] == 0) { critical c {} } critical b {} }`;
    expect(await onBoth(text)).toEqual(['holds', 'critical']);
  });

  test('membarrier waits for each buffer, but not for all at once', async () => {
    const thread = (name, mine, between, theirs, most) =>
      `thread ${name} { mem[${mine}] <- 1; ${between} if (mem[${theirs}] == 0) { expect xadd(n, 1) < ${most}; } }`;
    const two = thread('a', 'x', 'membarrier;', 'y', 1) + thread('b', 'y', '', 'x', 1);
    expect(await onBoth(two)).toEqual(['holds', 'holds']);
    const three =
      thread('a', 'x', 'membarrier;', 'y', 2) + thread('b', 'y', '', 'z', 2) + thread('c', 'z', '', 'x', 2);
    expect(await onBoth(three)).toEqual(['holds', 'step']);
  });

  test('a thread is at rest if it can end or spin, and cannot change memory', async () => {
    // Each way comes to rest, if at all, with its number in n. `finally` reads k through a computed address.
    const ways = (list) => `shared k[3] = {1, 0, 5} finally mem[n] == 0 && mem[k + 2 * mem[k]] == 5;
      thread a { regs r; either { skip; } ${list.map((way, index) => `or { mem[n] <- ${index + 1}; ${way} }`).join(' ')} }`;
    const restless = [
      'assume mem[x] == 1;',
      'assume false;',
      'atomic { await mem[x] == 1; }',
      'loop { either { skip; } or { mem[y] <- 1 - mem[y]; mfence; } }',
      'loop { mem[z] <- 1; mem[z] <- 0; mfence; }',
      'await mem[k + r + 2] == 5; mem[n] <- 0;',
    ];
    expect(await onBoth(ways(restless))).toEqual(['holds', 'holds']);
    const resting = `finally mem[n] == 1;
      thread locks { while (xchg(x, 1) == 1 || mem[x] == 1) {} }
      thread counts { regs r; while (mem[n] == 0) { r <- r + 1; membarrier; } }
      thread undoes { loop { atomic { mem[y] <- 1; mem[y] <- mem[y] - 1; } } }
      thread blocks { loop { either { atomic { mem[n] <- 1; assume mem[z] == 1; } } or { skip; } } }`;
    expect(await onBoth(resting)).toEqual(['finally', 'finally']);
  });

  test('a proof warns of the properties that check nothing', async () => {
    const { verdict, diagnostics } = await check(
      model(`finally mem[x] == 2;
        thread a { expect mem[x] == 0; critical a {} assume mem[x] == 1;
          expect mem[y] == 1;
          critical b {} }`),
    );
    const warnings = diagnostics.filter(({ code }) => /unreached|rest/.test(code));
    expect([verdict, warnings.map(({ code, line }) => `${line} ${code}`).sort()]).toEqual([
      'robust',
      ['1 never-at-rest', '3 unreached-property', '4 unreached-property'],
    ]);
  });

  test('buffers grow, and one that was full is no proof', async () => {
    const text = (stores) => `thread a { regs i; mem[x] <- 1; ${stores} if (mem[y] == 0) { critical {} } }
      thread b { xchg(y, 1); if (mem[x] == 0) { critical {} } }`;
    const counting = (most) => `while (i < ${most}) { mem[z] <- 1; i <- i + 1; }`;
    expect(await onBoth(text(counting(20)))).toEqual(['holds', 'critical']);
    expect((await onBoth(text(counting(70))))[1]).toContain('no failure with up to 64 stores in a buffer');
  });

  test('a loop of stores that fills buffers in ever more ways is given up', async () => {
    const text = `thread a { loop { either { mem[x] <- 1; } or { mem[x] <- 2; } or { mem[y] <- 1; } } }
      thread b { expect mem[x] < 3; }`;
    expect((await onBoth(text))[1]).toMatch(/no failure with up to \d stores in a buffer.*built-in engine/);
  });
});
