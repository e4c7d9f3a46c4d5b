import type { Expression } from '../../../program/expression.js';
import type { Builder } from '../builder.js';
import { constant } from '../terms.js';
import type { Request, ThreadContext } from '../translate/context.js';
import type { Datum } from '../translate/datum.js';

export interface Caller {
  readonly thread: ThreadContext;
  readonly code: Builder;
}

export interface LibraryCall extends Caller, Request {
  readonly name: string;
}

/** Builds what a function without a body does. It gets the first term of each argument, and by default gives 0. */
export type Model = (call: LibraryCall, ...args: Expression[]) => Expression | Datum | void;

/** Each key lists, between spaces, the functions that have this model. */
export type Models = Readonly<Record<string, Model>>;

/** Linux's numbers. */
export const ERRORS = { EPERM: 1, EAGAIN: 11, EBUSY: 16, EINVAL: 22, EDEADLK: 35, ETIMEDOUT: 110 } as const;

export const SYNTHETIC = { synthetic: true } as const;

export const nothing: Model = () => undefined;

export function errnoOf(thread: ThreadContext): Expression {
  return thread.libraryLocal('errno', 4);
}

/** Sets `errno` to an error unless that is 0, and gives -1 or 0 as a system call does. */
export function reportInErrno({ code, thread }: Caller, error: Expression): Expression {
  const result = code.variable(constant(0));
  code.when(error, () => {
    code.store(errnoOf(thread), 4, error, SYNTHETIC);
    code.set(result, constant(-1));
  });
  return result;
}
