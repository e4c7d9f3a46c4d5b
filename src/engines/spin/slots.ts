// Addresses range over all 32-bit values, so the model numbers those that occur and indexes its arrays by these slots.
import { addressesOf, type Instrumented } from '../../attacks/instrumented.js';
import { addressName, initialValue, type Program } from '../../program/program.js';
import { identifier, literal } from './names.js';

/** The assertion that fails when more addresses occur than there are slots. */
export const TABLE_ASSERTION = '!(slots_full)';

export class Slots {
  /** Whether any address is computed, and so has to be looked up as the search goes. */
  readonly hasTable: boolean;
  /** Whether a computed address can have an initial value other than 0. */
  readonly hasInitialValues: boolean;
  private readonly program: Program;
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
    this.hasInitialValues = this.hasTable && original.shared.some(({ initial }) => initial !== 0);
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

  /** Statements that give constant addresses their slots and initial values. */
  setUp(): string[] {
    const statements = [...this.names].flatMap(([address, name]) => {
      const initial = initialValue(this.program, address);
      return [
        ...(this.hasTable ? [`address_in[${name}] = ${literal(address)}`] : []),
        ...(initial === 0 ? [] : [`memory[${name}] = ${literal(initial)}`]),
      ];
    });
    return this.hasTable ? [...statements, `slots_used = ${this.names.size}`] : statements;
  }

  private table(storage: string): string[] {
    const initialValues = this.program.shared
      .filter(({ initial }) => initial !== 0)
      .map(
        ({ address, length, initial }) =>
          `    initial_in[slot] = (address >= ${literal(address)} && address <= ${literal(address + length - 1)} -> ${literal(initial)} : initial_in[slot]);`,
      );
    return [
      '',
      '/* A computed address takes the next free slot when it first occurs. If the assertion fails, raise SLOTS. */',
      `${storage}int address_in[SLOTS];`,
      `${storage}int slots_used;`,
      'bool slots_full;',
      ...(this.hasInitialValues
        ? [
            '/* All slots start at 0, so memory holds the exclusive or of the value and the initial value. */',
            `${storage}int initial_in[SLOTS];`,
          ]
        : []),
      'inline locate(address, slot) {',
      '  slot = 0;',
      '  do',
      '  :: slot < slots_used && address_in[slot] != address -> slot++',
      '  :: else -> break',
      '  od;',
      '  if',
      '  :: slot == slots_used ->',
      '    slots_full = (slots_used == SLOTS);',
      `    assert(${TABLE_ASSERTION});`,
      '    address_in[slot] = address;',
      ...initialValues,
      '    slots_used++',
      '  :: else -> skip',
      '  fi',
      '}',
    ];
  }
}
