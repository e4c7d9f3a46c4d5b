import { leavesOf } from '../../program/expression.js';
import type { Program } from '../../program/program.js';
import type { AddressRange } from '../../program/properties.js';
import { didYouMean } from '../nearest.js';

/** What the names in a waiver stand for: `x`, `slot`, `slot[1]`, `10`, or one of them in `mem[…]`. */
export class Variables {
  private readonly ranges = new Map<string, AddressRange[]>();

  constructor({ shared, threads }: Program) {
    for (const { name, address, length } of shared) {
      // In a litmus test each element of an array is declared by itself.
      for (const key of new Set([name, name.replace(/\[\d+]$/, '')])) {
        if (!this.ranges.get(key)?.push({ address, length })) this.ranges.set(key, [{ address, length }]);
      }
    }
    for (const { instruction } of threads.flatMap(({ transitions }) => transitions)) {
      if (instruction.kind !== 'load') continue;
      // `const TAIL = ring + 1` names a variable as well as `shared tail` does.
      const [leaf] = leavesOf(instruction.address);
      if (leaf !== instruction.address || leaf.kind !== 'constant' || leaf.name === undefined) continue;
      if (!this.ranges.has(leaf.name))
        this.ranges.set(leaf.name, [{ address: Number(leaf.value), length: 1 }]);
    }
  }

  addressesOf(written: string): readonly AddressRange[] | undefined {
    const plain = written.normalize().replace(/[’′]/g, "'");
    const name = this.ranges.has(plain) ? plain : plain.replace(/^(?:mem)?\[(.*)]$/i, '$1');
    if (/^(-?\d+|0x[\da-f]+)$/i.test(name)) {
      return Math.abs(Number(name)) < 2 ** 32 ? [{ address: Number(name) | 0, length: 1 }] : undefined;
    }
    return this.ranges.get(name) ?? this.element(name);
  }

  suggestion(name: string): string {
    return didYouMean(name, this.ranges.keys());
  }

  private element(name: string): AddressRange[] | undefined {
    const [, array, index] = /^([^[]+)\[(\d+)]$/.exec(name) ?? [];
    const range = this.ranges.get(array)?.[0];
    return range && Number(index) < range.length
      ? [{ address: range.address + Number(index), length: 1 }]
      : undefined;
  }
}
