import { expect } from 'vitest';
import { evaluate } from '../../src/program/expression.js';
import { fencedLabels, placesOf } from '../../src/program/places.js';
import { Lines } from '../../src/syntax/lines.js';
import { applyEdits } from '../../src/syntax/model.js';
import { printProgram } from '../../src/syntax/print.js';
import { modelOf, programOf } from '../support/check.js';

export { modelOf, programOf };

/** Each diagnostic as `line:column code`. */
export function placed({ diagnostics }) {
  return diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

/** Whatever the text, a reader gives an error exactly when it fails, and each diagnostic a place in that text. */
export function expectPlaced({ ok, diagnostics }, text) {
  expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!ok);
  const lines = new Lines(text);
  for (const { code, message, line, column } of diagnostics) {
    expect(code).toMatch(/^[a-z]+(-[a-z]+)*$/);
    expect(message).not.toMatch(/undefined|NaN|\[object/);
    expect(line >= 1 && line <= lines.count && column >= 1 && column <= lines.textOf(line).length + 1).toBe(
      true,
    );
  }
}

export function allFences(program) {
  return [...placesOf(program).keys()];
}

/** The labels of a thread at which the fences run. */
export const labelsOf = (program, fences, thread) => fencedLabels(program, fences)[thread];

/** Checks that the program, printed and read again, is the same but for names and positions. */
export async function expectPrintedAlike(program) {
  expect(essenceOf(await programOf(printProgram(program)))).toEqual(essenceOf(program));
}

function essenceOf({ shared, threads }) {
  // `-1` is one literal to the reader, whatever it was printed from.
  const withoutNames = (key, value) => {
    if (key === 'name') return undefined;
    const isSign = value?.kind === 'unary' && value.operator === '-' && value.operand.kind === 'constant';
    return isSign ? { kind: 'constant', value: -value.operand.value | 0 } : value;
  };
  const plain = (value) => JSON.parse(JSON.stringify(value), withoutNames);
  return {
    shared: shared.map(({ address, length, initial }) => [address, length, initial]),
    threads: threads.map(({ copies, registers, initial, transitions }) => {
      const labels = [...new Set([initial, ...transitions.flatMap(({ from, to }) => [from, to])])];
      const steps = transitions.map(({ from, to, instruction }) => [
        labels.indexOf(from),
        labels.indexOf(to),
        plain(instruction),
      ]);
      return { copies, registers: registers.map((register) => register.initial), steps };
    }),
  };
}

/** The text with a fence at each place that `chosen` accepts. */
export async function fenced(text, chosen, path) {
  const model = await modelOf(text, path);
  const fences = allFences(model.program).filter((fence) => {
    const place = placesOf(model.program)[fence];
    return chosen(place, place.sites[0].thread);
  });
  return applyEdits(text, model.insertFences(fences));
}

/**
 * Every sequence of up to `length` events that a thread can show to a memory that answers each load with 0 or 1.
 * `onArrival` gives the event, if any, for arriving at a label, and `onExit` that for stopping at one.
 */
export function tracesOf(thread, length, { onArrival = () => undefined, onExit = () => undefined } = {}) {
  const traces = new Set();
  const seen = new Set();
  const work = [];
  const extend = (trace, event) => {
    if (event === undefined || trace.length === length) return trace;
    traces.add([...trace, event].join('; '));
    return [...trace, event];
  };
  const arrive = (label, registers, before) => {
    const trace = extend(before, onArrival(label));
    const key = `${label} ${registers} ${trace}`;
    if (trace.length < length && !seen.has(key)) work.push({ label, registers, trace });
    seen.add(key);
  };
  arrive(
    thread.initial,
    thread.registers.map(({ initial }) => initial),
    [],
  );
  while (work.length > 0) {
    const { label, registers, trace } = work.pop();
    extend(trace, onExit(label, registers));
    for (const { instruction, to } of thread.transitions.filter(({ from }) => from === label)) {
      for (const [after, event] of outcomes(instruction, registers)) arrive(to, after, extend(trace, event));
    }
  }
  return [...traces].sort();
}

function outcomes({ kind, register, address, value, condition }, registers) {
  const valueOf = (expression) => evaluate(expression, registers, 0);
  if (kind === 'load')
    return [0, 1].map((read) => [registers.with(register, read), `load ${valueOf(address)} ${read}`]);
  if (kind === 'store') return [[registers, `store ${valueOf(address)} ${valueOf(value)}`]];
  if (kind === 'assign') return [[registers.with(register, valueOf(value))]];
  if (kind === 'assert') return valueOf(condition) === 0 ? [] : [[registers]];
  return [[registers, kind === 'skip' ? undefined : kind]];
}
