// Asks SPIN until it has a trail or a complete search, and grows whatever it runs out of on the way.
import type { Goal } from '../../attacks/attack.js';
import { instrument } from '../../attacks/instrument.js';
import type { Instrumented } from '../../attacks/instrumented.js';
import { ToolError } from '../../program/diagnostic.js';
import { instancesOf, isParameterized, type Program } from '../../program/program.js';
import { OUT_OF_MEMORY, TIMEOUT } from '../engine.js';
import type { Answer, Effort, Limit, Limits, PropertyAnswer, Session } from '../engine.js';
import { spareSlots, toPromela, type PromelaModel } from './promela.js';
import type { Shell } from './shell.js';
import { scheduleOf } from './trail.js';
import { Verifier, type Build, type Query } from './verifier.js';

/** SPIN runs 255 processes, and the model needs two of its own. */
const MOST_INSTANCES = 253;
const MOST_SPARE_SLOTS = 4096;
const MOST_DEPTH = 2 ** 30;

/** The first depth and its growth, for each way of treating the limit. */
const DEPTHS = { stop: { first: 10_000, factor: 16 }, turn: { first: 32, factor: 1.5 } };
const GLANCE = { depths: [24, 48, 96, 192], states: 200_000 };

const incomplete = (message: string): Limit => ({ kind: 'incomplete', message });
const TOO_MANY_THREADS = incomplete(`SPIN runs at most ${MOST_INSTANCES} threads. Try --engine builtin.`);
const TOO_MANY_ADDRESSES = incomplete(
  `The model computes over ${MOST_SPARE_SLOTS} addresses, more than SPIN's table holds. Try --engine builtin.`,
);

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
  private instrumented?: Instrumented;
  private verifier?: Verifier;
  private spare: number;
  private atDepth: Query['atDepth'] = 'stop';
  /** Queries take turns, because they share the verifier's trail file and the memory limit. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly shell: Shell,
    private readonly program: Program,
    private readonly limits: Limits,
    private readonly effort: Effort,
  ) {
    this.spare = spareSlots(program);
  }

  search(goals: readonly Goal[]): Promise<Answer> {
    const answer = this.queue.then(() => this.searchRounds(goals));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  searchFailure(): Promise<PropertyAnswer> {
    return Promise.resolve({
      kind: 'unknown',
      limit: { kind: 'incomplete', message: 'This engine does not decide properties.' },
    });
  }

  async close(): Promise<void> {
    await this.queue;
    this.verifier?.discard();
  }

  private async searchRounds(goals: readonly Goal[]): Promise<Answer> {
    if (isParameterized(this.program)) {
      throw new ToolError(
        'spin-parameterized',
        'SPIN needs a fixed number of threads. Use --engine builtin.',
      );
    }
    const ruledOut: Goal[] = [];
    for (const round of rounds(goals)) {
      const answer = await this.searchRound(round);
      if (answer.kind === 'reachable') return answer;
      if (answer.kind === 'unknown') return { ...answer, ruledOut };
      ruledOut.push(...round);
    }
    return { kind: 'unreachable' };
  }

  private async searchRound(goals: readonly Goal[]): Promise<Answer> {
    if (instancesOf(this.program).length > MOST_INSTANCES)
      return { kind: 'unknown', limit: TOO_MANY_THREADS };
    const answer = await this.deepen(goals);
    if (answer.kind !== 'unknown' || this.atDepth === 'turn') return answer;
    if (answer.limit !== OUT_OF_MEMORY && answer.limit !== TOO_MANY_ADDRESSES) return answer;
    // A counter that grows for ever draws a depth-first search past every witness, so look near the top.
    this.atDepth = 'turn';
    return this.deepen(goals);
  }

  private async deepen(goals: readonly Goal[]): Promise<Answer> {
    const instrumented = (this.instrumented ??= instrument(this.program));
    const { atDepth } = this;
    let depth = DEPTHS[atDepth].first;
    let glanced = atDepth === 'turn';
    for (;;) {
      const verifier = this.verifier ?? this.use(firstBuild(toPromela(instrumented, this.spare)));
      const { build } = verifier;
      const query = { goals, depth, atDepth, budget: budgetOf(build) - verifier.states };
      const ending = await verifier.search(query);
      if (!glanced && (ending.kind === 'depth' || ending.kind === 'slots')) {
        glanced = true;
        const lucky = await glance(verifier, goals);
        if (lucky !== undefined) return follow(verifier, lucky, instrumented);
      }
      switch (ending.kind) {
        case 'complete':
          return { kind: 'unreachable' };
        case 'goal':
          return follow(verifier, query, instrumented);
        case 'stopped':
          this.use({ ...build, optimised: true });
          break;
        case 'vector':
          this.use({ ...build, vectorBytes: build.vectorBytes * 4 });
          break;
        case 'slots':
          if (this.spare >= MOST_SPARE_SLOTS) return { kind: 'unknown', limit: TOO_MANY_ADDRESSES };
          this.spare = Math.min(this.spare * 4, MOST_SPARE_SLOTS);
          this.use(firstBuild(toPromela(instrumented, this.spare)));
          break;
        case 'depth':
          if (depth >= this.deepest()) return { kind: 'unknown', limit: OUT_OF_MEMORY };
          depth = Math.min(Math.ceil(depth * DEPTHS[atDepth].factor), this.deepest());
          break;
        case 'memory':
          return { kind: 'unknown', limit: OUT_OF_MEMORY };
        case 'timeout':
          return { kind: 'unknown', limit: TIMEOUT };
        case 'failed': {
          const message = `SPIN's verifier did not finish: ${ending.reason}. If the machine ran out of memory, lower --max-memory.`;
          return { kind: 'unknown', limit: incomplete(message) };
        }
      }
    }
  }

  /** A step on the stack takes a frame, a saved state and a stored one: no less than 128 bytes. */
  private deepest(): number {
    return Math.min(Math.floor(this.limits.maxBytes / 128), MOST_DEPTH);
  }

  private use(build: Build): Verifier {
    this.verifier?.discard();
    return (this.verifier = new Verifier(this.shell, build, this.limits, this.effort));
  }
}

/** A few cheap, shallow searches before the costly deep ones. Gives the query that reached the goal, if any did. */
async function glance(verifier: Verifier, goals: readonly Goal[]): Promise<Query | undefined> {
  for (const depth of GLANCE.depths) {
    const query: Query = { goals, depth, atDepth: 'turn', budget: GLANCE.states };
    const { kind } = await verifier.search(query);
    if (kind !== 'depth') return kind === 'goal' ? query : undefined;
  }
  return undefined;
}

/** The answer in the trail that the query has just left. */
async function follow(verifier: Verifier, query: Query, instrumented: Instrumented): Promise<Answer> {
  const trail = await verifier.replay(query);
  if (trail === undefined) return { kind: 'unknown', limit: TIMEOUT };
  return { kind: 'reachable', schedule: scheduleOf(instrumented, trail) };
}

function firstBuild(model: PromelaModel): Build {
  return { model, vectorBytes: 1024 + model.globalBytes, optimised: false };
}

/** Optimising takes longer than most searches, so it waits until they have cost about as much as it will. */
function budgetOf({ model, optimised }: Build): number {
  return optimised ? Infinity : 1_000_000 + 20 * model.text.length;
}
