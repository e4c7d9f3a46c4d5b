/** What `npm run grammars` writes for NAME.ohm into NAME.generated.ts. Each step is JSON, parsed on first use. */
export interface Grammar {
  readonly start: string;
  readonly spaces: string;
  readonly rules: readonly Rule[];
}

/** Characters: inclusive pairs of bounds, patterns for those beyond ASCII, and whether all others are meant. */
export type CharacterSet = readonly ['set', readonly number[], readonly string[], boolean];

/** One of ohm's parsing expressions, with parameters filled in and the skipping of spaces made explicit. */
export type Step =
  | CharacterSet
  | readonly ['text' | 'caseless', string]
  | readonly ['sequence' | 'choice', readonly Step[]]
  // The flag says that spaces set the items apart.
  | readonly ['star', Step, boolean]
  // `skip` passes spaces first. A `token` that fails is what ohm would list as expected.
  | readonly ['not' | 'ahead' | 'skip' | 'token', Step]
  | readonly ['rule', number];

export interface Rule {
  /** The name of the node that it yields, which is empty if it yields none. */
  readonly node: string;
  /** Whether it lies inside a token, so that its failure is none to report. */
  readonly isQuiet: boolean;
  /** The ASCII characters with which it may begin, unless it may match nothing. */
  readonly opening: string | null;
  readonly step: string;
}
