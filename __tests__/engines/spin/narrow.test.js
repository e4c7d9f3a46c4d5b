import { describe, expect, test } from 'vitest';
import { controlFlowGoals } from '../../../src/attacks/candidates.js';
import { exportModel } from '../../../src/check/export.js';
import { narrow } from '../../../src/engines/spin/narrow.js';
import { evaluate } from '../../../src/program/expression.js';
import { signed } from '../../../src/program/value.js';
import { programOf } from '../../support/check.js';
import { inSession, lacksSpin, localSpin } from './support.js';

const constant = (value) => ({ kind: 'constant', value });

test.each([8, 32, 64])(
  'where its conditions hold, an operation on %i bits has the same value in 32',
  (bits) => {
    const values = [0, 1, 3, 31, 32, 200, 46_340, 46_341, 2 ** 30, 2 ** 31 - 1].flatMap((value) => [
      value,
      -value - 1,
    ]);
    const operands = values.map((value) => constant(signed(value, bits)));
    const expressions = operands.flatMap((left) => [
      ...['-', '~', 'signed', 'unsigned'].map((operator) => ({
        kind: 'unary',
        operator,
        operand: left,
        bits,
      })),
      ...'+ - * / % << >> /u %u >>u <u <=u & <'
        .split(' ')
        .flatMap((operator) => operands.map((right) => ({ kind: 'binary', operator, left, right, bits }))),
    ]);
    const exact = expressions.filter((each) => narrow(each).exactIf.every((it) => evaluate(it, [], 0) !== 0));
    expect(exact.filter((each) => evaluate(narrow(each).value, [], 0) !== evaluate(each, [], 0))).toEqual([]);
    expect(exact.length).toBeGreaterThan(expressions.length / 2);
  },
);

/** Not robust, and the expect fails, exactly if `s + 1` is negative. The sum has 64 bits. */
async function wideSum(start) {
  const program = await programOf(`program P shared x, y
    thread a { regs r; mem[x] <- 1; r <- mem[y]; }
    thread b { regs r, s; s <- 7; r <- s + 1; assume r < 0; mem[y] <- 1; mfence; expect mem[x] == 1; }`);
  const [first, sum] = program.threads[1].transitions.filter(
    ({ instruction }) => instruction.kind === 'assign',
  );
  first.instruction.value = constant(start);
  sum.instruction.value = { ...sum.instruction.value, bits: 64 };
  return program;
}

test('a constant that needs 64 bits cannot be exported', async () => {
  const program = await wideSum(2 ** 40);
  expect(() => exportModel(program, { to: 'promela' })).toThrow(
    /1099511627776 does not fit in SPIN's 32-bit/,
  );
});

describe.skipIf(lacksSpin)('64-bit values in SPIN', () => {
  const { engine } = localSpin();
  const tooWide = expect.stringContaining("SPIN's 32-bit integers");

  test.each([
    [-5, ['reachable', 'fails']],
    [2 ** 31 - 1, [tooWide, tooWide]],
    [2 ** 40, [tooWide, tooWide]],
  ])('%i + 1', async (start, expected) => {
    const program = await wideSum(start);
    const answers = await inSession(engine, program, (session) =>
      Promise.all([
        session.search(controlFlowGoals(program)),
        session.searchFailure({ under: 'tso', fences: [] }, Infinity),
      ]),
    );
    expect(answers.map(({ kind, limit }) => limit?.message ?? kind)).toEqual(expected);
  });
});
