import { drainsBuffer } from '../../program/control-flow.js';
import type { Span } from '../../program/diagnostic.js';
import { callChain, type Program } from '../../program/program.js';
import type { Edit } from '../../syntax/model.js';
import type { SourceFile } from '../text/source-file.js';
import { SPLICE } from '../text/tokens.js';

const LAST_SPLICES = new RegExp(`(?:${SPLICE})+$`);

/** Clang takes a token to begin at a backslash that joins its line to the one before. */
function beforeSplices(text: string, offset: number): number {
  const near = text.slice(Math.max(0, offset - 200), offset);
  return offset - (LAST_SPLICES.exec(near)?.[0].length ?? 0);
}

/** Whether some fence of the edited program comes from the text that the edits have inserted into `files`. */
export function hasInsertedFence(
  { threads }: Program,
  edits: readonly Edit[],
  files: readonly SourceFile[],
): boolean {
  const shifts = new Map<string | undefined, number>();
  const inserted = edits.map(({ path, start, end, text }) => {
    const shift = shifts.get(path) ?? 0;
    shifts.set(path, shift + text.length - (end - start));
    const before = files.find((file) => file.path === path)?.text ?? '';
    return { path, start: beforeSplices(before, start) + shift, end: start + shift + text.length };
  });
  // On a very long line clang gives no column, and a span is the whole line.
  const isInserted = ({ path, start, end }: Span): boolean =>
    inserted.some(
      (range) => range.path === path && start < range.end && (range.start <= start || range.start < end),
    );
  return threads.some(({ transitions }) =>
    transitions.some(
      ({ instruction, span, call }) =>
        drainsBuffer(instruction) &&
        (isInserted(span) || callChain(call).some((each) => isInserted(each.span))),
    ),
  );
}
