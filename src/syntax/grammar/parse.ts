import type { Reading } from '../../program/diagnostic.js';
import { measureHeap } from '../../program/heap.js';
import { LIMITS } from '../limits.js';
import type { Lines } from '../lines.js';
import { matcherOf } from './matcher.js';
import type { Advice } from './mismatch.js';
import type { Grammar } from './steps.js';
import type { Node } from './tree.js';

// Reading and analysis take some 250 bytes of heap for each node. The rest is for the garbage collector.
const HEAP_BYTES_PER_NODE = 500;
const ALWAYS_FITS = 50_000;

/** In a small container Node's heap is small too. */
function mostNodesFor(text: string): number {
  if (text.length <= ALWAYS_FITS) return LIMITS.syntaxNodes;
  return Math.min(LIMITS.syntaxNodes, measureHeap().limit / HEAP_BYTES_PER_NODE);
}

/** The syntax tree, or one placed error. Only a text that does not match loads ohm's runtime and the advice. */
export async function parse(
  grammar: Grammar,
  lines: Lines,
  loadAdvice: () => Promise<Advice>,
): Promise<Reading<Node>> {
  const match = matcherOf(grammar).match(lines.text, mostNodesFor(lines.text));
  if (match.kind === 'tree') return { ok: true, value: match.tree, diagnostics: [] };
  const { explain } = await import('./explain.js');
  return { ok: false, diagnostics: [explain(grammar, lines, match, await loadAdvice())] };
}
