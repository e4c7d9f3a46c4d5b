import type { ByteMemory } from './byte-memory.js';
import type { Span } from './diagnostic.js';
import type { Expression } from './expression.js';
import type { Critical, Failure, Finally, Requirement, Waiver } from './properties.js';
import type { Value } from './value.js';

/**
 * `lock` blocks while any thread, its own included, holds the lock, and `unlock` blocks unless its thread
 * holds it. A section that never reaches `unlock` has no effect. `assert` is the paper's guard, which blocks;
 * `expect` is a property, which never does. `membarrier` never lies inside a locked section.
 *
 * With a `ByteMemory`, accesses have `bytes`, and a thread stops at one that has a fault. `free` and `allocate`
 * name a block by its first address. They touch no memory: they only say from when on, and until when, an
 * access to the block or a second `free` is invalid. Every block starts out allocated.
 */
export type Instruction =
  | {
      readonly kind: 'load';
      readonly register: number;
      readonly address: Expression;
      readonly bytes?: number;
    }
  | {
      readonly kind: 'store';
      readonly address: Expression;
      readonly value: Expression;
      readonly bytes?: number;
    }
  | { readonly kind: 'assign'; readonly register: number; readonly value: Expression }
  | { readonly kind: 'assert'; readonly condition: Expression }
  | { readonly kind: 'expect'; readonly condition: Expression; readonly failure?: Failure }
  | { readonly kind: 'allocate' | 'free'; readonly block: Expression }
  | { readonly kind: 'mfence' | 'membarrier' | 'lock' | 'unlock' | 'skip' };

/** A call of a procedure or C function, which lowering has expanded. */
export interface Call {
  readonly callee: string;
  readonly span: Span;
  /** The call that this one is written in. */
  readonly caller?: Call;
  /** The callee only wraps one access, so it is the project's word for that access. Only C has these. */
  readonly wrapper?: true;
}

/** A call and those that it is written in, innermost first. */
export function callChain(innermost: Call | undefined): Call[] {
  const calls = [];
  for (let call = innermost; call !== undefined; call = call.caller) calls.push(call);
  return calls;
}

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
  /** On the steps of a read-modify-write of C that an optimiser may drop, leaving one plain access. */
  readonly removable?: boolean;
  /** The innermost call that it runs in. */
  readonly call?: Call;
  /** On a store or a load of C: a number that it shares only with the other parts of the same access, such as a read-modify-write. */
  readonly access?: number;
  /** On a store or a load: indices into the program's `waivers`. */
  readonly waivers?: readonly number[];
  /** On a local step that the thread may take but need not ever: a spurious wake-up. It ends no wait at rest. */
  readonly spurious?: boolean;
  /**
   * On the guard by which a mutex, a join or the like finds that it must try again. Real threads sleep there and
   * observe nothing, so the search for an attack takes it as blocked. It is what lets a thread wait at rest.
   */
  readonly waits?: boolean;
  /** It begins a way that stands for many turns of a loop, and that the source does not have. */
  readonly skipsTurns?: boolean;
  /** On an access of C that is neither atomic nor volatile, so that a compiler may take it to race with none. */
  readonly plain?: boolean;
  /** On a `skip` of `main`: every other thread has ended by now, with its buffer empty. */
  readonly beginsEpilogue?: boolean;
  /** On a `skip` of C: the program is about to exit with a status other than 0. That is no failure, but may be meant as one. */
  readonly complains?: boolean;
}

/** A place for a fence as one thread passes it. The fence runs whenever control is at `label`, before any instruction there. */
export interface Site {
  /** No two sites of a thread share one. */
  readonly label: number;
  /** Its key in a cost map: the source's label, or else the line number, which places may share. */
  readonly name: string;
  readonly kind: 'label' | 'statement' | 'block-end';
  /** The first instruction at the label, the statement, or the block's closing brace. */
  readonly span: Span;
  /** The procedure or C function that it lies in. All such sites of one kind and span are one place. */
  readonly procedure?: string;
}

export interface Register {
  readonly name: string;
  readonly initial: Value;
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
  /** In source order. Except in C, every path from a store to a later load, outside locked sections, passes one. */
  readonly sites: readonly Site[];
  readonly critical?: readonly Critical[];
  /** In C: it begins by waiting for another thread to start it, which may never happen. */
  readonly waitsToStart?: boolean;
}

/** A name for `length` consecutive addresses that start with the value `initial`, or each with its own. */
export interface Shared {
  readonly name: string;
  readonly address: number;
  readonly length: number;
  readonly isArray: boolean;
  readonly initial: Value | readonly Value[];
}

export interface Program {
  readonly name: string;
  readonly shared: readonly Shared[];
  readonly threads: readonly Thread[];
  /** Only if the file says. */
  readonly require?: Requirement;
  readonly finally?: readonly Finally[];
  readonly waivers?: readonly Waiver[];
  /** For C, in place of `shared`. */
  readonly memory?: ByteMemory;
  /** For C, the thread of `main`. A state at rest in which it cannot end is a hang. */
  readonly main?: number;
}

/** One running copy of `program.threads[thread]`. `copy` is the value of `self`. */
export interface Instance {
  readonly thread: number;
  readonly copy: number;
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

export function sharedAt({ shared }: Program, address: number): Shared | undefined {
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

export function initialValue(program: Program, address: number, bytes = 1): Value {
  if (program.memory !== undefined) return program.memory.initial(address, bytes);
  const shared = sharedAt(program, address);
  if (shared === undefined) return 0;
  return typeof shared.initial === 'object' ? shared.initial[address - shared.address] : shared.initial;
}

/** `turn` or `flag[1]`; nothing for an address that no declaration covers. */
export function addressName(program: Program, address: number, bytes = 1): string | undefined {
  if (program.memory !== undefined) return program.memory.name(address, bytes);
  const shared = sharedAt(program, address);
  return shared?.isArray ? `${shared.name}[${address - shared.address}]` : shared?.name;
}

export type Access = Extract<Instruction, { kind: 'load' | 'store' }>;

/** Why the access is invalid at this address, whenever it happens. */
export function faultOf(
  { memory }: Program,
  { kind, bytes = 1 }: Access,
  address: Value,
): string | undefined {
  return memory?.fault(address, bytes, kind);
}

/** Why `free` cannot take this address, whenever it runs. */
export function faultOfFree({ memory }: Program, block: Value): string | undefined {
  return typeof block === 'number' && memory?.blockOf(block) === block
    ? undefined
    : 'what is not the start of an allocated block';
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
    case 'expect':
      return [instruction.condition];
    case 'allocate':
    case 'free':
      return [instruction.block];
    default:
      return [];
  }
}
