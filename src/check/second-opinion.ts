import type { Goal, Schedule } from '../attacks/attack.js';
import { controlFlowGoals } from '../attacks/candidates.js';
import { shorten } from '../attacks/replay.js';
import { withSession, type Answer, type Run } from '../engines/engine.js';
import { ToolError } from '../program/diagnostic.js';
import { instantiate, isParameterized, type Program } from '../program/program.js';
import { attackOf } from './all-attacks.js';
import type { Decision } from './decision.js';
import { copiesIn } from './describe.js';
import type { Job } from './job.js';

/** How many copies of each `[*]` thread SPIN checks where there is no witness to say. */
const SMALL_INSTANCE = 2;

export interface Opinion {
  /** Whether SPIN reached the verdict itself. */
  readonly decided: boolean;
  /** Whether SPIN finished all that it was asked, and agreed. */
  readonly confirmed: boolean;
  readonly message: string;
}

/** The engines contradict each other, so one of them is wrong and neither can be believed. */
export class Disagreement extends ToolError {
  constructor(builtin: string, spin: string) {
    super(
      'engines-disagree',
      `The engines disagree. The built-in engine: ${builtin}. SPIN: ${spin}. This is a bug in tso-lint; please report it with the model.`,
    );
  }
}

function inWords(program: Program, witness: Schedule): string {
  const { thread, store, load } = attackOf(witness);
  const { name, transitions } = program.threads[thread];
  return `in thread ${name} the load on line ${transitions[load].span.line} overtakes the store on line ${transitions[store].span.line}`;
}

function settled(answer: Answer): Exclude<Answer, { kind: 'unknown' }> {
  if (answer.kind === 'unknown') throw new ToolError('spin-unfinished', answer.limit.message);
  return answer;
}

/**
 * SPIN gets every attack that control flow allows, so it checks the static arguments as well as the search.
 * Tells whether there was any.
 */
async function confirmRobust(
  run: Run,
  program: Program,
  attackers: readonly number[],
  what: string,
): Promise<boolean> {
  const goals = controlFlowGoals(program).filter(({ thread }) => attackers.includes(thread));
  const answer = settled(await withSession(run, program, (session) => session.search(goals)));
  if (answer.kind === 'reachable')
    throw new Disagreement(
      `${what} is robust`,
      `not robust, as ${inWords(program, shorten(program, answer.schedule))}`,
    );
  return goals.length > 0;
}

function confirmAttacks(run: Run, program: Program, witnesses: readonly Schedule[]): Promise<void> {
  return withSession(run, program, async (session) => {
    const distinct = new Map(witnesses.map((witness) => [JSON.stringify(attackOf(witness)), witness]));
    for (const witness of distinct.values()) {
      const { thread, store, load } = attackOf(witness);
      const goal: Goal = { thread, stores: [store], loads: [load], fences: [] };
      const answer = settled(await session.search([goal]));
      if (answer.kind === 'unreachable')
        throw new Disagreement(`not robust, as ${inWords(program, witness)}`, 'that attack is not feasible');
      // Throws unless SPIN's own witness replays.
      shorten(program, answer.schedule);
    }
  });
}

/** The instance that SPIN checks, and the words that say so. For fixed threads it is the program. */
function instanceFor(program: Program, witnesses: readonly Schedule[]): { copies: number[]; words: string } {
  const used = witnesses.map((witness) => copiesIn(program, witness));
  const copies = program.threads.map((_, thread) =>
    used.reduce((most, counts) => Math.max(most, counts[thread]), used.length > 0 ? 1 : SMALL_INSTANCE),
  );
  const parts = program.threads.flatMap(({ name, copies: declared }, thread) =>
    declared === 'any' ? [`${copies[thread]} ${copies[thread] === 1 ? 'copy' : 'copies'} of ${name}`] : [],
  );
  return { copies, words: parts.length === 0 ? '' : ` with ${parts.join(' and ')}` };
}

/** Has SPIN check the built-in engine's decision. Throws a `Disagreement` if it comes to another. */
export async function secondOpinion(job: Job, decision: Decision, run: Run): Promise<Opinion> {
  if (decision.verdict === 'unknown')
    return {
      decided: false,
      confirmed: false,
      message: 'SPIN did not confirm anything, as there is no verdict.',
    };
  const { program } = job.model;
  const fixed = !isParameterized(program);
  const { copies, words } = instanceFor(program, decision.witnesses);
  const instance = (of: Program): Program => instantiate(of, (thread) => copies[thread]);
  const beyond = fixed
    ? ''
    : ' It cannot prove robustness for any number of copies: that rests on the built-in engine alone.';
  let decided = false;
  try {
    await run.engine.prepare();
    if (decision.verdict === 'robust') {
      const message = (await confirmRobust(run, instance(program), job.attackers, 'the model'))
        ? `SPIN confirmed that the model is robust${words}.${beyond}`
        : 'SPIN had nothing to search: no store can reach a load without passing a fence.';
      return { decided: fixed, confirmed: true, message };
    }
    await confirmAttacks(run, instance(program), decision.witnesses);
    decided = true;
    if (decision.repair === undefined)
      return { decided, confirmed: true, message: `SPIN confirmed the attacks${words}.` };
    const fenced = instance(decision.repair.patched.program);
    const message = (await confirmRobust(run, fenced, job.attackers, 'the model with the fences'))
      ? `SPIN confirmed the attacks, and that the fences make the model robust${words && `,${words}`}.${beyond}`
      : `SPIN confirmed the attacks${words}. With the fences, no store can reach a load without passing one.`;
    return { decided, confirmed: true, message };
  } catch (error) {
    if (!(error instanceof ToolError) || error instanceof Disagreement) throw error;
    const missing = decided
      ? `SPIN confirmed the attacks${words}, but did not confirm the fences`
      : 'SPIN did not confirm this verdict';
    return { decided, confirmed: false, message: `${missing}. ${error.message}` };
  }
}
