import type { Expression } from '../../../program/expression.js';
import { signed } from '../../../program/value.js';
import type { IrType } from '../../ir/types.js';
import type { Builder } from '../builder.js';
import { Refusal } from '../limits.js';
import type { View } from '../memory/views.js';
import { binary, constant, fresh, ONE, plus, unary, type Variable } from '../terms.js';
import { bitsOf, scalarsOf, type Datum } from '../translate/datum.js';

/** The assembly is not of the forms that we know. */
export class UnknownAssembly extends Refusal {
  constructor() {
    super('This assembly cannot be modelled.');
  }
}

export type Place =
  | { readonly kind: 'register'; readonly variable: Variable; readonly bits: number }
  | { readonly kind: 'memory'; readonly address: Expression; readonly view?: View }
  | { readonly kind: 'immediate'; readonly value: Expression }
  /** At the stack pointer, where a locked instruction that changes nothing serves as a fence. */
  | { readonly kind: 'stack' }
  | { readonly kind: 'condition'; readonly condition: string };

const MODIFIER_BITS = new Map(Object.entries({ b: 8, w: 16, k: 32, q: 64 }));

/** `eax` is 32 bits of `ax`. */
function physical(name: string): { family: string; bits: number } | undefined {
  const numbered = /^(r(?:[89]|1[0-5]))([bwd]?)$/.exec(name);
  if (numbered !== null) return { family: numbered[1], bits: { b: 8, w: 16, d: 32 }[numbered[2]] ?? 64 };
  if (/^[abcd]l$/.test(name)) return { family: `${name[0]}x`, bits: 8 };
  const classic = /^([re]?)([abcd]x|[sd]i)$/.exec(name);
  return classic === null ? undefined : { family: classic[2], bits: { r: 64, e: 32 }[classic[1]] ?? 16 };
}

/** The operands of one `asm` statement, and the registers that it names. */
export class Operands {
  private readonly places: Place[] = [];
  private readonly outputs: { place: Place; bits: number }[] = [];
  /** The outputs that may be in a register, and are then stored. */
  private readonly spilled: { place: Place & { kind: 'register' }; address: Expression }[] = [];
  private readonly named = new Map<string, Variable>();

  /** `start` builds what runs before the first instruction. */
  constructor(
    private readonly start: Builder,
    constraints: string,
    args: readonly Datum[],
    result: IrType,
  ) {
    const [given, results] = [[...args], [...scalarsOf(result)]];
    for (const constraint of constraints.split(',').filter((each) => each !== '' && each[0] !== '~')) {
      const isResult = constraint[0] === '=' && !constraint.includes('*');
      const [output, input] = isResult ? [results.shift()] : [undefined, given.shift()];
      if (output !== undefined)
        this.outputs.push({ place: this.register(constraint, output.bits), bits: output.bits });
      else if (input === undefined || input.terms.length !== 1) throw new UnknownAssembly();
      this.places.push(
        input === undefined ? this.outputs[this.outputs.length - 1].place : this.input(constraint, input),
      );
    }
    if (results.length > 0) throw new UnknownAssembly();
  }

  /** A register that the statement has not been given holds rubbish. */
  family(name: string, bits: number): Place & { kind: 'register' } {
    let variable = this.named.get(name);
    if (variable === undefined) {
      this.named.set(name, (variable = this.start.register()));
      this.start.set(variable, fresh(64));
    }
    return { kind: 'register', variable, bits };
  }

  /** An operand as the template has it. */
  parse(text: string, code: Builder): Place {
    const numbered = /^\$(?:(\d+)|\{(\d+):([a-zA-Z])\})$/.exec(text);
    if (numbered !== null) return this.numbered(Number(numbered[1] ?? numbered[2]), numbered[3]);
    const literal = /^\$\$(-?)(0x[\da-f]+|[1-9]\d*|0)$/i.exec(text);
    if (literal !== null)
      return {
        kind: 'immediate',
        value: constant(signed(BigInt(literal[2]) * (literal[1] === '' ? 1n : -1n), 64)),
      };
    const indirect = /^(-?(?:0x[\da-f]+|[1-9]\d*|0))?\(([^(),]*)\)$/i.exec(text);
    if (indirect !== null) {
      if (/^%[er]sp$/.test(indirect[2])) return { kind: 'stack' };
      const base = this.parse(indirect[2].trim(), code);
      if (base.kind !== 'register' || base.bits !== 64) throw new UnknownAssembly();
      return { kind: 'memory', address: plus(code.keep(base.variable), parseInt(indirect[1] ?? '0')) };
    }
    const register = text[0] === '%' ? physical(text.slice(1).trim().toLowerCase()) : undefined;
    if (register === undefined) throw new UnknownAssembly();
    return this.family(register.family, register.bits);
  }

  /** Stores the outputs that go to memory, and gives the others. */
  results(code: Builder, holds: (condition: string) => Expression): Expression[] {
    for (const { place, address } of this.spilled)
      code.store(address, place.bits / 8, unary('signed', place.variable, place.bits));
    return this.outputs.map(({ place, bits }) => {
      if (place.kind === 'condition') return holds(place.condition);
      if (place.kind !== 'register') throw new UnknownAssembly();
      return bits === 1 ? binary('&', place.variable, ONE) : unary('signed', place.variable, bits);
    });
  }

  private numbered(index: number, modifier: string | undefined): Place {
    const place = this.places.at(index);
    const bits = MODIFIER_BITS.get(modifier ?? '');
    if (place === undefined || (modifier !== undefined && bits === undefined)) throw new UnknownAssembly();
    return place.kind === 'register' && bits !== undefined ? { ...place, bits } : place;
  }

  private register(constraint: string, bits: number): Place {
    const [, name] = /\{(.*)\}/.exec(constraint) ?? [];
    if (name?.startsWith('@cc')) return { kind: 'condition', condition: name.slice(3) };
    const width = Math.max(8, bits);
    if (name === undefined && !/^=?&?%?[A-Za-z|]*[rqQRlgX][A-Za-z|]*$|^\d+$/.test(constraint))
      throw new UnknownAssembly();
    if (name === undefined)
      return { kind: 'register', variable: this.start.variable(fresh(64)), bits: width };
    const family = physical(name)?.family;
    if (family === undefined) throw new UnknownAssembly();
    return this.family(family, width);
  }

  private input(constraint: string, { type, terms: [value], view }: Datum): Place {
    if (constraint.includes('*')) return { kind: 'memory', address: value, view };
    if (/^[ineIJKLMNOZ]+$/.test(constraint)) return { kind: 'immediate', value };
    const tied = /^\d+$/.test(constraint) ? this.places.at(Number(constraint)) : undefined;
    const place = tied?.kind === 'register' ? tied : this.register(constraint, bitsOf(type));
    if (place.kind !== 'register') throw new UnknownAssembly();
    if (tied?.kind === 'memory') {
      this.spilled.push({ place, address: tied.address });
      this.places[Number(constraint)] = place;
    }
    this.start.set(place.variable, unary('unsigned', value, bitsOf(type)));
    return { ...place, bits: Math.max(8, bitsOf(type)) };
  }
}
