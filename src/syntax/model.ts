import type { Fence, Program } from '../program/program.js';

export type Format = 'tso' | 'litmus' | 'trencher';

/** Replaces `[start, end)` of the decoded text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The fences that this edit inserts or helps to insert. */
  readonly fences: readonly Fence[];
}

/** A program together with the way back to its text. */
export interface Model {
  readonly program: Program;
  /** Sorted, disjoint edits that together insert the fences and keep every other character. */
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
