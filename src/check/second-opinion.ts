import { copiesIn } from '../attacks/causes.js';
import { withSession, type Run } from '../engines/engine.js';
import { ToolError } from '../program/diagnostic.js';
import { hasProperties } from '../program/features.js';
import { instantiate, isParameterized, type Program } from '../program/program.js';
import { Confirm, Disagreement } from './confirm.js';
import type { Decision } from './decision.js';
import type { Job } from './job.js';
import { passes } from './report.js';
import { statementsOnModel, statementsOnRepair, type Statement } from './statements.js';

/** How many copies of each `[*]` thread SPIN checks where there is no witness to say. */
const SMALL_INSTANCE = 2;

export interface Opinion {
  /** Whether SPIN reached the verdict itself. */
  readonly decided: boolean;
  /** Whether SPIN finished all that it was asked, and agreed. */
  readonly confirmed: boolean;
  readonly message: string;
}

/** The instance that SPIN checks. For fixed threads it is the program. */
interface Instance {
  /** Those that say which it is: ` with 2 copies of worker`, or none. */
  readonly words: string;
  /** Asks about this instance of the model, or of the model with its fences. */
  ask<T>(repaired: Program | undefined, use: (confirm: Confirm) => Promise<T>): Promise<T>;
}

const noOpinion = (message: string): Opinion => ({ decided: false, confirmed: false, message });

/** Why SPIN could not say. Any other error goes on its way. */
function reasonIn(error: unknown): string {
  if (!(error instanceof ToolError) || error instanceof Disagreement) throw error;
  return error.message;
}

function instanceFor(program: Program, { witnesses, waived, violation }: Decision, run: Run): Instance {
  // A further copy could mend a state at rest, so a failure is looked for among just as many as it took.
  const failing = violation?.computation.copies;
  const used = failing
    ? [failing]
    : [...witnesses, ...(waived?.witnesses.flat() ?? [])].map((witness) => copiesIn(program, witness.steps));
  const copies = program.threads.map((_, thread) =>
    used.reduce((most, counts) => Math.max(most, counts[thread]), used.length > 0 ? 1 : SMALL_INSTANCE),
  );
  const parts = program.threads.flatMap(({ name, copies: declared }, thread) =>
    declared === 'any' ? [`${copies[thread]} ${copies[thread] === 1 ? 'copy' : 'copies'} of ${name}`] : [],
  );
  return {
    words: parts.length === 0 ? '' : ` with ${parts.join(' and ')}`,
    ask(repaired, use) {
      const instance = instantiate(repaired ?? program, (thread) => copies[thread]);
      const name = repaired === undefined ? 'the model' : 'the model with the fences';
      return withSession(run, instance, (session) => use(new Confirm(session, instance, name)));
    },
  };
}

/** For a model with neither properties nor waivers. */
async function onRobustness(
  { model, attackers }: Job,
  decision: Decision,
  instance: Instance,
): Promise<Opinion> {
  const { words } = instance;
  const fixed = !isParameterized(model.program);
  const beyond = fixed
    ? ''
    : ' It cannot prove robustness for any number of copies: that rests on the built-in engine alone.';
  const isRobust = (repaired?: Program): Promise<boolean> =>
    instance.ask(repaired, (confirm) => confirm.noAttack(attackers, 'ignored'));
  let decided = false;
  try {
    if (decision.verdict === 'robust') {
      const message = (await isRobust())
        ? `SPIN confirmed that the model is robust${words}.${beyond}`
        : 'SPIN had nothing to search: no store can reach a load without passing a fence.';
      return { decided: fixed, confirmed: true, message };
    }
    await instance.ask(undefined, (confirm) => confirm.attacks(decision.witnesses));
    decided = true;
    if (decision.repair === undefined)
      return { decided, confirmed: true, message: `SPIN confirmed the attacks${words}.` };
    const message = (await isRobust(decision.repair.patched.program))
      ? `SPIN confirmed the attacks, and that the fences make the model robust${words && `,${words}`}.${beyond}`
      : `SPIN confirmed the attacks${words}. With the fences, no store can reach a load without passing one.`;
    return { decided, confirmed: true, message };
  } catch (error) {
    const missing = decided
      ? `SPIN confirmed the attacks${words}, but did not confirm the fences`
      : 'SPIN did not confirm this verdict';
    return { decided, confirmed: false, message: `${missing}. ${reasonIn(error)}` };
  }
}

function listed(statements: readonly Statement[], conjunction: string): string {
  const parts = statements.map(({ words }) => words);
  return parts
    .map((part, index) => (index > 0 && index === parts.length - 1 ? `${conjunction} ${part}` : part))
    .join(', ');
}

/** Asks about each statement, also after one that SPIN cannot settle. */
async function onStatements(job: Job, decision: Decision, instance: Instance): Promise<Opinion> {
  const agreed: Statement[] = [];
  const open: Statement[] = [];
  const reasons = new Set<string>();
  const askAll = (statements: readonly Statement[], repaired?: Program): Promise<void> =>
    instance.ask(repaired, async (confirm) => {
      for (const statement of statements) {
        try {
          await statement.check(confirm);
          agreed.push(statement);
        } catch (error) {
          reasons.add(reasonIn(error));
          open.push(statement);
        }
      }
    });
  const fixed = !isParameterized(job.model.program);
  // The instance of a failure may have too few copies for the attacks.
  const onModel = statementsOnModel(
    job,
    fixed || !decision.violation ? decision : { ...decision, witnesses: [] },
  );
  await askAll(onModel);
  const decided = !open.some(({ decides }) => decides) && (fixed || !passes(decision.verdict));
  if (decision.repair !== undefined)
    await askAll(statementsOnRepair(job, decision), decision.repair.patched.program);

  const sentences = [
    agreed.length > 0 && `SPIN confirmed${instance.words && `,${instance.words},`} ${listed(agreed, 'and')}.`,
    !fixed && agreed.some(({ isProof }) => isProof) && 'It proves nothing about other numbers of copies.',
    open.length > 0 && `SPIN did not confirm ${listed(open, 'nor')}.`,
    ...reasons,
  ];
  return { decided, confirmed: open.length === 0, message: sentences.filter(Boolean).join(' ') };
}

/** Has SPIN check the built-in engine's decision. Throws a `Disagreement` if it comes to another. */
export async function secondOpinion(job: Job, decision: Decision, run: Run): Promise<Opinion> {
  const { program } = job.model;
  if (program.memory !== undefined)
    return noOpinion('SPIN does not cover C, so this rests on the built-in engine alone.');
  if (decision.verdict === 'unknown')
    return noOpinion('SPIN did not confirm anything, as there is no verdict.');
  try {
    await run.engine.prepare();
  } catch (error) {
    return noOpinion(`SPIN did not confirm this verdict. ${reasonIn(error)}`);
  }
  const opinionOn = hasProperties(program) || program.waivers?.length ? onStatements : onRobustness;
  return opinionOn(job, decision, instanceFor(program, decision, run));
}
