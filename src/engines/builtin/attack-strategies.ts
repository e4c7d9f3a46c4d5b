import type { Goal } from '../../attacks/attack.js';
import { isParameterized } from '../../program/program.js';
import { Coverability } from '../coverability/karp-miller.js';
import { attackRules } from '../coverability/rules.js';
import { AttackSearch, Prefix } from './attack-search.js';
import { Attackers } from './attackers.js';
import { slotsOf, type Attacker, type CompiledProgram } from './compiled-program.js';
import { keyOf, searchFrom, type Outcome, type PlainAttacks } from './plain-attacks.js';
import { AttackReductions } from './reductions/attack-reductions.js';
import { MANY_PERMUTATIONS } from './reductions/orbits.js';
import { Reducer, type Reduced } from './reductions/reducer.js';
import { UnboundedCounters } from './reductions/unbounded-counters.js';
import { StateSpace } from './state-space.js';
import {
  afterTurns,
  exhaust,
  growingInstances,
  paced,
  QUANTUM,
  race,
  whilst,
  type Search,
  type Strategy,
} from './strategy.js';

const TURNS_PER_SUBSET = 8;
const TURNS_FOR_SUBSETS = 128;
const LARGEST_SUBSET = 3;
/** Setting up the reductions would be most of the work for a search that ends within so many turns. */
const PLAIN_TURNS = 8;
const STATES_PER_TRANSITION = 8;
/** Beside a search by symmetry, which is small, the search with few helpers mostly rests. */
const RESTS_BESIDE_SYMMETRY = 63;

/** The reductions need tables of their own, which for long code take as long as many states. */
function plainTurns({ roles }: CompiledProgram): number {
  const transitions = roles.reduce((sum, { code }) => sum + code.transitions.length, 0);
  return PLAIN_TURNS + Math.floor((STATES_PER_TRANSITION * transitions) / QUANTUM);
}

function* searchApart(compiled: CompiledProgram, slots: number[], attacker: Attacker): Strategy<Outcome> {
  const space = new StateSpace(compiled, slots);
  try {
    return yield* searchFrom(new Prefix(space), attacker);
  } finally {
    space.release();
  }
}

function* witnessOnly(strategy: Strategy<Outcome>): Strategy<Outcome> {
  const outcome = yield* strategy;
  return outcome === 'unreachable' ? undefined : outcome;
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
export function* fewHelpers(compiled: CompiledProgram, attacker: Attacker): Strategy<Outcome> {
  const helpers = slotsOf(compiled, LARGEST_SUBSET + 1);
  helpers.splice(helpers.indexOf(attacker.role), 1);
  let turns = 0;
  for (let size = 1; size <= LARGEST_SUBSET && size < helpers.length; size++) {
    for (const subset of subsets(helpers, size)) {
      const slots = [attacker.role, ...subset].sort((a, b) => a - b);
      const outcome = yield* whilst(
        searchApart(compiled, slots, attacker),
        (taken) => taken < TURNS_PER_SUBSET,
      );
      if (typeof outcome === 'object') return outcome;
      turns += outcome === undefined ? TURNS_PER_SUBSET : 1;
      if (turns > TURNS_FOR_SUBSETS) return undefined;
      yield;
    }
  }
  return undefined;
}

/** Decides the goal for any number of copies. A coverable goal is left to `growingInstances`, which then ends. */
export function cover(compiled: CompiledProgram, attacker: Attacker): Strategy<'unreachable'> {
  const space = new StateSpace(compiled, slotsOf(compiled, 1));
  return exhaust(new Coverability(space, attackRules(space, attacker)), (status) =>
    status === 'unreachable' ? status : undefined,
  );
}

/** The searches on one set of reduced tables. They share the prefix, and interchangeable attackers share a search. */
class SharedSearches {
  private readonly prefix: Prefix;
  private readonly running = new Map<string, { readonly attack: AttackSearch; users: number }>();
  private readonly ruledOut = new Set<string>();

  constructor(private readonly reduced: Reduced) {
    const space = reduced.createSpace(slotsOf(reduced.compiled, 0));
    this.prefix = new Prefix(space, new AttackReductions(space, reduced.equivalences));
  }

  *search(role: number, goal: Goal, seeks: 'either' | 'proof'): Strategy<Outcome> {
    const { compiled, equivalences } = this.reduced;
    const roles = equivalences.symmetry?.orbits.find((orbit) => orbit.includes(role)) ?? [role];
    const key = `${roles[0]};${keyOf(goal)}`;
    if (this.ruledOut.has(key)) return 'unreachable';
    const shared = this.running.get(key) ?? {
      attack: new AttackSearch(
        this.prefix,
        new Attackers(roles.map((each) => compiled.undisturbedAttacker(each, goal))),
      ),
      users: 0,
    };
    this.running.set(key, shared);
    shared.users++;
    const own: Search = {
      advance: (work) => shared.attack.advance(work),
      release: () => {
        if (--shared.users === 0 && this.running.delete(key)) shared.attack.release();
      },
    };
    return yield* exhaust(own, (status) => {
      if (status === 'reachable') return seeks === 'proof' ? undefined : shared.attack.witness(role);
      this.ruledOut.add(key);
      return status;
    });
  }
}

const sharedSearches = new WeakMap<Reduced, SharedSearches>();

export function searchReduced(
  reduced: Reduced,
  role: number,
  goal: Goal,
  seeks: 'either' | 'proof',
): Strategy<Outcome> {
  const { compiled } = reduced;
  if (isParameterized(compiled.program)) return cover(compiled, compiled.attacker(role, goal));
  const searches = sharedSearches.get(reduced) ?? new SharedSearches(reduced);
  sharedSearches.set(reduced, searches);
  return searches.search(role, goal, seeks);
}

/** Decides whether roles have attacks, however long that takes. All the questions on one program share its tables and SC states. */
export class AttackStrategies {
  private readonly reducer: Reducer;
  private readonly counters: UnboundedCounters;

  /** Copies that have drawn `Tickets` are symmetric from the start, only by other means. */
  constructor(
    private readonly plain: PlainAttacks,
    private readonly hasTickets = false,
    races?: Set<number>,
  ) {
    this.reducer = new Reducer(plain.compiled, races);
    this.counters = new UnboundedCounters(this.reducer);
  }

  /** `begun` is the attacker's plain search, if that has had a turn already. */
  decide(attacker: Attacker, goal: Goal, begun?: Strategy<Outcome>): Strategy<Outcome> {
    const { plain, reducer } = this;
    const { compiled } = plain;
    const prove = (reduced: Reduced): Strategy<Outcome> =>
      plain.noting(reduced.compiled, searchReduced(reduced, attacker.role, goal, 'proof'));
    if (isParameterized(compiled.program)) {
      const instances = growingInstances((copies) =>
        witnessOnly(searchApart(compiled, slotsOf(compiled, copies), attacker)),
      );
      return race(
        instances,
        plain.noting(compiled, cover(compiled, attacker)),
        fewHelpers(compiled, attacker),
        ...this.counters.provers(prove),
      );
    }
    // In C it would need tables of its own, so it waits until the search turns out to be long.
    const shortcut = afterTurns(
      compiled.program.memory === undefined ? 0 : PLAIN_TURNS,
      paced(fewHelpers(compiled, attacker), () =>
        this.isSymmetric && reducer.hasBegun ? RESTS_BESIDE_SYMMETRY : 0,
      ),
    );
    return race(this.exhaustively(attacker, goal, begun), shortcut, ...this.counters.provers(prove));
  }

  private get isSymmetric(): boolean {
    return this.hasTickets || this.reducer.isSymmetric;
  }

  private *exhaustively(attacker: Attacker, goal: Goal, begun?: Strategy<Outcome>): Strategy<Outcome> {
    const { plain, reducer } = this;
    const reduced = (): Strategy<Outcome> =>
      reducer.run((tables) =>
        plain.noting(tables.compiled, searchReduced(tables, attacker.role, goal, 'either')),
      );
    const plainly = (): Strategy<Outcome> => (begun ? afterTurns(1, begun) : plain.search(attacker));
    // A harness has long threads, whose tables are better built only once.
    if (plain.compiled.program.memory !== undefined) return yield* reduced();
    const beginsWithSymmetry = this.hasTickets || reducer.permutations >= MANY_PERMUTATIONS;
    // The search with few helpers may have a witness before symmetry is worth finding.
    if (beginsWithSymmetry && !reducer.hasBegun) yield;
    return (
      (beginsWithSymmetry ? yield* whilst(reduced(), () => this.isSymmetric) : undefined) ??
      (yield* whilst(plainly(), (turns) => turns < plainTurns(plain.compiled))) ??
      (yield* reduced())
    );
  }
}
