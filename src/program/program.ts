import type { Span } from './diagnostic.js';
import type { Expression } from './expression.js';

/**
 * `lock` blocks while any thread, its own included, holds the lock, and `unlock` blocks unless its thread
 * holds it. A section that never reaches `unlock` has no effect.
 */
export type Instruction =
  | { readonly kind: 'load'; readonly register: number; readonly address: Expression }
  | { readonly kind: 'store'; readonly address: Expression; readonly value: Expression }
  | { readonly kind: 'assign'; readonly register: number; readonly value: Expression }
  | { readonly kind: 'assert'; readonly condition: Expression }
  | { readonly kind: 'mfence' | 'lock' | 'unlock' | 'skip' };

/** The paper's labelled instruction. `from` and `to` index the thread's labels. */
export interface Transition {
  readonly from: number;
  readonly to: number;
  readonly instruction: Instruction;
  /** The instruction in the source, or the part of a statement that it was lowered from. */
  readonly span: Span;
  /** True for the glue that lowering adds, which the tables of a witness leave out. */
  readonly synthetic?: boolean;
  /** On an arm of a branch, whose `span` is the condition: the outcome that takes this arm. */
  readonly holds?: boolean;
}

/** Where a fence can go. The fence runs whenever control is at `label`, before any instruction there. */
export interface Place {
  /** No two places of a thread share one. */
  readonly label: number;
  /** Its key in a cost map: the source's label, or else the line number, which places may share. */
  readonly name: string;
  readonly kind: 'label' | 'statement' | 'block-end';
  /** The first instruction at the label, the statement, or the block's closing brace. */
  readonly span: Span;
}

export interface Register {
  readonly name: string;
  readonly initial: number;
}

export interface Thread {
  readonly name: string;
  /** `t[3]` has 3, `t[*]` has `'any'`, and a plain `t` has none: it runs once and is called `t`, not `t[0]`. */
  readonly copies?: number | 'any';
  readonly span: Span;
  readonly registers: readonly Register[];
  /** Unique names; lowering makes up those that the source lacks. */
  readonly labels: readonly string[];
  readonly initial: number;
  readonly transitions: readonly Transition[];
  /** In source order. Every path from a store to a later load, outside locked sections, passes one. */
  readonly places: readonly Place[];
}

/** A name for `length` consecutive addresses that all start with the value `initial`. */
export interface Shared {
  readonly name: string;
  readonly address: number;
  readonly length: number;
  readonly isArray: boolean;
  readonly initial: number;
}

export interface Program {
  readonly name: string;
  readonly shared: readonly Shared[];
  readonly threads: readonly Thread[];
}

/** One running copy of `program.threads[thread]`. `copy` is the value of `self`. */
export interface Instance {
  readonly thread: number;
  readonly copy: number;
}

/** A fence at `program.threads[thread].places[place]`. */
export interface Fence {
  readonly thread: number;
  readonly place: number;
}

export function instanceName(program: Program, { thread, copy }: Instance): string {
  const { name, copies } = program.threads[thread];
  return copies === undefined ? name : `${name}[${copy}]`;
}

export function isParameterized(program: Program): boolean {
  return program.threads.some((thread) => thread.copies === 'any');
}

/** The paper's program instance: each `[*]` thread gets the number of copies that `count` gives for it. */
export function instantiate(program: Program, count: (thread: number) => number): Program {
  return {
    ...program,
    threads: program.threads.map((thread, index) =>
      thread.copies === 'any' ? { ...thread, copies: count(index) } : thread,
    ),
  };
}

/** Every copy of every thread that is not `[*]`, in source order. */
export function instancesOf(program: Program): Instance[] {
  return program.threads.flatMap(({ copies = 1 }, thread) =>
    Array.from({ length: copies === 'any' ? 0 : copies }, (_, copy) => ({ thread, copy })),
  );
}

const sortedShared = new WeakMap<readonly Shared[], Shared[]>();

function sharedAt({ shared }: Program, address: number): Shared | undefined {
  const sorted = sortedShared.get(shared) ?? shared.toSorted((a, b) => a.address - b.address);
  sortedShared.set(shared, sorted);
  for (let low = 0, high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (address < sorted[middle].address) high = middle;
    else if (address >= sorted[middle].address + sorted[middle].length) low = middle + 1;
    else return sorted[middle];
  }
  return undefined;
}

export function initialValue(program: Program, address: number): number {
  return sharedAt(program, address)?.initial ?? 0;
}

/** `turn` or `flag[1]`; nothing for an address that no declaration covers. */
export function addressName(program: Program, address: number): string | undefined {
  const shared = sharedAt(program, address);
  return shared?.isArray ? `${shared.name}[${address - shared.address}]` : shared?.name;
}

export function expressionsOf(instruction: Instruction): Expression[] {
  switch (instruction.kind) {
    case 'load':
      return [instruction.address];
    case 'store':
      return [instruction.address, instruction.value];
    case 'assign':
      return [instruction.value];
    case 'assert':
      return [instruction.condition];
    default:
      return [];
  }
}
