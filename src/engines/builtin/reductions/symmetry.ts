import { UNKNOWN } from '../../../program/partial-values.js';
import type { Automaton, TableObserver } from '../automaton.js';
import type { Attacker, CompiledProgram } from '../compiled-program.js';
import { LOAD, MARK_BLOCK, NO_CELL, STORE, type Move } from '../move.js';
import { criticalNames } from '../views.js';
import type { Orbits } from './orbits.js';
import type { MoveRenaming } from './renaming.js';
import { Swap } from './swap.js';
import type { Epilogue } from './unfolding.js';

const BYTES_PER_PAIR = 40;

/** Automata of one kind, by role: the original code, or the code copies for one goal. */
type Family = readonly (Automaton | undefined)[];

interface Member {
  readonly role: number;
  readonly family: Family;
  readonly chooses?: Attacker['chooses'];
}

/**
 * Finds and verifies how swapping neighbours in an orbit acts on everything else. It starts from the initial local
 * states, and for each entry that the search adds to a table makes the like entry in the other thread's table:
 * the n-th move of one local state must match the n-th move of its image. So every step that the search takes has
 * an image under every permutation, or `catchUp` throws an `Asymmetry`. It never looks at an expression.
 */
export class Symmetry implements TableObserver {
  /** The roles of all orbits, one orbit after the other. A permutation is of positions in this list. */
  readonly threads: readonly number[];
  /** By position: the swap with the next one, if that is in the same orbit. */
  readonly swaps: readonly (Swap | undefined)[];
  private readonly members = new Map<Automaton, Member>();
  private readonly critical: readonly (readonly (readonly string[] | undefined)[])[];
  /** Checks that are owed, for each swap. */
  private readonly pending: ((swap: Swap) => void)[] = [];
  private checked = 0;
  /** By role: the stores of its original code so far, and its attackers. */
  private readonly stores: Move[][];
  private readonly attackers: Attacker[][];

  /** The automata must be new. What `main` does in an `epilogue` is left to `Unfolding`. */
  constructor(
    private readonly compiled: CompiledProgram,
    readonly orbits: Orbits,
    readonly epilogue?: Epilogue,
  ) {
    const { automata, roles } = compiled;
    this.threads = orbits.flat();
    this.swaps = orbits.flatMap((orbit) =>
      orbit.map((role, i) => (i + 1 < orbit.length ? new Swap(role, orbit[i + 1]) : undefined)),
    );
    this.critical = roles.map(({ code }) => criticalNames(code));
    this.stores = roles.map(() => []);
    this.attackers = roles.map(() => []);
    automata.forEach((automaton, role) => {
      this.watch(automaton, { role, family: automata });
      this.pending.push((swap) =>
        this.pairLocals(swap, automaton, automaton.initial(), this.imageOf(automaton, swap).initial()),
      );
    });
  }

  /** The attackers of one goal, for all the roles of an orbit or for one role outside. */
  adopt(attackers: readonly Attacker[]): void {
    const family: Automaton[] = [];
    for (const attacker of attackers) {
      const { role, automaton, chooses } = attacker;
      family[role] = automaton;
      this.watch(automaton, { role, family, chooses });
      this.attackers[role].push(attacker);
      for (const store of this.stores[role])
        this.pending.push((swap) => this.compareChoice(swap, automaton, store));
    }
  }

  expanded(automaton: Automaton, local: number): void {
    if (this.isUnfolded(automaton, local)) return;
    this.pending.push((swap) => {
      const other = this.imageOf(automaton, swap);
      const image = swap.local(automaton, local);
      const [moves, images] = [automaton.moves[local] ?? [], other.moves[image] ?? other.expand(image)];
      swap.require(moves.length === images.length);
      moves.forEach((move, index) => this.pairMoves(swap, automaton, move, images[index]));
    });
    const { role, chooses } = this.memberOf(automaton);
    for (const move of chooses === undefined ? (automaton.moves[local] ?? []) : []) {
      if (move.kind !== STORE) continue;
      this.stores[role].push(move);
      for (const attacker of this.attackers[role])
        this.pending.push((swap) => this.compareChoice(swap, attacker.automaton, move));
    }
  }

  followed(automaton: Automaton, move: Move, loaded: number | undefined, local: number): void {
    if (this.isUnfolded(automaton, move.from)) return;
    this.pending.push((swap) => {
      const [other, image] = [this.imageOf(automaton, swap), swap.move(move)];
      const value = move.kind === LOAD ? swap.value(move.cell, loaded ?? 0) : 0;
      this.pairLocals(
        swap,
        automaton,
        local,
        loaded === undefined ? other.enter(image) : other.after(image, value),
      );
    });
  }

  /** Call before relying on any image, and before believing that a search has ended. */
  catchUp(): void {
    const { pending, compiled } = this;
    if (pending.length === 0) return;
    // A limit may interrupt this, and a check can safely be made again.
    for (; this.checked < pending.length; this.checked++) {
      for (const swap of this.swaps) if (swap !== undefined) pending[this.checked](swap);
      compiled.meter.charge(BYTES_PER_PAIR * this.swaps.length);
      compiled.meter.tick(this.swaps.length);
    }
    pending.length = this.checked = 0;
  }

  /** The renaming that takes the thread at each position `i` to position `to[i]`. */
  renaming(to: readonly number[]): MoveRenaming {
    const word: Swap[] = [];
    const order = [...to];
    for (let end = order.length - 1; end > 0; end--) {
      for (let at = 0; at < end; at++) {
        if (order[at] < order[at + 1]) continue;
        [order[at], order[at + 1]] = [order[at + 1], order[at]];
        word.push(this.swaps[at] as Swap);
      }
    }
    return {
      role: (role) => word.reduce((image, swap) => swap.role(image), role),
      cell: (cell) => word.reduce((image, swap) => swap.cell(image), cell),
      move: (move) => word.reduce((image, swap) => swap.move(image), move),
      value: (cell, number) =>
        word.reduce(([at, image], swap) => [swap.cell(at), swap.value(at, image)], [cell, number])[1],
      local: (automaton, local) =>
        word.reduce<[Automaton, number]>(
          ([at, image], swap) => [this.imageOf(at, swap), swap.local(at, image)],
          [automaton, local],
        )[1],
    };
  }

  /** Whether it is a local state of the epilogue, or the one in which that begins. */
  isUnfolded({ slice, labels }: Automaton, local: number): boolean {
    return (
      slice.role.members[0].thread === this.compiled.program.main && !!this.epilogue?.stages[labels[local]]
    );
  }

  private watch(automaton: Automaton, member: Member): void {
    this.members.set(automaton, member);
    automaton.observer = this;
  }

  private memberOf(automaton: Automaton): Member {
    return this.members.get(automaton) as Member;
  }

  private imageOf(automaton: Automaton, swap: Swap): Automaton {
    const { role, family } = this.memberOf(automaton);
    return family[swap.role(role)] as Automaton;
  }

  private pairLocals(swap: Swap, automaton: Automaton, local: number, image: number): void {
    const other = this.imageOf(automaton, swap);
    swap.pairLocals(automaton, local, other, image);
    // What properties see of a local state, beside its moves.
    const observed = (of: Automaton, id: number): string => {
      const label = of.labels[id];
      return JSON.stringify([
        this.critical[this.memberOf(of).role][label],
        of.steps.outgoing[label]?.length === 0,
      ]);
    };
    if (this.compiled.purpose !== 'attacks')
      swap.require(observed(automaton, local) === observed(other, image));
  }

  private pairMoves(swap: Swap, automaton: Automaton, move: Move, image: Move): void {
    const { kind, cell, block } = move;
    swap.require(kind === image.kind && move.spurious === image.spurious);
    swap.require((block === NO_CELL) === (image.block === NO_CELL));
    swap.pairMoves(move, image);
    if (block !== NO_CELL) swap.pairCells(block, image.block);
    if (kind === LOAD || kind === STORE || kind === MARK_BLOCK) swap.pairCells(cell, image.cell);
    if (kind === STORE || kind === MARK_BLOCK) swap.pairValues(cell, move.value, image.value);
    if (kind === MARK_BLOCK) swap.require(move.value === image.value);
    if (kind === LOAD) this.compareChoice(swap, automaton, move);
    if (kind === LOAD || kind === STORE)
      swap.require(
        this.treatmentOf(automaton, move) === this.treatmentOf(this.imageOf(automaton, swap), image),
      );
  }

  /** What the other reductions make of an access. A value that they keep must not move to where they would lose it. */
  private treatmentOf({ slice }: Automaton, { kind, transition, cell, value }: Move): string {
    const { cells, liveness } = this.compiled;
    const isRead = kind === LOAD && slice.needed[transition] === 1;
    const isUnknown = kind === STORE && cells.values[cell][value] === UNKNOWN;
    return `${isRead} ${isUnknown} ${liveness?.isAlwaysLive(cells.addresses[cell])}`;
  }

  private compareChoice(swap: Swap, automaton: Automaton, move: Move): void {
    const [own, other] = [automaton, this.imageOf(automaton, swap)].map(
      (each) => this.memberOf(each).chooses,
    );
    swap.require(own?.(move) === other?.(swap.move(move)));
  }
}
