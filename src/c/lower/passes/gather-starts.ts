import { blocksFrom, stepsOf, type Flow, type Step } from '../flow.js';
import { constant, numberOf } from '../terms.js';
import type { Unit } from '../translate/unit.js';
import { cellOf, type CThread } from './launches.js';
import { isInvisible, peelRows, type Row } from './peel-rows.js';
import { propagate, type FixedCells } from './propagate.js';
import { simplify } from './simplify.js';

function addressOf({ operands }: Step): number | undefined {
  return numberOf(operands[0]);
}

/** The starts of threads that need nothing but their flag set. */
export class Starts implements Row {
  /** The names of the threads, by the address of their flag. */
  private readonly flags: ReadonlyMap<number | undefined, string>;

  constructor(threads: readonly CThread[], unit: Unit) {
    const waiting = threads.filter(({ isStarted }) => !isStarted);
    this.flags = new Map(
      waiting.map(({ identity }) => [numberOf(cellOf(unit, identity, 'has started')), identity.name]),
    );
  }

  readonly mayBeMember = (step: Step): boolean => step.kind === 'store' && this.flags.has(addressOf(step));

  readonly count = (steps: readonly Step[]): number | undefined => {
    const rows = this.rowsIn(steps);
    return rows.length === 1 ? rows[0].length : undefined;
  };

  threadOf(store: Step): string | undefined {
    return this.flags.get(addressOf(store));
  }

  /** Writes out the loops that only start threads. Tells whether the flow has several starts. */
  peel(flow: Flow, fixed: FixedCells): boolean {
    if (this.flags.size < 2 || stepsOf(flow).filter(this.mayBeMember).length < 2) return false;
    if (peelRows(flow, fixed, this, propagate(flow, fixed))) simplify(flow, fixed);
    return true;
  }

  /** The stores to flags, with a new row after each step that is in the way. */
  rowsIn(steps: readonly Step[]): Step[][] {
    const rows: Step[][] = [[]];
    for (let at = 0; at < steps.length; at++) {
      if (
        steps[at].kind === 'lock' &&
        steps.at(at + 2)?.kind === 'unlock' &&
        this.mayBeMember(steps[at + 1])
      ) {
        rows[rows.length - 1].push(steps[at + 1]);
        at += 2;
      } else if (!isInvisible(steps[at]) && steps[at].kind !== 'note') {
        rows.push([]);
      }
    }
    return rows;
  }
}

/** The rows of starts whose threads can start nowhere else. */
function rowsOf(flow: Flow, starts: Starts, fixed: FixedCells): Step[][] {
  if (!starts.peel(flow, fixed)) return [];
  const flags = stepsOf(flow).filter(starts.mayBeMember).map(addressOf);
  const isSole = (store: Step): boolean => flags.filter((flag) => flag === addressOf(store)).length === 1;
  return blocksFrom(flow.entry)
    .flatMap(({ steps }) => starts.rowsIn(steps))
    .filter((row) => row.length > 1 && row.every(isSole));
}

/** The accesses to a row's flags go to its common one. Every start but the last stays only as a fence. */
function redirect(
  flow: Flow,
  common: ReadonlyMap<number | undefined, number>,
  early: ReadonlySet<Step>,
): void {
  for (const block of blocksFrom(flow.entry)) {
    block.steps = block.steps.flatMap((step, at, steps): Step[] => {
      if (early.has(steps[at - 1]) || early.has(steps[at + 1])) return [];
      if (early.has(step))
        return [{ operands: [], register: undefined, origin: step.origin, kind: 'mfence', synthetic: true }];
      const flag = step.kind === 'load' || step.kind === 'store' ? common.get(addressOf(step)) : undefined;
      return [flag === undefined ? step : { ...step, operands: step.operands.with(0, constant(flag)) }];
    });
  }
}

/**
 * Threads that are started in a row all wait for one flag, which the last start sets. That keeps them interchangeable,
 * where a flag for each would tell them apart.
 */
export function gatherStarts(threads: readonly CThread[], unit: Unit, fixed: FixedCells): void {
  const starts = new Starts(threads, unit);
  const rows = threads.flatMap(({ flow }) => rowsOf(flow, starts, fixed));
  if (rows.length === 0) return;
  const common = new Map<number | undefined, number>();
  for (const row of rows) {
    const names = row.map((store) => starts.threadOf(store));
    const name = (): string => `${names[0]} ${row.length > 2 ? 'to' : 'and'} ${names.at(-1)} have started`;
    const { address } = unit.space.add({ kind: 'internal', name, size: 8, fill: 0 });
    for (const store of row) common.set(addressOf(store), address);
  }
  const early = new Set(rows.flatMap((row) => row.slice(0, -1)));
  for (const { flow } of threads) redirect(flow, common, early);
}
