import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import type { Builder } from '../builder.js';
import { binary, constant, not, ZERO } from '../terms.js';
import { nothing, type Model, type Models } from './model.js';

function anyBits(code: Builder, bits: number): Expression {
  const value = code.variable(ZERO);
  for (let bit = 0; bit < bits; bit++)
    code.choose([{}, { body: () => code.set(value, binary('|', value, constant(1 << bit))) }]);
  return value;
}

const anyInteger: Model = ({ code, name, isOnlyTested }) => {
  if (isOnlyTested) return anyBits(code, 1);
  if (name.endsWith('char')) return anyBits(code, 8);
  const refusal = `${quote(name)} has too many values to try. Build the ones that matter from '__VERIFIER_nondet_bool'.`;
  return code.compute({ kind: 'unknown', refusal });
};

const INTEGERS = 'char uchar short ushort int uint unsigned long ulong longlong ulonglong size_t u32'.split(
  ' ',
);

/** The conventions of other checkers. */
export const VERIFIER: Models = {
  __VERIFIER_assume: ({ code }, condition) => code.choose([{ guard: condition }]),
  '__VERIFIER_assert assert': ({ code }, condition) =>
    code.failIf(not(condition), 'assertion', 'An assertion fails.'),
  '__VERIFIER_error reach_error': ({ code, name }) =>
    code.fail('assertion', `The program calls ${quote(name)}.`),
  '__VERIFIER_nondet_bool __VERIFIER_nondet__Bool': ({ code }) => anyBits(code, 1),
  [INTEGERS.map((type) => `__VERIFIER_nondet_${type}`).join(' ')]: anyInteger,
  __VERIFIER_atomic_begin: ({ code }) => code.emit({ kind: 'lock' }),
  __VERIFIER_atomic_end: ({ code }) => code.emit({ kind: 'unlock' }),
  '__VERIFIER_loop_begin __VERIFIER_loop_bound __VERIFIER_spin_start __VERIFIER_spin_end': nothing,
};
