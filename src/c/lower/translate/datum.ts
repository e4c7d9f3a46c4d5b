import type { Expression } from '../../../program/expression.js';
import { signed } from '../../../program/value.js';
import type { Operand } from '../../ir/instruction.js';
import { UnreadableIr } from '../../ir/limits.js';
import { partOf, type IrType } from '../../ir/types.js';
import type { Allocation, Source } from '../flow.js';
import { Refusal } from '../limits.js';
import type { View } from '../memory/views.js';
import { constant, fresh, ZERO } from '../terms.js';

/** A value of the IR. Its registers keep their values for as long as the IR may use it. */
export interface Datum {
  readonly type: IrType;
  /** One for each of the type's scalars: sign-extended, or 0 or 1 for a single bit. */
  readonly terms: readonly Expression[];
  readonly view?: View;
  /** It is what this allocation gave. */
  readonly allocation?: Allocation;
  /** It tells whether a compare-exchange succeeded. */
  readonly isOutcome?: boolean;
  /** If it was loaded from a constant address. */
  readonly source?: Source;
  /** It points into a struct that is being passed or returned as whole words. */
  readonly coerced?: boolean;
}

export interface Scalar {
  readonly offset: number;
  readonly bits: number;
}

const MOST_SCALARS = 64;

export function bitsOf(type: IrType): number {
  if (type.kind === 'integer' || type.kind === 'float') return type.bits;
  throw new Refusal('Vectors, complex numbers and long double cannot be modelled.');
}

const scalars = new WeakMap<IrType, readonly Scalar[]>();

/** An integer of more than 64 bits, such as a run of bit-fields, is several scalars, the lowest first. */
export function scalarsOf(type: IrType): readonly Scalar[] {
  let known = scalars.get(type);
  if (known === undefined) scalars.set(type, (known = scalarsAt(type, 0)));
  return known;
}

function scalarsAt(type: IrType, offset: number): Scalar[] {
  if (type.kind === 'void') return [];
  if (type.kind === 'array' || type.kind === 'struct') {
    const length = type.kind === 'array' ? type.count : type.fields.length;
    if (Math.max(length, type.size / 8) > MOST_SCALARS)
      throw new Refusal('So large a value cannot be modelled.');
    const parts = Array.from({ length }, (_, index) => partOf(type, index));
    return parts.flatMap((part) => (part.type.size === 0 ? [] : scalarsAt(part.type, offset + part.offset)));
  }
  const bits = bitsOf(type);
  if (bits > 64 * MOST_SCALARS) throw new Refusal('So large a value cannot be modelled.');
  return Array.from({ length: Math.ceil(bits / 64) }, (_, digit) => ({
    offset: offset + 8 * digit,
    bits: Math.min(64, bits - 64 * digit),
  }));
}

export function scalar(type: IrType, term: Expression, view?: View): Datum {
  return { type, terms: [term], view };
}

export function zeroed(type: IrType): Datum {
  return { type, terms: scalarsOf(type).map(() => ZERO) };
}

export function undefinedDatum(type: IrType): Datum {
  return { type, terms: scalarsOf(type).map(({ bits }) => fresh(bits)) };
}

/** The datum of an operand, where `resolve` gives those of names and constant expressions. */
export function datumOf(operand: Operand, resolve: (operand: Operand) => Datum | undefined): Datum {
  const datum = uncheckedDatum(operand, resolve);
  if (datum.terms.length === 0 || datum.terms.length !== scalarsOf(operand.type).length)
    throw new UnreadableIr('a value does not fit its type');
  return datum;
}

function uncheckedDatum(operand: Operand, resolve: (operand: Operand) => Datum | undefined): Datum {
  const { type } = operand;
  switch (operand.kind) {
    case 'integer': {
      const terms = scalarsOf(type).map(({ offset, bits }) =>
        constant(bits === 1 ? Number(operand.value & 1n) : signed(operand.value >> BigInt(8 * offset), bits)),
      );
      return { type, terms };
    }
    case 'zero':
      return zeroed(type);
    case 'undefined':
      return undefinedDatum(type);
    case 'aggregate':
      return { type, terms: operand.elements.flatMap((element) => datumOf(element, resolve).terms) };
    default: {
      const datum = resolve(operand);
      if (datum !== undefined) return datum;
      scalarsOf(type);
      throw new Refusal('This kind of constant, such as the address of a label, cannot be modelled.');
    }
  }
}
