import type { Program } from '../../../program/program.js';
import { withFences } from '../../../program/with-fences.js';
import type { PropertyGoal } from '../../../violations/computation.js';
import type { PropertyAnswer } from '../../engine.js';
import { CompiledProgram } from '../compiled-program.js';
import type { Meter } from '../meter.js';
import type { Strategy } from '../strategy.js';
import { decideProperties } from './failure-strategies.js';

/** Answers one question on tables of its own, which go with the answer. */
export function* answerOn(
  program: Program,
  { under, fences }: PropertyGoal,
  trunk: Meter,
  races: Set<number>,
): Strategy<PropertyAnswer> {
  const meter = trunk.branch();
  try {
    const fenced = under === 'sc' ? program : withFences(program, fences);
    const answer = yield* decideProperties(new CompiledProgram(fenced, meter, under), races);
    if (answer?.kind !== 'fails') return answer;
    const { computation } = answer;
    const events = computation.events.filter(
      (event) => 'flush' in event || event.transition < program.threads[event.thread].transitions.length,
    );
    return { kind: 'fails', computation: { ...computation, events } };
  } finally {
    meter.releaseAll();
  }
}
