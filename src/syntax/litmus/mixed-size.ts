import { analyse } from '../../program/addresses.js';
import type { Span } from '../../program/diagnostic.js';
import { UNKNOWN } from '../../program/partial-values.js';
import { addressName, type Program } from '../../program/program.js';
import { quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import { PAGE } from './context.js';
import type { Operation } from './operations.js';

interface Access {
  readonly address: number;
  /** None where the instruction gives no size. It is then taken to have 32 or 64 bits, whichever fits. */
  readonly bits?: number;
  readonly span: Span;
}

const UNSUPPORTED =
  'tso-lint checks tests in which accesses to the same bytes have the same address and size.';

/**
 * x86-TSO speaks of whole locations, and says nothing about accesses that overlap in part.
 * Gives the one size that the accesses to an address then have, if any states it.
 */
export function refuseMixedSizes(
  program: Program,
  operations: readonly Operation[],
  problems: Problems,
): (address: number) => number | undefined {
  const accesses = accessesOf(program, operations).sort(
    (a, b) => a.address - b.address || (a.bits ?? 0) - (b.bits ?? 0),
  );
  // Neighbours are enough: the widest access at an address comes right before those at the next.
  for (const [index, access] of accesses.entries()) {
    const other =
      access.address === UNKNOWN
        ? accesses.find((any) => sizesDiffer(any, access))
        : accesses.slice(index + 1, index + 2).find((next) => clash(access, next));
    if (other === undefined) continue;
    const [first, second] = [access, other].sort((a, b) => a.span.start - b.span.start);
    const message = `Mixed-size access: this is ${describe(second, program)}, and line ${first.span.line} has ${describe(first, program)}. ${UNSUPPORTED}`;
    problems.fatal(second.span, 'mixed-size', message);
  }
  const sizes = new Map(accesses.map(({ address, bits }) => [address, bits]));
  return (address) => sizes.get(address) ?? sizes.get(UNKNOWN);
}

function accessesOf(program: Program, operations: readonly Operation[]): Access[] {
  const sizes = new Map(operations.map(({ node, bits }) => [node.start, bits]));
  const { roles, addresses } = analyse(program);
  const accesses = new Map<string, Access>();
  roles.forEach(({ members }, role) => {
    for (const { thread } of members) {
      program.threads[thread].transitions.forEach(({ span }, index) => {
        const possible = addresses[role][index];
        for (const address of possible) {
          // The analysis lets a pointer hold small numbers that its register held at another time.
          if (possible.size > 1 && address < PAGE) continue;
          const bits = sizes.get(span.start);
          if (!accesses.has(`${address} ${bits}`))
            accesses.set(`${address} ${bits}`, { address, bits, span });
        }
      });
    }
  });
  return [...accesses.values()];
}

function sizesDiffer({ bits: a }: Access, { bits: b }: Access): boolean {
  return a === undefined || b === undefined ? (a ?? b ?? 32) < 32 : a !== b;
}

function clash(lower: Access, higher: Access): boolean {
  if (lower.address === higher.address) return sizesDiffer(lower, higher);
  return higher.address < lower.address + (lower.bits ?? 32) / 8;
}

function describe({ address, bits }: Access, program: Program): string {
  const size = bits === undefined ? 'an access of no stated size' : `an access of ${bits} bits`;
  if (address === UNKNOWN) return `${size} through a pointer that may go anywhere`;
  for (let offset = 0; offset < 8; offset++) {
    const name = addressName(program, address - offset);
    if (name !== undefined) return `${size} to ${quote(offset === 0 ? name : `${name}+${offset}`)}`;
  }
  return `${size} to address ${address}`;
}
