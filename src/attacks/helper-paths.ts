import type { Analysis } from '../program/addresses.js';
import { edgesOf, LOCKED, lockStates } from '../program/control-flow.js';
import { UNKNOWN, type Addresses } from '../program/partial-values.js';

/** Each question may cost a pass over all roles. Once this many transitions have been passed, the answer is "any". */
const MOST_WORK = 10_000_000;
const WORK_PER_ROLE = 8;

const ANY: Addresses = new Set([UNKNOWN]);

type Access = 'load' | 'store';
type Site = readonly [role: number, transition: number];

/** Over-approximates the happens-before paths that helpers can build, from control flow and addresses alone. */
export class HelperPaths {
  private readonly sites: Record<Access, Map<number, Site[]>> = { load: new Map(), store: new Map() };
  private readonly lockStates: Uint8Array[];
  private questionsLeft: number;

  constructor(private readonly analysis: Analysis) {
    const pass = analysis.roles.reduce((sum, { code }) => sum + WORK_PER_ROLE + code.transitions.length, 0);
    this.questionsLeft = Math.floor(MOST_WORK / pass);
    this.lockStates = analysis.roles.map(({ code }) => lockStates(code));
    analysis.roles.forEach(({ code }, role) => {
      code.transitions.forEach(({ from, instruction: { kind } }, index) => {
        if ((kind !== 'load' && kind !== 'store') || !this.lockStates[role][from]) return;
        for (const address of analysis.addresses[role][index]) {
          if (!this.sites[kind].has(address)) this.sites[kind].set(address, []);
          this.sites[kind].get(address)?.push([role, index]);
        }
      });
    });
  }

  /** The addresses that helpers may access on a path that starts with the attacker's load from one of `loaded`. */
  from(attacker: number, loaded: Addresses): Addresses {
    if (this.questionsLeft-- <= 0) return ANY;
    const { roles, addresses } = this.analysis;
    const helps = (role: number): boolean =>
      role !== attacker || roles[role].unbounded || roles[role].members.length > 1;
    const accessed = new Set<number>();
    const onPath = roles.map(({ code }) => new Uint8Array(code.transitions.length));
    const admitted = { load: new Set<number>(), store: new Set<number>() };
    const work: Site[] = [];

    const join = (site: Site): void => {
      const [role, index] = site;
      if (onPath[role][index] || !helps(role)) return;
      onPath[role][index] = 1;
      work.push(site);
    };
    const admit = (kind: Access, address: number): void => {
      for (const key of address === UNKNOWN ? this.sites[kind].keys() : [address, UNKNOWN]) {
        if (admitted[kind].has(key)) continue;
        admitted[kind].add(key);
        this.sites[kind].get(key)?.forEach(join);
      }
    };

    for (const address of loaded) admit('store', address);
    for (let site = work.pop(); site !== undefined; site = work.pop()) {
      const [role, index] = site;
      const { from, to, instruction } = roles[role].code.transitions[index];
      if (addresses[role][index].has(UNKNOWN)) return ANY;
      for (const address of addresses[role][index]) {
        accessed.add(address);
        admit('store', address);
        if (instruction.kind === 'store') admit('load', address);
      }
      const { outgoing, incoming } = edgesOf(roles[role].code);
      for (const next of outgoing[to]) join([role, next]);
      // A locked section is one action, so its earlier accesses are on the path too.
      if (this.lockStates[role][from] & LOCKED) for (const earlier of incoming[from]) join([role, earlier]);
    }
    return accessed;
  }
}
