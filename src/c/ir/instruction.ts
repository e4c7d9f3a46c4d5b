import type { IrType } from './types.js';

export type Operand = { readonly type: IrType; readonly byValue?: IrType } & (
  | { readonly kind: 'local' | 'global'; readonly name: string }
  /** A floating-point constant is its bits. */
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'zero' | 'undefined' | 'unknown' }
  | { readonly kind: 'aggregate'; readonly elements: readonly Operand[] }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  | { readonly kind: 'expression'; readonly instruction: IrInstruction }
  | {
      readonly kind: 'assembly';
      readonly template: string;
      readonly constraints: string;
      readonly intel: boolean;
    }
);

/** One that we cannot read has its opcode, and is `unread`. */
export interface IrInstruction {
  readonly opcode: string;
  readonly result?: string;
  /** Of the result. */
  readonly type: IrType;
  /** In the order written. A call has its callee first. */
  readonly operands: readonly Operand[];
  /** The number of its `DILocation`. */
  readonly location?: number;
  /** The predicate of `icmp`, or the operation of `atomicrmw`. */
  readonly operation?: string;
  /** What `alloca` makes room for, or what `getelementptr` steps over. */
  readonly element?: IrType;
  /** The targets of a jump, the default of a `switch` first; or where each operand of a `phi` comes from. */
  readonly labels?: readonly string[];
  readonly indices?: readonly number[];
  /** Only if it is atomic. */
  readonly ordering?: string;
  readonly volatile?: boolean;
  /** It orders nothing between threads: a signal fence. */
  readonly singleThread?: boolean;
  readonly align?: number;
  readonly unread?: boolean;
}

// prettier-ignore
export const BINARY_OPCODES: ReadonlySet<string> = new Set([
  'add', 'sub', 'mul', 'udiv', 'sdiv', 'urem', 'srem', 'shl', 'lshr', 'ashr', 'and', 'or', 'xor',
]);

// prettier-ignore
export const CAST_OPCODES: ReadonlySet<string> = new Set([
  'trunc', 'zext', 'sext', 'ptrtoint', 'ptrtoaddr', 'inttoptr', 'bitcast',
]);

/** Of these, only the type of the result is read. */
export const FLOATING_POINT = /^(f(add|sub|mul|div|rem|neg|cmp|p[a-z]+)|[su]itofp)$/;
