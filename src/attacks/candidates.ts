import { analyse } from '../program/addresses.js';
import { drainsBuffer, lockStates, reach, UNLOCKED } from '../program/control-flow.js';
import { withoutEpilogue } from '../program/epilogue.js';
import { mayOverlap, UNKNOWN, type Addresses } from '../program/partial-values.js';
import type { Program, Thread, Transition } from '../program/program.js';
import { inRanges, type AddressRange } from '../program/properties.js';
import type { Goal } from './attack.js';
import { HelperPaths } from './helper-paths.js';

/** Each group costs a pass over the thread, so the loads of any further addresses share the last one. */
const MOST_GROUPS = 64;
/** Copies that read `self` have groups of their own, and so get fewer each when they are many. */
const MOST_GROUPS_OF_ALL_COPIES = 256;

type Pairs = Pick<Goal, 'stores' | 'loads'>;

/** Whether the attacker can take a transition while it delays a store. */
export function keepsDelaying(fences: readonly number[]): (transition: Transition) => boolean {
  const fenced = new Set(fences);
  return ({ from, instruction }) => !drainsBuffer(instruction) && !fenced.has(from);
}

/** The loads and stores that can run outside a locked section, where alone a store can be delayed. */
function unlockedAccesses(code: Thread): Pairs {
  const states = lockStates(code);
  const stores: number[] = [];
  const loads: number[] = [];
  code.transitions.forEach(({ from, instruction: { kind } }, index) => {
    if (!(states[from] & UNLOCKED)) return;
    if (kind === 'store') stores.push(index);
    if (kind === 'load') loads.push(index);
  });
  return { stores, loads };
}

/** Keeps the stores that lead to one of the loads, and the loads that they lead to. */
function connected(
  code: Thread,
  pairs: Pairs,
  passes: (transition: Transition, index: number) => boolean,
): Pairs {
  const { transitions } = code;
  const open = pairs.loads.filter((load) => passes(transitions[load], load));
  const before = reach(
    code,
    'backward',
    open.map((load) => transitions[load].from),
    passes,
  );
  const stores = pairs.stores.filter((store) => before[transitions[store].to]);
  if (stores.length === 0) return { stores, loads: [] };
  const after = reach(
    code,
    'forward',
    stores.map((store) => transitions[store].to),
    passes,
  );
  return { stores, loads: open.filter((load) => after[transitions[load].from]) };
}

/** The attacks that control flow alone leaves possible: all that a second opinion should take on trust. */
export function controlFlowGoals(program: Program): Goal[] {
  return program.threads
    .map((code, thread) => ({
      thread,
      fences: [],
      ...connected(code, unlockedAccesses(code), keepsDelaying([])),
    }))
    .filter(({ stores }) => stores.length > 0);
}

/** Loads of one role that may read the same addresses. */
interface LoadGroup {
  readonly role: number;
  readonly addresses: Set<number>;
  readonly loads: number[];
  /** The stores whose address the helpers may reach from these loads. Worked out on first use. */
  reachedStores?: Set<number>;
}

/** The attacks that are left for an engine after every static argument. */
export class Candidates {
  readonly program: Program;
  private helperPaths?: HelperPaths;
  private readonly accesses: Pairs[] = [];
  private readonly groups: LoadGroup[][] = [];

  /** Once it `isLate`, the costly arguments are no longer tried, which only leaves more attacks. */
  constructor(
    program: Program,
    private readonly isLate: () => boolean = () => false,
  ) {
    this.program = withoutEpilogue(program);
  }

  /** Nothing, when `fences` leave the thread no attack. `stores` and `loads` narrow the question. */
  goal(
    thread: number,
    fences: readonly number[],
    stores?: readonly number[],
    loads?: readonly number[],
  ): Goal | undefined {
    const code = this.program.threads[thread];
    const accesses = (this.accesses[thread] ??= unlockedAccesses(code));
    const passes = keepsDelaying(fences);
    const possible = connected(
      code,
      { stores: stores ?? accesses.stores, loads: loads ?? accesses.loads },
      passes,
    );
    if (possible.stores.length === 0) return undefined;

    const openLoads = new Set(possible.loads);
    const found = (this.groups[thread] ??= this.groupLoads(thread)).flatMap((group) => {
      const loads = group.loads.filter((load) => openLoads.has(load));
      if (loads.length > 0 && this.isLate()) return [{ stores: possible.stores, loads }];
      return loads.length === 0
        ? []
        : [this.narrow(thread, group, { stores: possible.stores, loads }, passes)];
    });
    const union = (key: keyof Pairs): number[] =>
      [...new Set(found.flatMap((pairs) => pairs[key]))].sort((a, b) => a - b);
    const goal = { thread, fences, stores: union('stores'), loads: union('loads') };
    return goal.stores.length === 0 ? undefined : goal;
  }

  /** Whether every address that the load may read lies in the ranges. */
  readsOnly(thread: number, load: number, ranges: readonly AddressRange[]): boolean {
    const { rolesOfThread, addresses } = analyse(this.program, this.isLate);
    return rolesOfThread[thread].every((role) =>
      [...addresses[role][load]].every((address) => inRanges(ranges, address)),
    );
  }

  private narrow(
    thread: number,
    group: LoadGroup,
    pairs: Pairs,
    passes: (transition: Transition) => boolean,
  ): Pairs {
    const analysis = analyse(this.program, this.isLate);
    const addresses = analysis.addresses[group.role];
    if (group.reachedStores === undefined) {
      const reached = (this.helperPaths ??= new HelperPaths(analysis)).from(group.role, group.addresses);
      group.reachedStores = new Set(
        this.accesses[thread].stores.filter((store) => mayOverlap(addresses[store], reached)),
      );
    }
    const { reachedStores } = group;
    const code = this.program.threads[thread];
    const [only] = group.addresses;
    // After a store to the very address that they read, the loads read early, from the buffer.
    const shadows = (index: number): boolean =>
      group.addresses.size === 1 &&
      only !== UNKNOWN &&
      code.transitions[index].instruction.kind === 'store' &&
      addresses[index].size === 1 &&
      addresses[index].has(only);
    const stores = pairs.stores.filter((store) => reachedStores.has(store) && !shadows(store));
    if (stores.length === 0) return { stores, loads: [] };
    return connected(code, { stores, loads: pairs.loads }, (step, index) => passes(step) && !shadows(index));
  }

  private groupLoads(thread: number): LoadGroup[] {
    const { rolesOfThread, addresses } = analyse(this.program, this.isLate);
    const roles = rolesOfThread[thread];
    const most = Math.min(MOST_GROUPS, Math.floor(MOST_GROUPS_OF_ALL_COPIES / roles.length));
    return roles.flatMap((role) => {
      const groups = new Map<string, LoadGroup>();
      for (const load of this.accesses[thread].loads) {
        const read: Addresses = addresses[role][load];
        if (read.size === 0) continue;
        const own = [...read].join();
        const key = groups.has(own) || groups.size < most ? own : 'rest';
        const group = groups.get(key) ?? { role, addresses: new Set(), loads: [] };
        for (const address of read) group.addresses.add(address);
        group.loads.push(load);
        groups.set(key, group);
      }
      return [...groups.values()];
    });
  }
}
