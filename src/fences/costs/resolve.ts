import { placesOf } from '../../program/places.js';
import { LIMITS } from '../../syntax/limits.js';
import { didYouMean, quote } from '../../syntax/nearest.js';
import type { Problems } from '../../syntax/problems.js';
import { findAnchored, isAnchored } from './anchors.js';
import { type CostMap, DEFAULT_COST, type Entry, type Word } from './cost-map.js';
import {
  type Named,
  normalKey,
  type Owner,
  ownerFinder,
  ownersOf,
  placeKeys,
  withoutFraction,
} from './keys.js';
import { type Prices, pricesWithGuess, type ProgramText } from './prices.js';

/** What the map says under one key: a cost for the whole thread (`undefined`), or one for each copy. */
type Shares = Map<number | undefined, number>;

/** By owner, its entries, and the copy that each is for. */
type Grouped = Map<Owner, Map<Entry, number | undefined>>;

const GIVE_A_DEFAULT =
  'If it runs often, other fences may be cheaper. Price it, or give the cost map a default: the field "default" in JSON, or the row *,*,COST in CSV.';
const PROFILE_AGAIN = 'The profile may be older than this place: run `tso-lint profile` again.';

/** Looks the map's keys up in the program. */
export function resolveCosts(subject: ProgramText, map: CostMap, problems: Problems): Prices {
  const { grouped, defaultCost = map.defaultCost } = groupByOwner(ownersOf(subject.program), map, problems);
  const given = new Map<Named, Shares>();
  const stale: Entry[] = [];
  // A map made for another model is wrong in every row, and the nearest name is worth finding only for those shown.
  let warningsLeft: number = LIMITS.warnings;
  for (const [owner, entries] of grouped) {
    const keys = placeKeys(owner);
    const anchored = findAnchored(subject, owner, [...entries.keys()], keys);
    const find = (key: string): Named | undefined =>
      keys.get(normalKey(key)) ?? keys.get(withoutFraction(key));
    for (const [entry, copy] of entries) {
      const named = isAnchored(entry) ? anchored(entry) : lookUp(entry.label, find);
      if (named !== undefined) {
        const shares = given.get(named) ?? (new Map() as Shares);
        given.set(named, shares);
        addShare(shares, copy, entry, problems);
      } else if (isAnchored(entry)) stale.push(entry);
      else if (warningsLeft-- > 0) warnOfPlace(owner, entry.label, problems);
    }
  }
  if (stale.length > 0) warnOfStale(stale, problems);

  const costs = costsOf(placesOf(subject.program).length, given);
  // A profile prices every place that it knows, so the default that it prints is nobody's choice.
  if (map.entries.some(isAnchored) && (defaultCost ?? DEFAULT_COST) === DEFAULT_COST) {
    return pricesWithGuess(subject, costs, DEFAULT_COST, PROFILE_AGAIN);
  }
  const withDefault = costs.map((cost) => cost ?? defaultCost);
  return pricesWithGuess(subject, withDefault, DEFAULT_COST, GIVE_A_DEFAULT);
}

function lookUp<T>({ text, unescaped }: Word, find: (key: string) => T | undefined): T | undefined {
  return (unescaped === undefined ? undefined : find(unescaped)) ?? find(text);
}

/** `*,*,5`, and what people may write for it: `default,,5` or `*,default,5`. */
function isDefault({ thread, label }: Entry): boolean {
  return (
    thread.text + label.text !== '' && [thread, label].every(({ text }) => /^(\*|default)?$/i.test(text))
  );
}

function groupByOwner(
  owners: readonly Owner[],
  { entries }: CostMap,
  problems: Problems,
): { grouped: Grouped; defaultCost?: number } {
  const find = ownerFinder(owners);
  const grouped: Grouped = new Map();
  const defaults: Shares = new Map();
  const unknown = new Set<string>();
  for (const entry of entries) {
    const payer = lookUp(entry.thread, find);
    if (payer !== undefined) {
      const own = grouped.get(payer.owner) ?? new Map<Entry, number | undefined>();
      grouped.set(payer.owner, own.set(entry, payer.copy));
    } else if (isDefault(entry)) {
      addShare(defaults, undefined, entry, problems);
    } else if (!unknown.has(entry.thread.text) && unknown.size < LIMITS.warnings) {
      unknown.add(entry.thread.text);
      warnOfThread(owners, entry.thread, problems);
    }
  }
  return { grouped, defaultCost: defaults.get(undefined) };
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

function costsOf(count: number, given: ReadonlyMap<Named, Shares>): (number | undefined)[] {
  const costs = Array.from<number | undefined>({ length: count });
  for (const [{ places }, shares] of [...given].sort(([a], [b]) => a.precision - b.precision)) {
    // One fence in the source runs in every copy, so the copies' costs add up.
    const total = [...shares.values()].reduce((sum, cost) => sum + cost, 0);
    for (const place of places) costs[place] = total;
  }
  return costs;
}

function warnOfStale(
  [{ thread, label, anchor = '' }, ...others]: readonly Entry[],
  problems: Problems,
): void {
  const rest = others.length === 0 ? 'its count is' : `its count and ${others.length} more are`;
  problems.warn(
    label,
    'stale-profile',
    `The profile is stale: it is not clear where ${quote(anchor)} of ${quote(thread.text)} is now, so ${rest} ignored. Run \`tso-lint profile\` again.`,
  );
}

function warnOfThread(owners: readonly Owner[], key: Word, problems: Problems): void {
  const names = owners.map(({ name }) => name);
  const nearest = suggestion(key.text.replace(/\[[^[]*$/, ''), names);
  problems.warn(
    key,
    'unknown-cost-thread',
    `The model has no thread or procedure ${quote(key.text)}, so its costs are ignored.${nearest}`,
  );
}

function warnOfPlace(owner: Owner, key: Word, problems: Problems): void {
  const places = [...owner.places.values()];
  const line = Number(/^\d+(?=@|$)/.exec(key.text)?.[0]);
  const names = places.map((place) => place.name);
  const distances = places.map(({ span }) => Math.abs(span.line - line));
  const closest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  const nearest = suggestion(closest < 0 ? key.text : names[closest], names);
  problems.warn(
    key,
    'unknown-cost-place',
    `${quote(owner.name)} has no place ${quote(key.text)}, so this cost is ignored.${nearest}`,
  );
}

/** The nearest name, or else a few of the right ones, which show what a key looks like. */
function suggestion(key: string, names: readonly string[]): string {
  const unique = [...new Set(names)];
  if (unique.length === 0) return '';
  const some = unique.slice(0, 5).map(quote).join(', ');
  return didYouMean(key, unique) || ` It has ${some}${unique.length > 5 ? ' and more' : ''}.`;
}
