import type { Program, Thread } from '../../program/program.js';
import { LIMITS } from '../../syntax/limits.js';
import { didYouMean, quote } from '../../syntax/nearest.js';
import type { Problems } from '../../syntax/problems.js';
import { type CostMap, type Entry, type Word } from './cost-map.js';
import { type Named, normalKey, placeKeys, threadFinder } from './keys.js';

/** What the map says under one key of one thread: a cost for the whole thread (`undefined`), or one for each copy. */
type Shares = Map<number | undefined, number>;

/** Looks the map's keys up in the program. The result is by thread, then by index of place. */
export function resolveCosts(program: Program, map: CostMap, problems: Problems): number[][] {
  const findThread = threadFinder(program);
  const keys = program.threads.map(placeKeys);
  const given = program.threads.map(() => new Map<Named, Shares>());
  const unknownThreads = new Set<string>();
  // A map made for another model is wrong in every row, and the nearest name is worth finding only for those shown.
  let warningsLeft: number = LIMITS.warnings;
  for (const entry of map.entries) {
    const owner = findThread(entry.thread.text);
    if (owner === undefined) {
      if (!unknownThreads.has(entry.thread.text) && warningsLeft-- > 0)
        warnOfThread(program, entry.thread, problems);
      unknownThreads.add(entry.thread.text);
      continue;
    }
    const named = findPlaces(keys[owner.thread], entry.label.text);
    if (named === undefined) {
      if (warningsLeft-- > 0) warnOfPlace(program.threads[owner.thread], entry.label, problems);
      continue;
    }
    const shares = given[owner.thread].get(named) ?? (new Map() as Shares);
    given[owner.thread].set(named, shares);
    addShare(shares, owner.copy, entry, problems);
  }
  return program.threads.map((thread, index) => costsOf(thread, given[index], map.defaultCost));
}

function findPlaces(keys: ReadonlyMap<string, Named>, key: string): Named | undefined {
  // A table that holds its numbers as floats writes line 9 as 9.0.
  return keys.get(normalKey(key)) ?? keys.get(key.replace(/^(\d+)[.,]0+$/, '$1'));
}

function addShare(shares: Shares, copy: number | undefined, entry: Entry, problems: Problems): void {
  const subject = `${quote(entry.label.text)} of thread ${quote(entry.thread.text)}`;
  const earlier = shares.get(copy);
  if (earlier === entry.cost) {
    problems.warn(entry.label, 'duplicate-cost', `${subject} is given twice. It counts once.`);
  } else if (earlier !== undefined) {
    const message = `${subject} is given two costs, ${earlier} and ${entry.cost}. Keep one, or write their sum.`;
    problems.error(entry.label, 'duplicate-cost', message);
  } else if (shares.size > 0 && (copy === undefined || shares.has(undefined))) {
    const message = `${subject} has a cost for the whole thread and one for a single copy. Keep one kind.`;
    problems.error(entry.label, 'duplicate-cost', message);
  } else {
    shares.set(copy, entry.cost);
  }
}

function costsOf(thread: Thread, given: ReadonlyMap<Named, Shares>, defaultCost: number): number[] {
  const costs = thread.sites.map(() => defaultCost);
  for (const [{ places }, shares] of [...given].sort(([a], [b]) => a.precision - b.precision)) {
    // One fence in the source runs in every copy, so the copies' costs add up.
    const total = [...shares.values()].reduce((sum, cost) => sum + cost, 0);
    for (const place of places) costs[place] = total;
  }
  return costs;
}

function warnOfThread({ threads }: Program, key: Word, problems: Problems): void {
  const names = threads.map(({ name }) => name);
  const nearest = suggestion(key.text.replace(/\[[^[]*$/, ''), names);
  problems.warn(
    key,
    'unknown-cost-thread',
    `The model has no thread ${quote(key.text)}, so its costs are ignored.${nearest}`,
  );
}

function warnOfPlace({ name, sites: places }: Thread, key: Word, problems: Problems): void {
  const line = Number(/^\d+(?=@|$)/.exec(key.text)?.[0]);
  const names = places.map((place) => place.name);
  const distances = places.map(({ span }) => Math.abs(span.line - line));
  const closest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  const nearest = suggestion(closest < 0 ? key.text : names[closest], names);
  problems.warn(
    key,
    'unknown-cost-place',
    `Thread ${quote(name)} has no place ${quote(key.text)}, so this cost is ignored.${nearest}`,
  );
}

/** The nearest name, or else a few of the right ones, which show what a key looks like. */
function suggestion(key: string, names: readonly string[]): string {
  const unique = [...new Set(names)];
  if (unique.length === 0) return '';
  const some = unique.slice(0, 5).map(quote).join(', ');
  return didYouMean(key, unique) || ` It has ${some}${unique.length > 5 ? ' and more' : ''}.`;
}
