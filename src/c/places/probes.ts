// Only the preprocessor knows where the statements of a file are. So it gets copies with a numbered comment, a
// probe, wherever one might start or end. It drops those in a macro's arguments or a dead branch, and passes
// the others on amid the tokens that the compiler will see.
import { bytesFor, renumbers } from '../text/copy.js';
import { HEADS, LEADS_ON } from '../text/keywords.js';
import type { SourceFile } from '../text/source-file.js';
import { hasLineEnd, indexAt, type Code } from '../text/tokens.js';
import type { Stretch } from './statements.js';

export interface Probe {
  readonly file: SourceFile;
  /** An index into the file's code. */
  readonly token: number;
  readonly side: 'before' | 'after';
}

const BEFORE_STATEMENT = new Set([';', '}', ...LEADS_ON]);
const OPENERS = new Set(['}', '(', '[', '*', '++', '--']);

function mayStartStatement(code: Code, index: number, text: string): boolean {
  if (!code.isWord(index) && !OPENERS.has(code.text(index))) return false;
  const previous = code.text(index - 1);
  if (code.text(index) === '(') {
    // A comment between a macro's name and its arguments would keep it from being expanded.
    return previous === ')'
      ? HEADS.has(code.text(code.partner(index - 1) - 1))
      : BEFORE_STATEMENT.has(previous);
  }
  if (BEFORE_STATEMENT.has(previous) || index === 0) return true;
  // After a macro that needs no semicolon, or a dead branch.
  return hasLineEnd(text, code.tokens[index - 1].end, code.tokens[index].start);
}

/** The tokens of a function's body from `coveredEnd` on. Too many do no harm, so where `#if` or a macro hides its end, the margin tells. */
function bodyAt({ code, lines }: SourceFile, line: number, coveredEnd: number): Stretch {
  const first = indexAt(code.tokens, lines.startOf(line));
  let last = Math.max(first, coveredEnd - 1);
  for (let at = first; code.tokens[at]?.start < lines.endOf(line); at++)
    last = Math.max(last, code.partner(at));
  const isAtMargin = (at: number): boolean => /[\r\n]/.test(lines.text[code.tokens[at].start - 1]);
  while (last < code.tokens.length && !(code.text(last) === '}' && isAtMargin(last))) last++;
  return { first: Math.max(first, coveredEnd), end: last + 1 };
}

export class Probes {
  private readonly probes: Probe[] = [];

  /** The probe that a comment in the preprocessor's output is, if any. */
  of(comment: string): Probe | undefined {
    return comment.startsWith('/*@') ? this.probes[Number(comment.slice(3, -2))] : undefined;
  }

  /** A copy with probes in the functions whose bodies start on these lines. Line 0 stands for all of it. */
  copyOf(file: SourceFile, bodyLines: readonly number[]): Uint8Array {
    const { code, kept: text } = file;
    const wanted = new Uint8Array(code.tokens.length);
    let coveredEnd = 0;
    for (const line of [...new Set(bodyLines)].sort((a, b) => a - b)) {
      const { first, end } = line === 0 ? { first: 0, end: wanted.length } : bodyAt(file, line, coveredEnd);
      wanted.fill(1, first, end);
      coveredEnd = end;
    }
    const pieces: string[] = [];
    let [copied, index] = [0, 0];
    const probe = (at: number, side: Probe['side']): void => {
      pieces.push(text.slice(copied, at), `/*@${this.probes.push({ file, token: index, side }) - 1}*/`);
      copied = at;
    };
    const { tokens } = file;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (token.kind === 'comment' || (token.kind === 'directive' && renumbers(token))) {
        // The file's own comments go, since they too would keep a macro from being expanded.
        pieces.push(text.slice(copied, token.start), ' ', token.text.replace(/[^\r\n]+/g, ''));
        copied = token.end;
      } else if (token.kind !== 'directive') {
        if (wanted[index] && mayStartStatement(code, index, text)) probe(token.start, 'before');
        if (wanted[index] && (token.text === ';' || token.text === '}')) probe(token.end, 'after');
        index++;
      }
    }
    return bytesFor(file, pieces.join('') + text.slice(copied));
  }
}
