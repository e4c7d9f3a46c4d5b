import type { Expression } from '../../../program/expression.js';
import { expandSteps, setResult, type Builder } from '../builder.js';
import { blocksFrom, stepsOf, type Step } from '../flow.js';
import { SYNTHETIC } from '../library/model.js';
import { binary, constant, equals, isOneOf, not, numberOf, ONE, plus } from '../terms.js';
import { MAIN_HANDLE } from '../identity.js';
import type { Unit } from '../translate/unit.js';
import { cellOf, type CThread } from './launches.js';
import { isInvisible, type Row } from './peel-rows.js';

/**
 * Joins that follow each other directly. One wait for a count of ended threads keeps these interchangeable, where
 * a wait for each in turn would tell them apart.
 */
interface Group {
  readonly joins: readonly Step[];
  readonly count: Expression;
}

/** Whether it joins a thread that is known, and wants no result. */
function isPlainJoin({ kind, operands, register }: Step): boolean {
  return kind === 'join' && operands[0].kind === 'constant' && register === undefined;
}

export const JOINS: Row = {
  mayBeMember: ({ kind }) => kind === 'join',
  count: (steps) =>
    steps.every((step) => isInvisible(step) || isPlainJoin(step))
      ? steps.filter(isPlainJoin).length
      : undefined,
};

function handleOf({ operands }: Step): number | undefined {
  return operands.length > 0 ? numberOf(operands[0]) : undefined;
}

/** A witness shows the call as it returns, and nothing of the cells behind it. */
function wait(code: Builder, look: () => Expression): void {
  code.waitUntil(look, () => code.emit({ kind: 'note' }), SYNTHETIC);
}

class Joins {
  /** By the handle of a thread. */
  private readonly groups = new Map<number | undefined, Group>();
  private readonly single: readonly Step[];

  constructor(
    private readonly threads: readonly CThread[],
    private readonly unit: Unit,
  ) {
    for (const thread of threads) {
      for (const { steps } of blocksFrom(thread.flow.entry)) {
        const runs: Step[][] = [[]];
        for (const step of steps) {
          if (isPlainJoin(step)) runs[runs.length - 1].push(step);
          else if (!isInvisible(step)) runs.push([]);
        }
        for (const run of runs) this.group(run, thread);
      }
    }
    this.single = threads
      .flatMap(({ flow }) => stepsOf(flow))
      .filter(
        (step) => (step.kind === 'join' || step.kind === 'join-all') && this.groupOf(step) === undefined,
      );
  }

  expand(thread: CThread): void {
    const others = this.joinableBy(thread);
    expandSteps(thread.flow, (step) => {
      const group = this.groupOf(step);
      if (group !== undefined)
        return (code) =>
          step === group.joins[0] &&
          wait(code, () => equals(code.load(group.count, 8, SYNTHETIC), group.joins.length));
      if (step.kind === 'join') return (code) => this.join(code, step, others);
      if (step.kind === 'join-all')
        return (code) => others.forEach((other) => this.awaitEnd(code, other, !other.isStarted));
      return step.kind === 'end' ? (code) => this.end(code, step, thread) : undefined;
    });
  }

  private joinableBy(thread: CThread): CThread[] {
    return this.threads.filter((other) => other !== thread && other.identity.handle !== MAIN_HANDLE);
  }

  private group(joins: readonly Step[], joiner: CThread): void {
    const handles = new Set(joins.map(handleOf));
    const members = this.joinableBy(joiner).filter(
      ({ identity: { handle } }) => handles.has(handle) && !this.groups.has(handle),
    );
    if (joins.length < 2 || members.length < joins.length) return;
    const { address } = this.unit.space.add({
      kind: 'internal',
      name: () => 'the number of ended threads',
      size: 8,
      fill: 0,
    });
    const group = { joins, count: constant(address) };
    for (const handle of handles) this.groups.set(handle, group);
  }

  private groupOf(step: Step): Group | undefined {
    const group = step.kind === 'join' ? this.groups.get(handleOf(step)) : undefined;
    return group?.joins.includes(step) ? group : undefined;
  }

  private awaitEnd(code: Builder, { identity }: CThread, mayNotStart: boolean): void {
    wait(code, () => {
      const hasEnded = code.load(cellOf(this.unit, identity, 'has ended'), 8, SYNTHETIC);
      if (!mayNotStart) return hasEnded;
      return binary('||', hasEnded, not(code.load(cellOf(this.unit, identity, 'has started'), 8, SYNTHETIC)));
    });
  }

  private join(code: Builder, step: Step, others: readonly CThread[]): void {
    const [handle] = step.operands;
    const isValid = isOneOf(
      handle,
      others.map(({ identity }) => identity.handle),
    );
    code.failIf(
      not(isValid),
      'unsupported',
      "This joins 'main', itself, or what is no thread, which cannot be modelled.",
    );
    const joinOne = (other: CThread): void => {
      this.awaitEnd(code, other, false);
      if (step.register !== undefined)
        setResult(code, step, code.load(cellOf(this.unit, other.identity, 'result'), 8, SYNTHETIC));
    };
    code.choose(
      others.map((other) => ({ guard: equals(handle, other.identity.handle), body: () => joinOne(other) })),
    );
  }

  private end(code: Builder, { operands: [result] }: Step, { identity }: CThread): void {
    const { handle } = identity;
    const joins = this.single.filter((step) => (handleOf(step) ?? handle) === handle);
    const count = this.groups.get(handle)?.count;
    const announce = (): void => {
      if (count !== undefined) code.store(count, 8, plus(code.load(count, 8, SYNTHETIC), 1), SYNTHETIC);
      if (joins.some(({ register }) => register !== undefined))
        code.store(cellOf(this.unit, identity, 'result'), 8, result, SYNTHETIC);
      if (joins.length > 0) code.store(cellOf(this.unit, identity, 'has ended'), 8, ONE, SYNTHETIC);
    };
    if (handle !== MAIN_HANDLE) code.locked(announce, SYNTHETIC);
    code.emit({ kind: 'end' });
  }
}

/** Turns the end of a thread, and the wait for it, into accesses to cells. */
export function expandJoins(threads: readonly CThread[], unit: Unit): void {
  const joins = new Joins(threads, unit);
  for (const thread of threads) joins.expand(thread);
}
