import type { Expression } from '../../../program/expression.js';
import type { CType } from '../../ir/c-types.js';
import type { IrInstruction } from '../../ir/instruction.js';
import type { IrType } from '../../ir/types.js';
import type { Builder } from '../builder.js';
import type { AccessTraits, Weakening } from '../flow.js';
import { scalarAt, shifted, spansFields, viewOf } from '../memory/views.js';
import { conditional, numberOf, plus, unary, valueOf } from '../terms.js';
import { arithmetic, compare } from './arithmetic.js';
import { bitsOf, scalarsOf, type Datum } from './datum.js';

export type Manner = Pick<IrInstruction, 'ordering' | 'volatile' | 'align'>;

/** An access of 16 bytes is a locked instruction, unless the processor's vector moves are known to be atomic. */
const WIDE_ACCESS: Weakening = { ifUnused: false };

export function loadScalars(
  code: Builder,
  pointer: Datum,
  type: IrType,
  traits?: AccessTraits,
): Expression[] {
  return scalarsOf(type).map(({ offset, bits }) => {
    const view = shifted(pointer.view, offset);
    const value = code.load(plus(pointer.terms[0], offset), Math.ceil(bits / 8), { ...traits, view });
    return bits % 8 === 0 || bits === 1 ? value : unary('signed', value, bits);
  });
}

export function storeScalars(
  code: Builder,
  pointer: Datum,
  { type, terms }: Datum,
  traits?: AccessTraits,
): void {
  scalarsOf(type).forEach(({ offset, bits }, index) => {
    const view = shifted(pointer.view, offset);
    code.store(plus(pointer.terms[0], offset), Math.ceil(bits / 8), terms[index], { ...traits, view });
  });
}

function traitsOf(
  { view, coerced }: Datum,
  type: IrType,
  { ordering, volatile, align = 1 }: Manner,
): AccessTraits {
  const plain = ordering === undefined && !volatile;
  // To pass or return a small struct, clang takes it as whole words, whatever its fields are.
  const isWords =
    coerced ||
    type.kind === 'struct' ||
    (align < type.size && spansFields(view, Math.ceil(bitsOf(type) / 8)));
  return { plain, loose: plain && isWords };
}

export function targetOf(type: CType | undefined): CType | undefined {
  return type?.kind === 'pointer' ? type.target() : undefined;
}

/** A block from `malloc` has the type of the first pointer that it is assigned to. */
export function noteAssignment({ allocation }: Datum, target: CType | undefined): void {
  if (allocation !== undefined && (allocation.type?.size ?? 1) === 1)
    allocation.type = target ?? allocation.type;
}

export function load(code: Builder, pointer: Datum, type: IrType, manner: Manner): Datum {
  const read = (): Expression[] => loadScalars(code, pointer, type, traitsOf(pointer, type, manner));
  const isWide = manner.ordering !== undefined && type.size > 8;
  const terms = isWide ? code.locked(read, { removable: WIDE_ACCESS }) : read();
  if (type.size !== 8) return { type, terms };
  const declared = scalarAt(pointer.view, 8);
  const address = numberOf(pointer.terms[0]);
  const source = address === undefined ? undefined : { address, type: declared };
  return { type, terms, view: viewOf(targetOf(declared)), source };
}

export function store(code: Builder, pointer: Datum, value: Datum, manner: Manner): void {
  const write = (): void => storeScalars(code, pointer, value, traitsOf(pointer, value.type, manner));
  if (value.allocation !== undefined) noteAssignment(value, targetOf(scalarAt(pointer.view, 8)));
  if (manner.ordering === 'seq_cst') code.locked(write);
  else if (manner.ordering !== undefined && value.type.size > 8)
    code.locked(write, { removable: WIDE_ACCESS });
  else write();
}

/** Gives the old value, and then whether it was the expected one. */
export function compareExchange(
  code: Builder,
  pointer: Datum,
  expected: Datum,
  desired: Datum,
): Expression[] {
  return code.locked(() => {
    const old = loadScalars(code, pointer, expected.type);
    const isEqual = compare('eq', old, expected.terms);
    code.when(isEqual, () => storeScalars(code, pointer, desired));
    return [...old, isEqual];
  });
}

const EXTREMES = new Map(Object.entries({ max: 'sgt', min: 'slt', umax: 'ugt', umin: 'ult' }));

function modified(
  operation: string,
  old: readonly Expression[],
  { type, terms }: Datum,
): readonly Expression[] {
  if (operation === 'xchg') return terms;
  if (operation === 'nand')
    return arithmetic('and', bitsOf(type), old, terms).map((term) => unary('~', term));
  const predicate = EXTREMES.get(operation);
  if (predicate === undefined) return arithmetic(operation, bitsOf(type), old, terms);
  return old.map((term, index) => conditional(compare(predicate, old, terms), term, terms[index]));
}

/** The access that an optimiser may leave of a read-modify-write, if it may leave only one. */
function remainderOf(
  operation: string,
  value: Datum,
  { ordering, volatile }: Manner,
): 'load' | 'store' | undefined {
  if (volatile || ordering === 'seq_cst' || ordering === 'acq_rel' || value.terms.length > 1)
    return undefined;
  const known = valueOf(value.terms[0]);
  const isIdle =
    operation === 'and' ? known === -1 : known === 0 && ['add', 'sub', 'or', 'xor'].includes(operation);
  if (isIdle) return ordering === 'release' ? undefined : 'load';
  const overwrites =
    operation === 'xchg' || (operation === 'and' ? known === 0 : operation === 'or' && known === -1);
  return overwrites && ordering !== 'acquire' ? 'store' : undefined;
}

export function readModifyWrite(
  code: Builder,
  operation: string,
  pointer: Datum,
  value: Datum,
  manner: Manner,
): Datum {
  const { type } = value;
  const remainder = remainderOf(operation, value, manner);
  const removable = remainder && { ifUnused: remainder === 'store' };
  const exchange = (): Datum => {
    const terms = loadScalars(code, pointer, type, remainder === 'store' ? { removable } : {});
    storeScalars(
      code,
      pointer,
      { type, terms: modified(operation, terms, value) },
      remainder === 'load' ? { removable } : {},
    );
    return { type, terms };
  };
  return code.locked(exchange, { removable });
}
