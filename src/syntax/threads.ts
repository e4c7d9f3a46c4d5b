import { placesOf, type Fence } from '../program/places.js';
import type { Program, Thread } from '../program/program.js';
import { LIMITS } from './limits.js';
import type { Edit, Model } from './model.js';
import { quote } from './nearest.js';
import type { Problems } from './problems.js';

/** What a thread's body gives: its automaton, and the edits that put a fence at one of its places. */
export interface Body extends Pick<Thread, 'labels' | 'initial' | 'transitions' | 'sites' | 'critical'> {
  readonly fenceAt: (site: number) => Omit<Edit, 'fences'>[];
}

export type ReadThread = Thread & Body;

/** Checks what holds for the threads of every format, and joins them. */
export function modelOf(
  head: Omit<Program, 'threads'>,
  bodies: readonly ReadThread[],
  problems: Problems,
): Model {
  checkThreads(bodies, problems);
  const threads = bodies.map(
    ({ name, copies, span, registers, labels, initial, transitions, sites, critical }) => ({
      ...{ name, span, registers, labels, initial, transitions, sites },
      ...(copies !== undefined && { copies }),
      ...(critical !== undefined && critical.length > 0 && { critical }),
    }),
  );
  const program = { ...head, threads };
  const insertFences = (fences: readonly Fence[]): Edit[] =>
    [...new Set(fences)]
      .flatMap((fence) => {
        const [{ thread, site }] = placesOf(program)[fence].sites;
        return bodies[thread].fenceAt(site).map((edit) => ({ ...edit, fences: [fence] }));
      })
      .sort((a, b) => a.start - b.start);
  return { program, insertFences };
}

export function checkThreads(threads: readonly Thread[], problems: Problems): void {
  if (threads.length === 0) {
    const end = problems.lines.text.trimEnd().length;
    problems.fatal({ start: end, end }, 'no-threads', 'The file has no thread: it may be cut off.');
  }
  const firstLines = new Map<string, number>();
  let running = 0;
  for (const { name, copies, span } of threads) {
    const line = firstLines.get(name);
    if (line === undefined) firstLines.set(name, span.line);
    else problems.error(span, 'duplicate-name', `There is already a thread ${quote(name)} on line ${line}.`);
    running += typeof copies === 'number' ? copies : 1;
    if (running > LIMITS.threads) {
      problems.fatal(
        span,
        'too-many-threads',
        `This is more than the limit of ${LIMITS.threads} threads, copies included.`,
      );
    }
  }
}
