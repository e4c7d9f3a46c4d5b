import { fileDiagnostic } from '../../program/diagnostic.js';
import type { Files } from '../files.js';
import { declaresFirst } from '../settings/flags.js';
import type { Settings } from '../settings/settings.js';
import { bytesFor, isRenumbered, overlayOf } from '../text/copy.js';
import type { SourceFile } from '../text/source-file.js';
import { unitOf, type Unit } from '../unit.js';
import { pathOf } from '../view.js';
import { candidatesOf } from './candidates.js';
import { readExpansion } from './expansion.js';
import { markedCopies } from './markers.js';
import { Probes } from './probes.js';
import type { Survey } from './survey.js';

/** By real path, the lines on which the bodies of the functions in use start, or 0 for a file included in one. */
type Bodies = ReadonlyMap<string, readonly number[]>;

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

function bodiesIn(ir: string, files: Files): Bodies {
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

/** The files compiled with a marker at each boundary between statements in these bodies. Nothing, if that fails. */
async function compileMarked(
  settings: Settings,
  files: readonly SourceFile[],
  bodies: Bodies,
): Promise<Unit | undefined> {
  const probes = new Probes();
  const overlay = new Map<string, Uint8Array>();
  for (const file of files) {
    const lines = bodies.get(file.realPath) ?? [];
    if (lines.length > 0 || file.path === undefined || isRenumbered(file) || HIDDEN_DIRECTIVE.test(file.text))
      overlay.set(file.realPath, probes.copyOf(file, lines));
    else if (file.kept !== file.text) overlay.set(file.realPath, bytesFor(file, file.kept));
  }
  const probed = await settings.compiler.run('preprocess', overlay);
  if (!probed.ok) return undefined;
  const candidates = candidatesOf(readExpansion(probed.output, probes), declaresFirst(settings.flags));
  const copies = markedCopies(files, candidates);
  const marked = await settings.compiler.run('marked', overlayOf(copies));
  return marked.ok ? unitOf(settings, copies, marked, candidates) : undefined;
}

/** The unit compiled again, with markers in the functions that it uses. */
export async function mark(unit: Unit): Promise<Unit> {
  const { settings, files, ir, warnings } = unit;
  const marked = await compileMarked(settings, files, bodiesIn(ir, settings.files));
  return marked ?? { ...unit, warnings: [...warnings, NO_PLACES] };
}

/** What `mark` would give, sooner. Nothing, if a guess on the way was wrong or the harness has errors. */
export async function markAhead(
  settings: Settings,
  files: readonly SourceFile[],
  surveys: ReadonlyMap<string, Survey>,
): Promise<Unit | undefined> {
  const guessed = new Map([...surveys].map(([path, { bodies }]) => [path, bodies]));
  const unit = await compileMarked(settings, files, guessed);
  if (unit === undefined) return undefined;
  const bodies = bodiesIn(unit.ir, settings.files);
  const isCovered = ({ realPath }: SourceFile): boolean => {
    const probed = new Set(guessed.get(realPath));
    return (bodies.get(realPath) ?? []).every((line) => probed.has(line));
  };
  return files.every(isCovered) ? unit : undefined;
}
