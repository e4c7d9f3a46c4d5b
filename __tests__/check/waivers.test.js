import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressName } from '../../src/program/program.js';
import { applyEdits } from '../../src/syntax/model.js';
import { attacksOf, check, programOf, seeded } from '../support/check.js';
import { feasibleAttacks } from '../support/unreduced-search.js';

// `p` is y or z, so that only the search can tell what a load through it reads.
const waiver = fc.constantFrom('', '*', 'x', 'y', 'z', 'x, y', 'y, z');
const store = fc
  .tuple(fc.constantFrom('x', 'y', 'z', 'p'), waiver)
  .map(([address, names]) => `mem[${address}] <- 1;${names && ` # tso-lint: allow ${names} -- a reason`}`);
const load = fc.constantFrom('x', 'y', 'z', 'p', 'p').map((address) => `r <- mem[${address}];`);
const body = fc.tuple(store, fc.option(fc.oneof(store, load), { freq: 2, nil: 'skip;' }), load);
const programs = fc
  .noBias(fc.tuple(body, body))
  .map(
    (bodies) =>
      `program Waivers\nshared x, y, z\n${bodies
        .map(
          (lines, i) =>
            `thread t${i} { regs p, r; either { p <- y; } or { p <- z; }\n${lines.join('\n')}\n}\n`,
        )
        .join('')}`,
  );

test('a waiver takes exactly the attacks that delay its store past a load of what it names', async () => {
  const verdicts = new Set();
  const property = fc.asyncProperty(programs, async (text) => {
    const program = await programOf(text);
    const accepts = (line, address) => {
      const names = /allow (.*) --/.exec(text.split('\n')[line - 1])?.[1].split(', ') ?? [];
      return names.includes('*') || names.includes(addressName(program, address));
    };
    const left = feasibleAttacks(program, { counts: (line, address) => !accepts(line, address) });
    const waived = feasibleAttacks(program, { counts: accepts });
    const report = await check(text, { allAttacks: true });
    const { verdict, waivers = [], diagnostics, fences } = report;

    expect(attacksOf(report)).toEqual(left);
    expect(waivers.flatMap(attacksOf).sort()).toEqual(waived);
    expect(verdict).toBe(left.length > 0 ? 'not-robust' : waived.length > 0 ? 'waived' : 'robust');
    expect(diagnostics.filter(({ code }) => code === 'unused-waiver').map(({ line }) => line)).toEqual(
      waivers.filter(({ attacks }) => attacks.length === 0).map(({ line }) => line),
    );
    if (left.length > 0) expect((await check(applyEdits(text, fences.edits))).attacks).toEqual([]);
    verdicts.add(verdict);
  });
  await fc.assert(property, seeded(50));
  expect([...verdicts].sort()).toEqual(['not-robust', 'robust', 'waived']);
});

test('under require safe, an attack is listed although the fence against a waived one would stop it', async () => {
  const report = await check(`program Hidden
    shared x, y, z
    require safe
    thread a {
      regs r;
      mem[x] <- 1; # tso-lint: allow z -- only a hint
      r <- mem[z];
      r <- mem[y];
    }
    thread b { mem[z] <- 1; mem[y] <- 1; mfence; expect mem[x] < 2; }`);
  expect([report.verdict, attacksOf(report)]).toEqual(['safe', ['a:6:8']]);
});
