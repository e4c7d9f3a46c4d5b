// The language of instrumented programs: the paper's labelled instructions, with its auxiliary addresses
// and, as in its figures, with memory accesses inside expressions.
import { evaluate, leavesOf, type BinaryOperator, type Expression } from '../program/expression.js';
import type { Program } from '../program/program.js';
import type { AddressRange } from '../program/properties.js';

/**
 * Every address `a` has a cell in each plane.
 * - `memory`: `a` itself.
 * - `delayed` and `buffer`: the paper's (a, d), that is, whether the attacker delays a store to `a`, and its value.
 * - `access`: the paper's (a, hb), the greatest access to `a` on the happens-before path.
 * - `section`: the number of the locked section, if any, that was the first to access `a` on that path.
 */
export const PLANES = ['memory', 'delayed', 'buffer', 'access', 'section'] as const;
export type Plane = (typeof PLANES)[number];

/**
 * - `attacking`: some instance has delayed a store, so all others help.
 * - `attacked`: the address of that store.
 * - `hb`: the attack's load has run.
 * - `sections`: how many locked sections have set out to join the happens-before path.
 * - `success`: the path has come back to the attacked address.
 */
export const VARIABLES = ['attacking', 'attacked', 'hb', 'sections', 'success'] as const;
export type Variable = (typeof VARIABLES)[number];

/**
 * What a query may change: a store or load (by transition) that takes no part, a label that is fenced, or
 * a range of addresses (an index into `waivable`) that is waived.
 */
export interface Exclusion {
  readonly kind: 'store' | 'load' | 'fence' | 'range';
  readonly index: number;
  /** Switches the step off only where this holds. */
  readonly where?: Term;
}

export type Location =
  | { readonly kind: 'register'; readonly register: number }
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'cell'; readonly plane: Plane; readonly address: Term };

export type Term =
  | Location
  /** An address is only ever assigned or used to name a cell, so a back end may number addresses as it likes. */
  | { readonly kind: 'value' | 'address'; readonly expression: Expression }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Term; readonly right: Term };

export interface Effect {
  readonly target: Location;
  readonly value: Term;
}

/** One indivisible step: where all guards hold, the effects run in order. Only the last may write a register. */
export interface Action {
  readonly guards?: readonly Term[];
  readonly effects?: readonly Effect[];
  /** What an `expect` says, where the program keeps its properties. The step is taken whether it holds or not. */
  readonly expects?: Term;
  /** Each of these switches the step off. */
  readonly unless?: readonly Exclusion[];
  /** Planes whose contents no later step depends on. */
  readonly forgets?: readonly Plane[];
  /** On the attack's store and on its load. */
  readonly role?: 'store' | 'load';
}

export interface Rule extends Action {
  readonly from: number;
  readonly to: number;
  /** The transition of the original thread that this step executes. */
  readonly origin: number;
}

/**
 * The copies of a thread's code.
 * - `original`: under SC, and not on the happens-before path.
 * - `delaying`: the attacker, between its store and its load.
 * - `joining`: a helper in a locked section that has yet to join the path.
 * - `helping`: a helper on the path.
 * - `done`: the attacker after its load.
 */
export type Mode = 'original' | 'delaying' | 'joining' | 'helping' | 'done';

export interface Label {
  /** Of the original thread. */
  readonly label: number;
  readonly mode: Mode;
  /** Whether the thread holds the lock here. */
  readonly locked: boolean;
}

/** Starts at its first label. Its registers are those of the original thread. */
export interface InstrumentedThread {
  readonly labels: readonly Label[];
  readonly rules: readonly Rule[];
}

export interface Instrumented {
  readonly original: Program;
  readonly threads: readonly InstrumentedThread[];
  /** An attack has succeeded when this holds while no thread holds the lock. A plain program has none. */
  readonly goal?: Term;
  /** The ranges of addresses that a query can waive. */
  readonly waivable: readonly AddressRange[];
}

export const value = (expression: Expression): Term => ({ kind: 'value', expression });
export const address = (expression: Expression): Term => ({ kind: 'address', expression });
export const number = (constant: number): Term => value({ kind: 'constant', value: constant });
export const register = (index: number): Location => ({ kind: 'register', register: index });
export const variable = (name: Variable): Location => ({ kind: 'variable', variable: name });
export const cell = (plane: Plane, at: Term): Location => ({ kind: 'cell', plane, address: at });
export const set = (target: Location, to: Term): Effect => ({ target, value: to });

export function binary(left: Term, operator: BinaryOperator, right: Term): Term {
  return { kind: 'binary', operator, left, right };
}

function subterms(term: Term): Term[] {
  if (term.kind === 'cell') return [term, ...subterms(term.address)];
  return term.kind === 'binary' ? [term, ...subterms(term.left), ...subterms(term.right)] : [term];
}

/** Every term in an action, nested ones included. */
export function termsOf({ guards = [], effects = [], expects }: Action): Term[] {
  const inEffects = effects.flatMap((effect) => [effect.target, effect.value]);
  return [...guards, ...inEffects, ...(expects === undefined ? [] : [expects])].flatMap(subterms);
}

/** Whether other threads could notice the action, or change what it does. */
export function isShared(action: Action): boolean {
  return termsOf(action).some(({ kind }) => kind === 'cell' || kind === 'variable');
}

export function constantOf(expression: Expression): number | undefined {
  const isConstant = leavesOf(expression).every(({ kind }) => kind === 'constant');
  return isConstant ? Number(evaluate(expression, [], 0)) : undefined;
}

/** The program's constant addresses in order of appearance, and `undefined` if it computes any. */
export function addressesOf({ threads }: Instrumented): Set<number | undefined> {
  const terms = threads.flatMap(({ rules }) => rules.flatMap(termsOf));
  return new Set(terms.flatMap((term) => (term.kind === 'address' ? [constantOf(term.expression)] : [])));
}
