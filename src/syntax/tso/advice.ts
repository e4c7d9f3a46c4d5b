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
  and: '&&',
  or: '||',
};

/** What C has and this language lacks, by the text around a mismatch, which `‸` marks. The first that fits is given. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/\w ?‸(\+\+|--|[-+*/%&|^]=)/, "An assignment is written in full, as in 'r <- r + 1'."],
  [/\bfor ?‸\(/, "There is no 'for'. Count in a register with 'while'."],
  [/\breturn ?‸/, "There is no 'return'. 'goto' a label before the thread's closing brace."],
  [
    /\b(int|long|bool|unsigned|var|let|reg) ‸\w/,
    "There are no types. Declare names with 'regs a, b;' or 'shared x, y'.",
  ],
  [/\b(mfence|skip) ?‸\(/, 'It takes no brackets.'],
  [/(<‸<|>‸>)/, 'There are no shifts. Multiply or divide by a power of 2.'],
  [/‸~/, "There is no '~'. Write 'e ^ -1'."],
  [/‸\?/, "There is no '?:'. Use 'if'."],
  [/[-=(,;{] ?‸\*\w/, "What an address holds is written 'mem[address]'."],
  [/[-=(,] ?‸&\w/, "A shared name is an address already, and needs no '&'."],
  [/\b(program|thread|shared|regs) \w+‸[-.]\w/, "A name has only letters, digits and '_'."],
  [/\bshared [^;{]*\w ‸\w+ ?([,;[]|thread\b|$)/, 'Shared names are separated by commas.'],
];

const DECLARATION = /^(regs|shared|const)$/i;
const CONTEXT = 40;

function habitAt({ text, start, after }: Mismatch): string | undefined {
  const before = text.slice(Math.max(0, after - CONTEXT), after) + (after < start ? ' ' : '');
  const around = `${before}‸${text.slice(start, start + CONTEXT)}`.replace(/\s+/g, ' ');
  return HABITS.find(([pattern]) => pattern.test(around))?.[1];
}

/** The habits of other languages, and slips of the keyboard. */
export function advise(mismatch: Mismatch): string | undefined {
  const { text, start, after, found, expected } = mismatch;
  const previous = /[\w']*$/.exec(text.slice(Math.max(0, after - CONTEXT), after))?.[0] ?? '';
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
  if ((DECLARATION.test(previous) && expects('<-')) || (DECLARATION.test(found) && expects('thread'))) {
    return "'shared' and 'const' come before the threads, and 'regs' comes first in its thread.";
  }
  if (/^thread$/i.test(previous) && expects(':')) return "The thread above has no closing '}' or 'end'.";
  if (expected.join() === "'{'" && previous === '' && found !== '') {
    return "A body needs its braces, even an empty one: '{}'.";
  }
  const keywords = expected.filter((word) => /^'\w+'$/.test(word)).map((word) => word.slice(1, -1));
  const misspelt = (word: string, words: string[]): string =>
    /^\w{3}/.test(word) && !words.includes(word.toLowerCase()) ? didYouMean(word, words).trim() : '';
  return (
    misspelt(found, keywords) ||
    habitAt(mismatch) ||
    (expects('<-') ? misspelt(previous, STATEMENTS.split(' ')) : '')
  );
}
