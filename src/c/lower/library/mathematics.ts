import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import { Refusal } from '../limits.js';
import { errnoOf, SYNTHETIC, type LibraryCall, type Models } from './model.js';

const TOTAL = 'fabs floor ceil trunc round rint fmin fmax copysign'.split(' ');
/** These may set `errno`. */
const PARTIAL = 'lround llround lrint fma sqrt pow exp exp2 log log2 log10 sin cos fmod'.split(' ');
/** Which calls clang turns into intrinsics depends on its version, as does whether it fuses `a * b + c`. */
const INTRINSICS = [...TOTAL, ...PARTIAL, 'fmuladd', 'minnum', 'maxnum', 'is.fpclass'];

function unknown({ code }: LibraryCall): Expression {
  return code.compute({ kind: 'unknown', refusal: 'Floating-point arithmetic cannot be modelled.' });
}

/** A program's own `log` may do anything. */
function standard(call: LibraryCall): Expression {
  const { thread, name, type } = call;
  const declared = thread.unit.module.function(name);
  const takesNumbers = declared?.parameters.every((each) => each.type.kind === 'float');
  if (!takesNumbers || declared?.variadic || type.kind === 'void')
    throw new Refusal(`${quote(name)} is declared with a wrong type.`);
  return unknown(call);
}

function forBothWidths(names: readonly string[]): string {
  return names.map((name) => `${name} ${name}f`).join(' ');
}

export const MATHEMATICS: Models = {
  [INTRINSICS.map((name) => `llvm.${name}`).join(' ')]: unknown,
  [forBothWidths(TOTAL)]: standard,
  [forBothWidths(PARTIAL)](call) {
    const { code, thread, name } = call;
    const refusal = `Whether ${quote(name)} sets 'errno' cannot be modelled, and the code may read it. Set it to 0 after the call.`;
    code.store(errnoOf(thread), 4, code.compute({ kind: 'unknown', refusal }), SYNTHETIC);
    return standard(call);
  },
};
