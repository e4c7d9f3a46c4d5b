// What the two kinds of Promela model, that of the attacks and that of the TSO machine, have in common.
import { termsOf, type Rule } from '../../attacks/instrumented.js';
import type { Expression } from '../../program/expression.js';
import type { Program, Thread } from '../../program/program.js';
import { identifier } from './names.js';
import { ASSERTIONS } from './pan.js';
import type { Slots } from './slots.js';
import { printExactness } from './values.js';

/** SPIN refuses a model with 2,048 `d_step`s, and a `d_step` with as many statements. */
const MOST_D_STEPS = 2000;
const STATEMENTS_IN_A_STEP = 200;
const DEFAULT_COPIES = 2;

export interface PromelaModel<Question> {
  readonly text: string;
  /** No less than the global variables take in a state. */
  readonly globalBytes: number;
  /** The settings, each `NAME=value`, that put a question to a verifier that was made with `-DREAD_QUERY`. */
  environment(question: Question): string[];
}

/** The keyword of an indivisible step. */
export type StepKeyword = 'd_step' | 'atomic';

export class Skeleton {
  readonly step: StepKeyword;
  /** For scratch variables. In an `atomic` step, backtracking would undo only part of a hidden one's work. */
  readonly storage: 'hidden ' | '';
  private readonly setUp: string[][];

  /** `steps` is how many indivisible steps the processes have. */
  constructor(
    private readonly slots: Slots,
    steps: number,
  ) {
    this.setUp = chunks(slots.setUp(), STATEMENTS_IN_A_STEP);
    this.step = steps + this.setUp.length < MOST_D_STEPS ? 'd_step' : 'atomic';
    this.storage = this.step === 'd_step' ? 'hidden ' : '';
  }

  memory(spare: number): string[] {
    return [
      ...this.slots.declarations(spare, this.storage),
      '',
      'int memory[SLOTS];',
      'bool locked;',
      'bool too_wide; /* a value needs more than 32 bits */',
    ];
  }

  /** `start` runs once memory has its initial values, and may count with `copy`. */
  init(start: readonly string[]): string[] {
    return [
      'init {',
      '  byte copy;',
      '  atomic {',
      ...this.setUp.map((statements) => `    ${this.step} { ${statements.join('; ')} };`),
      ...start,
      '  }',
      '}',
      '',
    ];
  }
}

/** Fills an array from the digits of the environment variable QUERY. */
export function readSwitches(array: string): string {
  return `    c_code { const char *q = getenv("QUERY"); int i; for (i = 0; q[i]; i++) ${array}[i] = q[i] - 48; };`;
}

export function expressionsIn(rules: readonly Rule[]): Expression[] {
  return rules.flatMap(termsOf).flatMap((term) => ('expression' in term ? [term.expression] : []));
}

/** A further option at the label of these rules, which ends the search if 32 bits are too few for one of them. */
export function widthCheck(rules: readonly Rule[], registers: readonly string[]): string[] {
  const exact = printExactness(expressionsIn(rules), registers);
  if (exact === undefined) return [];
  return [`  :: atomic { !(${exact}) -> too_wide = true; assert(${ASSERTIONS.width}) }; goto stop`];
}

export function proctypeName(thread: Thread, index: number): string {
  return identifier('t', index, thread.name);
}

/** How many copies of the thread run: a number, or for `[*]` a macro. */
export function copiesOf({ threads }: Program, thread: number): string {
  const { copies = 1, name } = threads[thread];
  return copies === 'any' ? identifier('COPIES', thread, name) : `${copies}`;
}

export function copiesMacros(program: Program): string[] {
  return program.threads.flatMap(({ copies }, thread) => {
    if (copies !== 'any') return [];
    const macro = copiesOf(program, thread);
    return [
      '',
      '/* SPIN checks one number of copies at a time, which proves nothing about more. */',
      `#ifndef ${macro}`,
      `#define ${macro} ${DEFAULT_COPIES}`,
      '#endif',
    ];
  });
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
