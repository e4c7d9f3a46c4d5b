import { ReplayError, TsoMachine, type Action } from '../attacks/tso-machine.js';
import { evaluate } from '../program/expression.js';
import { judgesRest } from '../program/features.js';
import { instancesOf, instantiate, type Instance, type Program } from '../program/program.js';
import type { Critical, Finally } from '../program/properties.js';
import type { Value } from '../program/value.js';
import type { Computation } from './computation.js';
import { waitsAtRest, type Wait } from './rest.js';

export interface Inside extends Instance {
  readonly block: Critical;
}

/** What is wrong at the end of a computation. */
export type Harm =
  /** Its last action `fails`. */
  | { readonly kind: 'step' }
  | { readonly kind: 'critical'; readonly inside: readonly [Inside, Inside] }
  | { readonly kind: 'hang'; readonly waits: readonly Wait[] }
  | {
      readonly kind: 'finally';
      readonly declaration: Finally;
      /** What it read. */
      readonly memory: ReadonlyMap<number, Value>;
      readonly waits: readonly Wait[];
    };

/** A computation that was replayed on the TSO machine and breaks a property. */
export interface Violation {
  readonly computation: Computation;
  readonly actions: readonly Action[];
  readonly harm: Harm;
  /** Whether it needs no store buffer, as no load runs while its thread has a store buffered. */
  readonly isUnderSc: boolean;
}

function crowding(program: Program, machine: TsoMachine): Harm | undefined {
  const first = new Map<string, Inside>();
  for (const instance of instancesOf(program)) {
    const { label } = machine.stateOf(instance);
    const blocks =
      program.threads[instance.thread].critical?.filter(({ labels }) => labels.includes(label)) ?? [];
    for (const block of blocks) {
      const other = first.get(block.name);
      if (other !== undefined) return { kind: 'critical', inside: [other, { ...instance, block }] };
    }
    for (const block of blocks) first.set(block.name, { ...instance, block });
  }
  return undefined;
}

function harmAtRest(program: Program, machine: TsoMachine): Harm | undefined {
  const waits = judgesRest(program) ? waitsAtRest(program, machine) : undefined;
  if (waits === undefined) return undefined;
  if (waits.some(({ thread }) => thread === program.main)) return { kind: 'hang', waits };
  for (const declaration of program.finally ?? []) {
    const memory = new Map<number, Value>();
    const registers: Value[] = [];
    for (const expression of declaration.addresses) {
      const address = Number(evaluate(expression, registers, 0));
      memory.set(address, machine.valueAt(address));
      registers.push(machine.valueAt(address));
    }
    if (evaluate(declaration.condition, registers, 0) === 0)
      return { kind: 'finally', declaration, memory, waits };
  }
  return undefined;
}

/** Runs an engine's claim on the TSO machine, up to the first step that fails. Throws a `ReplayError` unless a property does. */
export function replayFailure(given: Program, computation: Computation): Violation {
  const { events, copies } = computation;
  const program = copies === undefined ? given : instantiate(given, (thread) => copies[thread]);
  const machine = new TsoMachine(program);
  const { actions } = machine;
  const violation = (harm: Harm, length: number): Violation => ({
    computation: { ...computation, events: events.slice(0, length) },
    actions,
    harm,
    isUnderSc: delaysOf(actions).length === 0,
  });
  for (const [index, event] of events.entries()) {
    if ('flush' in event) machine.flush(event, 1);
    else if (actions[machine.execute(event)].fails) return violation({ kind: 'step' }, index + 1);
  }
  const harm = crowding(program, machine) ?? harmAtRest(program, machine);
  if (harm === undefined) throw new ReplayError('no property fails');
  return violation(harm, events.length);
}

/** For each action, the `issue` of the oldest store that its thread still had buffered when it began. */
export function oldestBuffered(actions: readonly Action[]): (number | undefined)[] {
  const buffers: number[][] = [];
  return actions.map(({ kind, processor }, index) => {
    const buffer = (buffers[processor] ??= []);
    const oldest = buffer.at(0);
    if (kind === 'issue') buffer.push(index);
    if (kind === 'store') buffer.shift();
    return oldest;
  });
}

/** Each store that waits at the head of its buffer while a load runs, with the last such load. */
export function delaysOf(actions: readonly Action[]): { store: number; load: number }[] {
  const delays = new Map<number, number>();
  oldestBuffered(actions).forEach((store, load) => {
    const { kind, early } = actions[load];
    if (store !== undefined && kind === 'load' && (!early || !delays.has(store))) delays.set(store, load);
  });
  return [...delays].map(([store, load]) => ({ store, load }));
}
