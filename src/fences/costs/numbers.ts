import { quote } from '../../syntax/nearest.js';
import type { Problems } from '../../syntax/problems.js';
import { checkedCost, type Word } from './cost-map.js';

type DecimalMark = '.' | ',';

// Digits may be grouped in threes by the other mark, a space, an apostrophe or an underscore.
const NOTATIONS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,\s'’_]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.\s'’_]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

function valueWith(mark: DecimalMark, written: string): number | undefined {
  const text = written.replace('−', '-');
  if (!NOTATIONS[mark].test(text)) return undefined;
  const grouping = mark === '.' ? /[,\s'’_]/g : /[.\s'’_]/g;
  return Number(text.replace(grouping, '').replace(',', '.'));
}

/** The decimal marks that the column proves to be in use: `0,5` and `1.234.567` can be read only with a comma. */
function marksIn(cells: readonly Word[]): DecimalMark[] {
  const proves = (mark: DecimalMark, other: DecimalMark): boolean =>
    cells.some(({ text }) => valueWith(mark, text) !== undefined && valueWith(other, text) === undefined);
  return [...(proves('.', ',') ? ['.' as const] : []), ...(proves(',', '.') ? [',' as const] : [])];
}

/**
 * Reads a column of costs as a spreadsheet of any country writes them. `1,234` is a thousand times more in
 * one country than in the next, so it is read only where the rest of the column shows which is meant.
 */
export function readColumn(
  cells: readonly Word[],
  delimiter: string,
  problems: Problems,
): (number | undefined)[] {
  const marks = marksIn(cells);
  return cells.map((cell) => {
    const values = { '.': valueWith('.', cell.text), ',': valueWith(',', cell.text) };
    const value = values['.'] ?? values[','];
    if (value === undefined) {
      const fault = cell.text === '' ? 'is missing' : `${quote(cell.text)} is not a number`;
      problems.error(cell, 'invalid-cost', `The cost ${fault}. Write one such as 250 or 0.5.`);
      return undefined;
    }
    if (value === (values[','] ?? value)) return checkedCost(value, cell, problems);
    if (marks.length === 1) return checkedCost(values[marks[0]] ?? value, cell, problems);
    // Where commas part the cells, a point is the decimal mark unless the column shows otherwise.
    if (marks.length === 0 && delimiter === ',' && cell.text.includes('.')) {
      return checkedCost(value, cell, problems);
    }
    problems.error(cell, 'ambiguous-cost', ambiguity(cell.text));
    return undefined;
  });
}

function ambiguity(text: string): string {
  const mark = text.includes(',') ? 'comma' : 'point';
  return (
    `The cost ${quote(text)} is ambiguous: its ${mark} may separate thousands or mark decimals. ` +
    `Write ${text.replace(/[.,]/, '')} for the one or ${text}0 for the other.`
  );
}
