import type { Mismatch } from '../grammar/mismatch.js';
import { didYouMean } from '../nearest.js';
import { hintForHabit, statementAt } from './c-habits.js';

export { default as recipe } from './tso.recipe.generated.js';

const KEYWORDS =
  'if else while do for loop either atomic critical break continue goto return assert assume expect await mfence membarrier skip mem cas xchg xadd';
const SIGNS: Readonly<Record<string, string>> = {
  '≠': '!=',
  '≤': '<=',
  '≥': '>=',
  '−': '-',
  '–': '-',
  '¬': '!',
  '∧': '&&',
  '∨': '||',
  and: '&&',
  or: '||',
};

const DECLARATION = /^(regs|shared|const)$/i;
const LONGEST_WORD = 40;

function misspelt(word: string, words: readonly string[]): string {
  return /^\w{3}/.test(word) && !words.includes(word.toLowerCase()) ? didYouMean(word, words).trim() : '';
}

/** The habits of other languages, and slips of the keyboard. */
export function advise(mismatch: Mismatch): string | undefined {
  const { text, start, after, found, expected } = mismatch;
  const previous = /[\w']*$/.exec(text.slice(Math.max(0, after - LONGEST_WORD), after))?.[0] ?? '';
  const expects = (token: string): boolean => expected.includes(`'${token}'`);
  if (text.startsWith('/*', start)) return "This comment has no closing '*/'.";
  if (expects('program')) return "A .tso file starts with 'program NAME'.";
  if (Object.hasOwn(SIGNS, found)) return `Write '${SIGNS[found]}'.`;
  if (/^thread$/i.test(previous) && expects(':')) return "The thread above has no closing '}' or 'end'.";
  if ((DECLARATION.test(previous) && expects('<-')) || (DECLARATION.test(found) && expects('thread'))) {
    return "'shared' and 'const' come before the threads, and 'regs' comes first in its thread.";
  }
  const statement = statementAt(mismatch);
  const habit = hintForHabit(statement, text);
  if (habit !== undefined) return habit;
  if (found === '=' || found === ':=') {
    return "An assignment is written with '<-', as in 'r <- 1' or 'mem[x] <- 1', and a comparison with '=='.";
  }
  if (found === '[' && previous !== '' && !expects('{')) {
    return (
      didYouMean(previous, ['mem']).trim() || `An element of an array is written 'mem[${previous} + index]'.`
    );
  }
  if (expected.join() === "'{'" && previous === '' && found !== '') {
    return "A body needs its braces, even an empty one: '{}'.";
  }
  const keywords = expected.filter((word) => /^'\w+'$/.test(word)).map((word) => word.slice(1, -1));
  // `whlie (r) {` reads as a call up to its brace.
  const first = expects('<-') ? previous : (/^(\w+) ?\(.*‸\{/.exec(statement)?.[1] ?? '');
  return misspelt(found, keywords) || misspelt(first, KEYWORDS.split(' '));
}
