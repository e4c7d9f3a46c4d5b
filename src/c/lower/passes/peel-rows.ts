import { blocksBefore, type Block, type Flow, type Step } from '../flow.js';
import { soleSuccessor } from './merge-blocks.js';
import { specialize, type Facts, type FixedCells } from './propagate.js';

/** In steps and blocks. The loop may have no end. */
const LONGEST_TRACE = 1000;

/** Steps that can be taken together if they follow each other, such as joins. */
export interface Row {
  /** Whether the step may be a member, once its operands are known. */
  readonly mayBeMember: (step: Step) => boolean;
  /** How many members these steps are. Nothing, if one of them is in the way. */
  readonly count: (steps: readonly Step[]) => number | undefined;
}

export function isInvisible({ kind }: Step): boolean {
  return kind === 'assign' || kind === 'place';
}

/** Writes out the turns of a loop that has nothing but the members of a row, so that these follow each other. */
export function peelRows(
  flow: Flow,
  fixed: FixedCells,
  row: Row,
  factsAt?: ReadonlyMap<Block, Facts>,
): boolean {
  const before = blocksBefore(flow, row.mayBeMember);
  let hasPeeled = false;
  for (const block of before) {
    const first = soleSuccessor(block);
    if (first === undefined || !before.has(first)) continue;
    let last = specialize(block, factsAt?.get(block) ?? new Map(), fixed);
    const trace: Block[] = [];
    let length = block.steps.length;
    let [members, needed] = [0, 0];
    for (let next: Block | undefined = first; next !== undefined; next = soleSuccessor(last)) {
      if ((length += next.steps.length + 1) > LONGEST_TRACE) break;
      last = specialize(next, last.facts, fixed);
      const more = row.count(last.steps);
      if (more === undefined) break;
      members += more;
      trace.push(last);
      if (more > 0) needed = trace.length;
    }
    if (members < 2) continue;
    trace.length = needed;
    // Other blocks may lead to the same trace, and later passes tell steps apart by identity.
    block.steps = [...block.steps, ...trace.flatMap(({ steps }) => steps.map((step) => ({ ...step })))];
    block.exits = trace[trace.length - 1].exits;
    hasPeeled = true;
  }
  return hasPeeled;
}
