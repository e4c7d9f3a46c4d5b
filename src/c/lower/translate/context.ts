// What the parts of the translator and the models of the library may ask of each other.
import type { Expression } from '../../../program/expression.js';
import type { Operand } from '../../ir/instruction.js';
import type { IrFunction } from '../../ir/module.js';
import type { IrType } from '../../ir/types.js';
import type { Builder } from '../builder.js';
import type { Block } from '../flow.js';
import type { Identity } from '../identity.js';
import type { MemoryObject } from '../memory/address-space.js';
import type { Datum } from './datum.js';
import type { Unit } from './unit.js';

export interface Argument extends Datum {
  /** The argument points to a struct of this size, of which the callee gets a copy. */
  readonly copiedBytes?: number;
}

export interface Request {
  readonly args: readonly Argument[];
  /** Of the result. */
  readonly type: IrType;
  /** All that is used of the result is whether it is 0. */
  readonly isOnlyTested?: boolean;
}

/** A call that is being expanded. */
export interface Activation {
  readonly definition: IrFunction;
  readonly args: readonly Argument[];
  readonly locals: { saveStack(): Expression; restoreStack(saved: Expression): void };
}

/** The thread whose code is being built. */
export interface ThreadContext {
  readonly unit: Unit;
  readonly library: Library;
  readonly identity: Identity;
  readonly isMain: boolean;
  readonly code: Builder;
  /** The innermost. */
  readonly frame: Activation;
  /** In `main`, where `exit` leads. */
  readonly programExit: Block;
  /** Those that its code has named so far. */
  readonly threadLocals: ReadonlyMap<string, MemoryObject>;
  /** Whether the code that is being built runs within a call of the function. */
  isRunning(definition: IrFunction): boolean;
  /** Of a global, a thread-local or a function. */
  address(name: string): Datum;
  /** A thread-local of the C library, which starts as zeros. */
  libraryLocal(name: string, size: number): Expression;
  /** Memory that only the model of one library call uses. */
  scratch(size: number): Expression;
  call(name: string, request: Request): Datum;
  exitThread(result: Expression): void;
  /** When `main` returns, the other threads stop, so none of them sees its locals end. */
  outlivesProgram(frame: Activation): boolean;
}

/** All that a thread runs and that is not C with a body. */
export interface Library {
  hasModel(name: string): boolean;
  /** Whether the model of a function counts even where the harness defines it. */
  overrides(name: string): boolean;
  /** Whether a function's body is one locked section. */
  isAtomic(name: string): boolean;
  call(thread: ThreadContext, name: string, request: Request): Datum;
  assembly(
    thread: ThreadContext,
    statement: Operand & { kind: 'assembly' },
    args: readonly Datum[],
    type: IrType,
  ): Datum;
  /** What a thread does after its function. */
  finishThread(thread: ThreadContext): void;
}
