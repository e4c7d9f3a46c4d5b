import { ToolError, type Span } from '../../program/diagnostic.js';
import { usesInstruction } from '../../program/features.js';
import { mayHold, type Addresses } from '../../program/partial-values.js';
import {
  addressName,
  callChain,
  initialValue,
  type Access,
  type Program,
  type Transition,
} from '../../program/program.js';
import type { Value } from '../../program/value.js';
import type { Meter } from './meter.js';
import { NO_CELL } from './move.js';

const BYTES_PER_VALUE = 48;
const BYTES_PER_CELL = 400;
/** That a message names for one access. */
const MOST_CALLS = 3;

/** The number in a block's status cell while the block is freed. */
export const FREED = 1;

interface Claim {
  readonly address: number;
  readonly transition: Transition;
}

function accessOf({ transition }: Claim): Access {
  return transition.instruction as Access;
}

function keyOf(address: number, bytes?: number): number {
  return bytes === undefined ? address : 32 * address + bytes;
}

/**
 * Numbers the addresses that the search meets, and the values it meets at each, from 0. States hold
 * these small numbers, so any address or value costs only as many bits as there are cases.
 */
export class Cells {
  /** By cell. A cell that holds a block's status has the block's address, negated. */
  readonly addresses: number[] = [];
  /** By cell. Number 0 is the initial value. */
  readonly values: Value[][] = [];
  private readonly cellOf = new Map<number, number>();
  /** By cell; nothing where the contents do not matter. */
  private readonly numberOf: (Map<Value, number> | undefined)[] = [];
  /** By byte, one access of each shape and kind. */
  private readonly claims = new Map<number, Claim[]>();
  private readonly frees: boolean;

  /** Where the initial value `isNeverRead`, number 0 stands for no value that anybody stores. */
  constructor(
    private readonly program: Program,
    private readonly relevant: Addresses,
    private readonly meter: Meter,
    private readonly isNeverRead?: (address: number) => boolean,
  ) {
    this.frees = usesInstruction(program, 'free');
  }

  cell(address: number, bytes?: number): number {
    let cell = this.cellOf.get(keyOf(address, bytes));
    if (cell === undefined) {
      const initial = initialValue(this.program, address, bytes);
      const numbers = new Map<Value, number>(this.isNeverRead?.(address) ? [] : [[initial, 0]]);
      cell = this.add(address, [initial], mayHold(this.relevant, address) ? numbers : undefined);
      this.cellOf.set(keyOf(address, bytes), cell);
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

  /** The cell that says whether the block is `FREED`. */
  statusOf(block: number): number {
    const cell = this.cellOf.get(-block) ?? this.add(-block, [0, FREED]);
    this.cellOf.set(-block, cell);
    return cell;
  }

  isStatus(cell: number): boolean {
    return this.program.memory !== undefined && this.addresses[cell] < 0;
  }

  mayBeFreed(address: number): boolean {
    return this.frees && this.program.memory?.blockOf(address) !== undefined;
  }

  statusAround(address: number): number {
    const block = this.frees ? this.program.memory?.blockOf(address) : undefined;
    return block === undefined ? NO_CELL : this.statusOf(block);
  }

  /** Cells cannot overlap, so this throws if a thread stores to bytes that one accesses in another shape. */
  claim(address: number, transition: Transition): void {
    const own = { address, transition };
    const { bytes, kind } = accessOf(own);
    if (bytes === undefined) return;
    const sameShape = (other: Claim): boolean => other.address === address && accessOf(other).bytes === bytes;
    if (this.claims.get(address)?.some((other) => sameShape(other) && accessOf(other).kind === kind)) return;
    for (let byte = address; byte < address + bytes; byte++) {
      const others = this.claims.get(byte) ?? [];
      const clash = others.find(
        (other) => !sameShape(other) && [kind, accessOf(other).kind].includes('store'),
      );
      if (clash !== undefined) throw this.mixedSizes(own, clash);
      this.claims.set(byte, [...others, own]);
    }
  }

  private add(address: number, values: Value[], numbers?: Map<Value, number>): number {
    this.values.push(values);
    this.numberOf.push(numbers);
    this.meter.charge(BYTES_PER_CELL);
    return this.addresses.push(address) - 1;
  }

  private mixedSizes(own: Claim, other: Claim): ToolError {
    const describe = (claim: Claim): string => {
      const { kind, bytes } = accessOf(claim);
      const name = addressName(this.program, claim.address, bytes);
      return `${kind} of ${bytes} ${bytes === 1 ? 'byte' : 'bytes'}${name === undefined ? '' : ` (${name})`}`;
    };
    const lineOf = ({ line, path }: Span): string =>
      `line ${line}${path === own.transition.span.path ? '' : ` of ${path ?? 'the harness'}`}`;
    // A library's accesses all lie on the few lines of its wrappers, so only the calls say which are meant.
    const callsOf = ({ transition }: Claim, which: string): string => {
      const calls = callChain(transition.call)
        .slice(0, MOST_CALLS)
        .map(({ callee, span }) => `${callee} on ${lineOf(span)}`);
      return calls.length === 0 ? '' : ` ${which} is in the call of ${calls.join(', in that of ')}.`;
    };
    return new ToolError(
      'mixed-size',
      `This ${describe(own)} overlaps the ${describe(other)} on ${lineOf(other.transition.span)}. Accesses of different sizes to the same shared bytes cannot be modelled.${callsOf(own, 'This one')}${callsOf(other, 'The other')}`,
      own.transition.span,
    );
  }
}
