import { blocksFrom, type Block, type Flow, type Step } from '../flow.js';
import { settle } from './liveness.js';

/** The steps that end the wait for the last of these threads, whichever way has led to them. */
export function lastJoins(
  flow: Flow,
  handles: readonly number[],
  awaitedBy: (step: Step) => readonly (number | undefined)[],
): Set<Step> {
  const last = new Set<Step>();
  /** At a block's start: those that may still be running. */
  const runningAt = new Map<Block, Set<number | undefined>>([[flow.entry, new Set(handles)]]);
  settle(blocksFrom(flow.entry), [flow.entry], (block) => {
    const running = new Set(runningAt.get(block));
    for (const step of block.steps) {
      if (step.kind !== 'join') continue;
      const before = running.size;
      for (const handle of awaitedBy(step)) running.delete(handle);
      if (before > 0 && running.size === 0) last.add(step);
      else last.delete(step);
    }
    return block.exits.flatMap(({ to }) => {
      const known = runningAt.get(to);
      const all = new Set([...(known ?? []), ...running]);
      runningAt.set(to, all);
      return all.size === known?.size ? [] : [to];
    });
  });
  return last;
}
