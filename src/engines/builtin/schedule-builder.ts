import type { Schedule, Step } from '../../attacks/attack.js';
import type { Instance } from '../../program/program.js';
import type { Role } from '../../program/roles.js';
import type { Attacker } from './compiled-program.js';
import { slotValue } from './layout.js';
import { DONE } from './move.js';
import type { Part } from './reductions/renaming.js';
import type { StateSpace } from './state-space.js';

/** One step of a path through the state space. Sorting has hidden which thread took it, but not what it was like. */
export interface Hop {
  readonly kind: 'helper' | 'helper-on-path' | 'first-store' | 'delaying' | 'last-load';
  /** The slot and its value before the step, unless the attacker takes it in its code copy. */
  readonly slot: number;
  readonly held: number;
  /** A calm run, and then one move or those of a locked section. */
  readonly parts: readonly Part[];
  /** How the threads were permuted afterwards. */
  readonly moved: readonly number[];
}

export interface Runner {
  readonly role: number;
  held: number;
}

/** A schedule whose threads are known only by role, so that it serves for any member as the attacker. */
export interface RoleSchedule {
  readonly steps: readonly { readonly runner: Readonly<Runner>; readonly transition: number }[];
  readonly store: number;
  readonly load: number;
}

/** Unfolds a path's merged steps into the program's own transitions. */
export function unfold(space: StateSpace, attacker: Attacker, hops: readonly Hop[]): RoleSchedule {
  const { automata, meter } = space.compiled;
  const steps: { runner: Runner; transition: number }[] = [];
  const run = (runner: Runner, transitions: readonly number[]): void => {
    meter.checkWitness(steps.length + transitions.length);
    for (const transition of transitions) steps.push({ runner, transition });
  };
  const runners = space.slotRoles.map((role) => ({ role, held: slotValue(automata[role].initial(), false) }));
  for (const runner of runners) run(runner, automata[runner.role].initialPath());

  let store = -1;
  let load = -1;
  for (const hop of hops) {
    const inCopy = hop.kind === 'delaying' || hop.kind === 'last-load';
    const runner = inCopy
      ? steps[store].runner
      : runners.find(({ role, held }) => role === space.slotRoles[hop.slot] && held === hop.held);
    if (runner === undefined) throw new Error('A path moves a thread that is not there.');
    for (const [index, { move, loaded }] of hop.parts.entries()) {
      const helps = !inCopy && (hop.kind !== 'first-store' || index < hop.parts.length - 1);
      const automaton = helps ? automata[runner.role] : attacker.automaton;
      const { transitions, position } = automaton.path(move, loaded);
      if (hop.kind === 'first-store') store = steps.length + position;
      if (hop.kind === 'last-load') load = steps.length + position;
      run(runner, hop.kind === 'last-load' ? transitions.slice(0, position + 1) : transitions);
      runner.held = slotValue(helps ? automaton.after(move, loaded) : DONE, hop.kind === 'helper-on-path');
    }
  }
  return { steps, store, load };
}

/** Gives each runner, when it is first asked for, a thread of its role that no other has. */
export function casting(roles: readonly Role[]): (runner: Runner, wanted?: number) => Instance {
  const instances = new Map<Runner, Instance>();
  const free = roles.map(({ members }) => [...members]);
  return (runner, wanted) => {
    let instance = instances.get(runner);
    if (instance !== undefined) return instance;
    const members = free[runner.role];
    [instance] = members.splice(
      members.findIndex((member) => wanted === undefined || member.thread === wanted),
      1,
    );
    if (roles[runner.role].unbounded) members.push({ ...instance, copy: instance.copy + 1 });
    instances.set(runner, instance);
    return instance;
  };
}

/** Gives the threads their names, with a copy of `thread` as the attacker. */
export function cast(roles: readonly Role[], schedule: RoleSchedule, thread: number): Schedule {
  const instanceOf = casting(roles);
  instanceOf(schedule.steps[schedule.store].runner, thread);
  const steps = schedule.steps.map(({ runner, transition }): Step => ({ ...instanceOf(runner), transition }));
  return { ...schedule, steps };
}
