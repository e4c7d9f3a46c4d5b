import { CsvError, parse } from 'csv-parse/sync';
import type { Range } from '../../syntax/lines.js';
import type { Problems } from '../../syntax/problems.js';
import { type CostMap, FORMULA, type Word } from './cost-map.js';
import { readColumn } from './numbers.js';

const DELIMITERS = [',', ';', '\t', '|'];
const COLUMNS = ['thread', 'label', 'cost'] as const;

interface Header extends Range {
  readonly delimiter: string;
  /** Those of `COLUMNS` that the line lacks. */
  readonly missing: readonly string[];
}

interface Row extends Range {
  readonly cells: readonly Word[];
}

/** Reads the CSV form, with whatever a spreadsheet puts above and around the three columns. */
export function parseCsv(problems: Problems): CostMap {
  const { text } = problems.lines;
  const header = findHeader(text);
  if (header.missing.length > 0) {
    const lack =
      header.missing.length < COLUMNS.length
        ? `The header has no column '${header.missing.join("' or '")}'`
        : 'The cost map has no header';
    const message = `${lack}. A CSV cost map starts with the row 'thread,label,cost', and a JSON one with '{'.`;
    problems.fatal(header, 'cost-map-header', message);
  }
  const [first, ...rest] = rowsOf(text, header, problems);
  const columns = columnsOf(first, problems);
  const anchors = first.cells.findIndex((cell) => columnName(cell.text) === 'anchor');
  const width = first.cells.findLastIndex((cell) => cell.text !== '') + 1;
  const rows = rest
    .filter((row) => holdsData(row, columns) && fits(row, width, header.delimiter, problems))
    .map((row) =>
      [...columns, anchors].map((column) => row.cells[column] ?? { text: '', start: row.end, end: row.end }),
    );
  if (rows.length === 0) problems.warn(header, 'empty-cost-map', 'The cost map has a header and no costs.');
  const costs = readColumn(
    rows.map(([, , cost]) => cost),
    header.delimiter,
    problems,
  );
  const entries = rows.flatMap(([thread, label, , anchor], index) => {
    const cost = costs[index];
    return cost === undefined
      ? []
      : [{ thread, label, cost, anchor: anchor.unescaped ?? (anchor.text || undefined) }];
  });
  return { entries };
}

function columnName(cell: string): string {
  const name = cell.replaceAll('"', '').trim().toLowerCase();
  return name === 'count' ? 'cost' : name;
}

/** The first line that names all the columns, or else the one that comes closest. It also shows the delimiter. */
function findHeader(text: string): Header {
  let best: Header = { start: 0, end: 0, delimiter: ',', missing: COLUMNS };
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    for (const delimiter of DELIMITERS) {
      const names = line.split(delimiter).map(columnName);
      const missing = COLUMNS.filter((column) => !names.includes(column));
      if (missing.length < best.missing.length)
        best = { start, end: start + line.length, delimiter, missing };
      if (missing.length === 0) return best;
    }
  }
  return best;
}

/** The header and the rows under it. */
function rowsOf(text: string, header: Header, problems: Problems): Row[] {
  const bytes = Buffer.from(text.slice(header.start));
  const rows: Row[] = [];
  let [position, bytesRead] = [header.start, 0];
  try {
    parse(bytes, {
      delimiter: header.delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: header.delimiter !== '\t',
      on_record: (cells, context) => {
        const raw = bytes.toString('utf8', bytesRead, context.bytes);
        rows.push(placeRow(cells, raw, position, header.delimiter));
        [position, bytesRead] = [position + raw.length, context.bytes];
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const start = Math.max(position, text.indexOf('"', position));
    const message = 'The cost map is not valid CSV: a quote in this row is not closed properly.';
    problems.fatal({ start, end: start + 1 }, 'cost-map-syntax', message);
  }
  return rows;
}

/** Finds the cells in the row's own text, since the parser tells only where rows end. */
function placeRow(values: readonly string[], raw: string, offset: number, delimiter: string): Row {
  let position = 0;
  const cells = values.map((value) => {
    // The parser leaves the quotes on a cell that has spaces after them.
    const text = value.replace(/^"(.*)"\s+$/, '$1').trim();
    const start = text.includes('"') ? position : Math.max(position, raw.indexOf(text, position));
    const next = raw.indexOf(delimiter, start + text.length);
    position = next < 0 ? raw.length : next + 1;
    const unescaped = text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : undefined;
    return { text, unescaped, start: offset + start, end: offset + start + text.length };
  });
  return { cells, start: offset, end: offset + raw.trimEnd().length };
}

/** The index of each of `COLUMNS`. */
function columnsOf(header: Row, problems: Problems): number[] {
  const names = header.cells.map((cell) => columnName(cell.text));
  for (const column of COLUMNS) {
    const [first, last] = [names.indexOf(column), names.lastIndexOf(column)];
    if (first >= 0 && first === last) continue;
    const synonym = column === 'cost' ? " ('count' is a synonym)" : '';
    const message = `The header must have exactly one column '${column}'${synonym}.`;
    problems.fatal(header.cells[last] ?? header, 'cost-map-header', message);
  }
  return COLUMNS.map((column) => names.indexOf(column));
}

/** False for empty rows, `#` comments, and the header again where two maps were joined. */
function holdsData({ cells }: Row, columns: readonly number[]): boolean {
  const texts = columns.map((column) => cells[column]?.text ?? '');
  return (
    !cells[0].text.startsWith('#') &&
    texts.some((text) => text !== '') &&
    texts.some((text, index) => columnName(text) !== COLUMNS[index])
  );
}

function fits({ cells }: Row, width: number, delimiter: string, problems: Problems): boolean {
  const extra = cells.slice(width).find((cell) => cell.text !== '');
  if (extra === undefined) return true;
  const cause =
    delimiter === ','
      ? ' A comma inside a number splits it in two: write 1234 for 1,234 and 0.5 for 0,5.'
      : '';
  problems.error(extra, 'cost-map-syntax', `This row has more cells than the header.${cause}`);
  return false;
}
