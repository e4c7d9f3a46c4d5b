import { checkNesting, UnreadableIr } from './limits.js';
import { nameOf, Tokens } from './tokens.js';

interface Layout {
  /** In bytes, with the padding that an array of them has. */
  readonly size: number;
  readonly align: number;
}

/** A pointer is an `integer` of 64 bits. `other` is a type of whose values we know nothing. */
export type IrType = Layout &
  (
    | { readonly kind: 'integer' | 'float'; readonly bits: number }
    | { readonly kind: 'void' | 'other' }
    | { readonly kind: 'array'; readonly count: number; readonly element: IrType }
    | {
        readonly kind: 'struct';
        readonly fields: readonly IrType[];
        readonly offsets: readonly number[];
        readonly name?: string;
      }
  );

export const VOID: IrType = { kind: 'void', size: 0, align: 1 };
export const BOOLEAN: IrType = { kind: 'integer', bits: 1, size: 1, align: 1 };
export const INT: IrType = { kind: 'integer', bits: 32, size: 4, align: 4 };
export const POINTER: IrType = { kind: 'integer', bits: 64, size: 8, align: 8 };
const OPAQUE: IrType = { kind: 'other', size: 0, align: 1 };

const float = (size: number): IrType => ({
  kind: size > 8 ? 'other' : 'float',
  bits: 8 * size,
  size,
  align: size,
});

const WORDS = new Map<string, IrType>([
  ['void', VOID],
  ['ptr', POINTER],
  ...Object.entries({ half: 2, bfloat: 2, float: 4, double: 8, x86_mmx: 8, x86_fp80: 16, fp128: 16 }).map(
    ([word, size]) => [word, float(size)] as const,
  ),
  ...['opaque', 'metadata', 'label', 'token'].map((word) => [word, OPAQUE] as const),
]);

export function alignUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

export function structOf(fields: readonly IrType[], packed = false): IrType {
  let size = 0;
  let align = 1;
  const offsets = fields.map((field) => {
    if (!packed) align = Math.max(align, field.align);
    const offset = packed ? size : alignUp(size, field.align);
    size = offset + field.size;
    return offset;
  });
  return { kind: 'struct', fields, offsets, size: alignUp(size, align), align };
}

/** The field or element at an index. */
export function partOf(type: IrType, index: number): { type: IrType; offset: number } {
  if (type.kind === 'array') return { type: type.element, offset: index * type.element.size };
  if (type.kind !== 'struct' || !(index in type.fields)) throw new UnreadableIr('a type lacks a field');
  return { type: type.fields[index], offset: type.offsets[index] };
}

export function startsType(token: string): boolean {
  return WORDS.has(token) || /^(i\d+$|[%[{<])/.test(token);
}

/** Reads types, and lays them out as x86-64 does. */
export class TypeReader {
  private readonly known = new Map(WORDS);

  /** `widestAlign` is that of a 128-bit integer, which changed between releases. */
  constructor(
    private readonly definitions: ReadonlyMap<string, string>,
    private readonly widestAlign: number,
  ) {}

  /** The type of a function is read as that of its result. */
  read(tokens: Tokens, depth = 0): IrType {
    checkNesting(depth);
    let end = tokens.endOfGroup(tokens.position);
    while (['*', '(', 'addrspace'].includes(tokens.at(end))) end = tokens.endOfGroup(end);
    // What a typed pointer points to is never read, so a struct may point to itself.
    const type = tokens.at(end - 1) === '*' ? POINTER : this.base(tokens, depth + 1);
    tokens.position = end;
    return type;
  }

  private base(tokens: Tokens, depth: number): IrType {
    const token = tokens.next();
    const known = this.known.get(token);
    if (known !== undefined) return known;
    if (token === '{' || (token === '<' && tokens.accept('{'))) {
      const fields = tokens.list('}', () => this.read(tokens, depth));
      return structOf(fields, token === '<');
    }
    if (token === '[' || token === '<') {
      const count = tokens.count();
      tokens.expect('x');
      const element = this.read(tokens, depth);
      const size = count * element.size;
      if (token === '[') return { kind: 'array', count, element, size, align: element.align };
      return { kind: 'other', size: powerOfTwo(size), align: powerOfTwo(size) };
    }
    const type = token.startsWith('%') ? this.named(token, depth) : this.integer(token);
    this.known.set(token, type);
    return type;
  }

  private named(token: string, depth: number): IrType {
    const definition = this.definitions.get(token);
    if (definition === undefined) throw new UnreadableIr('a type has no definition');
    const type = this.read(new Tokens(definition), depth);
    return type.kind === 'struct' ? { ...type, name: nameOf(token) } : type;
  }

  private integer(token: string): IrType {
    if (!/^i[1-9]\d{0,6}$/.test(token)) throw new UnreadableIr('a line lacks a type');
    const bits = Number(token.slice(1));
    const bytes = Math.ceil(bits / 8);
    const align = Math.min(powerOfTwo(bytes), this.widestAlign);
    return { kind: 'integer', bits, size: alignUp(bytes, align), align };
  }
}

function powerOfTwo(atLeast: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, atLeast)));
}
