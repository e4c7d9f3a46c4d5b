// Addresses range over all 32-bit values, so the model numbers those that occur and indexes its arrays by these slots.
import { addressesOf, type Instrumented } from '../../attacks/instrumented.js';
import { addressName, initialValue, type Program, type Shared } from '../../program/program.js';
import { identifier, literal } from './names.js';

/** The assertion that fails when more addresses occur than there are slots. */
export const TABLE_ASSERTION = '!(slots_full)';

export class Slots {
  /** Whether any address is computed, and so has to be looked up as the search goes. */
  readonly hasTable: boolean;
  /** Whether a computed address can have an initial value other than 0. */
  readonly hasInitialValues: boolean;
  private readonly program: Program;
  private readonly ranges: readonly Shared[];
  private readonly names = new Map<number, string>();

  constructor(model: Instrumented) {
    const { original } = model;
    const addresses = addressesOf(model);
    for (const address of addresses) {
      if (address === undefined) continue;
      const name = addressName(original, address)?.replace(/\]$/, '') ?? `at_${address}`;
      this.names.set(address, identifier('A', this.names.size, name));
    }
    this.program = original;
    this.hasTable = addresses.has(undefined);
    this.ranges = original.shared.filter(({ initial }) => initial !== 0);
    this.hasInitialValues = this.hasTable && this.ranges.length > 0;
  }

  /** The slot of a constant address. */
  nameOf(address: number): string {
    return this.names.get(address)!;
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
    const ranges = this.ranges.flatMap(({ address, length }, range) => [
      `range_first[${range}] = ${literal(address)}`,
      `range_last[${range}] = ${literal(address + length - 1)}`,
      `range_value[${range}] = ${literal(initialValue(this.program, address))}`,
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
      `    assert(${TABLE_ASSERTION});`,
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
