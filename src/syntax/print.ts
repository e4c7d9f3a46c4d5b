import { operandsOf, type Expression } from '../program/expression.js';
import {
  expressionsOf,
  type Instruction,
  type Program,
  type Shared,
  type Thread,
} from '../program/program.js';
import { looseAddresses } from './addresses.js';
import { FreshNames } from './fresh-names.js';
import { PRECEDENCE } from './precedence.js';

type Constant = Extract<Expression, { kind: 'constant' }>;

/** How the leaves of an expression are written. A thread is one, with the names of its source. */
interface Spelling {
  readonly registers: readonly { readonly name: string }[];
  readonly constant?: (constant: Constant) => string;
}

const UNARY = 11;

function printExpression(expression: Expression, thread: Spelling): string {
  return printWithin(0, expression, thread);
}

function printWithin(precedence: number, expression: Expression, spelling: Spelling): string {
  switch (expression.kind) {
    case 'constant':
      return spelling.constant?.(expression) ?? expression.name ?? String(expression.value);
    case 'register':
      return spelling.registers[expression.register].name;
    case 'self':
      return 'self';
    case 'unary': {
      const operand = printWithin(UNARY, expression.operand, spelling);
      return expression.operator + (operand.startsWith('-') ? `(${operand})` : operand);
    }
    case 'binary': {
      const { operator, left, right } = expression;
      const own = PRECEDENCE[operator];
      const text = `${printWithin(own, left, spelling)} ${operator} ${printWithin(own + 1, right, spelling)}`;
      return own < precedence ? `(${text})` : text;
    }
    case 'conditional': {
      const [condition, ifTrue, ifFalse] = operandsOf(expression).map((each) =>
        printWithin(1, each, spelling),
      );
      return `(${condition} ? ${ifTrue} : ${ifFalse})`;
    }
  }
}

/** As a labelled thread has it, without label and `goto`. */
export function printInstruction(instruction: Instruction, thread: Spelling): string {
  const [first, second] = expressionsOf(instruction).map((expression) => printExpression(expression, thread));
  switch (instruction.kind) {
    case 'load':
      return `${thread.registers[instruction.register].name} <- mem[${first}]`;
    case 'store':
      return `mem[${first}] <- ${second}`;
    case 'assign':
      return `${thread.registers[instruction.register].name} <- ${first}`;
    case 'assert':
    case 'expect':
      return `${instruction.kind} ${first}`;
    default:
      return instruction.kind;
  }
}

/** Labelled .tso that reads back with the same automata, values and addresses. Names change only where they must. */
export function printProgram(program: Program): string {
  const sharedNames = legalNames(
    program.shared.map(({ name }) => name),
    'value',
  );
  const renamed = new Map(
    program.shared.map(({ name, address }, index) => [`${address} ${name}`, sharedNames[index]]),
  );
  const nameOf = (leaf: Expression): string | undefined =>
    leaf.kind === 'constant' && leaf.name !== undefined
      ? renamed.get(`${leaf.value} ${leaf.name}`)
      : undefined;
  const pinned =
    !isAllocatedInOrder(program.shared) ||
    program.threads.some((thread) => looseAddresses(thread, (leaf) => nameOf(leaf) !== undefined).length > 0);
  const declarations = program.shared.map(
    ({ address, length, isArray, initial }, index) =>
      `shared ${sharedNames[index]}${isArray || length > 1 ? `[${length}]` : ''}${pinned ? ` @ ${address}` : ''}${typeof initial === 'object' ? ` = {${initial.join(', ')}}` : printInitial(Number(initial))}\n`,
  );
  const threadNames = legalNames(
    program.threads.map(({ name }) => name),
    'label',
  );
  const taken = new Set(sharedNames);
  const threads = program.threads.map((thread, index) =>
    printThread(
      { ...thread, name: threadNames[index] },
      taken,
      (constant) => nameOf(constant) ?? String(constant.value),
    ),
  );
  return [`program ${legalNames([program.name], 'label')[0]}\n${declarations.join('')}`, ...threads].join(
    '\n',
  );
}

function printThread(
  thread: Thread,
  sharedNames: ReadonlySet<string>,
  constant: Spelling['constant'],
): string {
  const labels = legalNames(thread.labels, 'label');
  const names = legalNames(
    thread.registers.map(({ name }) => name),
    'value',
    sharedNames,
  );
  const spelling = { registers: names.map((name) => ({ name })), constant };
  const registers = thread.registers.map(
    ({ initial }, index) => names[index] + printInitial(Number(initial)),
  );
  const copies = thread.copies === undefined ? '' : `[${thread.copies === 'any' ? '*' : thread.copies}]`;
  return [
    `thread ${thread.name}${copies}`,
    ...(registers.length > 0 ? [`regs ${registers.join(', ')}`] : []),
    `init ${labels[thread.initial]}`,
    'begin',
    ...thread.transitions.map(
      ({ from, to, instruction }) =>
        `  ${labels[from]}: ${printInstruction(instruction, spelling)}; goto ${labels[to]};`,
    ),
    'end\n',
  ].join('\n');
}

function printInitial(value: number): string {
  return value === 0 ? '' : ` = ${value}`;
}

/** Whether a reader would find these addresses unaided, given that no number is in the way. */
function isAllocatedInOrder(shared: readonly Shared[]): boolean {
  return shared.every(
    ({ address }, index) =>
      address === (index === 0 ? 1 : shared[index - 1].address + shared[index - 1].length),
  );
}

/** Distinct names that .tso accepts and that are not `taken`. Those that are so already stay as they are. */
function legalNames(
  names: readonly string[],
  role: 'label' | 'value',
  taken?: ReadonlySet<string>,
): string[] {
  const legalized = names.map((name) => {
    const legal =
      (/^\w+'*$/.test(name) ? name : name.normalize().replace(/[^\p{L}\d_']|'+(?=[^'])|^'/gu, '_')) || '_';
    // `init` and `begin` would be legal too, but can be misread in a list of registers.
    let free = role === 'value' && /^(\d|(true|false|self|init|begin)$)/i.test(legal) ? `_${legal}` : legal;
    while (taken?.has(free)) free = `_${free}`;
    return free;
  });
  const kept = new Set(names.filter((name, index) => name === legalized[index]));
  const fresh = new FreshNames(kept, taken);
  return names.map((name, index) => (kept.delete(name) ? name : fresh.take(legalized[index])));
}
