import type { InstrumentedThread, Rule } from '../../../attacks/instrumented.js';
import type { Thread } from '../../../program/program.js';
import { liveRegisters } from '../liveness.js';
import { identifier } from '../names.js';

/** A thread as the TSO machine runs it. Each label is either inside a locked section or outside all. */
export interface Code extends InstrumentedThread {
  readonly index: number;
  readonly thread: Thread;
  /** By label. */
  readonly outgoing: readonly (readonly Rule[])[];
  readonly live: readonly Set<number>[];
  /** The array that holds each copy's label and registers, and the fields for the registers. */
  readonly state: string;
  readonly fields: readonly string[];
}

export function codeOf(index: number, thread: Thread, unfolded: InstrumentedThread): Code {
  const outgoing = unfolded.labels.map((): Rule[] => []);
  for (const rule of unfolded.rules) outgoing[rule.from].push(rule);
  return {
    ...unfolded,
    index,
    thread,
    outgoing,
    live: liveRegisters(unfolded),
    state: identifier('s', index, thread.name),
    fields: thread.registers.map(({ name }, register) => identifier('r', register, name)),
  };
}
