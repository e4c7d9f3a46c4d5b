// What flows out of some places flows into others. That gives the counts that no line has.
import type { Node, Stretch } from './flow.js';

/** Upper bounds only get lower, so stopping early is safe. */
const ROUNDS_OF_BOUNDS = 20;

/** The counts on the left add up to those on the right and `extra`. */
export interface Balance {
  readonly left: readonly Node[];
  readonly right: readonly Node[];
  readonly extra?: number;
}

/** One for each least group of nodes whose successors have no other predecessors. */
export function balancesOf(flow: ReadonlyMap<Node, Pick<Stretch, 'next'>>): Balance[] {
  const previous = new Map<Node, Node[]>();
  for (const [node, { next }] of flow) {
    for (const target of next) previous.set(target, [...(previous.get(target) ?? []), node]);
  }
  const seen = new Set<Node>();
  return [...flow].flatMap(([first, { next }]) => {
    if (seen.has(first) || next.size === 0) return [];
    const [sources, targets] = [new Set([first]), new Set<Node>()];
    for (const source of sources) {
      seen.add(source);
      for (const target of flow.get(source)?.next ?? []) {
        if (!targets.has(target)) for (const other of previous.get(target) ?? []) sources.add(other);
        targets.add(target);
      }
    }
    // The end of an empty loop's body is on both sides.
    const left = [...sources].filter((node) => !targets.has(node));
    return [{ left, right: [...targets].filter((node) => !sources.has(node)) }];
  });
}

/** A balance as seen from either side: `side` adds up to `other` and `extra`. */
function sidesOf({
  left,
  right,
  extra = 0,
}: Balance): { side: readonly Node[]; other: readonly Node[]; extra: number }[] {
  return [
    { side: left, other: right, extra },
    { side: right, other: left, extra: -extra },
  ];
}

function sum(nodes: readonly Node[], counts: ReadonlyMap<Node, number>, missing: number): number {
  return nodes.reduce((total, node) => total + (counts.get(node) ?? missing), 0);
}

/**
 * Adds to `measured` each count that the balances determine, and gives each other node the least upper bound
 * that they and `atMost` show. Measured counts stay as they are, even where racing counters contradict each other.
 */
export function completeCounts(
  balances: readonly Balance[],
  measured: ReadonlyMap<Node, number>,
  atMost: ReadonlyMap<Node, number>,
): Map<Node, number> {
  const sides = balances.flatMap(sidesOf);
  const exact = new Map(measured);
  const solve = (maySubtract: boolean): boolean => {
    const before = exact.size;
    for (const { side, other, extra } of sides) {
      const unknown = side.filter((node) => !exact.has(node));
      if (unknown.length !== 1 || (side.length > 1 && !maySubtract)) continue;
      const count = sum(other, exact, NaN) + extra - sum(side, exact, 0);
      if (!Number.isNaN(count))
        exact.set(unknown[0], Math.max(0, Math.min(count, atMost.get(unknown[0]) ?? count)));
    }
    return exact.size > before;
  };
  // A difference magnifies what racing counters have lost, so sums come first.
  while (solve(false) || solve(true));

  const bounds = new Map([...atMost, ...exact]);
  for (let round = 0; round < ROUNDS_OF_BOUNDS; round++) {
    for (const { side, other, extra } of sides) {
      const room = Math.max(0, sum(other, bounds, Infinity) + extra - sum(side, exact, 0));
      for (const node of side)
        if (!exact.has(node) && room < (bounds.get(node) ?? Infinity)) bounds.set(node, room);
    }
  }
  return bounds;
}
