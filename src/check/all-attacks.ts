import type { Schedule } from '../attacks/attack.js';
import { shorten } from '../attacks/replay.js';
import type { Limit, Session } from '../engines/engine.js';
import type { Subject } from '../fences/attack-judge.js';

/** The paper's attack that a witness is for. */
export function attackOf({ steps, store, load }: Schedule): { thread: number; store: number; load: number } {
  return { thread: steps[store].thread, store: steps[store].transition, load: steps[load].transition };
}

/** Witnesses for the feasible attacks of `threads` that `known` has none for. */
export async function remainingAttacks(
  { program, candidates }: Subject,
  session: Session,
  threads: readonly number[],
  known: readonly Schedule[],
): Promise<{ witnesses: Schedule[]; limit?: Limit }> {
  const witnesses: Schedule[] = [];
  const attacks = known.map(attackOf);
  for (const thread of threads) {
    for (const store of candidates.goal(thread, [])?.stores ?? []) {
      const found = attacks.filter((attack) => attack.thread === thread && attack.store === store);
      let loads = (candidates.goal(thread, [], [store])?.loads ?? []).filter(
        (load) => !found.some((attack) => attack.load === load),
      );
      while (loads.length > 0) {
        const answer = await session.search([{ thread, stores: [store], loads, fences: [] }]);
        if (answer.kind === 'unreachable') break;
        if (answer.kind === 'unknown') return { witnesses, limit: answer.limit };
        const { load } = attackOf(answer.schedule);
        if (!loads.includes(load)) throw new Error('An engine found an attack that it was not asked for.');
        witnesses.push(shorten(program, answer.schedule));
        loads = loads.filter((other) => other !== load);
      }
    }
  }
  return { witnesses };
}
