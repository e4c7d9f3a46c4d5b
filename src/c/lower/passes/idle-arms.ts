// A place for a fence keeps its arm of a branch from being empty, and so keeps the branch. Where that branch stands
// in the way of an answer and its arms touch no memory, their places go. The one before the branch stays.
import { blocksBefore, blocksFrom, type Block, type Flow, type Step } from '../flow.js';

const MOST_BLOCKS = 64;

/** No verdict depends on it. */
function isMark({ kind }: Step): boolean {
  return kind === 'place' || kind === 'complaint';
}

function isIdle(step: Step): boolean {
  return isMark(step) || step.kind === 'assign' || step.kind === 'unknown';
}

function leadsTo(block: Block, next: Block): boolean {
  return block.exits.some(({ to }) => to === next);
}

/** Gives the blocks between a branch and the one in which all its paths meet again. None, unless all of them are idle. */
export function idleArmsIn(flow: Flow): (branch: Block) => Block[] {
  const ranks = new Map(blocksFrom(flow.entry).map((block, rank) => [block, rank]));
  const byRank = (a: Block, b: Block): number => (ranks.get(a) as number) - (ranks.get(b) as number);
  return (branch) => {
    const passed = new Set([branch]);
    const ahead = new Set(branch.exits.flatMap(({ to }) => (to === branch ? [] : to)));
    while (ahead.size > 1) {
      const next = [...ahead]
        .sort(byRank)
        .find(({ steps, exits }) => exits.length > 0 && steps.every(isIdle));
      if (next === undefined || passed.size > MOST_BLOCKS) return [];
      ahead.delete(next);
      passed.add(next);
      for (const { to } of next.exits) if (!passed.has(to)) ahead.add(to);
    }
    return [...passed].slice(1);
  };
}

/** Tells whether there were any. */
export function dropMarks(blocks: readonly Block[]): boolean {
  const marked = blocks.filter(({ steps }) => steps.some(isMark));
  for (const block of marked) block.steps = block.steps.filter((step) => !isMark(step));
  return marked.length > 0;
}

/** Of the branches in a loop that touches no memory, which may then turn out to be a delay. Tells whether there were any. */
export function clearIdleLoops(flow: Flow): boolean {
  const idleArms = idleArmsIn(flow);
  const inner = blocksFrom(flow.entry).flatMap((head) => {
    const body = head.exits.length === 2 && head.steps.every(isIdle) ? idleArms(head) : [];
    if (!body.some((block) => leadsTo(block, head))) return [];
    // The first and the last block of a turn keep theirs.
    return body.filter((block) => !leadsTo(head, block) && !leadsTo(block, head));
  });
  return dropMarks(inner);
}

/** Of the branches between two starts or joins of threads, which may then be taken together. Tells whether there were any. */
export function clearIdleRows(flow: Flow): boolean {
  const isMember = ({ kind }: Step): boolean => kind === 'join' || kind === 'spawn';
  const before = blocksBefore(flow, isMember);
  const between = new Set([...before].filter(({ steps }) => steps.some(isMember)));
  for (const { exits } of between) for (const { to } of exits) if (before.has(to)) between.add(to);
  const idleArms = idleArmsIn(flow);
  const isEmpty = (block: Block): boolean => between.has(block) && block.steps.every(isMark);
  return dropMarks(
    [...between]
      .map(idleArms)
      .filter((arms) => arms.every(isEmpty))
      .flat(),
  );
}
