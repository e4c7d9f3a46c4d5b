import { fitsIn, type Context } from './context.js';
import type { WordSize } from './expressions.js';
import type { Operation } from './operations.js';
import { wholeRegister } from './registers.js';
import { shiftCount } from './semantics.js';
import { canLoop, type ThreadSource } from './thread.js';

/** Half of what 32 signed bits hold. A loop that counts by 1 from below here is not searched to its overflow. */
const SMALL = 2 ** 30;

/**
 * Most tests with 64-bit instructions only meet small numbers, whose upper half repeats the sign. The model then
 * keeps 32 bits of each value, which is all that SPIN has. Wherever that might not be exact, it keeps 64.
 */
export function wordSizeOf(threads: readonly ThreadSource[], context: Context): WordSize {
  if (!context.numbers.every((number) => fitsIn(number, 32))) return 64;
  const operations = threads.flatMap((thread) => thread.operations);
  const mayBeNegative =
    context.numbers.some((number) => number < 0 || number >= 2 ** 31) ||
    operations.some(({ mnemonic }) => ['sub', 'dec', 'neg', 'not'].includes(mnemonic));
  if (mayBeNegative && threads.some((thread) => readsHalvesWhole(thread.operations, context))) return 64;
  if (!operations.some(({ bits, operands }) => bits === 64 && operands.length > 0)) return 32;
  const growsFast = ({ doublings, step }: Growth): boolean => doublings > 0 || step > 1;
  if (threads.some((thread) => canLoop(thread, context) && thread.operations.map(growthOf).some(growsFast)))
    return 64;
  return largestValue(operations, context) < SMALL ? 32 : 64;
}

/** An instruction that states no size takes that of the test's other accesses. */
export function defaultBitsOf(operations: readonly Operation[], word: WordSize): number {
  const hasHalves = operations.some(
    ({ bits, operands }) => bits === 32 && operands.some(({ kind }) => kind === 'memory'),
  );
  return hasHalves ? 32 : word;
}

/** The registers that are operands of an instruction of that size. */
export function registersUsedAt(
  bits: number,
  operations: readonly Operation[],
  context: Context,
): Set<string> {
  return new Set(
    operations
      .filter((each) => (each.bits ?? 64) === bits)
      .flatMap((each) => registersOf(each, each.operands, context)),
  );
}

/** By how much an instruction can make the largest value larger. */
interface Growth {
  readonly step: number;
  readonly doublings: number;
}

function growthOf(operation: Operation): Growth {
  const { mnemonic, operands } = operation;
  const source = operands.at(1);
  if (mnemonic === 'shl') return { step: 0, doublings: shiftCount(operation) };
  if (['inc', 'dec', 'neg', 'not'].includes(mnemonic)) return { step: 1, doublings: 0 };
  if (mnemonic === 'lea' && source?.kind === 'memory') {
    const factor = source.address.reduce(
      (sum, term) => sum + (term.kind === 'scaled' ? Math.abs(term.scale) : 1),
      0,
    );
    return { step: 0, doublings: Math.log2(Math.max(1, factor)) };
  }
  if (!['add', 'sub', 'xadd'].includes(mnemonic)) return { step: 0, doublings: 0 };
  return source?.kind === 'immediate' && source.value.kind === 'constant'
    ? { step: Math.abs(Number(source.value.value)), doublings: 0 }
    : { step: 0, doublings: 1 };
}

/** How far values can grow if each instruction runs once. */
function largestValue(operations: readonly Operation[], { numbers, shared }: Context): number {
  const masks = operations.map(({ bits = 32 }) => (bits < 32 ? 2 ** bits : 0));
  let sum = [...numbers, ...masks, ...shared.map(({ address }) => address)].reduce<number>(
    (largest, number) => Math.max(largest, Math.abs(Number(number))),
    0,
  );
  let doublings = 0;
  for (const operation of operations) {
    const growth = growthOf(operation);
    sum += growth.step;
    doublings += growth.doublings + +['or', 'xor', 'and'].includes(operation.mnemonic);
  }
  return sum * 2 ** doublings;
}

/** Writing 32 bits of a register clears its upper half, where a model of 32 bits would repeat the sign. */
function readsHalvesWhole(operations: readonly Operation[], context: Context): boolean {
  const halves = new Set(
    operations
      .filter((operation) => operation.bits === 32 && !isPlainlyPositive(operation))
      .flatMap((each) =>
        registersOf(each, each.operands.slice(0, each.mnemonic.startsWith('x') ? 2 : 1), context),
      ),
  );
  return operations.some((operation) => {
    const { bits, mnemonic, operands } = operation;
    const indices = operands
      .flatMap((operand) => (operand.kind === 'memory' ? operand.address : []))
      .flatMap((term) => (term.kind === 'scaled' && term.part.bits === 64 ? [term.part.register] : []));
    const read =
      bits === 64 ? registersOf(operation, operands.slice(mnemonic === 'mov' ? 1 : 0), context) : [];
    return [...indices, ...read].some((name) => halves.has(name));
  });
}

/** Those among some of an instruction's operands, and the one that `cmpxchg` does not name. */
function registersOf(
  { mnemonic }: Operation,
  operands: Operation['operands'],
  { dialect }: Context,
): string[] {
  const named = operands.flatMap((operand) => (operand.kind === 'register' ? [operand.register] : []));
  return mnemonic === 'cmpxchg' ? [...named, wholeRegister('ax', dialect)] : named;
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
