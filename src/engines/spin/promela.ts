// An instrumented program as a Promela model that covers all attacks.
import type { Goal } from '../../attacks/attack.js';
import type { Exclusion, Instrumented, Term } from '../../attacks/instrumented.js';
import type { Program } from '../../program/program.js';
import { comment, identifier } from './names.js';
import { Proctype, proctypeName, type Surroundings } from './proctype.js';
import { Slots } from './slots.js';
import { printTerm } from './terms.js';

/** The one assertion that means a feasible attack. */
export const GOAL_ASSERTION = '!(success)';

/** SPIN refuses a model with 2,048 `d_step`s, and a `d_step` with as many statements. */
const MOST_D_STEPS = 2000;
const STATEMENTS_IN_A_STEP = 200;
const DEFAULT_COPIES = 2;

export interface PromelaModel {
  readonly text: string;
  /** No less than the global variables take in a state. */
  readonly globalBytes: number;
  /** The value of the verifier's variable QUERY that asks for these goals, at most one for each thread. */
  query(goals: readonly Goal[]): string;
}

/** A first guess at how many addresses are computed and named by no constant. */
export function spareSlots({ shared }: Program): number {
  const inArrays = shared.reduce((sum, { isArray, length }) => sum + (isArray ? length : 0), 0);
  return 12 + Math.min(inArrays, 52);
}

export function toPromela(model: Instrumented, spare = spareSlots(model.original)): PromelaModel {
  const { original, threads, goal } = model;
  const slots = new Slots(model);
  const switches = new Switches();
  const setUp = chunks(slots.setUp(), STATEMENTS_IN_A_STEP);
  const stepCount = threads.reduce((sum, { rules }) => sum + rules.length + 1, setUp.length);
  const step = stepCount < MOST_D_STEPS ? 'd_step' : 'atomic';
  const hasLocks = threads.some(({ labels }) => labels.some(({ locked }) => locked));
  const processes = threads.flatMap((code, index) => {
    const switchOf = (exclusion: Exclusion): number => switches.indexOf(index, exclusion);
    const around: Surroundings = { slots, step, hasLocks, switchOf };
    return ['', ...new Proctype(index, original.threads[index], code, around).print()];
  });

  const lines = [
    ...header(model),
    '',
    // In an `atomic` step, backtracking would undo part of a hidden table, so there it belongs to the state.
    ...slots.declarations(spare, step === 'd_step' ? 'hidden ' : ''),
    '',
    'int memory[SLOTS];',
    'bool locked;',
    ...(goal === undefined ? [] : auxiliaryState(switches.count)),
    ...processes,
    ...(goal === undefined ? [] : observer(goal, slots, step)),
    '',
    'init {',
    '  byte copy;',
    '  atomic {',
    ...setUp.map((statements) => `    ${step} { ${statements.join('; ')} };`),
    ...(goal === undefined ? [] : READ_QUERY),
    ...original.threads.map((thread, index) => {
      const name = proctypeName(thread, index);
      if (thread.copies === undefined) return `    run ${name}(0);`;
      const copies = thread.copies === 'any' ? copiesMacro(original, index) : thread.copies;
      return `    for (copy : 1 .. ${copies}) { run ${name}(copy - 1) };`;
    }),
    goal === undefined ? '    skip' : '    run observer()',
    '  }',
    '}',
    '',
  ];
  return {
    text: lines.join('\n'),
    globalBytes: 64 + 20 * slots.count(spare),
    query: (goals) => switches.query(goals),
  };
}

/** Numbers the exclusions that the model mentions. */
class Switches {
  private readonly all: (Exclusion & { readonly thread: number })[] = [];
  private readonly indices = new Map<string, number>();

  get count(): number {
    return this.all.length;
  }

  indexOf(thread: number, exclusion: Exclusion): number {
    const key = `${thread} ${exclusion.kind} ${exclusion.index}`;
    const index = this.indices.get(key) ?? this.all.push({ ...exclusion, thread }) - 1;
    this.indices.set(key, index);
    return index;
  }

  query(goals: readonly Goal[]): string {
    const excluded = this.all.map(({ thread, kind, index }) => {
      const goal = goals.find((candidate) => candidate.thread === thread);
      if (goal === undefined) return true;
      if (kind === 'fence') return goal.fences.includes(index);
      return !(kind === 'store' ? goal.stores : goal.loads).includes(index);
    });
    return excluded.map(Number).join('');
  }
}

const READ_QUERY = [
  '#ifdef READ_QUERY',
  '    c_code { const char *q = getenv("QUERY"); int i; for (i = 0; q[i]; i++) excluded[i] = q[i] - 48; };',
  '#endif',
];

function copiesMacro(program: Program, thread: number): string {
  return identifier('COPIES', thread, program.threads[thread].name);
}

function header({ original, goal }: Instrumented): string[] {
  const what =
    goal === undefined ? 'under sequential consistency' : 'instrumented for all attacks on TSO robustness';
  return [
    comment(`Program ${original.name}, ${what}. Written by tso-lint.`),
    '/* spin -a FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -E */',
    ...(goal === undefined
      ? []
      : [`/* The program is not robust exactly if the assertion ${GOAL_ASSERTION} can fail. */`]),
    ...original.threads.flatMap(({ copies }, thread) => {
      if (copies !== 'any') return [];
      const macro = copiesMacro(original, thread);
      return [
        '',
        '/* SPIN checks one number of copies at a time, which proves nothing about more. */',
        `#ifndef ${macro}`,
        `#define ${macro} ${DEFAULT_COPIES}`,
        '#endif',
      ];
    }),
  ];
}

function auxiliaryState(switchCount: number): string[] {
  return [
    '',
    'bool attacking;         /* some thread has delayed a store */',
    'int attacked;           /* the slot of that store */',
    'bool delayed_at[SLOTS]; /* the attacker has a store to this slot in its buffer */',
    'int buffer_at[SLOTS];   /* the value of the latest one */',
    "bool hb;                /* the attack's load has run and begun the happens-before path */",
    'byte access_at[SLOTS];  /* accesses on the path: 0 none, 1 a load, 3 a store */',
    'byte sections;          /* locked sections that have set out to join the path */',
    'byte section_at[SLOTS]; /* the one that was the first to access this slot */',
    'bool success;           /* the path has come back to the attacked slot */',
    '',
    '/* Switches stores and loads off for attacks, and fences on. All 0 asks for any attack. */',
    `hidden byte excluded[${Math.max(1, switchCount)}];`,
    '',
    'int forgotten;',
    '#define forget(plane) for (forgotten : 0 .. SLOTS - 1) { plane[forgotten] = 0 }; forgotten = 0',
  ];
}

function observer(goal: Term, slots: Slots, step: string): string[] {
  const reached = printTerm(goal, { slots, registers: [], located: [] });
  return [
    '',
    'proctype observer() {',
    `  ${step} { !locked && ${reached} -> success = true; assert(${GOAL_ASSERTION}) }`,
    '}',
  ];
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
