import { blocksFrom, type Block, type Exit, type Flow, type Step } from '../flow.js';
import { idleArmsIn } from './idle-arms.js';

const MOST_TURNS = 8;
const MOST_VISITS = 200;

/** One way from the head of a loop back to it: its steps, and the exits between them. */
export type Turn = readonly (Step | Exit)[];

export class Turns {
  private readonly ranks: ReadonlyMap<Block, number>;
  private readonly exits = new Map<Block, readonly Exit[]>();
  private readonly idleArms: (branch: Block) => Block[];

  /** `mayTake` picks the steps and exits that a turn may have. */
  constructor(
    flow: Flow,
    private readonly mayTake: (item: Step | Exit) => boolean,
  ) {
    this.ranks = new Map(blocksFrom(flow.entry).map((block, rank) => [block, rank]));
    this.idleArms = idleArmsIn(flow);
  }

  heads(): Set<Block> {
    const heads = new Set<Block>();
    for (const block of this.ranks.keys())
      for (const { to } of block.exits) if (!this.isBefore(block, to)) heads.add(to);
    return heads;
  }

  /** Some of them. None goes round an inner loop. */
  from(head: Block): Turn[] {
    const turns: Turn[] = [];
    let visits = 0;
    const visit = (block: Block, before: Turn): void => {
      if (turns.length === MOST_TURNS || ++visits > MOST_VISITS || !block.steps.every(this.mayTake)) return;
      const exits = this.exits.get(block) ?? this.exitsOf(block);
      this.exits.set(block, exits);
      for (const exit of exits) {
        if (!this.mayTake(exit)) continue;
        const turn = [...before, ...block.steps, exit];
        if (exit.to === head) turns.push(turn);
        else if (this.isBefore(block, exit.to)) visit(exit.to, turn);
      }
    };
    visit(head, []);
    return turns;
  }

  private isBefore(a: Block, b: Block): boolean {
    return (this.ranks.get(a) as number) < (this.ranks.get(b) as number);
  }

  /** A branch whose arms have only places, as one between pausing and yielding does, is one exit. */
  private exitsOf(branch: Block): readonly Exit[] {
    const arms = branch.exits.length > 1 ? this.idleArms(branch) : [];
    if (arms.length === 0) return branch.exits;
    const exits = [branch, ...arms].flatMap((block) => block.exits);
    const ends = new Set(exits.map(({ to }) => to).filter((to) => !arms.includes(to)));
    const goesOn = (block: Block): boolean =>
      (block.exits.length > 1 || block.exits[0].guard === undefined) &&
      block.exits.every(({ to }) => ends.has(to) || this.isBefore(block, to));
    const isEmpty = (arm: Block): boolean => goesOn(arm) && arm.steps.every(({ kind }) => kind === 'place');
    return ends.size === 1 && arms.every(isEmpty)
      ? [{ to: [...ends][0], origin: branch.exits[0].origin }]
      : branch.exits;
  }
}
