import type { Fence, Program, Thread } from '../program/program.js';
import { LIMITS } from './limits.js';
import type { Edit, Model } from './model.js';
import { quote } from './nearest.js';
import type { Problems } from './problems.js';

/** What a thread's body gives: its automaton, and the edits that put a fence at one of its places. */
export interface Body extends Pick<Thread, 'labels' | 'initial' | 'transitions' | 'places'> {
  readonly fenceAt: (place: number) => Omit<Edit, 'fences'>[];
}

export type ReadThread = Thread & Body;

/** Checks what holds for the threads of every format, and joins them. */
export function modelOf(
  head: Omit<Program, 'threads'>,
  bodies: readonly ReadThread[],
  problems: Problems,
): Model {
  checkThreads(bodies, problems);
  // A Program is plain data, since it travels to worker threads.
  const threads = bodies.map(({ name, copies, span, registers, labels, initial, transitions, places }) => ({
    ...{ name, span, registers, labels, initial, transitions, places },
    ...(copies !== undefined && { copies }),
  }));
  const insertFences = (fences: readonly Fence[]): Edit[] =>
    [...new Map(fences.map((fence) => [`${fence.thread} ${fence.place}`, fence])).values()]
      .flatMap((fence) =>
        bodies[fence.thread].fenceAt(fence.place).map((edit) => ({ ...edit, fences: [fence] })),
      )
      .sort((a, b) => a.start - b.start);
  return { program: { ...head, threads }, insertFences };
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
