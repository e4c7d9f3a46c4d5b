import { expect } from 'vitest';
import { evaluate } from '../../src/program/expression.js';
import { fencedLabels, placesOf } from '../../src/program/places.js';
import { Lines } from '../../src/syntax/lines.js';
import { applyEdits } from '../../src/syntax/model.js';
import { printProgram } from '../../src/syntax/print.js';
import { readModel } from '../../src/syntax/read-model.js';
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

/** `‸` marks where the one error belongs, whose message must hold the `words`. */
export async function expectError(marked, code, words) {
  const reading = await readModel('model.tso', marked.replace('‸', ''));
  const before = marked.slice(0, marked.indexOf('‸')).split('\n');
  expect(placed(reading)).toEqual([`${before.length}:${before.at(-1).length + 1} ${code}`]);
  expect(reading.diagnostics[0].message).toContain(words);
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

function essenceOf({ shared, threads, require, finally: finals = [], waivers }) {
  // `-1` is one literal to the reader, whatever it was printed from.
  const withoutNames = (key, value) => {
    if (key === 'name') return undefined;
    const isSign = value?.kind === 'unary' && value.operator === '-' && value.operand.kind === 'constant';
    return isSign ? { kind: 'constant', value: -value.operand.value | 0 } : value;
  };
  const plain = (value) => JSON.parse(JSON.stringify(value), withoutNames);
  return {
    shared: shared.map(({ address, length, initial }) => [address, length, initial]),
    require,
    finals: finals.map(({ addresses, condition }) => plain([addresses, condition])),
    threads: threads.map(({ copies, registers, initial, transitions, critical = [] }) => {
      const labels = [...new Set([initial, ...transitions.flatMap(({ from, to }) => [from, to])])];
      const steps = transitions.map(({ from, to, instruction, waivers: own }) => [
        labels.indexOf(from),
        labels.indexOf(to),
        plain(instruction),
        own?.map((index) => [waivers[index].addresses, waivers[index].reason]),
      ]);
      const blocks = critical.map(({ name, labels: inside }) => [
        name,
        inside.map((label) => labels.indexOf(label)).filter((index) => index >= 0),
      ]);
      return { copies, registers: registers.map((register) => register.initial), steps, blocks };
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
  if (kind === 'expect') return [[registers, `expect ${valueOf(condition)}`]];
  if (kind === 'assert') return valueOf(condition) === 0 ? [] : [[registers]];
  return [[registers, kind === 'skip' ? undefined : kind]];
}
