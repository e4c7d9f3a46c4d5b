// Asks SPIN until it has a trail or a complete search, and grows whatever it runs out of on the way.
import { OUT_OF_MEMORY, TIMEOUT, type Effort, type Limit, type Limits } from '../engine.js';
import type { Shell } from './shell.js';
import type { PromelaModel } from './skeleton.js';
import { Verifier, type Build, type Query } from './verifier.js';

const MOST_SPARE_SLOTS = 4096;
const MOST_DEPTH = 2 ** 30;

/** The first depth and its growth, for each way of treating the limit. */
const DEPTHS = { stop: { first: 10_000, factor: 16 }, turn: { first: 32, factor: 1.5 } };
const GLANCE = { depths: [24, 48, 96, 192], states: 200_000 };

export const beyondSpin = (reason: string): Limit => ({
  kind: 'incomplete',
  message: `${reason} Try --engine builtin.`,
});

const TOO_MANY_ADDRESSES = beyondSpin(
  `The model computes over ${MOST_SPARE_SLOTS} addresses, more than SPIN's table holds.`,
);
const TOO_WIDE = beyondSpin("The model computes a value that may not fit in SPIN's 32-bit integers.");
const REST_UNSETTLED = beyondSpin(
  'A thread does too much by itself for SPIN to tell whether it has come to rest.',
);
export const FULL_BUFFER = beyondSpin('A store buffer was full.');
export const OVER_BUDGET = beyondSpin('The search had too many states.');

/** Where verifiers run, and at whose expense. */
export interface Workplace {
  readonly shell: Shell;
  readonly limits: Limits;
  readonly effort: Effort;
}

export type Outcome =
  /** `trail` is what the model prints on its way there. */
  | { readonly kind: 'goal'; readonly trail: readonly string[] }
  | { readonly kind: 'complete'; readonly output: readonly string[] }
  | { readonly kind: 'unknown'; readonly limit: Limit };

const unknown = (limit: Limit): Outcome => ({ kind: 'unknown', limit });

/** Answers questions on one model, one at a time. */
export class Searcher<Question> {
  private verifier?: Verifier<Question>;
  private atDepth: Query<Question>['atDepth'] = 'stop';

  /** `print` gives the model with room for `spare` computed addresses. */
  constructor(
    private readonly workplace: Workplace,
    private readonly print: (spare: number) => PromelaModel<Question>,
    private spare: number,
  ) {}

  /** Gives up with `OVER_BUDGET` once a search has stored about `mostStates`. */
  async search(question: Question, mostStates = Infinity): Promise<Outcome> {
    const outcome = await this.deepen(question, mostStates);
    if (outcome.kind !== 'unknown' || this.atDepth === 'turn') return outcome;
    if (outcome.limit !== OUT_OF_MEMORY && outcome.limit !== TOO_MANY_ADDRESSES) return outcome;
    // A counter that grows for ever draws a depth-first search past every witness, so look near the top.
    this.atDepth = 'turn';
    return this.deepen(question, mostStates);
  }

  discard(): void {
    this.verifier?.discard();
  }

  private async deepen(question: Question, mostStates: number): Promise<Outcome> {
    const { atDepth } = this;
    let depth = DEPTHS[atDepth].first;
    let glanced = atDepth === 'turn';
    for (;;) {
      const verifier = this.verifier ?? this.rebuild();
      const { build } = verifier;
      const budget = mostStates < Infinity ? mostStates : budgetOf(build) - verifier.states;
      const query = { question, depth, atDepth, budget };
      const ending = await verifier.search(query);
      if (!glanced && (ending.kind === 'depth' || ending.kind === 'slots')) {
        glanced = true;
        const lucky = await glance(verifier, question);
        if (lucky !== undefined) return follow(verifier, lucky);
      }
      switch (ending.kind) {
        case 'complete':
          return ending;
        case 'goal':
          return follow(verifier, query);
        case 'stopped':
          if (mostStates < Infinity) return unknown(OVER_BUDGET);
          this.use({ ...build, optimised: true });
          break;
        case 'vector':
          this.use({ ...build, vectorBytes: build.vectorBytes * 4 });
          break;
        case 'slots':
          if (this.spare >= MOST_SPARE_SLOTS) return unknown(TOO_MANY_ADDRESSES);
          this.spare = Math.min(this.spare * 4, MOST_SPARE_SLOTS);
          this.rebuild();
          break;
        case 'depth':
          if (depth >= this.deepest()) return unknown(OUT_OF_MEMORY);
          depth = Math.min(Math.ceil(depth * DEPTHS[atDepth].factor), this.deepest());
          break;
        case 'failed': {
          const message = `SPIN's verifier did not finish: ${ending.reason}. If the machine ran out of memory, lower --max-memory.`;
          return unknown({ kind: 'incomplete', message });
        }
        default:
          return unknown(LIMITS[ending.kind]);
      }
    }
  }

  /** A step on the stack takes a frame, a saved state and a stored one: no less than 128 bytes. */
  private deepest(): number {
    return Math.min(Math.floor(this.workplace.limits.maxBytes / 128), MOST_DEPTH);
  }

  private rebuild(): Verifier<Question> {
    const model = this.print(this.spare);
    return this.use({ model, vectorBytes: 1024 + model.globalBytes, optimised: false });
  }

  private use(build: Build<Question>): Verifier<Question> {
    const { shell, limits, effort } = this.workplace;
    this.discard();
    return (this.verifier = new Verifier(shell, build, limits, effort));
  }
}

/** For what cannot grow. */
const LIMITS = {
  memory: OUT_OF_MEMORY,
  timeout: TIMEOUT,
  width: TOO_WIDE,
  rest: REST_UNSETTLED,
  buffer: FULL_BUFFER,
};

/** A few cheap, shallow searches before the costly deep ones. Gives the query that reached the goal, if any did. */
async function glance<Question>(
  verifier: Verifier<Question>,
  question: Question,
): Promise<Query<Question> | undefined> {
  for (const depth of GLANCE.depths) {
    const query: Query<Question> = { question, depth, atDepth: 'turn', budget: GLANCE.states };
    const { kind } = await verifier.search(query);
    if (kind !== 'depth') return kind === 'goal' ? query : undefined;
  }
  return undefined;
}

/** The trail that the query has just left. */
async function follow<Question>(verifier: Verifier<Question>, query: Query<Question>): Promise<Outcome> {
  const trail = await verifier.replay(query);
  return trail === undefined ? unknown(TIMEOUT) : { kind: 'goal', trail };
}

/** Optimising takes longer than most searches, so it waits until they have cost about as much as it will. */
function budgetOf<Question>({ model, optimised }: Build<Question>): number {
  return optimised ? Infinity : 1_000_000 + 20 * model.text.length;
}
