import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import { Refusal } from '../limits.js';
import { errnoOf, SYNTHETIC, type LibraryCall, type Models } from './model.js';

const TOTAL = 'fabs floor ceil trunc round rint fmin fmax copysign'.split(' ');
/** These may set `errno`. */
const PARTIAL = 'lround llround lrint fma sqrt pow exp exp2 log log2 log10 sin cos fmod'.split(' ');
/** Which calls clang turns into intrinsics depends on its version, as does whether it fuses `a * b + c`. */
const INTRINSICS = [...TOTAL, ...PARTIAL, 'fmuladd', 'minnum', 'maxnum', 'is.fpclass'];

function unknown({ code, args, name }: LibraryCall): Expression {
  // A program's own `log` may do anything.
  if (args[0].type.kind !== 'float') throw new Refusal(`${quote(name)} is declared with a wrong type.`);
  return code.compute({ kind: 'unknown', refusal: 'Floating-point arithmetic cannot be modelled.' });
}

function forBothWidths(names: readonly string[]): string {
  return names.map((name) => `${name} ${name}f`).join(' ');
}

export const MATHEMATICS: Models = {
  [INTRINSICS.map((name) => `llvm.${name}`).join(' ')]: unknown,
  [forBothWidths(TOTAL)]: unknown,
  [forBothWidths(PARTIAL)](call) {
    call.code.store(errnoOf(call.thread), 4, unknown(call), SYNTHETIC);
    return unknown(call);
  },
};
