/** A stretch of a file's decoded text. `line` and `column` count from 1 and are those of `start`. */
export interface Span {
  readonly line: number;
  readonly column: number;
  /** Offsets in UTF-16 code units; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** Set when it lies in another file than the one checked, such as a header. */
  readonly path?: string;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Stable and in kebab case: scripts may depend on it. */
  readonly code: string;
  readonly message: string;
  /** 1 and 1 where the matter concerns the whole file. */
  readonly line: number;
  readonly column: number;
  /** Exclusive, on the same line. */
  readonly endColumn?: number;
  /** The whole line that is meant. */
  readonly excerpt?: string;
  /** Set when the position is not in the model but in its cost map, or in a file that it includes. */
  readonly path?: string;
}

/** What a reader gives. Warnings come with a value; without one there is at least one error. */
export type Reading<T> =
  | { readonly ok: true; readonly value: T; readonly diagnostics: readonly Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

/** Something outside the model failed, or a search met what cannot be modelled. The message is for the user and names the remedy. */
export class ToolError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** The construct that it is about, if any. */
    readonly span?: Span,
  ) {
    super(message);
  }
}

export function fileDiagnostic(severity: Diagnostic['severity'], code: string, message: string): Diagnostic {
  return { severity, code, message, line: 1, column: 1 };
}
