import type { Expression } from '../../../program/expression.js';
import type { Builder } from '../builder.js';
import { binary, conditional, constant, equals, not, numberOf, plus, unary, ZERO } from '../terms.js';
import type { LibraryCall, Model, Models } from './model.js';

const PLAIN = { plain: true };
const NO_LIMIT = constant(-1);
/** Up to this length, `memcmp` works on copies, and so can compare fields that are wider than a byte. */
const LONGEST_COPIED = 128;

/** Runs the body for each index below the limit, or until it calls `stop`. Gives the index that it got to. */
function scan(
  code: Builder,
  limit: Expression,
  body: (index: Expression, stop: () => void) => void,
): Expression {
  const index = code.variable(ZERO);
  code.loop((done) => {
    const stop = (): void => code.jump(done);
    if (limit !== NO_LIMIT) code.when(binary('==', index, limit), stop);
    body(index, stop);
    code.set(index, plus(index, 1));
  });
  return index;
}

function byteAt(code: Builder, text: Expression, index: Expression): Expression {
  return code.load(binary('+', text, index), 1, PLAIN);
}

export function lengthOf(code: Builder, text: Expression, limit = NO_LIMIT): Expression {
  return scan(code, limit, (index, stop) => code.when(not(byteAt(code, text, index)), stop));
}

function difference(
  code: Builder,
  [a, b]: readonly Expression[],
  limit: Expression,
  endsAtZero: boolean,
): Expression {
  const result = code.variable(ZERO);
  scan(code, limit, (index, stop) => {
    const [left, right] = [a, b].map((text) => unary('unsigned', byteAt(code, text, index), 8));
    code.set(result, binary('-', left, right));
    code.when(endsAtZero ? binary('||', result, not(left)) : result, stop);
  });
  return result;
}

function compareMemory(
  { code, thread, args }: LibraryCall,
  a: Expression,
  b: Expression,
  length: Expression,
): Expression {
  const bytes = numberOf(length) ?? -1;
  if (bytes < 0 || bytes > LONGEST_COPIED) return difference(code, [a, b], length, false);
  const copies = [a, b].map((original, index) => {
    const copy = thread.scratch(bytes);
    code.emit({ kind: 'copy', views: [args[index].view, args[index].view] }, [copy, original, length]);
    return copy;
  });
  const result = code.variable(ZERO);
  for (let index = 0; index < bytes; index++) {
    const [left, right] = copies.map((copy) => unary('unsigned', byteAt(code, copy, constant(index)), 8));
    code.set(result, conditional(result, result, binary('-', left, right)));
  }
  return result;
}

function copy(overlaps: boolean): Model {
  return ({ code, args }, to, from, length) => {
    code.emit({ kind: 'copy', views: [args[0].view, args[1].view], overlaps }, [to, from, length]);
    return args[0];
  };
}

function fill({ code, args }: LibraryCall, to: Expression, byte: Expression, length: Expression): Expression {
  code.emit({ kind: 'fill', views: [args[0].view] }, [to, unary('unsigned', byte, 8), length]);
  return to;
}

function copyString(code: Builder, to: Expression, from: Expression, limit: Expression): Expression {
  return scan(code, limit, (index, stop) => {
    const byte = byteAt(code, from, index);
    code.store(binary('+', to, index), 1, byte, PLAIN);
    code.when(not(byte), stop);
  });
}

function find(code: Builder, text: Expression, wanted: Expression, limit: Expression): Expression {
  const found = code.variable(ZERO);
  scan(code, limit, (index, stop) => {
    const byte = byteAt(code, text, index);
    code.when(binary('==', byte, unary('signed', wanted, 8)), () => {
      code.set(found, binary('+', text, index));
      stop();
    });
    if (limit === NO_LIMIT) code.when(equals(byte, 0), stop);
  });
  return found;
}

export const STRINGS: Models = {
  'llvm.memcpy llvm.memcpy.inline memcpy': copy(false),
  'llvm.memmove memmove': copy(true),
  'llvm.memset llvm.memset.inline memset': fill,
  'bzero explicit_bzero': (call, to, length) => fill(call, to, ZERO, length),
  'memcmp bcmp': compareMemory,
  memchr: ({ code }, text, wanted, length) => find(code, text, wanted, length),
  strchr: ({ code }, text, wanted) => find(code, text, wanted, NO_LIMIT),
  strlen: ({ code }, text) => lengthOf(code, text),
  strnlen: ({ code }, text, limit) => lengthOf(code, text, limit),
  strcmp: ({ code }, a, b) => difference(code, [a, b], NO_LIMIT, true),
  strncmp: ({ code }, a, b, limit) => difference(code, [a, b], limit, true),
  strcpy({ code }, to, from) {
    copyString(code, to, from, NO_LIMIT);
    return to;
  },
  strncpy({ code }, to, from, limit) {
    const copied = copyString(code, to, from, limit);
    scan(code, binary('-', limit, copied), (index) =>
      code.store(binary('+', binary('+', to, copied), index), 1, ZERO, PLAIN),
    );
    return to;
  },
};
