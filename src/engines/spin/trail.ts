import type { Schedule, Step } from '../../attacks/attack.js';
import { isShared, type Instrumented, type Rule } from '../../attacks/instrumented.js';

interface Taken extends Step {
  readonly rule: Rule;
}

/** Turns what the model prints, as `pan` replays its trail, into steps of the original program. */
export function scheduleOf({ threads }: Instrumented, lines: readonly string[]): Schedule {
  const taken: Taken[] = [];
  // Other threads' local steps may fall inside a locked section. They go before it, which keeps it whole.
  let section: Taken[] = [];
  let length = 0;
  for (const line of lines) {
    const match = /^\s*thread (\d+) copy (\d+) rule (\d+)$/.exec(line);
    if (match === null) continue;
    const [thread, copy, index] = match.slice(1).map(Number);
    const { rules, labels } = threads[thread];
    const rule = rules[index];
    const step = { thread, copy, transition: rule.origin, rule };
    if (labels[rule.to].locked) {
      section.push(step);
      continue;
    }
    const unlocks = labels[rule.from].locked;
    if (unlocks) {
      for (const locked of section) taken.push(locked);
      section = [];
    }
    taken.push(step);
    // Local steps after the action that closes the cycle are left out.
    if (unlocks || isShared(rule)) length = taken.length;
  }
  return {
    steps: taken.slice(0, length).map(({ thread, copy, transition }) => ({ thread, copy, transition })),
    store: taken.findIndex(({ rule }) => rule.role === 'store'),
    load: taken.findIndex(({ rule }) => rule.role === 'load'),
  };
}
