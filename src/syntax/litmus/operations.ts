import type { Expression } from '../../program/expression.js';
import { childOf, type Node, optionalChild } from '../grammar/tree.js';
import { didYouMean, quote } from '../nearest.js';
import type { Context } from './context.js';
import { constant } from './expressions.js';
import { type Condition, conditionNamed } from './flags.js';
import { type MemoryOperand, type Operand, readOperand, type RegisterOperand, soleWord } from './operands.js';

/**
 * What each operand may be, destination first: `r` a register, `m` memory, `i` an immediate, `n` a number.
 * `j`, `set` and `cmov` are followed by a condition code.
 */
const FORMS = {
  ...{ mov: ['rm', 'rmi'], lea: ['r', 'm'], cmov: ['r', 'rm'], set: ['rm'] },
  ...{ add: ['rm', 'rmi'], sub: ['rm', 'rmi'], and: ['rm', 'rmi'], or: ['rm', 'rmi'], xor: ['rm', 'rmi'] },
  ...{ inc: ['rm'], dec: ['rm'], neg: ['rm'], not: ['rm'], shl: ['rm', 'n'] },
  ...{ cmp: ['rm', 'rmi'], test: ['rm', 'rmi'] },
  ...{ xchg: ['rm', 'r'], xadd: ['rm', 'r'], cmpxchg: ['rm', 'r'] },
  ...{ jmp: [], j: [], ret: [], mfence: [], nop: [] },
} satisfies Record<string, string[]>;

export type Mnemonic = keyof typeof FORMS;

// TSO keeps loads in order, and stores too, so `lfence` and `sfence` add nothing.
const SYNONYMS = new Map<string, Mnemonic>([
  ...['lfence', 'sfence', 'pause', 'endbr64'].map((name) => [name, 'nop'] as const),
  ['sal', 'shl'],
  ['movabs', 'mov'],
]);
const LOCKABLE = 'add sub and or xor inc dec neg not xchg xadd cmpxchg'.split(' ');
const SUFFIXES = new Map(Object.entries({ b: 8, w: 16, l: 32, q: 64 }));

export type Source =
  RegisterOperand | MemoryOperand | { readonly kind: 'immediate'; readonly value: Expression };

/** An instruction, free of its dialect. */
export interface Operation {
  readonly node: Node;
  readonly mnemonic: Mnemonic;
  readonly condition?: Condition;
  readonly locked: boolean;
  /** None where nothing in an X86_64 instruction gives a size. */
  readonly bits?: number;
  /** The destination comes first. */
  readonly operands: readonly Source[];
  /** The label of a jump. */
  readonly target?: Node;
}

type Meaning = Pick<Operation, 'mnemonic' | 'condition' | 'bits'>;

export function readOperation(node: Node, context: Context): Operation {
  const { problems } = context;
  const meaning = meaningAt(childOf(node, 'mnemonic'), context);
  const { mnemonic } = meaning;
  const written = node.children.filter(({ rule }) => rule === 'Immediate' || rule === 'Reference');
  const isJump = mnemonic === 'j' || mnemonic === 'jmp';
  // A long `nop` has an operand that it never reads.
  const isPadding = /^nop/i.test(problems.textOf(childOf(node, 'mnemonic'))) && written.length === 1;
  const count = isJump || isPadding ? 1 : FORMS[mnemonic].length;
  if (written.length !== count) {
    const name = quote(problems.textOf(childOf(node, 'mnemonic')));
    const wanted = ['no operand', 'one operand', 'two operands'][count];
    problems.fatal(node, 'invalid-operands', `${name} takes ${wanted}, but has ${written.length}.`);
  }
  const operands = FORMS[mnemonic].length === 0 ? [] : operandsOf(mnemonic, written, context);
  const bits = meaning.bits ?? sizeOf(node, operands, context);
  return {
    ...meaning,
    node,
    bits,
    locked: isLocked(node, mnemonic, operands, context),
    operands: operands.map((operand) => withValue(operand, mnemonic === 'shl' ? 8 : bits, context)),
    target: isJump ? labelAt(written[0], context) : undefined,
  };
}

function meaningAt(word: Node, { problems }: Context): Meaning {
  const written = problems.textOf(word);
  const name = written.toLowerCase();
  const bits = SUFFIXES.get(name.slice(-1));
  const unsized = bits === undefined ? undefined : meaningOf(name.slice(0, -1));
  const meaning = meaningOf(name) ?? (unsized && { ...unsized, bits });
  if (meaning !== undefined) return meaning;
  const reason = /^(movnt|clflush|clwb)/.test(name)
    ? ' It does not follow x86-TSO, the memory model that is checked.'
    : name.length > 3
      ? didYouMean(name, [...Object.keys(FORMS), ...SYNONYMS.keys()])
      : '';
  return problems.fatal(
    word,
    'unknown-instruction',
    `The instruction ${quote(written)} is not supported.${reason}`,
  );
}

function meaningOf(name: string): Meaning | undefined {
  const [, stem, code] = /^(j(?!mp)|set|cmov)(.*)$/.exec(name) ?? [];
  if (stem !== undefined) {
    const condition = conditionNamed(code);
    return condition && { mnemonic: stem as Mnemonic, condition };
  }
  const mnemonic = Object.hasOwn(FORMS, name) ? (name as Mnemonic) : SYNONYMS.get(name);
  return mnemonic && { mnemonic };
}

function operandsOf(mnemonic: Mnemonic, written: readonly Node[], context: Context): Operand[] {
  const read = written.map((node) => ({ node, operand: readOperand(node, context) }));
  const misfit = (order: typeof read): Node | undefined =>
    order.find(({ operand }, index) => !fits(operand, FORMS[mnemonic][index]))?.node;
  // herdtools7 puts the destination of `cmpxchg` first in both dialects.
  const usual = context.dialect === 'att' && mnemonic !== 'cmpxchg' ? read.toReversed() : read;
  // Where only one operand can be memory, the order says nothing and either will do.
  const mayTurn = ['xchg', 'xadd', 'cmpxchg', 'cmov'].includes(mnemonic);
  const order = mayTurn && misfit(usual) ? usual.toReversed() : usual;
  const wrong = misfit(order);
  if (wrong === undefined && !mayTurn) warnOfIntelLook(written, context);
  if (wrong === undefined) return order.map(({ operand }) => operand);
  const rule =
    context.dialect === 'att'
      ? 'An X86_64 test is in AT&T syntax, with the destination last.'
      : 'An X86 test is in Intel syntax, with the destination first.';
  const message = `${quote(context.problems.textOf(wrong))} cannot be this operand of '${mnemonic}'.`;
  return context.problems.fatal(
    wrong,
    'invalid-operands',
    read.length === 2 ? `${message} ${rule}` : message,
  );
}

/** herdtools7 reads `mov rax,[x]` in an X86_64 test as a store, and so must we, but its author meant a load. */
function warnOfIntelLook(written: readonly Node[], { dialect, problems }: Context): void {
  const bare = written.find((node) => soleWord(node)?.rule === 'name');
  if (dialect === 'intel' || !bare || !written.some((node) => optionalChild(node, 'Group_brackets'))) return;
  const message =
    "This looks like Intel's syntax, but an X86_64 test is read in AT&T's, with the destination last.";
  problems.warn(bare, 'wrong-syntax', message);
}

function fits({ kind }: Operand, form: string): boolean {
  const letters = { register: /r/, memory: /m/, number: /[in]/, address: /i/ };
  return letters[kind].test(form);
}

function sizeOf(
  node: Node,
  operands: readonly Operand[],
  { dialect, problems }: Context,
): number | undefined {
  const sizes = operands.flatMap(({ bits }) => bits ?? []);
  if (sizes.length === 2 && sizes[0] !== sizes[1]) {
    problems.fatal(
      node,
      'mixed-size',
      `Mixed-size operands: one has ${sizes[0]} bits, the other ${sizes[1]}.`,
    );
  }
  return sizes[0] ?? (dialect === 'intel' ? 32 : undefined);
}

function isLocked(
  node: Node,
  mnemonic: Mnemonic,
  operands: readonly Operand[],
  { problems }: Context,
): boolean {
  const changesMemory = operands[0]?.kind === 'memory' && operands[1]?.kind !== 'memory';
  const prefix = optionalChild(node, 'lock');
  if (prefix && !(changesMemory && LOCKABLE.includes(mnemonic))) {
    const message =
      "'lock' goes only before an instruction that reads and then writes one location in memory.";
    problems.fatal(node, 'invalid-lock', message);
  }
  return prefix !== undefined || (mnemonic === 'xchg' && changesMemory);
}

function withValue(operand: Operand, bits: number | undefined, context: Context): Source {
  if (operand.kind === 'address') return { kind: 'immediate', value: operand.value };
  if (operand.kind !== 'number') return operand;
  return { kind: 'immediate', value: constant(context.valueAt(operand.range, bits ?? 32), bits) };
}

function labelAt(operand: Node, { problems }: Context): Node {
  const word = soleWord(operand);
  return word?.rule === 'name' ? word : problems.fatal(operand, 'invalid-operands', 'A jump takes a label.');
}
