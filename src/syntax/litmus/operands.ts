import type { Expression } from '../../program/expression.js';
import { childOf, type Node, optionalChild } from '../grammar/tree.js';
import type { Range } from '../lines.js';
import { quote } from '../nearest.js';
import type { Context } from './context.js';
import { constant } from './expressions.js';
import { type RegisterPart, registerPart, symbolicRegister } from './registers.js';

export interface RegisterOperand extends RegisterPart {
  readonly kind: 'register';
}

/** A constant, or a register times a constant. */
type Summand = Expression | { readonly kind: 'scaled'; readonly part: RegisterPart; readonly scale: number };

export interface MemoryOperand {
  readonly kind: 'memory';
  readonly address: readonly Summand[];
  /** From `BYTE PTR` and its like. */
  readonly bits?: number;
}

export type Operand =
  | RegisterOperand
  | MemoryOperand
  // A number's range depends on the size of its instruction, so it is read later.
  | { readonly kind: 'number'; readonly range: Range; readonly bits?: undefined }
  | { readonly kind: 'address'; readonly value: Expression; readonly bits?: undefined };

const WIDTHS: Record<string, number> = { byte: 8, word: 16, dword: 32, qword: 64 };

export function readOperand(node: Node, context: Context): Operand {
  const [first] = node.children;
  if (node.rule === 'Immediate') {
    return first.rule === 'number'
      ? { kind: 'number', range: first }
      : { kind: 'address', value: context.addressOf(context.nameAt(first)) };
  }
  const word = soleWord(node);
  if (word?.rule === 'number') return { kind: 'number', range: word };
  const part = word && registerAt(word, context);
  if (part) return { kind: 'register', ...part };
  const segment = optionalChild(node, 'Segment');
  if (segment) context.problems.fatal(segment, 'unsupported-operand', 'Segment prefixes are not supported.');
  if (word && !context.isLocation(context.nameAt(word))) {
    const message = `${quote(context.nameAt(word))} is no register and no declared location. Write a location in brackets.`;
    context.problems.fatal(word, 'unknown-register', message);
  }
  const width = optionalChild(node, 'Width')?.children[0];
  return {
    kind: 'memory',
    address: termsOf(node).flatMap((term) => summandOf(term, context)),
    bits: width && WIDTHS[context.nameAt(width).toLowerCase()],
  };
}

/** The one name or number that an operand consists of, if it is that simple. */
export function soleWord(operand: Node): Node | undefined {
  if (operand.rule === 'Immediate') return undefined;
  let node = operand;
  while (node.children.length === 1 && !node.rule.startsWith('Group')) node = node.children[0];
  return node.children.length === 0 ? node : undefined;
}

function termsOf(node: Node): Node[] {
  return node.rule === 'Term' || node.rule === 'Index' ? [node] : node.children.flatMap(termsOf);
}

function summandOf(term: Node, context: Context): Summand[] {
  const name = term.children.find(({ rule }) => rule !== 'number');
  const number = optionalChild(term, 'number');
  // `x(%rip)` is how a compiler writes `x`.
  if (name && term.children.length === 1 && /^%?rip$/i.test(context.nameAt(name))) return [];
  const part = name && registerAt(name, context);
  // In an address, `[al]` and `[si]` can only be locations.
  if (part && (name.rule === 'symbol' || (part.bits ?? 32) >= 32) && (number || term.children.length === 1)) {
    return [{ kind: 'scaled', part, scale: number ? context.numberAt(number) : 1 }];
  }
  if (term.children.length > 1 || term.rule === 'Index') {
    const message = 'Only a register can be an index, and only a number its scale.';
    context.problems.fatal(term, 'unsupported-operand', message);
  }
  return [
    name ? context.addressOf(context.nameAt(name)) : constant(context.numberAt(childOf(term, 'number'))),
  ];
}

function registerAt(word: Node, context: Context): RegisterPart | undefined {
  const { dialect, problems } = context;
  const written = context.nameAt(word);
  if (word.rule !== 'symbol') return registerPart(written, dialect);
  const name = written.slice(1);
  const part = registerPart(name, dialect);
  if (part && dialect === 'intel') {
    const message = `${quote(written)} is AT&T syntax, but an X86 test is in Intel's, with the destination first. Drop the '%', or start the file with X86_64.`;
    problems.fatal(word, 'wrong-syntax', message);
  }
  if (/^([xyz]?mm\d+|[cdefgs]s|[er]ip)$/i.test(name)) {
    problems.fatal(word, 'unknown-register', `${quote(written)} is not a general-purpose register.`);
  }
  return part ?? symbolicRegister(name);
}
