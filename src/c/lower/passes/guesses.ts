// Once `main` has set things up, a function pointer is guessed to stay as it is, and its calls are expanded for that
// function alone. Each still checks the pointer, and is refused if it has changed. So a wrong guess can cost a
// verdict, but never changes one.
import { POINTER } from '../../ir/types.js';
import { stepsOf, type Flow, type Source, type Step } from '../flow.js';
import { scalarAt } from '../memory/views.js';
import { numberOf } from '../terms.js';
import type { Unit } from '../translate/unit.js';
import type { Sharing } from './sharing.js';

/** Of a step that may store to the pointer, for all that addresses tell. C keeps stores of other types away from it. */
function mayReplace(step: Step, { type }: Source, { globals }: Unit): boolean {
  if (step.kind !== 'store') return step.kind === 'copy';
  if (step.bytes !== POINTER.size) return false;
  const [address, value] = step.operands;
  if (address.kind === 'constant' || globals.functionAt(numberOf(value) ?? 0) !== undefined) return true;
  const stored = scalarAt(step.view, step.bytes);
  return stored === undefined || type === undefined || stored === type;
}

/** Whether some thread looks like changing a pointer that was guessed. */
export function hasDoubtfulGuess(flows: readonly Flow[], sharing: Sharing, unit: Unit): boolean {
  return flows.flatMap(stepsOf).some((guess) => {
    if (guess.kind !== 'wrong-guess') return false;
    const { source } = guess;
    const object = unit.space.locate(source.address)?.object;
    return (
      object === undefined ||
      sharing.some(
        { object, start: source.address, end: source.address + POINTER.size },
        ({ kind, step }) => kind === 'store' && (step === undefined || mayReplace(step, source, unit)),
      )
    );
  });
}
