import type { Span } from '../../program/diagnostic.js';
import type { Program } from '../../program/program.js';

/**
 * The program as an optimiser may leave it, with every read-modify-write that it can turn into a plain access so
 * turned, and where those are. Labels, sites and the indices of transitions stay. Nothing, if there is none.
 */
export function weakened(program: Program): { program: Program; spans: Span[] } | undefined {
  const spans = new Map<string, Span>();
  const threads = program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map((transition) => {
      const { removable, span } = transition;
      if (!removable) return transition;
      spans.set(`${span.start} ${span.path}`, span);
      return { ...transition, instruction: { kind: 'skip' as const }, synthetic: true };
    }),
  }));
  return spans.size === 0 ? undefined : { program: { ...program, threads }, spans: [...spans.values()] };
}
