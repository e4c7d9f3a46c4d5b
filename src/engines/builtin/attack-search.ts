import type { Attackers } from './attackers.js';
import type { Attacker } from './compiled-program.js';
import { CLOSING, PHASE } from './layout.js';
import type { Move } from './move.js';
import type { AttackReductions } from './reductions/attack-reductions.js';
import type { Reduction } from './reductions/reduction.js';
import { unfold, type Hop, type RoleSchedule } from './schedule-builder.js';
import { movesIn } from './sections.js';
import type { StateSpace } from './state-space.js';
import type { StateStore } from './state-store.js';
import type { Search, Status } from './strategy.js';
import { NO_SLOT, Successors, type Emit } from './successors.js';

// A state is named by its number in one of three stores, times 4, plus that store's index.
const IN_PREFIX = 0;
const IN_DELAYING = 1;
const IN_CLOSING = 2;
const NO_ORIGIN = -1;

/** The SC states of a program, found breadth first as far as any attack has needed them. All attacks share them. */
export class Prefix {
  readonly store: StateStore;
  /** How often it has started again, because a calm cell had a race. */
  starts = 0;
  private expanded = 0;
  private readonly successors: Successors;

  constructor(
    readonly space: StateSpace,
    readonly reductions?: AttackReductions,
  ) {
    this.store = space.createStore('sequential');
    this.successors = new Successors(
      space,
      () => {
        reductions?.ofHelpers.apply();
        this.store.add(space.next, 4 * this.expanded + IN_PREFIX);
      },
      reductions?.run,
    );
  }

  startAgain(): void {
    this.reductions?.run?.cells.renew();
    this.store.release();
    this.expanded = 0;
    this.starts++;
  }

  /** Whether there is a state with this number, which is at most `store.size`. Call inside `space.run`. */
  has(id: number): boolean {
    const { store, space } = this;
    if (store.size === 0) {
      space.buildInitial();
      store.add(space.next, NO_ORIGIN);
    }
    for (; id >= store.size && this.expanded < store.size; this.expanded++) {
      space.tick();
      store.read(this.expanded, space.current);
      this.reductions?.run?.enterState();
      this.successors.helpers();
    }
    return id < store.size;
  }
}

/** An exhaustive search for a witness of one goal. */
export class AttackSearch implements Search {
  /** How many states have been expanded. */
  private work = 0;
  private readonly space: StateSpace;
  private readonly stores: readonly StateStore[];
  private readonly reductions: readonly (Reduction | undefined)[];
  /** For each store, the number of the first state that has not been expanded. */
  private readonly cursors = [0, 0, 0];
  private readonly successors: Successors;
  private expanding = NO_ORIGIN;
  private goal?: number;
  private batch = 1;
  private starts = 0;

  constructor(
    private readonly prefix: Prefix,
    private readonly attackers: Attackers,
  ) {
    this.space = prefix.space;
    const { reductions } = prefix;
    this.reductions = [reductions?.ofHelpers, reductions?.of(attackers), reductions?.ofHelpers];
    this.stores = [prefix.store, this.space.createStore('all'), this.space.createStore('all')];
    this.successors = new Successors(this.space, (slot, move) => this.keep(slot, move), reductions?.run);
  }

  advance(work: number): Status {
    const until = this.work + work;
    const calm = this.prefix.reductions?.run?.cells;
    return this.space.run(() => {
      this.keepUp();
      while (this.goal === undefined && this.work < until) {
        // Later phases get the larger share, which finds witnesses early; each gets some, as any may be endless.
        const before = this.work;
        this.drain(IN_PREFIX, this.batch);
        this.drain(IN_DELAYING, 8 * this.batch);
        this.drain(IN_CLOSING, 16 * this.batch);
        this.prefix.reductions?.verify();
        const isExhausted = this.work === before;
        if (isExhausted && (calm?.areBorneOut() ?? true)) return 'unreachable';
        if (isExhausted || (calm?.isDue && this.goal === undefined)) this.prefix.startAgain();
        this.batch = Math.min(this.batch + 1, 64);
        this.keepUp();
      }
      return this.goal === undefined ? 'undecided' : 'reachable';
    });
  }

  /** Only once `advance` has said `reachable`. Any role of the attackers can be the one that attacks in it. */
  witness(role: number): RoleSchedule {
    const hops: Hop[] = [];
    for (
      let state = this.goal ?? NO_ORIGIN, origin;
      (origin = this.stores[state & 3].origin(state >> 2)) !== NO_ORIGIN;
      state = origin
    ) {
      const [from, to] = [origin, state];
      hops.push(this.space.run(() => this.hop(from, to)));
    }
    hops.reverse();
    const attacker = this.attackers.withRole(role) as Attacker;
    return unfold(this.space, attacker, this.prefix.reductions?.inOwnNames(hops, role) ?? hops);
  }

  release(): void {
    this.space.release(this.stores.slice(IN_DELAYING));
  }

  /** Its states lead back to those of the prefix, so they go when those do. */
  private keepUp(): void {
    if (this.starts === this.prefix.starts) return;
    this.starts = this.prefix.starts;
    for (const store of this.stores.slice(IN_DELAYING)) store.release();
    this.cursors.fill(0);
    this.goal = undefined;
    this.batch = 1;
  }

  private drain(which: number, most: number): void {
    const store = this.stores[which];
    for (let count = 0; count < most && this.goal === undefined; count++) {
      const id = this.cursors[which];
      if (which === IN_PREFIX ? !this.prefix.has(id) : id === store.size) return;
      this.space.tick();
      this.expanding = 4 * id + which;
      store.read(id, this.space.current);
      this.expand(this.successors, which);
      this.cursors[which]++;
      this.work++;
    }
  }

  private expand(successors: Successors, which: number): void {
    this.prefix.reductions?.run?.enterState();
    if (which === IN_PREFIX) {
      for (let slot = 0; slot < this.space.slotRoles.length; slot++)
        successors.startDelaying(this.attackers, slot);
    } else if (which === IN_CLOSING || successors.delay(this.attackers)) {
      successors.helpers();
    }
  }

  private keep(slot: number, move: Move): void {
    const { layout, next } = this.space;
    if (layout.get(next, PHASE) !== CLOSING) {
      this.reductions[IN_DELAYING]?.apply();
      this.stores[IN_DELAYING].add(next, this.expanding);
    } else if (slot !== NO_SLOT || this.successors.canOverwrite(move.cell)) {
      this.reductions[IN_CLOSING]?.apply();
      const id = this.stores[IN_CLOSING].add(next, this.expanding);
      if (this.successors.isGoal()) this.goal ??= 4 * id + IN_CLOSING;
    }
  }

  /** States keep only their origin, so the step between two is found by expanding the first again. */
  private hop(from: number, to: number): Hop {
    const { space } = this;
    let found: Hop | undefined;
    const reduction = this.reductions[to & 3];
    const run = this.prefix.reductions?.run;
    const emit: Emit = (slot, move, loaded, section) => {
      const closes = space.layout.get(space.next, PHASE) === CLOSING;
      if (found !== undefined || closes !== ((to & 3) === IN_CLOSING)) return;
      reduction?.apply();
      if (!this.stores[to & 3].matches(to >> 2, space.next)) return;
      let kind: Hop['kind'] = (to & 3) === IN_CLOSING ? 'helper-on-path' : 'helper';
      if (slot === NO_SLOT) kind = (to & 3) === IN_CLOSING ? 'last-load' : 'delaying';
      else if ((from & 3) === IN_PREFIX && (to & 3) === IN_DELAYING) kind = 'first-store';
      const held = slot === NO_SLOT ? 0 : space.held(slot);
      const parts = [...(run?.parts() ?? []), ...movesIn(move, loaded, section)];
      found = { kind, slot, held, parts, moved: reduction?.moved() ?? [] };
    };
    const successors = new Successors(space, emit, run);
    run?.enterState();
    this.stores[from & 3].read(from >> 2, space.current);
    if ((to & 3) === IN_PREFIX) successors.helpers();
    else this.expand(successors, from & 3);
    if (found === undefined) throw new Error('A stored state does not follow from its origin.');
    return found;
  }
}
