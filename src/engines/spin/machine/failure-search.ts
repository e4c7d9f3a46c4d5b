// Decides properties with buffers that are bounded, and lengthens them while that stays cheap.
import type { Program } from '../../../program/program.js';
import type { PropertyGoal } from '../../../violations/computation.js';
import type { Limit, PropertyAnswer } from '../../engine.js';
import { FULL_BUFFER, OVER_BUDGET, Searcher, type Outcome, type Workplace } from '../searcher.js';
import { spareSlots } from '../slots.js';
import { computationOf } from './computation.js';
import { reachedIn } from './reached.js';
import { toMachine, type MachineQuestion, type MachineShape } from './model.js';

/** Every state has room for a verifier's `capacity`, so the long buffers get one of their own. */
const SHORT = 8;
const LONG = 64;

/** Once a buffer has been full: the next searches. One that would `stop` at a full buffer may still be a proof. */
const LENGTHENING: readonly Omit<MachineQuestion, 'fences'>[] = [
  ...[1, 2, 4, SHORT].map((room) => ({ room, whenFull: 'wait' as const })),
  { room: LONG, whenFull: 'stop' },
  ...[16, 32, LONG].map((room) => ({ room, whenFull: 'wait' as const })),
];

/** For each of those but the first. A loop of stores fills any buffer, and must not use up the time limit. */
const MOST_STATES = 500_000;

export class FailureSearch {
  private readonly searchers = new Map<string, Searcher<MachineQuestion>>();

  constructor(
    private readonly workplace: Workplace,
    private readonly program: Program,
  ) {}

  async search({ under, fences }: PropertyGoal): Promise<PropertyAnswer> {
    if (under === 'sc') return this.answer(await this.ask({ room: 0, whenFull: 'stop', fences: [] }));
    const exact = await this.ask({ room: SHORT, whenFull: 'stop', fences });
    if (exact.kind !== 'unknown' || exact.limit !== FULL_BUFFER) return this.answer(exact);

    let covered = 0;
    for (const { room, whenFull } of LENGTHENING) {
      const outcome = await this.ask({ room, whenFull, fences }, covered === 0 ? Infinity : MOST_STATES);
      if (outcome.kind === 'goal' || (outcome.kind === 'complete' && whenFull === 'stop'))
        return this.answer(outcome);
      if (outcome.kind === 'complete') covered = room;
      else if (outcome.limit === OVER_BUDGET && whenFull === 'wait') break;
      else if (outcome.limit !== FULL_BUFFER && outcome.limit !== OVER_BUDGET)
        return { kind: 'unknown', limit: covered === 0 ? outcome.limit : coverage(covered, outcome.limit) };
    }
    return { kind: 'unknown', limit: coverage(covered) };
  }

  discard(): void {
    for (const searcher of this.searchers.values()) searcher.discard();
  }

  private ask(question: MachineQuestion, mostStates?: number): Promise<Outcome> {
    const shape: MachineShape = {
      capacity: question.room <= SHORT ? SHORT : LONG,
      takesFences: question.fences.some((labels) => labels.length > 0),
    };
    const key = JSON.stringify(shape);
    const searcher =
      this.searchers.get(key) ??
      new Searcher(
        this.workplace,
        (spare) => toMachine(this.program, shape, spare),
        spareSlots(this.program),
      );
    this.searchers.set(key, searcher);
    return searcher.search(question, mostStates);
  }

  private answer(outcome: Outcome): PropertyAnswer {
    if (outcome.kind === 'goal')
      return { kind: 'fails', computation: computationOf(this.program, outcome.trail) };
    return outcome.kind === 'complete'
      ? { kind: 'holds', reached: reachedIn(this.program, outcome.output) }
      : outcome;
  }
}

function coverage(room: number, cause?: Limit): Limit {
  const found = `SPIN found no failure with up to ${room} ${room === 1 ? 'store' : 'stores'} in a buffer, but this model can buffer more.`;
  return {
    kind: cause?.kind ?? 'incomplete',
    message: `${found} ${cause?.message ?? 'Only the built-in engine covers buffers of any length.'}`,
  };
}
