import type { Range } from './lines.js';
import { quote } from './nearest.js';
import type { Problems } from './problems.js';

/** A decimal literal must fit as it stands. A hexadecimal one is a pattern of 32 bits. */
export function integerAt(range: Range, problems: Problems, negated = false): number {
  const text = problems.textOf(range);
  const value = negated ? -Number(text) : Number(text);
  const isHexadecimal = text[1] === 'x' || text[1] === 'X';
  if (isHexadecimal ? Math.abs(value) <= 0xffffffff : value === (value | 0)) return value | 0;
  const bounds = isHexadecimal ? '0x0 to 0xFFFFFFFF' : '-2147483648 to 2147483647';
  const written = quote(negated ? `-${text}` : text);
  problems.error(range, 'number-out-of-range', `${written} does not fit in 32 bits, which hold ${bounds}.`);
  return 1;
}
