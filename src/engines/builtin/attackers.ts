import type { Attacker } from './compiled-program.js';

/** The roles that may attack in one search, and the `ATTACKER` field that says which does. Several are symmetric. */
export class Attackers {
  constructor(readonly all: readonly Attacker[]) {}

  withRole(role: number): Attacker | undefined {
    const { all } = this;
    for (let i = 0; i < all.length; i++) if (all[i].role === role) return all[i];
    return undefined;
  }

  field(attacker: Attacker, local: number): number {
    return local * this.all.length + this.all.indexOf(attacker);
  }

  attackerOf(field: number): Attacker {
    return this.all[field % this.all.length];
  }

  localOf(field: number): number {
    return (field / this.all.length) | 0;
  }
}
