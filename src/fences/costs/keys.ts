import type { Site, Program, Thread } from '../../program/program.js';

/** How exactly a key names a place. Where several keys name one place, the most exact sets its cost. */
export const enum Precision {
  Line,
  Label,
  Position,
}

export interface Named {
  readonly precision: Precision;
  /** Indices into the thread's places. */
  readonly places: number[];
}

/** The key of one place among several on its line. A colon would have spreadsheets take it for a time. */
export function positionKey({ span }: Site): string {
  return `${span.line}@${span.column}`;
}

/** Every key that names places of the thread, in the normal form of `normalKey`. */
export function placeKeys({ sites: places }: Thread): Map<string, Named> {
  const keys = new Map<string, Named>();
  const add = (key: string, precision: Precision, place: number): void => {
    const named = keys.get(key);
    if (named === undefined) keys.set(key, { precision, places: [place] });
    else if (named.precision === precision) named.places.push(place);
  };
  places.forEach(({ kind, name, span }, index) => {
    if (kind === 'label' || name !== String(span.line)) add(normalKey(name), Precision.Label, index);
  });
  // Trencher's format allows numbers as labels. A number is then never taken for a line.
  const hasNumericLabels = [...keys.keys()].some((label) => /^\d+$/.test(label));
  places.forEach((place, index) => {
    if (!hasNumericLabels) add(String(place.span.line), Precision.Line, index);
    add(positionKey(place), Precision.Position, index);
  });
  return keys;
}

/** Editors differ in how they compose accents. */
export function normalKey(key: string): string {
  return key.normalize('NFC');
}

export interface Owner {
  readonly thread: number;
  /** Set when the key names one copy, as `t[0]` does. */
  readonly copy?: number;
}

/** Gives a function that finds the thread, or the copy of one, that a key names. */
export function threadFinder({ threads }: Program): (key: string) => Owner | undefined {
  const indices = new Map(threads.map(({ name }, index) => [normalKey(name), index]));
  threads.forEach(({ name }, index) => indices.set(name, index));
  const indexOf = (name: string): number | undefined => indices.get(name) ?? indices.get(normalKey(name));
  return (key) => {
    const exact = indexOf(key);
    if (exact !== undefined) return { thread: exact };
    const [, name, copy] = /^([^[]*)\[(\d+|\*)\]$/.exec(key) ?? [];
    const thread = name === undefined ? undefined : indexOf(name);
    if (thread === undefined) return undefined;
    if (copy === '*') return { thread };
    const { copies = 1 } = threads[thread];
    return copies === 'any' || Number(copy) < copies ? { thread, copy: Number(copy) } : undefined;
  };
}
