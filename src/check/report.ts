import type { CycleEdge, WitnessStep } from '../attacks/witness.js';
import type { EngineName, Limit } from '../engines/engine.js';
import type { Diagnostic } from '../program/diagnostic.js';
import type { Fence, Place } from '../program/places.js';
import type { FailureKind } from '../program/properties.js';
import type { Source } from '../syntax/encoding.js';
import type { Edit } from '../syntax/model.js';

// Reports are plain data, so they survive a trip to a worker or through a shard's JSON file.

export type Verdict = 'robust' | 'safe' | 'waived' | 'not-robust' | 'unsafe' | 'unknown' | 'error';

export function passes(verdict: Verdict): boolean {
  return verdict === 'robust' || verdict === 'safe' || verdict === 'waived';
}

/** Whether the verdict rests on a witness of something that the model must not do. */
export function isRefuted(verdict: Verdict): boolean {
  return verdict === 'not-robust' || verdict === 'unsafe';
}

export interface Position {
  readonly line: number;
  readonly column: number;
  /** Exclusive, and no further than the end of `line`. */
  readonly endColumn: number;
  /** Set when it lies in another file than the one checked. */
  readonly path?: string;
}

export interface AttackReport {
  /** The attacker as declared, with no copy number; the witness names the copy. */
  readonly thread: string;
  readonly store: Position;
  readonly load: Position;
  readonly witness: readonly WitnessStep[];
  readonly cycle: readonly CycleEdge[];
  /** Indices into `fences.places`: the fences that this witness runs into. */
  readonly stoppedBy: readonly number[];
  /** For each `[*]` thread, how many copies the witness takes. */
  readonly copies?: Readonly<Record<string, number>>;
}

/** A failed property. The position is that of the property, the invalid access, or the wait that hangs. */
export interface ViolationReport extends Position {
  readonly kind: FailureKind;
  /** The harm, in whole sentences of plain text. */
  readonly message: string;
  /** `sc` if it needs no store buffer: a logic bug, which no fence mends. */
  readonly under: 'sc' | 'tso';
  /** Replayed. It ends at the failure, so a `delayed` store may never reach memory in it. */
  readonly witness: readonly WitnessStep[];
  /** Indices into the witness: each `issue` that must stay buffered, and the load that overtakes it. */
  readonly delays: readonly { readonly store: number; readonly load: number }[];
  /** The threads that wait for ever at its end, by the witness's names. Not part of the JSON format. */
  readonly waits?: readonly (Position & { readonly thread: string })[];
  /** Indices into `fences.places`: the fences that this witness runs into. */
  readonly stoppedBy: readonly number[];
  /** For each `[*]` thread, how many copies the witness takes. */
  readonly copies?: Readonly<Record<string, number>>;
}

export interface WaiverReport extends Position {
  /** The variables, as written. */
  readonly names: readonly string[];
  readonly reason: string;
  /** The feasible attacks that it accepts. None of them is among the file's own. */
  readonly attacks: readonly AttackReport[];
}

export interface PlaceReport extends Position {
  /** The thread, procedure or C function that it is written in. */
  readonly thread: string;
  /** The place's key in a cost map. */
  readonly label: string;
  readonly kind: Place['kind'];
  readonly cost: number;
  /** What `Edit.fences` and `Model.insertFences` call it. Not part of the JSON format. */
  readonly fence: Fence;
}

export interface FenceReport {
  readonly cost: number;
  /** False when a limit left a set that is valid but not proved cheapest. */
  readonly optimal: boolean;
  /** In source order. */
  readonly places: readonly PlaceReport[];
  /** With a cost map: the size of the smallest valid set, and its cost under that map. */
  readonly fewest?: { readonly count: number; readonly cost: number };
  /** Under `require safe`, if it was found: the size and cost of the cheapest set that makes the model robust. */
  readonly robust?: { readonly count: number; readonly cost: number };
  /** Insert the whole set into `source.text` and the `included` files; the result was read and checked again. Not part of the JSON format. */
  readonly edits: readonly Edit[];
}

export interface FileReport {
  readonly path: string;
  readonly verdict: Verdict;
  /** Those that reached the verdict themselves. */
  readonly engines: readonly EngineName[];
  readonly diagnostics: readonly Diagnostic[];
  /** Those that no waiver accepts. Under `require safe` they are no findings: they only show that it is not robust. */
  readonly attacks: readonly AttackReport[];
  /** The cheapest set after which the model passes. `null` if a limit came first, or no fence helps. */
  readonly fences: FenceReport | null;
  /** Absent with `membarrier`, which the paper's theory does not cover. */
  readonly robustness?: 'robust' | 'not-robust' | 'unknown';
  /** Absent where there is no property. */
  readonly safety?: 'safe' | 'unsafe' | 'unknown';
  /** Set when the model must be safe and need not be robust. */
  readonly require?: 'safe';
  /** With the verdict `unsafe`. */
  readonly violation?: ViolationReport;
  /** Absent where the model has none. */
  readonly waivers?: readonly WaiverReport[];
  /** For a litmus test under `--require safe`: whether its condition, with its quantifier, is true there. */
  readonly condition?: { readonly x86: boolean; readonly sc: boolean };
  /** Why the verdict is `unknown`, the fences are missing or not optimal, or the list of all attacks is cut short. */
  readonly limit?: Limit;
  /** Under `both`: what SPIN did and did not confirm, in a sentence that every output shows. */
  readonly spin?: { readonly confirmed: boolean; readonly message: string };
  /** Set when the verdict and the fences hold for any number of copies. */
  readonly parameterized?: true;
  /** The path of the cost map that was used. */
  readonly costMap?: string;
  /** Set by `fix` once the fences are in the file. The rest of the report is of the text as it was found. */
  readonly fixed?: true;
  /** Absent when the file could not be decoded. Not part of the JSON format. */
  readonly source?: Source;
  /** For C: the user's other files that went into it, by the `path` of positions and edits. Not part of the JSON format. */
  readonly included?: Readonly<Record<string, Source>>;
  /** Differs from run to run, so it is shown only on request. */
  readonly statistics?: {
    readonly states: number;
    readonly peakBytes: number;
    readonly peakStates?: number;
    readonly milliseconds: number;
  };
}

export interface Report {
  readonly files: readonly FileReport[];
}

const BADNESS: Readonly<Record<Verdict, number>> = {
  robust: 0,
  safe: 1,
  waived: 2,
  unknown: 3,
  'not-robust': 4,
  unsafe: 5,
  error: 6,
};

/** The verdict of several files or shards together. */
export function worstVerdict(parts: readonly { readonly verdict: Verdict }[]): Verdict {
  return parts.reduce<Verdict>(
    (worst, { verdict }) => (BADNESS[verdict] <= BADNESS[worst] ? worst : verdict),
    'robust',
  );
}

/** The report on a file that could not be checked. */
export function errorReport(path: string, diagnostics: readonly Diagnostic[]): FileReport {
  return {
    path,
    verdict: 'error',
    engines: [],
    diagnostics,
    attacks: [],
    fences: null,
    robustness: 'unknown',
  };
}
