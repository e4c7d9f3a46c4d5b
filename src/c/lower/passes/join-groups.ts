import type { Expression } from '../../../program/expression.js';
import { blocksFrom, type Flow, type Step } from '../flow.js';
import type { Image } from '../memory/image.js';
import { constant, numberOf } from '../terms.js';
import { MAIN_HANDLE } from '../identity.js';
import type { CThread } from './launches.js';
import { isInvisible, type Row } from './peel-rows.js';
import type { Sharing } from './sharing.js';

/**
 * Joins that follow each other. One wait for a count of ended threads keeps these interchangeable, where a wait for
 * each in turn would tell them apart.
 */
export interface Group {
  readonly joins: readonly Step[];
  readonly count: Expression;
}

export function handleOf({ operands }: Step): number | undefined {
  return operands.length > 0 ? numberOf(operands[0]) : undefined;
}

function isKnownJoin(step: Step): boolean {
  return step.kind === 'join' && handleOf(step) !== undefined;
}

export const JOINS: Row = {
  mayBeMember: ({ kind }) => kind === 'join',
  count: (steps) =>
    steps.every((step) => isInvisible(step) || isKnownJoin(step) || step.kind === 'load')
      ? steps.filter(isKnownJoin).length
      : undefined,
};

export function joinableBy(thread: CThread, threads: readonly CThread[]): CThread[] {
  return threads.filter((other) => other !== thread && other.identity.handle !== MAIN_HANDLE);
}

/** By the handle of a thread. */
export function groupJoins(
  threads: readonly CThread[],
  image: Image,
  sharing: Sharing,
): Map<number | undefined, Group> {
  const groups = new Map<number | undefined, Group>();

  /** A load that cannot fail, of what no thread that may still run can change, gives the same after any further join. */
  const canWait = (step: Step, joins: readonly Step[], joiner: Flow): boolean => {
    const address = step.kind === 'load' ? numberOf(step.operands[0]) : undefined;
    if (step.kind !== 'load' || address === undefined) return false;
    const object = image.space.locate(address)?.object;
    if (object === undefined || image.fault(address, step.bytes, 'load') !== undefined) return false;
    const handles = joins.map(handleOf);
    const still = [
      joiner,
      ...threads.flatMap(({ identity, flow }) => (handles.includes(identity.handle) ? [flow] : [])),
    ];
    return !sharing.some(
      { object, start: address, end: address + step.bytes },
      ({ kind, flow }) => kind === 'free' || (kind === 'store' && !still.includes(flow)),
    );
  };

  const add = (joins: readonly Step[], joiner: CThread): void => {
    const handles = new Set(joins.map(handleOf));
    const members = joinableBy(joiner, threads).filter(
      ({ identity: { handle } }) => handles.has(handle) && !groups.has(handle),
    );
    if (joins.length < 2 || members.length < joins.length) return;
    const name = (): string => 'the number of ended threads';
    const { address } = image.space.add({ kind: 'internal', name, size: 8, fill: 0 });
    const group = { joins, count: constant(address) };
    for (const handle of handles) groups.set(handle, group);
  };

  for (const thread of threads) {
    for (const { steps } of blocksFrom(thread.flow.entry)) {
      let row: Step[] = [];
      for (const step of steps) {
        if (isKnownJoin(step)) row.push(step);
        else if (row.length > 0 && !isInvisible(step) && !canWait(step, row, thread.flow)) {
          add(row, thread);
          row = [];
        }
      }
      add(row, thread);
    }
  }
  return groups;
}
