// What a decision says of a model with properties or waivers, taken apart so that SPIN can confirm each part.
import { hasProperties } from '../program/features.js';
import type { Confirm } from './confirm.js';
import type { Decision } from './decision.js';
import type { Job } from './job.js';

export interface Statement {
  /** They follow "SPIN confirmed". */
  readonly words: string;
  /** Whether the verdict rests on it. */
  readonly decides: boolean;
  /** Whether it says that something never happens, which no number of copies settles for `[*]`. */
  readonly isProof: boolean;
  readonly check: (confirm: Confirm) => Promise<unknown>;
}

function noAttack({ attackers }: Job, waivers: 'heeded' | 'ignored', words: string): Statement {
  return { words, decides: true, isProof: true, check: (confirm) => confirm.noAttack(attackers, waivers) };
}

/** In a robust model the executions under SC are all there are. */
function propertiesHold({ model }: Job, isRobust: boolean, words: string): Statement[] {
  const check: Statement['check'] = (confirm) => (isRobust ? confirm.holds('sc') : confirm.holdsOnX86());
  return hasProperties(model.program) ? [{ words, decides: true, isProof: true, check }] : [];
}

function ofFailure({ violation, holdsUnderSc = false }: Decision): Statement[] {
  if (violation === undefined) return [];
  const under = violation.isUnderSc ? 'sc' : 'tso';
  const fails: Statement = {
    words: `that a property fails ${under === 'sc' ? 'without any store buffer' : 'on x86'}`,
    decides: true,
    isProof: false,
    check: (confirm) => confirm.fails(under, violation),
  };
  const needsBuffer: Statement = {
    words: 'that none fails without a store buffer',
    decides: false,
    isProof: true,
    check: (confirm) => confirm.holds('sc', holdsUnderSc),
  };
  return under === 'sc' ? [fails] : [fails, needsBuffer];
}

function feasible(words: string, witnesses: Decision['witnesses'], decides: boolean): Statement[] {
  return witnesses.length === 0
    ? []
    : [{ words, decides, isProof: false, check: (confirm) => confirm.attacks(witnesses) }];
}

export function statementsOnModel(job: Job, decision: Decision): Statement[] {
  const { verdict, witnesses, waived, safety } = decision;
  const holds = propertiesHold(job, verdict === 'robust', 'that every property holds on x86');
  switch (verdict) {
    case 'robust':
      return [noAttack(job, 'ignored', 'that the model is robust'), ...holds];
    case 'safe':
      return holds;
    case 'waived':
      return [
        noAttack(job, 'heeded', 'that every feasible attack is waived'),
        ...holds,
        ...feasible('the attacks that the waivers list', waived?.witnesses.flat() ?? [], false),
      ];
    case 'not-robust':
      return [
        ...feasible('the attacks', witnesses, true),
        ...(safety === 'safe' ? holds.map((each) => ({ ...each, decides: false })) : []),
      ];
    case 'unsafe':
      return [
        ...ofFailure(decision),
        ...feasible('the attacks', job.requirement === 'robust' ? witnesses : [], false),
      ];
    case 'unknown':
      return [];
  }
}

/** Of the text with the fences in it. */
export function statementsOnRepair(job: Job, { holdsUnderSc }: Decision): Statement[] {
  const words = 'that every property holds with the fences';
  if (job.requirement === 'safe') return propertiesHold(job, false, words);
  if (job.model.program.waivers?.length)
    return [
      noAttack(job, 'heeded', 'that the fences leave only waived attacks'),
      ...propertiesHold(job, false, words),
    ];
  return [
    noAttack(job, 'ignored', 'that the fences make the model robust'),
    // Fences for robustness are offered even where a limit left the properties open.
    ...(holdsUnderSc ? propertiesHold(job, true, words) : []),
  ];
}
