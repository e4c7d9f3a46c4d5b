import { termsOf, type InstrumentedThread, type Rule } from '../../attacks/instrumented.js';
import { registersOf } from '../../program/expression.js';

function registersWritten({ effects = [] }: Rule): number[] {
  return effects.flatMap(({ target }) => (target.kind === 'register' ? [target.register] : []));
}

/** For each label, the registers that some path reads before it writes them. The others can be cleared. */
export function liveRegisters({ labels, rules }: InstrumentedThread): Set<number>[] {
  const live = labels.map(() => new Set<number>());
  const incoming = labels.map((): Rule[] => []);
  const work: [label: number, register: number][] = [];
  for (const rule of rules) {
    incoming[rule.to].push(rule);
    for (const term of termsOf(rule)) {
      if ('expression' in term) for (const read of registersOf(term.expression)) work.push([rule.from, read]);
    }
  }
  for (const [label, register] of work) {
    if (live[label].has(register)) continue;
    live[label].add(register);
    for (const rule of incoming[label]) {
      if (!registersWritten(rule).includes(register)) work.push([rule.from, register]);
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
