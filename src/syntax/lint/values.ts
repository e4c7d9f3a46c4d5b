import { leavesOf, registersOf, type Expression } from '../../program/expression.js';
import { expressionsOf, type Instruction, type Shared, type Thread } from '../../program/program.js';
import { baseOf, looseAddresses, valuesInCopies, type Code } from '../addresses.js';
import { quote } from '../nearest.js';
import type { Finding } from './finding.js';

/** The declaration that a leaf of an expression names, if it is a shared name. */
export type SharedOf = (leaf: Expression) => Shared | undefined;

export function* unwrittenRegisters({ registers, transitions }: Thread): Generator<Finding> {
  const excused = registers.map(({ name, initial }) => initial !== 0 || name.startsWith('$'));
  for (const { instruction } of transitions)
    if ('register' in instruction) excused[instruction.register] = true;
  if (!excused.includes(false)) return;
  for (const { instruction, span } of transitions) {
    for (const register of expressionsOf(instruction).flatMap(registersOf)) {
      if (excused[register]) continue;
      excused[register] = true;
      const message = `Register ${quote(registers[register].name)} is read but never written, so it is always 0.`;
      yield { range: span, code: 'register-never-written', message };
    }
  }
}

/** Whether some access goes through a register, so that an address can be of use as a value. */
export function followsPointers(threads: readonly Code[], sharedOf: SharedOf): boolean {
  return threads.some((thread) =>
    looseAddresses(thread, (leaf) => sharedOf(leaf) !== undefined).some(
      (address) => registersOf(address).length > 0,
    ),
  );
}

/** `while (flag == 1)` and `r <- flag` never read memory, and so are robust for the wrong reason. */
export function* addressesAsValues(
  { transitions }: Code,
  sharedOf: SharedOf,
  hasPointers: boolean,
): Generator<Finding> {
  const reported = new Set<number>();
  for (const { instruction, span } of transitions) {
    const shared = misusedName(instruction, sharedOf, hasPointers);
    // A branch has two guards for one condition.
    if (shared === undefined || reported.has(span.start)) continue;
    reported.add(span.start);
    const verb = 'condition' in instruction ? 'tests' : 'uses';
    const message = `This ${verb} the address of ${quote(shared.name)}. Its value is ${quote(`mem[${shared.name}]`)}.`;
    yield { range: span, code: 'address-as-value', message };
  }
}

function misusedName(instruction: Instruction, sharedOf: SharedOf, hasPointers: boolean): Shared | undefined {
  if (hasPointers)
    return 'condition' in instruction ? testedName(instruction.condition, sharedOf) : undefined;
  const value =
    'value' in instruction ? instruction.value : 'condition' in instruction && instruction.condition;
  return value ? leavesOf(value).map(sharedOf).find(Boolean) : undefined;
}

/** A shared name that serves as a truth value or is compared with a number. Comparing it with a pointer is fine. */
function testedName(condition: Expression, sharedOf: SharedOf): Shared | undefined {
  if (condition.kind === 'unary') return testedName(condition.operand, sharedOf);
  if (condition.kind === 'conditional') return testedName(condition.condition, sharedOf);
  if (condition.kind !== 'binary') return sharedOf(condition);
  const { operator, left, right } = condition;
  if (operator === '&&' || operator === '||')
    return testedName(left, sharedOf) ?? testedName(right, sharedOf);
  if (!/^([<>]=?|[=!]=)$/.test(operator)) return undefined;
  const isNumber = (side: Expression): boolean =>
    leavesOf(side).every((leaf) => leaf.kind !== 'register' && !sharedOf(leaf));
  return (isNumber(right) ? sharedOf(left) : undefined) ?? (isNumber(left) ? sharedOf(right) : undefined);
}

/** Where the offset depends on `self`, one copy out of range is enough. */
export function* offsetsOutOfRange(thread: Code, sharedOf: SharedOf): Generator<Finding> {
  const reported = new Set<number>();
  for (const { instruction, span } of thread.transitions) {
    if (!('address' in instruction) || instruction.address.kind !== 'binary' || reported.has(span.start))
      continue;
    const base = baseOf(instruction.address, (leaf) => sharedOf(leaf) !== undefined);
    const shared = base && sharedOf(base);
    if (shared === undefined) continue;
    const offset = valuesInCopies(instruction.address, thread)
      ?.map((address) => address - shared.address)
      .find((index) => index < 0 || index >= shared.length);
    if (offset === undefined) continue;
    reported.add(span.start);
    const size = shared.length === 1 ? 'one address' : `${shared.length} addresses`;
    const message = `Offset ${offset} is outside ${quote(shared.name)}, which has ${size}, and may hit another name.`;
    yield { range: span, code: 'offset-out-of-range', message };
  }
}
