import { CompiledProgram } from '../../../src/engines/builtin/compiled-program.js';
import { Meter } from '../../../src/engines/builtin/meter.js';

/** Runs a strategy alone. Gives `unfinished` past so many turns. */
export function finish(strategy, turns = Infinity) {
  for (let turn = 0; turn < turns; turn++) {
    const { done, value } = strategy.next();
    if (done) return value;
  }
  return 'unfinished';
}

export const compile = (program, purpose = 'attacks') =>
  new CompiledProgram(
    program,
    new Meter({ deadline: Infinity, maxBytes: 2 ** 28 }, { states: 0, peakBytes: 0 }),
    purpose,
  );

export const rolesOfThread = ({ roles }, thread) =>
  [...roles.keys()].filter((role) => roles[role].members.some((member) => member.thread === thread));
