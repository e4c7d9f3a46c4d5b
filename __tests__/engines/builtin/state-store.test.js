import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIRST_SLOT, Layout } from '../../../src/engines/builtin/layout.js';
import { Meter } from '../../../src/engines/builtin/meter.js';
import { StateStore } from '../../../src/engines/builtin/state-store.js';
import { seeded } from '../../support/check.js';

const SLOTS = 3;
const FIELDS = FIRST_SLOT + SLOTS + 2 * 6;
const field = fc.record({ width: fc.nat(16), growth: fc.constantFrom(0, 0, 0, 1, 7), bits: fc.nat() });

test.each(['words', 'sequentialWords'])('repacking keeps every field of a state of so many %s', (size) => {
  const property = fc.property(fc.array(field, { minLength: FIELDS, maxLength: FIELDS }), (fields) => {
    const widths = fields.map(({ width }) => width);
    const [narrow, wide] = [
      new Layout(SLOTS, widths),
      new Layout(SLOTS, [...fields.map(({ width, growth }) => width + growth), 3, 2]),
    ];
    const state = new Int32Array(narrow.words);
    fields.forEach(({ width, bits }, index) => narrow.set(state, index, bits % 2 ** width));
    if (size === 'sequentialWords') narrow.sequentialBits.forEach((bits, word) => (state[word] &= bits));
    const meter = new Meter({ deadline: Infinity, maxBytes: Infinity }, { states: 0, peakBytes: 0 });
    const store = new StateStore(narrow[size], meter);
    store.add(state, 7);

    store.repack(wide[size], narrow.runsInto(wide));
    const after = new Int32Array(wide.words);
    store.read(0, after);
    expect(wide.widths.map((_, index) => wide.get(after, index))).toEqual([
      ...widths.map((_, index) => narrow.get(state, index)),
      ...[0, 0],
    ]);
    expect([store.origin(0), store.add(after, 0), store.size]).toEqual([7, 0, 1]);
  });
  fc.assert(property, seeded(300));
});
