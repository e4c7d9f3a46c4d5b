import type { Expression } from '../../program/expression.js';
import type { Shared } from '../../program/program.js';
import { allocator } from '../addresses.js';
import type { Node } from '../grammar/tree.js';
import type { Range } from '../lines.js';
import { quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import type { Dialect } from './registers.js';

/** Addresses count bytes. Each location gets pages of its own, so that no small offset reaches another. */
export const PAGE = 4096;

/** What the parts of one test share: its dialect, its numbers and its memory. */
export class Context {
  readonly shared: Shared[] = [];
  /** Every number in the initial state and the code, as the test means it. */
  readonly numbers: readonly number[];
  private readonly locations = new Map<string, Shared>();
  private readonly allocate: (pages: number) => number;

  constructor(
    readonly dialect: Dialect,
    readonly problems: Problems,
    sections: readonly Node[],
  ) {
    this.numbers = sections.flatMap(numberNodes).map((node) => literal(problems.textOf(node)));
    this.allocate = allocator(new Set(this.numbers.map((number) => Math.floor(number / PAGE))));
  }

  /** A name, the same however its accents are composed. */
  nameAt(range: Range): string {
    return this.problems.textOf(range).normalize();
  }

  /** A number of at most `bits`, signed or not, as the 32 bits that the model keeps of it. */
  numberAt(range: Range, bits = 32): number {
    const written = this.problems.textOf(range);
    const value = literal(written);
    if (value >= -(2 ** (bits - 1)) && value < 2 ** bits) return value | 0;
    const reason = bits === 32 ? 'the 32 bits of a value in the model' : `an operand of ${bits} bits`;
    this.problems.error(range, 'number-out-of-range', `${quote(written)} does not fit in ${reason}.`);
    return 1;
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

/** Sixteen hexadecimal digits are a pattern of 64 bits, so that 0xFFFFFFFFFFFFFFFF is -1. */
function literal(written: string): number {
  const digits = written.replace(/^- */, '');
  const value = /^0xf{8}[\da-f]{8}$/i.test(digits)
    ? Number(BigInt.asIntN(64, BigInt(digits)))
    : Number(digits);
  return digits === written ? value : -value;
}
