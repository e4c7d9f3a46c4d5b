import { fileDiagnostic, type Diagnostic } from '../program/diagnostic.js';
import { applyEdits, type Edit } from '../syntax/model.js';
import { placedErrors } from './clang/errors.js';
import type { Compilation, Mode } from './clang/invocation.js';
import type { Candidate } from './places/candidates.js';
import { HarnessError } from './harness-error.js';
import type { Settings } from './settings/settings.js';
import type { SourceView } from './source-view.js';
import { Copy, isRenumbered, overlayOf } from './text/copy.js';
import type { SourceFile } from './text/source-file.js';
import { viewOf } from './view.js';

/** A harness and all that it includes, compiled with a marker at each candidate. */
export interface Unit {
  readonly settings: Settings;
  /** The harness, and then the user's files that it includes. */
  readonly files: readonly SourceFile[];
  readonly candidates: readonly Candidate[];
  readonly ir: string;
  readonly view: SourceView;
  readonly warnings: readonly Diagnostic[];
}

const NO_ASSERTIONS = fileDiagnostic(
  'warning',
  'assertions-off',
  "NDEBUG is defined, so 'assert' checks nothing. Remove the definition, or add -UNDEBUG after it.",
);

function lacksAssertions({ flags }: Settings, files: readonly SourceFile[], ir: string): boolean {
  const flag = flags.findLast(({ kind, value }) => kind === 'define' && /^NDEBUG(=|$)/.test(value));
  const isDefined =
    flag?.name === '-D' || files.some(({ text }) => /^[ \t]*#[ \t]*define[ \t]+NDEBUG\b/m.test(text));
  return isDefined && !ir.includes('@__assert');
}

/** Of what clang made of these copies, whose markers are those of `candidates`. */
export function unitOf(
  settings: Settings,
  copies: readonly Copy[],
  { ok, output, errors }: Compilation,
  candidates: readonly Candidate[] = [],
): Unit {
  if (!ok) throw new HarnessError(placedErrors(errors, settings.files, copies));
  const files = copies.map(({ file }) => file);
  const warnings = [
    ...settings.warnings,
    ...(lacksAssertions(settings, files, output) ? [NO_ASSERTIONS] : []),
  ];
  return {
    settings,
    files,
    candidates,
    ir: output,
    view: viewOf(settings.files, copies, candidates),
    warnings,
  };
}

/** Runs clang on the harness as it is written, and opens the harness and the user's files that it includes. */
export async function runAsWritten(
  { files, compiler }: Settings,
  mode: Mode,
): Promise<{ files: SourceFile[]; compilation: Compilation }> {
  for (let copied = [files.harness]; ;) {
    const compilation = await compiler.runAndList(mode, overlayOf(copied.map((file) => new Copy(file))));
    // Clang takes a header in UTF-16 only as data for `#embed`.
    const included = compilation.own
      .flatMap((path) => files.openIfText(path) ?? [])
      .filter(({ source }) => !source.encoding.startsWith('utf-16'));
    const misread = included.filter((file) => !copied.includes(file) && isRenumbered(file));
    if (misread.length === 0) return { files: [...new Set([files.harness, ...included])], compilation };
    copied = [...copied, ...misread];
  }
}

/** The harness as it is written, so with no candidates. */
export async function compileUnit(settings: Settings): Promise<Unit> {
  const { files, compilation } = await runAsWritten(settings, 'compile');
  return unitOf(
    settings,
    files.map((file) => new Copy(file)),
    compilation,
  );
}

/** The files' whole `text`, or what is `kept` of it, with the edits made and with no candidates. */
export async function compileEdited(
  { settings, files }: Pick<Unit, 'settings' | 'files'>,
  edits: readonly Edit[],
  extent: 'text' | 'kept' = 'text',
): Promise<Unit> {
  const copies = files.map((file) => {
    const own = edits.filter(({ path }) => path === file.path);
    const isSame = own.length === 0 && file.kept === file[extent];
    return new Copy(isSame ? file : file.withText(applyEdits(file[extent], own)));
  });
  return unitOf(settings, copies, await settings.compiler.run('compile', overlayOf(copies)));
}
