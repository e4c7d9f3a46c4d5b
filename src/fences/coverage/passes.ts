// From the counts of lines to how often control passed each place. The two differ: the line of a loop's head
// counts every round, while the place before the loop is passed once; and a block's end has no count at all.
import type { Fence, Place } from '../../program/places.js';
import type { Lines } from '../../syntax/lines.js';
import { type Balance, balancesOf, completeCounts } from './balance.js';
import type { FileCounts } from './counts.js';
import { ENTRY, EXIT, type Node, type Stretch } from './flow.js';

export interface FunctionInSource {
  readonly name: string;
  /** In source order. */
  readonly places: ReadonlyMap<Fence, Place>;
  readonly flow: ReadonlyMap<Node, Stretch>;
  /** Its file, without comments. */
  readonly code: Lines;
}

/** A loop, or a label that a `goto` may come back to. */
const MAY_LOOP = /\b(while|for|do)\b|^\w+\s*:/;

function group<Item>(pairs: Iterable<readonly [number, Item]>): Map<number, Item[]> {
  const groups = new Map<number, Item[]>();
  for (const [key, item] of pairs) {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}

/**
 * Lowering drops an arm that the harness never takes, but the profiled run may have taken it. So a branch
 * that is left with one way on gets another, to the place after it.
 */
function withLostArms({ places, flow, code }: FunctionInSource): Map<Node, Pick<Stretch, 'next'>> {
  const whole = new Map<Node, Pick<Stretch, 'next'>>(flow);
  for (const [fence, { span }] of places) {
    const next = [...(flow.get(fence)?.next ?? [])];
    if (next.length !== 1 || !/^(if|switch)\b/.test(code.text.slice(span.start, span.end))) continue;
    const [after] = [...places].find(([, other]) => other.span.start >= span.end) ?? [EXIT];
    const arm = EXIT - 1 - fence;
    whole.set(fence, { next: new Set([...next, arm]) }).set(arm, { next: new Set([after]) });
  }
  return whole;
}

/** Exact where the counts determine it, and otherwise an upper bound. A place that has neither is left out. */
export function passesOf(source: FunctionInSource, record: FileCounts): Map<Node, number> {
  const { name, places, flow, code } = source;
  const measured = new Map<Node, number>();
  const atMost = new Map<Node, number>();
  const loopHeads: Balance[] = [];
  const calls = record.functions.get(name)?.calls ?? NaN;
  if (calls >= 0) measured.set(ENTRY, calls).set(EXIT, calls);

  const workers = group(
    [...flow].flatMap(([node, { lines }]) => [...lines].map((line) => [line, node] as const)),
  );
  for (const [line, onLine] of group([...places].map((each) => [each[1].span.line, each] as const))) {
    const count = record.lines.get(line) ?? NaN;
    const statements = onLine.filter(([, { kind }]) => kind !== 'block-end');
    if (!(count >= 0) || statements.length === 0) continue;
    for (const [fence] of statements) atMost.set(fence, count);

    const [[first, { span }]] = statements;
    const [before, text] = [
      code.text.slice(code.startOf(line), span.start),
      code.text.slice(span.start, code.endOf(line)),
    ];
    if (!/^\s*$|:\s*$/.test(before) || /[;{}]/.test(before)) continue;
    const others = (workers.get(line) ?? []).filter((node) => !statements.some(([fence]) => fence === node));
    const loops = MAY_LOOP.test(text) || statements.some(([fence]) => flow.get(fence)?.loops);
    if (!loops && others.length === 0) measured.set(first, count);
    // The condition is tested once on arrival, and once after each round.
    else if (
      /^(while|for)\b/.test(text) &&
      others.length === 1 &&
      places.get(others[0])?.kind === 'block-end'
    ) {
      loopHeads.push({ left: [first, others[0]], right: [], extra: count });
    }
  }
  return completeCounts([...balancesOf(withLostArms(source)), ...loopHeads], measured, atMost);
}
