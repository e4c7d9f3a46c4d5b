import { instancesOf, type Instance, type Program } from '../../../program/program.js';
import type { Computation, Event } from '../../../violations/computation.js';

/** Turns what the machine prints, as `pan` replays its trail, into a computation of the program. */
export function computationOf(program: Program, lines: readonly string[]): Computation {
  const instances = instancesOf(program);
  const events: Event[] = [];
  // Other threads' local steps may fall inside a locked section. They go before it, which keeps it whole.
  let section: Event[] = [];
  let owner: Instance | undefined;
  for (const line of lines) {
    const match = /^\s*(?:step (\d+) (\d+)|flush (\d+))$/.exec(line);
    if (match === null) continue;
    const instance = instances[Number(match[1] ?? match[3])];
    const event: Event =
      match[1] === undefined ? { ...instance, flush: true } : { ...instance, transition: Number(match[2]) };
    const { transitions } = program.threads[instance.thread];
    const kind = 'transition' in event ? transitions[event.transition].instruction.kind : undefined;
    if (kind === 'lock') owner = instance;
    (instance === owner ? section : events).push(event);
    if (kind !== 'unlock') continue;
    for (const locked of section) events.push(locked);
    [section, owner] = [[], undefined];
  }
  return { events: events.concat(section) };
}
