import { mayHold, type Addresses } from '../../program/partial-values.js';
import { initialValue, type Program } from '../../program/program.js';
import type { Value } from '../../program/value.js';
import type { Meter } from './meter.js';

const BYTES_PER_VALUE = 48;
const BYTES_PER_CELL = 400;

/**
 * Numbers the addresses that the search meets, and the values it meets at each, from 0. States hold
 * these small numbers, so any 32-bit address or value costs only as many bits as there are cases.
 */
export class Cells {
  readonly addresses: number[] = [];
  /** By cell. Number 0 is the initial value. */
  readonly values: Value[][] = [];
  private readonly cellOf = new Map<number, number>();
  /** By cell; nothing where the contents do not matter. */
  private readonly numberOf: (Map<Value, number> | undefined)[] = [];

  constructor(
    private readonly program: Program,
    private readonly relevant: Addresses,
    private readonly meter: Meter,
  ) {}

  cell(address: number, bytes?: number): number {
    let cell = this.cellOf.get(address);
    if (cell === undefined) {
      const initial = initialValue(this.program, address, bytes);
      cell = this.addresses.push(address) - 1;
      this.cellOf.set(address, cell);
      this.values.push([initial]);
      this.numberOf.push(mayHold(this.relevant, address) ? new Map([[initial, 0]]) : undefined);
      this.meter.charge(BYTES_PER_CELL);
    }
    return cell;
  }

  /** Where the contents do not matter, every value is number 0. */
  number(cell: number, value: Value): number {
    const numbers = this.numberOf[cell];
    if (numbers === undefined) return 0;
    let number = numbers.get(value);
    if (number === undefined) {
      number = this.values[cell].push(value) - 1;
      numbers.set(value, number);
      this.meter.charge(BYTES_PER_VALUE);
    }
    return number;
  }
}
