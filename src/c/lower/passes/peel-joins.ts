import { blocksBefore, type Block, type Flow, type Step } from '../flow.js';
import { soleSuccessor } from './merge-blocks.js';
import { specialize, type FixedCells } from './propagate.js';

/** In steps and blocks. The loop may have no end. */
const LONGEST_TRACE = 1000;

/** Whether it joins a thread that is known, and wants no result. */
export function isPlainJoin({ kind, operands, register }: Step): boolean {
  return kind === 'join' && operands[0].kind === 'constant' && register === undefined;
}

export function isInvisible({ kind }: Step): boolean {
  return kind === 'assign' || kind === 'place';
}

/** Writes out the turns of a loop that does nothing but join threads, so that its joins follow each other. */
export function peelJoins(flow: Flow, fixed: FixedCells): boolean {
  const beforeJoins = blocksBefore(flow, ({ kind }) => kind === 'join');
  let hasPeeled = false;
  for (const block of beforeJoins) {
    const first = soleSuccessor(block);
    if (first === undefined || !beforeJoins.has(first)) continue;
    let last = specialize(block, new Map(), fixed);
    const trace: Block[] = [];
    let length = block.steps.length;
    for (let next: Block | undefined = first; next !== undefined; next = soleSuccessor(last)) {
      if ((length += next.steps.length + 1) > LONGEST_TRACE) break;
      last = specialize(next, last.facts, fixed);
      if (!last.steps.every((step) => isInvisible(step) || isPlainJoin(step))) break;
      trace.push(last);
    }
    const steps = trace.flatMap((each) => each.steps);
    if (steps.filter(isPlainJoin).length < 2) continue;
    block.steps = [...block.steps, ...steps];
    block.exits = trace[trace.length - 1].exits;
    hasPeeled = true;
  }
  return hasPeeled;
}
