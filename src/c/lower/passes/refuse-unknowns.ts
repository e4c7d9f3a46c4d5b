import { registersOf, type Expression } from '../../../program/expression.js';
import { expandSteps } from '../builder.js';
import { blocksFrom, stepsOf, type Flow } from '../flow.js';
import { dropMarks, idleArmsIn } from './idle-arms.js';

/**
 * Takes the places for fences out of the arms of branches on unknown values. An arm that only computes with such
 * values, as in the rounding of a deadline, is then empty, and its branch can go. Tells whether there are any values.
 */
export function clearUnknownBranches(flow: Flow): boolean {
  const steps = stepsOf(flow);
  const unknown = new Set(steps.filter(({ kind }) => kind === 'unknown').map(({ register }) => register));
  const isUnknown = (term: Expression): boolean =>
    registersOf(term).some((register) => unknown.has(register));
  if (unknown.size === 0) return false;
  for (const { kind, register, operands } of steps)
    if (kind === 'assign' && isUnknown(operands[0])) unknown.add(register);
  const branches = blocksFrom(flow.entry).filter(({ exits }) =>
    exits.some(({ guard }) => guard && isUnknown(guard)),
  );
  dropMarks(branches.flatMap(idleArmsIn(flow)));
  return true;
}

/** An unknown value that has survived as far as this can affect what the thread does. */
export function refuseUnknowns(flow: Flow): void {
  expandSteps(flow, (step) =>
    step.kind === 'unknown' ? (code) => code.fail('unsupported', step.refusal) : undefined,
  );
}
