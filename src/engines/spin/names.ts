import type { Value } from '../../program/value.js';
// Users' names reach Promela and C only through these functions.

/** A generated prefix keeps the name unique and clear of every keyword and macro; the rest is a reminder. */
export function identifier(prefix: string, index: number, name: string): string {
  return `${prefix}${index}_${name.replace(/\W/g, '_').slice(0, 24)}`;
}

/** Nothing in the text can end the comment, continue its line or form a trigraph. */
export function comment(text: string): string {
  return `/* ${text.replace(/[^ -~]|[\\?]|\*(?=\/)|\/(?=\*)/g, '_')} */`;
}

/** C reads -2147483648 as the negation of a number that no `int` holds. */
export function literal(value: Value): string {
  if (value === -0x80000000) return '(-2147483647 - 1)';
  return value < 0 ? `(${value})` : `${value}`;
}
