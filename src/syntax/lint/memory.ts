import { leavesOf, type Expression } from '../../program/expression.js';
import { expressionsOf, sharedAt, type Program, type Shared } from '../../program/program.js';
import { baseOf, valuesInCopies, type Code } from '../addresses.js';
import { didYouMean, quote } from '../nearest.js';
import type { Finding } from './finding.js';
import type { SharedOf } from './values.js';

function isLoad({ instruction }: Code['transitions'][number]): boolean {
  return instruction.kind === 'load';
}

/** A misspelt name, or a store that was forgotten, leaves a load with nothing to race with. */
export function* unwrittenMemory(
  program: Program,
  codes: readonly Code[],
  sharedOf: SharedOf,
): Generator<Finding> {
  const written = possiblyWritten(program, codes, sharedOf);
  if (program.shared.every((shared) => written.has(shared))) return;
  const reported = new Set<Shared>();
  for (const { instruction, span } of codes.flatMap(({ transitions }) => transitions.filter(isLoad))) {
    const shared = instruction.kind === 'load' ? baseName(instruction.address, sharedOf) : undefined;
    // What is given a value is a table or a setting.
    if (shared?.initial !== 0 || written.has(shared) || reported.has(shared)) continue;
    reported.add(shared);
    const suggestion = didYouMean(
      shared.name,
      shared.name.length > 2 ? [...written].map(({ name }) => name) : [],
    );
    const message = `${quote(shared.name)} is read but never written, so it is always 0.${suggestion}`;
    yield { range: span, code: 'memory-never-written', message };
  }
}

function baseName(address: Expression, sharedOf: SharedOf): Shared | undefined {
  const base = baseOf(address, (leaf) => sharedOf(leaf) !== undefined);
  return base && sharedOf(base);
}

function possiblyWritten(program: Program, codes: readonly Code[], sharedOf: SharedOf): Set<Shared> {
  const addresses = new Set<number>();
  let hasPointers = false;
  for (const code of codes) {
    for (const { instruction } of code.transitions) {
      if (instruction.kind !== 'store') continue;
      const base = baseName(instruction.address, sharedOf);
      const exact = valuesInCopies(instruction.address, code);
      if (base !== undefined) addresses.add(base.address);
      exact?.forEach((address) => addresses.add(address));
      hasPointers ||= base === undefined && exact === undefined;
    }
  }
  const all = [...addresses, ...(hasPointers ? pointerValues(program, codes, sharedOf) : [])];
  return new Set(all.flatMap((address) => sharedAt(program, address) ?? []));
}

/** The addresses that the text lets a pointer start from. */
function pointerValues({ shared, threads }: Program, codes: readonly Code[], sharedOf: SharedOf): number[] {
  const initial = [...shared, ...threads.flatMap(({ registers }) => registers)].flatMap(
    (cell) => cell.initial,
  );
  const named = codes
    .flatMap(({ transitions }) => transitions)
    .filter(({ instruction }) => instruction.kind !== 'load' || !baseName(instruction.address, sharedOf))
    .flatMap(({ instruction }) => expressionsOf(instruction).flatMap((expression) => leavesOf(expression)))
    .flatMap((leaf) => (leaf.kind === 'constant' && leaf.name !== undefined ? [leaf.value] : []));
  return [...initial, ...named].map(Number);
}
