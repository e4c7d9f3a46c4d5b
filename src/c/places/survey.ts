import { isAbsolute, sep } from 'node:path';
import { placedErrors } from '../clang/errors.js';
import type { Files } from '../files.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings/settings.js';
import type { DebugLocation } from '../source-view.js';
import { Copy, needsCopy, overlayOf } from '../text/copy.js';
import type { SourceFile } from '../text/source-file.js';
import { readExpansion, type Expansion } from './expansion.js';
import { Probes } from './probes.js';

/** What clang makes of a harness as it was written. */
export interface Survey {
  /** The harness and the user's files that it includes. */
  readonly files: readonly SourceFile[];
  readonly ir: string;
  /** Nothing if the probes were in the preprocessor's way. */
  readonly expansion?: Expansion;
}

const FILE = /^(!\d+) = !DIFile\(filename: "([^"]*)", directory: "([^"]*)"/gm;
const BODY =
  /^!\d+ = (?:distinct !DISubprogram\(.*?file: (!\d+).*?scopeLine: (\d+)|!DILexicalBlockFile\(.*?file: (!\d+))/gm;

export function pathOf({ directory, file }: Pick<DebugLocation, 'directory' | 'file'>): string {
  return isAbsolute(file) || directory === '' ? file : directory + sep + file;
}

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

/** Compiles the harness, to learn which functions it uses, and then preprocesses it with probes in those. */
export async function survey({ files, compiler }: Settings): Promise<Survey> {
  for (let copied = [files.harness]; ;) {
    const compiled = await compiler.run('compile', overlayOf(copied.map((file) => new Copy(file))));
    const bodies = bodiesIn(compiled.output, files);
    // The debug information can name any file, so only those that clang has read are opened.
    const inUse = compiled.read
      .filter((path) => bodies.has(files.realPath(path)))
      .map((path) => files.open(path));
    const probes = new Probes();
    const overlay = new Map<string, Uint8Array>();
    for (const file of new Set([...copied, ...inUse])) {
      overlay.set(file.realPath, probes.copyOf(file, bodies.get(file.realPath) ?? []));
    }
    const preprocessed = await compiler.run('preprocess', overlay);
    const expansion = readExpansion(preprocessed.output, probes);
    const named = new Set([...expansion.userFiles].map((path) => files.realPath(path)));
    const included = preprocessed.read.filter((path) => named.has(files.realPath(path)));
    const entered = [...new Set([files.harness, ...included.map((path) => files.open(path))])];

    // A byte-order mark shifts the columns of the first line, which only matters for an error there.
    const misread = entered.filter(
      (file) => !copied.includes(file) && (needsCopy(file) || (file.source.bom && !compiled.ok)),
    );
    if (misread.length > 0) copied = [...copied, ...misread];
    else if (compiled.ok)
      return { files: entered, ir: compiled.output, ...(preprocessed.ok && { expansion }) };
    else
      throw new Refusal(
        placedErrors(
          compiled.errors,
          files,
          entered.map((file) => new Copy(file)),
        ),
      );
  }
}
