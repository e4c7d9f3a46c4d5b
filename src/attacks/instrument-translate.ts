import { edgesOf, reach } from '../program/control-flow.js';
import type { Instruction, Thread } from '../program/program.js';
import { keepsDelaying } from './candidates.js';
import type { Action, InstrumentedThread, Label, Mode, Rule } from './instrumented.js';

/** What an instruction becomes in one copy of the code, and the copy in which it goes on. */
export type Move = Action & { readonly mode: Mode };
export type Moves = (instruction: Instruction, at: Label, transition: number) => Move[];

/** Builds as much of each copy of the code as the initial label leads to. */
export function translate(thread: Thread, moves: Moves): InstrumentedThread {
  const { outgoing } = edgesOf(thread);
  const loads = thread.transitions.filter(({ instruction }) => instruction.kind === 'load');
  const beforeLoad = reach(
    thread,
    'backward',
    loads.map(({ from }) => from),
    keepsDelaying([]),
  );
  const labels: Label[] = [];
  const indices = new Map<string, number>();
  const indexOf = (label: Label): number => {
    const key = `${label.mode} ${label.locked} ${label.label}`;
    const index = indices.get(key) ?? labels.push(label) - 1;
    indices.set(key, index);
    return index;
  };

  const rules: Rule[] = [];
  indexOf({ label: thread.initial, mode: 'original', locked: false });
  // The loop also visits the labels that it adds.
  for (const [from, at] of labels.entries()) {
    for (const origin of outgoing[at.label]) {
      const { instruction, to } = thread.transitions[origin];
      if (instruction.kind === (at.locked ? 'lock' : 'unlock')) continue;
      const locked = instruction.kind === 'lock' || (at.locked && instruction.kind !== 'unlock');
      for (const { mode, ...action } of moves(instruction, at, origin)) {
        if (mode === 'delaying' && !beforeLoad[to]) continue;
        rules.push({ ...action, from, to: indexOf({ label: to, mode, locked }), origin });
      }
    }
  }
  return { labels, rules };
}
