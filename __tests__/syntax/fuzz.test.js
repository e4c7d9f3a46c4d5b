// A longer run: TSO_LINT_RUNS=100 TSO_LINT_SEED=2 npx vitest run fuzz --testTimeout 0
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../src/syntax/encoding.js';
import { applyEdits } from '../../src/syntax/model.js';
import { readModel } from '../../src/syntax/read-model.js';
import { seeded } from '../support/check.js';
import { mutated, SEEDS } from './mutations.js';
import { allFences, expectPlaced, expectPrintedAlike, programOf } from './support.js';

const settings = seeded(300);

const countFences = ({ threads }) =>
  threads.flatMap(({ transitions }) => transitions).filter(({ instruction }) => instruction.kind === 'mfence')
    .length;

describe.each(Object.entries(SEEDS))('the %s reader', (_, { path, texts }) => {
  it('answers a damaged text with placed errors, or with a model that can be fenced and printed', async () => {
    let accepted = 0;
    const property = fc.asyncProperty(mutated(texts), async (text) => {
      const reading = await readModel(path, text);
      expectPlaced(reading, text);
      if (!reading.ok) return;
      accepted++;
      const { program, insertFences } = reading.value;
      const fences = allFences(program);
      const patched = await programOf(applyEdits(text, insertFences(fences)), path);
      expect(countFences(patched)).toBe(countFences(program) + fences.length);
      await expectPrintedAlike(program);
    });
    await fc.assert(property, settings);
    expect(accepted).toBeGreaterThan(settings.numRuns / 20);
  });
});

it('writes back byte for byte whatever it decodes', () => {
  const marks = fc.constantFrom([], [], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const pieces = fc.oneof(
    fc.nat(255).map((byte) => [byte]),
    fc.constantFrom([0x61], [0x61, 0], [0xc3, 0xa9], [0xef, 0xbf, 0xbd], [0xef, 0xbb, 0xbf], [0x01, 0xd8]),
  );
  const property = fc.property(marks, fc.array(pieces), (mark, rest) => {
    const bytes = Buffer.from([...mark, ...rest.flat()]);
    const reading = decode(bytes);
    if (reading.ok) expect(Buffer.from(encode(reading.value))).toEqual(bytes);
    else expect(reading.diagnostics[0].code).toMatch(/^(binary-file|invalid-encoding)$/);
  });
  fc.assert(property, seeded(1500));
});
