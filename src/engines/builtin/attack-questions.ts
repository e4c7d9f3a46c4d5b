import type { Goal } from '../../attacks/attack.js';
import { restrainOptimiser } from '../../program/optimiser.js';
import { isParameterized } from '../../program/program.js';
import type { AttackStrategies } from './attack-strategies.js';
import type { CompiledProgram } from './compiled-program.js';
import { PlainAttacks, type Outcome } from './plain-attacks.js';
import type { Opening, Strategy } from './strategy.js';

/** With more, symmetry may pay from the start. */
const FEW_ROLES = 3;

/** The questions about one program's attacks. Most end within a turn of the plain search, so the rest is loaded only after that. */
export class AttackQuestions {
  readonly plain: PlainAttacks;
  private strategies?: AttackStrategies;

  constructor(
    compiled: CompiledProgram,
    private readonly hasTickets: boolean,
  ) {
    this.plain = new PlainAttacks(compiled);
  }

  open(role: number, goal: Goal): Opening<Outcome> {
    const { plain, hasTickets } = this;
    const { program, roles } = plain.compiled;
    const attacker = plain.compiled.attacker(role, goal);
    const beginsPlainly =
      !hasTickets && roles.length <= FEW_ROLES && !isParameterized(program) && !program.memory;
    const first = beginsPlainly ? plain.search(attacker) : undefined;
    const sequel = async (): Promise<Strategy<Outcome>> => {
      restrainOptimiser();
      const { AttackStrategies } = await import('./attack-strategies.js');
      return (this.strategies ??= new AttackStrategies(plain, hasTickets)).decide(attacker, goal, first);
    };
    return { first, sequel };
  }
}
