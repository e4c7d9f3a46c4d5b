import type { Expression } from '../../program/expression.js';
import type { Failure } from '../../program/properties.js';
import type { CType } from '../ir/c-types.js';
import type { MemoryObject } from './memory/address-space.js';
import type { View } from './memory/views.js';
import type { Origin } from './origin.js';

/** One expanded call of `malloc` or its kin, or one array of variable length. */
export interface Allocation {
  /** The function, or the array. */
  readonly name: string;
  readonly kind: 'heap' | 'zeroed' | 'stack';
  /** What the program takes the block for, once we have seen that. */
  type?: CType;
}

/** Shared by the steps of a read-modify-write that an optimiser may turn into a plain access. */
export interface Weakening {
  /** It may do so only if nothing uses the value that is loaded. */
  readonly ifUnused: boolean;
}

/** A cell that a value was loaded from, with the type that the code gave it there. */
export interface Source {
  readonly address: number;
  readonly type?: CType;
}

export interface AccessTraits {
  /** Neither atomic nor volatile. */
  readonly plain?: boolean;
  /** A word of a struct, which is yet to be cut along the cells that the rest of the program uses. */
  readonly loose?: boolean;
  readonly view?: View;
  readonly synthetic?: boolean;
  readonly removable?: Weakening;
}

/** The comments name the operands, and after an arrow what goes into the step's register. */
export type Action =
  /** value → value */
  | { readonly kind: 'assign' }
  /** → a value that we cannot model, such as the time. It is refused unless nothing depends on it. A random one is any of 31 bits. */
  | { readonly kind: 'unknown'; readonly refusal: string; readonly isRandom?: boolean }
  /** address → value; and address, value */
  | ({ readonly kind: 'load' | 'store'; readonly bytes: number } & AccessTraits)
  /** to, from, length; and to, byte, length. There is a view for each pointer. */
  | {
      readonly kind: 'copy' | 'fill';
      readonly views: readonly (View | undefined)[];
      readonly overlaps?: boolean;
    }
  /** The life of a local begins or ends. */
  | { readonly kind: 'enter' | 'leave'; readonly local: MemoryObject }
  /** size → address */
  | { readonly kind: 'malloc'; readonly allocation: Allocation }
  /** address */
  | { readonly kind: 'free' }
  /** → handle; then routine, argument. `creation` is the same for the two steps of one `pthread_create`. */
  | { readonly kind: 'reserve' | 'spawn'; readonly creation: Origin }
  /** handle → result */
  | { readonly kind: 'join' }
  | { readonly kind: 'join-all' }
  /** In `main`: it has now joined every other thread. */
  | { readonly kind: 'epilogue' }
  /** The program exits with a status other than 0. */
  | { readonly kind: 'complaint' }
  /** A call through a pointer has been expanded for only one function, and the pointer leads elsewhere. */
  | { readonly kind: 'wrong-guess'; readonly source: Source }
  /** result. The thread's proper end; any other block without exits blocks. */
  | { readonly kind: 'end' }
  /** The last step of a block without exits. */
  | { readonly kind: 'fail'; readonly failure: Failure }
  /** Does nothing, but stands for its call in a witness, where the accesses of that call would mean little. */
  | { readonly kind: 'note' }
  | { readonly kind: 'place'; readonly marker: number }
  /** Sections may nest until `flattenSections`. */
  | { readonly kind: 'lock' | 'unlock'; readonly synthetic?: boolean; readonly removable?: Weakening }
  | { readonly kind: 'mfence' | 'membarrier'; readonly synthetic?: boolean };

export type Step = Action & {
  readonly operands: readonly Expression[];
  /** None where the step gives nothing, or nothing that is used. */
  readonly register?: number;
  readonly origin: Origin;
};

export type StepOf<Kind extends Step['kind']> = Step & { readonly kind: Kind };

/** A way out of a block. Where several are open, the thread may take any. */
export interface Exit {
  readonly to: Block;
  readonly origin: Origin;
  readonly guard?: Expression;
  /** These are as on a `Transition`. */
  readonly holds?: boolean;
  readonly synthetic?: boolean;
  readonly spurious?: boolean;
  readonly waits?: boolean;
  readonly skipsTurns?: boolean;
}

export interface Block {
  steps: Step[];
  exits: Exit[];
}

/** One thread's code with every call expanded. Passes change its blocks in place, but never a step or an exit. No step stands in it twice until `flattenSections`. */
export interface Flow {
  entry: Block;
  /** The name of each register, which is empty unless it holds a C variable. */
  readonly registers: string[];
  readonly origin: Origin;
}

export function newBlock(): Block {
  return { steps: [], exits: [] };
}

/** The blocks that `start` leads to, each before those that follow it, loops aside. */
export function blocksFrom(start: Block): Block[] {
  const order: Block[] = [];
  const seen = new Set([start]);
  const stack = [start];
  const left = [start.exits.length];
  for (let top = 0; top >= 0;) {
    if (left[top] === 0) {
      order.push(stack[top--]);
      continue;
    }
    const { to } = stack[top].exits[--left[top]];
    if (seen.has(to)) continue;
    seen.add(to);
    stack[++top] = to;
    left[top] = to.exits.length;
  }
  return order.reverse();
}

export function stepsOf(flow: Flow): Step[] {
  const all: Step[] = [];
  blocksFrom(flow.entry).forEach(({ steps }) => steps.forEach((step) => all.push(step)));
  return all;
}

export function predecessorsOf(blocks: readonly Block[]): Map<Block, Block[]> {
  const predecessors = new Map<Block, Block[]>();
  blocks.forEach((block) => predecessors.set(block, []));
  blocks.forEach((block) => block.exits.forEach(({ to }) => predecessors.get(to)?.push(block)));
  return predecessors;
}

/** The blocks that have such a step or lead to one. */
export function blocksBefore(flow: Flow, isSought: (step: Step) => boolean): Set<Block> {
  const blocks = blocksFrom(flow.entry);
  const predecessors = predecessorsOf(blocks);
  const found = new Set(blocks.filter(({ steps }) => steps.some(isSought)));
  for (const block of found) for (const before of predecessors.get(block) ?? []) found.add(before);
  return found;
}

export function isInLoop(block: Block): boolean {
  return blocksFrom(block).some(({ exits }) => exits.some(({ to }) => to === block));
}

export function copyOf(flow: Flow): Flow {
  const copies = new Map(blocksFrom(flow.entry).map((block) => [block, newBlock()]));
  const copy = (block: Block): Block => copies.get(block) as Block;
  for (const [block, twin] of copies) {
    twin.steps = [...block.steps];
    twin.exits = block.exits.map((exit) => ({ ...exit, to: copy(exit.to) }));
  }
  return { ...flow, entry: copy(flow.entry), registers: [...flow.registers] };
}
