import { Builder } from '../builder.js';
import { newBlock, type Block, type Flow, type Step } from '../flow.js';
import { C_LIMITS } from '../limits.js';

function refusalOf({ kind }: Step, depth: number): string | undefined {
  if (kind === 'unlock' && depth === 0) return 'This ends an atomic section that has not begun.';
  if (kind === 'lock' && depth === C_LIMITS.atomicDepth)
    return `Atomic sections are nested more than ${depth} deep.`;
  return kind === 'membarrier' && depth > 0
    ? "A 'membarrier' in an atomic section cannot be modelled."
    : undefined;
}

/** A section that touches no memory is only a fence, which the search takes for a local step. */
function closeSection(steps: Step[], unlock: Step): void {
  const at = steps.findLastIndex(({ kind }) => kind !== 'assign');
  const lock = at < 0 ? undefined : steps[at];
  if (lock?.kind === 'lock' && lock.removable === undefined) steps[at] = { ...lock, kind: 'mfence' };
  else steps.push(unlock);
}

/** Gives the depth after the block, or nothing if the thread fails in it. */
function flatten(code: Builder, { steps }: Block, initialDepth: number): number | undefined {
  let depth = initialDepth;
  for (const step of steps) {
    const { kind } = step;
    const refusal = refusalOf(step, depth);
    code.origin = step.origin;
    // A section that never ends has no effect, and would take the failure with it.
    if (depth > 0 && (refusal !== undefined || kind === 'fail' || kind === 'end'))
      code.emit({ kind: 'unlock', synthetic: true });
    if (refusal !== undefined) {
      code.fail('unsupported', refusal);
      return undefined;
    }
    if (kind === 'unlock') depth--;
    if (depth === 0 && kind === 'unlock') closeSection(code.block.steps, step);
    else if (depth === 0 || !['lock', 'unlock', 'mfence', 'place', 'epilogue'].includes(kind))
      code.block.steps.push(step);
    if (kind === 'lock') depth++;
  }
  return depth;
}

/** Leaves only the outermost of nested sections. Code that runs at several depths is copied for each. */
export function flattenSections(flow: Flow): void {
  const copies = new Map<Block, Block[]>();
  const work: [Block, number, Block][] = [];
  const copyAt = (block: Block, depth: number): Block => {
    const byDepth = copies.get(block) ?? [];
    copies.set(block, byDepth);
    if (!(depth in byDepth)) work.push([block, depth, (byDepth[depth] = newBlock())]);
    return byDepth[depth];
  };
  flow.entry = copyAt(flow.entry, 0);
  for (const [block, initialDepth, copy] of work) {
    const depth = flatten(new Builder(flow, copy), block, initialDepth);
    if (depth !== undefined)
      copy.exits = block.exits.map((exit) => ({ ...exit, to: copyAt(exit.to, depth) }));
  }
}
