import type { Analysis } from './addresses.js';
import { mayHold, UNKNOWN, type Addresses } from './partial-values.js';

/** Every address that a role may access in one of these ways. */
export function accessedBy(
  { roles, addresses }: Analysis,
  role: number,
  ...kinds: ('load' | 'store')[]
): Addresses {
  const accessed = new Set<number>();
  roles[role].code.transitions.forEach(({ instruction: { kind } }, index) => {
    if ((kind === 'load' || kind === 'store') && kinds.includes(kind))
      for (const address of addresses[role][index]) accessed.add(address);
  });
  return accessed;
}

/**
 * Tells the addresses whose accesses are as good as local steps: those that nobody stores to, and those that
 * one thread has to itself and whose contents are not `relevant`. They lie on no happens-before edge between
 * threads, and a load may give their initial value.
 */
export function quietAddresses(analysis: Analysis, relevant: Addresses): (address: number) => boolean {
  const written = new Set<number>();
  const users = new Map<number, number>();
  analysis.roles.forEach(({ members, unbounded }, role) => {
    for (const address of accessedBy(analysis, role, 'store')) written.add(address);
    for (const address of accessedBy(analysis, role, 'load', 'store'))
      users.set(address, (users.get(address) ?? 0) + (unbounded ? Infinity : members.length));
  });
  const isPrivate = (address: number): boolean => (users.get(address) ?? 0) + (users.get(UNKNOWN) ?? 0) <= 1;
  return (address) =>
    address !== UNKNOWN &&
    (!mayHold(written, address) || (isPrivate(address) && !mayHold(relevant, address)));
}
