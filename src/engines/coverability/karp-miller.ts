import type { StateSpace } from '../builtin/state-space.js';
import type { Search, Status } from '../builtin/strategy.js';
import { accelerate, covers, moved, OMEGA, type Marking } from './marking.js';
import { GOAL, Net } from './net.js';
import type { MakeRules } from './rules.js';

/** A step is to look at one place or one marking. */
const STEPS_PER_STATE = 8;
const BYTES_PER_NODE = 300;
const BYTES_PER_PLACE = 56;

interface Node {
  readonly shared: number;
  readonly marking: Marking;
  readonly parent?: Node;
  /** Set once a larger marking has taken its place. It still serves its descendants as an ancestor. */
  subsumed?: true;
}

/**
 * The Karp–Miller construction with subsumption. A marking is dropped only for a larger one that is
 * itself expanded, never for being below a dropped one, which is the pruning that is known to be complete.
 */
export class Coverability implements Search {
  readonly net: Net;
  /** Whether some instance reaches the goal. */
  private covered = false;
  /** By shared state, the markings that no other covers. */
  private readonly maximal: (Node[] | undefined)[] = [];
  private readonly work: Node[] = [];
  private steps = 0;

  constructor(
    private readonly space: StateSpace,
    rules: MakeRules,
  ) {
    this.net = new Net(space, rules);
    this.add(0, new Map(this.net.initialPlaces.map((place) => [place, OMEGA])));
  }

  advance(states: number): Status {
    const goesOn = this.construct(states);
    return this.covered ? 'reachable' : goesOn ? 'undecided' : 'unreachable';
  }

  /** Does about as much as a search does for `states` states, and tells whether anything is left. */
  construct(states: number): boolean {
    for (const until = this.steps + STEPS_PER_STATE * states; this.steps < until; this.steps++) {
      const node = this.work.pop();
      if (node === undefined) return false;
      if (!node.subsumed) this.expand(node);
    }
    return true;
  }

  release(): void {
    this.net.release();
  }

  private expand(node: Node): void {
    const { shared, marking } = node;
    this.covered ||= this.net.isCrowded(shared, marking);
    for (const place of [undefined, ...marking.keys()]) {
      for (const transition of this.net.transitions(shared, place)) {
        if (transition.shared === GOAL) this.covered = true;
        else this.add(transition.shared, moved(marking, place, transition.place), node);
        if (node.subsumed) return;
      }
    }
  }

  private add(shared: number, marking: Marking, parent?: Node): void {
    this.space.compiled.meter.tick();
    const rivals = this.maximal[shared] ?? [];
    this.steps += marking.size + rivals.length;
    if (rivals.some((rival) => covers(rival.marking, marking))) return;
    for (
      let ancestor = rivals.length > 0 ? parent : undefined;
      ancestor !== undefined;
      ancestor = ancestor.parent
    ) {
      if (ancestor.shared === shared && covers(marking, ancestor.marking))
        accelerate(marking, ancestor.marking);
    }
    this.saturate(shared, marking);
    for (const rival of rivals) if (covers(marking, rival.marking)) rival.subsumed = true;
    const node = { shared, marking, parent };
    this.maximal[shared] = [...rivals.filter(({ subsumed }) => !subsumed), node];
    this.work.push(node);
    this.net.charge(BYTES_PER_NODE + BYTES_PER_PLACE * marking.size);
    this.space.compiled.meter.effort.states++;
  }

  /** A step that leaves the shared state alone can be taken by any number of copies, if any number are ready. */
  private saturate(shared: number, marking: Marking): void {
    const unbounded = [...marking.keys()].filter((place) => marking.get(place) === OMEGA);
    for (const from of unbounded) {
      for (const { shared: after, place } of this.net.transitions(shared, from)) {
        if (after !== shared || place === undefined || marking.get(place) === OMEGA) continue;
        marking.set(place, OMEGA);
        unbounded.push(place);
      }
    }
  }
}
