import type { Expression } from '../../../program/expression.js';
import { INT, POINTER } from '../../ir/types.js';
import { Refusal } from '../limits.js';
import { binary, constant, not, numberOf, ONE, plus, ZERO } from '../terms.js';
import { callPointer } from '../translate/calls.js';
import { scalar, type Datum } from '../translate/datum.js';
import type { LibraryCall, Model, Models } from './model.js';

function order({ code, thread }: LibraryCall, comparison: Datum, ...pointers: Expression[]): Expression {
  const args = pointers.map((pointer) => scalar(POINTER, code.keep(pointer)));
  return code.keep(callPointer(thread, comparison, { args, type: INT }).terms[0]);
}

/** By swapping neighbours, so equal elements keep their order. */
const sort: Model = (call, base, count, size) => {
  const { code, thread, args } = call;
  const bytes = numberOf(size);
  if (bytes === undefined) throw new Refusal("A 'qsort' needs a constant for the size of an element.");
  const spare = thread.scratch(bytes);
  const move = (to: Expression, from: Expression): void =>
    code.emit({ kind: 'copy', views: [args[0].view, args[0].view] }, [to, from, size]);
  const sorted = code.variable(ONE);
  code.while(binary('<u', sorted, count), () => {
    const index = code.variable(sorted);
    const right = binary('+', base, binary('*', index, size));
    const left = plus(right, -bytes);
    code.loop((done) => {
      code.when(not(index), () => code.jump(done));
      code.when(binary('<=', order(call, args[3], left, right), ZERO), () => code.jump(done));
      move(spare, left);
      move(left, right);
      move(right, spare);
      code.set(index, plus(index, -1));
    });
    code.set(sorted, plus(sorted, 1));
  });
};

const search: Model = (call, key, base, count, size) => {
  const { code, args } = call;
  const [low, high, found] = [code.variable(ZERO), code.variable(count), code.variable(ZERO)];
  code.while(binary('&&', not(found), binary('<u', low, high)), () => {
    const middle = code.keep(binary('>>u', binary('+', low, high), constant(1)));
    const element = binary('+', base, binary('*', middle, size));
    const sign = order(call, args[4], key, element);
    code.choose([
      { guard: binary('<', sign, ZERO), body: () => code.set(high, middle) },
      { guard: binary('>', sign, ZERO), body: () => code.set(low, plus(middle, 1)) },
      { guard: not(sign), body: () => code.set(found, element) },
    ]);
  });
  return found;
};

export const SORTING: Models = { qsort: sort, bsearch: search };
