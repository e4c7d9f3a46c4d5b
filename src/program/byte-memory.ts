import type { Value } from './value.js';

/**
 * The memory of a C program, in which addresses count bytes and every access has a size. An access is to one
 * cell, so two accesses that overlap and are not the same make the file an error. Every function is pure.
 */
export interface ByteMemory {
  /** Why the access is invalid whenever it happens, in words that follow "accesses": `a null pointer`. */
  fault(address: Value, bytes: number, access: 'load' | 'store'): string | undefined;
  /** Only for an access without a fault, as are the functions below. */
  initial(address: number, bytes: number): Value;
  /** `node[1].next`. */
  name(address: number, bytes: number): string | undefined;
  /** The first address of the block around this one, if a `free` instruction may name that block. */
  blockOf(address: number): number | undefined;
  /** How to show a value at this address where the number would mislead: `&node[1]`, `NULL`, `4294967295`. */
  show(address: number, bytes: number, value: Value): string | undefined;
}
