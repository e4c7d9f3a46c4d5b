import { leavesOf, operandsOf, type Expression } from './expression.js';
import { expressionsOf, type Instance, type Program, type Thread, type Transition } from './program.js';

/** Threads and copies that run the same code and so cannot be told apart. */
export interface Role {
  /** That of the first member. Labels and transitions have the same indices in every member's thread. */
  readonly code: Thread;
  readonly self: number;
  /** A `[*]` thread is a role of its own, with copy 0 standing for all. */
  readonly members: readonly Instance[];
  readonly unbounded: boolean;
}

export function usesSelf({ instruction }: Transition): boolean {
  return expressionsOf(instruction).some((each) => leavesOf(each).some(({ kind }) => kind === 'self'));
}

export function firstUseOfSelf(thread: Thread): Transition | undefined {
  return thread.transitions.find(usesSelf);
}

function expressionKey(expression: Expression): string {
  switch (expression.kind) {
    case 'constant':
      return `${expression.value}`;
    case 'register':
      return `r${expression.register}`;
    case 'self':
      return 'self';
    case 'unary':
      return `(${expression.operator}:${expression.bits} ${expressionKey(expression.operand)})`;
    case 'binary':
      return `(${expressionKey(expression.left)} ${expression.operator}:${expression.bits} ${expressionKey(expression.right)})`;
    case 'conditional':
      return `(? ${operandsOf(expression).map(expressionKey).join()})`;
  }
}

/** Equal for two threads exactly when they differ in nothing but names and positions. */
export function codeKey({ initial, labels, registers, transitions, critical = [] }: Thread): string {
  let key = `${initial} ${labels.length} ${registers.map((register) => register.initial).join()}`;
  for (const block of critical) key += `;${JSON.stringify(block.name)} ${block.labels.join()}`;
  for (const { from, to, instruction, spurious, waits, beginsEpilogue } of transitions) {
    const target = 'register' in instruction ? instruction.register : '';
    if ('bytes' in instruction) key += `:${instruction.bytes}`;
    if (instruction.kind === 'expect') key += `:${instruction.failure?.kind}`;
    if (spurious || waits) key += spurious ? '?' : '!';
    if (beginsEpilogue) key += '.';
    key += `;${from} ${to} ${instruction.kind}${target} ${expressionsOf(instruction).map(expressionKey).join()}`;
  }
  return key;
}

/** How many transitions the analyses see beyond those in the text, as each copy that reads `self` is a role. */
export function repeatedTransitions({ threads }: Program): number {
  return threads.reduce((sum, code) => {
    const { copies = 1, transitions } = code;
    if (copies === 'any' || copies === 1 || firstUseOfSelf(code) === undefined) return sum;
    return sum + (copies - 1) * transitions.length;
  }, 0);
}

export function rolesOf(program: Program): Role[] {
  const roles = new Map<string, Role & { members: Instance[] }>();
  const codes = new Map<string, number>();
  program.threads.forEach((code, thread) => {
    const { copies = 1 } = code;
    const unbounded = copies === 'any';
    const text = unbounded ? `any ${thread}` : codeKey(code);
    if (!codes.has(text)) codes.set(text, thread);
    const first = codes.get(text);
    const isToldApart = !unbounded && copies > 1 && firstUseOfSelf(code) !== undefined;
    for (let copy = 0; copy < (unbounded ? 1 : copies); copy++) {
      const self = isToldApart ? copy : 0;
      const key = `${self} ${first}`;
      const role = roles.get(key) ?? { code, self, members: [], unbounded };
      role.members.push({ thread, copy });
      roles.set(key, role);
    }
  });
  return [...roles.values()];
}
