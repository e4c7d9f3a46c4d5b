import { leavesOf } from '../../program/expression.js';
import type { Program, Transition } from '../../program/program.js';
import type { Value } from '../../program/value.js';
import type { Limit } from '../engine.js';

/** Fewer new extremes than this are no sign of a counter. */
const LEAST_RECORDS = 16;
const MOST_NAMED = 3;

interface Extremes {
  least: Value;
  most: Value;
  latest: Value;
  records: number;
  /** The `clock` at the latest record. */
  when: number;
}

function nameOf({ threads, memory }: Program, transition: Transition): string | undefined {
  const { instruction } = transition;
  if (memory !== undefined) return undefined;
  if (instruction.kind === 'store')
    return leavesOf(instruction.address).flatMap((leaf) => (leaf.kind === 'constant' && leaf.name) || [])[0];
  const code = threads.find(({ transitions }) => transitions.includes(transition));
  const name = instruction.kind === 'assign' ? code?.registers[instruction.register].name : undefined;
  return name?.startsWith('$') ? undefined : name;
}

/** Watches the values that arithmetic computes, to name the counter that keeps a search from ending. */
export class Growth {
  /** Counts the search's work. */
  clock = 0;
  private readonly extremes = new Map<Transition, Extremes>();

  note(transition: Transition, value: Value): void {
    const known = this.extremes.get(transition);
    if (known === undefined) {
      this.extremes.set(transition, {
        least: value,
        most: value,
        latest: value,
        records: 1,
        when: this.clock,
      });
    } else if (value > known.most || value < known.least) {
      known[value > known.most ? 'most' : 'least'] = known.latest = value;
      known.records++;
      known.when = this.clock;
    }
  }

  /** The limit, with the counters that were still growing in the last half of the work. */
  explain(program: Program, limit: Limit): Limit {
    const growing = [...this.extremes]
      .filter(([, { records, when }]) => records >= LEAST_RECORDS && 2 * when >= this.clock)
      .sort(([a], [b]) => a.span.line - b.span.line);
    // A value that is only computed from a counter sets records too. The counter is what feeds itself.
    const feedsItself = ({ instruction }: Transition): boolean =>
      instruction.kind === 'assign' &&
      leavesOf(instruction.value).some(
        (leaf) => leaf.kind === 'register' && leaf.register === instruction.register,
      );
    const counters = growing.some(([each]) => feedsItself(each))
      ? growing.filter(([each]) => feedsItself(each))
      : growing;
    const described = new Map<string, Value>();
    for (const [transition, { latest }] of counters) {
      const { line, path } = transition.span;
      const name = nameOf(program, transition);
      const what = name === undefined ? 'the value computed' : `the counter '${name}'`;
      described.set(`${what} on line ${line}${path === undefined ? '' : ` of ${path}`}`, latest);
    }
    if (described.size === 0 || limit.kind === 'incomplete') return limit;
    const list = [...described].slice(0, MOST_NAMED).map(([what, value]) => `${what} had reached ${value}`);
    const advice = 'Give it a small bound, wrap it as in (n + 1) % 4, or make what it decides a free choice.';
    return {
      ...limit,
      message: `${limit.message} Values were still growing: ${list.join(', and ')}. ${advice}`,
    };
  }
}
