// Addresses range over all 32-bit values, so the model numbers those that occur and indexes its arrays by these slots.
import { addressName, initialValue, type Program } from '../../program/program.js';
import type { Value } from '../../program/value.js';
import { identifier, literal } from './names.js';
import { ASSERTIONS } from './pan.js';

/** Consecutive addresses that start with one value. */
interface Run {
  readonly first: number;
  last: number;
  readonly value: Value;
}

/** A first guess at how many addresses are computed and named by no constant. */
export function spareSlots({ shared }: Program): number {
  const inArrays = shared.reduce((sum, { isArray, length }) => sum + (isArray ? length : 0), 0);
  return 12 + Math.min(inArrays, 52);
}

function nonZeroRuns({ shared }: Program): Run[] {
  const runs: Run[] = [];
  const add = (first: number, last: number, value: Value): void => {
    const previous = runs.at(-1);
    if (previous?.value === value && previous.last === first - 1) previous.last = last;
    else if (value !== 0) runs.push({ first, last, value });
  };
  for (const { address, length, initial } of shared) {
    if (typeof initial !== 'object') add(address, address + length - 1, initial);
    else initial.forEach((value, offset) => add(address + offset, address + offset, value));
  }
  return runs;
}

export class Slots {
  /** Whether any address is computed, and so has to be looked up as the search goes. */
  readonly hasTable: boolean;
  /** Whether a computed address can have an initial value other than 0. */
  private readonly hasInitialValues: boolean;
  private readonly program: Program;
  private readonly ranges: readonly Run[];
  private readonly names = new Map<number, string>();

  /** `addresses` are the constant ones, and `undefined` if any is computed. */
  constructor(original: Program, addresses: ReadonlySet<number | undefined>) {
    for (const address of addresses) {
      if (address === undefined) continue;
      const name = addressName(original, address)?.replace(/\]$/, '') ?? `at_${address}`;
      this.names.set(address, identifier('A', this.names.size, name));
    }
    this.program = original;
    this.hasTable = addresses.has(undefined);
    this.ranges = nonZeroRuns(original);
    this.hasInitialValues = this.hasTable && this.ranges.length > 0;
  }

  /** The slot of a constant address. */
  nameOf(address: number): string {
    return this.names.get(address)!;
  }

  /** How many ranges of addresses the table knows to start at a value other than 0. */
  get rangeCount(): number {
    return this.ranges.length;
  }

  /** Converts either way between a value and what memory holds for it: see `initial_in` in the table. */
  relative(value: string, slot: string): string {
    return this.hasInitialValues ? `(${value} ^ initial_in[${slot}])` : value;
  }

  /** `spare` is the number of slots for addresses that no constant names. */
  count(spare: number): number {
    return Math.max(1, this.names.size + (this.hasTable ? spare : 0));
  }

  /** `storage` is `hidden ` where SPIN leaves hidden variables alone when it backtracks. */
  declarations(spare: number, storage: string): string[] {
    return [
      '/* Each address has a slot in the arrays below. */',
      ...[...this.names.values()].map((name, slot) => `#define ${name} ${slot}`),
      '#ifndef SLOTS',
      `#define SLOTS ${this.count(spare)}`,
      '#endif',
      ...(this.hasTable ? this.table(storage) : []),
    ];
  }

  /** Statements that give constant addresses their slots and initial values, and fill the table's ranges. */
  setUp(): string[] {
    const statements = [...this.names].flatMap(([address, name]) => {
      const initial = initialValue(this.program, address);
      return [
        ...(this.hasTable ? [`address_in[${name}] = ${literal(address)}`] : []),
        ...(initial === 0 ? [] : [`memory[${name}] = ${literal(initial)}`]),
      ];
    });
    const ranges = this.ranges.flatMap(({ first, last, value }, range) => [
      `range_first[${range}] = ${literal(first)}`,
      `range_last[${range}] = ${literal(last)}`,
      `range_value[${range}] = ${literal(value)}`,
    ]);
    return this.hasTable ? [...statements, ...ranges, `slots_used = ${this.names.size}`] : statements;
  }

  private table(storage: string): string[] {
    const { length } = this.ranges;
    const rangeDeclarations = [
      '/* The ranges of addresses that do not start at 0. Slots do, so memory holds value ^ initial value. */',
      `hidden int range_first[${length}], range_last[${length}], range_value[${length}];`,
      `${storage}int range, initial_in[SLOTS];`,
    ];
    const findInitialValue = [
      `    for (range : 0 .. ${length - 1}) {`,
      '      if',
      '      :: range_first[range] <= wanted && wanted <= range_last[range] -> initial_in[slot] = range_value[range]',
      '      :: else -> skip',
      '      fi',
      '    };',
    ];
    return [
      '',
      '/* A computed address takes the next free slot when it first occurs. If the assertion fails, raise SLOTS. */',
      `${storage}int wanted, slots_used, address_in[SLOTS];`,
      'bool slots_full;',
      ...(this.hasInitialValues ? rangeDeclarations : []),
      // The address is no parameter, because SPIN garbles a long argument of an `inline`.
      'inline locate(slot) {',
      '  slot = 0;',
      '  do',
      '  :: slot < slots_used && address_in[slot] != wanted -> slot++',
      '  :: else -> break',
      '  od;',
      '  if',
      '  :: slot == slots_used ->',
      '    slots_full = (slots_used == SLOTS);',
      `    assert(${ASSERTIONS.slots});`,
      '    address_in[slot] = wanted;',
      ...(this.hasInitialValues ? findInitialValue : []),
      '    slots_used++',
      '  :: else -> skip',
      '  fi;',
      '  wanted = 0',
      '}',
    ];
  }
}
