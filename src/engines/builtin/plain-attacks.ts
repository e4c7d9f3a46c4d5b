import type { Goal } from '../../attacks/attack.js';
import { AttackSearch, Prefix } from './attack-search.js';
import { Attackers } from './attackers.js';
import { slotsOf, type Attacker, type CompiledProgram } from './compiled-program.js';
import type { RoleSchedule } from './schedule-builder.js';
import { StateSpace } from './state-space.js';
import { exhaust, type Strategy } from './strategy.js';

export type Outcome = RoleSchedule | 'unreachable';

export function keyOf({ stores, loads, fences, waived }: Goal): string {
  return `${stores.join()};${loads.join()};${fences.join()};${JSON.stringify(waived)}`;
}

export function searchFrom(prefix: Prefix, attacker: Attacker): Strategy<Outcome> {
  const attack = new AttackSearch(prefix, new Attackers([attacker]));
  return exhaust(attack, (status) => (status === 'reachable' ? attack.witness(attacker.role) : status));
}

/** The search for attacks that needs no setting up, and is all that a small model takes. Its questions share the SC states. */
export class PlainAttacks {
  /** Tables on which a search, plain or not, has been through all SC states. */
  exhausted?: CompiledProgram;
  private readonly prefix: Prefix;

  constructor(readonly compiled: CompiledProgram) {
    this.prefix = new Prefix(new StateSpace(compiled, slotsOf(compiled, 0)));
  }

  search(attacker: Attacker): Strategy<Outcome> {
    return this.noting(this.compiled, searchFrom(this.prefix, attacker));
  }

  *noting(compiled: CompiledProgram, strategy: Strategy<Outcome>): Strategy<Outcome> {
    const outcome = yield* strategy;
    if (outcome === 'unreachable') this.exhausted ??= compiled;
    return outcome;
  }
}
