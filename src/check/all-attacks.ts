import type { Goal, Schedule } from '../attacks/attack.js';
import { shorten } from '../attacks/replay.js';
import { acceptedBy, unwaived } from '../attacks/waivers.js';
import type { Limit, Session } from '../engines/engine.js';
import type { Subject } from '../fences/attack-judge.js';

interface Found {
  readonly witnesses: Schedule[];
  readonly limit?: Limit;
}

/** The paper's attack that a witness is for. */
export function attackOf({ steps, store, load }: Schedule): { thread: number; store: number; load: number } {
  return { thread: steps[store].thread, store: steps[store].transition, load: steps[load].transition };
}

/** A witness for each feasible attack that `select` keeps of one store's goal, and that `known` has none for. */
async function eachAttack(
  { program, candidates, attackers }: Subject,
  session: Session,
  select: (goal: Goal) => Goal[],
  known: readonly Schedule[] = [],
): Promise<Found> {
  const witnesses: Schedule[] = [];
  const attacks = known.map(attackOf);
  for (const thread of attackers) {
    for (const store of candidates.goal(thread, [])?.stores ?? []) {
      const found = attacks.filter((attack) => attack.thread === thread && attack.store === store);
      const whole = candidates.goal(thread, [], [store]);
      for (const goal of whole === undefined ? [] : select(whole)) {
        let loads = goal.loads.filter((load) => !found.some((attack) => attack.load === load));
        while (loads.length > 0) {
          const answer = await session.search([{ ...goal, loads }]);
          if (answer.kind === 'unreachable') break;
          if (answer.kind === 'unknown') return { witnesses, limit: answer.limit };
          const { load } = attackOf(answer.schedule);
          if (!loads.includes(load)) throw new Error('An engine found an attack that it was not asked for.');
          witnesses.push(shorten(program, answer.schedule));
          loads = loads.filter((other) => other !== load);
        }
      }
    }
  }
  return { witnesses };
}

/** Witnesses for the feasible attacks that no waiver accepts, and that `known` has none for. */
export function remainingAttacks(
  subject: Subject,
  session: Session,
  known: readonly Schedule[],
): Promise<Found> {
  return eachAttack(subject, session, (goal) => unwaived(subject.candidates, goal), known);
}

/** By waiver, witnesses for the feasible attacks that it accepts. */
export async function waivedAttacks(
  subject: Subject,
  session: Session,
): Promise<{ witnesses: Schedule[][]; isComplete: boolean }> {
  const found: Found[] = [];
  for (const waiver of subject.program.waivers?.keys() ?? [])
    found.push(await eachAttack(subject, session, (goal) => acceptedBy(subject.program, waiver, goal)));
  return {
    witnesses: found.map(({ witnesses }) => witnesses),
    isComplete: found.every(({ limit }) => !limit),
  };
}
