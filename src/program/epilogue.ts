// The epilogue is what `main` does once it has joined every other thread: mostly it checks what they have left.
import { reach } from './control-flow.js';
import type { Instruction, Program, Thread } from './program.js';

/** In a table by label. Any other label has 0. */
export const AT_EPILOGUE = 1;
export const IN_EPILOGUE = 2;

const BLOCKED: Instruction = { kind: 'assert', condition: { kind: 'constant', value: 0 } };

/** By label. Nothing, if the thread has no epilogue, or can also get to some of that code without having joined all. */
export function epilogueOf(code: Thread): Uint8Array | undefined {
  const entries = code.transitions.filter(({ beginsEpilogue }) => beginsEpilogue);
  if (entries.length === 0) return undefined;
  const before = reach(code, 'forward', [code.initial], ({ beginsEpilogue }) => !beginsEpilogue);
  const stages = reach(
    code,
    'forward',
    entries.map(({ to }) => to),
  ).map((isReached) => isReached * IN_EPILOGUE);
  if (stages.some((stage, label) => stage && before[label])) return undefined;
  for (const { from } of entries) stages[from] ||= AT_EPILOGUE;
  return stages;
}

const shortened = new WeakMap<Program, Program>();
const wholes = new WeakMap<Program, Program>();

function stoppedAtEpilogue(program: Program): Program {
  const { threads, main } = program;
  const stages = main === undefined ? undefined : epilogueOf(threads[main]);
  if (main === undefined || stages === undefined) return program;
  const transitions = threads[main].transitions.map((each) =>
    stages[each.from] ? { ...each, instruction: BLOCKED, beginsEpilogue: undefined } : each,
  );
  const stopped = { ...program, threads: threads.with(main, { ...threads[main], transitions }) };
  wholes.set(stopped, program);
  return stopped;
}

/**
 * It has the same attacks, with the same labels and indices. In the epilogue an attacker has no helper, and a thread
 * that delays a store does not end, so it keeps `main` from getting there.
 */
export function withoutEpilogue(program: Program): Program {
  let result = shortened.get(program);
  if (result === undefined) shortened.set(program, (result = stoppedAtEpilogue(program)));
  return result;
}

/** The program that `withoutEpilogue` has made this one from, if any. */
export function wholeOf(program: Program): Program | undefined {
  return wholes.get(program);
}
