import type { Span } from '../program/diagnostic.js';
import { addressName, callChain, instanceName, type Call, type Program } from '../program/program.js';
import type { Action } from './tso-machine.js';
import type { WitnessStep } from './witness.js';

/** The source text of a span. */
export type TextOf = (span: Span) => string;

function positionOf({ line, column, path }: Span): Pick<WitnessStep, 'line' | 'column' | 'path'> {
  return { line, column, ...(path !== undefined && { path }) };
}

function callsOf(innermost: Call, textOf: TextOf): WitnessStep['calls'] {
  return callChain(innermost)
    .reverse()
    .map(({ callee, span, wrapper }) => ({
      callee,
      ...positionOf(span),
      text: textOf(span),
      ...(wrapper && { wrapper }),
    }));
}

function accessOf(program: Program, { address, bytes = 1, value = 0 }: Action): Partial<WitnessStep> {
  if (address === undefined) return {};
  const name = addressName(program, address, bytes);
  const shown = program.memory?.show(address, bytes, value);
  return {
    address,
    ...(name !== undefined && { name }),
    value: typeof value === 'bigint' ? `${value}` : value,
    ...(shown !== undefined && { shown }),
  };
}

/** What the machine did, in the source's terms. */
export function witnessSteps(program: Program, textOf: TextOf, actions: readonly Action[]): WitnessStep[] {
  const onOneLine: TextOf = (span) => textOf(span).replace(/\s+/g, ' ');
  const reachesMemoryAtOnce = (issue: number): boolean =>
    actions[issue + 1]?.kind === 'store' && actions[issue + 1].issue === issue;
  return actions.map((action, index): WitnessStep => {
    const { step, kind, early } = action;
    const { span, synthetic, holds, skipsTurns, call } =
      program.threads[step.thread].transitions[step.transition];
    const issue = kind === 'issue' ? index : kind === 'store' ? action.issue : undefined;
    return {
      thread: instanceName(program, step),
      ...positionOf(span),
      action: kind,
      ...accessOf(program, action),
      text: onOneLine(span),
      ...(issue !== undefined && !reachesMemoryAtOnce(issue) && { delayed: true }),
      ...(early && { early }),
      ...(holds !== undefined && { holds }),
      ...(skipsTurns && { skipsTurns }),
      ...(synthetic && { synthetic }),
      ...(call !== undefined && { calls: callsOf(call, onOneLine) }),
    };
  });
}
