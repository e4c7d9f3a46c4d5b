// How control moves between the places of one function, over all its calls in all threads.
import { edgesOf } from '../../program/control-flow.js';
import { fenceAt, type Fence, type Place } from '../../program/places.js';
import type { Program, Thread, Transition } from '../../program/program.js';

export const ENTRY = -1;
export const EXIT = -2;

/** A place, `ENTRY`, `EXIT`, or below those a stand-in for code that the program lacks. */
export type Node = Fence;

/** What lies between one node and the next. */
export interface Stretch {
  readonly next: Set<Node>;
  /** The function's lines on which it does something. */
  readonly lines: Set<number>;
  /** Whether the function's own code can go round in it, as a macro that spins does. */
  loops: boolean;
}

/** Where a transition lies, as seen from one function. */
interface Location {
  /** Names the call of the function that it runs in, by the positions of the calls that lead there. */
  readonly activation?: string;
  /** The function's line that it is on or was called from. With no `activation`, that of the thread's body. */
  readonly line: number;
  /** False inside a further call. */
  readonly isOwn: boolean;
}

function locate({ call, span }: Transition, name: string): Location {
  let [outer, { line }] = [call, span];
  for (; outer !== undefined && outer.callee !== name; outer = outer.caller) line = outer.span.line;
  const isOwn = outer === call;
  let activation: string | undefined;
  for (; outer !== undefined; outer = outer.caller) activation = `${activation ?? ''} ${outer.span.start}`;
  return { activation, line, isOwn };
}

function leadsTo(taken: ReadonlyMap<number, number[]>, from: number, to: number): boolean {
  const reached = new Set([from]);
  for (const label of reached) for (const next of taken.get(label) ?? []) reached.add(next);
  return reached.has(to);
}

class ThreadFlow {
  private readonly code: Thread;
  /** By transition. */
  private readonly located: Location[];
  /** Whether the function is the thread's own body, which no call leads to. */
  private readonly isBody: boolean;

  constructor(
    private readonly program: Program,
    private readonly thread: number,
    name: string,
    private readonly places: ReadonlyMap<Fence, Place>,
  ) {
    this.code = program.threads[thread];
    this.located = this.code.transitions.map((transition) => locate(transition, name));
    this.isBody = this.located.every(({ activation }) => activation === undefined);
  }

  enter(stretch: Stretch): void {
    const { incoming } = edgesOf(this.code);
    const enterAt = (label: number, activation?: string): void => {
      const place = this.placeAt(label);
      if (place === undefined) this.walk(label, activation, stretch);
      else stretch.next.add(place);
    };
    if (this.isBody) return enterAt(this.code.initial);
    this.code.transitions.forEach(({ from }, index) => {
      const { activation } = this.located[index];
      const isFirst =
        from === this.code.initial ||
        incoming[from].some((before) => this.located[before].activation !== activation);
      if (activation !== undefined && isFirst) enterAt(from, activation);
    });
  }

  leave(site: number, stretch: Stretch): void {
    const { label } = this.code.sites[site];
    const activation = this.located[edgesOf(this.code).outgoing[label][0]]?.activation;
    if (activation === undefined && !this.isBody) stretch.next.add(EXIT);
    else this.walk(label, activation, stretch);
  }

  private placeAt(label: number): Fence | undefined {
    const fence = fenceAt(this.program, this.thread, label);
    return fence !== undefined && this.places.has(fence) ? fence : undefined;
  }

  private walk(start: number, activation: string | undefined, stretch: Stretch): void {
    const { outgoing } = edgesOf(this.code);
    const taken = new Map<number, number[]>([[start, []]]);
    const branches: Transition[] = [];
    for (const [label, targets] of taken) {
      const ways = outgoing[label].filter((index) => !this.code.transitions[index].skipsTurns);
      if (ways.length === 0) stretch.next.add(EXIT);
      for (const index of ways) {
        const [transition, where] = [this.code.transitions[index], this.located[index]];
        if (where.activation !== activation) {
          stretch.next.add(EXIT);
          continue;
        }
        if (!transition.synthetic) stretch.lines.add(where.line);
        if (where.isOwn && ways.length > 1) branches.push(transition);
        const place = this.placeAt(transition.to);
        if (place !== undefined) stretch.next.add(place);
        else targets.push(transition.to);
      }
      for (const target of targets) if (!taken.has(target)) taken.set(target, []);
    }
    stretch.loops ||= branches.some(
      ({ from, to }) => this.placeAt(to) === undefined && leadsTo(taken, to, from),
    );
  }
}

/** The stretch after `ENTRY` and after each of the function's places. Calls that it makes are passed through. */
export function flowOf(
  program: Program,
  name: string,
  places: ReadonlyMap<Fence, Place>,
): Map<Node, Stretch> {
  const empty = (): Stretch => ({ next: new Set(), lines: new Set(), loops: false });
  const entry = empty();
  const flow = new Map([[ENTRY, entry]]);
  const threads = new Map<number, ThreadFlow>();
  for (const [fence, { sites }] of places) {
    const stretch = empty();
    flow.set(fence, stretch);
    for (const { thread, site } of sites) {
      const inThread = threads.get(thread) ?? new ThreadFlow(program, thread, name, places);
      threads.set(thread, inThread);
      inThread.leave(site, stretch);
    }
  }
  for (const inThread of threads.values()) inThread.enter(entry);
  return flow;
}
