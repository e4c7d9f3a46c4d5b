import { expandSteps } from '../builder.js';
import { isInLoop, stepsOf, type Flow } from '../flow.js';

/** Every block starts out allocated, so a local needs an `enter` only where it may have ended before. */
export function dropFirstEntries(flow: Flow): void {
  const steps = stepsOf(flow);
  expandSteps(flow, (step, block) => {
    if (step.kind !== 'enter' || isInLoop(block)) return undefined;
    const hasEnded = steps
      .slice(0, steps.indexOf(step))
      .some((each) => each.kind === 'leave' && each.local === step.local);
    return hasEnded ? undefined : () => undefined;
  });
}
