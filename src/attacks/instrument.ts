// The paper's reduction of TSO robustness to SC reachability: its figures "Instrumentation of the attacker"
// and "Instrumentation of helpers". Every thread gets both, so that one program covers all attacks.
import { edgesOf, reach } from '../program/control-flow.js';
import type { Instruction, Program, Thread } from '../program/program.js';
import { keepsDelaying } from './candidates.js';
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
  type Instrumented,
  type InstrumentedThread,
  type Label,
  type Mode,
  type Rule,
  type Term,
} from './instrumented.js';

type Access = Extract<Instruction, { kind: 'load' | 'store' }>;

/** What an instruction becomes in one copy of the code, and the copy in which it goes on. */
type Move = Action & { readonly mode: Mode };
type Translation = (instruction: Instruction, at: Label, transition: number) => Move[];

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

/** The instruction itself, under SC. */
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

/** The attacker's copy of the code, in which stores stay in the buffer. */
const keepDelaying: Translation = (instruction, at, transition) => {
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
        unless: [...unless, { kind: 'load', index: transition }],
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
export function instrument(program: Program): Instrumented {
  return {
    original: program,
    threads: program.threads.map((thread) => translate(thread, (mode) => INSTRUMENTATION[mode])),
    goal: isNot(cell('access', variable('attacked')), NO_ACCESS),
  };
}

/** The program as it is, in the same language. */
export function uninstrumented(program: Program): Instrumented {
  const unchanged: Translation = (instruction) => [{ mode: 'original', ...execute(instruction) }];
  return {
    original: program,
    threads: program.threads.map((thread) => translate(thread, () => [unchanged])),
  };
}

/** Builds as much of each copy of the code as the initial label leads to. */
function translate(thread: Thread, translations: (mode: Mode) => readonly Translation[]): InstrumentedThread {
  const { outgoing } = edgesOf(thread);
  const loads = thread.transitions.filter(({ instruction }) => instruction.kind === 'load');
  const beforeLoad = reach(
    thread,
    'backward',
    loads.map(({ from }) => from),
    keepsDelaying([]),
  );
  const labels: Label[] = [];
  const indices = new Map<string, number>();
  const indexOf = (label: Label): number => {
    const key = `${label.mode} ${label.locked} ${label.label}`;
    const index = indices.get(key) ?? labels.push(label) - 1;
    indices.set(key, index);
    return index;
  };

  const rules: Rule[] = [];
  indexOf({ label: thread.initial, mode: 'original', locked: false });
  // The loop also visits the labels that it adds.
  for (const [from, at] of labels.entries()) {
    for (const origin of outgoing[at.label]) {
      const { instruction, to } = thread.transitions[origin];
      if (instruction.kind === (at.locked ? 'lock' : 'unlock')) continue;
      const locked = instruction.kind === 'lock' || (at.locked && instruction.kind !== 'unlock');
      for (const { mode, ...action } of translations(at.mode).flatMap((of) => of(instruction, at, origin))) {
        if (mode === 'delaying' && !beforeLoad[to]) continue;
        rules.push({ ...action, from, to: indexOf({ label: to, mode, locked }), origin });
      }
    }
  }
  return { labels, rules };
}
