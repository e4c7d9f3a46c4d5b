import { fileDiagnostic, type Diagnostic } from '../program/diagnostic.js';
import { applyEdits, type Edit } from '../syntax/model.js';
import type { HarnessOptions } from './clang/compiler.js';
import { placedErrors } from './clang/errors.js';
import { Files, type HarnessInput } from './files.js';
import { candidatesOf, type Candidate } from './places/candidates.js';
import { markedCopies } from './places/markers.js';
import { survey } from './places/survey.js';
import { Refusal } from './refusal.js';
import { declaresFirst } from './settings/flags.js';
import { settingsOf, type Settings } from './settings/settings.js';
import type { SourceView } from './source-view.js';
import { Copy, overlayOf } from './text/copy.js';
import type { SourceFile } from './text/source-file.js';
import { viewOf } from './view.js';

/** A harness and all that it includes, compiled with a marker at each candidate. */
export interface Unit {
  readonly settings: Settings;
  /** The harness first. */
  readonly files: readonly SourceFile[];
  readonly candidates: readonly Candidate[];
  readonly ir: string;
  readonly view: SourceView;
  readonly warnings: readonly Diagnostic[];
}

const NO_PLACES = fileDiagnostic(
  'warning',
  'no-places',
  'The statements of this code could not be told apart, so no fence can be suggested. The verdict holds all the same. Please report this with the code.',
);
const NO_ASSERTIONS = fileDiagnostic(
  'warning',
  'assertions-off',
  "NDEBUG is defined, so 'assert' checks nothing. Remove the definition, or add -UNDEBUG after it.",
);

/** Takes three runs of clang: on the text as it is, with probes, and with markers. */
export async function compileUnit(input: HarnessInput, options: HarnessOptions): Promise<Unit> {
  const settings = settingsOf(new Files(input, options.c?.workspace), options);
  const { files, ir, expansion } = await survey(settings);
  const warnings = [...settings.warnings, ...(expansion?.definesNdebug ? [NO_ASSERTIONS] : [])];
  if (expansion !== undefined) {
    const candidates = candidatesOf(expansion, declaresFirst(settings.flags));
    const copies = markedCopies(files, candidates);
    const { ok, output } = await settings.compiler.run('compile', overlayOf(copies));
    const view = viewOf(settings.files, copies, candidates);
    if (ok) return { settings, files, candidates, ir: output, view, warnings };
  }
  const view = viewOf(
    settings.files,
    files.map((file) => new Copy(file)),
    [],
  );
  return { settings, files, candidates: [], ir, view, warnings: [...warnings, NO_PLACES] };
}

/** The unit with the edits made, and with no markers. Takes one run of clang. */
export async function compileEdited(
  { settings, files: before }: Unit,
  edits: readonly Edit[],
): Promise<Unit> {
  const files = before.map((file) => {
    const own = edits.filter(({ path }) => path === file.path);
    return own.length === 0 ? file : file.withText(applyEdits(file.text, own));
  });
  const copies = files.map((file) => new Copy(file));
  const { ok, output, errors } = await settings.compiler.run('compile', overlayOf(copies));
  if (!ok) throw new Refusal(placedErrors(errors, settings.files, copies));
  return {
    settings,
    files,
    candidates: [],
    ir: output,
    view: viewOf(settings.files, copies, []),
    warnings: [],
  };
}
