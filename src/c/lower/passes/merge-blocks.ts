import { blocksFrom, predecessorsOf, type Block, type Exit, type Flow } from '../flow.js';

/** Where the block always goes next, if it has no choice. */
export function soleSuccessor({ exits }: Block): Block | undefined {
  const exit = exits[0];
  return exits.length === 1 && exit.guard === undefined && !exit.spurious && !exit.waits
    ? exit.to
    : undefined;
}

function areComplements(exits: readonly Exit[]): boolean {
  return (
    exits.length === 2 && exits[0].holds === true && exits[1].holds === false && exits[0].to === exits[1].to
  );
}

/** Goes past empty blocks, drops branches whose arms do nothing, and joins blocks that always run in turn. */
export function mergeBlocks(flow: Flow): void {
  const pastEmpty = (block: Block): Block =>
    block.steps.length === 0 ? (soleSuccessor(block) ?? block) : block;
  // Later blocks come first, so one step past an empty block is past all that follow it.
  for (const block of blocksFrom(flow.entry).reverse()) {
    block.exits = block.exits.map((exit) =>
      pastEmpty(exit.to) === exit.to ? exit : { ...exit, to: pastEmpty(exit.to) },
    );
    if (areComplements(block.exits)) block.exits = [{ to: block.exits[0].to, origin: block.exits[0].origin }];
  }
  const blocks = blocksFrom(flow.entry);
  const predecessors = predecessorsOf(blocks);
  const absorbed = new Set<Block>();
  for (const block of blocks) {
    if (absorbed.has(block)) continue;
    for (let next = soleSuccessor(block); next !== undefined; next = soleSuccessor(block)) {
      if (next === block || next === flow.entry || predecessors.get(next)?.length !== 1) break;
      for (const step of next.steps) block.steps.push(step);
      block.exits = next.exits;
      absorbed.add(next);
    }
  }
}
