import type { Goal, Schedule } from '../attacks/attack.js';
import type { Candidates } from '../attacks/candidates.js';
import { shorten, tighten } from '../attacks/replay.js';
import { now, TIMEOUT, type Limit, type Session } from '../engines/engine.js';
import type { Program } from '../program/program.js';
import { costsNoMore } from './exact-costs.js';
import { cheapestCover } from './ilp.js';
import { unhit, type Row } from './presolve.js';
import { labelsOf, rowOfWitness, rowsOfGoal } from './rows.js';

/** How long past its time-out a file may take to turn what it has into a valid set. */
const GRACE_MILLISECONDS = 1000;

/** By thread, then by place. */
export type Costs = readonly (readonly number[])[];

export function unitCosts(program: Program): Costs {
  return program.threads.map(({ places }) => places.map(() => 1));
}

export interface Subject {
  readonly program: Program;
  readonly candidates: Candidates;
  readonly session: Session;
  readonly deadline: number;
}

/** Only the attacker's own fences matter to its attacks, so each thread is a problem of its own. */
export interface ThreadFences {
  readonly thread: number;
  /** One for each witness found. Every valid set hits them all. */
  readonly rows: readonly Row[];
  /** The cheapest set that hits the rows, and so no dearer than any valid set. */
  readonly places: readonly number[];
  /** Whether `places` is proved to leave the thread no attack. */
  readonly valid: boolean;
}

export interface Synthesis {
  readonly threads: readonly ThreadFences[];
  /** Replayed, in the order they were found. */
  readonly witnesses: readonly Schedule[];
  /** Why some thread's set is not valid yet. */
  readonly limit?: Limit;
}

/**
 * Builds the ILP lazily: solve it, look for an attack that the solution leaves, add that attack's row, and
 * go round. A solution that leaves none is optimal, because every row was necessary.
 */
export async function synthesize(
  { program, candidates, session, deadline }: Subject,
  costs: Costs,
  start: readonly Pick<ThreadFences, 'thread' | 'rows'>[],
): Promise<Synthesis> {
  const threads = new Map<number, ThreadFences>();
  const goals = new Map<number, Goal>();
  const witnesses: Schedule[] = [];
  const finish = (limit?: Limit, ruledOut: readonly Goal[] = []): Synthesis => {
    for (const { thread } of ruledOut) goals.delete(thread);
    const all = [...threads.values()].map((each) => ({
      ...each,
      valid: each.valid && !goals.has(each.thread),
    }));
    return { threads: all, witnesses, limit };
  };
  const solve = async (thread: number, rows: readonly Row[]): Promise<boolean> => {
    const places = await cheapestCover(rows, costs[thread], deadline);
    threads.set(thread, {
      thread,
      rows,
      places: places ?? threads.get(thread)?.places ?? [],
      valid: !!places,
    });
    const goal = places && candidates.goal(thread, labelsOf(program.threads[thread], places));
    if (goal === undefined) goals.delete(thread);
    else goals.set(thread, goal);
    return places !== undefined;
  };

  let inTime = true;
  for (const { thread, rows } of start) inTime = (await solve(thread, rows)) && inTime;
  while (inTime && goals.size > 0) {
    const answer = await session.search([...goals.values()]);
    if (answer.kind === 'unreachable') return finish(undefined, [...goals.values()]);
    if (answer.kind === 'unknown') return finish(answer.limit, answer.ruledOut);
    const witness = tighten(program, shorten(program, answer.schedule));
    const { thread } = witness.steps[witness.store];
    const row = rowOfWitness(program, witness);
    const before = threads.get(thread);
    if (before === undefined || unhit([row], before.places).length === 0)
      throw new Error('An engine found an attack that it was not asked for.');
    witnesses.push(witness);
    inTime = await solve(thread, [...before.rows, row]);
  }
  return finish(inTime ? undefined : TIMEOUT);
}

/**
 * A set that is valid without any search, since it cuts every path that the static arguments leave.
 * It is `optimal` if it costs no more than the set that the witnesses demand.
 */
export async function cutAllPaths(
  { program, candidates }: Pick<Subject, 'program' | 'candidates'>,
  costs: Costs,
  { thread, rows: known, places: lowerBound }: Omit<ThreadFences, 'valid'>,
): Promise<{ places: readonly number[]; optimal: boolean }> {
  const code = program.threads[thread];
  const own = costs[thread];
  const deadline = now() + GRACE_MILLISECONDS / program.threads.length;
  let rows = known;
  let places = lowerBound;
  for (let goal; (goal = candidates.goal(thread, labelsOf(code, places)));) {
    const added = rowsOfGoal(code, goal);
    rows = [...rows, ...added];
    const cheapestOfEach = added.map((row) => row.reduce((a, b) => (own[b] < own[a] ? b : a)));
    places =
      (now() < deadline ? await cheapestCover(rows, own, deadline) : undefined) ??
      [...new Set([...places, ...cheapestOfEach])].sort((a, b) => a - b);
  }
  const costsOf = (set: readonly number[]): number[] => set.map((place) => own[place]);
  return { places, optimal: costsNoMore(costsOf(places), costsOf(lowerBound)) };
}
