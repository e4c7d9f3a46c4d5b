// The 0/1 ILP "hit every row at least cost".
import { Clock, OutOfTime } from './cover/clock.js';
import { componentsOf, placesIn, presolve, type Row } from './presolve.js';

const MOST_REMEMBERED_CHARACTERS = 2 ** 22;

/** The fence loop asks again after each new row, which changes one component and leaves the others. */
const solved = new Map<string, readonly number[]>();
let rememberedCharacters = 0;

async function remembered(
  rows: readonly Row[],
  costs: readonly number[],
  solve: () => Promise<number[]>,
): Promise<readonly number[]> {
  const key = JSON.stringify([rows, placesIn(rows).map((place) => costs[place])]);
  const cover = solved.get(key) ?? (await solve());
  // A map keeps the order of insertion, so this leaves the least recently used in front.
  if (!solved.delete(key)) rememberedCharacters += key.length;
  solved.set(key, cover);
  for (const oldest of solved.keys()) {
    if (rememberedCharacters <= MOST_REMEMBERED_CHARACTERS) break;
    solved.delete(oldest);
    rememberedCharacters -= oldest.length;
  }
  return cover;
}

async function coverComponent(
  given: readonly Row[],
  costs: readonly number[],
  clock: Clock,
): Promise<number[]> {
  const { forced, rows } = presolve(given, costs, clock);
  const covers: (readonly number[])[] = [forced];
  // What presolving takes out may have been all that held the component together.
  for (const part of componentsOf(rows)) {
    const { CoverSearch } = await import('./cover/branch-and-bound.js');
    covers.push(await remembered(part, costs, () => new CoverSearch(part, costs, clock).best()));
  }
  return covers.flat();
}

/**
 * The set of places, ascending, that hits every row at least cost; of those the smallest, and of those
 * the first in source order. That no set is better rests on exact arithmetic alone. Nothing, if the
 * deadline comes first. No row may be empty.
 */
export async function cheapestCover(
  rows: readonly Row[],
  costs: readonly number[],
  deadline: number,
): Promise<number[] | undefined> {
  if (rows.some((row) => row.length === 0)) throw new Error('No set of places hits an empty row.');
  const clock = new Clock(deadline);
  const covers = [];
  try {
    for (const component of componentsOf(rows)) {
      covers.push(await remembered(component, costs, () => coverComponent(component, costs, clock)));
    }
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
  return covers.flat().sort((a, b) => a - b);
}
