import type { Expression } from '../../program/expression.js';
import type { Shared } from '../../program/program.js';
import { signed, toValue, type Value } from '../../program/value.js';
import { allocator } from '../addresses.js';
import type { Node } from '../grammar/tree.js';
import type { Range } from '../lines.js';
import { quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import type { WordSize } from './expressions.js';
import type { Dialect } from './registers.js';

/** Addresses count bytes. Each location gets pages of its own, so that no small offset reaches another. */
export const PAGE = 4096;

/** What the parts of one test share: its dialect, its numbers and its memory. */
export class Context {
  readonly shared: Shared[] = [];
  /** Every number in the parts of the test that count, as the test means it. */
  readonly numbers: readonly Value[];
  /** Set once the instructions are read, and before any is lowered. */
  word: WordSize = 32;
  private readonly locations = new Map<string, Shared>();
  private readonly allocate: (pages: number) => number;

  constructor(
    readonly dialect: Dialect,
    readonly problems: Problems,
    sections: readonly Node[],
  ) {
    this.numbers = sections.flatMap(numberNodes).map((node) => literal(problems.textOf(node)));
    this.allocate = allocator(new Set(this.numbers.map((number) => Math.floor(Number(number) / PAGE))));
  }

  /** A name, the same however its accents are composed. */
  nameAt(range: Range): string {
    return this.problems.textOf(range).normalize();
  }

  /** A number of at most `bits`, signed or not. */
  valueAt(range: Range, bits: number): Value {
    const written = this.problems.textOf(range);
    const value = literal(written);
    if (fitsIn(value, bits)) return value;
    this.problems.error(range, 'number-out-of-range', `${quote(written)} does not fit in ${bits} bits.`);
    return 1;
  }

  /** A length, an index or an offset. */
  numberAt(range: Range): number {
    return Number(signed(this.valueAt(range, 32), 32));
  }

  isLocation(name: string): boolean {
    return this.locations.has(name);
  }

  /** The address of a location. As in herdtools7, one that is not declared comes to be when it is used. */
  addressOf(name: string): Expression & { readonly value: number } {
    const { address, name: shown } = this.locations.get(name) ?? this.declare(name, [name], 0)[0];
    return { kind: 'constant', value: address, name: shown };
  }

  /** Lays out `cells`, each `bytes` after the one before, and has `name` stand for the first. */
  declare(name: string, cells: readonly string[], bytes: number): Shared[] {
    const start = this.reserve(cells.length * bytes);
    const shared = cells.map((cell, index) => ({
      name: cell,
      address: start + index * bytes,
      length: 1,
      isArray: false,
      initial: 0,
    }));
    this.locations.set(name, shared[0]);
    for (const cell of shared) this.shared.push(cell);
    return shared;
  }

  /** The start of that many bytes, and at least a page, which no location has and no number in the test names. */
  reserve(bytes: number): number {
    return this.allocate(Math.floor(bytes / PAGE) + 1) * PAGE;
  }
}

function numberNodes(node: Node): Node[] {
  return node.rule === 'number' ? [node] : node.children.flatMap(numberNodes);
}

/** Whether a number can be written with that many bits, signed or not. */
export function fitsIn(value: Value, bits: number): boolean {
  return value >= -(2 ** (bits - 1)) && value < 2 ** bits;
}

/** A number of 64 bits is a pattern, so that 0xFFFFFFFFFFFFFFFF is -1. */
function literal(written: string): Value {
  const digits = written.replace(/^- */, '');
  const magnitude = Number(digits) > 2 ** 65 ? 2n ** 65n : BigInt(digits);
  const value = digits === written ? magnitude : -magnitude;
  return fitsIn(value, 64) ? signed(value, 64) : toValue(value);
}
