// SPIN's answers on one program: to attacks from its instrumentation, and to properties from the TSO machine.
import type { Goal } from '../../attacks/attack.js';
import { instrument } from '../../attacks/instrument.js';
import type { Instrumented } from '../../attacks/instrumented.js';
import { ToolError } from '../../program/diagnostic.js';
import { instancesOf, isParameterized, type Program } from '../../program/program.js';
import type { PropertyGoal } from '../../violations/computation.js';
import type { Answer, Effort, Limit, Limits, PropertyAnswer, Session } from '../engine.js';
import { FailureSearch } from './machine/failure-search.js';
import { tooWideForSpin } from './narrow.js';
import { isSameRange, toPromela } from './promela.js';
import { beyondSpin, Searcher, type Workplace } from './searcher.js';
import type { Shell } from './shell.js';
import { spareSlots } from './slots.js';
import { scheduleOf } from './trail.js';

/** SPIN runs 255 processes, and a model needs two of its own. In the TSO machine, each buffer is one too. */
const MOST_INSTANCES = { attacks: 253, properties: 126 };

interface AttackSearch {
  readonly instrumented: Instrumented;
  readonly searcher: Searcher<readonly Goal[]>;
}

/** The verifier's parameters describe one goal for each thread, so further goals wait for another round. */
function rounds(goals: readonly Goal[]): Goal[][] {
  const result: Goal[][] = [];
  const seen: number[] = [];
  for (const goal of goals) {
    const round = seen[goal.thread] ?? 0;
    seen[goal.thread] = round + 1;
    (result[round] ??= []).push(goal);
  }
  return result;
}

export class SpinSession implements Session {
  private readonly workplace: Workplace;
  private readonly failures: FailureSearch;
  private attacks?: AttackSearch;
  /** Queries take turns, because they share the verifier's trail file and the memory limit. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    shell: Shell,
    private readonly program: Program,
    limits: Limits,
    effort: Effort,
  ) {
    this.workplace = { shell, limits, effort };
    this.failures = new FailureSearch(this.workplace, program);
  }

  search(goals: readonly Goal[]): Promise<Answer> {
    return this.inTurn(() => this.searchAttacks(goals));
  }

  searchFailure(goal: PropertyGoal): Promise<PropertyAnswer> {
    return this.inTurn(async () => {
      const limit = this.obstacle(MOST_INSTANCES.properties);
      return limit === undefined ? this.failures.search(goal) : { kind: 'unknown', limit };
    });
  }

  async close(): Promise<void> {
    await this.queue;
    this.attacks?.searcher.discard();
    this.failures.discard();
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const answer = this.queue.then(work);
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  /** What keeps SPIN from searching this program at all. */
  private obstacle(mostInstances: number): Limit | undefined {
    if (isParameterized(this.program)) {
      throw new ToolError(
        'spin-parameterized',
        'SPIN needs a fixed number of threads. Use --engine builtin.',
      );
    }
    const reason = tooWideForSpin(this.program);
    if (reason !== undefined) return beyondSpin(reason);
    return instancesOf(this.program).length > mostInstances
      ? beyondSpin(`SPIN runs at most ${mostInstances} threads.`)
      : undefined;
  }

  private async searchAttacks(goals: readonly Goal[]): Promise<Answer> {
    const limit = this.obstacle(MOST_INSTANCES.attacks);
    const ruledOut: Goal[] = [];
    for (const round of rounds(goals)) {
      if (limit !== undefined) return { kind: 'unknown', limit };
      const { instrumented, searcher } = this.attackSearch(goals);
      const outcome = await searcher.search(round);
      if (outcome.kind === 'goal')
        return { kind: 'reachable', schedule: scheduleOf(instrumented, outcome.trail) };
      if (outcome.kind === 'unknown') return { ...outcome, ruledOut };
      ruledOut.push(...round);
    }
    return { kind: 'unreachable' };
  }

  /** One that can waive what the goals do. It knows the program's waivers from the start, so it is seldom replaced. */
  private attackSearch(goals: readonly Goal[]): AttackSearch {
    const waivable = [...(this.attacks?.instrumented.waivable ?? [])];
    const wanted = [
      ...(this.program.waivers ?? []).flatMap(({ addresses }) => (addresses === 'any' ? [] : addresses)),
      ...goals.flatMap(({ waived = [] }) => waived),
    ];
    for (const range of wanted)
      if (!waivable.some((known) => isSameRange(known, range))) waivable.push(range);
    if (this.attacks?.instrumented.waivable.length === waivable.length) return this.attacks;
    this.attacks?.searcher.discard();
    const instrumented = instrument(this.program, waivable);
    const searcher = new Searcher(
      this.workplace,
      (spare) => toPromela(instrumented, spare),
      spareSlots(this.program),
    );
    return (this.attacks = { instrumented, searcher });
  }
}
