import type { Expression } from '../../../program/expression.js';
import type { IrType } from '../../ir/types.js';
import { Refusal } from '../limits.js';
import { equals, not, numberOf } from '../terms.js';
import {
  compareExchange,
  load,
  loadScalars,
  readModifyWrite,
  store,
  storeScalars,
} from '../translate/accesses.js';
import type { Datum } from '../translate/datum.js';
import type { LibraryCall, Models } from './model.js';

const SEQ_CST = 5;
const BUFFER = { plain: true, loose: true };

function typeOf(bytes: Expression): IrType {
  const size = numberOf(bytes) ?? 0;
  if (![1, 2, 4, 8, 16].includes(size))
    throw new Refusal('An atomic object that does not have 1, 2, 4, 8 or 16 bytes cannot be modelled.');
  return { kind: 'integer', bits: 8 * size, size, align: size };
}

function buffered({ code, args }: LibraryCall, index: number): Datum {
  const type = typeOf(args[0].terms[0]);
  return { type, terms: loadScalars(code, args[index], type, BUFFER) };
}

/** What clang calls where it will not write the instruction itself, as for 16 bytes. Values go through buffers. */
export const ATOMICS: Models = {
  __atomic_load({ code, args }, size) {
    storeScalars(code, args[2], load(code, args[1], typeOf(size), { ordering: 'acquire' }), BUFFER);
  },
  __atomic_store(call, _size, _object, _value, order) {
    const { code, args } = call;
    const value = buffered(call, 2);
    code.when(
      equals(order, SEQ_CST),
      () => store(code, args[1], value, { ordering: 'seq_cst' }),
      () => store(code, args[1], value, { ordering: 'release' }),
    );
  },
  __atomic_exchange(call) {
    const { code, args } = call;
    const old = readModifyWrite(code, 'xchg', args[1], buffered(call, 2), { ordering: 'seq_cst' });
    storeScalars(code, args[3], old, BUFFER);
  },
  __atomic_compare_exchange(call) {
    const { code, args } = call;
    const expected = buffered(call, 2);
    const terms = compareExchange(code, args[1], expected, buffered(call, 3));
    const succeeded = terms.pop() as Expression;
    code.when(not(succeeded), () => storeScalars(code, args[2], { ...expected, terms }, BUFFER));
    return succeeded;
  },
};
