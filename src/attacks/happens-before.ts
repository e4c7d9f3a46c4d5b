import { ReplayError, type Action } from './tso-machine.js';
import type { CycleEdge } from './witness.js';

/** The trace's edges between loads and stores, by their source. Each order gives only its direct successors. */
function traceOf(actions: readonly Action[]): CycleEdge[][] {
  const edges: CycleEdge[][] = actions.map(() => []);
  const add = (from: number | undefined, to: number | undefined, relation: CycleEdge['relation']): void => {
    if (from !== undefined && to !== undefined) edges[from].push({ from, to, relation });
  };
  const lastAccess: (number | undefined)[] = [];
  const firstStore = new Map<number | undefined, number | undefined>();
  const lastStore = new Map<number | undefined, number | undefined>();
  const overwriter = new Map<number, number | undefined>();

  actions.forEach(({ kind, processor, address, issue, section }, index) => {
    if (kind === 'store') {
      const previous = lastStore.get(address);
      if (previous === undefined) firstStore.set(address, issue);
      else overwriter.set(previous, issue);
      add(previous, issue, 'store');
      lastStore.set(address, issue);
    } else if (kind === 'load' || kind === 'issue') {
      const previous = lastAccess[processor];
      add(previous, index, 'program');
      if (section !== undefined && previous !== undefined && previous > section)
        add(index, previous, 'atomic');
      lastAccess[processor] = index;
    }
  });
  actions.forEach(({ kind, address, issue }, index) => {
    if (kind !== 'load') return;
    add(issue, index, 'source');
    add(index, issue === undefined ? firstStore.get(address) : overwriter.get(issue), 'conflict');
  });
  return edges;
}

/**
 * The happens-before cycle from the `issue` at `store`, to the attacker's `load`, and through helpers back.
 * It takes the fewest hops, not counting program order, since each is a sentence for the reader.
 */
export function cycleThrough(actions: readonly Action[], store: number, load: number): CycleEdge[] {
  const attacker = actions[store].processor;
  if (actions[store].kind !== 'issue' || actions[load].kind !== 'load')
    throw new ReplayError('the attack is not a store and a load');
  if (actions[load].processor !== attacker || load < store)
    throw new ReplayError('the load does not follow the store');

  const edges = traceOf(actions);
  const arrivedBy = new Map<number, CycleEdge>();
  for (let level = edges[load]; level.length > 0 && !arrivedBy.has(store);) {
    const further: CycleEdge[] = [];
    for (const edge of level) {
      if (arrivedBy.has(edge.to) || (actions[edge.to].processor === attacker && edge.to !== store)) continue;
      arrivedBy.set(edge.to, edge);
      for (const next of edges[edge.to]) (next.relation === 'program' ? level : further).push(next);
    }
    level = further;
  }
  if (!arrivedBy.has(store)) throw new ReplayError('the computation has no happens-before cycle');

  const backward: CycleEdge[] = [];
  for (let edge = arrivedBy.get(store); edge !== undefined; edge = arrivedBy.get(edge.from)) {
    const later = backward.at(-1);
    const withinThread = edge.relation === 'program' || edge.relation === 'atomic';
    if (withinThread && later?.relation === edge.relation)
      backward[backward.length - 1] = { ...edge, to: later.to };
    else backward.push(edge);
  }
  return [{ from: store, to: load, relation: 'program' }, ...backward.reverse()];
}
