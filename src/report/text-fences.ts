import { isHarness } from '../c/options.js';
import { type FenceReport, type FileReport, isRefuted, type PlaceReport } from '../check/report.js';
import { Lines } from '../syntax/lines.js';
import { sourceOf } from './evidence.js';
import { type Page, shorten, spaces, widthOf, wrap } from './layout.js';
import { printable } from './printable.js';
import { aimOfFences, describeFences, describePlace, fenceNotes, formatCost } from './story.js';

const LONGEST_STATEMENT = 30;

/** With no excerpt to point at, a statement is quoted. */
function placeWords(place: PlaceReport, lines: Lines): string {
  const { thread, kind, line, column, endColumn } = place;
  if (kind === 'label') return describePlace(place);
  if (kind === 'block-end') return `in ${thread}, at the end of the block`;
  const statement = lines
    .textOf(line)
    .slice(column - 1, endColumn - 1)
    .replace(/\s+/g, ' ')
    .trim();
  return `in ${thread}, before \`${shorten(statement, LONGEST_STATEMENT)}\``;
}

function placeLines(file: FileReport, { places }: FenceReport, { colours }: Page): string[] {
  const paths = new Set(places.map(({ path }) => path));
  const lines = new Map([...paths].map((path) => [path, new Lines(sourceOf(file, path)?.text ?? '')]));
  const rows = places.map((place) => ({
    position: printable(`${place.path ?? file.path}:${place.line}:${place.column}`),
    words:
      printable(placeWords(place, lines.get(place.path) as Lines)) +
      (file.costMap === undefined ? '' : ` (cost ${formatCost(place.cost)})`),
  }));
  const widest = rows.reduce((most, { position }) => Math.max(most, widthOf(position)), 0);
  const fence = colours.green(isHarness(file.path) ? 'fence' : 'mfence');
  return rows.map(
    ({ position, words }) => `${position}${spaces(widest - widthOf(position))}  ${fence} ${words}`,
  );
}

/** The fences that a failing file needs, or that `fix` gave it. */
export function fencesBlock(file: FileReport, page: Page): string[] {
  const { verdict, violation, fences, fixed } = file;
  if (!isRefuted(verdict) || violation?.under === 'sc') return [];
  if (fences === null) return [`No set of fences was proved to make it ${aimOfFences(file)}.`];
  const title = violation
    ? `${fences.optimal ? 'The cheapest fences' : 'Fences'} that make it ${aimOfFences(file)}`
    : fences.optimal
      ? 'Cheapest fix'
      : 'A fix';
  return [
    ...(fixed ? [] : [page.colours.bold(`${title}: ${describeFences(fences)}`)]),
    ...placeLines(file, fences, page).map((line) => (fixed ? line : `  ${line}`)),
    ...fenceNotes(file).flatMap((note) => wrap(note, page.width)),
  ];
}
