import type { Expression } from '../../../program/expression.js';
import { expandSteps, setResult, type Builder } from '../builder.js';
import { stepsOf, type Step } from '../flow.js';
import { SYNTHETIC } from '../library/model.js';
import { binary, equals, isOneOf, not, ONE, plus } from '../terms.js';
import { MAIN_HANDLE } from '../identity.js';
import type { Unit } from '../translate/unit.js';
import { handleOf, joinableBy, type Group } from './join-groups.js';
import { lastJoins } from './last-joins.js';
import { cellOf, type CThread } from './launches.js';

/** A witness shows the call as it returns, and nothing of the cells behind it. */
function wait(code: Builder, look: () => Expression): void {
  code.waitUntil(look, () => code.emit({ kind: 'note' }), SYNTHETIC);
}

class Joins {
  private readonly all: readonly Step[];

  constructor(
    private readonly threads: readonly CThread[],
    private readonly groups: ReadonlyMap<number | undefined, Group>,
    private readonly unit: Unit,
  ) {
    this.all = threads
      .flatMap(({ flow }) => stepsOf(flow))
      .filter(({ kind }) => kind === 'join' || kind === 'join-all');
  }

  expand(thread: CThread): void {
    const others = joinableBy(thread, this.threads);
    const last =
      thread.identity.handle === MAIN_HANDLE
        ? lastJoins(
            thread.flow,
            others.map(({ identity }) => identity.handle),
            (step) => (this.groupOf(step)?.joins ?? [step]).map(handleOf),
          )
        : undefined;
    expandSteps(thread.flow, (step) => {
      if (step.kind === 'join') return (code) => this.join(code, step, others, last?.has(step));
      if (step.kind === 'join-all')
        return (code) => others.forEach((other) => this.awaitEnd(code, other, !other.isStarted));
      return step.kind === 'end' ? (code) => this.end(code, step, thread) : undefined;
    });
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

  private join(code: Builder, step: Step, others: readonly CThread[], isLast = false): void {
    const [handle] = step.operands;
    const group = this.groupOf(step);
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
      if (group === undefined) this.awaitEnd(code, other, false);
      else if (step === group.joins[0])
        wait(code, () => equals(code.load(group.count, 8, SYNTHETIC), group.joins.length));
      if (isLast) code.emit({ kind: 'epilogue' });
      if (step.register !== undefined)
        setResult(code, step, code.load(cellOf(this.unit, other.identity, 'result'), 8, SYNTHETIC));
    };
    code.choose(
      others.map((other) => ({ guard: equals(handle, other.identity.handle), body: () => joinOne(other) })),
    );
  }

  private end(code: Builder, { operands: [result] }: Step, { identity }: CThread): void {
    const { handle } = identity;
    const joins = this.all.filter((step) => (handleOf(step) ?? handle) === handle);
    const count = this.groups.get(handle)?.count;
    const announce = (): void => {
      if (count !== undefined) code.store(count, 8, plus(code.load(count, 8, SYNTHETIC), 1), SYNTHETIC);
      if (joins.some(({ register }) => register !== undefined))
        code.store(cellOf(this.unit, identity, 'result'), 8, result, SYNTHETIC);
      if (joins.some((step) => this.groupOf(step) === undefined))
        code.store(cellOf(this.unit, identity, 'has ended'), 8, ONE, SYNTHETIC);
    };
    if (handle !== MAIN_HANDLE) code.locked(announce, SYNTHETIC);
    code.emit({ kind: 'end' });
  }
}

/** Turns the end of a thread, and the wait for it, into accesses to cells. */
export function expandJoins(
  threads: readonly CThread[],
  groups: ReadonlyMap<number | undefined, Group>,
  unit: Unit,
): void {
  const joins = new Joins(threads, groups, unit);
  for (const thread of threads) joins.expand(thread);
}
