import type { Mismatch } from '../grammar/parse.js';
import { didYouMean } from '../nearest.js';

const STATEMENTS =
  'if else while do loop either atomic break continue goto assert assume mfence skip mem cas xchg xadd';
const SIGNS: Readonly<Record<string, string>> = {
  '≠': '!=',
  '≤': '<=',
  '≥': '>=',
  '−': '-',
  '–': '-',
  '¬': '!',
  '∧': '&&',
  '∨': '||',
};

/** The habits of other languages, and slips of the keyboard. */
export function advise({ text, start, after, found, expected }: Mismatch): string | undefined {
  const previous = /[\w']*$/.exec(text.slice(Math.max(0, after - 40), after))?.[0] ?? '';
  const expects = (token: string): boolean => expected.includes(`'${token}'`);
  if (text.startsWith('/*', start)) return "This comment has no closing '*/'.";
  if (expects('program')) return "A .tso file starts with 'program NAME'.";
  if (Object.hasOwn(SIGNS, found)) return `Write '${SIGNS[found]}'.`;
  if (found === '=' || found === ':=') {
    return "An assignment is written with '<-', and a comparison with '=='.";
  }
  if (found === '[' && previous !== '' && !expects('{')) {
    return (
      didYouMean(previous, ['mem']).trim() || `An element of an array is written 'mem[${previous} + index]'.`
    );
  }
  if (/^(regs|shared|const)$/i.test(previous) && expects('<-')) {
    return "'shared' and 'const' come before the threads, and 'regs' comes first in its thread.";
  }
  if (/^thread$/i.test(previous) && expects(':')) return "The thread above has no closing '}' or 'end'.";
  const keywords = expected.filter((word) => /^'\w+'$/.test(word)).map((word) => word.slice(1, -1));
  const misspelt = (word: string, words: string[]): string =>
    /^\w{3}/.test(word) && !words.includes(word.toLowerCase()) ? didYouMean(word, words).trim() : '';
  return misspelt(found, keywords) || (expects('<-') ? misspelt(previous, STATEMENTS.split(' ')) : '');
}
