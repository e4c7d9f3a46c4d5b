/** Any number of tokens. */
export const OMEGA = Infinity;

/** How many copies are in each local state: the places that have tokens, each with its count. */
export type Marking = Map<number, number>;

export function covers(larger: Marking, smaller: Marking): boolean {
  if (larger.size < smaller.size) return false;
  for (const [place, count] of smaller) if ((larger.get(place) ?? 0) < count) return false;
  return true;
}

/** The marking after a token has left `from` and arrived at `to`. Either may be missing. */
export function moved(marking: Marking, from: number | undefined, to: number | undefined): Marking {
  const result = new Map(marking);
  if (from !== undefined) {
    const left = (result.get(from) ?? 0) - 1;
    if (left > 0) result.set(from, left);
    else result.delete(from);
  }
  if (to !== undefined) result.set(to, (result.get(to) ?? 0) + 1);
  return result;
}

/** The steps from `ancestor` to `marking` can be repeated, so whatever they added can be had without bound. */
export function accelerate(marking: Marking, ancestor: Marking): void {
  for (const [place, count] of marking) if (count > (ancestor.get(place) ?? 0)) marking.set(place, OMEGA);
}
