import type { FileReport } from '../../check/report.js';
import { type Change, changesOf } from '../../report/changes.js';
import type { Source } from '../../syntax/encoding.js';
import { Lines } from '../../syntax/lines.js';
import { applyEdits, type Edit } from '../../syntax/model.js';

/** Lines from `first` to `last`, both included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** One of a report's fences. `index` counts in its `fences.places`. */
interface Member {
  readonly file: FileReport;
  readonly index: number;
}

interface FencedRange extends LineRange {
  /** Harnesses that share a header may each ask for the same fence. */
  readonly members: readonly Member[];
}

/** Replaces whole lines and inserts whole fences, so that the model is sound after any one of them. */
export interface Suggestion extends FencedRange {
  readonly path: string;
  /** Absent where GitHub would not write these very bytes. */
  readonly text?: string;
}

/** Leaves room for the witness in the same comment. */
const LONGEST_SUGGESTION = 10_000;

/** The lines of the head that a comment can be anchored to. */
export function hunksOf(source: Source | undefined, diff = ''): LineRange[] {
  // GitHub counts lines by the byte 10 alone, so in these files its numbers are not ours.
  if (source && (source.encoding.startsWith('utf-16') || /\r(?!\n)/.test(source.text))) return [];
  return [...diff.matchAll(/(?<=^|\n)@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/g)].map(([, first, count = '1']) => ({
    first: Number(first),
    last: Number(first) + Number(count) - 1,
  }));
}

/** A batch applies one suggestion a line, so those that share a line become one. */
function joinOverlapping(ranges: readonly FencedRange[]): FencedRange[] {
  const joined: FencedRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.first - b.first)) {
    const previous = joined.at(-1);
    if (previous === undefined || range.first > previous.last) joined.push(range);
    else {
      joined[joined.length - 1] = {
        first: previous.first,
        last: Math.max(previous.last, range.last),
        members: [...previous.members, ...range.members],
      };
    }
  }
  return joined;
}

function suggestionsIn({ path, source, edits: all, reports }: Change): Suggestion[] {
  const lines = new Lines(source.text);
  const lineAt = (offset: number): number => lines.lineAt(Math.min(offset, source.text.length - 1));
  const ranges = reports.flatMap((file) => {
    const { places = [], edits = [] } = file.fences ?? {};
    return places.flatMap(({ fence, path: where = file.path }, index) => {
      if (where !== path) return [];
      const own = edits.filter((edit) => edit.fences.includes(fence));
      return {
        first: lineAt(own[0].start),
        last: lineAt(own[own.length - 1].end),
        members: [{ file, index }],
      };
    });
  });
  return joinOverlapping(ranges).map((range) => {
    const [start, end] = [lines.startOf(range.first), lines.startOf(range.last + 1)];
    const edits = all
      .filter((edit) => lineAt(edit.start) >= range.first && lineAt(edit.start) <= range.last)
      .map((edit): Edit => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const text = applyEdits(source.text.slice(start, end), edits);
    const keepsBytes = source.encoding === 'utf-8' && !(source.bom && range.first === 1);
    const isUsable = keepsBytes && edits.length > 0 && text.length <= LONGEST_SUGGESTION;
    return { ...range, path, ...(isUsable && { text }) };
  });
}

/** Together they make exactly the patch for these reports, which must all be of one commit. */
export function suggestionsOf(files: readonly FileReport[]): Suggestion[] {
  return changesOf(files, (path) => path).flatMap(suggestionsIn);
}
