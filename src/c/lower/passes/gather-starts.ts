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
class Starts implements Row {
  constructor(private readonly flags: ReadonlySet<number | undefined>) {}

  readonly mayBeMember = (step: Step): boolean => step.kind === 'store' && this.flags.has(addressOf(step));

  readonly count = (steps: readonly Step[]): number | undefined => {
    const rows = this.rowsIn(steps);
    return rows.length === 1 ? rows[0].length : undefined;
  };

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
      } else if (!isInvisible(steps[at])) {
        rows.push([]);
      }
    }
    return rows;
  }
}

/** The rows of starts whose threads can start nowhere else. */
function rowsOf(flow: Flow, starts: Starts, fixed: FixedCells): Step[][] {
  if (stepsOf(flow).filter(starts.mayBeMember).length < 2) return [];
  if (peelRows(flow, fixed, starts, propagate(flow, fixed))) simplify(flow, fixed);
  const flags = stepsOf(flow).filter(starts.mayBeMember).map(addressOf);
  const isSole = (store: Step): boolean => flags.filter((flag) => flag === addressOf(store)).length === 1;
  return blocksFrom(flow.entry)
    .flatMap(({ steps }) => starts.rowsIn(steps))
    .filter((row) => row.length > 1 && row.every(isSole));
}

/** A start whose flag is replaced stays a fence, and a line of a witness. */
function redirect(flow: Flow, replacements: ReadonlyMap<number | undefined, number>): void {
  const flagFor = (step: Step | undefined, kind: 'load' | 'store'): number | undefined =>
    step?.kind === kind ? replacements.get(addressOf(step)) : undefined;
  for (const block of blocksFrom(flow.entry)) {
    block.steps = block.steps.flatMap((step, at, steps): Step[] => {
      const flag = flagFor(step, 'load');
      if (flag !== undefined) return [{ ...step, operands: [constant(flag)] }];
      if (flagFor(steps[at - 1], 'store') ?? flagFor(steps[at + 1], 'store')) return [];
      if (flagFor(step, 'store') === undefined) return [step];
      const common = { operands: [], register: undefined, origin: step.origin };
      return [
        { ...common, kind: 'mfence', synthetic: true },
        { ...common, kind: 'note' },
      ];
    });
  }
}

/**
 * Threads that are started in a row all wait for the flag of the last one. That keeps them interchangeable, where
 * a flag for each would tell them apart.
 */
export function gatherStarts(threads: readonly CThread[], unit: Unit, fixed: FixedCells): void {
  const waiting = threads.filter(({ isStarted }) => !isStarted);
  if (waiting.length < 2) return;
  const starts = new Starts(
    new Set(waiting.map(({ identity }) => numberOf(cellOf(unit, identity, 'has started')))),
  );
  const replacements = new Map<number | undefined, number>();
  for (const row of threads.flatMap(({ flow }) => rowsOf(flow, starts, fixed))) {
    const last = addressOf(row[row.length - 1]) as number;
    for (const store of row.slice(0, -1)) replacements.set(addressOf(store), last);
  }
  if (replacements.size > 0) for (const { flow } of threads) redirect(flow, replacements);
}
