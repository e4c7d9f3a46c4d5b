// Searches are generators that take turns, so that an endless one hides no answer and the limits are kept.

/** Work that pauses after each small piece. It ends with nothing when it has nothing to say. */
export type Strategy<Result> = Generator<void, Result | undefined>;

/** A strategy whose code is not loaded yet. */
export interface Opening<Result> {
  /** Gets one turn, which may make the sequel needless. */
  readonly first?: Strategy<Result>;
  readonly sequel: () => Promise<Strategy<Result>>;
}

export type Status = 'reachable' | 'unreachable' | 'undecided';

/** An exhaustive search that can be paused. */
export interface Search {
  /** Expands about `work` more states. */
  advance(work: number): Status;
  release(): void;
}

/** States between two pauses. Turns are counted in states, not time, so that every run gives the same witness. */
export const QUANTUM = 2048;

/** Runs a search to its end, and has `conclude` say what that means while the states are still there. */
export function* exhaust<Result>(
  search: Search,
  conclude: (status: Exclude<Status, 'undecided'>) => Result | undefined,
): Strategy<Result> {
  try {
    for (;;) {
      const status = search.advance(QUANTUM);
      if (status !== 'undecided') return conclude(status);
      yield;
    }
  } finally {
    search.release();
  }
}

/** Gives up once `goesOn` says no. It is asked after each turn, with the number of turns so far. */
export function* whilst<Result>(
  strategy: Strategy<Result>,
  goesOn: (turns: number) => boolean,
): Strategy<Result> {
  try {
    for (let turns = 1; ; turns++) {
      const { done, value } = strategy.next();
      if (done) return value;
      yield;
      if (!goesOn(turns)) return undefined;
    }
  } finally {
    strategy.return(undefined);
  }
}

/** Sits out so many turns first. */
export function* afterTurns<Result>(turns: number, strategy: Strategy<Result>): Strategy<Result> {
  try {
    for (let turn = 0; turn < turns; turn++) yield;
    return yield* strategy;
  } finally {
    strategy.return(undefined);
  }
}

/** Sits out as many turns as `rests` says after each of its own. */
export function* paced<Result>(strategy: Strategy<Result>, rests: () => number): Strategy<Result> {
  try {
    for (;;) {
      const { done, value } = strategy.next();
      if (done) return value;
      for (let rested = 0; rested <= rests(); rested++) yield;
    }
  } finally {
    strategy.return(undefined);
  }
}

/** Runs the first strategy to its end, and the others beside it until one of them knows better. */
export function* race<Result>(main: Strategy<Result>, ...others: Strategy<Result>[]): Strategy<Result> {
  const running = new Set([main, ...others]);
  try {
    for (;;) {
      for (const strategy of running) {
        const { done, value } = strategy.next();
        if (done && (value !== undefined || strategy === main)) return value;
        if (done) running.delete(strategy);
      }
      yield;
    }
  } finally {
    for (const strategy of running) strategy.return(undefined);
  }
}

/** Searches instances with ever more copies of each `[*]` thread, side by side, as any one may be endless. */
export function* growingInstances<Result>(
  searchWith: (copies: number) => Strategy<Result>,
): Strategy<Result> {
  const running = new Set<Strategy<Result>>();
  try {
    for (let copies = 0, turns = 0; ; turns++) {
      if (running.size === 0 || turns >= 4 ** (running.size + 1)) {
        running.add(searchWith(++copies));
        turns = 0;
      }
      for (const instance of running) {
        const { done, value } = instance.next();
        if (done && value !== undefined) return value;
        if (done) running.delete(instance);
        yield;
      }
    }
  } finally {
    for (const instance of running) instance.return(undefined);
  }
}
