import type { Goal, Schedule } from '../attacks/attack.js';
import type { Program, Transition } from '../program/program.js';
import type { Computation, PropertyGoal } from '../violations/computation.js';

export type EngineName = 'builtin' | 'spin';

export interface Limits {
  /** On the clock of `now()`. */
  readonly deadline: number;
  readonly maxBytes: number;
}

/** Why a search stopped short. */
export interface Limit {
  readonly kind: 'timeout' | 'memory' | 'incomplete';
  /** Whole sentences for the user: which limit, and what to try. */
  readonly message: string;
}

export type Answer =
  | { readonly kind: 'reachable'; readonly schedule: Schedule }
  /** Proved, for every goal. */
  | { readonly kind: 'unreachable' }
  | {
      readonly kind: 'unknown';
      readonly limit: Limit;
      /** Proved all the same. */ readonly ruledOut?: readonly Goal[];
    };

/** What the executions of a program come to. It may list more than they do, never less. */
export interface Reached {
  /** By thread, then by transition. */
  readonly transitions: readonly Uint8Array[];
  readonly rest: boolean;
  /** A thread that waits for ever in some state at rest. */
  readonly spinner?: number;
  /** Two plain accesses of different threads, one of them a store, that can be about to touch one address. */
  readonly race?: readonly [Transition, Transition];
}

export type PropertyAnswer =
  | { readonly kind: 'fails'; readonly computation: Computation }
  /** Proved, for every property. */
  | { readonly kind: 'holds'; readonly reached?: Reached }
  | { readonly kind: 'unknown'; readonly limit: Limit };

/** The search has used up its patience. Asked the same again, it goes on from where it was. */
export interface Paused {
  readonly kind: 'paused';
}

/** What searches have cost so far. Engines add to it as they go, so it also serves to show progress. */
export interface Effort {
  states: number;
  /** The most memory that stored states and their tables took at one time. */
  peakBytes: number;
  /** How many states were stored at that time, where the engine knows. */
  peakStates?: number;
}

/** The queries on one program, which may share work. A failing tool rejects with a `ToolError`. */
export interface Session {
  /** Looks for a feasible attack of any of the goals. An engine that can go on later may pause after `patience` states. */
  search(goals: readonly Goal[]): Promise<Answer>;
  search(goals: readonly Goal[], patience: number): Promise<Answer | Paused>;
  /** Looks for a computation in which a property fails. */
  searchFailure(goal: PropertyGoal, patience: number): Promise<PropertyAnswer | Paused>;
  /** What the SC executions come to, if a search for attacks has been through them all. It knows only of accesses. */
  reached?(): Reached | undefined;
  /** Frees the states that are kept only to speed up later queries, unless they are few. Gives the bytes that it keeps. */
  makeRoom?(): number;
  close(): Promise<void>;
}

export interface Engine {
  readonly name: EngineName;
  /** Does the set-up that no file's time-out should pay for, once. Rejects with a `ToolError` if the engine cannot run. */
  prepare(): Promise<void>;
  open(program: Program, limits: Limits, effort: Effort): Session;
}

/** Monotonic milliseconds. `performance` would do, but loading it costs start-up time. */
export function now(): number {
  return process.uptime() * 1000;
}

/** Timers, signals and child processes get nowhere while a search keeps the thread. */
export function letEventsThrough(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** How long past its time-out a file may take to turn what it has into a report. */
const GRACE_MILLISECONDS = 700;

/** Whether work that takes so many milliseconds would end too long after the deadline. */
export function isLate({ deadline }: Limits, milliseconds = 0): boolean {
  return now() + milliseconds > deadline + GRACE_MILLISECONDS;
}

export const TIMEOUT: Limit = {
  kind: 'timeout',
  message: 'The time limit ended the search. Raise --timeout, or try fewer threads or smaller value ranges.',
};

export const OUT_OF_MEMORY: Limit = {
  kind: 'memory',
  message:
    'The memory limit ended the search. Raise --max-memory, or try fewer threads or smaller value ranges.',
};

export const OUT_OF_HEAP: Limit = {
  kind: 'memory',
  message:
    "Node's heap limit ended the search. Raise it with NODE_OPTIONS=--max-old-space-size=MIB, or try fewer threads or smaller value ranges.",
};

/** An engine with the limits of one file. */
export interface Run {
  readonly engine: Engine;
  readonly limits: Limits;
  readonly effort: Effort;
}

export async function withSession<T>(
  { engine, limits, effort }: Run,
  program: Program,
  use: (session: Session) => Promise<T>,
): Promise<T> {
  const session = engine.open(program, limits, effort);
  try {
    return await use(session);
  } finally {
    await session.close();
  }
}
