import { childOf, childrenOf, type Node } from '../grammar/tree.js';
import type { Lines } from '../lines.js';
import type { Edit } from '../model.js';

type Insertion = Omit<Edit, 'fences'>;

const FENCE = 'mfence;';

function insert(at: number, text: string): Insertion {
  return { start: at, end: at, text };
}

export function fenceBefore({ start }: Node, lines: Lines): Insertion {
  return insert(start, FENCE + lines.separatorBefore(start));
}

/** After any label before the closing brace, so that a `goto` passes the fence. */
export function fenceAtEnd(block: Node, thread: Node, lines: Lines): Insertion {
  const brace = childOf(block, 'Close').end - 1;
  const indent = lines.indentBefore(brace);
  if (indent === undefined) return insert(brace, `${/\s/.test(lines.text[brace - 1]) ? '' : ' '}${FENCE} `);
  const inner = indentWithin(block, lines) ?? indent + indentUnit(thread, indent, lines);
  return insert(brace - indent.length, inner + FENCE + lines.lineEndOf(lines.lineAt(brace)));
}

/** The deepest, since people often pull a labelled statement to the left. */
function indentWithin(block: Node, lines: Lines): string | undefined {
  return childrenOf(block, 'Statement')
    .map(
      ({ start, children }) =>
        lines.indentBefore(children[children.length - 1].start) ?? lines.indentBefore(start),
    )
    .reduce(
      (deepest, indent) => ((indent?.length ?? -1) >= (deepest?.length ?? 0) ? indent : deepest),
      undefined,
    );
}

/** One level of indentation, as the thread's own body has it. */
function indentUnit(thread: Node, indent: string, lines: Lines): string {
  const outer = lines.indentBefore(thread.end - 1) ?? '';
  const inner = indentWithin(thread, lines) ?? '';
  return inner.slice(outer.length) || (indent.includes('\t') ? '\t' : '  ');
}
