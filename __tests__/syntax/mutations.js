import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ATT, INTEL } from './litmus/support.js';
import { LABELLED, MODERN, STRUCTURED, TRENCHER } from './samples.js';

const LITMUS = readFileSync(join(import.meta.dirname, '../../examples/doorbell.litmus'), 'utf8');

export const SEEDS = {
  tso: { path: 'model.tso', texts: [LABELLED, STRUCTURED, MODERN] },
  trencher: { path: 'model.txt', texts: [TRENCHER] },
  litmus: { path: 'model.litmus', texts: [LITMUS, INTEL, ATT] },
};

// prettier-ignore
const AWKWARD = [
  '', ' ', '\n', '\r', '\t', '\u00A0', '\u2028', '\x1B', '😀', '𝒳', 'ſ', 'e\u0301', '\uD800', "'", '"', '/*', '*/', '(*', '#',
  '{', '}', '(', ')', '[', ']', ';', ':', ',', '|', '-', '*', '@', '0', '-1', '2147483648', '0x', '99999999999999999999',
  'self', 'END', 'init', 'begin', 'regs', '__proto__', 'constructor', '\n=======\n',
];

const wordsOf = (text) => text.match(/[\p{L}\d_']+|\s+|[^]/gu) ?? [];

const kindOf = (word) =>
  /^\d/.test(word) ? 'number' : /^\p{L}/u.test(word) ? 'name' : /^\s/.test(word) ? 'space' : 'sign';

/** The texts with words deleted, repeated, cut off, or swapped for others. A swap within a kind often still parses. */
export function mutated(texts) {
  const words = [...new Set([...texts.flatMap(wordsOf), ...AWKWARD])];
  const change = fc.record({
    at: fc.noBias(fc.nat(9999)),
    pick: fc.noBias(fc.nat(9999)),
    damage: fc.option(
      fc.record({
        remove: fc.constantFrom(0, 0, 1, 1, 2, 5, 20, Infinity),
        repeat: fc.constantFrom(0, 0, 0, 1, 12),
      }),
      { freq: 2 },
    ),
  });
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(change, { minLength: 1, maxLength: 2 }))
    .map(([text, changes]) => {
      const parts = wordsOf(text);
      for (const { at, pick, damage } of changes) {
        const index = at % parts.length;
        const pool = damage ? words : words.filter((word) => kindOf(word) === kindOf(parts[index]));
        const { remove, repeat } = damage ?? { remove: 1, repeat: 0 };
        parts.splice(index, remove, pool[pick % pool.length], ...parts.slice(index, index + repeat));
      }
      return parts.join('');
    });
}
