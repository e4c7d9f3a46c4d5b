// The single things that SPIN is asked to confirm. Each resolves if it agrees, rejects with a `Disagreement` if
// it does not, and with another `ToolError` if it cannot say.
import type { Goal, Schedule } from '../attacks/attack.js';
import { controlFlowGoals } from '../attacks/candidates.js';
import { shorten } from '../attacks/replay.js';
import { isWaived } from '../attacks/waivers.js';
import type { Limit, Session } from '../engines/engine.js';
import { ToolError } from '../program/diagnostic.js';
import { usesInstruction } from '../program/features.js';
import type { Program } from '../program/program.js';
import type { PropertyGoal } from '../violations/computation.js';
import { replayFailure, type Violation } from '../violations/replay.js';
import { attackOf } from './all-attacks.js';

type Under = PropertyGoal['under'];

const WHERE: Record<Under, string> = { sc: 'without any store buffer', tso: 'on x86' };

/** The engines contradict each other, so one of them is wrong and neither can be believed. */
export class Disagreement extends ToolError {
  constructor(builtin: string, spin: string) {
    super(
      'engines-disagree',
      `The engines disagree. The built-in engine: ${builtin}. SPIN: ${spin}. This is a bug in tso-lint; please report it with the model.`,
    );
  }
}

const unfinished = ({ message }: Pick<Limit, 'message'>): ToolError =>
  new ToolError('spin-unfinished', message);

function attackInWords(program: Program, witness: Schedule): string {
  const { thread, store, load } = attackOf(witness);
  const { name, transitions } = program.threads[thread];
  return `in thread ${name} the load on line ${transitions[load].span.line} overtakes the store on line ${transitions[store].span.line}`;
}

function failureInWords({ threads }: Program, { harm, actions }: Violation): string {
  if (harm.kind === 'finally') return `the finally on line ${harm.declaration.span.line} fails`;
  if (harm.kind === 'critical') return `the critical block on line ${harm.inside[0].block.span.line} fails`;
  const { thread, transition } = actions[actions.length - 1].step;
  return `the expect on line ${threads[thread].transitions[transition].span.line} fails`;
}

/** What is left of a goal under the waivers. It prunes nothing, so that SPIN checks the pruning too. */
function withoutWaived({ threads, waivers = [] }: Program, goal: Goal): Goal[] {
  const waiversAt = (transition: number): readonly number[] =>
    threads[goal.thread].transitions[transition].waivers ?? [];
  const alike = new Map(goal.stores.map((store) => [waiversAt(store).join(), waiversAt(store)]));
  return [...alike].flatMap(([key, own]): Goal[] => {
    const covered = own.map((index) => waivers[index].addresses);
    const loads = goal.loads.filter((load) => !waiversAt(load).some((index) => own.includes(index)));
    if (covered.includes('any') || loads.length === 0) return [];
    const stores = goal.stores.filter((store) => waiversAt(store).join() === key);
    return [
      { ...goal, stores, loads, waived: covered.flatMap((ranges) => (ranges === 'any' ? [] : ranges)) },
    ];
  });
}

/** Questions on one program. `name` is what a disagreement calls it. */
export class Confirm {
  constructor(
    private readonly session: Session,
    private readonly program: Program,
    private readonly name: string,
  ) {}

  /**
   * SPIN gets every attack that control flow allows, so it checks the static arguments as well as the search.
   * Tells whether there was any.
   */
  async noAttack(attackers: readonly number[], waivers: 'heeded' | 'ignored'): Promise<boolean> {
    const { program, name } = this;
    const all = controlFlowGoals(program).filter(({ thread }) => attackers.includes(thread));
    const goals = waivers === 'heeded' ? all.flatMap((goal) => withoutWaived(program, goal)) : all;
    const witness = await this.attack(goals);
    if (witness === undefined) return goals.length > 0;
    throw new Disagreement(
      waivers === 'heeded' ? `every attack on ${name} is waived` : `${name} is robust`,
      `not robust, as ${attackInWords(program, witness)}`,
    );
  }

  async attacks(witnesses: readonly Schedule[]): Promise<void> {
    const { program } = this;
    const distinct = new Map(witnesses.map((witness) => [JSON.stringify(attackOf(witness)), witness]));
    for (const witness of distinct.values()) {
      const { thread, store, load } = attackOf(witness);
      const goal: Goal = { thread, stores: [store], loads: [load], fences: [] };
      if (
        (await this.attack(isWaived(program, witness) ? [goal] : withoutWaived(program, goal))) === undefined
      )
        throw new Disagreement(
          `not robust, as ${attackInWords(program, witness)}`,
          'that attack is not feasible',
        );
    }
  }

  /** SPIN looks for any failure, so the one that it finds may be of another property. */
  async fails(under: Under, violation: Violation): Promise<void> {
    if ((await this.failure(under)) !== undefined) return;
    const words = `${failureInWords(this.program, violation)} ${WHERE[under]}`;
    throw new Disagreement(words, `every property holds ${WHERE[under]}`);
  }

  /** Without `isProved`, the built-in engine has only not found a failure, and one that SPIN finds is no contradiction. */
  async holds(under: Under, isProved = true): Promise<void> {
    const violation = await this.failure(under);
    if (violation === undefined) return;
    const words = `${failureInWords(this.program, violation)} ${WHERE[under]}`;
    if (isProved) throw new Disagreement(`every property of ${this.name} holds ${WHERE[under]}`, words);
    throw unfinished({ message: `SPIN found that ${words}.` });
  }

  /** Where SPIN's buffers are too short, a program that it finds robust needs only the search under SC. */
  async holdsOnX86(): Promise<void> {
    try {
      await this.holds('tso');
    } catch (error) {
      if (!(error instanceof ToolError) || error.code !== 'spin-unfinished') throw error;
      if (usesInstruction(this.program, 'membarrier')) throw error;
      if ((await this.session.search(controlFlowGoals(this.program))).kind !== 'unreachable') throw error;
      await this.holds('sc');
    }
  }

  /** Throws unless SPIN's own witness replays. */
  private async attack(goals: readonly Goal[]): Promise<Schedule | undefined> {
    const answer = await this.session.search(goals);
    if (answer.kind === 'unknown') throw unfinished(answer.limit);
    return answer.kind === 'reachable' ? shorten(this.program, answer.schedule) : undefined;
  }

  private async failure(under: Under): Promise<Violation | undefined> {
    const fences = this.program.threads.map(() => []);
    const answer = await this.session.searchFailure({ under, fences }, Infinity);
    if (answer.kind === 'paused') throw new Error('A search with no end of patience has paused.');
    if (answer.kind === 'unknown') throw unfinished(answer.limit);
    return answer.kind === 'fails' ? replayFailure(this.program, answer.computation) : undefined;
  }
}
