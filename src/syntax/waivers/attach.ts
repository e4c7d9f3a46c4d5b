import type { Call, Program, Transition } from '../../program/program.js';
import type { Waiver } from '../../program/properties.js';
import type { Lines, Range } from '../lines.js';
import type { Model } from '../model.js';
import { quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import { parseWaiver, type ParsedWaiver } from '../waivers.js';
import { keepWaiversInPlace, type Stack } from './edits.js';
import { Variables } from './variables.js';

/** A comment that is addressed to tso-lint. */
interface Note extends Stack {
  readonly range: Range;
  readonly lastLine: number;
  readonly parsed: ParsedWaiver;
}

/** Gives a model the waivers among its text's comments, and warns of those that can waive nothing. */
export function withWaivers(model: Model, comments: readonly Range[], problems: Problems): Model {
  const { lines } = problems;
  const notes = comments.flatMap((range) => noteAt(range, lines));
  if (notes.length === 0) return model;
  const stores = storesByLine(model.program, lines);
  const variables = new Variables(model.program);
  const below = linesBelow(notes);
  const waivers: Waiver[] = [];
  const waiversOf = new Map<Transition, number[]>();
  const stacks = new Map<number, Stack>();
  notes.forEach((note, index) => {
    const { range, parsed, firstLine, lastLine } = note;
    if (parsed.kind === 'malformed') return problems.warn(range, 'malformed-waiver', parsed.message);
    const line = [firstLine, lastLine, below[index]].find((candidate) => stores.has(candidate));
    if (line === undefined) {
      const message =
        'This waiver stands at no store. Put it on the line of the store, or on the line just above.';
      return problems.warn(range, 'misplaced-waiver', message);
    }
    const addresses = resolve(parsed.names, variables, range, problems);
    if (addresses.length === 0) return;
    for (const store of stores.get(line) ?? []) {
      if (!waiversOf.get(store)?.push(waivers.length)) waiversOf.set(store, [waivers.length]);
    }
    waivers.push({ span: lines.span(range), names: parsed.names, reason: parsed.reason, addresses });
    // Only the first note of a stack can share its line.
    if (line > lastLine && !stacks.has(line)) stacks.set(line, note);
  });
  if (waivers.length === 0) return model;
  const threads = model.program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map((transition) =>
      waiversOf.has(transition) ? { ...transition, waivers: waiversOf.get(transition) } : transition,
    ),
  }));
  return {
    ...model,
    program: { ...model.program, threads, waivers },
    insertFences: (fences) => keepWaiversInPlace(model.insertFences(fences), stacks, lines),
  };
}

function noteAt(range: Range, lines: Lines): Note[] {
  const parsed = parseWaiver(lines.text.slice(range.start, range.end));
  if (parsed === undefined) return [];
  const [firstLine, lastLine] = [lines.lineAt(range.start), lines.lineAt(range.end)];
  const standsAlone =
    lines.indentBefore(range.start) !== undefined &&
    lines.text.slice(range.end, lines.endOf(lastLine)).trim() === '';
  return [{ range, parsed, firstLine, lastLine, standsAlone }];
}

/** For each note, the next line that does not just hold another note. */
function linesBelow(notes: readonly Note[]): number[] {
  const below = notes.map(({ lastLine }) => lastLine + 1);
  for (let index = notes.length - 2; index >= 0; index--) {
    const next = notes[index + 1];
    if (next.standsAlone && next.firstLine === below[index]) below[index] = below[index + 1];
  }
  return below;
}

/** A store is on each line of its own text, and on those of the calls that it runs in. */
function storesByLine({ threads }: Program, lines: Lines): Map<number, Set<Transition>> {
  const stores = new Map<number, Set<Transition>>();
  for (const store of threads.flatMap(({ transitions }) => transitions)) {
    if (store.instruction.kind !== 'store' || store.synthetic) continue;
    let written: Pick<Call, 'span' | 'caller'> | undefined = { span: store.span, caller: store.call };
    for (; written !== undefined; written = written.caller) {
      for (let line = lines.lineAt(written.span.end - 1); line >= written.span.line; line--) {
        stores.set(line, (stores.get(line) ?? new Set<Transition>()).add(store));
      }
    }
  }
  return stores;
}

function resolve(
  names: readonly string[],
  variables: Variables,
  range: Range,
  problems: Problems,
): Waiver['addresses'] {
  if (names[0] === '*') return 'any';
  return names.flatMap((name) => {
    const addresses = variables.addressesOf(name);
    if (addresses !== undefined) return addresses;
    const message = `${quote(name)} is no shared variable, so the waiver accepts no load of it.${variables.suggestion(name)}`;
    problems.warn(range, 'unknown-waiver-name', message);
    return [];
  });
}
