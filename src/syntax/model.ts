import type { Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import type { Source } from './encoding.js';

export type Format = 'tso' | 'litmus' | 'trencher';

/** Replaces `[start, end)` of the decoded text. */
export interface Edit {
  /** Set when it is to another file than the one checked. */
  readonly path?: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The fences that this edit inserts or helps to insert. */
  readonly fences: readonly Fence[];
}

/** A program together with the way back to its text. */
export interface Model {
  readonly program: Program;
  /** For C: the user's other files that went into it, by the `path` that spans and edits give. */
  readonly included?: ReadonlyMap<string, Source>;
  /** For a litmus test whose final condition is the property. */
  readonly quantifier?: 'exists' | '~exists' | 'forall';
  /** Disjoint edits, sorted by file and position, that together insert the fences and keep every other character. */
  insertFences(fences: readonly Fence[]): Edit[];
}

export function applyEdits(text: string, edits: readonly Pick<Edit, 'start' | 'end' | 'text'>[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}
