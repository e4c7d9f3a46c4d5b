import { realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { withCleanUp } from '../check/clean-up.js';
import { errorReport, type FileReport } from '../check/report.js';
import { fileDiagnostic, ToolError } from '../program/diagnostic.js';
import { changesOf, fencedBytes } from '../report/changes.js';
import { renderPatch } from '../report/patch.js';
import { joinLines, printable } from '../report/printable.js';
import { LIMITS } from '../syntax/limits.js';
import { type CommandLine, UsageError } from './arguments.js';
import { type Entry, loadModels } from './models.js';
import type { Values } from './options.js';
import { isPiped, isStandardInput } from './read-file.js';
import { replaceFile } from './replace-file.js';
import { exitStatus } from './status.js';
import { complain, pageFor, STDERR, STDOUT, terminalOf, write } from './streams.js';
import { checkEntries, printReport } from './verdicts.js';

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

function failed({ path, diagnostics }: FileReport, { code, message }: ToolError): FileReport {
  return errorReport(path, [...diagnostics, fileDiagnostic('error', code, message)]);
}

/** A link in a directory may lead anywhere, so nothing is written through one that the user did not name. */
function refuseFoundLink(entry: Entry, file: FileReport): FileReport {
  if (!('input' in entry && entry.isFoundLink && file.fences?.edits.length)) return file;
  const message = 'This symbolic link needs fences. To write through it, name it on the command line.';
  return failed(file, new ToolError('unnamed-link', message));
}

function fixFile(entry: Entry, file: FileReport): FileReport {
  const fenced = changesOf([file]).map(fencedBytes).at(0);
  if (fenced === undefined || !('input' in entry)) return file;
  try {
    replaceFile(file.path, entry.input.bytes, fenced);
    return { ...file, fixed: true };
  } catch (error) {
    if (error instanceof ToolError) return failed(file, error);
    throw error;
  }
}

/** Ctrl-C takes effect between two files, and so leaves no temporary one. */
function fixFiles(entries: readonly Entry[], files: readonly FileReport[]): Promise<FileReport[]> {
  return withCleanUp(async () => {
    const results = [];
    for (const [index, file] of files.entries()) {
      results.push(fixFile(entries[index], file));
      await new Promise((resolve) => setImmediate(resolve));
    }
    return results;
  });
}

/** As a filter. What cannot be fixed passes through unchanged, so an editor that pipes its text loses none. */
function fixStandardInput(entry: Entry, file: FileReport): FileReport {
  const fenced = changesOf([file]).map(fencedBytes).at(0);
  if ('input' in entry && entry.input.bytes.length <= LIMITS.fileBytes)
    write(STDOUT, fenced ?? entry.input.bytes);
  return fenced === undefined ? file : { ...file, fixed: true };
}

/** git takes neither an absolute path nor one that leads through a link. */
function patchPath(path: string): string {
  return isPiped(path) ? path : relative('.', realPath(path)).split(sep).join('/');
}

async function printPatch(files: readonly FileReport[], { color }: Values<'fix'>): Promise<void> {
  const patched = files
    .filter(({ fences }) => fences?.edits.length)
    .map((file) => ({ ...file, path: patchPath(file.path) }));
  if (patched.some(({ path }) => path.startsWith('../'))) {
    complain(
      'git apply refuses paths outside the current directory. Make the patch from one that holds them.',
    );
  }
  if (terminalOf(STDOUT) === undefined) return write(STDOUT, renderPatch({ files: patched }));

  // A terminal gets the patch to read: as text whatever the encoding, and with nothing that could steer it.
  const { colours } = await pageFor(STDOUT, color);
  const paints: Record<string, (text: string) => string> = {
    '+': colours.green,
    '-': colours.red,
    '@': colours.cyan,
  };
  const readable = patched.map((file) => ({
    ...file,
    source: file.source && { text: file.source.text, encoding: 'utf-8', bom: false },
  }));
  const lines = Buffer.from(renderPatch({ files: readable }))
    .toString()
    .split(/\r?\n/)
    .slice(0, -1);
  const show = (line: string): string =>
    (paints[line[0]] ?? String)(line.split('\t').map(printable).join('\t'));
  write(STDOUT, joinLines(lines.map(show)));
}

export async function fix({ paths, values }: CommandLine<'fix'>): Promise<number> {
  const isFilter = paths.some(isStandardInput) && !values.diff;
  if (isFilter && paths.length > 1) {
    throw new UsageError("'-' sends the fixed model to standard output, so it must be the only path.", 'fix');
  }
  const entries = await loadModels(paths, values.costs, realPath);
  const checked = await checkEntries(entries, values);
  let files = checked.map((file, index) => refuseFoundLink(entries[index], file));
  if (values.diff) await printPatch(files, values);
  else files = isFilter ? [fixStandardInput(entries[0], files[0])] : await fixFiles(entries, files);
  // The patch or the model has standard output to itself.
  const brief = values.diff && !values.verbose && (values.format ?? 'text') === 'text';
  await printReport(
    values.diff || isFilter ? STDERR : STDOUT,
    brief ? files.map((file) => ({ ...file, attacks: [] })) : files,
    values,
  );
  return exitStatus(files);
}
