import type { Goal } from '../../attacks/attack.js';
import { Coverability } from '../coverability/karp-miller.js';
import { AttackSearch, Prefix } from './attack-search.js';
import { UnknownAddress } from './automaton.js';
import { CompiledProgram, HIGHEST_CAP, type Attacker } from './compiled-program.js';
import type { RoleSchedule } from './schedule-builder.js';
import { StateSpace } from './state-space.js';

export type Outcome = RoleSchedule | 'unreachable';

/** Work that pauses after each small piece. It ends with nothing when it has nothing to say. */
export type Strategy<Result = Outcome> = Generator<void, Result | undefined>;

/** States between two pauses. Turns are counted in states, not time, so that every run gives the same witness. */
const QUANTUM = 2048;
const TURNS_PER_SUBSET = 8;
const TURNS_FOR_SUBSETS = 128;
const LARGEST_SUBSET = 3;

/** One slot for each fixed thread, and `copies` for each `[*]` thread. */
export function slotsOf({ roles }: CompiledProgram, copies: number): number[] {
  return roles.flatMap(({ members, unbounded }, role) =>
    Array<number>(unbounded ? copies : members.length).fill(role),
  );
}

function* search(prefix: Prefix, attacker: Attacker, turns = Infinity): Strategy {
  const attack = new AttackSearch(prefix, attacker);
  try {
    for (let turn = 0; turn < turns; turn++) {
      const status = attack.advance(QUANTUM);
      if (status !== 'undecided') return status === 'reachable' ? attack.witness() : status;
      yield;
    }
    return undefined;
  } finally {
    attack.release();
  }
}

function* searchApart(
  compiled: CompiledProgram,
  slots: number[],
  attacker: Attacker,
  turns?: number,
): Strategy {
  const space = new StateSpace(compiled, slots);
  try {
    return yield* search(new Prefix(space), attacker, turns);
  } finally {
    space.release();
  }
}

/** Every way to take `size` of the slots, where those of one role are alike. */
function* subsets(slots: readonly number[], size: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  for (let i = from; size > 0 && i < slots.length; i++) {
    if (i > from && slots[i] === slots[i - 1]) continue;
    for (const rest of subsets(slots, size - 1, i + 1)) yield [slots[i], ...rest];
  }
}

/** Most witnesses need one or two helpers, and lie much less deep when the others stand still. Proves nothing. */
export function* fewHelpers(compiled: CompiledProgram, attacker: Attacker): Strategy {
  const helpers = slotsOf(compiled, LARGEST_SUBSET + 1);
  helpers.splice(helpers.indexOf(attacker.role), 1);
  let turns = 0;
  for (let size = 1; size <= LARGEST_SUBSET && size < helpers.length; size++) {
    for (const subset of subsets(helpers, size)) {
      const slots = [attacker.role, ...subset].sort((a, b) => a - b);
      const outcome = yield* searchApart(compiled, slots, attacker, TURNS_PER_SUBSET);
      if (typeof outcome === 'object') return outcome;
      turns += outcome === undefined ? TURNS_PER_SUBSET : 1;
      if (turns > TURNS_FOR_SUBSETS) return undefined;
      yield;
    }
  }
  return undefined;
}

/** Instances with ever more copies of each `[*]` thread, side by side, as any one may be endless. Proves nothing. */
function* growingInstances(compiled: CompiledProgram, attacker: Attacker): Strategy {
  const running = new Set<Strategy>();
  try {
    for (let copies = 0, turns = 0; ; turns++) {
      if (running.size === 0 || turns >= 4 ** (running.size + 1)) {
        running.add(searchApart(compiled, slotsOf(compiled, ++copies), attacker));
        turns = 0;
      }
      for (const instance of running) {
        const { done, value } = instance.next();
        if (done && typeof value === 'object') return value;
        if (done) running.delete(instance);
        yield;
      }
    }
  } finally {
    for (const instance of running) instance.return(undefined);
  }
}

/** Decides the goal for any number of copies. A coverable goal is left to `growingInstances`, which then ends. */
export function* cover(compiled: CompiledProgram, attacker: Attacker): Strategy {
  const coverability = new Coverability(new StateSpace(compiled, slotsOf(compiled, 1)), attacker);
  try {
    while (coverability.advance(QUANTUM) && !coverability.covered) yield;
    return coverability.covered ? undefined : 'unreachable';
  } finally {
    coverability.release();
  }
}

function isParameterized({ roles }: CompiledProgram): boolean {
  return roles.some(({ unbounded }) => unbounded);
}

/** Searches a program in which counters are `UNKNOWN`. It has every step of the real one, so it can only prove. */
export function* abstractly(exact: CompiledProgram, role: number, goal: Goal, cap: number): Strategy {
  const compiled = new CompiledProgram(exact.program, exact.meter, { cap, always: exact.growing(cap) });
  const attacker = compiled.attacker(role, goal);
  const space = new StateSpace(compiled, slotsOf(compiled, 1));
  try {
    if (isParameterized(compiled)) return yield* cover(compiled, attacker);
    const attack = new AttackSearch(new Prefix(space), attacker);
    for (;;) {
      const status = attack.advance(QUANTUM);
      if (status !== 'undecided') return status === 'unreachable' ? status : undefined;
      yield;
    }
  } catch (error) {
    if (error instanceof UnknownAddress) return undefined;
    throw error;
  } finally {
    space.release();
  }
}

function* abstractions(exact: CompiledProgram, role: number, goal: Goal): Strategy {
  for (const cap of [4, HIGHEST_CAP]) {
    while (exact.growing(cap).size === 0) yield;
    if ((yield* abstractly(exact, role, goal, cap)) === 'unreachable') return 'unreachable';
  }
  return undefined;
}

/** Runs the first strategy to its end, and the others beside it until one of them knows better. */
function* race(main: Strategy, ...others: Strategy[]): Strategy {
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

/** Decides whether a role has one of the goal's attacks. `prefix` is that of the program's fixed threads. */
export function decide(prefix: Prefix, role: number, goal: Goal): Strategy {
  const { compiled } = prefix.space;
  const attacker = compiled.attacker(role, goal);
  const shortcuts = [fewHelpers(compiled, attacker), abstractions(compiled, role, goal)];
  return isParameterized(compiled)
    ? race(growingInstances(compiled, attacker), cover(compiled, attacker), ...shortcuts)
    : race(search(prefix, attacker), ...shortcuts);
}
