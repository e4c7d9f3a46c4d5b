import { quote } from '../../syntax/nearest.js';
import type { Problems } from '../../syntax/problems.js';
import { Coverage, type FileCounts } from './counts.js';

const COUNT = String.raw`(-?\d+(?:\.\d+)?(?:e\+?\d+)?)`;

/** The lines that say something about places. lcov 2.2 writes FNL and FNA where others write FN and FNDA. */
const FORMS = new Map([
  ['DA', { pattern: new RegExp(`^(\\d+),${COUNT}(?:,([^,]*))?$`), shape: 'LINE,COUNT' }],
  ['FN', { pattern: /^(\d+),(?:(\d+),)?(.+)$/, shape: 'LINE,NAME' }],
  ['FNDA', { pattern: new RegExp(`^${COUNT},(.+)$`), shape: 'COUNT,NAME' }],
  ['FNL', { pattern: /^(\d+),(\d+)(?:,(\d+))?$/, shape: 'INDEX,LINE' }],
  ['FNA', { pattern: new RegExp(`^(\\d+),${COUNT},(.+)$`), shape: 'INDEX,COUNT,NAME' }],
]);

/** From an SF line to its end_of_record. */
interface Section {
  readonly file: FileCounts;
  readonly extents: Map<string, { start: number; end?: number }>;
}

function take({ file, extents }: Section, tag: string, [first, second, third]: readonly string[]): void {
  const optional = (digits?: string): number | undefined => (digits ? Number(digits) : undefined);
  if (tag === 'DA') {
    file.addLine(Number(first), Number(second));
    if (third) file.checksums.set(Number(first), third);
  } else if (tag === 'FN') file.addFunction(third, { start: Number(first), end: optional(second) });
  else if (tag === 'FNDA') file.addFunction(second, { calls: Number(first) });
  else if (tag === 'FNL') extents.set(first, { start: Number(second), end: optional(third) });
  else file.addFunction(third, { ...extents.get(first), calls: Number(second) });
}

/** Reads a tracefile, as `lcov` and `llvm-cov export -format=lcov` write it. */
export function parseLcov(problems: Problems): Coverage {
  const { lines } = problems;
  const coverage = new Coverage();
  const fail = (line: number, cause: string): never =>
    problems.fatal(
      { start: lines.startOf(line), end: lines.endOf(line) },
      'profile-syntax',
      `The profile is not valid LCOV: ${cause}.`,
    );
  const failUnclosed = (line: number): never =>
    fail(line, "this record has no 'end_of_record', so it may be cut off");
  let open: (Section & { readonly line: number }) | undefined;
  for (let line = 1; line <= lines.count; line++) {
    const text = lines.textOf(line).trim();
    if (text === 'end_of_record') open = undefined;
    if (text === 'end_of_record' || text === '' || text.startsWith('#')) continue;
    const tag =
      /^[A-Z]+(?=:)/.exec(text)?.[0] ?? fail(line, `expected a line such as 'DA:12,250', not ${quote(text)}`);
    const value = text.slice(tag.length + 1).trim();
    const form = FORMS.get(tag);
    if (tag === 'SF' || tag === 'KF') {
      if (open !== undefined) failUnclosed(open.line);
      const file = coverage.file(value, { start: lines.startOf(line), end: lines.endOf(line) });
      open = { file, extents: new Map(), line };
    } else if (form !== undefined) {
      const fields = form.pattern.exec(value) ?? fail(line, `expected '${tag}:${form.shape}'`);
      take(open ?? fail(line, "no 'SF:' line says which file this is about"), tag, fields.slice(1));
    }
  }
  if (open !== undefined) failUnclosed(open.line);
  return coverage;
}
