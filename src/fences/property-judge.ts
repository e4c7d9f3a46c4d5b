import type { Limit, Paused, PropertyAnswer, Session } from '../engines/engine.js';
import { ToolError } from '../program/diagnostic.js';
import { fencedLabels, placesOf, type Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import { delaysOf, replayFailure, type Violation } from '../violations/replay.js';
import { simplify } from '../violations/simplify.js';
import type { AttackJudge } from './attack-judge.js';
import type { Proposal, Ruling } from './synthesis.js';
import { rowOfViolation } from './violation-rows.js';

/** States for each search before the next has its turn. It doubles every round. */
const FIRST_PATIENCE = 20_000;
/** Where one search can make another needless, the other begins only when the patience has grown past this. */
const HEAD_START = 80_000;

export type Safety =
  Exclude<PropertyAnswer, { kind: 'fails' }> | { readonly kind: 'fails'; readonly violation: Violation };

const UNDECIDED: Limit = {
  kind: 'incomplete',
  message: 'The properties were not decided on x86, as the model fails without them.',
};

/** A thread that comes to what cannot be modelled makes the file an error. */
function refuseUnsupported({ threads }: Program, { harm, actions }: Violation): void {
  if (harm.kind !== 'step') return;
  const { step } = actions[actions.length - 1];
  const { instruction, span } = threads[step.thread].transitions[step.transition];
  if (instruction.kind === 'expect' && instruction.failure?.kind === 'unsupported')
    throw new ToolError('unsupported', instruction.failure.message ?? 'This cannot be modelled.', span);
}

/**
 * Judges sets of fences by whether a property fails on x86. It tries the cheapest argument first: if the properties
 * hold under SC and the fences make the program robust, they hold on x86. Otherwise it searches with real buffers.
 * Any of the three searches may be endless where another has the answer, so they take turns.
 */
export class PropertyJudge {
  /** Replayed, in the order they were found. */
  readonly violations: Violation[] = [];
  /** What is known of the program on x86 without fences, and under SC. */
  unfenced?: Safety;
  private underSc?: Safety;

  /** `attacks` must ignore waivers. */
  constructor(
    private readonly program: Program,
    private readonly session: Session,
    private readonly attacks: AttackJudge,
  ) {}

  /** A violation that needs no store buffer, so that no fence mends it. */
  get logicBug(): Violation | undefined {
    return this.violations.find(({ isUnderSc }) => isUnderSc);
  }

  get holdsUnderSc(): boolean {
    return this.underSc?.kind === 'holds' || this.unfenced?.kind === 'holds';
  }

  readonly judge = async ({ fences }: Proposal): Promise<Ruling> => {
    const safety = await this.decide(fences);
    if (safety.kind === 'holds') return { kind: 'passes' };
    if (safety.kind === 'unknown') return safety;
    return { kind: 'fails', row: rowOfViolation(this.program, safety.violation) };
  };

  /** Once an attack is known, it gives up after about `ration` more states. */
  async decide(fences: readonly Fence[], ration = Infinity): Promise<Safety> {
    if (fences.length === 0 && this.unfenced !== undefined && this.unfenced.kind !== 'unknown')
      return this.unfenced;
    const safety = await this.search(fences, ration);
    if (safety.kind === 'fails') this.violations.push(safety.violation);
    if (fences.length === 0) this.unfenced = safety;
    return safety;
  }

  /** A failure on x86 may be found long before one under SC, which no fence would mend. */
  async seekLogicBug(patience: number): Promise<void> {
    if (this.underSc !== undefined || this.holdsUnderSc) return;
    const sc = await this.searchUnderSc(patience);
    if (sc.kind === 'fails') this.violations.push(sc.violation);
  }

  /** A violation that needs fewer delays, if a short search finds one. The shortest may have a harmless one too. */
  async withFewerDelays(given: Violation): Promise<Violation> {
    const { program } = this;
    let violation = given;
    let delays = delaysOf(given.actions);
    for (let spared = 0; spared < delays.length && delays.length > 1;) {
      const open = new Set(rowOfViolation(program, violation, delays[spared].store));
      const fences = [...placesOf(program).keys()].filter((fence) => !open.has(fence));
      const other = await this.ask('tso', fences, FIRST_PATIENCE);
      if (other.kind === 'fails' && delaysOf(other.violation.actions).length < delays.length) {
        violation = other.violation;
        delays = delaysOf(violation.actions);
      } else {
        spared++;
      }
    }
    return violation;
  }

  private async search(fences: readonly Fence[], ration: number): Promise<Safety> {
    let robust: 'yes' | 'no' | 'paused' = 'paused';
    let real: Safety | Paused = { kind: 'paused' };
    const isUnfenced = fences.length === 0;
    for (let patience = FIRST_PATIENCE, spent = 0; ; patience *= 2) {
      const isEarly = isUnfenced && patience <= HEAD_START;
      if (isUnfenced && robust === 'paused') robust = await this.attacks.isRobust(fences, patience);
      if (robust === 'no' && spent >= ration) break;
      // Every execution under SC is one on x86, so a proof there is one here.
      const sc =
        isEarly && robust === 'no' && real.kind === 'paused'
          ? (this.underSc ?? real)
          : await this.searchUnderSc(robust === 'yes' ? Infinity : patience);
      if (sc.kind === 'fails' || (sc.kind !== 'paused' && robust === 'yes')) return sc;
      // With some fences in, a further failure is likelier than robustness, so its search goes first.
      if (real.kind === 'paused' && (!isUnfenced || robust === 'no' || (sc.kind === 'holds' && !isEarly)))
        real = await this.ask('tso', fences, patience);
      if (!isUnfenced && robust === 'paused' && (real.kind === 'paused' || real.kind === 'unknown'))
        robust = await this.attacks.isRobust(fences, patience);
      if (robust === 'yes') continue;
      if (real.kind === 'fails') {
        // A logic bug is the one to show, so the search for one gets a last, longer turn.
        const last = await this.searchUnderSc(4 * patience);
        return last.kind === 'fails' ? last : real;
      }
      if (real.kind === 'holds' || (real.kind === 'unknown' && robust === 'no' && sc.kind !== 'paused'))
        return real;
      if (robust === 'no') spent += patience;
    }
    return real.kind === 'unknown' ? real : { kind: 'unknown', limit: UNDECIDED };
  }

  private async searchUnderSc(patience: number): Promise<Safety | Paused> {
    const answer = this.underSc ?? (await this.ask('sc', [], patience));
    if (answer.kind !== 'paused') this.underSc = answer;
    return answer;
  }

  private async ask(
    under: 'sc' | 'tso',
    fences: readonly Fence[],
    patience: number,
  ): Promise<Safety | Paused> {
    const { program } = this;
    const answer = await this.session.searchFailure(
      { under, fences: fencedLabels(program, fences) },
      patience,
    );
    if (answer.kind !== 'fails') return answer;
    const violation = simplify(program, replayFailure(program, answer.computation));
    refuseUnsupported(program, violation);
    return { kind: 'fails', violation };
  }
}
