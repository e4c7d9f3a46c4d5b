import { describe, expect, it } from 'vitest';
import { describeCycle, describeTotals, formatCost, summarize } from '../../src/report/story.js';
import { witnessTable } from '../../src/report/witness-table.js';
import { DEKKER, lateDekker, reportOf } from '../support/models.js';

const attackIn = async (text) => (await reportOf(text)).attacks[0];
const cells = ({ threads, rows }) =>
  rows.map((row) => (row.kind === 'fold' ? row.text : `${threads[row.column]}: ${row.text}`));

describe('an attack in words', () => {
  it('names the store, the load, the steps and the cycle', async () => {
    const attack = await attackIn(DEKKER);
    expect(summarize(attack)).toBe(
      'In t1, the load of y on line 6 can overtake the store to x on line 5, which is still in the store buffer.',
    );
    expect(cells(witnessTable(attack))).toEqual([
      't1: store x = 1 (buffered)',
      't1: load y = 0',
      't2: store y = 1',
      't2: load x = 0',
      't1: x = 1 reaches memory',
    ]);
    expect(describeCycle(attack)).toEqual([
      't1 stores x = 1 (step 1) before it loads y = 0 (step 2).',
      't1 loads y = 0 (step 2) before t2 overwrites it with 1 (step 3).',
      't2 stores y = 1 (step 3) before it loads x = 0 (step 4).',
      't2 loads x = 0 (step 4) before t1 overwrites it with 1 (step 1).',
    ]);
  });

  it('says which way a branch went, and where a load read its own buffer', async () => {
    const attack = await attackIn(`program P
      thread a { mem[1] <- 1; if (!(mem[1] == 0) && mem[1] > 0) { assert mem[2] == 0; } }
      thread b { mem[2] <- 1; mfence; assert mem[1] == 0; }`);
    expect(cells(witnessTable(attack)).slice(1, 5)).toEqual([
      'a: load mem[1] = 1 (own buffer)',
      expect.stringMatching(/^a: \(?mem\[1\] == 0\)? is false$/),
      'a: load mem[1] = 1 (own buffer)',
      'a: mem[1] > 0 is true',
    ]);
  });

  it.each([0, 10, 24])(
    'folds a long witness to %i steps, and keeps those that the cycle cites',
    async (most) => {
      const attack = await attackIn(lateDekker(50));
      const whole = witnessTable(attack, Infinity).rows;
      const { rows } = witnessTable(attack, most);
      const steps = rows.filter((row) => row.kind === 'step');
      const folds = rows.filter((row) => row.kind === 'fold');
      expect(whole.length).toBeGreaterThan(200);
      expect(steps).toHaveLength(Math.max(most, 5));
      expect(folds).toMatchObject([{ count: whole.length - steps.length }]);
      for (const row of steps) expect(row).toEqual(whole[row.number - 1]);
      const cited = [
        ...describeCycle(attack)
          .join()
          .matchAll(/step (\d+)/g),
      ].map(([, number]) => Number(number));
      expect(steps.map((row) => row.number)).toEqual(expect.arrayContaining(cited));
    },
  );

  it('folds no single step', async () => {
    const attack = await attackIn(lateDekker(5));
    const whole = witnessTable(attack, Infinity);
    expect(witnessTable(attack, whole.rows.length - 1)).toEqual(whole);
  });
});

it('shows costs without the noise of floating point', () => {
  expect([0.1 + 0.2, 0, 123456789012.5].map(formatCost)).toEqual(['0.3', '0', '123456789012.5']);
});

it('counts the models by outcome', () => {
  const files = ['error', 'robust', 'error', 'unknown', 'not-robust'].map((verdict) => ({ verdict }));
  expect(describeTotals([...files, { verdict: 'not-robust', fixed: true }])).toBe(
    '6 models: 1 fixed, 1 robust, 1 not robust, 1 unknown, 2 errors',
  );
});
