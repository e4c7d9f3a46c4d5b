import { childrenOf, type Node, optionalChild } from '../grammar/tree.js';
import type { Problems } from '../problems.js';

/** An instruction in its row, with the labels that lead to it from its own cell and the cells above. */
export interface Entry {
  readonly row: Node;
  readonly instruction: Node;
  readonly labels: readonly Node[];
}

/** One thread's column of the table. */
export interface Column {
  readonly entries: readonly Entry[];
  /** The labels after the last instruction. */
  readonly endLabels: readonly Node[];
}

export function columnsOf(rows: readonly Node[], count: number, problems: Problems): Column[] {
  const columns = Array.from({ length: count }, () => ({ entries: [] as Entry[], endLabels: [] as Node[] }));
  for (const row of rows) {
    const cells = childrenOf(row, 'Cell');
    if (cells.every(({ children }) => children.length === 0)) continue;
    if (cells.length !== count) {
      // To guess which cell is missing would give an instruction to the wrong thread.
      const message = `This row has ${cells.length} of the table's ${count} cells. Part them with '|', and end each row with ';'.`;
      const tooMany = `This row has ${cells.length} cells, but the table has only ${count}. End each row with ';'.`;
      const at = { start: startOf(row), end: row.end };
      problems.fatal(at, 'row-width', cells.length < count ? message : tooMany);
    }
    cells.forEach((cell, index) => {
      const column = columns[index];
      for (const label of childrenOf(cell, 'Label')) column.endLabels.push(label);
      const instruction = optionalChild(cell, 'Instruction');
      if (instruction) column.entries.push({ row, instruction, labels: column.endLabels.splice(0) });
    });
  }
  return columns;
}

/** Where a row's first token is. An empty cell has no position to speak of. */
export function startOf({ children: [cell, separator] }: Node): number {
  return (cell.children[0] ?? separator).start;
}
