import { withCleanUp } from '../check/clean-up.js';
import { errorReport, type FileReport } from '../check/report.js';
import { letEventsThrough } from '../engines/engine.js';
import { fileDiagnostic, ToolError } from '../program/diagnostic.js';
import { changesOf, fencedBytes, type Rewrite } from '../report/changes.js';
import { patchOf } from '../report/patch.js';
import { joinLines, printable } from '../report/printable.js';
import { encode } from '../syntax/encoding.js';
import { LIMITS } from '../syntax/limits.js';
import { type CommandLine, UsageError } from './arguments.js';
import { type Fix, needsEdits, planFixes } from './fix-plan.js';
import { type Entry, loadModels } from './models.js';
import type { Values } from './options.js';
import { canonicalPath, isStandardInput } from './read-file.js';
import { replaceFiles } from './replace-files.js';
import { exitStatus } from './status.js';
import { complain, pageFor, STDERR, STDOUT, terminalOf, write } from './streams.js';
import { checkEntries, checkInputs, printReport } from './verdicts.js';

function failed({ path, diagnostics }: FileReport, { code, message }: ToolError): FileReport {
  return errorReport(path, [...diagnostics, fileDiagnostic('error', code, message)]);
}

/** A link in a directory may lead anywhere, so nothing is written through one that the user did not name. */
function refuseFoundLink(entry: Entry, file: FileReport): FileReport {
  if (!('input' in entry && entry.isFoundLink && needsEdits(file))) return file;
  const message = 'This symbolic link needs fences. To write through it, name it on the command line.';
  return failed(file, new ToolError('unnamed-link', message));
}

function carryOut(fix: Fix): Fix {
  if (fix.refusal !== undefined) return fix;
  try {
    replaceFiles(
      fix.rewrites.map((rewrite) => ({
        path: rewrite.path,
        before: encode(rewrite.source),
        after: fencedBytes(rewrite),
      })),
    );
    return fix;
  } catch (error) {
    if (error instanceof ToolError) return { ...fix, refusal: error };
    throw error;
  }
}

/** Ctrl-C takes effect between two fixes, and so leaves no temporary file and no half of a fix. */
function carryOutAll(fixes: readonly Fix[]): Promise<Fix[]> {
  return withCleanUp(async () => {
    const results = [];
    for (const fix of fixes) {
      results.push(carryOut(fix));
      await letEventsThrough();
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

async function printPatch(rewrites: readonly Rewrite[], { color }: Values<'fix'>): Promise<void> {
  if (rewrites.some(({ path }) => path.startsWith('../'))) {
    complain(
      'git apply refuses paths outside the current directory. Make the patch from one that holds them.',
    );
  }
  if (terminalOf(STDOUT) === undefined) return write(STDOUT, patchOf(rewrites));

  // A terminal gets the patch to read: as text whatever the encoding, and with nothing that could steer it.
  const { colours } = await pageFor(STDOUT, color);
  const paints: Record<string, (text: string) => string> = {
    '+': colours.green,
    '-': colours.red,
    '@': colours.cyan,
  };
  const readable = rewrites.map((rewrite): Rewrite => ({
    ...rewrite,
    source: { text: rewrite.source.text, encoding: 'utf-8', bom: false },
  }));
  const lines = Buffer.from(patchOf(readable)).toString().split(/\r?\n/).slice(0, -1);
  const show = (line: string): string =>
    (paints[line[0]] ?? String)(line.split('\t').map(printable).join('\t'));
  write(STDOUT, joinLines(lines.map(show)));
}

/** Writes the fences or prints them as a patch, and gives the reports as they then stand. */
async function fixFiles(
  entries: readonly Entry[],
  files: readonly FileReport[],
  values: Values<'fix'>,
): Promise<FileReport[]> {
  const checked = entries.flatMap((entry, index) =>
    'input' in entry ? [{ input: entry.input, report: files[index] }] : [],
  );
  let fixes = await planFixes(checked, (inputs) => checkInputs(inputs, values));
  if (values.diff)
    await printPatch(
      fixes.flatMap(({ refusal, rewrites }) => (refusal ? [] : rewrites)),
      values,
    );
  else fixes = await carryOutAll(fixes);
  const fixOf = new Map(fixes.flatMap((fix) => fix.reports.map((report) => [report, fix] as const)));
  return files.map((file) => {
    const fix = fixOf.get(file);
    if (fix?.refusal !== undefined) return failed(file, fix.refusal);
    return fix === undefined || values.diff ? file : { ...file, fixed: true };
  });
}

export async function fix({ paths, values }: CommandLine<'fix'>): Promise<number> {
  const isFilter = paths.some(isStandardInput) && !values.diff;
  if (isFilter && paths.length > 1) {
    throw new UsageError("'-' sends the fixed model to standard output, so it must be the only path.", 'fix');
  }
  const entries = await loadModels(paths, values, canonicalPath);
  const checked = (await checkEntries(entries, values)).map((file, index) =>
    refuseFoundLink(entries[index], file),
  );
  const files = isFilter
    ? [fixStandardInput(entries[0], checked[0])]
    : await fixFiles(entries, checked, values);
  // The patch or the model has standard output to itself.
  const brief = values.diff && !values.verbose && (values.format ?? 'text') === 'text';
  await printReport(
    values.diff || isFilter ? STDERR : STDOUT,
    brief ? files.map((file) => ({ ...file, attacks: [] })) : files,
    values,
  );
  return exitStatus(files);
}
