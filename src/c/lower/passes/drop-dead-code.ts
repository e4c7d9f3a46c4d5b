import { blocksFrom, type Flow, type Step } from '../flow.js';
import { Liveness } from './liveness.js';

/** A load stays even when its value is unused: it may fault, and it is part of the trace. */
export function dropDeadCode(flow: Flow): void {
  const blocks = blocksFrom(flow.entry);
  const liveness = new Liveness(blocks);
  for (const block of blocks) {
    const kept: Step[] = [];
    liveness.walkBack(block, (step, isUsed) => {
      if (isUsed || step.register === undefined) kept.push(step);
      else if (step.kind !== 'assign' && step.kind !== 'unknown') kept.push({ ...step, register: undefined });
    });
    block.steps = kept.reverse();
  }
}
