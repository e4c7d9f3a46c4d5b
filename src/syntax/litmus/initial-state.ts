import { evaluate } from '../../program/expression.js';
import type { Shared } from '../../program/program.js';
import { signed, type Value } from '../../program/value.js';
import { childrenOf, type Node, optionalChild } from '../grammar/tree.js';
import { didYouMean, quote } from '../nearest.js';
import type { Context } from './context.js';
import { constant } from './expressions.js';
import { FLAGS } from './flags.js';
import { merge, type RegisterPart, registerPart, symbolicRegister } from './registers.js';

/** Every element is a location of its own in the model. */
const LONGEST_ARRAY = 1024;

const QUALIFIERS = ['_Atomic', 'volatile', 'signed', 'unsigned'];
const BYTES_OF_TYPE = new Map([
  ...[1, 2, 4, 8].flatMap((bytes) =>
    ['int', 'uint'].map((type) => [`${type}${8 * bytes}_t`, bytes] as const),
  ),
  ...Object.entries({ char: 1, short: 2, int: 4, atomic_t: 4, atomic_int: 4, long: 8 }),
]);
const POINTER_TYPES = ['void', 'intptr_t', 'uintptr_t', 'size_t'];

/** herdtools7 also takes values for the instruction pointer and the code segment, which nothing reads. */
export function isSpecialRegister(name: string): boolean {
  return [...FLAGS, 'EIP', 'RIP', 'CS'].includes(name);
}

/** The block in braces: the locations that it declares, and what they and the registers start with. */
export class InitialState {
  private readonly arrays = new Map<string, readonly Shared[]>();
  /** By address for memory. By `THREAD:REGISTER` for registers, where a symbolic one may have no thread. */
  private readonly values = new Map<number | string, Value>();

  /** `threads` holds the number of each thread in the table. */
  constructor(
    block: Node,
    private readonly threads: readonly number[],
    private readonly context: Context,
  ) {
    const declarations = childrenOf(block, 'Declaration');
    // A pointer may come before the array that it points to.
    for (const declaration of declarations) this.declareArray(declaration);
    for (const declaration of declarations) this.assign(declaration);
  }

  ofRegister(thread: number, register: string): Value | undefined {
    const value = this.values.get(`${thread}:${register}`) ?? this.values.get(`:${register}`);
    return value && signed(value, this.context.word);
  }

  ofAddress(address: number): Value {
    return signed(this.values.get(address) ?? 0, this.context.word);
  }

  /** The addresses of the array that a bare name stands for. */
  arrayAt({ rule, children }: Node): number[] | undefined {
    if (rule !== 'Element' || children.length > 1) return undefined;
    return this.arrays.get(this.context.nameAt(children[0]))?.map(({ address }) => address);
  }

  private declareArray(declaration: Node): void {
    const { context } = this;
    const bytes = this.bytesOf(declaration);
    const [nameNode, lengthNode] = optionalChild(declaration, 'Element')?.children ?? [];
    if (lengthNode === undefined || optionalChild(declaration, 'Type') === undefined) return;
    const [name, length] = [context.nameAt(nameNode), context.numberAt(lengthNode)];
    if (length < 1 || length > LONGEST_ARRAY) {
      const message = `An array in a litmus test has from 1 to ${LONGEST_ARRAY} elements.`;
      context.problems.fatal(lengthNode, 'number-out-of-range', message);
    }
    if (this.arrays.has(name)) {
      context.problems.fatal(nameNode, 'duplicate-name', `${quote(name)} is declared twice.`);
    }
    const names = Array.from({ length }, (_, index) => `${name}[${index}]`);
    this.arrays.set(name, context.declare(name, names, bytes));
  }

  private bytesOf(declaration: Node): number {
    const { problems, dialect } = this.context;
    const types = childrenOf(declaration, 'Type').map((node) => {
      const type = problems.textOf(node.children[0]);
      const known = [...BYTES_OF_TYPE.keys(), ...POINTER_TYPES, ...QUALIFIERS];
      if (known.includes(type)) return type;
      const hint = didYouMean(type, known) || " If it is a location, a ';' is missing after it.";
      return problems.fatal(node.children[0], 'unknown-type', `${quote(type)} is not a known type.${hint}`);
    });
    const pointerBytes = dialect === 'att' ? 8 : 4;
    if (optionalChild(declaration, 'pointer') || types.some((type) => POINTER_TYPES.includes(type))) {
      return pointerBytes;
    }
    if (types.filter((type) => type === 'long').length === 1) return pointerBytes;
    return types.map((type) => BYTES_OF_TYPE.get(type)).find((bytes) => bytes !== undefined) ?? 4;
  }

  private assign(declaration: Node): void {
    const [target, value] = declaration.children.filter(({ rule }) => rule !== 'Type' && rule !== 'pointer');
    const scalars = value === undefined ? [] : value.rule === 'Scalar' ? [value] : value.children;
    const isRegister = target.rule === 'Target_register' || target.rule === 'Target_symbolic';
    const [thread, part] = isRegister ? this.registerAt(target) : [];
    const keys = part
      ? [`${thread}:${part.register}`]
      : this.addressesAt(target, optionalChild(declaration, 'Type') !== undefined);
    const { problems } = this.context;
    if (value !== undefined && scalars.length !== keys.length) {
      const message = `${quote(problems.textOf(target))} takes ${keys.length} initial value${keys.length === 1 ? '' : 's'}, not ${scalars.length}.`;
      problems.fatal(value, 'invalid-initial-value', message);
    }
    const isWide = this.context.dialect === 'att' || this.bytesOf(declaration) === 8;
    const bits = Math.max(32, part?.bits ?? (isWide ? 64 : 32));
    scalars.forEach((scalar, index) => {
      const number = this.valueOf(scalar, bits);
      const whole = part ? evaluate(merge(part, constant(0), constant(number, 64), 32), [], 0) : number;
      if ((this.values.get(keys[index]) ?? whole) !== whole) {
        problems.error(target, 'duplicate-name', `${quote(problems.textOf(target))} has two initial values.`);
      }
      this.values.set(keys[index], whole);
    });
  }

  /** The thread is empty for a symbolic register that names none. */
  registerAt({ children }: Node): [thread: number | '', RegisterPart] {
    const { problems, dialect } = this.context;
    const nameNode = children[children.length - 1];
    const thread = children.length === 1 ? '' : Number(problems.textOf(children[0]).replace(/p/i, ''));
    if (thread !== '' && !this.threads.includes(thread)) {
      problems.fatal(children[0], 'unknown-thread', `The test has no thread P${thread}.`);
    }
    const name = this.context.nameAt(nameNode).replace('%', '');
    const upper = name.toUpperCase();
    const part = isSpecialRegister(upper)
      ? { register: upper, shift: 0 as const }
      : registerPart(name, dialect);
    if (part === undefined && nameNode.rule !== 'symbol') {
      problems.fatal(nameNode, 'unknown-register', `${quote(name)} is not a general-purpose register.`);
    }
    return [thread, part ?? symbolicRegister(name)];
  }

  /** The one address that `x` or `t[1]` names, or all those of an array that is being declared. */
  addressesAt(element: Node, declares: boolean): number[] {
    const { context } = this;
    const [nameNode, indexNode] = element.children;
    const name = context.nameAt(nameNode);
    if (indexNode === undefined) return [context.addressOf(name).value];
    const cells = this.arrays.get(name) ?? [];
    if (declares) return cells.map(({ address }) => address);
    const cell: Shared | undefined = cells[context.numberAt(indexNode)];
    if (cell === undefined) {
      const message = `${quote(context.problems.textOf(element))} is not an element of a declared array.`;
      return context.problems.fatal(element, 'invalid-initial-value', message);
    }
    return [cell.address];
  }

  /** A `Scalar` node: a number of at most `bits`, or an address. */
  valueOf({ children: [node] }: Node, bits: number): Value {
    return node.rule === 'number' ? this.context.valueAt(node, bits) : this.addressesAt(node, false)[0];
  }
}
