// Which properties a search comes to at all. The verifier says so as it goes, once for each.
import { reach } from '../../../program/control-flow.js';
import type { Program, Thread } from '../../../program/program.js';
import type { Reached } from '../../engine.js';

export const REST_NOTE = 'reached a state at rest';

export const NOTE_MACRO = [
  '#ifdef READ_QUERY',
  '#define note(thread, step) c_code { static int said; if (!said) printf("reached %d %d\\n", thread, step); said = 1; }',
  '#else',
  '#define note(thread, step) skip',
  '#endif',
];

/** An `expect`, or a way into a critical block. A note on a local step would cost the partial-order reduction. */
export function isNoted({ transitions, critical = [] }: Thread, transition: number): boolean {
  const { instruction, from, to } = transitions[transition];
  return (
    instruction.kind === 'expect' ||
    critical.some(({ labels }) => labels.includes(to) && !labels.includes(from))
  );
}

export function note(thread: number, transition: number): string {
  return `note(${thread}, ${transition})`;
}

/** From the output of a complete search. A step that makes no note counts as reached, unless it lies behind one that does. */
export function reachedIn({ threads }: Program, output: readonly string[]): Reached {
  const said = new Set(output);
  const transitions = threads.map((code, thread) => {
    const mayRun = (index: number): boolean =>
      !isNoted(code, index) || said.has(`reached ${thread} ${index}`);
    const labels = reach(code, 'forward', [code.initial], (_, index) => mayRun(index));
    return Uint8Array.from(code.transitions, ({ from }, index) => +(labels[from] === 1 && mayRun(index)));
  });
  return { transitions, rest: said.has(REST_NOTE) };
}
