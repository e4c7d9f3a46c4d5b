// Lines move when a model is edited or fixed. So beside each line key a profile keeps an anchor, the start of
// the statement, and finds its places again as a diff would.
import { diffArrays } from 'diff';
import type { Fence } from '../../program/places.js';
import type { Entry } from './cost-map.js';
import { anchorOf, hasLabel, type Named, normalKey, type Owner, Precision, withoutFraction } from './keys.js';
import type { ProgramText } from './prices.js';

/** The time of a diff grows with the square of this. A profile that needs more edits is stale. */
const MOST_EDITS = 1000;

interface Anchor {
  readonly key: string;
  readonly text: string;
  readonly line: number;
  /** 0 for the key of a whole line, which comes first on it. */
  readonly column: number;
}

export function isAnchored({ anchor, label }: Entry): boolean {
  return anchor !== undefined && /^\d+(@\d+)?$/.test(withoutFraction(label.text));
}

function comparable(anchor: string): string {
  return normalKey(anchor).replace(/\s/g, '');
}

function anchorIn({ label, anchor = '' }: Entry): Anchor {
  const key = withoutFraction(label.text);
  const [line, column = 0] = key.split('@').map(Number);
  return { key, text: comparable(anchor), line, column };
}

function identityOf({ key, text }: Anchor): string {
  return `${key} ${text}`;
}

/** For each of `before`, its index in `after`, in a longest common subsequence that pairs items as early as it can. */
function align(before: string[], after: string[]): (number | undefined)[] {
  let next = 0;
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (changes === undefined) return before.map(() => undefined);
  return changes.flatMap(({ added, removed, value }) => {
    const indices = value.map(() => (removed ? undefined : next++));
    return added ? [] : indices;
  });
}

/** Where like statements stand in a row and one came or went, the two directions disagree, and neither is believed. */
function alignSurely(before: string[], after: string[]): (number | undefined)[] {
  const backward = align(before.toReversed(), after.toReversed()).reverse();
  return align(before, after).map((index, i) =>
    index !== undefined && backward[i] === after.length - 1 - index ? index : undefined,
  );
}

/** Gives a function from each of the owner's anchored entries to where its place is now, if that is clear. */
export function findAnchored(
  subject: ProgramText,
  owner: Owner,
  entries: readonly Entry[],
  keys: ReadonlyMap<string, Named>,
): (entry: Entry) => Named | undefined {
  const all = entries.filter(isAnchored).map(anchorIn);
  if (all.length === 0) return () => undefined;
  const anchors = [...new Map(all.map((anchor) => [identityOf(anchor), anchor])).values()].sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
  const labels = new Set(entries.map(({ label }) => normalKey(label.text)));
  const texts = new Map<Fence, string>();
  for (const [fence, place] of owner.places) {
    // A label that the map names speaks for its first place.
    if (hasLabel(place) && labels.delete(normalKey(place.name))) continue;
    texts.set(fence, comparable(anchorOf(subject, place)));
  }

  // Rows may have been deleted, so a diff could be in doubt where the keys themselves are not.
  let found = anchors.map(({ key, text }) =>
    keys.get(key)?.places.find((fence) => texts.get(fence) === text),
  );
  if (found.includes(undefined)) {
    const fences = [...texts.keys()];
    const before = anchors.map(({ text }) => text);
    found = alignSurely(before, [...texts.values()]).map((index) =>
      index === undefined ? index : fences[index],
    );
  }
  const named = new Map<string, Named>();
  anchors.forEach((anchor, index) => {
    const fence = found[index];
    const precision = anchor.column === 0 ? Precision.Line : Precision.Position;
    if (fence !== undefined) named.set(identityOf(anchor), { precision, places: [fence] });
  });
  return (entry) => named.get(identityOf(anchorIn(entry)));
}
