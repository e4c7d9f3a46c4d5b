import type { CycleEdge, WitnessStep } from '../attacks/witness.js';
import type { EngineName, Limit } from '../engines/engine.js';
import type { Diagnostic } from '../program/diagnostic.js';
import type { Fence, Place } from '../program/places.js';
import type { Source } from '../syntax/encoding.js';
import type { Edit } from '../syntax/model.js';

// Reports are plain data, so they survive a trip to a worker or through a shard's JSON file.

export type Verdict = 'robust' | 'not-robust' | 'unknown' | 'error';

export interface Position {
  readonly line: number;
  readonly column: number;
  /** Exclusive, and no further than the end of `line`. */
  readonly endColumn: number;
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

export interface PlaceReport extends Position {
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
  /** Insert the whole set into `source.text`; the result was read and checked again. Not part of the JSON format. */
  readonly edits: readonly Edit[];
}

export interface FileReport {
  readonly path: string;
  readonly verdict: Verdict;
  /** Those that reached the verdict themselves. */
  readonly engines: readonly EngineName[];
  readonly diagnostics: readonly Diagnostic[];
  readonly attacks: readonly AttackReport[];
  readonly fences: FenceReport | null;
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

const RANKING: readonly Verdict[] = ['error', 'not-robust', 'unknown'];

/** The verdict of several files or shards together. */
export function worstVerdict(parts: readonly { readonly verdict: Verdict }[]): Verdict {
  return RANKING.find((verdict) => parts.some((part) => part.verdict === verdict)) ?? 'robust';
}

/** The report on a file that could not be checked. */
export function errorReport(path: string, diagnostics: readonly Diagnostic[]): FileReport {
  return { path, verdict: 'error', engines: [], diagnostics, attacks: [], fences: null };
}
