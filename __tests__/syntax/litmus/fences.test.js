import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../src/syntax/model.js';
import { modelOf, seeded } from '../../support/check.js';
import { checkJson, runCli, scratch } from '../../support/cli.js';
import { corpusCases, hasCorpus } from '../../support/corpus.js';
import { allFences, labelsOf, fenced, tracesOf } from '../support.js';
import { litmus } from './support.js';

const table = (...rows) => ['X86 T', '{}', ...rows, 'exists (x=0)', ''].join('\n');
const atLines = (text, ...lines) => fenced(text, ({ span }) => lines.includes(span.line), 'm.litmus');

it('serves all the threads of a row with one aligned row', async () => {
  const rows = [' P0          | P1      | P2          ;', ' MOV EAX,[y] | (* c *) | MOV EAX,[x] ;'];
  const model = await modelOf(table(...rows), 'm.litmus');
  const fences = allFences(model.program);
  const edits = model.insertFences(fences);
  expect(edits).toMatchObject([{ fences }]);
  expect(applyEdits(table(...rows), edits)).toBe(
    table(rows[0], ' MFENCE      |         | MFENCE      ;', rows[1]),
  );
});

it.each([
  ['an empty first cell', '        | MOV EAX,[x] ;', '        | MFENCE      ;\n        | MOV EAX,[x] ;'],
  ['tabs', '\t\t|\tinc\t[x]\t;', '\t\t|\tMFENCE     \t;\n\t\t|\tinc\t[x]\t;'],
  ['narrow cells', 'NOP|NOP;', 'MFENCE|MFENCE;\nNOP|NOP;'],
  ['a label in the cell', 'NOP    | L: JMP L  ;', 'MFENCE | L: MFENCE ;\nNOP    |    JMP L  ;'],
  ['a lock prefix', '| LOCK; INC [x] ;', '| MFENCE        ;\n| LOCK; INC [x] ;'],
  ['a comment before the row', '(* a *) INC [x] | ;', '(* a *) MFENCE  | ; INC [x] | ;'],
])('keeps the layout with %s', async (_, before, after) => {
  expect(await atLines(table('P0 | P1 ;', before), 4)).toBe(table('P0 | P1 ;', after));
});

it('runs a fence on exactly the paths that pass its place, jumps included', async () => {
  const instruction = fc.constantFrom(
    '',
    'MOV [x],1',
    'CMP [y],0',
    'LOCK; INC [x]',
    'JE A',
    'JNE B',
    'JMP A',
    'RET',
  );
  const index = fc.nat(5);
  const column = fc
    .tuple(fc.array(instruction, { minLength: 6, maxLength: 6 }), index, index)
    .map(([cells, a, b]) =>
      cells.map((cell, row) => (row === a ? 'A: ' : '') + (row === b ? 'B:(*;*)' : '') + cell),
    );
  const choices = fc.array(fc.boolean(), { minLength: 12, maxLength: 12 });
  const layout = fc.constantFrom([' ;\n', ' ;\r\n'], [' ;\n', ';'], [' | ', '\n|\n'], [' | ', '\t|']);
  const property = fc.asyncProperty(
    column,
    column,
    choices,
    layout,
    async (first, second, chosen, [from, to]) => {
      const text = litmus('X86', '', first, second).replaceAll(from, to);
      const model = await modelOf(text, 'm.litmus');
      const fences = allFences(model.program).filter((_, position) => chosen[position]);
      const patched = await modelOf(applyEdits(text, model.insertFences(fences)), 'm.litmus');
      model.program.threads.forEach((code, thread) => {
        const labels = labelsOf(model.program, fences, thread);
        const onArrival = (label) => (labels.includes(label) ? 'mfence' : undefined);
        expect(tracesOf(patched.program.threads[thread], 6)).toEqual(tracesOf(code, 6, { onArrival }));
      });
    },
  );
  await fc.assert(property, seeded(200));
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  it('has the verdicts of herd7, and is robust after fix', () => {
    const cases = corpusCases('litmus');
    const cwd = scratch(Object.fromEntries(cases.map(({ name, path }) => [name, readFileSync(path)])));
    const names = cases.map(({ name }) => name);
    const verdicts = () =>
      new Map(checkJson(names, { cwd }).files.map(({ path, verdict }) => [path, verdict]));
    expect(cases.length).toBeGreaterThan(0);
    expect(verdicts()).toEqual(new Map(cases.map(({ name, verdict }) => [name, verdict])));
    expect(runCli(['fix', ...names], { cwd }).status).toBe(0);
    expect(verdicts()).toEqual(new Map(names.map((name) => [name, 'robust'])));
  });
});
