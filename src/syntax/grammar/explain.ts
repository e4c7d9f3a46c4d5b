import type { Diagnostic } from '../../program/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Lines } from '../lines.js';
import { quote } from '../nearest.js';
import { expectedAt } from './expected.js';
import type { Match } from './matcher.js';
import type { Advice, Mismatch } from './mismatch.js';
import type { Grammar } from './steps.js';

const TOKEN = /[\p{L}\p{N}\p{M}_]+'*|<-|[<>=!:]=|&&|\|\||[^]|/uy;
const INVISIBLE = /^[\p{C}\p{Z}]$/u;
// The first two of the three bytes of a UTF-8 arrow, or the two of an accented letter, read as Windows-1252.
const MISREAD_UTF8 = /â†|Ã[\xA0-\xBF]/;

export function explain(
  grammar: Grammar,
  lines: Lines,
  match: Exclude<Match, { kind: 'tree' }>,
  { recipe, advise }: Advice,
): Diagnostic {
  const { text } = lines;
  TOKEN.lastIndex = match.at;
  const found = TOKEN.exec(text)?.[0] ?? '';
  const range = { start: match.at, end: match.at + found.length };
  if (match.kind === 'too-large') {
    const message =
      match.mostNodes < LIMITS.syntaxNodes
        ? "From here on the model is too large for Node's heap. Raise that with NODE_OPTIONS=--max-old-space-size=2048."
        : `The model passes the limit of ${LIMITS.syntaxNodes} syntax nodes here, which is some 100,000 lines.`;
    return lines.diagnosticAt(range, 'error', 'file-too-large', message);
  }
  if (match.kind !== 'mismatch') {
    const message = `This is nested more deeply than the limit of ${LIMITS.nesting} levels.`;
    return lines.diagnosticAt(range, 'error', 'nesting-too-deep', message);
  }
  const expected = expectedAt(grammar, recipe, text, match.at);
  const mismatch = { ...range, text, found, after: match.after, expected };
  const sentences = [
    complaint(mismatch),
    mixedEncodingAdvice(mismatch) || advise(mismatch) || codePageAdvice(mismatch),
  ];
  // What is missing at the end of a line or of the file belongs there, not at whatever comes next.
  const isMissing =
    found === '' ||
    (/^(an operator,)?';'$/.test(expected.join()) && lines.lineAt(match.after) < lines.lineAt(match.at));
  return lines.diagnosticAt(
    isMissing ? { start: match.after, end: match.after } : range,
    'error',
    found === '' ? 'unexpected-end' : 'syntax-error',
    sentences.filter(Boolean).join(' '),
  );
}

function complaint({ found, expected }: Mismatch): string {
  const choices = [expected.slice(0, -1).join(', '), expected.at(-1)].filter(Boolean).join(' or ');
  if (found === '') return `The file ends too early${choices && `: expected ${choices}`}.`;
  return choices
    ? `Expected ${choices}, but found ${describe(found)}.`
    : `Did not expect ${describe(found)} here.`;
}

function describe(found: string): string {
  if (found === '\n' || found === '\r') return 'the end of the line';
  if (!INVISIBLE.test(found)) return quote(found);
  return `the character U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

function mixedEncodingAdvice({ text, start, end }: Mismatch): string | undefined {
  if (!MISREAD_UTF8.test(text.slice(Math.max(0, start - 1), end + 1))) return undefined;
  return 'This looks like UTF-8 in a file that also holds another encoding. Save it again as UTF-8.';
}

/** Text in another legacy code page decodes as Windows-1252 without complaint, and turns into these characters. */
function codePageAdvice({ found }: Mismatch): string | undefined {
  if (!/^[\x80-\xFF]/.test(found)) return undefined;
  return 'If the file is in a code page other than Windows-1252, save it as UTF-8.';
}
