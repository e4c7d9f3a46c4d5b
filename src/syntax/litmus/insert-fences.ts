import type { Fence, Place } from '../../program/places.js';
import type { Node } from '../grammar/tree.js';
import type { Lines, Range } from '../lines.js';
import { applyEdits, type Edit } from '../model.js';
import { type Column, type Entry, startOf } from './table.js';

const FENCE = 'MFENCE';

/** One new row above each row that has fenced instructions, shared by all the threads that need it. */
export function fenceRows(
  fences: readonly Fence[],
  places: readonly Place[],
  columns: readonly Column[],
  lines: Lines,
): Edit[] {
  const entryOf = (fence: Fence): Entry => {
    const [{ thread, site }] = places[fence].sites;
    return columns[thread].entries[site];
  };
  const rows = new Map<Node, Fence[]>();
  for (const fence of [...new Set(fences)].sort((a, b) => a - b)) {
    const { row } = entryOf(fence);
    rows.set(row, [...(rows.get(row) ?? []), fence]);
  }
  return [...rows]
    .map(([row, inRow]) => ({ ...rowAbove(row, inRow.map(entryOf), lines), fences: inRow }))
    .sort((a, b) => a.start - b.start);
}

/** A jump must run the fence too, so a label that shares its instruction's cell moves up to the new row. */
function rowAbove(row: Node, entries: readonly Entry[], lines: Lines): Omit<Edit, 'fences'> {
  const start = startOf(row);
  const moved = entries.flatMap(({ labels }) => labels.filter((label) => label.start >= start));
  const end = moved.at(-1)?.end ?? start;
  const withoutLabels = applyEdits(
    lines.text.slice(start, end),
    moved
      .flatMap(({ children }) => children)
      .map((token) => ({
        start: token.start - start,
        end: token.end - start,
        text: blank(lines.text, token),
      })),
  );
  const text = fenceRow(row, entries, moved, lines) + lines.separatorBefore(start) + withoutLabels;
  return { start, end, text };
}

/** The row itself with all but its separators blanked, so that the columns line up whatever pads them. */
function fenceRow(row: Node, entries: readonly Entry[], labels: readonly Node[], lines: Lines): string {
  const { text } = lines;
  const kept = [
    ...row.children.filter(({ rule }) => rule !== 'Cell'),
    ...labels.flatMap(({ children }) => children),
  ].map(({ start, end }) => ({ start, word: text.slice(start, end) }));
  const fences = entries.map(({ instruction }) => ({ start: instruction.start, word: FENCE }));
  let result = '';
  let position = startOf(row);
  for (const { start, word } of [...kept, ...fences].sort((a, b) => a.start - b.start)) {
    result += blank(text, { start: position, end: start }) + word;
    position = start + word.length;
    // A tab under the word, as in `inc<TAB>[x]`, reached further than the word does.
    if (text.slice(start, position).includes('\t')) {
      result += ' '.repeat(
        Math.max(0, displayColumn(position, lines) - displayColumn(start, lines) - word.length),
      );
    }
  }
  return result.replace(/\s+/g, (spaces) => (/[\r\n]/.test(spaces) ? ' ' : spaces));
}

function blank(text: string, { start, end }: Range): string {
  return text.slice(start, end).replace(/\S/g, ' ');
}

function displayColumn(offset: number, lines: Lines): number {
  const before = lines.text.slice(lines.startOf(lines.lineAt(offset)), offset);
  return [...before].reduce((column, character) => (character === '\t' ? (column | 7) + 1 : column + 1), 0);
}
