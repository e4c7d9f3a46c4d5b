import type { Goal } from '../../attacks/attack.js';
import { analyse } from '../../program/addresses.js';
import type { Program } from '../../program/program.js';
import {
  now,
  OUT_OF_MEMORY,
  type Answer,
  type Engine,
  type Limit,
  type PropertyAnswer,
  type Session,
} from '../engine.js';
import { Prefix } from './attack-search.js';
import { CompiledProgram } from './compiled-program.js';
import { LimitReached, Meter } from './meter.js';
import { cast } from './schedule-builder.js';
import { StateSpace } from './state-space.js';
import { decide, slotsOf, type Outcome, type Strategy } from './strategies.js';

const MILLISECONDS_BETWEEN_PAUSES = 100;

/** One role's part of a goal. Threads with the same code and the same fences share it. */
interface Task {
  /** Dropped with the outcome, as it holds on to states. */
  strategy?: Strategy;
  outcome?: Outcome;
  limit?: Limit;
}

function limitOf(error: unknown): Limit {
  if (error instanceof LimitReached) return error.limit;
  // What the runtime throws when an allocation fails or a Map is full.
  if (error instanceof RangeError) return OUT_OF_MEMORY;
  throw error;
}

class BuiltinSession implements Session {
  private prefix?: Prefix;
  private readonly tasks = new Map<string, Task>();
  private lastPause = now();

  constructor(
    private readonly program: Program,
    private readonly meter: Meter,
  ) {}

  search(goals: readonly Goal[]): Promise<Answer>;
  search(goals: readonly Goal[], patience: number): Promise<Answer | { kind: 'paused' }>;
  async search(goals: readonly Goal[], patience = Infinity): Promise<Answer | { kind: 'paused' }> {
    const { effort } = this.meter;
    const until = effort.states + patience;
    let tasks: Task[][] = [];
    const unknown = (limit: Limit): Answer => {
      const ruledOut = goals.filter((_, i) => tasks.at(i)?.every(({ outcome }) => outcome === 'unreachable'));
      return { kind: 'unknown', limit, ruledOut };
    };
    try {
      tasks = this.tasksFor(goals);
      const all = [...new Set(tasks.flat())];
      for (;;) {
        for (const [i, { thread }] of goals.entries()) {
          const found = tasks[i].find(({ outcome }) => typeof outcome === 'object')?.outcome;
          if (typeof found !== 'object') continue;
          this.meter.keepWitness(found.steps.length);
          return { kind: 'reachable', schedule: cast(analyse(this.program).roles, found, thread) };
        }
        const open = all.filter(({ outcome, limit }) => outcome === undefined && limit === undefined);
        if (open.length === 0) break;
        if (effort.states > until) return { kind: 'paused' };
        await this.takeTurns(open);
      }
      const limit = all.find((task) => task.limit !== undefined)?.limit;
      return limit === undefined ? { kind: 'unreachable' } : unknown(limit);
    } catch (error) {
      // This may have struck in the middle of a change to the shared states, so none of them is used again.
      const answer = unknown(limitOf(error));
      this.forget();
      return answer;
    }
  }

  searchFailure(): Promise<PropertyAnswer> {
    return Promise.resolve({
      kind: 'unknown',
      limit: { kind: 'incomplete', message: 'This engine does not decide properties.' },
    });
  }

  forget(): void {
    for (const [key, { outcome }] of this.tasks) if (outcome === undefined) this.tasks.delete(key);
    this.prefix = undefined;
    this.meter.releaseAll();
  }

  close(): Promise<void> {
    this.forget();
    return Promise.resolve();
  }

  private shared(): Prefix {
    if (this.prefix === undefined) {
      const compiled = new CompiledProgram(this.program, this.meter);
      this.prefix = new Prefix(new StateSpace(compiled, slotsOf(compiled, 0)));
    }
    return this.prefix;
  }

  /** Resumes the tasks that an earlier query began, and drops the unfinished ones that this query does not ask for. */
  private tasksFor(goals: readonly Goal[]): Task[][] {
    const wanted = new Set<Task>();
    const tasks = goals.map((goal) =>
      analyse(this.program).rolesOfThread[goal.thread].map((role) => {
        this.meter.tick(goal.stores.length + goal.loads.length);
        const key = `${role};${goal.stores.join()};${goal.loads.join()};${goal.fences.join()};${JSON.stringify(goal.waived)}`;
        const task = this.tasks.get(key) ?? { strategy: decide(this.shared(), role, goal) };
        this.tasks.set(key, task);
        wanted.add(task);
        return task;
      }),
    );
    for (const [key, task] of this.tasks) {
      if (task.outcome !== undefined || wanted.has(task)) continue;
      task.strategy?.return(undefined);
      this.tasks.delete(key);
    }
    return tasks;
  }

  /** Tasks take turns, since one may never end while another has a witness. When memory gets short, they queue. */
  private async takeTurns(open: readonly Task[]): Promise<void> {
    const { meter } = this;
    for (const task of meter.bytes > meter.limits.maxBytes / 3 ? open.slice(0, 1) : open) {
      meter.check();
      try {
        const turn = task.strategy?.next();
        if (turn?.done) Object.assign(task, { outcome: turn.value, strategy: undefined });
        if (typeof task.outcome === 'object') return;
      } catch (error) {
        if (!(error instanceof LimitReached)) throw error;
        task.limit = error.limit;
      }
      if (now() - this.lastPause > MILLISECONDS_BETWEEN_PAUSES) {
        // Lets timers and signals through.
        await new Promise(setImmediate);
        this.lastPause = now();
      }
    }
  }
}

export const builtinEngine: Engine = {
  name: 'builtin',
  prepare: () => Promise.resolve(),
  open: (program, limits, effort) => new BuiltinSession(program, new Meter(limits, effort)),
};
