// The terms of an instrumented program as Promela expressions.
import { constantOf, type Effect, type Term } from '../../attacks/instrumented.js';
import type { Slots } from './slots.js';
import { printValue } from './values.js';

/** What names mean at one label of one thread. */
export interface Scope {
  readonly slots: Slots;
  readonly registers: readonly string[];
  /** The computed addresses that the label uses, as Promela. The variable `slot0` has the slot of the first. */
  readonly located: readonly string[];
}

export function printTerm(term: Term, scope: Scope): string {
  switch (term.kind) {
    case 'value':
      return printValue(term.expression, scope.registers);
    case 'address': {
      const address = constantOf(term.expression);
      if (address !== undefined) return scope.slots.nameOf(address);
      return `slot${scope.located.indexOf(printValue(term.expression, scope.registers))}`;
    }
    case 'register':
      return scope.registers[term.register];
    case 'variable':
      return term.variable;
    case 'cell':
      return relativeToInitial(printLocation(term, scope), term, scope);
    case 'binary':
      return `(${printTerm(term.left, scope)} ${term.operator} ${printTerm(term.right, scope)})`;
  }
}

export function printEffect({ target, value }: Effect, scope: Scope): string {
  return `${printLocation(target, scope)} = ${relativeToInitial(printTerm(value, scope), target, scope)}`;
}

/** `access` is a function of the C library, so the auxiliary planes get a suffix. */
export function planeName(plane: string): string {
  return plane === 'memory' ? plane : `${plane}_at`;
}

function printLocation(term: Term, scope: Scope): string {
  return term.kind === 'cell'
    ? `${planeName(term.plane)}[${printTerm(term.address, scope)}]`
    : printTerm(term, scope);
}

/** Converts between a value and what `location` holds for it. */
function relativeToInitial(text: string, location: Term, scope: Scope): string {
  if (location.kind !== 'cell' || location.plane !== 'memory') return text;
  return scope.slots.relative(text, printTerm(location.address, scope));
}
