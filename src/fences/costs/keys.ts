import { placesOf, type Fence, type Place } from '../../program/places.js';
import type { Program } from '../../program/program.js';
import { textAt, type ProgramText } from './prices.js';

/** How exactly a key names a place. Where several keys name one place, the most exact sets its cost. */
export const enum Precision {
  Line,
  Label,
  Position,
}

export interface Named {
  readonly precision: Precision;
  readonly places: Fence[];
}

/** A thread, a procedure or a C function. A C thread and the function that it starts in are one. */
export interface Owner {
  readonly name: string;
  readonly copies: number | 'any';
  /** Those that are written in it, in source order. */
  readonly places: Map<Fence, Place>;
}

const LONGEST_HEAD = 1000;

/** Up to the first `{` or `;`, and at most 80 characters that are not spaces. */
const ANCHOR = /^\S(?: ?[^ {;]){0,79}/u;

/** Threads first, and each in source order. */
export function ownersOf(program: Program): Owner[] {
  const owners = new Map<string, Owner>(
    program.threads.map(({ name, copies = 1 }) => [name, { name, copies, places: new Map() }]),
  );
  placesOf(program).forEach((place, fence) => {
    const owner = owners.get(place.owner) ?? {
      name: place.owner,
      copies: 1,
      places: new Map<Fence, Place>(),
    };
    owners.set(place.owner, owner);
    owner.places.set(fence, place);
  });
  return [...owners.values()];
}

export function hasLabel({ kind, name, span }: Place): boolean {
  return kind === 'label' || name !== String(span.line);
}

/** The key of one place among several on its line. A colon would have spreadsheets take it for a time. */
export function positionKey({ span }: Place): string {
  return `${span.line}@${span.column}`;
}

/** How the place's statement begins, less what may change around it: labels, comments, layout and its blocks. */
export function anchorOf(subject: ProgramText, { span }: Place): string {
  const statement = textAt(subject, span.path)
    .slice(span.start, Math.min(span.end, span.start + LONGEST_HEAD))
    .replace(/(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, ' ')
    .replace(/^(?:\s*[\p{L}\p{N}_]+\s*:(?!=))+/u, '')
    .replace(/[^!-~\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
  return ANCHOR.exec(statement)?.[0] ?? '';
}

/** Every key that names places of the owner, in the normal form of `normalKey`. */
export function placeKeys({ places }: Owner): Map<string, Named> {
  const keys = new Map<string, Named>();
  const add = (key: string, precision: Precision, fence: Fence): void => {
    const named = keys.get(key);
    if (named === undefined) keys.set(key, { precision, places: [fence] });
    else if (named.precision === precision) named.places.push(fence);
  };
  for (const [fence, place] of places)
    if (hasLabel(place)) add(normalKey(place.name), Precision.Label, fence);
  // Trencher's format allows numbers as labels. A number is then never taken for a line.
  const hasNumericLabels = [...keys.keys()].some((label) => /^\d+$/.test(label));
  for (const [fence, place] of places) {
    if (!hasNumericLabels) add(String(place.span.line), Precision.Line, fence);
    add(positionKey(place), Precision.Position, fence);
  }
  return keys;
}

/** Editors differ in how they compose accents. */
export function normalKey(key: string): string {
  return key.normalize('NFC');
}

/** A table that holds its numbers as floats writes line 9 as 9.0. */
export function withoutFraction(key: string): string {
  return key.replace(/^(\d+)[.,]0+$/, '$1');
}

export interface Payer {
  readonly owner: Owner;
  /** Set when the key names one copy, as `t[0]` does. */
  readonly copy?: number;
}

/** Gives a function that finds the owner, or the copy of a thread, that a key names. */
export function ownerFinder(owners: readonly Owner[]): (key: string) => Payer | undefined {
  const byName = new Map(owners.map((owner) => [normalKey(owner.name), owner]));
  for (const owner of owners) byName.set(owner.name, owner);
  const named = (name: string): Owner | undefined => byName.get(name) ?? byName.get(normalKey(name));
  return (key) => {
    const exact = named(key);
    if (exact !== undefined) return { owner: exact };
    const [, name, copy] = /^([^[]*)\[(\d+|\*)\]$/.exec(key) ?? [];
    const owner = name === undefined ? undefined : named(name);
    if (owner === undefined) return undefined;
    if (copy === '*') return { owner };
    return owner.copies === 'any' || Number(copy) < owner.copies ? { owner, copy: Number(copy) } : undefined;
  };
}
