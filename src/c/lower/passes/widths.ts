import type { Expression } from '../../../program/expression.js';
import { signed } from '../../../program/value.js';
import { stepsOf, type Flow, type Step } from '../flow.js';
import { isTest } from '../terms.js';

/** Whether a term is sure to be a signed value of so many bits. */
export type Fits = (term: Expression, bits: number) => boolean;

export function widthsIn(flow: Flow): Fits {
  const definitions = new Map<number | undefined, Step[]>();
  for (const step of stepsOf(flow))
    if (!definitions.get(step.register)?.push(step)) definitions.set(step.register, [step]);
  return (start, bits) => {
    const terms = [start];
    const seen = new Set<number>();
    for (const term of terms) {
      if (term.kind === 'register') {
        if (seen.has(term.register)) continue;
        seen.add(term.register);
        for (const step of definitions.get(term.register) ?? []) {
          if (step.kind === 'assign') terms.push(step.operands[0]);
          else if (step.kind !== 'load' || 8 * step.bytes > bits) return false;
        }
      } else if (term.kind === 'conditional') {
        terms.push(term.ifTrue, term.ifFalse);
      } else if (term.kind === 'binary' && '&|^'.includes(term.operator)) {
        terms.push(term.left, term.right);
      } else if (!isNarrow(term, bits)) {
        return false;
      }
    }
    return true;
  };
}

function isNarrow(term: Expression, bits: number): boolean {
  if (term.kind === 'constant') return signed(term.value, bits) === term.value;
  if (term.kind !== 'unary' && term.kind !== 'binary') return false;
  const own = (term.bits ?? 32) + (term.operator === 'unsigned' ? 1 : 0);
  return isTest(term) || (own <= bits && term.operator !== '~');
}
