import { termsOf, type InstrumentedThread, type Rule } from '../../attacks/instrumented.js';
import { registersOf } from '../../program/expression.js';

function registersWritten({ effects = [] }: Rule): number[] {
  return effects.flatMap(({ target }) => (target.kind === 'register' ? [target.register] : []));
}

function registersRead(rule: Rule): number[] {
  return termsOf(rule).flatMap((term) => ('expression' in term ? registersOf(term.expression) : []));
}

function onlyAssigns({ guards = [], effects = [] }: Rule): boolean {
  return (
    guards.length === 0 &&
    effects.length === 1 &&
    effects[0].target.kind === 'register' &&
    effects[0].value.kind === 'value'
  );
}

/**
 * For each label, the registers that some path uses before it writes them. The others can be cleared. An
 * assignment is a use only if its result has one, so a count that nothing reads does not make a loop endless.
 */
export function liveRegisters({ labels, rules }: InstrumentedThread): Set<number>[] {
  const live = labels.map(() => new Set<number>());
  const incoming = labels.map((): Rule[] => []);
  const work: [label: number, register: number][] = [];
  for (const rule of rules) {
    incoming[rule.to].push(rule);
    if (!onlyAssigns(rule)) for (const read of registersRead(rule)) work.push([rule.from, read]);
  }
  for (const [label, register] of work) {
    if (live[label].has(register)) continue;
    live[label].add(register);
    for (const rule of incoming[label]) {
      if (!registersWritten(rule).includes(register)) work.push([rule.from, register]);
      else if (onlyAssigns(rule)) for (const read of registersRead(rule)) work.push([rule.from, read]);
    }
  }
  return live;
}

/** The registers that stop mattering at this step. They are cleared, so that they do not tell states apart. */
export function dyingRegisters(live: readonly Set<number>[], rule: Rule): number[] {
  return [...new Set([...live[rule.from], ...registersWritten(rule)])].filter(
    (register) => !live[rule.to].has(register),
  );
}
