import { distance } from 'fastest-levenshtein';

// Nobody types a longer name, and the distance takes quadratic time.
const LONGEST_NAME = 100;

/** The number of typing slips between two words. Letter case is free, and one swap of neighbours is one slip. */
export function slipsBetween(first: string, second: string): number {
  if (Math.max(first.length, second.length) > LONGEST_NAME) return Infinity;
  const a = first.toLowerCase();
  const b = second.toLowerCase();
  const edits = distance(a, b);
  if (edits !== 2) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** The candidate that `name` most likely stands for, if any is close. The first wins a tie. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewest = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    const slips = slipsBetween(name, candidate);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}

/** A sentence to append to a message, with its leading space, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const suggestion = nearest(name, candidates);
  return suggestion === undefined ? '' : ` Did you mean ${quote(suggestion)}?`;
}

/** The user's text as a message cites it. */
export function quote(text: string): string {
  return `'${text.length > 60 ? `${text.slice(0, 57)}...` : text}'`;
}

/** `1 value`, `2 values`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
