import type { Context } from './context.js';
import type { Operation } from './operations.js';
import { shiftCount } from './semantics.js';

/**
 * The model keeps 32 bits of a 64-bit value and takes the rest to repeat the sign. Where a test branches, a
 * value that breaks this rule could send it the wrong way, so the test is refused if it looks able to make one.
 */
export function refuseWideValues(threads: readonly (readonly Operation[])[], context: Context): void {
  const operations = threads.flat();
  const wide = operations.find(({ bits, operands }) => bits === 64 && operands.length > 0);
  const branches = operations.some(({ condition, mnemonic }) => condition || mnemonic === 'cmpxchg');
  if (wide === undefined || !branches) return;
  if (largestValue(operations, context.numbers) >= 2 ** 31) {
    const message =
      'This 64-bit instruction may meet a value that needs more than the 32 bits that the model keeps. Use smaller numbers, or 32-bit instructions.';
    context.problems.fatal(wide.node, 'number-out-of-range', message);
  }
  const mayBeNegative =
    context.numbers.some((number) => number < 0) ||
    operations.some(({ mnemonic }) => ['sub', 'dec', 'neg', 'not'].includes(mnemonic));
  const widened = mayBeNegative ? threads.flatMap(wideReadsOfHalves).at(0) : undefined;
  if (widened !== undefined) {
    const message =
      'Mixed-size use of a register: it is written with 32 bits and read here with 64, which changes a negative value. Use one size for it.';
    context.problems.fatal(widened.node, 'mixed-size', message);
  }
}

/** How far values can grow if each instruction runs once. */
function largestValue(operations: readonly Operation[], numbers: readonly number[]): number {
  let sum = numbers.reduce((largest, number) => Math.max(largest, number < 0 ? ~number : number), 0);
  let doublings = 0;
  for (const operation of operations) {
    const { mnemonic, operands } = operation;
    const source = operands.at(1);
    if (mnemonic === 'shl') doublings += shiftCount(operation);
    else if (['inc', 'dec', 'neg'].includes(mnemonic)) sum++;
    else if (!['add', 'sub', 'xadd'].includes(mnemonic)) continue;
    else if (source?.kind === 'immediate' && source.value.kind === 'constant')
      sum += Math.abs(Number(source.value.value));
    else doublings++;
  }
  return sum * 2 ** doublings;
}

/** Writing 32 bits of a register clears its upper half, where the model would repeat the sign. */
function wideReadsOfHalves(operations: readonly Operation[]): Operation[] {
  const registersOf = (operands: Operation['operands']): string[] =>
    operands.flatMap((operand) => (operand.kind === 'register' ? [operand.register] : []));
  const halves = new Set(
    operations
      .filter((operation) => operation.bits === 32 && !isPlainlyPositive(operation))
      .flatMap(({ mnemonic, operands }) =>
        registersOf(mnemonic.startsWith('x') ? operands : operands.slice(0, 1)),
      ),
  );
  return operations.filter(
    ({ bits, mnemonic, operands }) =>
      bits === 64 && registersOf(operands.slice(mnemonic === 'mov' ? 1 : 0)).some((name) => halves.has(name)),
  );
}

/** Whether the instruction leaves no negative value behind, as `movl $1,%eax` and `xorl %eax,%eax` do. */
function isPlainlyPositive({ mnemonic, operands: [destination, source] }: Operation): boolean {
  if (mnemonic === 'cmp' || mnemonic === 'test' || mnemonic === 'set') return true;
  if (mnemonic === 'mov')
    return source.kind === 'immediate' && source.value.kind === 'constant' && source.value.value >= 0;
  return (
    mnemonic === 'xor' &&
    source.kind === 'register' &&
    destination.kind === 'register' &&
    source.register === destination.register
  );
}
