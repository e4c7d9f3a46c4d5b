// The threads that wait on a futex are two cells beyond all objects: one for shared waits, and one for private ones.
import type { Expression } from '../../../program/expression.js';
import type { Value } from '../../../program/value.js';
import { binary, conditional, constant, END_OF_ADDRESSES, plus, ZERO } from '../terms.js';

const FIRST_QUEUE = 2 * END_OF_ADDRESSES;
const WORD_BYTES = 4;
const QUEUE_BYTES = 8;
const SCALE = (2 * QUEUE_BYTES) / WORD_BYTES;

export function futexQueue(word: Expression, isPrivate: Expression): Expression {
  const offset = conditional(isPrivate, constant(QUEUE_BYTES), ZERO);
  return binary('+', binary('*', word, constant(SCALE)), plus(offset, FIRST_QUEUE));
}

export function isFutexQueue(address: Value): boolean {
  return address >= FIRST_QUEUE && address < FIRST_QUEUE + SCALE * END_OF_ADDRESSES;
}

/** The address of the word that a queue belongs to. */
export function futexOf(queue: number): number {
  return WORD_BYTES * Math.floor((queue - FIRST_QUEUE) / (SCALE * WORD_BYTES));
}
