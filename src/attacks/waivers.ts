import type { Program } from '../program/program.js';
import { inRanges, type AddressRange } from '../program/properties.js';
import type { Goal, Schedule } from './attack.js';
import type { Candidates } from './candidates.js';
import { loadedAddress } from './replay.js';

/** The waivers that accept a witness's attack, as indices into the program's. */
export function waiversOf(program: Program, witness: Schedule): number[] {
  const { transitions } = program.threads[witness.steps[witness.store].thread];
  const [store, load] = [witness.store, witness.load].map(
    (step) => transitions[witness.steps[step].transition],
  );
  if (store.waivers === undefined) return [];
  const address = loadedAddress(program, witness);
  return store.waivers.filter((index) => {
    const addresses = program.waivers?.[index].addresses ?? [];
    return addresses === 'any' || load.waivers?.includes(index) || inRanges(addresses, address);
  });
}

export function isWaived(program: Program, witness: Schedule): boolean {
  return waiversOf(program, witness).length > 0;
}

/** Goals for exactly those of a goal's attacks that no waiver accepts. Stores with the same waivers share one. */
export function unwaived(candidates: Candidates, goal: Goal): Goal[] {
  const { threads, waivers = [] } = candidates.program;
  const { transitions } = threads[goal.thread];
  if (goal.stores.every((store) => transitions[store].waivers === undefined)) return [goal];
  const groups = new Map<string, number[]>();
  for (const store of goal.stores) {
    const key = transitions[store].waivers?.join() ?? '';
    if (!groups.get(key)?.push(store)) groups.set(key, [store]);
  }
  return [...groups.values()].flatMap((stores) => {
    const own = transitions[stores[0]].waivers ?? [];
    const waived: AddressRange[] = [];
    for (const index of own) {
      const { addresses } = waivers[index];
      if (addresses === 'any') return [];
      waived.push(...addresses);
    }
    const loads = goal.loads.filter(
      (load) =>
        !transitions[load].waivers?.some((index) => own.includes(index)) &&
        !candidates.readsOnly(goal.thread, load, waived),
    );
    const narrowed = candidates.goal(goal.thread, goal.fences, stores, loads);
    return narrowed === undefined ? [] : [{ ...narrowed, ...(waived.length > 0 && { waived }) }];
  });
}

function outside(ranges: readonly AddressRange[]): AddressRange[] {
  const gaps: AddressRange[] = [];
  let address = -(2 ** 31);
  for (const range of [
    ...ranges.toSorted((a, b) => a.address - b.address),
    { address: 2 ** 48, length: 0 },
  ]) {
    if (range.address > address) gaps.push({ address, length: range.address - address });
    address = Math.max(address, range.address + range.length);
  }
  return gaps;
}

/** Goals for exactly those attacks of a goal with one store that the waiver accepts. */
export function acceptedBy({ threads, waivers = [] }: Program, waiver: number, goal: Goal): Goal[] {
  const { transitions } = threads[goal.thread];
  const { addresses } = waivers[waiver];
  if (!transitions[goal.stores[0]].waivers?.includes(waiver)) return [];
  if (addresses === 'any') return [goal];
  const named = goal.loads.filter((load) => transitions[load].waivers?.includes(waiver));
  const others = addresses.length === 0 ? [] : goal.loads.filter((load) => !named.includes(load));
  return [
    { ...goal, loads: named },
    { ...goal, loads: others, waived: outside(addresses) },
  ];
}
