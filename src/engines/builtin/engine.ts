import type { Goal } from '../../attacks/attack.js';
import { analyse } from '../../program/addresses.js';
import { withoutEpilogue } from '../../program/epilogue.js';
import { tuneForLongWork, tuneForSearch } from '../../program/v8-tuning.js';
import type { Program } from '../../program/program.js';
import type { PropertyGoal } from '../../violations/computation.js';
import { letEventsThrough, now, OUT_OF_MEMORY } from '../engine.js';
import type { Answer, Engine, Limit, Paused, PropertyAnswer, Reached, Session } from '../engine.js';
import { AttackQuestions } from './attack-questions.js';
import { CompiledProgram } from './compiled-program.js';
import { LimitReached, Meter } from './meter.js';
import { keyOf, type Outcome } from './plain-attacks.js';
import { Tickets } from './reductions/tickets.js';
import { cast } from './schedule-builder.js';
import type { Opening, Strategy } from './strategy.js';

const MILLISECONDS_BETWEEN_PAUSES = 20;
/** States. */
const NOT_TINY = 5000;
const LONG = 100_000;
/** The share of the memory limit that a session may keep while another works. */
const SMALL_SHARE = 1 / 64;

/** How V8 says that it cannot allocate an array, or that a `Map` or `Set` is full. */
const ALLOCATION_FAILURE = /allocation failed|Invalid (typed )?array length|maximum size exceeded/i;

/** A question, and how far it has come. */
interface Task<Result> {
  /** Until its first turn. */
  opening?: Opening<Result>;
  /** Dropped with the outcome, as it holds on to states. */
  strategy?: Strategy<Result>;
  outcome?: Result;
  limit?: Limit;
}

async function takeTurn<Result>(task: Task<Result>): Promise<void> {
  const { opening } = task;
  task.opening = undefined;
  let turn = opening?.first?.next();
  if (opening !== undefined && !turn?.done) task.strategy = await opening.sequel();
  turn = task.strategy?.next() ?? turn;
  if (turn?.done && turn.value === undefined) throw new Error('A search ended without an answer.');
  if (turn?.done) Object.assign(task, { outcome: turn.value, strategy: undefined });
}

class BuiltinSession implements Session {
  private readonly tickets: Tickets;
  private readonly program: Program;
  private attacks?: AttackQuestions;
  /** For each role's part of a goal. Threads with the same code and the same fences share one. */
  private readonly attackTasks = new Map<string, Task<Outcome>>();
  private readonly propertyTasks = new Map<string, Task<PropertyAnswer>>();
  /** The addresses that are not calm. Every search would meet much the same races, and start again at each. */
  private readonly races = new Set<number>();
  private lastPause = now();

  constructor(
    given: Program,
    private readonly meter: Meter,
  ) {
    this.tickets = new Tickets(given);
    this.program = this.tickets.program;
  }

  search(goals: readonly Goal[]): Promise<Answer>;
  search(goals: readonly Goal[], patience: number): Promise<Answer | Paused>;
  async search(goals: readonly Goal[], patience = Infinity): Promise<Answer | Paused> {
    const { effort } = this.meter;
    const until = effort.states + patience;
    let tasks: Task<Outcome>[][] = [];
    const unknown = (limit: Limit): Answer => {
      const ruledOut = goals.filter((_, i) => tasks.at(i)?.every(({ outcome }) => outcome === 'unreachable'));
      return { kind: 'unknown', limit: this.meter.growth.explain(this.program, limit), ruledOut };
    };
    try {
      tasks = this.tasksFor(goals);
      const wanted = new Set(tasks.flat());
      const all = [...wanted];
      // A query that is answered at once leaves a paused one to be resumed.
      if (!all.some(({ outcome }) => typeof outcome === 'object'))
        dropUnfinished(this.attackTasks, (task) => wanted.has(task));
      for (;;) {
        for (const [i, { thread }] of goals.entries()) {
          const found = tasks[i].find(({ outcome }) => typeof outcome === 'object')?.outcome;
          if (typeof found !== 'object') continue;
          this.meter.keepWitness(found.steps.length);
          return {
            kind: 'reachable',
            schedule: this.tickets.schedule(cast(analyse(this.program).roles, found, thread)),
          };
        }
        const open = all.filter(({ outcome, limit }) => outcome === undefined && limit === undefined);
        if (open.length === 0) break;
        if (effort.states > until) return { kind: 'paused' };
        await this.takeTurns(open);
      }
      const limit = all.find((task) => task.limit !== undefined)?.limit;
      return limit === undefined ? { kind: 'unreachable' } : unknown(limit);
    } catch (error) {
      return unknown(this.giveUp(error));
    }
  }

  async searchFailure(goal: PropertyGoal, patience: number): Promise<PropertyAnswer | Paused> {
    const { program, meter, propertyTasks } = this;
    const key = goal.under === 'sc' ? 'sc' : JSON.stringify(goal.fences);
    const sequel = async (): Promise<Strategy<PropertyAnswer>> =>
      (await import('./properties/failure-questions.js')).answerOn(program, goal, meter, this.races);
    const task = propertyTasks.get(key) ?? { opening: { sequel } };
    propertyTasks.set(key, task);
    // The question under SC stays open beside any other, as fences do not change it.
    if (key !== 'sc')
      dropUnfinished(propertyTasks, (other) => other === task || other === propertyTasks.get('sc'));
    try {
      for (
        const until = meter.effort.states + patience;
        task.outcome === undefined && task.limit === undefined;
      ) {
        if (meter.effort.states > until) return { kind: 'paused' };
        await this.takeTurns([task]);
      }
      if (task.outcome?.kind === 'fails') {
        meter.keepWitness(task.outcome.computation.events.length);
        return { kind: 'fails', computation: this.tickets.computation(task.outcome.computation) };
      }
    } catch (error) {
      return { kind: 'unknown', limit: meter.growth.explain(program, this.giveUp(error)) };
    }
    return task.outcome ?? { kind: 'unknown', limit: meter.growth.explain(program, task.limit as Limit) };
  }

  reached(): Reached | undefined {
    return this.attacks?.plain.exhausted?.reached();
  }

  makeRoom(): number {
    const { meter } = this;
    if (meter.bytes > SMALL_SHARE * meter.limits.maxBytes) this.forget();
    return meter.bytes;
  }

  close(): Promise<void> {
    this.forget();
    return Promise.resolve();
  }

  private forget(): void {
    for (const tasks of [this.attackTasks, this.propertyTasks])
      for (const [key, { outcome }] of tasks) if (outcome === undefined) tasks.delete(key);
    this.attacks = undefined;
    this.meter.releaseAll();
  }

  /** The limit may have struck in the middle of a change to the shared states, so none of them is used again. */
  private giveUp(error: unknown): Limit {
    this.forget();
    if (error instanceof LimitReached) return error.limit;
    if (error instanceof RangeError && ALLOCATION_FAILURE.test(error.message)) return OUT_OF_MEMORY;
    throw error;
  }

  private attackQuestions(): AttackQuestions {
    return (this.attacks ??= new AttackQuestions(
      new CompiledProgram(withoutEpilogue(this.program), this.meter),
      this.tickets.areDrawn,
      this.races,
    ));
  }

  /** Resumes the tasks that an earlier query began. */
  private tasksFor(goals: readonly Goal[]): Task<Outcome>[][] {
    const { program, meter, attackTasks } = this;
    return goals.map((goal) =>
      analyse(program).rolesOfThread[goal.thread].map((role) => {
        meter.tick(goal.stores.length + goal.loads.length);
        const key = `${role};${keyOf(goal)}`;
        const task = attackTasks.get(key) ?? { opening: this.attackQuestions().open(role, goal) };
        attackTasks.set(key, task);
        return task;
      }),
    );
  }

  /** Tasks take turns, since one may never end while another has a witness. When memory gets short, they queue. */
  private async takeTurns<Result>(open: readonly Task<Result>[]): Promise<void> {
    const { meter } = this;
    for (const task of meter.bytes > meter.limits.maxBytes / 3 ? open.slice(0, 1) : open) {
      meter.check();
      if (meter.effort.states > LONG) tuneForLongWork();
      else if (meter.effort.states > NOT_TINY || this.program.memory !== undefined) tuneForSearch();
      try {
        await takeTurn(task);
        if (typeof task.outcome === 'object') return;
      } catch (error) {
        if (!(error instanceof LimitReached)) throw error;
        task.limit = error.limit;
      }
      if (now() - this.lastPause > MILLISECONDS_BETWEEN_PAUSES) {
        await letEventsThrough();
        this.lastPause = now();
      }
    }
  }
}

function dropUnfinished<Result>(
  tasks: Map<string, Task<Result>>,
  isWanted: (task: Task<Result>) => boolean,
): void {
  for (const [key, task] of tasks) {
    if (task.outcome !== undefined || isWanted(task)) continue;
    task.strategy?.return(undefined);
    tasks.delete(key);
  }
}

/** Loads now what long searches would load when they begin. */
export function loadBuiltinEngine(): Promise<unknown> {
  return Promise.all([import('./attack-strategies.js'), import('./properties/failure-questions.js')]);
}

export const builtinEngine: Engine = {
  name: 'builtin',
  prepare: () => Promise.resolve(),
  open: (program, limits, effort) => new BuiltinSession(program, new Meter(limits, effort)),
};
