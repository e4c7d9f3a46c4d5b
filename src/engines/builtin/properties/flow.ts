import { drainsBuffer, ranksOf, reach } from '../../../program/control-flow.js';
import type { Thread } from '../../../program/program.js';
import { criticalNames } from '../views.js';

/** What the control flow of a role says. */
export interface Flow {
  /** By transition: whether a load can follow before the buffer must be empty. */
  readonly mayBeOvertaken: Uint8Array;
  readonly ranks: Int32Array;
  readonly critical: readonly (readonly string[] | undefined)[];
}

export function flowOf(code: Thread, buffered: boolean): Flow {
  const loads = code.transitions.flatMap(({ from, instruction }) =>
    buffered && instruction.kind === 'load' ? [from] : [],
  );
  const mayOvertake = reach(code, 'backward', loads, ({ instruction }) => !drainsBuffer(instruction));
  return {
    mayBeOvertaken: Uint8Array.from(code.transitions, ({ to }) => mayOvertake[to]),
    ranks: ranksOf(code),
    critical: criticalNames(code),
  };
}

/** Whether two of these threads, each given by the critical blocks that it is in, share a name. */
export function shareCriticalName(threads: readonly (readonly string[] | undefined)[]): boolean {
  const names = threads.flatMap((own) => own ?? []);
  return new Set(names).size < names.length;
}
