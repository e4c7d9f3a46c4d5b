import type { Diagnostic } from '../../program/diagnostic.js';
import type { Requirement } from '../../program/properties.js';
import type { Range } from '../../syntax/lines.js';
import { didYouMean, quote } from '../../syntax/nearest.js';
import { parseWaiver } from '../../syntax/waivers.js';
import { splitFlags } from '../options.js';
import type { SourceFile } from '../text/source-file.js';
import { tokenize, type Token } from '../text/tokens.js';
import { readFlags, type Flag } from './flags.js';

export interface WaiverComment extends Range {
  readonly names: readonly string[];
  readonly reason: string;
}

/** What the `tso-lint:` comments of one file say. */
export interface Directives {
  readonly flags: Flag[];
  require?: Requirement;
  fence?: string;
  readonly waivers: WaiverComment[];
  readonly diagnostics: Diagnostic[];
}

const WORDS = ['cflags', 'require', 'fence', 'allow'];
const MENTION = /tso[-_ ]?lint/i;
const DIRECTIVE = /^tso-lint\s*:\s*(\S*)\s*([^]*)/i;
/** Without its colon or its hyphen, or after other words. */
const NEAR_MISS = /\btso[-_ ]?lint(\s*:\s*|\s+)(cflags\s+-|require\s+(safe|robust)\b|fence\s+\w+\s*\()/i;

/** The text as one statement, or nothing if it would change the lines around it. */
export function fenceStatement(text: string): string | undefined {
  const statement = text.trim();
  const closed = /[;}]$/.test(statement) ? statement : `${statement};`;
  const tokens = tokenize(closed);
  const isPlain = tokens.every(({ kind, text }) => kind !== 'directive' && !text.startsWith('//'));
  const isClosed = tokens.length > 1 && tokens[tokens.length - 1].kind === 'punctuator';
  return isPlain && isClosed && !/[\r\n\0]/.test(closed) ? closed : undefined;
}

export const FENCE_FORM = "The fence must be one statement on one line, such as 'smp_mb();'.";

function commentsIn(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'comment') return MENTION.test(token.text) ? token : [];
    if (token.kind !== 'directive' || !MENTION.test(token.text)) return [];
    const shift = token.start + 1;
    const inner = tokenize(token.text.slice(1)).filter(({ kind }) => kind === 'comment');
    return commentsIn(inner).map((each) => ({ ...each, start: each.start + shift, end: each.end + shift }));
  });
}

/** A comment's lines without its marks. A backslash at the end of one joins it to the next. */
function linesOf(comment: string): string[] {
  const body = comment.startsWith('//')
    ? comment.replace(/^\/+!?/, '')
    : comment.replace(/^\/\*+!?|\*+\/$/g, '');
  return body
    .replace(/\\[ \t]*(\r\n?|\n)(\s*(\/\/+|\*+(?=\s)))?/g, '')
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^\s*\*+/, '').trim());
}

/** Each takes what follows its word into `found`, and gives the problem, if there is one. */
const SETTINGS: Readonly<Record<string, (found: Directives, rest: string) => string | undefined>> = {
  cflags(found, rest) {
    const words = splitFlags(rest);
    if (words === undefined) return 'A quote is left open in these flags.';
    const flags = readFlags(words);
    const refused = flags.find(({ kind }) => kind === 'other');
    if (refused === undefined) return void found.flags.push(...flags);
    return (
      `The flag ${quote(refused.name + refused.value)} is refused here. A harness may only define (-D, -U), ` +
      'include (-I, -iquote, -isystem, -idirafter, -include, -imacros), choose the standard (-std=) and tune ' +
      'warnings (-W). Give other flags with --cflags.'
    );
  },
  require(found, rest) {
    if (rest !== 'safe' && rest !== 'robust') return "Write 'require safe' or 'require robust'.";
    if ((found.require ??= rest) === rest) return undefined;
    return `This file already says 'require ${found.require}'.`;
  },
  fence(found, rest) {
    const statement = fenceStatement(rest);
    if (statement === undefined) return FENCE_FORM;
    if ((found.fence ??= statement) === statement) return undefined;
    return `This file already gives the fence ${quote(found.fence)}.`;
  },
};

function readComment(file: SourceFile, comment: Token, found: Directives): void {
  const report = (severity: Diagnostic['severity'], code: string, message: string): void =>
    void found.diagnostics.push(file.diagnosticAt(comment, severity, code, message));
  const lines = linesOf(comment.text);
  for (const [index, line] of lines.entries()) {
    const [, written, rest] = DIRECTIVE.exec(line) ?? [];
    const word = written?.toLowerCase();
    if (word === undefined || word === 'allow') {
      // A waiver's reason may go on in the lines below.
      const next = lines.findIndex((each, at) => at > index && DIRECTIVE.test(each));
      const waiver = parseWaiver(word ? lines.slice(index, next < 0 ? undefined : next).join(' ') : line);
      if (waiver?.kind === 'waiver')
        found.waivers.push({ ...waiver, start: comment.start, end: comment.end });
      else if (waiver !== undefined) report('warning', 'malformed-waiver', waiver.message);
      else if (NEAR_MISS.test(line)) {
        report(
          'warning',
          'ignored-directive',
          "This sets nothing: a setting's line must start with 'tso-lint:'.",
        );
      }
    } else if (!WORDS.includes(word)) {
      const known = `It knows ${WORDS.map(quote).join(', ')}.`;
      report(
        'error',
        'unknown-directive',
        `tso-lint does not know ${quote(written)}.${didYouMean(word, WORDS) || ` ${known}`}`,
      );
    } else if (file.path !== undefined && word !== 'fence') {
      report(
        'warning',
        'ignored-directive',
        `This sets nothing: ${quote(word)} counts only in the file that is checked.`,
      );
    } else {
      const problem = SETTINGS[word](found, rest);
      if (problem !== undefined)
        report('error', word === 'cflags' ? 'refused-flag' : 'invalid-directive', problem);
    }
  }
}

export function directivesOf(file: SourceFile): Directives {
  const found: Directives = { flags: [], waivers: [], diagnostics: [] };
  if (MENTION.test(file.text))
    for (const comment of commentsIn(file.tokens)) readComment(file, comment, found);
  return found;
}
