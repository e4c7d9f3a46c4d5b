// A longer run: TSO_LINT_RUNS=100 TSO_LINT_SEED=2 npx vitest run fuzz --testTimeout 0
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCosts } from '../../../src/fences/costs/read-costs.js';
import { printCostMap } from '../../../src/fences/costs/print.js';
import { seeded } from '../../support/check.js';
import { mutated } from '../../syntax/mutations.js';
import { expectPlaced } from '../../syntax/support.js';
import { MODEL, subjectOf } from './support.js';

const SEEDS = {
  json: [
    '{"costs": {"t2": {"8": 3, "9": 4}},\n"anchors": {"t2": {"8": "mem[y] <- 1", "9": "r <- 0"}}}',
    '{\n"version": 1, "default": 2,\n"costs": {\n"t1": { "début": 1e3, "5": 0.5 },\n"t2[1]": { "wait": 0, "11@3": 7 } // note\n}}',
  ],
  csv: [
    "thread,label,cost,anchor\nt2,8,3,mem[y] <- 1\nt2,10@3,4,r <- 1\nt2,11,5,'-}\n*,*,6,\n",
    'thread,label,cost\nt1,début,1e3\r\n"t1","5","0.5"\n\nt2[1],wait,0\nt2,11@3,"1,234"\n',
    'A title\nCount;Note;Label;Thread\n1 000;"a\n""b""";l1;t1\n;;;\n0,5;;9;t2[*]\n1.234;;10;t2',
  ],
};

it.each(Object.keys(SEEDS))(
  'answers a damaged %s map with placed errors, or with valid costs',
  async (format) => {
    const subject = await subjectOf(MODEL);
    const read = (text) => readCosts(subject, { path: `m.${format}`, bytes: Buffer.from(text) });
    const settings = seeded(500);
    let accepted = 0;
    const property = fc.asyncProperty(mutated(SEEDS[format]), async (text) => {
      const reading = await read(text);
      expectPlaced(reading, text);
      expect(reading.diagnostics.filter(({ path }) => path !== `m.${format}`)).toEqual([]);
      if (!reading.ok) return;
      accepted++;
      const { costs } = reading.value;
      expect(costs.filter((cost) => cost >= 0 && cost < Infinity)).toHaveLength(8);
      expect(await read(printCostMap(subject, costs, format))).toMatchObject({
        value: { costs },
        diagnostics: [],
      });
    });
    await fc.assert(property, settings);
    expect(accepted).toBeGreaterThan(settings.numRuns / 20);
  },
);
