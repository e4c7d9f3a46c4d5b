import type { Program } from '../program/program.js';
import { oldestBuffered, type Violation } from '../violations/replay.js';
import type { Row } from './presolve.js';
import { rowAt } from './rows.js';

/** The places, in any thread, at which a fence stops this violation. Those in the delay of the store `spared` are left out. */
export function rowOfViolation(program: Program, { actions, isUnderSc }: Violation, spared?: number): Row {
  const labels = oldestBuffered(actions).flatMap((oldest, index) => {
    const { kind, step } = actions[index];
    if (isUnderSc || kind === 'store' || oldest === undefined || oldest === spared) return [];
    return [{ thread: step.thread, label: program.threads[step.thread].transitions[step.transition].from }];
  });
  return rowAt(program, labels);
}
