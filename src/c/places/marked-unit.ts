// The runs of clang that lead to a unit with markers. The sure way compiles the harness to learn which functions it
// uses, and then again with markers in those. The quick ways guess that, and are checked.
import { setImmediate } from 'node:timers/promises';
import { HarnessError } from '../harness-error.js';
import type { Settings } from '../settings/settings.js';
import type { SourceFile } from '../text/source-file.js';
import { compileEdited, compileUnit, runAsWritten, type Unit } from '../unit.js';
import { mark, markAhead } from './mark.js';
import { isSameCode } from './same-code.js';
import { surveyOf, type OwnFiles, type Survey } from './survey.js';

/** With so many unused functions, clang spends most of its time on them. */
const MANY_UNUSED = 200;

interface Surveyed {
  readonly files: readonly SourceFile[];
  /** By real path. */
  readonly surveys: ReadonlyMap<string, Survey>;
}

/** Nothing, if the preprocessor fails. */
async function survey(settings: Settings): Promise<Surveyed | undefined> {
  const { files, compilation } = await runAsWritten(settings, 'survey');
  if (!compilation.ok) return undefined;
  const own = new Map(files.map((file) => [file.realPath, file]));
  const pathOf = (name: string): string | undefined => {
    const path = settings.files.realPath(name);
    return own.has(path) ? path : undefined;
  };
  const canBlank: OwnFiles['canBlank'] = (path, definition) => !!own.get(path)?.canBlank(definition);
  return { files, surveys: surveyOf(compilation.output, { pathOf, canBlank }) };
}

/** Marks the files without their unused functions. The whole text is compiled while that is used, and must give the same code. */
async function withAbridgedUnit<Result>(
  settings: Settings,
  { files, surveys }: Surveyed,
  use: (unit: Unit) => Promise<Result>,
): Promise<Result> {
  const abridged = files.map((file) => file.abridged(surveys.get(file.realPath)?.unused ?? []));
  const unit = await markAhead(settings, abridged, surveys);
  const compiling = compileEdited({ settings, files }, []);
  // It is awaited below, and its errors come before any others.
  compiling.catch(() => undefined);
  // A pause lets that clang start. Nothing holds it to its limits while this thread is busy, so untrusted C waits for it.
  await (settings.workspace === undefined ? setImmediate() : compiling);
  const result = unit && use(unit);
  await result?.catch((error: unknown) => {
    // Any other, such as the time limit, is no fault of the guess.
    if (!(error instanceof HarnessError)) throw error;
  });
  const whole = await compiling;
  // That run has taken the clang that waited for the fences.
  await settings.compiler.expect('compile');
  return unit && result && isSameCode(unit.ir, new Set(), whole.ir) ? result : use(await mark(whole));
}

/** What `use` makes of the marked unit. It may first be called on a guess, whose result is dropped. */
export async function withMarkedUnit<Result>(
  settings: Settings,
  use: (unit: Unit) => Promise<Result>,
): Promise<Result> {
  const surveyed = await survey(settings);
  const unused = [...(surveyed?.surveys.values() ?? [])].reduce((sum, each) => sum + each.unused.length, 0);
  if (surveyed && unused >= MANY_UNUSED) return withAbridgedUnit(settings, surveyed, use);
  const unit = surveyed && (await markAhead(settings, surveyed.files, surveyed.surveys));
  return use(unit ?? (await mark(await compileUnit(settings))));
}
