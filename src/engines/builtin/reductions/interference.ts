import type { Goal } from '../../../attacks/attack.js';
import { keepsDelaying } from '../../../attacks/candidates.js';
import { reach } from '../../../program/control-flow.js';
import { mayHold, type Addresses } from '../../../program/partial-values.js';
import type { Thread } from '../../../program/program.js';

/** Whether an attacker that delays and has come to the label may have loaded the address on its way. */
export type MayHaveLoaded = (label: number, address: number) => boolean;

/** `addresses` is by transition. */
export function loadsWhileDelaying(
  code: Thread,
  addresses: readonly Addresses[],
  { stores, fences }: Goal,
): MayHaveLoaded {
  const { transitions } = code;
  const passes = keepsDelaying(fences);
  const delaying = reach(
    code,
    'forward',
    stores.map((store) => transitions[store].to),
    passes,
  );
  const loads = [...transitions.entries()].filter(
    ([, { from, instruction }]) => instruction.kind === 'load' && delaying[from],
  );
  const labelsAfter = new Map<number, Uint8Array>();
  return (label, address) => {
    let after = labelsAfter.get(address);
    if (after === undefined) {
      const starts = loads.flatMap(([index, { to }]) => (mayHold(addresses[index], address) ? [to] : []));
      labelsAfter.set(address, (after = reach(code, 'forward', starts, passes)));
    }
    return after[label] === 1;
  };
}
