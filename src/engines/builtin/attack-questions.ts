import type { Goal } from '../../attacks/attack.js';
import { isParameterized } from '../../program/program.js';
import type { AttackStrategies } from './attack-strategies.js';
import type { CompiledProgram } from './compiled-program.js';
import { PlainAttacks, type Outcome } from './plain-attacks.js';
import { guessOrbits, MANY_PERMUTATIONS, permutationsOf } from './reductions/orbits.js';
import type { Opening, Strategy } from './strategy.js';

/** The questions about one program's attacks. Most end within a turn of the plain search, so the rest is loaded only after that. */
export class AttackQuestions {
  readonly plain: PlainAttacks;
  private readonly beginsPlainly: boolean;
  private strategies?: AttackStrategies;

  constructor(
    compiled: CompiledProgram,
    private readonly hasTickets: boolean,
    private readonly races: Set<number>,
  ) {
    this.plain = new PlainAttacks(compiled);
    const { program } = compiled;
    this.beginsPlainly =
      !hasTickets &&
      !isParameterized(program) &&
      program.memory === undefined &&
      permutationsOf(guessOrbits(compiled)) < MANY_PERMUTATIONS;
  }

  open(role: number, goal: Goal): Opening<Outcome> {
    const { plain, hasTickets, races } = this;
    const attacker = plain.compiled.attacker(role, goal);
    const first = this.beginsPlainly ? plain.search(attacker) : undefined;
    const sequel = async (): Promise<Strategy<Outcome>> => {
      const { AttackStrategies } = await import('./attack-strategies.js');
      return (this.strategies ??= new AttackStrategies(plain, hasTickets, races)).decide(
        attacker,
        goal,
        first,
      );
    };
    return { first, sequel };
  }
}
