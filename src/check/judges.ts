import { Candidates } from '../attacks/candidates.js';
import { isLate, type Run, type Session } from '../engines/engine.js';
import { AttackJudge, type Subject } from '../fences/attack-judge.js';
import type { PropertyJudge } from '../fences/property-judge.js';
import { allOf, type Judge } from '../fences/synthesis.js';
import { hasProperties } from '../program/features.js';
import type { Program } from '../program/program.js';
import type { Requirement } from '../program/properties.js';

/** The judges of one program, on one session. */
export interface Judges {
  /** Of the attacks that no waiver accepts. */
  readonly attacks: AttackJudge;
  /** Of all attacks. The same where there is no waiver. */
  readonly robustness: AttackJudge;
  readonly properties?: PropertyJudge;
  /** Whether fences make the program pass. Where robustness is required, the properties are taken to hold under SC. */
  readonly passing: Judge;
  /** Whether `passing` asks only `attacks`. */
  readonly onlyAttacksCount: boolean;
}

export function subjectOf(program: Program, attackers: readonly number[], { limits }: Run): Subject {
  return { program, candidates: new Candidates(program, () => isLate(limits)), attackers };
}

export async function judgesOf(
  subject: Subject,
  requirement: Requirement,
  session: Session,
): Promise<Judges> {
  const { program } = subject;
  const robustness = new AttackJudge(subject, session, 'ignored');
  const attacks = program.waivers?.length ? new AttackJudge(subject, session, 'heeded') : robustness;
  if (!hasProperties(program)) return { attacks, robustness, passing: attacks.judge, onlyAttacksCount: true };
  const { PropertyJudge } = await import('../fences/property-judge.js');
  const properties = new PropertyJudge(program, session, robustness);
  const onlyAttacksCount = requirement === 'robust' && attacks === robustness;
  const ofRobust = onlyAttacksCount ? attacks.judge : allOf(attacks.judge, properties.judge);
  return {
    attacks,
    robustness,
    properties,
    passing: requirement === 'safe' ? properties.judge : ofRobust,
    onlyAttacksCount,
  };
}
