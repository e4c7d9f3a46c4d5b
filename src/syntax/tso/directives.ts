import type { Range } from '../lines.js';
import type { Problems } from '../problems.js';

const DIRECTIVE = /^#(define[ \t]+\w+|ifn?def[ \t]+\w+|if[ \t]+(0|!?defined)\b|include[ \t]*[<"])/;

const DEFINE = "Write 'const N = 2' for a constant, and a 'proc' for a macro.";

/** To C's preprocessor these lines are directives. Here they are comments, and so they are no error. */
export function warnOfDirectives(comments: () => Range[], problems: Problems): void {
  if (!/#(define|if|include)/.test(problems.lines.text)) return;
  for (const comment of comments()) {
    const [, directive] = DIRECTIVE.exec(problems.textOf(comment)) ?? [];
    if (directive === undefined) continue;
    const advice = directive.startsWith('define')
      ? DEFINE
      : directive.startsWith('if')
        ? 'The lines below it always count.'
        : 'A model is one file.';
    problems.warn(comment, 'ignored-directive', `'#' starts a comment, so this does nothing. ${advice}`);
  }
}

/** For an unknown name that the text tries to `#define`. */
export function hintForDefined(name: string, text: string): string | undefined {
  const isDefined = /^\w+$/.test(name) && new RegExp(`#[ \\t]*define[ \\t]+${name}\\b`).test(text);
  return isDefined ? `'#' starts a comment, so '#define' does nothing. ${DEFINE}` : undefined;
}
