// An instrumented program as a Promela model that covers all attacks.
import type { Goal } from '../../attacks/attack.js';
import { addressesOf, type Exclusion, type Instrumented, type Term } from '../../attacks/instrumented.js';
import type { AddressRange } from '../../program/properties.js';
import { comment } from './names.js';
import { ASSERTIONS } from './pan.js';
import { Proctype } from './proctype.js';
import {
  copiesMacros,
  copiesOf,
  proctypeName,
  readSwitches,
  Skeleton,
  type PromelaModel,
} from './skeleton.js';
import { Slots, spareSlots } from './slots.js';
import { printTerm } from './terms.js';

/** Its queries are goals, at most one for each thread. */
export function toPromela(
  model: Instrumented,
  spare = spareSlots(model.original),
): PromelaModel<readonly Goal[]> {
  const { original, threads, goal } = model;
  const slots = new Slots(original, addressesOf(model));
  const switches = new Switches(model.waivable);
  const skeleton = new Skeleton(
    slots,
    threads.reduce((sum, { rules }) => sum + rules.length + 1, 0),
  );
  const { step } = skeleton;
  const hasLocks = threads.some(({ labels }) => labels.some(({ locked }) => locked));
  const processes = threads.flatMap((code, index) => {
    const switchOf = (exclusion: Exclusion): number => switches.indexOf(index, exclusion);
    return [
      '',
      ...new Proctype(index, original.threads[index], code, { slots, step, hasLocks, switchOf }).print(),
    ];
  });

  const lines = [
    ...header(model),
    '',
    ...skeleton.memory(spare),
    ...(goal === undefined ? [] : auxiliaryState(switches.count)),
    ...processes,
    ...(goal === undefined ? [] : observer(goal, slots, step)),
    '',
    ...skeleton.init([
      ...(goal === undefined ? [] : ['#ifdef READ_QUERY', readSwitches('excluded'), '#endif']),
      ...original.threads.map(
        (thread, index) =>
          `    for (copy : 1 .. ${copiesOf(original, index)}) { run ${proctypeName(thread, index)}(copy - 1) };`,
      ),
      goal === undefined ? '    skip' : '    run observer()',
    ]),
  ];
  return {
    text: lines.join('\n'),
    globalBytes: 64 + 20 * slots.count(spare),
    environment: (goals) => [`QUERY=${switches.query(goals)}`],
  };
}

export function isSameRange(one: AddressRange, other: AddressRange): boolean {
  return one.address === other.address && one.length === other.length;
}

/** Numbers the exclusions that the model mentions. */
class Switches {
  private readonly all: (Exclusion & { readonly thread: number })[] = [];
  private readonly indices = new Map<string, number>();

  constructor(private readonly waivable: readonly AddressRange[]) {}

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
      if (kind === 'range')
        return (goal.waived ?? []).some((range) => isSameRange(range, this.waivable[index]));
      return !(kind === 'store' ? goal.stores : goal.loads).includes(index);
    });
    return excluded.map(Number).join('');
  }
}

function header({ original, goal }: Instrumented): string[] {
  const what =
    goal === undefined ? 'under sequential consistency' : 'instrumented for all attacks on TSO robustness';
  return [
    comment(`Program ${original.name}, ${what}. Written by tso-lint.`),
    '/* spin -a FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -E */',
    ...(goal === undefined
      ? []
      : [`/* The program is not robust exactly if the assertion ${ASSERTIONS.attack} can fail. */`]),
    ...copiesMacros(original),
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
    '/* Switches stores and loads off for attacks, and fences and waivers on. All 0 asks for any attack. */',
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
    `  ${step} { !locked && ${reached} -> success = true; assert(${ASSERTIONS.attack}) }`,
    '}',
  ];
}
