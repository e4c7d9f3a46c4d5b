import type { Expression } from '../../program/expression.js';
import { binary, times, truncated, zeroExtended, type WordSize } from './expressions.js';

/** herdtools7 reads `X86` in Intel's syntax and `X86_64` in AT&T's. */
export type Dialect = 'intel' | 'att';

/** The bits of a register that one name stands for: `ah` is 8 bits of `rax`, from bit 8 on. */
export interface RegisterPart {
  readonly register: string;
  /** None for a symbolic register, which is as wide as its use. */
  readonly bits?: number;
  readonly shift: 0 | 8;
}

/** The part that a name stands for, in any letter case and without its `%`. */
export function registerPart(written: string, dialect: Dialect): RegisterPart | undefined {
  const name = written.toLowerCase();
  const numbered = /^(r(?:[89]|1[0-5]))([dwb]?)$/.exec(name);
  if (numbered !== null) {
    const bits = { d: 32, w: 16, b: 8 }[numbered[2]] ?? 64;
    return dialect === 'att' ? { register: numbered[1], bits, shift: 0 } : undefined;
  }
  const whole = (stem: string): string => wholeRegister(stem, dialect);
  const word = /^([re]?)([abcd]x|[sd]i|[sb]p)$/.exec(name);
  if (word !== null) return { register: whole(word[2]), bits: { r: 64, e: 32 }[word[1]] ?? 16, shift: 0 };
  if (/^[abcd][lh]$/.test(name)) {
    return { register: whole(`${name[0]}x`), bits: 8, shift: name[1] === 'h' ? 8 : 0 };
  }
  return /^([sd]i|[sb]p)l$/.test(name) ? { register: whole(name.slice(0, 2)), bits: 8, shift: 0 } : undefined;
}

/** herdtools7 lets a test make up registers, such as `%flag`. */
export function symbolicRegister(name: string): RegisterPart {
  return { register: `%${name}`, shift: 0 };
}

/** What the model calls the register that `ax` or `sp` is a part of. */
export function wholeRegister(stem: string, dialect: Dialect): string {
  return dialect === 'att' ? `r${stem}` : `E${stem.toUpperCase()}`;
}

export function extract({ bits = 64, shift }: RegisterPart, whole: Expression, word: WordSize): Expression {
  return shift === 0 ? truncated(whole, bits, word) : binary(binary(whole, '&', 0xff00), '/', 0x100);
}

/** The whole register after `value` is written to the part. A write of 32 bits clears the others, and a smaller one keeps them. */
export function merge(
  { bits = 64, shift }: RegisterPart,
  whole: Expression,
  value: Expression,
  word: WordSize,
): Expression {
  if (bits >= 32) return bits === 32 ? zeroExtended(value, word) : value;
  const kept = binary(whole, '&', ~(((1 << bits) - 1) << shift));
  return binary(kept, '|', times(truncated(value, bits, word), 1 << shift));
}
