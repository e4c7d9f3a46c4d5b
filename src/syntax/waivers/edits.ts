import type { Lines } from '../lines.js';
import type { Edit } from '../model.js';

/** The waivers above one line of stores. */
export interface Stack {
  readonly firstLine: number;
  /** Whether their lines hold nothing else. */
  readonly standsAlone: boolean;
}

/**
 * A fence on a new line before a store would part the store from the waivers above it. Such a line goes above
 * the waivers. If these share a line with code, the fence shares the store's line. `stacks` is by the store's line.
 */
export function keepWaiversInPlace(
  edits: readonly Edit[],
  stacks: ReadonlyMap<number, Stack>,
  lines: Lines,
): Edit[] {
  return edits.flatMap((edit) => {
    const line = lines.lineAt(edit.start);
    const stack = stacks.get(line);
    const lineEnd = /\r\n?|\n/.exec(edit.text);
    if (stack === undefined || lineEnd === null) return [edit];
    const split = lineEnd.index + lineEnd[0].length;
    const rest = edit.text.slice(split);
    if (!stack.standsAlone)
      return [{ ...edit, text: `${edit.text.slice(0, lineEnd.index)} ${rest.trimStart()}` }];
    const [above, start] = [lines.startOf(stack.firstLine), lines.startOf(line)];
    const text = lines.text.slice(start, edit.start) + edit.text.slice(0, split);
    const newLine = { ...edit, start: above, end: above, text };
    return rest === lines.text.slice(start, edit.end) ? [newLine] : [newLine, { ...edit, start, text: rest }];
  });
}
