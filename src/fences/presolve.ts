import type { Clock } from './cover/clock.js';

/** The places, ascending, that one attack passes between its store and its load. A valid set has one of them. */
export type Row = readonly number[];

export function unhit(rows: readonly Row[], places: readonly number[]): Row[] {
  const chosen = new Set(places);
  return rows.filter((row) => !row.some((place) => chosen.has(place)));
}

export function without(rows: readonly Row[], places: readonly number[]): Row[] {
  const dropped = new Set(places);
  return rows.map((row) => row.filter((place) => !dropped.has(place)));
}

export function placesIn(rows: readonly Row[]): number[] {
  const places = new Set<number>();
  for (const row of rows) for (const place of row) places.add(place);
  return [...places].sort((a, b) => a - b);
}

/** For each place, the indices of the rows that have it. */
export function columnsOf(rows: readonly Row[]): Map<number, number[]> {
  const columns = new Map<number, number[]>();
  rows.forEach((row, index) => {
    for (const place of row) {
      if (!columns.has(place)) columns.set(place, []);
      columns.get(place)?.push(index);
    }
  });
  return columns;
}

/** The rows in groups that share no place, and so are problems of their own. Each keeps the given order. */
export function componentsOf(rows: readonly Row[]): Row[][] {
  const columns = columnsOf(rows);
  const seen = new Set<number>();
  return rows.flatMap((_, first) => {
    if (seen.has(first)) return [];
    const members = new Set([first]);
    for (const member of members) {
      seen.add(member);
      for (const place of rows[member]) {
        for (const other of columns.get(place) ?? []) members.add(other);
        columns.delete(place);
      }
    }
    return [[...members].sort((a, b) => a - b).map((member) => rows[member])];
  });
}

function isSubset(small: readonly number[], large: readonly number[]): boolean {
  let found = 0;
  for (const item of large) if (item === small[found]) found++;
  return found === small.length;
}

/** A place is never in the best set when a cheaper one, or an earlier one of the same cost, hits all its rows. */
function dropDominatedPlaces(rows: readonly Row[], costs: readonly number[], clock: Clock): Row[] {
  const columns = columnsOf(rows);
  const kept = new Set<number>();
  const keptByRow = rows.map((): number[][] => []);
  for (const [place, column] of [...columns].sort(([a], [b]) => costs[a] - costs[b] || a - b)) {
    clock.tick();
    if (keptByRow[column[0]].some((better) => isSubset(column, better))) continue;
    kept.add(place);
    for (const row of column) keptByRow[row].push(column);
  }
  return rows.map((row) => row.filter((place) => kept.has(place)));
}

/** Whatever hits a row also hits every row that contains it. */
function dropDominatedRows(rows: readonly Row[], clock: Clock): Row[] {
  const keptByFirst = new Map<number, Row[]>();
  return rows
    .toSorted((a, b) => a.length - b.length)
    .filter((row) => {
      clock.tick();
      if (row.some((place) => keptByFirst.get(place)?.some((shorter) => isSubset(shorter, row))))
        return false;
      keptByFirst.set(row[0], [...(keptByFirst.get(row[0]) ?? []), row]);
      return true;
    });
}

/** Takes out what needs no solver, without changing which set is best. No row may be empty. */
export function presolve(
  given: readonly Row[],
  costs: readonly number[],
  clock: Clock,
): { forced: number[]; rows: readonly Row[] } {
  const forced: number[] = [];
  const size = (rows: readonly Row[]): number => rows.reduce((sum, row) => sum + row.length, 0);
  for (let rows = given; ;) {
    const reduced = dropDominatedRows(dropDominatedPlaces(rows, costs, clock), clock);
    for (const row of reduced) if (row.length === 1) forced.push(row[0]);
    const rest = reduced.filter((row) => row.length > 1);
    if (size(rest) === size(rows)) return { forced, rows: rest };
    rows = rest;
  }
}
