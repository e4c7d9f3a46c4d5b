import * as ohm from 'ohm-js';
import { applyEdits } from '../model.js';
import { matcherOf } from './matcher.js';
import type { Grammar } from './steps.js';

// ohm's type declarations leave these out.
declare module 'ohm-js' {
  function makeRecipe(recipe: string): Grammar;
}

interface Failed {
  getRightmostFailurePosition(): number;
  getRightmostFailures(): { readonly text: string; readonly type: string; isFluffy(): boolean }[];
}

// ohm keeps kilobytes for each character that it reads, so it only ever sees a bounded part of a text.
const SHORT_TEXT = 1000;
const LONGEST_TEXT = 20_000;
const LOOKAHEAD = 500;

const ohmGrammars = new WeakMap<Grammar, ohm.Grammar>();

/** What ohm would have accepted at the mismatch: quoted terminals and descriptions of rules. May be empty. */
export function expectedAt(grammar: Grammar, recipe: string, text: string, at: number): string[] {
  const finished = at > SHORT_TEXT ? matcherOf(grammar).finishedBefore(text, at) : [];
  const before = applyEdits(
    text.slice(0, at),
    finished.map(({ start, end }) => ({ start, end, text: ' ' })),
  );
  if (before.length > LONGEST_TEXT) return [];
  let original = ohmGrammars.get(grammar);
  if (original === undefined) ohmGrammars.set(grammar, (original = ohm.makeRecipe(recipe)));
  try {
    const result = original.match(before + text.slice(at, at + LOOKAHEAD));
    const failed = result as unknown as Failed;
    return result.failed() && failed.getRightmostFailurePosition() === before.length ? wordsFor(failed) : [];
  } catch (error) {
    // ohm needs more stack than we do for deep nesting. The error has its place all the same.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

function wordsFor(failed: Failed): string[] {
  const words = failed
    .getRightmostFailures()
    .filter((failure) => !failure.isFluffy() && !failure.text.startsWith('not '))
    .map(({ text, type }) => (type === 'string' ? `'${text}'` : text))
    .map((text) =>
      text.replace(/^"(.*)" \(case-insensitive\)$/, "'$1'").replace('end of input', 'the end of the file'),
    );
  return [...new Set(words)].reverse();
}
