import type { Goal, Schedule } from '../attacks/attack.js';
import type { Candidates } from '../attacks/candidates.js';
import { shorten, tighten } from '../attacks/replay.js';
import { isWaived, unwaived } from '../attacks/waivers.js';
import { now, TIMEOUT, type Answer, type Paused, type Session } from '../engines/engine.js';
import { fencedLabels, type Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import { costsNoMore } from './exact-costs.js';
import { cheapestCover } from './ilp.js';
import { unhit, type Row } from './presolve.js';
import { rowOfWitness, rowsOfGoal } from './rows.js';
import type { Costs, Judge, Proposal, Ruling } from './synthesis.js';

/** How long the ILP may take to make a valid set cheap. It may be past the time-out already. */
const GRACE_MILLISECONDS = 400;

/** States after which a proof counts as slow, so that it pays to look for a set that needs none. */
const PATIENCE = 200_000;

export interface Subject {
  readonly program: Program;
  readonly candidates: Candidates;
  /** The threads whose attacks count. */
  readonly attackers: readonly number[];
}

/** Judges sets of fences by the attacks that they leave, and keeps the witnesses. */
export class AttackJudge {
  /** Replayed, in the order they were found. */
  readonly witnesses: Schedule[] = [];
  /** By thread: fenced labels with which it is proved to have no attack, as only its own fences matter. */
  private proved = new Map<number, readonly number[]>();
  private readonly goals = new Map<number, { readonly key: string; readonly goals: Goal[] }>();

  constructor(
    readonly subject: Subject,
    private readonly session: Session,
    private readonly waivers: 'heeded' | 'ignored',
  ) {}

  /** A judge that starts with this one's proofs, and asks another session. */
  on(session: Session): AttackJudge {
    const judge = new AttackJudge(this.subject, session, this.waivers);
    judge.proved = new Map(this.proved);
    return judge;
  }

  /** It may answer with another set that is as cheap. */
  readonly judge: Judge = async (proposal, costs) => {
    const { rows, fences } = proposal;
    const ruling = await this.judgeWithin(fences, rows.length > 0 ? PATIENCE : Infinity);
    if (ruling !== undefined) return ruling;
    const cut = await this.cutAllPaths(proposal, costs);
    if (cut?.optimal) return { kind: 'replaced', fences: cut.fences };
    return this.rule(await this.search(this.openGoals(fences), Infinity));
  };

  /** Nothing, if the search has used up its patience. */
  async judgeWithin(fences: readonly Fence[], patience: number): Promise<Ruling | undefined> {
    const answer = await this.search(this.openGoals(fences), patience);
    return answer.kind === 'paused' ? undefined : this.rule(answer);
  }

  /** `no` also where a limit has ended the search. */
  async isRobust(fences: readonly Fence[], patience: number): Promise<'yes' | 'no' | 'paused'> {
    const { kind } = await this.search(this.openGoals(fences), patience);
    return kind === 'paused' ? kind : kind === 'unreachable' ? 'yes' : 'no';
  }

  /** The threads that may have an attack with no fences. */
  suspects(): number[] {
    return [...new Set(this.openGoals([]).map(({ thread }) => thread))];
  }

  /** Trusts no proof from now on but the static arguments. */
  forgetProofs(): void {
    this.proved.clear();
  }

  /**
   * A set that is valid without a further search, since it cuts every path that the static arguments and the
   * proofs so far leave. It is `optimal` if it costs no more than the rows demand. Nothing, if some path has no place.
   */
  cutAllPaths(proposal: Proposal, costs: Costs): Promise<Cut | undefined> {
    return cutPaths(this.subject.program, (fences) => this.openGoals(fences), proposal, costs);
  }

  private rule(answer: Answer | Paused): Ruling {
    const { program } = this.subject;
    if (answer.kind === 'unreachable') return { kind: 'passes' };
    if (answer.kind !== 'reachable')
      return { kind: 'unknown', limit: answer.kind === 'unknown' ? answer.limit : TIMEOUT };
    const counts = (witness: Schedule): boolean => this.waivers === 'ignored' || !isWaived(program, witness);
    const witness = tighten(program, shorten(program, answer.schedule), counts);
    this.witnesses.push(witness);
    return { kind: 'fails', row: rowOfWitness(program, witness) };
  }

  private async search(goals: readonly Goal[], patience: number): Promise<Answer | Paused> {
    const answer =
      goals.length === 0 ? ({ kind: 'unreachable' } as const) : await this.session.search(goals, patience);
    const ruledOut = new Set(
      answer.kind === 'unreachable' ? goals : answer.kind === 'unknown' ? answer.ruledOut : [],
    );
    const open = new Set(goals.filter((goal) => !ruledOut.has(goal)).map(({ thread }) => thread));
    for (const { thread, fences } of goals) if (!open.has(thread)) this.proved.set(thread, fences);
    return answer;
  }

  private openGoals(fences: readonly Fence[]): Goal[] {
    const { program, candidates, attackers } = this.subject;
    const labels = fencedLabels(program, fences);
    return attackers.flatMap((thread) => {
      const fenced = new Set(labels[thread]);
      if (this.proved.get(thread)?.every((label) => fenced.has(label))) return [];
      const key = labels[thread].join();
      let known = this.goals.get(thread);
      if (known?.key !== key) {
        const goal = candidates.goal(thread, labels[thread]);
        const goals =
          goal === undefined ? [] : this.waivers === 'ignored' ? [goal] : unwaived(candidates, goal);
        this.goals.set(thread, (known = { key, goals }));
      }
      return known.goals;
    });
  }
}

export interface Cut {
  readonly fences: readonly Fence[];
  readonly optimal: boolean;
}

/** Adds to the proposal's rows until no goal is left. */
export async function cutPaths(
  program: Program,
  goalsLeftBy: (fences: readonly Fence[]) => Goal[],
  { rows: known, fences: lowerBound }: Proposal,
  costs: Costs,
): Promise<Cut | undefined> {
  const deadline = now() + GRACE_MILLISECONDS;
  const cheapest = (row: Row): Fence => row.reduce((a, b) => (costs[b] < costs[a] ? b : a));
  let rows = known;
  let fences = lowerBound;
  for (let goals; (goals = goalsLeftBy(fences)).length > 0;) {
    rows = [...rows, ...goals.flatMap((goal) => rowsOfGoal(program, goal))];
    if (rows.some((row) => row.length === 0)) return undefined;
    fences =
      (now() < deadline ? await cheapestCover(rows, costs, deadline) : undefined) ??
      [...new Set([...fences, ...unhit(rows, fences).map(cheapest)])].sort((a, b) => a - b);
  }
  return { fences, optimal: costsNoMore(fences, lowerBound, costs) };
}
