// Cutting a replayed computation down to what a witness needs. Attacks and failed properties share this.
import type { Instance, Program } from '../program/program.js';
import type { Action } from './tso-machine.js';

/**
 * The `wanted` actions and all that they depend on: what their threads ran before them, the stores that those read,
 * the `free` that makes one invalid, and the rest of any locked section. A store that is issued also reaches memory.
 */
export function causesOf(actions: readonly Action[], wanted: readonly number[]): Action[] {
  const sectionEnd = new Map<number | undefined, number>();
  actions.forEach(({ kind, section }, index) => kind === 'unlock' && sectionEnd.set(section, index));
  const lastKept: number[] = [];
  const want = (index: number | undefined): void => {
    if (index === undefined) return;
    const { processor, section } = actions[index];
    lastKept[processor] = Math.max(lastKept[processor] ?? -1, sectionEnd.get(section) ?? index);
  };
  const isKept = (index: number): boolean => index <= (lastKept[actions[index].processor] ?? -1);
  wanted.forEach(want);
  for (let index = actions.length - 1; index >= 0; index--) {
    if (actions[index].kind === 'store' || !isKept(index)) continue;
    want(actions[index].issue);
    want(actions[index].freedBy);
  }
  return actions.filter(({ kind, issue = -1 }, index) => isKept(kind === 'store' ? issue : index));
}

/** Numbers the copies of each `[*]` thread without gaps, as they appear. */
export function renumberCopies<Event extends Instance>(
  { threads }: Program,
  events: readonly Event[],
): Event[] {
  const numbers = threads.map(() => new Map<number, number>());
  return events.map((event) => {
    if (threads[event.thread].copies !== 'any') return event;
    const copy = numbers[event.thread].get(event.copy) ?? numbers[event.thread].size;
    numbers[event.thread].set(event.copy, copy);
    return { ...event, copy };
  });
}

/** For each thread, how many of its copies take a step. */
export function copiesIn({ threads }: Program, events: readonly Instance[]): number[] {
  const counts = threads.map(() => 0);
  for (const { thread, copy } of events) counts[thread] = Math.max(counts[thread], copy + 1);
  return counts;
}
