// The paper's reduction of TSO robustness to SC reachability: its figures "Instrumentation of the attacker"
// and "Instrumentation of helpers". Every thread gets both, so that one program covers all attacks.
import type { Access, Instruction, Program } from '../program/program.js';
import type { AddressRange } from '../program/properties.js';
import { translate, type Move, type Moves } from './instrument-translate.js';
import {
  address,
  binary,
  cell,
  number,
  register,
  set,
  value,
  variable,
  type Action,
  type Effect,
  type Exclusion,
  type Instrumented,
  type Label,
  type Mode,
  type Term,
} from './instrumented.js';

type Translation = (
  instruction: Instruction,
  at: Label,
  transition: number,
  waivable: readonly AddressRange[],
) => Move[];

// The access types, numbered so that `|` gives the greater of two.
const NO_ACCESS = number(0);
const LOAD_ACCESS = number(1);
const STORE_ACCESS = number(3);

const FALSE = number(0);
const TRUE = number(1);
const is = (left: Term, right: Term): Term => binary(left, '==', right);
const isNot = (left: Term, right: Term): Term => binary(left, '!=', right);
const isAccess = (instruction: Instruction): instruction is Access =>
  instruction.kind === 'load' || instruction.kind === 'store';

/** The instruction itself, under SC. Robustness knows no properties, so an `expect` does nothing. */
function execute(instruction: Instruction): Action {
  switch (instruction.kind) {
    case 'load':
      return { effects: [set(register(instruction.register), cell('memory', address(instruction.address)))] };
    case 'store':
      return { effects: [set(cell('memory', address(instruction.address)), value(instruction.value))] };
    case 'assign':
      return { effects: [set(register(instruction.register), value(instruction.value))] };
    case 'assert':
      return { guards: [value(instruction.condition)] };
    default:
      return {};
  }
}

/** Records an access on the happens-before path. */
function mark(access: Access): Effect {
  const level = cell('access', address(access.address));
  return set(level, access.kind === 'store' ? STORE_ACCESS : binary(level, '|', LOAD_ACCESS));
}

/** The mark comes first, because a load may overwrite the register that holds its address. */
function executeOnPath(instruction: Instruction, ...also: Effect[]): Action {
  const action = execute(instruction);
  return isAccess(instruction)
    ? { effects: [...also, mark(instruction), ...(action.effects ?? [])] }
    : action;
}

/** A load joins the path after a store to its address, and a store after any access. */
function joins(access: Access, level: Term): Term {
  return access.kind === 'load' ? is(level, STORE_ACCESS) : isNot(level, NO_ACCESS);
}

// The attacker.

function delay(store: Extract<Access, { kind: 'store' }>): Effect[] {
  const at = address(store.address);
  return [set(cell('delayed', at), TRUE), set(cell('buffer', at), value(store.value))];
}

/** The attack's store. The first instance to take this step is the attacker. */
const beginAttack: Translation = (instruction, at, transition) => {
  if (instruction.kind !== 'store' || at.locked) return [];
  return [
    {
      mode: 'delaying',
      role: 'store',
      unless: [{ kind: 'store', index: transition }],
      guards: [is(variable('attacking'), FALSE)],
      effects: [
        set(variable('attacking'), TRUE),
        set(variable('attacked'), address(instruction.address)),
        ...delay(instruction),
      ],
    },
  ];
};

/** A load of an address that the query waives is not the attack's load. */
function waived(load: Access, waivable: readonly AddressRange[]): Exclusion[] {
  const at = value(load.address);
  return waivable.map(({ address: first, length }, index) => ({
    kind: 'range',
    index,
    where: binary(binary(at, '>=', number(first)), '&&', binary(at, '<=', number(first + length - 1))),
  }));
}

/** The attacker's copy of the code, in which stores stay in the buffer. */
const keepDelaying: Translation = (instruction, at, transition, waivable) => {
  const unless = [{ kind: 'fence', index: at.label }] as const;
  const stay = { mode: 'delaying', unless } as const;
  switch (instruction.kind) {
    case 'store':
      return [{ ...stay, effects: delay(instruction) }];
    case 'load': {
      const from = address(instruction.address);
      const notEarly = is(cell('delayed', from), FALSE);
      const attackLoad: Move = {
        mode: 'done',
        role: 'load',
        unless: [...unless, { kind: 'load', index: transition }, ...waived(instruction, waivable)],
        guards: [notEarly],
        effects: [set(variable('hb'), TRUE), mark(instruction)],
        forgets: ['delayed', 'buffer'],
      };
      return [
        attackLoad,
        { ...stay, ...execute(instruction), guards: [notEarly] },
        {
          ...stay,
          guards: [is(cell('delayed', from), TRUE)],
          effects: [set(register(instruction.register), cell('buffer', from))],
        },
      ];
    }
    case 'mfence':
    case 'membarrier':
    case 'lock':
    case 'unlock':
      return [];
    default:
      return [{ ...stay, ...execute(instruction) }];
  }
};

// Helpers.

/**
 * After the attack's load, the original code may not touch memory. The paper stops its local instructions
 * too; those could as well have run before the load, and without the guard they stay local to their thread.
 */
const stayOffPath: Translation = (instruction, at) => {
  const stops = !at.locked && (isAccess(instruction) || instruction.kind === 'lock');
  return [
    { mode: 'original', ...execute(instruction), ...(stops && { guards: [is(variable('hb'), FALSE)] }) },
  ];
};

/** The move to the helper's copy of the code: by one access, or by a locked section that will hold one. */
const enterPath: Translation = (instruction, at) => {
  if (at.locked) return [];
  if (instruction.kind === 'lock') {
    const sections = variable('sections');
    return [
      {
        mode: 'joining',
        guards: [is(variable('hb'), TRUE)],
        effects: [set(sections, binary(sections, '+', number(1)))],
      },
    ];
  }
  if (!isAccess(instruction)) return [];
  const level = cell('access', address(instruction.address));
  return [{ mode: 'helping', ...executeOnPath(instruction), guards: [joins(instruction, level)] }];
};

/**
 * A locked section is one action, so it is on the path if any of its accesses is, and then all of them leave
 * marks. It must not join through marks of its own: it signs those that it sets on fresh addresses, which
 * is enough to tell what every mark was before it began. If it never joins it cannot unlock, and has no effect.
 */
const joinInSection: Translation = (instruction) => {
  if (instruction.kind === 'unlock') return [];
  if (!isAccess(instruction)) return [{ mode: 'joining', ...execute(instruction) }];
  const at = address(instruction.address);
  const before = binary(cell('access', at), '*', isNot(cell('section', at), variable('sections')));
  const sign = set(cell('section', at), variable('sections'));
  const moves: Move[] = [
    {
      mode: 'helping',
      ...executeOnPath(instruction),
      guards: [joins(instruction, before)],
      forgets: ['section'],
    },
    { mode: 'joining', ...executeOnPath(instruction, sign), guards: [is(before, NO_ACCESS)] },
  ];
  if (instruction.kind === 'load') {
    moves.push({ mode: 'joining', ...execute(instruction), guards: [is(before, LOAD_ACCESS)] });
  }
  return moves;
};

/** The helper's copy of the code, in which every access extends the path. */
const extendPath: Translation = (instruction) => [{ mode: 'helping', ...executeOnPath(instruction) }];

const INSTRUMENTATION: Record<Mode, readonly Translation[]> = {
  original: [beginAttack, enterPath, stayOffPath],
  delaying: [keepDelaying],
  joining: [joinInSection],
  helping: [extendPath],
  done: [],
};

/** The program is robust exactly if the result cannot reach its goal under SC. */
export function instrument(program: Program, waivable: readonly AddressRange[] = []): Instrumented {
  const moves: Moves = (instruction, at, transition) =>
    INSTRUMENTATION[at.mode].flatMap((of) => of(instruction, at, transition, waivable));
  return {
    original: program,
    waivable,
    threads: program.threads.map((thread) => translate(thread, moves)),
    goal: isNot(cell('access', variable('attacked')), NO_ACCESS),
  };
}

/** The program as it is, with its `expect`s, in the same language. */
export function uninstrumented(program: Program): Instrumented {
  const unchanged: Moves = (instruction, { mode }) => [
    {
      mode,
      ...execute(instruction),
      ...(instruction.kind === 'expect' && { expects: value(instruction.condition) }),
    },
  ];
  return {
    original: program,
    waivable: [],
    threads: program.threads.map((thread) => translate(thread, unchanged)),
  };
}
