import { fileDiagnostic } from '../../program/diagnostic.js';
import type { Files } from '../files.js';
import { declaresFirst } from '../settings/flags.js';
import { isRenumbered, overlayOf } from '../text/copy.js';
import type { Unit } from '../unit.js';
import { pathOf, viewOf } from '../view.js';
import { candidatesOf } from './candidates.js';
import { readExpansion } from './expansion.js';
import { markedCopies } from './markers.js';
import { Probes } from './probes.js';

/** The preprocessor's output on copies with these probes. Nothing, if they were in its way. */
export interface Probed {
  readonly probes: Probes;
  readonly output?: string;
}

const NO_PLACES = fileDiagnostic(
  'warning',
  'no-places',
  'The statements of this code could not be told apart, so no fence can be suggested. The verdict holds all the same. Please report this with the code.',
);

const FILE = /^(!\d+) = !DIFile\(filename: "([^"]*)", directory: "([^"]*)"/gm;
const BODY =
  /^!\d+ = (?:distinct !DISubprogram\(.*?file: (!\d+).*?scopeLine: (\d+)|!DILexicalBlockFile\(.*?file: (!\d+))/gm;
/** When clang keeps comments, one before a `#` hides the directive. */
const HIDDEN_DIRECTIVE = /\*\/[ \t]*(#|%:)/;

function unescaped(text: string): string {
  const bytes = text.replace(/\\([\dA-F]{2}|\\)/g, (_, code: string) =>
    code === '\\' ? code : String.fromCharCode(parseInt(code, 16)),
  );
  return Buffer.from(bytes, 'latin1').toString();
}

/** By real path, the lines on which the bodies of the functions in use start, or 0 for a file included in one. */
function bodiesIn(ir: string, files: Files): Map<string, number[]> {
  const paths = new Map<string, string>();
  for (const [, id, file, directory] of ir.matchAll(FILE)) {
    paths.set(id, files.realPath(pathOf({ file: unescaped(file), directory: unescaped(directory) })));
  }
  const bodies = new Map<string, number[]>();
  for (const [, id, line = 0, included] of ir.matchAll(BODY)) {
    const path = paths.get(id ?? included) ?? '';
    if (!bodies.get(path)?.push(Number(line))) bodies.set(path, [Number(line)]);
  }
  return bodies;
}

/** Preprocesses the unit with probes in the functions that it uses. */
export async function probe({ settings, files, ir }: Unit): Promise<Probed> {
  const bodies = bodiesIn(ir, settings.files);
  const probes = new Probes();
  const overlay = new Map<string, Uint8Array>();
  for (const file of files) {
    const lines = bodies.get(file.realPath) ?? [];
    if (
      lines.length > 0 ||
      file.path === undefined ||
      isRenumbered(file) ||
      HIDDEN_DIRECTIVE.test(file.text)
    ) {
      overlay.set(file.realPath, probes.copyOf(file, lines));
    }
  }
  const { ok, output } = await settings.compiler.run('preprocess', overlay);
  return { probes, ...(ok && { output }) };
}

/** The unit compiled again, with a marker at each boundary between statements that the probes have found. */
export async function mark(unit: Unit, { probes, output }: Probed): Promise<Unit> {
  const { settings, files, warnings } = unit;
  if (output !== undefined) {
    const candidates = candidatesOf(readExpansion(output, probes), declaresFirst(settings.flags));
    const copies = markedCopies(files, candidates);
    const { ok, output: ir } = await settings.compiler.run('compile', overlayOf(copies));
    if (ok) return { ...unit, candidates, ir, view: viewOf(settings.files, copies, candidates) };
  }
  return { ...unit, warnings: [...warnings, NO_PLACES] };
}
