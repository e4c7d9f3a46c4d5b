import type { Goal } from '../attacks/attack.js';
import type { Answer, Effort, Limit, Paused, Session } from './engine.js';

const SPENT: Limit = {
  kind: 'incomplete',
  message: 'The search was cut short, as the verdict does not depend on it.',
};

/** The session for an extra, which must not take much longer than the verdict did: about `states` more in all. */
export function rationed(session: Session, effort: Effort, states: number): Session {
  const until = effort.states + states;
  async function within<T>(
    patience: number,
    ask: (patience: number) => Promise<T | Paused>,
  ): Promise<T | Paused | { kind: 'unknown'; limit: Limit }> {
    const left = Math.max(0, until - effort.states);
    const answer = await ask(Math.min(patience, left));
    return (answer as Paused).kind === 'paused' && left <= patience
      ? { kind: 'unknown', limit: SPENT }
      : answer;
  }
  function search(goals: readonly Goal[]): Promise<Answer>;
  function search(goals: readonly Goal[], patience: number): Promise<Answer | Paused>;
  function search(goals: readonly Goal[], patience = Infinity): Promise<Answer | Paused> {
    return within(patience, (left) => session.search(goals, left));
  }
  return {
    search,
    searchFailure: (goal, patience) => within(patience, (left) => session.searchFailure(goal, left)),
    close: () => Promise.resolve(),
  };
}
