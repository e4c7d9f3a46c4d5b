import type { Automaton } from '../automaton.js';
import type { Move } from '../move.js';
import type { MoveRenaming } from './renaming.js';

/** The program turned out not to be symmetric: under this swap, or in a way that rules out all of them. */
export class Asymmetry extends Error {
  constructor(readonly swap?: Swap) {
    super('The threads are not interchangeable.');
  }
}

/** Where the thread at a position goes when those at `at` and `at + 1` are exchanged. */
export function swapped(position: number, at: number): number {
  return position === at ? at + 1 : position === at + 1 ? at : position;
}

/**
 * What exchanging two threads does to local states, moves, cells and values, as far as the search has met them.
 * Each map is its own inverse. Being told of two images for one thing is an `Asymmetry`.
 */
export class Swap implements MoveRenaming {
  private readonly locals = new Map<Automaton, number[]>();
  private readonly moves = new Map<Move, Move>();
  private readonly cells: number[] = [];
  private readonly values: number[][] = [];

  constructor(
    readonly first: number,
    readonly second: number,
  ) {}

  role(role: number): number {
    return role === this.first ? this.second : role === this.second ? this.first : role;
  }

  local(automaton: Automaton, local: number): number {
    return this.known(this.localsOf(automaton)[local]);
  }

  move(move: Move): Move {
    return this.known(this.moves.get(move));
  }

  cell(cell: number): number {
    return this.known(this.cells[cell]);
  }

  /** Nothing, for a cell that no paired move touches. */
  partnerOf(cell: number): number | undefined {
    return this.cells[cell];
  }

  value(cell: number, number: number): number {
    return this.known(this.values[cell]?.[number]);
  }

  pairLocals(automaton: Automaton, local: number, other: Automaton, image: number): void {
    this.pair(this.localsOf(automaton), local, this.localsOf(other), image);
  }

  pairMoves(move: Move, image: Move): void {
    this.moves.set(move, image).set(image, move);
  }

  /** Initial values go with their cells, so the initial state maps to itself. */
  pairCells(cell: number, image: number): void {
    this.pair(this.cells, cell, this.cells, image);
    this.pairValues(cell, 0, 0);
  }

  pairValues(cell: number, number: number, image: number): void {
    this.pair((this.values[cell] ??= []), number, (this.values[this.cell(cell)] ??= []), image);
  }

  require(condition: boolean): void {
    if (!condition) throw new Asymmetry(this);
  }

  private localsOf(automaton: Automaton): number[] {
    let locals = this.locals.get(automaton);
    // `DONE` maps to itself.
    if (locals === undefined) this.locals.set(automaton, (locals = [0]));
    return locals;
  }

  private pair(forth: number[], from: number, back: number[], to: number): void {
    this.require((forth[from] ??= to) === to && (back[to] ??= from) === from);
  }

  private known<T>(image: T | undefined): T {
    if (image === undefined) throw new Asymmetry(this);
    return image;
  }
}
