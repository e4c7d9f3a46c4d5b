// A longer run: TSO_LINT_RUNS=100 TSO_LINT_SEED=2 npx vitest run fuzz --testTimeout 0
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCosts } from '../../../src/fences/costs/read.js';
import { printCostMap } from '../../../src/fences/profile.js';
import { programOf, seeded } from '../../support/check.js';
import { mutated } from '../../syntax/mutations.js';
import { expectPlaced } from '../../syntax/support.js';
import { MODEL } from './support.js';

const SEEDS = {
  json: [
    '{\n"version": 1, "default": 2,\n"costs": {\n"t1": { "début": 1e3, "5": 0.5 },\n"t2[1]": { "wait": 0, "11@3": 7 } // note\n}}',
  ],
  csv: [
    'thread,label,cost\nt1,début,1e3\r\n"t1","5","0.5"\n\nt2[1],wait,0\nt2,11@3,"1,234"\n',
    'A title\nCount;Note;Label;Thread\n1 000;"a\n""b""";l1;t1\n;;;\n0,5;;9;t2[*]\n1.234;;10;t2',
  ],
};

it.each(Object.keys(SEEDS))(
  'answers a damaged %s map with placed errors, or with valid costs',
  async (format) => {
    const program = await programOf(MODEL);
    const read = (text) => readCosts(program, { path: `m.${format}`, bytes: Buffer.from(text) });
    const settings = seeded(500);
    let accepted = 0;
    const property = fc.asyncProperty(mutated(SEEDS[format]), async (text) => {
      const reading = await read(text);
      expectPlaced(reading, text);
      expect(reading.diagnostics.filter(({ path }) => path !== `m.${format}`)).toEqual([]);
      if (!reading.ok) return;
      accepted++;
      const { value } = reading;
      expect(value.map(({ length }) => length)).toEqual(
        program.threads.map(({ sites: places }) => places.length),
      );
      expect(value.flat().filter((cost) => !(cost >= 0 && cost < Infinity))).toEqual([]);
      expect(await read(printCostMap(program, value, format))).toEqual({ ok: true, value, diagnostics: [] });
    });
    await fc.assert(property, settings);
    expect(accepted).toBeGreaterThan(settings.numRuns / 20);
  },
);
