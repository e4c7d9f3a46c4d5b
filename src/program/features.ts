import type { Instruction, Program } from './program.js';

export function usesInstruction({ threads }: Program, kind: Instruction['kind']): boolean {
  return threads.some(({ transitions }) => transitions.some(({ instruction }) => instruction.kind === kind));
}

/** Whether some property speaks of the states at rest. */
export function judgesRest(program: Program): boolean {
  return (program.finally?.length ?? 0) > 0 || program.main !== undefined;
}

export function hasProperties(program: Program): boolean {
  return (
    judgesRest(program) ||
    program.memory !== undefined ||
    program.threads.some(({ critical }) => (critical?.length ?? 0) > 0) ||
    usesInstruction(program, 'expect')
  );
}
