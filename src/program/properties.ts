import type { Span } from './diagnostic.js';
import type { Expression } from './expression.js';

/** What a model must be to pass. */
export type Requirement = 'robust' | 'safe';

export type FailureKind = 'expect' | 'critical' | 'finally' | 'assertion' | 'hang' | 'invalid-access';

/** What it means when an `expect` instruction finds its condition 0. */
export interface Failure {
  /** `unsupported` is no verdict: a thread has reached what we cannot model, and the file is an error. */
  readonly kind: 'expect' | 'assertion' | 'invalid-access' | 'unsupported';
  /** A whole sentence. By default the report words it from the source text. */
  readonly message?: string;
}

/** A `critical` block of a thread. None lies inside a locked section. */
export interface Critical {
  /** Empty for a block without one. */
  readonly name: string;
  readonly span: Span;
  /** The labels at which the thread is inside the block: at least one, and never its initial label. */
  readonly labels: readonly number[];
}

/** A `finally` declaration. Register `i` holds what memory has at `addresses[i]`, which may use earlier registers. */
export interface Finally {
  readonly addresses: readonly Expression[];
  readonly condition: Expression;
  readonly span: Span;
}

/** Accepts the attacks that delay a store that lists it past a load that lists it or that reads `addresses`. */
export interface Waiver {
  /** The comment. */
  readonly span: Span;
  /** As written. */
  readonly names: readonly string[];
  readonly reason: string;
  readonly addresses: 'any' | readonly AddressRange[];
}

export interface AddressRange {
  readonly address: number;
  readonly length: number;
}

export function inRanges(ranges: readonly AddressRange[], address: number): boolean {
  return ranges.some((range) => address >= range.address && address < range.address + range.length);
}
