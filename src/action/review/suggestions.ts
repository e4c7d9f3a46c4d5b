import type { FileReport } from '../../check/report.js';
import { Lines } from '../../syntax/lines.js';
import { applyEdits, type Edit } from '../../syntax/model.js';

/** Lines from `first` to `last`, both included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** Replaces whole lines and inserts whole fences, so that the model is sound after any one of them. */
export interface Suggestion extends LineRange {
  /** Indices into the file's `fences.places`. */
  readonly fences: readonly number[];
  /** Absent where GitHub would not write these very bytes. */
  readonly text?: string;
}

/** Leaves room for the witness in the same comment. */
const LONGEST_SUGGESTION = 10_000;

/** The lines of the head that a comment can be anchored to. */
export function hunksOf({ source }: FileReport, diff = ''): LineRange[] {
  // GitHub counts lines by the byte 10 alone, so in these files its numbers are not ours.
  if (source && (source.encoding.startsWith('utf-16') || /\r(?!\n)/.test(source.text))) return [];
  return [...diff.matchAll(/(?<=^|\n)@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/g)].map(([, first, count = '1']) => ({
    first: Number(first),
    last: Number(first) + Number(count) - 1,
  }));
}

/** A batch applies one suggestion a line, so those that share a line become one. */
function joinOverlapping(ranges: readonly Suggestion[]): Suggestion[] {
  const joined: Suggestion[] = [];
  for (const range of ranges.toSorted((a, b) => a.first - b.first)) {
    const previous = joined.at(-1);
    if (previous === undefined || range.first > previous.last) joined.push(range);
    else {
      const fences = [...previous.fences, ...range.fences].sort((a, b) => a - b);
      joined[joined.length - 1] = {
        first: previous.first,
        last: Math.max(previous.last, range.last),
        fences,
      };
    }
  }
  return joined;
}

/** Together they make exactly the file's edits. */
export function suggestionsOf({ source, fences }: FileReport): Suggestion[] {
  if (source === undefined || fences === null) return [];
  const lines = new Lines(source.text);
  const lineAt = (offset: number): number => lines.lineAt(Math.min(offset, source.text.length - 1));
  const ranges = fences.places.map(({ fence }, index) => {
    const own = fences.edits.filter((edit) => edit.fences.includes(fence));
    return { first: lineAt(own[0].start), last: lineAt(own[own.length - 1].end), fences: [index] };
  });
  return joinOverlapping(ranges).map((range) => {
    const [start, end] = [lines.startOf(range.first), lines.startOf(range.last + 1)];
    const edits = fences.edits
      .filter((edit) => lineAt(edit.start) >= range.first && lineAt(edit.start) <= range.last)
      .map((edit): Edit => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const text = applyEdits(source.text.slice(start, end), edits);
    const keepsBytes = source.encoding === 'utf-8' && !(source.bom && range.first === 1);
    return keepsBytes && text.length <= LONGEST_SUGGESTION ? { ...range, text } : range;
  });
}
