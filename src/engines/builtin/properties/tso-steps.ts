import { usesInstruction } from '../../../program/features.js';
import { FREED } from '../cells.js';
import {
  FAIL,
  FENCE,
  LOAD,
  LOCAL,
  LOCK,
  MARK_BLOCK,
  MEMBARRIER,
  NO_CELL,
  STORE,
  type Move,
  type Section,
} from '../move.js';
import type { CalmRun, Pending } from '../reductions/calm-run.js';
import { changesNothing, completeSections } from '../sections.js';
import type { StateSpace } from '../state-space.js';
import type { Buffer, Entry } from './buffers.js';
import { flowOf, type Flow } from './flow.js';
import type { ThreadStates } from './thread-states.js';

/** A thread that could only issue stores for longer than this lets the others have their turns. */
const LONGEST_EAGER_BUFFER = 32;

export type StepKind = 'move' | 'issue' | 'flush' | 'begin-membarrier';

export interface StepListener {
  /** `space.next` holds a successor, in which the thread from `slot` is `held`. Only a flush has no move. */
  step(kind: StepKind, slot: number, held: number, move?: Move, loaded?: number, section?: Section): void;
  fail(slot: number, move: Move, section?: Section): void;
}

/** The steps of the TSO machine from `space.current`, or those of the SC machine if the tables were made for that. */
export class TsoSteps implements Pending {
  /** By role. */
  readonly flows: readonly Flow[];
  /** By slot, after `all` has expanded every thread: its next moves, past any calm run. */
  readonly offered: (readonly Move[])[] = [];
  private readonly hasBarriers: boolean;
  private readonly entries = new Map<Move, Entry>();
  /** The thread that is on a calm run, and its buffer so far. */
  private runner = 0;
  private buffer: Buffer;

  constructor(
    private readonly space: StateSpace,
    private readonly states: readonly ThreadStates[],
    private listener: StepListener,
    private readonly run?: CalmRun,
  ) {
    const { roles, purpose, program } = space.compiled;
    this.flows = roles.map(({ code }) => flowOf(code, purpose === 'tso'));
    this.buffer = states[0].buffers.empty;
    this.hasBarriers = purpose === 'tso' && usesInstruction(program, 'membarrier');
  }

  /** The steps of every thread, or one step that loses nothing by going first. Tells whether it was that one. */
  all(): boolean {
    const { space } = this;
    const slots = space.slotRoles.length;
    this.run?.enterState();
    for (let slot = 0; slot < slots && !this.hasBarriers; slot++) if (this.goFirst(slot)) return true;
    for (let slot = 0; slot < slots; slot++) {
      if (space.repeats(slot)) this.offered[slot] = this.offered[slot - 1];
      else this.thread(slot);
    }
    return false;
  }

  /** Takes the same steps as `all`, and tells someone else. */
  retell(listener: StepListener): void {
    const usual = this.listener;
    this.listener = listener;
    try {
      this.all();
    } finally {
      this.listener = usual;
    }
  }

  thread(slot: number): void {
    const { space, run } = this;
    const role = space.slotRoles[slot];
    const states = this.states[role];
    const automaton = space.compiled.automata[role];
    const held = space.held(slot);
    const start = states.localOf(held);
    const buffer = states.bufferOf(held);
    this.runner = role;
    this.buffer = buffer;
    const moves =
      run === undefined
        ? space.movesOf(automaton, start)
        : run.begin(slot, automaton, start, buffer.length > 0 ? this : undefined);
    this.offered[slot] = moves;
    for (let i = 0; i < moves.length; i++) this.take(slot, moves[i], this.buffer);
    run?.end();
    if (buffer.length > 0) this.flush(slot, start, buffer);
  }

  newest(cell: number): number | undefined {
    return this.buffer.newest.get(cell);
  }

  push(store: Move): boolean {
    const { runner, buffer } = this;
    const longer = this.isBuffered(runner, store) ? this.pushed(runner, buffer, store) : undefined;
    this.buffer = longer ?? buffer;
    return longer !== undefined;
  }

  /** The oldest store reaches memory, and takes along those to calm cells that come right behind it. */
  private flush(slot: number, local: number, buffer: Buffer): void {
    const { space } = this;
    const { layout, next } = space;
    const states = this.states[space.slotRoles[slot]];
    const { cell, value } = buffer.oldest as Entry;
    const rests = states.buffers.rests(buffer);
    for (let i = 0; i < rests.length; i++) {
      let rest = rests[i];
      space.copy();
      layout.set(next, layout.memory(cell), value);
      while (rest.oldest !== undefined && rest.length < Infinity && this.isCalm(rest.oldest.cell)) {
        layout.set(next, layout.memory(rest.oldest.cell), rest.oldest.value);
        rest = states.buffers.rests(rest)[0];
      }
      if (this.hasBarriers && rest === states.buffers.empty) this.stopAwaiting(slot);
      this.finish('flush', slot, states.held(local, rest));
    }
  }

  private isCalm(cell: number): boolean {
    return this.run !== undefined && this.run.cells.has(cell);
  }

  /**
   * A step that is its thread's only one, that no other thread can notice or change, and that cannot fail, commutes
   * with all others. It must not close a loop, or the others might never move, nor leave a critical block.
   */
  private goFirst(slot: number): boolean {
    const { space } = this;
    const role = space.slotRoles[slot];
    const states = this.states[role];
    const automaton = space.compiled.automata[role];
    const held = space.held(slot);
    const moves = space.movesOf(automaton, states.localOf(held));
    if (moves.length !== 1) return false;
    const move = moves[0];
    if (move.kind === LOAD || move.spurious || move.block !== NO_CELL) return false;
    const buffer = states.bufferOf(held);
    if (move.kind === STORE && this.isBuffered(role, move)) {
      // A race for a calm cell shows only while the thread waits before its store.
      if (this.isCalm(move.cell)) return false;
      if (buffer.length >= LONGEST_EAGER_BUFFER || this.pushed(role, buffer, move) === undefined)
        return false;
    } else if ((move.kind !== FENCE || buffer.length > 0) && move.kind !== LOCAL) {
      return false;
    }
    const { ranks, critical } = this.flows[role];
    const from = automaton.labels[move.from];
    const to = automaton.labels[automaton.after(move, 0)];
    if (critical[from] !== undefined || (to >= 0 && ranks[to] <= ranks[from])) return false;
    this.take(slot, move, buffer);
    return true;
  }

  private take(slot: number, move: Move, buffer: Buffer): void {
    const { space } = this;
    const { kind, cell } = move;
    if (kind === FAIL || (move.block !== NO_CELL && space.memory(move.block) === FREED))
      return this.listener.fail(slot, move);
    const role = space.slotRoles[slot];
    const states = this.states[role];
    const automaton = space.compiled.automata[role];
    const isEmpty = buffer === states.buffers.empty;
    if (kind === LOAD) {
      const loaded = (isEmpty ? undefined : buffer.newest.get(cell)) ?? space.memory(cell);
      const local = automaton.after(move, loaded);
      if (local === move.from && !this.run?.hasStored) return;
      space.copy();
      this.finish('move', slot, states.held(local, buffer), move, loaded);
    } else if (kind === STORE && this.isBuffered(role, move) && !(isEmpty && this.isCalm(cell))) {
      const longer = this.pushed(role, buffer, move);
      if (longer === undefined) return;
      space.copy();
      this.finish(
        this.isCalm(cell) ? 'move' : 'issue',
        slot,
        states.held(automaton.after(move, 0), longer),
        move,
      );
    } else if (kind === LOCAL || kind === MARK_BLOCK || (isEmpty && (kind === STORE || kind === FENCE))) {
      space.copy();
      if (kind === STORE || kind === MARK_BLOCK)
        space.layout.set(space.next, space.layout.memory(cell), move.value);
      this.finish('move', slot, states.held(automaton.after(move, 0), buffer), move);
    } else if (isEmpty && kind === LOCK) {
      this.section(slot, move);
    } else if (isEmpty && kind === MEMBARRIER) {
      this.membarrier(slot, move);
    }
  }

  /** A store that no load can overtake may as well wait for an empty buffer and go straight to memory. */
  private isBuffered(role: number, { transition }: Move): boolean {
    return this.flows[role].mayBeOvertaken[transition] === 1;
  }

  private pushed(role: number, buffer: Buffer, move: Move): Buffer | undefined {
    const { buffers } = this.states[role];
    let entry = this.entries.get(move);
    if (entry === undefined) {
      entry = buffers.entry(move.cell, move.value, this.space.compiled.automata[role].after(move, 0));
      this.entries.set(move, entry);
    }
    return buffers.push(buffer, entry);
  }

  private section(slot: number, lock: Move): void {
    const { space } = this;
    const role = space.slotRoles[slot];
    const states = this.states[role];
    const automaton = space.compiled.automata[role];
    const sections = this.run?.sections(automaton, lock) ?? completeSections(space, automaton, lock);
    for (let i = 0; i < sections.length; i++) {
      const section = sections[i];
      const { effects, fails, local } = section;
      if (fails) return this.listener.fail(slot, lock, section);
      if (changesNothing(section, lock) && !this.run?.hasStored) continue;
      space.copy();
      space.store(effects);
      this.finish('move', slot, states.held(local, states.buffers.empty), lock, 0, section);
    }
  }

  private membarrier(slot: number, move: Move): void {
    const { space } = this;
    const role = space.slotRoles[slot];
    const states = this.states[role];
    const { empty } = states.buffers;
    const begun = states.awaitedBy(space.held(slot));
    const awaited =
      begun ??
      space.slotRoles.flatMap((other, at) =>
        this.states[other].bufferOf(space.held(at)).length > 0 ? [at] : [],
      );
    space.copy();
    if (awaited.length === 0)
      this.finish('move', slot, states.held(space.compiled.automata[role].after(move, 0), empty), move);
    else if (begun === undefined)
      this.finish('begin-membarrier', slot, states.held(move.from, empty, awaited), move);
  }

  private stopAwaiting(emptied: number): void {
    const { space } = this;
    space.slotRoles.forEach((role, slot) => {
      const [states, held] = [this.states[role], space.held(slot)];
      const awaited = states.awaitedBy(held)?.filter((other) => other !== emptied);
      if (awaited !== undefined)
        space.setSlot(slot, states.held(states.localOf(held), states.buffers.empty, awaited));
    });
  }

  private finish(
    kind: StepKind,
    slot: number,
    held: number,
    move?: Move,
    loaded = 0,
    section?: Section,
  ): void {
    this.space.setSlot(slot, held);
    this.listener.step(kind, slot, held, move, loaded, section);
  }
}
