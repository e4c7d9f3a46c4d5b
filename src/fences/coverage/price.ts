// A real coverage run as a cost map: a place costs as often as control passed it.
import { placesOf, type Fence, type Place } from '../../program/places.js';
import { quote } from '../../syntax/nearest.js';
import type { Problems } from '../../syntax/problems.js';
import { type Prices, pricesWithGuess, type ProgramText, textAt } from '../costs/prices.js';
import type { FileCounts } from './counts.js';
import { flowOf } from './flow.js';
import { parseGcov } from './gcov.js';
import { parseLcov } from './lcov.js';
import { matchPath } from './match-paths.js';
import { passesOf } from './passes.js';
import { codeOf, staleFunctions } from './staleness.js';

/** By name. */
type Functions = Map<string, Map<Fence, Place>>;

const WHOLE_FILE = { start: 0, end: 0 };
const MOST_NAMED = 5;
const DEAREST = 'places count as dearer than any that was counted';
const REMEDY = 'The profile has no count for it: make one from a run that covers this code.';

function list(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return (
    names
      .slice(0, MOST_NAMED)
      .map((name) => `'${name}'`)
      .join(', ') + (rest > 0 ? ` and ${rest} more` : '')
  );
}

function functionsByFile({ program }: ProgramText): Map<string | undefined, Functions> {
  const files = new Map<string | undefined, Functions>();
  placesOf(program).forEach((place, fence) => {
    const functions = files.get(place.span.path) ?? (new Map() as Functions);
    const places = functions.get(place.owner) ?? new Map<Fence, Place>();
    files.set(place.span.path, functions.set(place.owner, places.set(fence, place)));
  });
  return files;
}

function recordOf(
  path: string,
  subject: ProgramText,
  files: readonly FileCounts[],
  problems: Problems,
): FileCounts | undefined {
  const { records, rivals } = matchPath(path, [subject.path, ...(subject.included?.keys() ?? [])], files);
  if (records.length === 1 && rivals.length === 0) return records[0];
  const theirs = list(records.map((record) => record.path));
  if (records.length === 0) {
    // A workload runs the library, and not its harness.
    if (path === subject.path && subject.included?.size) return undefined;
    problems.warn(
      WHOLE_FILE,
      'not-in-profile',
      `The profile has no file that could be '${path}', so its ${DEAREST}.`,
    );
  } else {
    const doubt =
      records.length > 1
        ? `'${path}' could be any of ${theirs}`
        : `${theirs} could be any of ${list([path, ...rivals])}`;
    const remedy = 'Remove the wrong records from the profile, or make its paths end as they do here.';
    problems.warn(records[0].at, 'ambiguous-profile', `${doubt}, so its ${DEAREST}. ${remedy}`);
  }
  return undefined;
}

/** The counts of those places in one file that its record can vouch for. */
function countsIn(
  subject: ProgramText,
  path: string | undefined,
  functions: Functions,
  record: FileCounts,
  problems: Problems,
): [Fence, number][] {
  const [text, shown] = [textAt(subject, path), path ?? subject.path];
  const warn = (code: string, message: string): void => problems.warn(record.at, code, message);
  const code = codeOf(text);
  const doubts = staleFunctions(record, text, code);
  const stale = [...doubts].reverse();
  const shownDoubt = stale.find(([, { isSure }]) => isSure) ?? stale.at(0);
  if (shownDoubt !== undefined) {
    const [name, { cause, isSure }] = shownDoubt;
    const effect = isSure ? ` Where a function has moved or changed, its ${DEAREST}.` : '';
    warn(
      'stale-profile',
      `The profile ${isSure ? 'is' : 'may be'} older than '${shown}': ${quote(name)} ${cause}.${effect} Make the profile again.`,
    );
  }
  const missing = [...functions.keys()].filter(
    (name) => record.functions.size > 0 && !record.functions.has(name),
  );
  if (missing.length > 0)
    warn('not-in-profile', `The profile of '${shown}' lacks ${list(missing)}, whose ${DEAREST}.`);
  if ([...record.lines.values()].some(Number.isNaN)) {
    const remedy = 'Threads may have raced on the counters: compile with -fprofile-update=atomic.';
    warn(
      'invalid-count',
      `Some counts of '${shown}' are negative or have wrapped round, and are ignored. ${remedy}`,
    );
  }
  return [...functions]
    .filter(([name]) => !missing.includes(name) && !doubts.get(name)?.isSure)
    .flatMap(([name, places]) => {
      const passes = passesOf({ name, places, code, flow: flowOf(subject.program, name, places) }, record);
      return [...passes].filter(([node]) => places.has(node));
    });
}

export function priceByCoverage(subject: ProgramText, format: 'lcov' | 'gcov', problems: Problems): Prices {
  const { files } = format === 'lcov' ? parseLcov(problems) : parseGcov(problems);
  const counts = placesOf(subject.program).map((): number | undefined => undefined);
  let highest = 0;
  for (const [path, functions] of functionsByFile(subject)) {
    const record = recordOf(path ?? subject.path, subject, files, problems);
    for (const [fence, count] of record ? countsIn(subject, path, functions, record, problems) : []) {
      counts[fence] = count;
      highest = Math.max(highest, count);
    }
  }
  // Were the unknown cheap, fences would go to the harness, or to a hot loop whose counts are stale.
  return pricesWithGuess(subject, counts, highest + 1, REMEDY);
}
