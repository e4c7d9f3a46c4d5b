import type { Engine, Session } from '../engine.js';
import type { Runtime, SpinOptions } from './runtime.js';

/** Loads and starts nothing until it is used. One container serves all sessions, until `close`. */
export function createSpinEngine(options: SpinOptions): Engine & { close(): Promise<void> } {
  let runtime: Promise<Runtime> | undefined;
  const shell = async (): ReturnType<Runtime['shell']> =>
    (await (runtime ??= import('./runtime.js').then(({ Runtime }) => new Runtime(options)))).shell();

  return {
    name: 'spin',
    prepare: async () => void (await shell()),
    open(program, limits, effort) {
      let session: Promise<Session> | undefined;
      const start = async (): Promise<Session> => {
        const { SpinSession } = await import('./session.js');
        return new SpinSession(await shell(), program, limits, effort);
      };
      return {
        search: async (goals) => (await (session ??= start())).search(goals),
        searchFailure: async (goal, patience) => (await (session ??= start())).searchFailure(goal, patience),
        close: async () => (await session?.catch(() => undefined))?.close(),
      };
    },
    close: async () => (await runtime)?.close(),
  };
}
