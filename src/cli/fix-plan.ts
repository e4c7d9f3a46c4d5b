// Which files a run of `fix` rewrites. Each report has proved only its own edits, so where harnesses share
// a file that changes, they are checked again on the text that would be written.
import type { CheckInput } from '../check/options.js';
import { type FileReport, isRefuted, passes } from '../check/report.js';
import { ToolError } from '../program/diagnostic.js';
import { changesOf, fencedBytes, type Rewrite } from '../report/changes.js';
import { VERDICT_WORDS } from '../report/story.js';
import { applyEdits } from '../syntax/model.js';
import { canonicalPath } from './read-file.js';

export interface Checked {
  readonly input: CheckInput;
  readonly report: FileReport;
}

/** Files that are written all together or not at all, and the reports that ask for them. */
export interface Fix {
  readonly reports: readonly FileReport[];
  readonly rewrites: readonly Rewrite[];
  /** Why it must not be written. */
  readonly refusal?: ToolError;
}

type Check = (inputs: readonly CheckInput[]) => Promise<FileReport[]>;

/** A round after the first only brings the fences that collided in the one before. */
const MOST_ROUNDS = 4;

export function needsEdits({ fences }: FileReport): boolean {
  return fences !== null && fences.edits.length > 0;
}

function filesOf({ path, included = {} }: FileReport): string[] {
  return [path, ...Object.keys(included)].map(canonicalPath);
}

/** The models that are to pass, in groups that have no changed file in common. */
function groupsOf(all: readonly Checked[]): Checked[][] {
  const changed = new Set(
    changesOf(
      all.map(({ report }) => report),
      canonicalPath,
    ).map(({ path }) => path),
  );
  const groupOfFile = new Map<string, Checked[]>();
  const filesOfGroup = new Map<Checked[], string[]>();
  for (const checked of all.filter(({ report }) => needsEdits(report) || passes(report.verdict))) {
    const own = filesOf(checked.report).filter((path) => changed.has(path));
    if (own.length === 0) continue;
    const joined = [...new Set(own.map((path) => groupOfFile.get(path)))].filter(
      (group) => group !== undefined,
    );
    const group = [...joined.flat(), checked];
    const files = [...new Set([...joined.flatMap((each) => filesOfGroup.get(each) ?? []), ...own])];
    for (const each of joined) filesOfGroup.delete(each);
    for (const path of files) groupOfFile.set(path, group);
    filesOfGroup.set(group, files);
  }
  return [...filesOfGroup.keys()];
}

/** The edits of `later` are to the text that `earlier` gives. */
function composed(earlier: readonly Rewrite[], later: readonly Rewrite[]): Rewrite[] {
  const byPath = new Map(earlier.map((rewrite) => [rewrite.path, rewrite]));
  for (const { path, source, edits } of later) {
    const original = byPath.get(path)?.source ?? source;
    const whole = { start: 0, end: original.text.length, text: applyEdits(source.text, edits) };
    byPath.set(path, { path, source: original, edits: [whole] });
  }
  return [...byPath.values()];
}

/** With no cost map, whose lines have moved. */
function asRewritten({ path, bytes }: CheckInput, rewrites: readonly Rewrite[]): CheckInput {
  const files = new Map(rewrites.map((rewrite) => [rewrite.path, fencedBytes(rewrite)]));
  return { path, bytes: files.get(canonicalPath(path)) ?? bytes, files };
}

function refusalFor({ path, verdict, diagnostics, limit }: FileReport): ToolError {
  const cause = diagnostics.find(({ severity }) => severity === 'error') ?? limit;
  const outcome = cause?.message ?? `It would be ${VERDICT_WORDS[verdict]}.`;
  return new ToolError(
    'unconfirmed-fix',
    `Nothing was changed, as ${path} shares a file with this fix and does not pass with all the fences in. ${outcome}`,
  );
}

async function planGroup(group: readonly Checked[], check: Check): Promise<Fix> {
  const reports = group.map(({ report }) => report).filter(needsEdits);
  let rewrites: Rewrite[] = changesOf(reports, canonicalPath);
  if (group.length === 1) return { reports, rewrites };
  for (let round = 1; ; round++) {
    const results = await check(group.map(({ input }) => asRewritten(input, rewrites)));
    const failing = results.filter(({ verdict }) => !passes(verdict));
    if (failing.length === 0) return { reports, rewrites };
    const stuck = failing.find(
      (each) => round === MOST_ROUNDS || !isRefuted(each.verdict) || !needsEdits(each),
    );
    if (stuck !== undefined) return { reports, rewrites, refusal: refusalFor(stuck) };
    rewrites = composed(rewrites, changesOf(failing, canonicalPath));
  }
}

export async function planFixes(all: readonly Checked[], check: Check): Promise<Fix[]> {
  const fixes = [];
  for (const group of groupsOf(all)) fixes.push(await planGroup(group, check));
  return fixes;
}
