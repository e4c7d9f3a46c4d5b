import type { Expression } from '../../../program/expression.js';
import type { Builder } from '../builder.js';
import { leadingZeros, trailingZeros } from '../count-bits.js';
import { binary, constant, equals, not, ONE, plus, unary, ZERO } from '../terms.js';
import { UnknownAssembly, type Place } from './operands.js';
import type { Processor } from './processor.js';

/** Its operands come in AT&T's order: the source, then the target. */
interface Operation {
  readonly operands: number;
  readonly run: (processor: Processor, bits: number, ...places: Place[]) => void;
}

type Operator = Parameters<Processor['calculate']>[0];

function combining(operator: Operator, writes = true): Operation {
  return {
    operands: 2,
    run(processor, bits, source, target) {
      const result = processor.calculate(
        operator,
        processor.read(target, bits),
        processor.read(source, bits),
        bits,
      );
      if (writes) processor.write(target, bits, result);
    },
  };
}

function changing(change: (processor: Processor, old: Expression, bits: number) => Expression): Operation {
  return {
    operands: 1,
    run: (processor, bits, target) =>
      processor.write(target, bits, change(processor, processor.read(target, bits), bits)),
  };
}

function testingBit(change?: (old: Expression, mask: Expression) => Expression): Operation {
  return {
    operands: 2,
    run(processor, bits, source, string) {
      const index = processor.read(source, bits);
      // An index in a register may reach into other words than the one named.
      const words = source.kind === 'register' ? binary('>>', index, constant(Math.log2(bits))) : ZERO;
      const target: Place =
        string.kind === 'memory'
          ? { ...string, address: binary('+', string.address, binary('*', words, constant(bits / 8))) }
          : string;
      const mask = binary('<<', ONE, binary('&', index, constant(bits - 1)), bits);
      const old = processor.read(target, bits);
      processor.setFlags({
        carry: binary('!=', binary('&', old, mask), ZERO),
        sign: undefined,
        overflow: undefined,
      });
      if (change !== undefined) processor.write(target, bits, change(old, mask));
    },
  };
}

function exchangingPair(): Operation {
  return {
    operands: 1,
    run(processor, bits, target) {
      if (target.kind !== 'memory' || bits !== 64) throw new UnknownAssembly();
      processor.code.failIf(
        binary('&', target.address, constant(15)),
        'invalid-access',
        'This access of 16 bytes is not aligned to 16.',
      );
      const halves = [0, bits / 8].map((offset): Place => ({
        kind: 'memory',
        address: plus(target.address, offset),
      }));
      const pair = (...names: string[]): Place[] =>
        names.map((name) => processor.operands.family(name, bits));
      const [expected, desired] = [pair('ax', 'dx'), pair('bx', 'cx')];
      const old = halves.map((half) => processor.read(half, bits));
      const [low, high] = old.map((half, index) => binary('==', half, processor.read(expected[index], bits)));
      processor.setFlags({ zero: binary('&&', low, high) });
      processor.code.when(
        processor.flag('zero'),
        () =>
          halves.forEach((half, index) => processor.write(half, bits, processor.read(desired[index], bits))),
        () => expected.forEach((register, index) => processor.write(register, bits, old[index])),
      );
    },
  };
}

function shifting(operator: '<<' | '>>' | '>>u'): Operation {
  return {
    operands: 2,
    run(processor, bits, count, target) {
      processor.write(
        target,
        bits,
        binary(operator, processor.read(target, bits), processor.read(count, 8), bits),
      );
      processor.setFlags({ zero: undefined, sign: undefined, carry: undefined, overflow: undefined });
    },
  };
}

/** Where no bit is set, the target stays as it is. Callers rely on that, and every processor has it so. */
function scanning(indexOf: (code: Builder, value: Expression, bits: number) => Expression): Operation {
  return {
    operands: 2,
    run(processor, bits, source, target) {
      const { code } = processor;
      const value = processor.read(source, bits);
      processor.setFlags({ zero: not(value), sign: undefined, carry: undefined, overflow: undefined });
      code.when(value, () => processor.write(target, bits, indexOf(code, value, bits)));
    },
  };
}

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    mov: {
      operands: 2,
      run: (processor, bits, source, target) => processor.write(target, bits, processor.read(source, bits)),
    },
    add: combining('+'),
    sub: combining('-'),
    and: combining('&'),
    or: combining('|'),
    xor: combining('^'),
    cmp: combining('-', false),
    test: combining('&', false),
    inc: changing((processor, old, bits) => processor.calculate('+', old, ONE, bits, false)),
    dec: changing((processor, old, bits) => processor.calculate('-', old, ONE, bits, false)),
    neg: changing((processor, old, bits) => processor.calculate('-', ZERO, old, bits)),
    not: changing((_, old) => unary('~', old)),
    shl: shifting('<<'),
    sar: shifting('>>'),
    shr: shifting('>>u'),
    bsf: scanning(trailingZeros),
    bsr: scanning((code, value, bits) => binary('-', constant(bits - 1), leadingZeros(code, value, bits))),
    bt: testingBit(),
    bts: testingBit((old, mask) => binary('|', old, mask)),
    btr: testingBit((old, mask) => binary('&', old, unary('~', mask))),
    btc: testingBit((old, mask) => binary('^', old, mask)),
    cmpxchg16b: exchangingPair(),
    sbb: {
      operands: 2,
      run(processor, bits, source, target) {
        const difference = binary('-', processor.read(target, bits), processor.read(source, bits), bits);
        const result = processor.code.keep(binary('-', difference, processor.flag('carry'), bits));
        processor.setFlags({
          zero: equals(result, 0),
          sign: binary('<', result, ZERO),
          carry: undefined,
          overflow: undefined,
        });
        processor.write(target, bits, result);
      },
    },
    xchg: {
      operands: 2,
      run(processor, bits, source, target) {
        const [first, second] = [processor.read(source, bits), processor.read(target, bits)];
        processor.write(target, bits, first);
        processor.write(source, bits, second);
      },
    },
    xadd: {
      operands: 2,
      run(processor, bits, source, target) {
        const old = processor.read(target, bits);
        const sum = processor.calculate('+', old, processor.read(source, bits), bits);
        processor.write(source, bits, old);
        processor.write(target, bits, sum);
      },
    },
    cmpxchg: {
      operands: 2,
      run(processor, bits, source, target) {
        const accumulator = processor.operands.family('ax', bits);
        const [old, expected] = [processor.read(target, bits), processor.read(accumulator, bits)];
        processor.calculate('-', expected, old, bits);
        processor.code.when(
          not(processor.flag('zero')),
          () => {
            // Without the lock, that can undo another thread's store.
            if (!processor.isLocked && target.kind === 'memory') processor.write(target, bits, old);
            processor.write(accumulator, bits, old);
          },
          () => processor.write(target, bits, processor.read(source, bits)),
        );
      },
    },
  }),
);
