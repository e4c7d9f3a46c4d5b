import { sep } from 'node:path';
import { fileDiagnostic, type Diagnostic } from '../../program/diagnostic.js';
import { LIMITS } from '../../syntax/limits.js';
import type { Files } from '../files.js';
import type { Copy } from '../text/copy.js';
import { indexAt } from '../text/tokens.js';

const PLACED = /^(.+?):(\d+):(\d+): (fatal error|error|note): (.*)/;
const INCLUDED = /^In file included from (.+):(\d+):$/;
const UNPLACED = /^(?:[\w.-]+: )?(?:fatal )?error: (.*)/;
const LONGEST_MESSAGE = 500;

const CROSS_ADVICE =
  " C is read as x86-64 Linux, so this machine needs that system's headers: name them with --cflags=--sysroot=FOLDER.";

function worded(message: string, base: string): string {
  const text = message.replaceAll(base.endsWith(sep) ? '\0' : base + sep, '').slice(0, LONGEST_MESSAGE);
  return `clang: ${text}${/[.?]$/.test(text) ? '' : '.'}`;
}

function diagnosticAt(copy: Copy, line: number, column: number, message: string): Diagnostic {
  const { file } = copy;
  const start = copy.offsetAt(line, column);
  const token = file.tokens.at(indexAt(file.tokens, start));
  const end = token !== undefined && token.start <= start ? token.end : start;
  return file.diagnosticAt({ start, end }, 'error', 'c-compile', message);
}

/** What clang says before it has read any file: that a flag is wrong, say. */
export function startUpError(errors: string, base: string): Diagnostic {
  const message = UNPLACED.exec(errors)?.[1];
  const text =
    message === undefined
      ? 'clang failed and gave no reason. Try another with --clang.'
      : worded(message, base);
  return fileDiagnostic('error', 'clang-failed', text);
}

/** At least one error. One in a system header stands at the line of the user's that includes it. */
export function placedErrors(errors: string, files: Files, copies: readonly Copy[]): Diagnostic[] {
  const { base } = files;
  const copyOf = (path: string): Copy | undefined =>
    copies.find(({ file }) => file.realPath === files.realPath(path));
  const diagnostics: Diagnostic[] = [];
  let includer: { copy: Copy; line: number } | undefined;
  for (const text of errors.split('\n')) {
    const [, from, fromLine] = INCLUDED.exec(text) ?? [];
    const including = from === undefined ? undefined : copyOf(from);
    if (including !== undefined) includer = { copy: including, line: Number(fromLine) };
    const [, path, line, column, severity, said] = PLACED.exec(text) ?? [];
    if (path === undefined || severity === 'note') continue;
    const isForeign =
      said.endsWith('file not found') && `${process.platform} ${process.arch}` !== 'linux x64';
    const message = worded(said, base) + (isForeign ? CROSS_ADVICE : '');
    const copy = copyOf(path);
    if (copy !== undefined) diagnostics.push(diagnosticAt(copy, Number(line), Number(column), message));
    else if (path.startsWith('<'))
      diagnostics.push(fileDiagnostic('error', 'c-compile', `${message} That comes from a flag.`));
    else {
      const remote = `${message} That is in ${path}, line ${line}.`;
      diagnostics.push(
        includer
          ? diagnosticAt(includer.copy, includer.line, 1, remote)
          : fileDiagnostic('error', 'c-compile', remote),
      );
    }
  }
  return diagnostics.length > 0 ? diagnostics.slice(0, LIMITS.errors) : [startUpError(errors, base)];
}
